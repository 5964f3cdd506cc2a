"""The book's downloads, taken from the built pages, and built as a reader builds them."""

import functools
import re
import shlex
import subprocess
import sys
import tempfile
from html import unescape
from pathlib import Path
from urllib.parse import unquote

ROOT = Path(__file__).resolve().parents[3]
LINK = re.compile(r'<a download="([^"]+)" href="data:[^,]*,([^"]*)">([^<]*)</a>')
PAGES = {
    "huffman.rs": "decoding",
    "huffman.py": "python",
    "Huffman.java": "java",
    "huffman.cpp": "cpp",
}
OTHERS = list(PAGES)[1:]
SCRATCH = tempfile.TemporaryDirectory()
SANITIZED = "g++ -std=c++17 -Wall -Wextra -Wpedantic -Werror -fsanitize=address,undefined"


def links(page):
    """Each download's name, label and text."""
    html = (ROOT / "book" / f"{page}.html").read_text(encoding="utf-8")
    return [(name, label, unquote(unescape(data))) for name, data, label in LINK.findall(html)]


def texts(file, label):
    found = [text for name, its, text in links(PAGES[file]) if (name, its) == (file, label)]
    assert found, f"no {label} for {file}"
    return found


def tests_of(file):
    ((name, text),) = [(n, text) for n, label, text in links(PAGES[file]) if label == "Tests"]
    return name, text


def folder(files):
    made = Path(tempfile.mkdtemp(dir=SCRATCH.name))
    for name, content in files.items():
        (made / name).write_bytes(content.encode() if isinstance(content, str) else content)
    return made


def run(command, cwd, **how):
    words = shlex.split(command) if isinstance(command, str) else command
    how = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, **how}
    return subprocess.run(words, cwd=cwd, timeout=300, text=True, errors="replace", **how)


def must(command, cwd):
    done = run(command, cwd)
    assert done.returncode == 0, f"{command}\n{done.stdout}{done.stderr}"
    return done.stdout


@functools.cache
def build(file, text):
    """The words that start a program, once the strictest checks of its language have passed."""
    cwd = folder({file: text})
    if file.endswith(".py"):
        must(f"ruff check --config {ROOT}/tools/languages/ruff.toml {file}", cwd)
        must(f"mypy --strict --python-version 3.9 --cache-dir ../mypy {file}", cwd)
        # It needs no installed package, and looking for them can take longer than it runs.
        return [sys.executable, "-S", str(cwd / file)]
    if file.endswith(".java"):
        must(f"javac --release 17 -encoding ascii -Xlint:all -Werror {file}", cwd)
        return ["java", "-XX:TieredStopAtLevel=1", "-Xmx64m", "-cp", str(cwd), "Huffman"]
    if file.endswith(".cpp"):
        must(f"{SANITIZED} -fno-sanitize-recover=all -o program {file}", cwd)
    else:
        must(f"rustc -o program {file}", cwd)
    return [str(cwd / "program")]


def program(file):
    return build(file, texts(file, "Download")[0])


def convert(start, verb, content):
    """The exit status, what was said on standard error, and the file that was written."""
    cwd = folder({"in": content})
    done = run([*start, verb, "in", "out"], cwd)
    out = cwd / "out"
    return done.returncode, done.stderr, out.read_bytes() if out.exists() else None

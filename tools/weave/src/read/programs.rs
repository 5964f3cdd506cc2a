//! Examples, whole programs and starters, in any language, as a reader gets them.

use super::files::{self, File};
use super::languages::{self, FOLDER, Language, RUST};
use super::standalone::appendix;
use super::{Page, Sources};
use anyhow::{Result, ensure};

#[derive(Hash)]
pub struct Program {
    pub language: &'static Language,
    pub file: File,
    /// Only a file to hand in keeps its tests apart.
    pub tests: Option<File>,
    /// As in `Language`.
    pub to_run: [String; 2],
    pub to_test: [String; 2],
}

impl Sources<'_> {
    /// The whole program that a page names, or its starter if there are `blanks`.
    pub fn program(&self, page: &Page, name: &str, blanks: &[&str]) -> Result<Program> {
        let program = match languages::of_file(name) {
            Some(language) => self.hand_in(language, blanks)?,
            None => self.of_chapter(page, name, blanks)?,
        };
        let Program { language, file, .. } = &program;
        for blank in blanks {
            self.chunks.get(&language.key(blank))?;
            let is_held = |line: &str| file.text.contains(&line.replace("NAME", blank));
            let holds_it = language.blank.lines().all(is_held);
            ensure!(holds_it, "program {name} does not hold chunk ⟨{blank}⟩");
        }
        Ok(program)
    }

    /// Rust that compiles alone, and holds its own tests.
    pub fn standalone(&self, name: &str, text: String) -> Program {
        let (rustc, path) = (self.settings.rustc(), format!("{name}.rs"));
        Program {
            language: RUST,
            to_run: [format!("{rustc} {path}"), format!("./{name}")],
            to_test: [format!("{rustc} --test {path}"), format!("./{name}")],
            file: File { path, text },
            tests: None,
        }
    }

    fn of_chapter(&self, page: &Page, name: &str, blanks: &[&str]) -> Result<Program> {
        let stem = name.to_string() + if blanks.is_empty() { "" } else { "-starter" };
        // Windows starts no program whose name lacks `.exe`, and other systems do not mind it.
        let advice = format!(
            "Build: rustc -O {stem}.rs\n\
             Test:  rustc --test {stem}.rs -o tests.exe, then ./tests.exe\n\
             In Command Prompt, leave out each ./"
        );
        let own = self.example(name)?;
        let mut text = self.heading(page, RUST, &advice)
            + &own.replace(&format!("./{name}"), &format!("./{stem}"))
            + &appendix(&self.chunks, own, blanks);
        if !blanks.is_empty() {
            text = format!(
                "// A starter: the tests fail until you replace the todo!() under each of\n\
                 //     ⟨{}⟩\n//\n{}",
                blanks.join("⟩\n//     ⟨"),
                text.replace("#[allow(dead_code)]\nmod", "#[allow(unused)]\nmod")
            );
        }
        Ok(self.standalone(&stem, text))
    }

    fn hand_in(&self, language: &'static Language, blanks: &[&str]) -> Result<Program> {
        let Language { file, tests, .. } = *language;
        let page = self.page(language.page)?;
        let download = |path: &str, advice: String, code: &str| File {
            path: path.into(),
            text: self.heading(page, language, &advice) + code,
        };
        let run = |lines: [&str; 2]| format!("Run: {}", lines.join("\n     ").trim());
        let mut advice = run(language.to_run);
        advice += " compress IN OUT\n(or decompress IN OUT, or codes TEXT)\n";
        if !blanks.is_empty() {
            advice += &format!(
                "A starter. The tests in {tests} fail until you write what is to do."
            );
        }
        let code = self.chunks.tangle(&language.key(file), blanks);
        let test_code = files::read(&self.settings.root, format!("{FOLDER}/{tests}"))?;
        Ok(Program {
            language,
            file: download(file, advice, &code),
            tests: Some(download(tests, run(language.to_test), &test_code.text)),
            to_run: language.to_run.map(String::from),
            to_test: language.to_test.map(String::from),
        })
    }

    /// The comment that opens every download.
    fn heading(&self, page: &Page, language: &Language, advice: &str) -> String {
        let heading = format!(
            "From \"{}\" in the book {}.\n\
             Free to copy (MIT-0); cite it as your course requires.\n{advice}",
            page.title, self.settings.title,
        );
        let comment = |line| format!("{} {line}\n", language.comment);
        heading.lines().map(comment).collect::<String>() + "\n"
    }
}

// A file that is opened or dropped: a text goes into the box, and anything else to the inspector.
"use strict";

/* exported watchFiles */
/** @param {ReturnType<inspectPane>} inspector */
function watchFiles(inspector) {
  const TABLE = /\.(csv|tsv|json)$/i;
  const DOCUMENT = /\.(xlsx?|ods|numbers|docx?|odt|pages|rtf|pdf|png|jpe?g|heic)$/i;
  const bench = Parts.part("bench");

  /** @type {(file: File) => Promise<OpenedFile>} */
  async function read(file) {
    const [{ name, size }, [, most]] = [file, Limits.most()];
    const limit = `the Lab opens files of up to ${Words.counted(most, "byte")}`;
    if (size > most) throw new Refusal(`${name}: ${limit}`);
    const buffer = await file.arrayBuffer().catch(() => null);
    if (!buffer) throw new Refusal(`${name} could not be read: is it a folder?`);
    return { name, bytes: new Uint8Array(buffer) };
  }

  /** @type {(files: File[], use: (...opened: OpenedFile[]) => void) => Promise<void>} */
  function take(files, use) {
    Parts.put("problem");
    const reading = Promise.all(files.map(read));
    return reading.then((opened) => use(...opened)).catch(Notices.refuse);
  }

  /** @param {OpenedFile} file */
  function openText({ name, bytes }) {
    if (DOCUMENT.test(name)) throw new Refusal("save it as CSV or plain text, or paste from it");
    const { text, encoding } = decodeText(bytes) ?? {};
    // Nearly any bytes can pass for an encoding that has no mark, but seldom for UTF-8.
    if (text === undefined || (encoding !== "UTF-8" && Engine.ask("is-compressed", bytes))) {
      return inspector.open({ name, bytes });
    }
    Limits.check(text);
    const wantsTable = /weights|check|code/.test(Store.state.mode);
    const mode = wantsTable ? Store.state.mode : TABLE.test(name) ? "weights" : "text";
    Store.change({ mode, typed: text });
    Notices.note([`read ${name} as ${encoding}`]);
    const ends = "its lines end in \\r\\n, which counts as two symbols until you edit the text";
    if (mode === "text" && text.includes("\r\n")) Notices.note([ends]);
  }

  /** @param {OpenedFile} file */
  function open(file) {
    if (Store.state.mode === "inspect") return inspector.open(file);
    try {
      openText(file);
    } catch (error) {
      throw error instanceof Refusal ? new Refusal(`${file.name}: ${error.message}`) : error;
    }
  }

  /** @param {OpenedFile[]} pair a compressed file and its original, in either order */
  function openPair(...pair) {
    const place = Engine.ask("pair", [pair[0].bytes, pair[1].bytes]);
    inspector.open(pair[place], pair[1 - place]);
  }

  for (const [name, use] of Object.entries({ file: open, original: inspector.compareWith })) {
    const chooser = Parts.field(name);
    Parts.onPress(`open-${name}`, () => chooser.click());
    chooser.addEventListener("change", () => {
      if (chooser.files?.length) take([chooser.files[0]], use);
      // Or the same file, written again, could not be chosen again.
      chooser.value = "";
    });
  }

  // The whole page takes the drop, since the browser would leave it for a file that missed.
  document.addEventListener("dragover", (event) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    bench.classList.add("dropping");
  });
  document.addEventListener("dragleave", () => bench.classList.remove("dropping"));
  document.addEventListener("drop", async (event) => {
    const [file, ...others] = event.dataTransfer?.files ?? [];
    bench.classList.remove("dropping");
    if (!file) return;
    event.preventDefault();
    bench.scrollIntoView();
    await (others.length === 1 ? take([file, ...others], openPair) : take([file], open));
    const passed = `passed over ${Words.counted(others.length, "other file")}`;
    if (others.length > 1) Notices.note([passed]);
  });
}

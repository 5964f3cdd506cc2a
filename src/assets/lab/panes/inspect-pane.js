// "Inspect a file": hands the inspector the bytes of an opened file, or those in the box.
"use strict";

/** @typedef {{ name: string, bytes: Uint8Array }} OpenedFile */

/* exported inspectPane */
function inspectPane() {
  const MOST_IN_BOX = 5000;
  const showInspection = inspectorView();
  /** @type {(OpenedFile & { typed: string }) | undefined} */
  let file;
  /** @type {OpenedFile | undefined} what the file should decode to */
  let original;

  /** @type {(opened: OpenedFile, itsOriginal?: OpenedFile) => void} */
  function open(opened, itsOriginal) {
    const shown = opened.bytes.length > MOST_IN_BOX ? [] : [...opened.bytes];
    const typed = shown.map((byte) => byte.toString(16).padStart(2, "0")).join("");
    [file, original] = [{ ...opened, typed }, itsOriginal];
    Store.change({ mode: "inspect", typed });
  }

  /** @param {OpenedFile} opened */
  function compareWith(opened) {
    original = opened;
    Store.change({});
  }

  /** @type {Pane} */
  function show({ typed, layout }) {
    if (file?.typed !== typed) file = undefined;
    if (typed === "" && !file) original = undefined;
    if (file) Notices.note([`${file.name} has ${Words.counted(file.bytes.length, "byte")}`]);
    if (original) Notices.note([`compared with ${original.name}`]);
    /** @type {Inspection | null} */
    const inspection = Engine.ask("inspect", [typed, layout, file?.bytes, original?.bytes]);
    Parts.showIf({ "inspect-help": !inspection, "open-original": inspection, fields: inspection });
    if (inspection) showInspection(inspection);
  }

  /** Whether the bytes on show are a file's that the box, and so a link, does not hold. */
  const isUnlinkable = () => Store.state.mode === "inspect" && file?.bytes.length && !file.typed;

  return { open, compareWith, show, isUnlinkable };
}

// The box and the settings: they show the state, and change it.
"use strict";

/* exported Limits, controls */
/** What the page refuses before it would lay out a text, or read a file. */
const Limits = {
  /** @returns {[characters: number, bytes: number]} */
  most: () => Engine.ask("limits", null),

  /** @param {string} text is refused if it is too long */
  check(text) {
    const [most] = Limits.most();
    // A character is one or two units, so the start of a huge text settles it.
    if (text.length > most) Engine.ask("length", text.slice(0, 2 * most + 1));
  },
};

/** @returns {(state: State) => void} */
function controls() {
  /** @type {Record<string, [label: string, placeholder: string, rows: number] | undefined>} */
  const BOXES = {
    text: ["Your text", "Type or paste a text", 2],
    weights: ["Your symbols and their weights", "a 45, b 13, c 12", 4],
    check: ["Your answer", "Paste your table:\na 5 0\nb 2 10\nc 1 11", 4],
    code: ["Your code", "p 0, q 10, r 11", 4],
    inspect: [
      "The file's bytes, in hexadecimal",
      "Drop a compressed file here, or paste its bytes in hexadecimal",
      3,
    ],
  };
  /** @type {ListName[]} */
  const LISTS = ["order", "ties", "first-bit", "radix", "blocks", "layout"];
  const { part, field, onValue } = Parts;
  const [box, eof] = [field("input"), field("eof")];
  /** @type {string | undefined} what the box was last given, or gave: it is slow to ask */
  let inBox;
  let wasUnusual = false;

  for (const name of ["radix", "blocks", "symbols", "layout"]) {
    for (const choice of Engine.ask("choices", name)) part(name).append(new Option(choice));
  }
  for (const name of LISTS) onValue(name, (value) => Store.change({ [name]: value }));
  onValue("input", (typed) => Store.change({ typed: (inBox = typed) }));
  onValue("eof", () => Store.change({ eof: eof.checked ? "1" : "0" }));
  // Laying out megabytes in a box would freeze the page before any check of its value.
  part("bench").addEventListener("beforeinput", (event) => {
    const arriving = event.data ?? event.dataTransfer?.getData("text/plain") ?? "";
    if (!Notices.attempt(() => Limits.check(arriving))) event.preventDefault();
  });

  return ({ mode, typed, ...settings }) => {
    const [label, placeholder, rows] = BOXES[mode] ?? [];
    if (box.ariaLabel !== label) Dom.set(box, { "aria-label": label, placeholder, rows });
    if (typed !== inBox) box.value = Notices.attempt(() => Limits.check(typed)) ? typed : "";
    inBox = typed;
    for (const name of LISTS) Parts.setValue(name, settings[name]);
    eof.checked = settings.eof === "1";
    // A setting that is in force is not left folded out of sight, unless the reader folds it.
    const isUnusual = settings.radix !== "2" || settings.blocks !== "1" || eof.checked;
    if (isUnusual && !wasUnusual) part("more").toggleAttribute("open", true);
    wasUnusual = isUnusual;
  };
}

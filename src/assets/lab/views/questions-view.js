// The questions that follow a practice tree: its codewords, its cost and a decoding.
"use strict";

/** @typedef {{ asked: string, chip: Chip | null, right: boolean, mark: string }} Question */

/* exported questionsView */
/** @param {(answers: string[]) => Sitting} judge */
function questionsView(judge) {
  const { html } = Dom;
  const { part, put } = Parts;
  const form = part("questions");
  /** @type {{ field: HTMLInputElement, said: Element, firm: boolean }[]} */
  let rows = [];

  function mark(scored = false) {
    const { questions, score, solved } = judge(rows.map(({ field }) => field.value));
    questions.forEach(({ right, mark }, place) => {
      const { field, said, firm } = rows[place];
      const words = right || firm ? mark : "";
      if (said.textContent !== words) said.textContent = words;
      said.classList.toggle("passed", right);
      Dom.set(field, { "aria-invalid": firm && !right });
    });
    put("score", scored || solved ? score : "");
  }

  /** @type {(question: Question, id: string, value: string) => rows[0]} */
  function add({ asked, chip }, id, value) {
    const inputmode = chip ? "numeric" : "text";
    const field = html("input", { ...Dom.VERBATIM, inputmode, value, "aria-describedby": id });
    const said = html("span", { id, class: "lab-mark", "aria-live": "polite" });
    const row = { field, said, firm: value !== "" };
    // A right answer is ticked as it is typed. A wrong one waits until the reader has moved on.
    field.oninput = field.onchange = ({ type }) => {
      row.firm = type === "change" && field.value !== "";
      mark();
    };
    const words = chip ? [html("span", "spoken", asked), Drawing.chip(chip)] : Words.prose(asked);
    const label = html("label", "", html("span", "", ...words), field);
    part(chip ? "ask-codewords" : "ask-rest").append(html("div", "lab-question", label, said));
    return row;
  }

  /** @type {(questions: Question[], answers: string[]) => void} */
  function show(questions, answers) {
    form.hidden = questions.length === 0;
    for (const list of ["ask-codewords", "ask-rest"]) put(list);
    rows = questions.map((one, at) => add(one, `lab-mark-${at + 1}`, answers[at] ?? ""));
    if (questions.length > 0) mark();
  }

  function focus() {
    // A phone's keyboard would cover the tree that the reader has just finished.
    const touch = matchMedia("(pointer: coarse)").matches;
    (touch ? form : rows[0].field).focus({ preventScroll: touch });
  }

  // Leaving a field marks it, and the mark could push the button from under the pointer.
  form.querySelector("button")?.addEventListener("mousedown", (event) => event.preventDefault());
  form.addEventListener("submit", (event) => {
    event.preventDefault();
    rows.forEach((row) => (row.firm = true));
    mark(true);
  });
  return { show, focus };
}

// Kraft's inequality: choose the lengths, and see whether the codewords' shares fit in one bar.
"use strict";

/**
 * @typedef {{ name: string, start: number, share: number, fraction: string, codeword: string }} Block
 * @typedef {{ blocks: Block[], sum: number, sentence: string }} Bar see tools/facade/src/kraft.rs
 */

/* exported playKraft */
/** @type {(data: DOMStringMap, stage: Element) => void} */
function playKraft(data, stage) {
  const LONGEST = 6;
  const NAMES = "abcdefgh";
  const { html, svg } = Dom;
  const { label, picture } = Drawing;
  const lengths = (data.lengths ?? "").split(",").map(Number);
  const [frame, status] = [html("div", "picture"), html("p", { role: "status" })];

  /** @param {Bar} bar */
  function draw({ blocks, sum }) {
    const unit = 420 / Math.max(sum, 1);
    /** @type {(look: string, start: number, share: number) => Element} */
    const box = (look, start, share) =>
      svg("rect", { class: look, x: 10 + start * unit, y: 22, width: share * unit, height: 32 });
    const ticks = [label(10, 10, "tick", "0"), label(10 + unit, 10, "tick", "1")];
    const whole = svg("g", { "data-key": "whole" }, box("free", 0, 1), ...ticks);
    const shapes = blocks.map(({ name, start, share, fraction }) => {
      const [width, middle] = [share * unit, 10 + (start + share / 2) * unit];
      const cell = box(start < 1 ? "cell" : "cell lit", start, share);
      const inside = label(middle, 38, "symbol", width >= 13 ? name : "");
      const under = label(middle, 66, "weight", width >= 36 ? fraction : "");
      return svg("g", { "data-key": name }, cell, inside, under);
    });
    const said = blocks.map(({ name, codeword }) => `${name} ${codeword}`).join(", ");
    return picture("0 0 440 76", `A bar cut into shares: ${said}.`, [whole, ...shapes]);
  }

  /** @type {Map<Element, () => boolean>} whether each button may be pressed */
  const buttons = new Map();

  /** @type {(words: string, allowed: () => boolean, act: () => void, name?: string) => Element} */
  function button(words, allowed, act, name = words) {
    const press = () => allowed() && Motion.glide(stage, () => show(act));
    const made = Dom.button(words, press, { class: "action", "aria-label": name });
    buttons.set(made, allowed);
    return made;
  }

  const dials = [...NAMES].map((name, at) => {
    const [shorten, lengthen] = [() => (lengths[at] -= 1), () => (lengths[at] += 1)];
    const shorter = button("−", () => lengths[at] > 1, shorten, `Make ${name} shorter`);
    const longer = button("+", () => lengths[at] < LONGEST, lengthen, `Make ${name} longer`);
    return html("div", "dial", html("b", "", name), shorter, html("span"), longer, html("code"));
  });

  function show(change = () => {}) {
    change();
    /** @type {Bar} */
    const bar = Engine.ask("kraft", lengths);
    frame.replaceChildren(draw(bar));
    status.textContent = bar.sentence;
    dials.forEach((dial, at) => {
      const [length, codeword] = Dom.all("span, code", dial);
      dial.hidden = at >= lengths.length;
      length.textContent = Words.counted(lengths[at] ?? 0, "bit");
      codeword.textContent = bar.blocks.find(({ name }) => name === NAMES[at])?.codeword ?? "";
    });
    // A button that is really disabled would drop the keyboard's focus.
    buttons.forEach((allowed, made) => Dom.set(made, { "aria-disabled": !allowed() }));
  }

  const [add, remove] = [() => lengths.push(Math.max(...lengths)), () => lengths.pop()];
  const actions = [
    button("Add a codeword", () => lengths.length < NAMES.length, add),
    button("Remove the last", () => lengths.length > 1, remove),
  ];
  stage.append(frame, status, html("div", "dials", ...dials), html("p", "buttons", ...actions));
  show();
}

// A message as a ribbon of bits, in groups, each over its symbol.
"use strict";

/**
 * One codeword as the decoder cut it. It has no chip if the bits are no codeword.
 * @typedef {{ start: number, bits: string, chip: Chip | null, right: boolean }} Group
 * @typedef {(bit: string, place: number) => Element} BitMaker the places are counted from 1
 */

/* exported Ribbon */
const Ribbon = (() => {
  const { html, set } = Dom;

  /** @type {BitMaker} */
  const plain = (bit) => html("span", "", bit);

  /** @type {(group: Group, make?: BitMaker) => Element} */
  function group({ start, bits, chip, right }, make = plain) {
    const cell = html("span", "cell", ...[...bits].map((bit, at) => make(bit, start + at + 1)));
    const look = { class: `group ${!chip ? "faint" : right ? "plain" : "wrong"}` };
    const symbol = html("span", "symbol", chip?.symbol ?? "?");
    return html("span", { ...look, ...Drawing.tag(chip ?? {}) }, cell, symbol);
  }

  /** @type {(press: (place: number) => void, flips?: Set<number>) => BitMaker} */
  const buttons = (press, flips) => (bit, place) =>
    Dom.button(bit, () => press(place), {
      tabindex: place === 1 ? 0 : -1,
      "aria-label": `Bit ${place}: ${bit}`,
      "aria-pressed": flips?.has(place),
    });

  /**
   * Bits flip when they are pressed. A digit has no one opposite to flip to.
   * @param {Element} ribbon
   * @param {Group[]} groups
   * @param {{ flip: string, radix?: string, gradually?: boolean }} how `flip` is as in an address
   * @param {(flip: string) => void} redraw
   */
  function show(ribbon, groups, { flip, radix = "2", gradually }, redraw) {
    const flips = new Set(flip.match(/\d+/g)?.map(Number));
    const flipping = buttons((place) => {
      if (!flips.delete(place)) flips.add(place);
      redraw([...flips].sort((a, b) => a - b).join());
      Dom.all("button", ribbon)[place - 1].focus({ preventScroll: true });
    }, flips);
    const items = groups.map((one) => () => group(one, radix === "2" ? flipping : plain));
    set(ribbon, { role: "toolbar", "aria-label": "The bits. Press one to flip it.", tabindex: -1 });
    if (radix !== "2") set(ribbon, { role: "group", "aria-label": "The digits", tabindex: 0 });
    Lists.fill(ribbon, items, gradually);
  }

  return { group, buttons, show };
})();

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
   * Bits that flip when they are pressed.
   * @param {Element} ribbon
   * @param {Group[]} groups
   * @param {string} flip the places that are flipped, as an address lists them
   * @param {(flip: string) => void} redraw
   */
  function showFlips(ribbon, groups, flip, redraw, gradually = false) {
    const flips = new Set(flip.match(/\d+/g)?.map(Number));
    const make = buttons((place) => {
      if (!flips.delete(place)) flips.add(place);
      redraw([...flips].sort((a, b) => a - b).join());
      Dom.all("button", ribbon)[place - 1].focus({ preventScroll: true });
    }, flips);
    const items = groups.map((one) => () => group(one, make));
    set(ribbon, { role: "toolbar", "aria-label": "The bits. Press one to flip it.", tabindex: -1 });
    Lists.fill(ribbon, items, gradually);
  }

  /**
   * A digit has no one opposite to flip to.
   * @type {(ribbon: Element, groups: Group[], gradually: boolean) => void}
   */
  function showDigits(ribbon, groups, gradually) {
    const items = groups.map((one) => () => group(one));
    set(ribbon, { role: "group", "aria-label": "The digits", tabindex: 0 });
    Lists.fill(ribbon, items, gradually);
  }

  return { group, buttons, showFlips, showDigits };
})();

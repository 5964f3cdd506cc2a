// Long rows of things, such as bits or a table's rows: how they arrive, light up and take the keys.
"use strict";

/* exported Lists */
const Lists = (() => {
  const FRAMEFUL = 16;
  const BUTTONS = "button, [role=button]";
  /** @type {WeakMap<Element, (() => Element)[]>} */
  const waiting = new WeakMap();

  /**
   * Replaces a scrolling list's items. Gradually, they are made a few at a time in later frames.
   * @type {(list: Element, items: (() => Element)[], gradually?: boolean) => void}
   */
  function fill(list, items, gradually = false) {
    waiting.set(list, items);
    list.replaceChildren();
    const add = (count = FRAMEFUL) => {
      if (waiting.get(list) !== items) return;
      const made = items.splice(0, count).map((make) => make());
      Dom.set(list, { "aria-busy": items.length > 0 }, ...made);
      if (items.length > 0) window.requestAnimationFrame(() => window.setTimeout(add, 20));
    };
    add(gradually ? 0 : Infinity);
  }

  /** @type {(list: Element, index: number) => void} */
  const light = (list, index) =>
    [...list.children].forEach((item, at) => item.classList.toggle("lit", at === index));

  /**
   * Makes all the buttons in a region one tab stop, with the arrow keys to move among them.
   * @param {HTMLElement} region
   */
  function rove(region) {
    region.addEventListener("focusin", ({ target }) => {
      if (!(target instanceof Element && target.matches(BUTTONS))) return;
      region.querySelector(`:is(${BUTTONS})[tabindex='0']`)?.setAttribute("tabindex", "-1");
      target.setAttribute("tabindex", "0");
    });
    region.addEventListener("keydown", (event) => {
      const buttons = Dom.all(BUTTONS, region);
      const here = buttons.findIndex((button) => button === event.target);
      const [Home, End] = [-here, buttons.length - 1 - here];
      const by = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1, Home, End }[event.key];
      if (here < 0 || by === undefined || event.altKey || event.metaKey) return;
      event.preventDefault();
      buttons[here + by]?.focus();
    });
  }

  return { fill, light, rove };
})();

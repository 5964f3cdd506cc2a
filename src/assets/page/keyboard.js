// Lets the keyboard reach what mdBook leaves to the mouse: frames that scroll, and the contents.
// Keeps mdBook from turning the page under a reader who is working on it.
"use strict";

/* exported Scrolling */
const Scrolling = (() => {
  const NAMES = {
    pre: "Listing",
    ".picture": "Picture",
    ".table-wrapper": "Table",
    ".formula": "Formula",
  };

  /**
   * Makes a frame a tab stop for as long as its content overflows it.
   * @param {Element} frame
   */
  function review(frame) {
    const wide = frame.scrollWidth > frame.clientWidth + 1;
    const tall = frame.scrollHeight > frame.clientHeight + 1;
    const scrolls = wide || (tall && getComputedStyle(frame).overflowY !== "hidden");
    const name = Object.entries(NAMES).find(([selector]) => frame.matches(selector))?.[1];
    frame.classList.toggle("scrolls", scrolls);
    const label = `${name}, which scrolls`;
    if (scrolls) Dom.set(frame, { tabindex: 0, role: "group", "aria-label": label });
    else Dom.set(frame, { tabindex: undefined, role: undefined, "aria-label": undefined });
  }

  /** @type {(frame: Element, part: Element | null | undefined) => void} */
  function centre(frame, part) {
    if (!part) return;
    const [outer, inner] = [frame.getBoundingClientRect(), part.getBoundingClientRect()];
    frame.scrollLeft += inner.x + inner.width / 2 - (outer.x + frame.clientWidth / 2);
  }

  /** @type {Element[]} */
  const frames = [];
  const observer = new ResizeObserver((entries) => entries.forEach(({ target }) => review(target)));
  // A font that arrives late changes the width of the content, and not of its frame.
  document.fonts.addEventListener("loadingdone", () => frames.forEach(review));

  /** @param {Element} frame */
  function watch(frame) {
    frames.push(frame);
    observer.observe(frame);
  }

  Dom.all(`main :is(${Object.keys(NAMES).join()})`).forEach(watch);
  return { review, centre, watch };
})();

// mdBook's button for the table of contents is a bare label.
for (const toggle of Dom.all("#mdbook-sidebar-toggle")) {
  Dom.set(toggle, { role: "button", tabindex: 0, onkeydown: Dom.clickOnKey });
}

// The left and right arrows turn the page only from its prose. The focus alone cannot tell: a click
// in a listing gives none, and a button that is drawn afresh drops it.
(() => {
  const WORK = "button, summary, label, pre, table, figure, .listing, .playable, #lab-bench";
  const root = document.documentElement;
  let working = false;
  root.addEventListener("pointerdown", ({ target }) => {
    working = target instanceof Element && target.closest(WORK) !== null;
  });
  root.addEventListener("focusin", () => (working = true));
  root.addEventListener("keydown", (event) => {
    if (working && /^Arrow(Left|Right)$/.test(event.key)) event.stopPropagation();
  });
})();

// Pointing at a symbol, anywhere in the Lab, lights it everywhere.
"use strict";

/* exported watchPointing */
/** @type {(region: HTMLElement, tree: ReturnType<treeView>) => void} */
function watchPointing(region, tree) {
  /** @param {Element} [target] */
  function point(target) {
    const tagged = target?.closest("[data-symbol]");
    const symbol = tagged?.getAttribute("data-symbol") ?? undefined;
    for (const element of Dom.all("tr[data-symbol], .group[data-symbol]", region)) {
      element.classList.toggle("lit", element.dataset.symbol === symbol);
    }
    tree.light(symbol, symbol !== undefined && !tagged?.closest("svg"));
  }
  Dom.set(region, {
    onpointerover: ({ target }) => point(target),
    onfocusin: ({ target }) => target.matches(":focus-visible") && point(target),
    onfocusout: () => region.matches(":hover") || point(),
    // A finger leaves as soon as it lifts, and what it touched should stay lit.
    onpointerleave: ({ pointerType }) => pointerType === "touch" || point(),
  });
}

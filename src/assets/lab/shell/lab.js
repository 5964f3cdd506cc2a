// The Lab itself: shows the pane that the state names, and follows the address.
"use strict";

/**
 * Shows the state, and gives the parts of it that did not fit. It throws a Refusal if it can make
 * nothing of it.
 * @typedef {(state: State) => string[] | void} Pane
 */

/* exported startLab */
/** @param {Element[]} examples the links on the page that load a state */
function startLab(examples) {
  const { part } = Parts;
  const [showGrid, showControls, showTask] = [gridView(), controls(), tasks()];
  const [build, inspector] = [buildPane(askAboutBox), inspectPane()];
  /** @type {Record<string, Pane>} */
  const panes = {
    text: build,
    weights: build,
    check: checkPane(askAboutBox),
    code: codePane(askAboutBox),
    practice: practicePane(),
    method: workPane(),
    inspect: inspector.show,
  };

  /** @type {(task: string) => any} puts the state to the module, and shows how it read the box */
  function askAboutBox(task) {
    const { cells, notes, outcome } = Engine.ask(task, Store.state);
    if (Store.state.mode !== "text") showGrid(cells);
    Notices.note(notes);
    return Engine.open(outcome);
  }

  /** @returns {string[]} the parts of the state that did not fit */
  function redraw() {
    const { state } = Store;
    let unfit = /** @type {string[]} */ ([]);
    Notices.clear();
    showTask(state);
    showControls(state);
    part("panes").hidden = false;
    part("panes").hidden = !Notices.attempt(() => (unfit = panes[state.mode](state) ?? []));
    Dom.set(part("input"), { "aria-invalid": part("panes").hidden });
    return unfit;
  }

  /** Whether the address held a state, and not a place on the page. */
  function load() {
    /** @type {{ state: State, problems: string[] } | null} a default stands in for each problem */
    const asked = Engine.ask("read-address", location.hash.slice(1));
    if (!asked) return false;
    Store.state = asked.state;
    const problems = [...asked.problems, ...redraw()].join("; ");
    if (problems) Notices.complain(`Part of the address was passed over: ${problems}.`);
    return true;
  }

  // The browser has scrolled to a heading by now, so the reader's work can have the address back.
  window.addEventListener("hashchange", () => {
    if (load() || Store.address(Store.state) === Store.address(Store.fresh())) return;
    window.requestAnimationFrame(() => Store.keep());
  });
  // The contents link to this very page, which would open afresh.
  document.addEventListener("click", (event) => {
    const link = event.target instanceof Element ? event.target.closest("a") : null;
    if (link?.href !== location.href.split("#")[0] || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    window.scrollTo(0, 0);
  });
  for (const link of examples) link.addEventListener("click", () => part("bench").scrollIntoView());
  Parts.onPress("link", () => {
    const fragment = !inspector.isUnlinkable() && Store.address(Store.state);
    if (fragment) Notices.copy(new URL(`#${fragment}`, location.href).href);
    else Notices.flash("This is too long for a link.");
  });
  watchFiles(inspector);
  [Store.state, Store.redraw] = [Store.fresh(), redraw];
  part("still").remove();
  part("bench").hidden = false;
  warmUp();
  if (load()) return;
  redraw();
  // The Lab has just pushed that place down the page.
  document.querySelector(":target")?.scrollIntoView();
}

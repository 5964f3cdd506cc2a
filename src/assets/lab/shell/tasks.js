// The row of tasks. Each keeps its own input, and may start from that of the one before; but
// what the reader has typed is replaced only when they ask.
"use strict";

/* exported tasks */
/** @returns {(state: State) => void} */
function tasks() {
  const bench = Parts.part("bench");
  const radios = /** @type {HTMLInputElement[]} */ (Dom.all("[type=radio]", bench));
  /** @type {Record<string, State>} each task as the reader last left it */
  const left = {};
  /** @type {Record<string, State | undefined>} what each task last took over from another */
  const taken = {};
  /** @type {{ text?: string, table?: string }} a text, and its counts */
  let counted = {};
  /** @param {State} state */
  const taskOf = ({ mode }) => (mode === "text" || mode === "weights" ? "build" : mode);
  /** @param {State} [state] */
  const sentIn = (state) => state?.text ?? state?.bits ?? "";

  function count() {
    const { typed } = Engine.ask("carry", [{ ...Store.state, mode: "text" }, "weights"]);
    counted = { text: Store.state.typed, table: typed };
    Store.change({ mode: "weights", typed });
  }

  /**
   * Reads the same box the other way. Only the Lab's own text, and counts that it made itself,
   * give way to each other.
   * @param {string} mode
   */
  function readAs(mode) {
    const [{ typed }, { text, table }] = [Store.state, counted];
    if (mode === "text") return Store.change({ mode, typed: (typed === table && text) || typed });
    if (typed === text || typed === Store.fresh().typed) return count();
    Store.change({ mode });
    if (!Parts.part("panes").hidden) return;
    Notices.offer("Is it a text?", "Make a table of its counts", () => Notices.attempt(count));
  }

  /** @param {string} task */
  function enter(task) {
    left[taskOf(Store.state)] = Store.state;
    const [kept, before] = [left[task] ?? Store.fresh(task === "build" ? "" : task), taken[task]];
    /** @type {State | null} */
    const carried = /check|code/.test(task) ? Engine.ask("carry", [Store.state, task]) : null;
    if (!carried || [kept.typed, before?.typed].includes(carried.typed)) return Store.open(kept);
    const take = () => {
      taken[task] = carried;
      const isOwn = sentIn(kept) !== sentIn(before);
      return isOwn ? { ...carried, text: kept.text, bits: kept.bits } : carried;
    };
    if (kept.typed === "" || kept.typed === before?.typed) return Store.open(take());
    Store.open(kept);
    const words = "This is the table that you left here, not the one that you have just come from.";
    Notices.offer(words, "Bring that one here", () => Store.leap(take()));
  }

  for (const radio of radios) {
    const choose = radio.name === "lab-task" ? enter : readAs;
    radio.addEventListener("change", () => choose(radio.value));
  }
  return (state) => {
    left[taskOf(state)] = state;
    for (const radio of radios) radio.checked = [state.mode, taskOf(state)].includes(radio.value);
    for (const element of Dom.all("[data-modes]", bench)) {
      element.classList.toggle("elsewhere", !element.matches(`[data-modes~=${state.mode}]`));
    }
  };
}

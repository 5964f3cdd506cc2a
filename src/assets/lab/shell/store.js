// The Lab's state, which is also its address, and the ways in which the page changes it.
"use strict";

/**
 * The fields of the address: see tools/facade/src/address.rs. `typed` is what the box holds, or a
 * problem's seed, and `work` is the whole address of a method.
 * @typedef {"order" | "ties" | "first-bit" | "radix" | "blocks" | "layout"} ListName
 * @typedef {"mode" | "typed" | "eof" | "flip" | "symbols" | ListName} Always
 * @typedef {"step" | "check" | "text" | "bits" | "weights" | "work"} Sometimes
 * @typedef {Record<Always, string> & Partial<Record<Sometimes, string>>} State
 */

/* exported Store */
const Store = {
  state: /** @type {State} */ ({}),
  redraw: () => {},
  retry: 0,

  /** @type {(mode?: string) => State} the state that a task opens in, or with no name the Lab */
  fresh: (mode = "") => Engine.ask("read-address", mode).state,

  /** @type {(state: State) => string | null} nothing if the input is too long for an address */
  address: (state) => Engine.ask("write-address", state),

  /** @type {(how?: "replaceState" | "pushState", fragment?: string) => void} in the address bar */
  keep(how = "replaceState", fragment) {
    fragment ??= Store.address(Store.state) ?? "lab-bench";
    window.clearTimeout(Store.retry);
    try {
      history[how](null, "", `#${fragment}`);
    } catch {
      // Safari rations these calls, and a fast typist can use them up.
      Store.retry = window.setTimeout(() => Store.keep(how, fragment), 2000);
    }
  },

  /** @param {State} state */
  open(state) {
    Store.state = state;
    Store.redraw();
    Store.keep();
  },

  /**
   * Bits and merges move when the code changes, so the flips and the step go.
   * @type {(changes: Partial<State>) => void}
   */
  change: (changes) => Store.open({ ...Store.state, flip: "", step: undefined, ...changes }),

  /** @param {State} state one with something else in the box, which Back therefore undoes */
  leap(state) {
    Store.keep("pushState");
    Store.open(state);
  },

  /** @param {Partial<State>} changes that a view will show by itself */
  note(changes) {
    Store.state = { ...Store.state, ...changes };
    Store.keep();
  },
};

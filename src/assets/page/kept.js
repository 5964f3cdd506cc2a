// What outlasts a reload. If a browser forbids its storage, or has filled it, that lasts only as
// long as the page.
"use strict";

/* exported keptIn */
/** @param {"localStorage" | "sessionStorage"} storage */
function keptIn(storage) {
  /** @type {Map<string, string>} */
  const here = new Map();

  /** @param {string} key */
  function get(key) {
    try {
      return here.get(key) ?? window[storage].getItem(key);
    } catch {
      return null;
    }
  }

  /** @type {(key: string, text: string) => void} */
  function set(key, text) {
    try {
      window[storage].setItem(key, text);
      here.delete(key);
    } catch {
      here.set(key, text);
    }
  }

  return { get, set };
}

// The parts of the page that lab.md lays out, each by what follows "lab-" in its id.
"use strict";

/* exported Parts */
const Parts = (() => {
  /** @type {<T extends HTMLElement = HTMLElement>(name: string) => T} */
  function part(name) {
    const element = document.getElementById(`lab-${name}`);
    if (!element) throw new Error(`the page has no #lab-${name}`);
    return /** @type {any} */ (element);
  }

  /** @type {(name: string) => HTMLInputElement} */
  const field = part;

  /** @type {(name: string, ...children: Child[]) => void} */
  const put = (name, ...children) => part(name).replaceChildren(...children);

  /** @param {Record<string, unknown>} wanted whether to show each */
  function showIf(wanted) {
    for (const name in wanted) part(name).hidden = !wanted[name];
  }

  /** @type {(name: string, value: string) => void} one that holds it already keeps its caret */
  function setValue(name, value) {
    if (field(name).value !== value) field(name).value = value;
  }

  /** @type {(name: string, changed: (value: string) => void) => void} */
  function onValue(name, changed) {
    const event = part(name).matches("select") ? "change" : "input";
    part(name).addEventListener(event, () => changed(field(name).value));
  }

  /** @type {(name: string, pressed: () => void) => void} */
  const onPress = (name, pressed) => part(name).addEventListener("click", () => pressed());

  return { part, field, put, showIf, setValue, onValue, onPress };
})();

// What every script builds its elements with. It never parses HTML, so typed text stays text.
"use strict";

/**
 * A class alone, or any attributes. One that is undefined is removed, and `onclick` listens.
 * @typedef {string | Record<string, string | number | boolean | undefined | Listener>} Attributes
 * @typedef {(event: any) => void} Listener
 * @typedef {Node | string} Child
 */

/* exported Dom */
const Dom = (() => {
  /** @type {<T extends Element>(element: T, attributes: Attributes, ...children: Child[]) => T} */
  function set(element, attributes, ...children) {
    const all = typeof attributes === "string" ? { class: attributes || undefined } : attributes;
    for (const [key, value] of Object.entries(all)) {
      if (typeof value === "function") element.addEventListener(key.slice("on".length), value);
      else if (value === undefined) element.removeAttribute(key);
      else element.setAttribute(key, String(value));
    }
    element.append(...children);
    return element;
  }

  /**
   * @type {<Name extends keyof HTMLElementTagNameMap>(
   *   name: Name, attributes?: Attributes, ...children: Child[]
   * ) => HTMLElementTagNameMap[Name]}
   */
  const html = (name, attributes = {}, ...children) =>
    set(document.createElement(name), attributes, ...children);

  /** @type {(name: string, attributes?: Attributes, ...children: Child[]) => SVGElement} */
  const svg = (name, attributes = {}, ...children) =>
    set(document.createElementNS("http://www.w3.org/2000/svg", name), attributes, ...children);

  /** @type {(label: string, onclick: () => void, attributes?: Attributes) => HTMLElement} */
  const button = (label, onclick, attributes = {}) =>
    set(html("button", { type: "button", onclick }, label), attributes);

  /** @type {(selector: string, within?: ParentNode) => HTMLElement[]} */
  const all = (selector, within = document) =>
    /** @type {HTMLElement[]} */ ([...within.querySelectorAll(selector)]);

  /** @type {Listener} lets the keyboard press what is a button only by its role */
  function clickOnKey(event) {
    if (event.key !== "Enter" && event.key !== " ") return;
    event.preventDefault();
    event.currentTarget.dispatchEvent(new MouseEvent("click", { bubbles: true, cancelable: true }));
  }

  /** The attributes of a field that a phone's keyboard is not to improve. */
  const VERBATIM = { spellcheck: false, autocapitalize: "off", autocomplete: "off" };

  return { VERBATIM, set, html, svg, button, all, clickOnKey };
})();

// What the Lab has to say in passing: what it turned down, dropped or assumed, and what it copied.
"use strict";

/* exported Notices */
const Notices = {
  clear: () => ["problem", "notes", "offer"].forEach((name) => Parts.put(name)),

  /** @param {string} words */
  complain: (words) => Parts.part("problem").append(...Words.lines([words])),

  /** @type {(notes: string[], list?: Element) => void} */
  note: (notes, list = Parts.part("notes")) =>
    list.append(...notes.map((note) => Dom.html("li", "", ...Words.prose(note)))),

  /** @type {(status: Element, lines: string[], passed?: boolean) => void} */
  verdict(status, lines, passed = false) {
    status.replaceChildren(...Words.lines(lines));
    status.classList.toggle("passed", passed);
  },

  /**
   * Points out another way to go on, with a button that takes it.
   * @type {(words: string, label: string, accept: () => void) => void}
   */
  offer(words, label, accept) {
    function press() {
      accept();
      Parts.part("input").focus({ preventScroll: true });
    }
    Parts.put("offer", Dom.html("span", "", words), " ", Dom.button(label, press, "action"));
  },

  /** @type {(error: unknown, where?: Element) => void} any error but a Refusal is thrown on */
  refuse(error, where = Parts.part("problem")) {
    if (!(error instanceof Refusal)) throw error;
    Notices.verdict(where, [error.message]);
  },

  /** @type {(action: () => unknown, where?: Element) => boolean} whether it ran to its end */
  attempt(action, where) {
    try {
      action();
      return true;
    } catch (error) {
      Notices.refuse(error, where);
      return false;
    }
  },

  /** @param {string} words */
  flash(words) {
    Parts.put("copied", words);
    window.setTimeout(() => Parts.put("copied"), 4000);
  },

  /** @param {string} text */
  copy: async (text) => Notices.flash((await copyText(text)) ? "Copied." : "Could not copy."),
};

// Reads notation.txt: the rewrites, patterns and words that the Lab shares with `huff`.
"use strict";

/* exported TableNotation */
const TableNotation = (() => {
  /** @type {Record<string, RegExp>} */
  const patterns = {};
  /** @type {Record<string, { form: RegExp, plain: string, what?: string }[]>} */
  const rewrites = {};

  /** @param {string} file */
  function load(file) {
    for (const line of file.replace(/\r?\n {2}/g, "").split(/\r?\n/)) {
      const [, name, rule] = /^([a-z-]+) (.*)/.exec(line) ?? [];
      if (!name) continue;
      const [form, plain, what] = rule.split("⇒").map((part) => part.trim());
      // Matching by code point is twice as slow, and a rewrite needs it only for Unicode's classes.
      const flags = /\\[pu]\{/.test(form) ? "gmu" : "gm";
      if (plain === undefined) patterns[name] = new RegExp(form, "u");
      else {
        const rewrite = {
          form: new RegExp(form, flags),
          plain: Symbols.unescape(plain) ?? "",
          what,
        };
        (rewrites[name] ??= []).push(rewrite);
      }
    }
  }

  /** @type {(text: string, list: string) => boolean} */
  function hasWord(text, list) {
    const words = text
      .slice(0, 200)
      .toLowerCase()
      .match(/\p{Alphabetic}+/gu);
    return words?.some((word) => patterns[list].test(word)) ?? false;
  }

  /** @type {(text: string, name: string, draft: TableDraft) => string} */
  function rewrite(text, name, draft) {
    for (const { form, plain, what } of rewrites[name]) {
      if (form.source.includes("<mark>") && !isHabit(form, text)) continue;
      const [found] = what ? text.matchAll(form) : [];
      if (what && found) {
        const line = text.slice(0, found.index).split(/[\n\f]/).length;
        draft.takeAs(what, [new TableCell(found[0], line)]);
      }
      text =
        plain === "$bits"
          ? text.replace(form, (list) => list.replace(/[^01]/g, ""))
          : text.replace(form, plain);
    }
    return text;
  }

  /** @type {(form: RegExp, text: string) => boolean} */
  function isHabit(form, text) {
    const marks = new Set();
    for (const { groups } of text.matchAll(form)) {
      if (marks.has(groups?.mark)) return true;
      marks.add(groups?.mark);
    }
    return false;
  }

  return { patterns, load, hasWord, rewrite };
})();

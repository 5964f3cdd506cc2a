// The module's messages as elements, and the few counts that the scripts word themselves.
"use strict";

/* exported Words */
const Words = {
  /**
   * A message, with what stands between backticks set as code. A longer fence has a blank inside.
   * @type {(message: string) => Child[]}
   */
  prose: (message) =>
    message.split(/(?<!`)(`+)(?!`)([^]+?)(?<!`)\1(?!`)/).flatMap((piece, at, pieces) => {
      if (at % 3 === 0) return [piece].filter(Boolean);
      if (at % 3 === 1) return /** @type {Child[]} */ ([]);
      const code = pieces[at - 1].length > 1 ? piece.replace(/^ ([^]*) $/, "$1") : piece;
      return [Dom.html("code", "", code)];
    }),

  /** @type {(messages: string[]) => Element[]} */
  lines: (messages) => messages.map((line) => Dom.html("div", "", ...Words.prose(line), "\n")),

  /**
   * The first call of `toLocaleString` loads its tables, which takes longer than a frame.
   * @param {number} whole
   */
  commas: (whole) => String(whole).replace(/\B(?=(?:\d{3})+$)/g, ","),

  /** @type {(count: number, noun: string) => string} */
  counted: (count, noun) => `${Words.commas(count)} ${noun}${count === 1 ? "" : "s"}`,
};

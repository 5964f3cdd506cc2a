// How symbols are written, with blanks made visible as on every other page, and read back.
"use strict";

/* exported Symbols */
const Symbols = (() => {
  const MARKS = new Map([
    [" ", "␣"],
    ["\n", "\\n"],
    ["\r", "\\r"],
    ["\t", "\\t"],
    ["\0", "\\0"],
  ]);
  // A real ␣ is spelt out too, or it would pass for a space.
  const UNSEEN = /[\p{C}\p{Z}\p{Grapheme_Extend}\p{Default_Ignorable_Code_Point}␣]/gu;

  /** @param {string} symbol */
  const label = (symbol) =>
    symbol.replace(UNSEEN, (one) => MARKS.get(one) ?? `\\u{${one.codePointAt(0)?.toString(16)}}`);

  // What follows is the twin of tools/huff/src/symbol.rs.

  /** Straight quotes, a word processor's, and Markdown's. */
  const QUOTES = "'\"`‘’“”„";
  const BLANKS = new Map(Object.entries({ space: " ", blank: " ", newline: "\n", tab: "\t" }));
  const ESCAPED = new Map([...MARKS].map(([symbol, mark]) => [mark, symbol]));
  const ESCAPE = /\\(?:[nrt0\\'"&|]|x([\da-fA-F]{2})|u\{([\da-fA-F]+)\}|u([\da-fA-F]{4}))/g;

  /**
   * Text that is harmless and can be seen, escaped as Rust would, but for its quotes.
   * @param {string} text
   */
  const escape = (text) => text.replace(/[^\P{Z} ]|[\p{C}\p{Grapheme_Extend}]/gu, label);

  /**
   * A symbol as a table shows it. `read` gives the symbol back.
   * @param {string} symbol
   */
  function spell(symbol) {
    const letters = [...symbol].map((letter, place) => {
      if (letter === " " || letter === "␣") return label(letter);
      if (letter === "\\") return symbol.length === 1 ? letter : "\\\\";
      // An accent can be seen when it has a letter to sit on.
      return place > 0 && /\p{M}/u.test(letter) ? letter : escape(letter);
    });
    const spelt = letters.join("");
    return read(spelt) === symbol ? spelt : `'${spelt}'`;
  }

  /**
   * A spelt symbol for CSV, quoted if it could be taken for a formula, a total or markup.
   * @param {string} symbol
   */
  function field(symbol) {
    // Some spreadsheets cut at semicolons, and `a;=1` would then hold a formula.
    const spelt = symbol === ";" ? symbol : spell(symbol).replaceAll(";", "\\x3b");
    const isMarkup =
      /^[=+\-@＝＋－＠|│┃║]/.test(spelt) || (/[([{`]/.test(spelt) && spelt.length > 1);
    const isUnsafe = isMarkup || TableCells.isTotal(spelt);
    return isUnsafe && unquote(spelt) === spelt ? `'${spelt}'` : spelt;
  }

  /**
   * The symbol that a cell of a table stands for.
   * @param {string} cell
   */
  function read(cell) {
    if (/^\w+$/.test(cell)) return BLANKS.get(cell.toLowerCase()) ?? cell;
    // `P(a) = 0.4` is about the symbol `a`.
    cell = cell.replace(/^(?:[PpCc]|Pr)\(([^]*)\)$/, "$1");
    const text = unquote(cell).replaceAll("␣", " ");
    // A backslash that starts no escape, as in `\alpha`, is part of the name.
    return namedBlank(cell) ?? unescape(text) ?? text;
  }

  /**
   * The blank that a word such as `space` or `<TAB>` stands for.
   * @param {string} cell
   */
  const namedBlank = (cell) =>
    BLANKS.get(/^[<>()[\]]*([a-z]+)[<>()[\]]*$/i.exec(cell)?.[1].toLowerCase() ?? "");

  /**
   * A cell without one pair of quotes, Markdown's `**` or LaTeX's `$` around it.
   * @param {string} cell
   */
  function unquote(cell) {
    if (cell.length < 2) return cell;
    const [first, last] = [cell[0], cell[cell.length - 1]];
    if (QUOTES.includes(first) && QUOTES.includes(last)) return cell.slice(1, -1);
    return first === "*" || first === "$" ? cell.replace(/^(\*\*|\$)([^]*)\1$/, "$2") : cell;
  }

  /**
   * Undoes the escapes of Rust, Python and JSON, and those that keep a table's cell whole.
   * @param {string} text
   */
  function unescape(text) {
    let isSound = !text.replace(ESCAPE, "").includes("\\");
    const plain = text.replace(ESCAPE, (mark, byte, point, unit) => {
      const number = parseInt(byte ?? point ?? unit, 16);
      if (number > 0x10ffff) isSound = false;
      return number <= 0x10ffff ? String.fromCodePoint(number) : (ESCAPED.get(mark) ?? mark[1]);
    });
    return isSound && !/\p{Cs}/u.test(plain) ? plain : undefined;
  }

  /**
   * In `huff`'s order: by code point, but 9 before 10 when every symbol is a number.
   * @param {Iterable<string>} symbols
   */
  function sorted(symbols) {
    const all = [...symbols];
    const numbered = all.every((symbol) => /^\d*$/.test(symbol));
    return all.sort((a, b) => {
      if (numbered && a.length !== b.length) return a.length - b.length;
      let place = 0;
      while (place < a.length && a[place] === b[place]) place += 1;
      return (a.codePointAt(place) ?? -1) - (b.codePointAt(place) ?? -1);
    });
  }

  /**
   * A label's width in the fixed-width face, where emoji and most Asian scripts take two.
   * @param {string} text
   */
  const columns = (text) =>
    [...text].reduce((sum, one) => sum + (one >= "\u0900" && one !== "␣" ? 2 : 1), 0);

  /**
   * A character is one or two UTF-16 units, so only a length in between needs counting.
   * @type {(text: string, most: number) => boolean}
   */
  const isLongerThan = (text, most) =>
    text.length > 2 * most || (text.length > most && [...text].length > most);

  return {
    label,
    escape,
    unescape,
    spell,
    field,
    read,
    namedBlank,
    unquote,
    sorted,
    columns,
    isLongerThan,
  };
})();

// Cells and rows, and what each can be told by what it holds.
"use strict";

/** The strongest mark before a cell. From `EQUALS` on, it ties a value to a name. */
const TableGap = {
  BLANK: 0,
  WIDE: 1,
  COMMA: 2,
  SEMICOLON: 3,
  CLOSING: 4,
  EQUALS: 5,
  COLON: 6,
  OPENING: 7,
};

/** What a column holds, going by its name. `OTHER` is working, such as `code length`. */
const TableRole = { UNKNOWN: 0, OTHER: 1, SYMBOL: 2, CODEWORD: 3, PROBABILITY: 4, COUNT: 5 };

/* exported TableCell */
class TableCell {
  /**
   * @param {string} text
   * @param {number} line
   */
  constructor(text, line, gap = TableGap.BLANK) {
    this.text = text;
    this.line = line;
    this.gap = gap;
    this.bare = TableNumber.bare(text);
    this.isNumber = TableNumber.isNumber(text, this.bare);
  }

  /** @param {TableCell[]} cells */
  static joined(cells) {
    const texts = cells.slice(0, 50).map((cell) => cell.text);
    return new TableCell(texts.join(" ").trim(), cells[0].line, cells[0].gap);
  }

  /** The first list with a word of the name decides: `relative frequency` is no count. */
  get role() {
    const says = (/** @type {string} */ list) => TableNotation.hasWord(this.text, list);
    if (says("other")) return this.text.includes("ariable") ? TableRole.CODEWORD : TableRole.OTHER;
    if (says("codeword")) return TableRole.CODEWORD;
    if (says("probability")) return TableRole.PROBABILITY;
    if (says("count")) return TableRole.COUNT;
    return says("symbol") ? TableRole.SYMBOL : TableRole.UNKNOWN;
  }

  /** For a message: quoted, harmless and short. */
  toString() {
    const letters = [...this.text.slice(0, 100)];
    return `\`${Symbols.escape(letters.slice(0, 40).join(""))}${letters.length > 40 ? "..." : ""}\``;
  }
}

/** @typedef {(cell: TableCell) => boolean} CellTest */

/* exported TableCells */
const TableCells = (() => {
  const { patterns, hasWord } = TableNotation;

  /** @type {CellTest} */
  const isEmpty = (cell) => cell.text.trim() === "";
  /** @type {CellTest} */
  const isNumber = (cell) => cell.isNumber;
  /** @type {CellTest} A number, or a slip such as `4O` that is meant as one. */
  const isFigure = (cell) => cell.isNumber || /^\d/.test(cell.text);
  /** @type {CellTest} `0.4`, `2/5` or `40%`, which is hardly a symbol. */
  const isShare = (cell) => cell.isNumber && patterns.share.test(cell.bare);
  /** @type {(radix: number) => CellTest} What could be a codeword in this radix. */
  const isDigits = (radix) => (cell) => TableNumber.isDigits(cell.bare, radix);
  const isBits = isDigits(2);
  /** @type {CellTest} Too long for the usual symbol, and not a name such as `space` or `EOF`. */
  const isWord = ({ text }) =>
    patterns.word.test(Symbols.unquote(text)) && !Symbols.namedBlank(text);
  /** @type {CellTest} */
  const isCapitalised = (cell) => isWord(cell) && /^\p{Uppercase}/u.test(cell.text);
  /** @type {CellTest} A word that does not name a symbol, as `comma` and `'sum'` do. */
  const isOrdinary = (cell) =>
    isWord(cell) && cell.bare === cell.text && !hasWord(cell.text, "special");
  /** @type {CellTest} A letter that heads a column in a formula's notation, such as `l_i`. */
  const isVariable = (cell) => patterns.variable.test(Symbols.unquote(cell.text));
  /** @type {CellTest} */
  const isKeyed = (cell) => cell.gap >= TableGap.EQUALS;
  /** @type {(list: string) => CellTest} Single quotes make a mere symbol of a listed word. */
  const isListed = (list) => (cell) => !cell.text.startsWith("'") && hasWord(cell.text, list);

  /** @param {string} text */
  const isTotal = (text) =>
    (patterns["sum-sign"].test(text) || hasWord(text, "total")) && !text.startsWith("'");

  /** @type {(cells: TableCell[], test: CellTest) => number} */
  const count = (cells, test) => cells.filter(test).length;

  /** @type {(values: unknown[]) => boolean} */
  const allEqual = (values) => values.every((value) => value === values[0]);

  /**
   * The largest step between these cells, if they are whole numbers that rise.
   * @param {TableCell[]} cells
   */
  function rise(cells) {
    let largest = 0;
    for (let at = 1; at < cells.length; at += 1) {
      const pair = [cells[at - 1].text, cells[at].text];
      const step = Number(pair[1]) - Number(pair[0]);
      if (!(step > 0) || !pair.every((text) => /^\+?\d+$/.test(text))) return undefined;
      largest = Math.max(largest, step);
    }
    return largest || undefined;
  }

  /**
   * Whether these could be a code: mostly digits, and not all starting with 1 as weights may.
   * @type {(cells: TableCell[], radix: number) => boolean}
   */
  function isCode(cells, radix) {
    const words = cells.filter(isDigits(radix));
    return 2 * words.length >= cells.length && words.some((cell) => cell.bare.startsWith("0"));
  }

  return {
    ...{ isEmpty, isNumber, isFigure, isShare, isDigits, isBits, isWord, isCapitalised },
    ...{ isOrdinary, isVariable, isKeyed, isListed, isTotal, count, allEqual, rise, isCode },
  };
})();

/* exported TableRow */
/** Cells that belong together; never none. */
class TableRow {
  /** @param {TableCell[]} cells */
  constructor(cells, { end = TableGap.BLANK, apart = false, isTyped = false } = {}) {
    this.cells = cells;
    /** The mark after the last cell. A bracket that is left open counts as a comma. */
    this.end = end;
    /** Whether an empty line stands above. */
    this.apart = apart;
    /** If not, the cells stand in fixed columns, so that a short row is not shifted. */
    this.isTyped = isTyped;
  }

  get first() {
    return this.cells[0];
  }

  get rest() {
    return this.cells.slice(1);
  }

  get last() {
    return this.cells[this.width - 1];
  }

  get width() {
    return this.cells.length;
  }

  get hasNumber() {
    return this.cells.some(TableCells.isNumber);
  }

  /** Whether a `:` or the like marks the first cell as a name, even if a digit. */
  get isKeyed() {
    return this.width > 1 && TableCells.isKeyed(this.cells[1]);
  }

  /** A header that names a column of weights or codewords in so many words. */
  get isNamed() {
    const namesValues = (/** @type {TableCell} */ cell) => cell.role > TableRole.SYMBOL;
    return this.width > 1 && !this.hasNumber && this.cells.slice(0, 50).some(namesValues);
  }
}

// A column, with its name and a sample of what it holds.
"use strict";

/* exported TableColumn */
class TableColumn {
  static #MOST = 50;
  /** So many rows, evenly spread, show what each column holds. */
  static #SAMPLE = 1000;

  /** @type {(rows: TableRow[], draft: TableDraft) => TableColumn[]} */
  static allOf(rows, draft) {
    const stride = Math.floor(rows.length / TableColumn.#SAMPLE) + 1;
    const sample = rows.filter((_, at) => at % stride === 0);
    const width = Math.max(...sample.map((row) => row.width));
    const names = draft.header ? TableColumn.#names(draft.header, width, draft) : [];
    const length = Math.min(Math.max(width, names.length), TableColumn.#MOST);
    return Array.from({ length }, (_, at) => new TableColumn(at, names[at], sample, stride));
  }

  /**
   * A name for each column, or none. A name with a blank in it may have been cut in two.
   * @type {(header: TableRow, width: number, draft: TableDraft) => TableCell[]}
   */
  static #names({ cells, isTyped }, width, draft) {
    /** @type {CellTest[]} */
    const ways = [
      () => true,
      (cell) => cell.gap >= TableGap.WIDE,
      (cell) => /^\p{Uppercase}/u.test(cell.text),
    ];
    const cut = (/** @type {CellTest} */ isStart) => {
      const starts = [...cells.keys()].filter((at) => at === 0 || isStart(cells[at]));
      const kept = starts.slice(0, TableColumn.#MOST);
      return kept.map((start, at) => TableCell.joined(cells.slice(start, starts[at + 1])));
    };
    const names = ways.map(cut).find((names) => {
      if (!isTyped) return names.length >= width;
      // `Frequency table` is a title, and does not put the weights first.
      const isTitle = names.length === 2 && names[0].role > TableRole.SYMBOL && !names[1].role;
      return !isTitle && names.length === width;
    });
    if (!names || cells.some((cell) => !cell.role && !TableCells.isEmpty(cell)))
      draft.takeAs(names ? "a header" : "a title", cells);
    return names ?? [];
  }

  /**
   * @param {number} place
   * @param {TableCell | undefined} name
   * @param {TableRow[]} sample
   * @param {number} stride
   */
  constructor(place, name, sample, stride) {
    const { isEmpty, isFigure, rise, allEqual } = TableCells;
    this.place = place;
    this.name = name;
    this.role = name?.role ?? TableRole.UNKNOWN;
    /** Those that are not empty. */
    this.cells = sample.map((row) => row.cells[place]).filter((cell) => cell && !isEmpty(cell));
    this.texts = this.cells.map((cell) => cell.bare);
    this.isFull = this.cells.length === sample.length;
    /** Whether it goes up by one from row to row. */
    this.countsRows = rise(this.cells) === stride;
    this.isText = this.cells.length > 0 && !this.isMostly(isFigure);
    this.isConstant = this.cells.length > 1 && allEqual(this.texts);
    this.isBits = this.#isBits();
    this.isNumeric = this.isMostly(isFigure) && !this.isBits && this.role !== TableRole.OTHER;
    this.isLettered = TableNotation.patterns["weight-letter"].test(name?.bare ?? "");
  }

  /**
   * Half or more, so that one slip in two rows is a slip.
   * @param {CellTest} test
   */
  isMostly(test) {
    return 2 * TableCells.count(this.cells, test) >= Math.max(this.cells.length, 1);
  }

  /** Bits such as `01`, or `0`, `10` and `11` with no name, which cannot be weights. */
  #isBits() {
    const { cells, texts } = this;
    if (!cells.every(TableCells.isBits) || !TableCells.isCode(cells, 2)) return false;
    if (texts.some((text) => /^0./.test(text))) return true;
    const clashes = [...texts].sort().some((word, at, sorted) => sorted[at + 1]?.startsWith(word));
    return !this.name && texts.length > 2 && !clashes;
  }

  /** What to call it in a note, if it holds anything. */
  get title() {
    const isNamed = this.name && !TableCells.isEmpty(this.name);
    return (
      this.cells[0] && (isNamed ? `${this.name}` : `the one that starts with ${this.cells[0]}`)
    );
  }
}

// Cells in columns, as a spreadsheet, Markdown, LaTeX or `huff codes` has them.
"use strict";

/* exported TableGrid */
const TableGrid = (() => {
  const { patterns } = TableNotation;
  const { isEmpty, isFigure, count, allEqual } = TableCells;

  /**
   * The mark between the columns, if these lines are a grid.
   * @param {string[]} lines
   */
  const delimiter = (lines) => [..."\t|│┃║&;,"].find((mark) => isGrid(lines, mark));

  /**
   * Most lines are cut by the mark, and it leaves numbers whole and alone.
   * @type {(lines: string[], mark: string) => boolean}
   */
  function isGrid(lines, mark) {
    const cut = lines.filter((line) => line.includes(mark)).map((line) => row(line, 0, mark, 50));
    const data = cut.filter((one) => one.hasNumber).length;
    if (cut.length < 2 || data === 0) return false;
    if (2 * data < lines.filter((line) => /\p{N}/u.test(line)).length) return false;
    /** @type {CellTest} */
    const looksTyped = ({ text, isNumber }) =>
      (",;".includes(mark) && !isNumber && patterns.piece.test(text)) ||
      patterns["ends-in-mark"].test(text);
    const typed = cut.filter(({ cells }) => cells.some(isFigure) && cells.some(looksTyped));
    const isWrapped = mark === "," && patterns.wrapped.test(lines[0]);
    const hasHeader = cut[0].isNamed && cut[0].rest.some((cell) => cell.role > TableRole.SYMBOL);
    return hasHeader || (!isWrapped && 2 * typed.length < data);
  }

  /** @type {(line: string, number: number, mark: string, most?: number) => TableRow} */
  function row(line, number, mark, most = Infinity) {
    const cell = (/** @type {string} */ text) => new TableCell(text, number);
    if (mark === " ") return new TableRow(line.trim().split(/\s+/).map(cell));
    const cells = [];
    for (let start = 0; start <= line.length && cells.length < most;) {
      const text = line.slice(start);
      // Quotes count only around a whole cell: a lone one is a symbol.
      const found = patterns["quoted-field"].exec(text)?.[0].length ?? 0;
      const quoted = found === text.length || text[found] === mark ? found : 0;
      const end = text.indexOf(mark, quoted);
      const field = end < 0 ? text : text.slice(0, end);
      const trimmed = field.trim();
      if (quoted && text[0] === '"') cells.push(cell(trimmed.slice(1, -1).replaceAll('""', '"')));
      // A cell that is one blank is that symbol, as a program would write it.
      else cells.push(cell(/^[\t-\r ]$/.test(field) ? field : trimmed));
      start += field.length + 1;
    }
    return new TableRow(cells);
  }

  /**
   * Takes out the empty cells that stand for nothing.
   * @type {(rows: TableRow[], mark: string) => TableRow[]}
   */
  function tidy(rows, mark) {
    const filled = (/** @type {TableRow} */ one) => count(one.cells, (cell) => cell.text !== "");
    const isFull = (/** @type {TableRow} */ one) => !one.isTyped && filled(one) > 1;
    const gapped = rows.filter((one) => one.cells.some(isEmpty));
    if (gapped.length === 0) return rows;
    const width = rows.find(isFull)?.width ?? 0;
    // A program that prints the mark itself as a symbol seldom quotes it: `,,4`.
    for (const one of gapped.filter((one) => width > 1 && one.width === width + 1)) {
      if (",;".includes(mark) && !one.first.text && !one.cells[1].text)
        one.cells.splice(0, 2, new TableCell(mark, one.first.line));
    }
    const full = rows.filter(isFull);
    const used = new Set();
    for (const { cells } of full) cells.forEach((cell, place) => isEmpty(cell) || used.add(place));
    // People press Tab twice after a short name, to keep the columns straight.
    const isAligned = mark === "\t" && allEqual(full.map(filled));
    for (const one of gapped) {
      const squeezes = isAligned && filled(one) > 1;
      one.cells = one.cells.filter(
        (cell, place) => !isEmpty(cell) || (used.has(place) && !(squeezes && !cell.text)),
      );
      while (one.cells.at(-1)?.text === "") one.cells.pop();
    }
    return rows.filter((one) => !one.cells.every(isEmpty));
  }

  return { delimiter, row, tidy };
})();

// The third stage: from rows of cells to three columns, however the table runs.
"use strict";

/* exported TableShape */
const TableShape = (() => {
  const { isEmpty, isNumber, isFigure, isShare, isDigits, isBits, isWord } = TableCells;
  const { isTotal, isCode } = TableCells;

  /** @type {(draft: TableDraft, options: TableOptions) => void} */
  function find(draft, options) {
    if (draft.rows.length === 0) return;
    const [{ header }, { width }, radix] = [draft, draft.rows[0], options.radix ?? 2];
    if (options.wanted === "codewords" && radix === 2) joinBits(draft);
    const isSettled = header !== undefined && settles(header, width);
    TablePairs.split(draft, isSettled || TableAcross.isAcross(draft.rows));
    if (!isSettled && TableAcross.isList(draft.rows)) {
      draft.rows = TableAcross.unwrap(draft.rows);
      TableAcross.turn(draft);
    } else if (!isSettled && TableAcross.isAcross(draft.rows)) TableAcross.turn(draft);
    joinSecondTable(draft, radix);
    const body = draft.rows.length - Number(hasFooter(draft.rows));
    const places = TableColumns.find(draft.rows.slice(0, body), options, draft);
    draft.lacksSymbols = places.symbol === undefined;
    draft.lacksWeights = places.weight === undefined;
    draft.rows.forEach((row, at) => addEntry(row, places, at === body, draft));
  }

  /**
   * Makes one codeword of `1 0`. Three symbols cannot have codewords of one bit, so it is not a
   * weight and a codeword.
   * @param {TableDraft} draft
   */
  function joinBits({ rows, notes }) {
    const isSpelt = (/** @type {TableRow} */ row) =>
      !row.first.isNumber && row.rest.every(({ text }) => text === "0" || text === "1");
    if (rows.length < 3 || !rows.every(isSpelt) || rows.every((row) => row.width < 3)) return;
    notes.push("the bits of each row are taken as one codeword");
    for (const row of rows) {
      const bits = row.rest.map(({ text }) => text).join("");
      row.cells = [row.first, new TableCell(bits, row.first.line)];
    }
  }

  /**
   * Where the symbols start again, the weights and the codewords may be listed apart.
   * @type {(draft: TableDraft, radix: number) => void}
   */
  function joinSecondTable(draft, radix) {
    const { rows } = draft;
    const name = (/** @type {TableRow} */ row) => Symbols.read(row.first.text);
    /** @type {Map<string, number>} */
    const places = new Map();
    const again = rows.findIndex((row, at) => {
      const symbol = name(row);
      return row.hasNumber && (places.has(symbol) || !places.set(symbol, at));
    });
    if (again < 0) return;
    const [first, second] = [rows.slice(0, again), rows.slice(again)];
    const [a, b] = [first, second].map((part) =>
      isCode(
        part.map((row) => row.last),
        radix,
      ),
    );
    const repeats = second.filter((row) => places.has(name(row))).length;
    if (repeats < 2 || isShare(first[0].first) || a === b) return;
    draft.notes.push(`line ${second[0].first.line} starts a second table of the symbols`);
    const { width } = first[0];
    const isTitle = (/** @type {TableRow} */ row) => !row.hasNumber && isWord(row.first);
    while (isTitle(first[first.length - 1])) draft.takeAs("a title", first.splice(-1)[0].cells);
    for (const row of second) {
      // The last stage refuses a row of its own, as it lacks a weight or comes twice.
      const { cells } = (first[places.get(name(row)) ?? first.length] ??= new TableRow([
        row.first,
      ]));
      places.delete(name(row));
      while (cells.length < width) cells.push(new TableCell("", row.first.line));
      for (const { text, line } of row.rest) cells.push(new TableCell(text, line, TableGap.COLON));
    }
    draft.rows = first;
  }

  /**
   * Whether the last row may be a total, which need not fill the columns as the rest do.
   * @param {TableRow[]} rows
   */
  function hasFooter(rows) {
    if (rows.length < 3) return false;
    const [above, last] = rows.slice(-2);
    const isNew = (/** @type {CellTest} */ test) => test(last.first) && !test(above.first);
    const isShort = last.width < above.width && (isNew(isWord) || isNew(isNumber));
    return isTotal(last.first.text) || isNew(isEmpty) || isShort;
  }

  /**
   * Adds a row's symbol, weight and codeword to the three columns.
   * @type {(row: TableRow, places: TablePlaces, isFooter: boolean, draft: TableDraft) => void}
   */
  function addEntry(row, places, isFooter, draft) {
    const { cells, width } = row;
    const { line } = row.first;
    const cell = (place = width) => cells[place] ?? new TableCell("", line);
    let symbol = cell(places.symbol);
    let weight = cell(places.weight);
    const codeword = cell(places.codeword);
    const needed = Math.max(places.codeword ?? -1, places.weight ?? -1) + 1;
    const strayAt = cells.findIndex((one, at) => !places.known.includes(at) && !isEmpty(one));
    if (isFooter && !isDigits(10)(codeword)) {
      if (!weight.isNumber || row.isTyped) weight = cells.find(isNumber) ?? cell();
      if (!isWord(symbol)) symbol = row.first.isNumber ? cell() : row.first;
    } else if (strayAt >= 0) {
      throw new LineRefusal(line, stray(row, strayAt));
    } else if (row.isTyped && width >= 2 && width < needed) {
      // Without columns to go by, nothing says which cell of a short row is missing.
      if ((isBits(weight) && weight.text !== "0") || !(isEmpty(codeword) || isBits(codeword)))
        throw new LineRefusal(line, `${width} cells where ${needed} are needed`);
    }
    draft.symbols.push(symbol);
    draft.weights.push(weight);
    draft.codewords.push(codeword);
  }

  /**
   * Whether a header shows that each line is one row. A grid may leave its last columns empty.
   * @type {(header: TableRow, width: number) => boolean}
   */
  function settles(header, width) {
    if (header.isNamed && !header.isTyped) return header.width >= width;
    return header.width === width && (header.isNamed || !header.isTyped);
  }

  /**
   * Why a row has a cell that belongs to no column.
   * @type {(row: TableRow, place: number) => string}
   */
  function stray({ cells, width, isKeyed }, place) {
    const [before, cell] = [cells[Math.max(place - 1, 0)], cells[place]];
    const names = cells.some(isFigure) ? cells.findIndex(isFigure) : width;
    const name = TableCell.joined(cells.slice(0, Math.max(names, 1)));
    if (!isKeyed && cells.every(isNumber) && (width > 2 || isShare(name)))
      return TableColumns.SYMBOLS_OR_WEIGHTS;
    if (names === width) return `${name} has no weight`;
    if (names > 1 && cells[1].gap > TableGap.WIDE) return `${cells[0]} has no weight`;
    if (names > 1) return `is ${name} one symbol? If so, put it in quotes`;
    if (!isFigure(cell)) return `${cell} has no weight, or its column needs a header`;
    const mayJoin = isDigits(10)(cell) && (cell.text.length === 3 || before.text === "0");
    if (mayJoin && place > 0 && before.isNumber) {
      const advice = "Write it with no blank or comma, or give the columns a header";
      return `are ${before} and ${cell} one weight? ${advice}`;
    }
    return `${cell} is one cell too many. Give further columns a header`;
  }

  return { find };
})();

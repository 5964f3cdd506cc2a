// Tables that run across the page. A list of weights is such a table, of one row.
"use strict";

/* exported TableAcross */
const TableAcross = (() => {
  const { isEmpty, isNumber, isFigure, isShare, isBits, isWord, isCapitalised } = TableCells;
  const { isVariable, isKeyed, isTotal, isCode, count, allEqual, rise } = TableCells;
  const { UNKNOWN, SYMBOL } = TableRole;

  /** @param {TableRow[]} rows */
  function isAcross(rows) {
    if (rows.length < 2) return false;
    const [top, second, last] = [rows[0], rows[1], rows[rows.length - 1]];
    const [isWide, isAlike] = [second.width > 2, rows.length < 4 && last.width === top.width];
    const endsInCode =
      isAlike &&
      last.cells.every(isBits) &&
      isCode(last.cells, 2) &&
      new Set(last.cells.map((cell) => cell.bare)).size === last.width;
    if (top.width < (isEmpty(top.first) ? 3 : 2) || top.isNamed) return false;
    // The weights are on top.
    if (!second.hasNumber)
      return rows.length === 2 && isWide && isAlike && top.rest.every(isNumber);
    if (!top.hasNumber && second.first.role > SYMBOL) return true;
    if (!second.rest.every(isFigure)) return false;
    if (!top.hasNumber) return areSymbols(rows, endsInCode);
    return isWide && rows.length < 4 && (endsInCode || areNumberedSymbols(rows));
  }

  /**
   * `p q r` over `4 9 2`, but neither a header nor a sentence.
   * @type {(rows: TableRow[], endsInCode: boolean) => boolean}
   */
  function areSymbols([top, second, third], endsInCode) {
    /** @type {CellTest} */
    const isHeading = (cell) => isWord(cell) || isVariable(cell) || isEmpty(cell);
    /** @type {CellTest} */
    const isLong = (cell) => isHeading(cell) && /[^]{2}|\P{ASCII}/u.test(cell.text);
    const [[corner, next], label, isWide] = [top.cells, second.first, second.width > 2];
    const isHeader = top.rest.every(isHeading) && top.rest.some(isLong);
    const isLast = !third?.hasNumber;
    const isSentence = isCapitalised(corner) && isWord(next) && !isCapitalised(next);
    if (label.isNumber && isLast) return !(isSentence && top.isTyped);
    if (label.isNumber) return !isHeader && (isWide || endsInCode);
    if (isHeading(label)) return isWide && (!isHeader || (isLast && isLong(label)));
    return isWide && !isHeader && !isWord(corner) && !isEmpty(corner);
  }

  /**
   * `x 1 2 3` over `f 4 9 2`, but not two rows of an answer.
   * @param {TableRow[]} rows
   */
  function areNumberedSymbols(rows) {
    const [top, corner, label] = [rows[0], rows[0].first, rows[1].first];
    const [isPair, isLong] = [rows.length === 2, top.width > 3];
    if (label.isNumber && !rows[1].isKeyed) {
      const isMarked = top.isKeyed || corner.bare !== corner.text;
      const overShares = isShare(label) && !isShare(corner);
      return isPair && (isMarked || overShares || !top.rest.every(isFigure));
    }
    const isCorner = corner.role > UNKNOWN || isEmpty(corner);
    if (label.role > SYMBOL && (isCorner || isPair)) return true;
    if (rows.every((row) => isBits(row.last))) return false;
    const isFormula = isCorner || (isLong && isVariable(corner));
    const rises = rise(top.rest) !== undefined;
    return isVariable(label) ? isFormula || rises : isLong && rises;
  }

  /**
   * Numbers alone, under a label or not, on one line or wrapped over several.
   * @param {TableRow[]} rows
   */
  function isList(rows) {
    const [top, label, values] = [rows[0], rows[0].first, rows[0].rest];
    const isNamed = label.role > SYMBOL;
    if (rows.length > 1) {
      const isEven = allEqual(values.slice(1).map((cell) => cell.gap));
      const isOpen = top.end === TableGap.COMMA && isEven && values.every(isNumber);
      const isPair = top.width === 2 && values[0].gap !== TableGap.COMMA && !isShare(label);
      const goesOn = (/** @type {TableRow} */ row) => !row.isKeyed && row.cells.every(isNumber);
      return isOpen && (isNamed || !isPair) && rows.slice(1).every(goesOn);
    }
    if (label.isNumber)
      return !top.cells.some(isKeyed) && 2 * count(top.cells, isNumber) > top.width;
    const isLabel =
      isWord(label) || top.isKeyed || TableNotation.patterns["weight-letter"].test(label.text);
    const isAnswer =
      values.length === 2 && isBits(values[1]) && !(top.isKeyed && isBits(values[0]));
    const isPlain = values.length > 1 && values.every(isFigure) && !values.slice(1).some(isKeyed);
    return isPlain && (isNamed || (isLabel && !isAnswer));
  }

  /**
   * Makes one row of a list.
   * @param {TableRow[]} rows
   */
  function unwrap(rows) {
    const cells = rows.flatMap((row) => row.cells);
    // In `4, 9,2`, a blank may have been left out.
    const unclear = cells.find((cell) => cell.text.includes(",") && !isShare(cell));
    if (unclear && cells.some((cell) => cell.gap === TableGap.COMMA))
      throw new LineRefusal(unclear.line, `is ${unclear} one weight or two? Part them with \`;\``);
    return [new TableRow(cells)];
  }

  /**
   * Turns the table so that it runs down, and its labels become the header.
   * @param {TableDraft} draft
   */
  function turn(draft) {
    if (draft.header) draft.takeAs("a title", draft.header.cells);
    const { rows } = draft;
    [draft.header, draft.rows] = [undefined, []];
    // A long table goes on in further bands, each under its own symbols.
    const isTop = (/** @type {TableRow} */ { first, hasNumber }) =>
      !hasNumber || (first.text === rows[0].first.text && !first.isNumber);
    /** @type {TableRow[][]} */
    const bands = [];
    for (const row of rows) {
      if (bands.length === 0 || (rows.length !== 2 && isTop(row))) bands.push([]);
      bands[bands.length - 1].push(row);
    }
    for (const band of bands) turnBand(band, draft);
  }

  /** @type {(band: TableRow[], draft: TableDraft) => void} */
  function turnBand(band, draft) {
    const top = band[0].first.line;
    const values = band.findLast((row) => row.hasNumber);
    if (!values) throw new LineRefusal(top, "no weights under these symbols");
    const labels = band.map((row) => (hasLabel(row, values) ? [row.first] : []));
    const lists = band.map((row, at) => row.cells.slice(labels[at].length));
    const size = lists[0].length;
    const least = size - Number(isTotal(lists[0][size - 1].text));
    const odd = lists.find(({ length }) => length < least || length > size);
    if (odd) {
      const entries = `line ${odd[0].line} has ${odd.length} entries`;
      throw new Refusal(`${entries}, but line ${top} has ${size} symbols`);
    }
    /** @type {(lists: TableCell[][], at: number) => TableRow} */
    const column = (lists, at) =>
      new TableRow(lists.map((list) => new TableCell(list[at]?.text ?? "", list[at]?.line ?? top)));
    if (!labels.flat().every(isEmpty)) draft.header ??= column(labels, 0);
    for (let at = 0; at < size; at += 1) draft.rows.push(column(lists, at));
  }

  /** @type {(row: TableRow, values: TableRow) => boolean} */
  function hasLabel(row, values) {
    const [first, second] = row.cells;
    if (!second || first.isNumber) return false;
    // In `a b c` over `Count 4 9`, a weight is missing, and `a` is no label.
    const [a, b] = [first, second].map(({ text }) =>
      /^.$/u.test(text) ? text.codePointAt(0) : NaN,
    );
    const runsOn = Number(a) + 1 === b;
    const standsOut = isWord(first) && !isWord(second);
    if (row.isKeyed || !first.text || first.role > SYMBOL) return true;
    if (values.first.isNumber) return standsOut && first.role > UNKNOWN;
    return standsOut || (row.width === values.width && !runsOn);
  }

  return { isAcross, isList, unwrap, turn };
})();

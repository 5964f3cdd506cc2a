// The second stage: leaves out the lines above and below the table, each with a note.
"use strict";

/* exported TableDrop */
const TableDrop = (() => {
  const { isEmpty, isNumber, isFigure, isShare, isDigits, isBits, isWord } = TableCells;
  const { isCapitalised, isOrdinary, isVariable, isListed, isTotal, count } = TableCells;
  const { isAcross } = TableAcross;
  const [MOST_HEADINGS, MOST_REMARKS] = [10, 30];

  /** @param {TableDraft} draft */
  function whatIsNotData(draft) {
    const { rows } = draft;
    let headings = 0;
    while (headings < MOST_HEADINGS && isHeading(rows.slice(headings))) {
      headings += 1;
      if (isFirstRow(rows[headings], rows[headings - 1], draft.isOwn)) break;
    }
    const titles = rows.splice(0, headings);
    // The last may name the columns, unless it gives their units: `,(thousands)`.
    const last = titles.findLast((row) => headings === 1 || !isEmpty(row.first) || row.isNamed);
    if (last && !last.hasNumber && last.end < TableGap.EQUALS) draft.header = last;
    for (const title of titles) if (title !== draft.header) draft.takeAs("a title", title.cells);
    const start = summary(rows);
    if (start !== undefined) {
      draft.notes.push(`line ${rows[start].first.line} starts a summary, which is left out`);
      rows.length = start;
    }
    if (rows.length > 1 && isCount(rows[0], rows[1])) draft.count = rows.shift()?.last;
  }

  /**
   * Under a header that names its columns, `Apple 4` is a row even among letters.
   * @type {(row: TableRow | undefined, above: TableRow, isOwn: boolean) => boolean}
   */
  function isFirstRow(row, above, isOwn) {
    if (!row?.hasNumber || !above.isNamed || above.first.role !== TableRole.SYMBOL) return false;
    return isOwn || !row.cells.some(isListed("title"));
  }

  /**
   * The first row may instead be the symbols, a row, or a row with a slip in it.
   * @param {TableRow[]} rows
   */
  function isHeading(rows) {
    const [row, next] = rows;
    if (!next) return row?.isNamed ?? false;
    const lacksValue = row.width === 1 && row.end < TableGap.OPENING && next.isKeyed;
    const [isLabel, hasFigure] = [
      row.end >= TableGap.EQUALS && !lacksValue,
      row.cells.some(isFigure),
    ];
    if (isLabel && (!hasFigure || row.cells.some(isWord))) return true;
    if (!hasFigure && TableNotation.patterns.question.test(row.first.text) && row.width < 3)
      return true;
    if (isAcross(rows)) return false;
    if (hasFigure) return isTitle(row, rows.slice(1));
    return row.isNamed || row.first.role > TableRole.UNKNOWN || !isSlip(row, rows.slice(1));
  }

  /**
   * `apple ten` among words may be a mistyped row, and so may `p four` among letters.
   * @type {(row: TableRow, below: TableRow[]) => boolean}
   */
  function isSlip(row, below) {
    const [first, next] = [row.first, below[0]];
    if (row.width === 1 && !isWord(first)) return next.hasNumber === next.width > 1;
    const isShort = row.width === next.width || row.width === 1 || !isWord(first);
    const isAlike = isShort && isWord(first) !== areLetters(below);
    const isFormula = row.width > 1 && row.rest.every(isVariable);
    const isStyled = isFormula || isEmpty(first) || count(row.cells, isCapitalised) > 1;
    return isAlike && !isStyled && next.hasNumber && !next.first.isNumber && !next.apart;
  }

  /**
   * `Opgave 3` is a title among letters, and a symbol with its weight among words.
   * @type {(row: TableRow, below: TableRow[]) => boolean}
   */
  function isTitle(row, below) {
    const [{ first, cells }, next, amongLetters] = [row, below[0], areLetters(below)];
    const standsOut = amongLetters && isOrdinary(first);
    const saysSo =
      (isListed("title")(first) && isCapitalised(first)) ||
      (amongLetters && cells.some(isListed("title"))) ||
      (standsOut && isListed("numbered")(first) && !row.isKeyed);
    if (saysSo && count(cells, isFigure) <= 2) return true;
    // Under a row, a header for codewords alone starts a second table.
    const isHeader = (/** @type {TableRow} */ one) =>
      one.isNamed && (standsOut || one.cells.some((cell) => cell.role > TableRole.CODEWORD));
    const titles = below.findIndex((one, at) => at === 2 || !isWord(one.first));
    // `CS 201`, unlike `p 4`.
    if (below.slice(0, titles < 0 ? 3 : titles + 1).some(isHeader))
      return /[^]{2}|\P{ASCII}/u.test(first.text) && !first.isNumber;
    if (isAcross(below)) return isWord(first);
    if (row.width !== 2)
      return (
        count(cells, isWord) > count(cells, isFigure) && (standsOut || row.width !== next.width)
      );
    if (isShare(cells[1])) return false;
    if (next.apart && !below[1]?.apart) return standsOut;
    if (row.isKeyed && next.width === 2 && !first.text.includes(" ")) return false;
    return standsOut && (below.length > 1 || next.width > 2) && isCapitalised(first);
  }

  /**
   * Whether most of these rows start with a short symbol, so that a word stands out.
   * @param {TableRow[]} rows
   */
  function areLetters(rows) {
    const sample = rows.slice(0, 50).filter((row) => row.hasNumber);
    const words = sample.filter(
      (row) => isWord(row.first) && row.cells[1]?.gap !== TableGap.OPENING,
    );
    return 2 * words.length < sample.length;
  }

  /**
   * Where the remarks, and the figures that were worked out, start under the table.
   * @param {TableRow[]} rows
   */
  function summary(rows) {
    const [usual, underLetters] = [rows[1], areLetters(rows.slice(0, 2))];
    let start;
    for (let at = rows.length - 1; at >= Math.max(1, rows.length - MOST_REMARKS); at -= 1) {
      const row = rows[at];
      if (isRemark(row, usual)) start = row.apart || (underLetters && at > 1) ? at : start;
      else if (row.width > 1 && !isTotal(row.first.text)) break;
    }
    return start;
  }

  /** @type {(row: TableRow, usual: TableRow) => boolean} */
  function isRemark({ cells, isKeyed }, usual) {
    const [first, ...rest] = cells.slice(
      Math.max(
        0,
        cells.findIndex((cell) => !isEmpty(cell)),
      ),
    );
    const isWorded = isOrdinary(first) || count(cells, isWord) > count(usual.cells, isWord) + 2;
    const isFigures = rest.length > 0 && rest.every(isFigure);
    if (isWorded && cells.some(isListed("measure"))) return !isFigures || rest.length === 1;
    if (isTotal(first.text) && rest.some(isNumber)) return false;
    // `L = 1.5` is not written as the rows of an answer are.
    const isFormula = isKeyed && count(rest, isNumber) === 1 && !rest.some(isBits);
    if (isFormula && usual.width > 2 && !usual.isKeyed) return true;
    return isWorded && (!isFigures || first.text.split(" ").length > 3);
  }

  /**
   * A first row such as `4` or `n = 4`, which may count the symbols.
   * @type {(top: TableRow, next: TableRow) => boolean}
   */
  function isCount(top, next) {
    const isNamed = top.width === 2 && /^[nN]$/.test(top.first.text);
    const isAlone = top.width === 1 || (isNamed && top.isKeyed && !next.isKeyed);
    return isAlone && isDigits(10)(top.last) && top.end < TableGap.COMMA && next.width > 1;
  }

  return { whatIsNotData };
})();

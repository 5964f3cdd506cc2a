// Parts a line that holds several rows: `p 4 q 9`, `(p, 4), (q, 9)`, `p = q = 4`.
"use strict";

/* exported TablePairs */
const TablePairs = (() => {
  const { isEmpty, isNumber, isFigure, isShare, isWord, isKeyed, count, allEqual } = TableCells;
  const { WIDE, COMMA, SEMICOLON, CLOSING, EQUALS, COLON, OPENING } = TableGap;

  /**
   * A header or a row of symbols may have settled that each line is one row.
   * @type {(draft: TableDraft, isSettled: boolean) => void}
   */
  function split(draft, isSettled) {
    const period = draft.header && takePeriod(draft.header);
    /** @type {TableRow[]} */
    const parted = [];
    for (const row of draft.rows) {
      const { cells } = row;
      if (!isSettled && hasLabel(cells)) draft.takeAs("a label", cells.splice(0, 1));
      let starts = isSettled || period ? [] : cuts(cells);
      if (period) starts = [...cells.keys()].filter((at) => at > 0 && at % period === 0);
      if (starts.length === 0) add(row, parted);
      else {
        [0, ...starts].forEach((start, at) => {
          add(new TableRow(cells.slice(start, starts[at]), row), parted);
        });
      }
    }
    draft.rows = parted;
  }

  /**
   * Adds the row, or one for each name in `p = q = 4`.
   * @type {(row: TableRow, rows: TableRow[]) => void}
   */
  function add(row, rows) {
    const { cells, last } = row;
    const isEqual = row.width > 2 && cells.every((cell, at) => at === 0 || cell.gap === EQUALS);
    if (isEqual && last.isNumber && !cells.slice(0, -1).some(isFigure)) {
      for (const name of cells.slice(0, -1)) rows.push(new TableRow([name, last], row));
    } else if (!cells.every(isEmpty)) rows.push(row);
  }

  /**
   * Tables that stand side by side repeat their header.
   * @param {TableRow} header
   */
  function takePeriod({ cells }) {
    for (let period = 2; period <= Math.min(cells.length / 2, 9); period += 1) {
      if (cells.every((cell, at) => cell.text === cells[at % period].text)) {
        cells.length = period;
        return period;
      }
    }
    return undefined;
  }

  /**
   * The name of the whole in `freq = {p: 4, q: 9}` or `Counts: p 4, q 9`.
   * @param {TableCell[]} cells
   */
  function hasLabel(cells) {
    if (cells.length < 3 || cells[1].gap < COLON) return false;
    const [label, first, second] = cells;
    const isList = () =>
      isKeyed(second) || (!cells.slice(2).some(isKeyed) && cuts(cells.slice(1)).length > 0);
    const isTuple = !first.isNumber && second.isNumber;
    if (first.gap === OPENING) return isList() || (isTuple && label.role !== TableRole.SYMBOL);
    return !first.isNumber && isWord(label) && isList();
  }

  /**
   * Where further rows start, under the way of cutting that gives the most of them.
   * @param {TableCell[]} cells
   */
  function cuts(cells) {
    const size = cells.length;
    if (size < 4 || !cells.some(isNumber)) return [];
    const isName = (/** @type {number} */ at) => !cells[at].isNumber && !isEmpty(cells[at]);
    const hasKey = (/** @type {number} */ at) => at < size && isKeyed(cells[at]);
    const places = cells.map((_, at) => at).slice(1);
    const byNames = isName(0) && !isName(1) && size > count(cells, isNumber) + 1;
    const byTurns =
      cells.every((_, at) => cells[at | 1]?.isNumber) &&
      places.some(isName) &&
      allEqual(places.filter((at) => at % 2 === 0).map((at) => Math.max(cells[at].gap, WIDE)));
    /** @type {((at: number) => boolean)[]} */
    const ways = [
      (at) => byTurns && at % 2 === 0 && !isShare(cells[at]),
      (at) => byNames && isName(at),
      (at) => hasKey(at + 1) && !hasKey(at),
      (at) => cells[at].gap === COMMA,
      (at) => cells[at].gap === SEMICOLON,
      (at) => cells[at].gap === CLOSING,
    ];
    const rows = ways.map((isStart, way) => {
      const seconds = places.filter((at) => (at === 1 || isStart(at - 1)) && !isStart(at));
      const gaps = seconds.slice(0, 2).map((at) => Math.min(Math.max(cells[at].gap, WIDE), EQUALS));
      // Marks part rows that are written alike: `a 4 , 3 ; 2` is not `a 4` and `3 ; 2`.
      return way < 2 || allEqual(gaps) ? seconds.length : 0;
    });
    const most = Math.max(...rows);
    return most > 1 ? places.filter(ways[rows.lastIndexOf(most)]) : [];
  }

  return { split };
})();

// Which column holds the symbols, which the weights and which the codewords.
// A name in the header counts only if the column holds what the name says.
"use strict";

/**
 * @typedef {object} TablePlaces
 * @property {number} [symbol]
 * @property {number} [weight]
 * @property {number} [codeword]
 * @property {(number | undefined)[]} known these three, and the columns that are passed over
 */

/* exported TableColumns */
const TableColumns = (() => {
  const { isNumber, isShare, isDigits, isKeyed, isListed, isCode, allEqual, rise } = TableCells;
  const { OTHER, SYMBOL, CODEWORD } = TableRole;
  const SYMBOLS_OR_WEIGHTS =
    "are these numbers symbols or weights? " +
    "Put weights alone on one line, or add labels such as `symbol` and `weight`";

  /** How well a column suits a part. Any that is `named` for it does better than these. */
  const [NO, POSSIBLE, LIKELY] = [0, 1, 2];
  /** @type {(role: number, name?: TableCell) => number} */
  const named = (role, name) => 2 * role + Number(Boolean(name && isListed("preferred")(name)));

  /** @type {(rows: TableRow[], options: TableOptions, draft: TableDraft) => TablePlaces} */
  function find(rows, { wanted, radix = 2 }, draft) {
    const left = TableColumn.allOf(rows, draft);
    const [top, wantsCode] = [rows[0], wanted === "codewords"];
    let symbol = symbols(left, top.isKeyed && !wantsCode);
    const first = symbol?.place ?? 0;
    const code = codewords(left, first, wantsCode, radix);
    // Beside codewords alone, whole numbers may be their symbols or their weights.
    const isAlone = wantsCode && code && left.length === 0 && !top.isKeyed;
    if (isAlone && symbol?.cells.every(isNumber) && !isCode(symbol.cells, radix)) {
      if (symbol.isLettered) [left[0], symbol] = [symbol, undefined];
      else if (!symbol.name && !symbol.countsRows)
        throw new LineRefusal(top.first.line, SYMBOLS_OR_WEIGHTS);
    }
    const weight = weights(left, first, code);
    if (!weight && code && !wantsCode)
      throw new LineRefusal(top.first.line, "these look like codewords, and weights are needed");
    // The weights may be missing or mistyped, which the last stage will say.
    const weightPlace = weight || code ? weight?.place : Number(symbol?.place === 0);
    const hasCounts = weight && !weight.isMostly(isShare);
    // A column with no name is passed over only if it is plainly not the weights.
    const spare = left.filter((column) => {
      if (column.name || !column.isFull || rows.length === 1) return column.name;
      if (column.isText) return column.isConstant;
      if (column.place < first) return rise(column.cells);
      const besideCounts = hasCounts && column.isMostly(isShare);
      return code?.isFull || besideCounts || column.cells[0].text.endsWith("%");
    });
    const unused = [...spare, wantsCode ? undefined : code].flatMap(
      (column) => column?.title ?? [],
    );
    if (unused.length > 0) draft.notes.push(`columns not used: ${unused.join(", ")}`);
    const places = { symbol: symbol?.place, weight: weightPlace, codeword: code?.place };
    return { ...places, known: [...Object.values(places), ...spare.map(({ place }) => place)] };
  }

  /**
   * Takes the column that ranks highest, or the leftmost of several that have no name. A rank is
   * a fit, and then what breaks a tie.
   * @type {(left: TableColumn[], rank: (column: TableColumn) => (number | boolean)[]) => TableColumn | undefined}
   */
  function take(left, rank) {
    /** @type {(a: number[], b: number[]) => number} */
    const compare = (a, b) => b.map((part, at) => part - (a[at] ?? 0)).find(Boolean) ?? 0;
    const ranked = left.map((column) => ({ column, rank: rank(column).map(Number) }));
    const [best, next] = ranked.sort((a, b) => compare(a.rank, b.rank));
    if (!best || best.rank[0] === NO) return undefined;
    const [a, b] = [best.column.name, next?.column.name];
    if (a && b && best.rank[0] >= named(CODEWORD) && compare(best.rank, next.rank) === 0)
      throw new LineRefusal(b.line, `should ${a} or ${b} be used? Rename or delete the other`);
    return left.splice(left.indexOf(best.column), 1)[0];
  }

  /** @type {(left: TableColumn[], hasKeys: boolean) => TableColumn | undefined} */
  function symbols(left, hasKeys) {
    const [isAlone, startsWithText] = [left.length === 1, left[0].isText];
    const fit = (/** @type {TableColumn} */ column) => {
      const { role, place, isText } = column;
      if (isAlone && !isText) return NO;
      if (role === SYMBOL && (isText || !startsWithText)) return named(role);
      if (isText) return place > 1 || column.isConstant ? POSSIBLE : LIKELY;
      return role > SYMBOL || place > 0 || (column.isMostly(isShare) && !hasKeys) ? NO : LIKELY;
    };
    return take(left, (column) => [fit(column), column.isText, !column.isConstant]);
  }

  /**
   * An answer will do as a table of weights, so codewords are known even when not wanted.
   * @type {(left: TableColumn[], first: number, wanted: boolean, radix: number) => TableColumn | undefined}
   */
  function codewords(left, first, wanted, radix) {
    const numeric = left.filter((column) => column.isNumeric && column.place >= first);
    return take(left, (column) => {
      const { cells, role, place, isNumeric } = column;
      const [mayBeCode, areDigits] = [isCode(cells, radix), cells.every(isDigits(radix))];
      const isLater = numeric[0]?.place < place;
      const isLast = numeric.at(-1) === column && !column.isMostly(isShare);
      const isThird = isLater && !column.name;
      const isAnswer = mayBeCode && areDigits && (column.isFull || cells.length > 1);
      // `p 1 000` may be a thousand.
      const inThrees = cells.every((cell) => cell.text.length === 3 && !isKeyed(cell));
      const isNamed = role === CODEWORD;
      if (isNamed && mayBeCode && wanted) return [named(role, column.name)];
      const fit = () => {
        if (isNamed && (areDigits || (wanted && isNumeric))) return LIKELY;
        if (role === OTHER || (role > CODEWORD && isNumeric)) return NO;
        if (mayBeCode && (wanted || isNamed)) return LIKELY;
        if (wanted && isLast && (areDigits || isThird)) return POSSIBLE;
        return (isLater ? isAnswer && !(isThird && inThrees) : column.isBits) ? LIKELY : NO;
      };
      // Huffman's code, unlike one that is set beside it, seldom has only one length.
      const varies = !allEqual(column.texts.map((text) => text.length));
      return [fit(), isNamed, areDigits, varies, place];
    });
  }

  /** @type {(left: TableColumn[], first: number, code?: TableColumn) => TableColumn | undefined} */
  function weights(left, first, code) {
    const lengths = code?.texts.map((word) => word.length).join();
    const fit = (/** @type {TableColumn} */ column) => {
      if (!column.isNumeric) return NO;
      if (column.role > CODEWORD) return named(column.role, column.name);
      if (column.isLettered) return LIKELY;
      if (!code) return POSSIBLE;
      const isLengths = column.place > code.place && column.texts.join() === lengths;
      const isIndex = column.place < first && column.countsRows;
      return (isLengths && !column.isConstant) || isIndex ? NO : POSSIBLE;
    };
    return take(left, (column) => [fit(column), column.place >= first]);
  }

  return { SYMBOLS_OR_WEIGHTS, find };
})();

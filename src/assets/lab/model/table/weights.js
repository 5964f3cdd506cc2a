// The weights as whole numbers of one unit, so that ties are exact.
"use strict";

/* exported TableWeights */
const TableWeights = (() => {
  const { isEmpty, allEqual } = TableCells;
  const { gcd, UNCLEAR_MARK } = TableNumber;
  /** `huff` keeps a weight in 64 bits. The Lab has no need to, but must stay quick. */
  const MOST_SCALE_DIGITS = 60;

  /**
   * What the other weights prove about `1,250` and `1.250`.
   * @type {(draft: TableDraft) => MarkStyle}
   */
  function style(draft) {
    const weights = draft.weights.map((cell) => cell.bare);
    if (!weights.some((text) => /[.,]\d{3}(?!\d)|\P{ASCII}/u.test(text))) return [];
    const [comma, point] = [",", "."].map((mark) => {
      const uses = weights
        .filter((text) => text.includes(mark) && typeof TableNumber.read(text, []) !== "string")
        .map((text) => !/[,.]/.test(text.slice(text.indexOf(mark) + 1)));
      return allEqual(uses) ? uses[0] : undefined;
    });
    // Semicolons come with decimal commas. Beside `800`, `1.200` may be a count too.
    const isPadded = weights.some((text) => text.includes(".") && text.endsWith("0"));
    const hasCounts = weights.some(
      (text) => TableNumber.isDigits(text, 10) && text !== "0" && (isPadded || text.length > 1),
    );
    const isDoubtful = comma ?? ((hasCounts && !draft.isOwn) || draft.delimiter === ";");
    return [comma, point ?? (isDoubtful ? undefined : true)];
  }

  /** @type {(draft: TableDraft, style: MarkStyle) => { unit: TableUnit, weights: bigint[] }} */
  function read(draft, style) {
    const cells = draft.weights;
    const exacts = cells.map((cell, at) => weightOf(draft.symbols[at], cell, style));
    const uses = (/** @type {Notation} */ one) => exacts.some(({ notation }) => notation === one);
    const plain = exacts.findIndex((one) => one.notation === "decimal" && one.above >= one.below);
    if (plain >= 0 && uses("percent")) {
      const why = `is ${cells[plain]} a percentage, as other weights are? Add its %`;
      throw new LineRefusal(cells[plain].line, why);
    }
    const scale = commonDenominator(exacts, cells);
    /** @type {TableUnit} */
    const unit = {
      scale,
      notation: uses("fraction") ? "fraction" : uses("percent") ? "percent" : "decimal",
    };
    const weights = exacts.map(({ above, below }) => above * (scale / below));
    const sum = weights.reduce((a, b) => a + b, 0n);
    const areShares = unit.notation === "percent" || exacts.every((one) => one.above < one.below);
    if (areShares && sum !== 0n && sum !== scale) {
      const miss = `add up to ${show(sum, unit)}, not ${show(scale, unit)}`;
      draft.notes.push(`the weights ${miss}; each counts as its share`);
    }
    return { unit, weights };
  }

  /** @type {(exacts: Exact[], cells: TableCell[]) => bigint} */
  function commonDenominator(exacts, cells) {
    const most = 10n ** BigInt(MOST_SCALE_DIGITS);
    let scale = 1n;
    exacts.forEach(({ below }, at) => {
      if (scale % below !== 0n) scale *= below / gcd(scale, below);
      if (scale < most) return;
      const why = `the fractions' common denominator has over ${MOST_SCALE_DIGITS} digits`;
      throw new LineRefusal(cells[at].line, `${why}; round the weights`);
    });
    return scale;
  }

  /** @type {(symbol: TableCell, cell: TableCell, style: MarkStyle) => Exact} */
  function weightOf(symbol, cell, style) {
    const exact = TableNumber.read(cell.text, style);
    if (typeof exact !== "string") return exact;
    let why = `the weight ${cell} ${exact}`;
    if (isEmpty(cell) && symbol.isNumber) {
      why = `${symbol} lacks a symbol or a weight; write a blank as ␣`;
    } else if (isEmpty(cell)) {
      why = isEmpty(symbol) ? "there is no weight" : `${symbol} has no weight`;
    } else if (exact === UNCLEAR_MARK) {
      const [whole, part] = [cell.bare.replace(/[,.]/g, ""), cell.bare.replaceAll(",", ".")];
      why = `the weight ${cell} may be ${whole} (thousands) or ${part} (decimal). ${UNCLEAR_MARK}`;
    }
    throw new LineRefusal(cell.line, why);
  }

  /**
   * A whole-number weight in the notation that it was given in, never rounded.
   * @type {(weight: bigint, unit: TableUnit) => string}
   */
  function show(weight, { scale, notation }) {
    if (notation === "percent") return `${show(100n * weight, { scale, notation: "decimal" })}%`;
    const common = gcd(weight, scale);
    if (common === scale) return String(weight / scale);
    if (notation === "fraction") return `${weight / common}/${scale / common}`;
    // Long division, which ends: only fractions bring factors other than 2 and 5.
    let text = `${weight / scale}.`;
    for (let rest = weight % scale; rest > 0n; rest = (10n * rest) % scale)
      text += (10n * rest) / scale;
    return text;
  }

  return { style, read, show };
})();

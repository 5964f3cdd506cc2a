// Weights as people write them, read exactly.
"use strict";

/**
 * @typedef {"decimal" | "percent" | "fraction"} Notation
 * @typedef {{ above: bigint, below: bigint, notation: Notation }} Exact in its lowest terms
 * @typedef {(boolean | undefined)[]} MarkStyle whether the comma in `1,250`, and the point in
 *   `1.250`, is decimal, where known
 */

/* exported TableNumber */
const TableNumber = (() => {
  const { patterns } = TableNotation;
  const UNCLEAR_MARK = "Write it another way";
  const NOT_A_NUMBER = "is not a number";
  const TOO_LONG = "has too many digits";
  const TOO_LARGE = 1n << 128n;
  /** Nearly every weight, read by a short cut. With three places, the point may group thousands. */
  const USUAL = /^(\d{1,18})(?:\.(\d{1,2}|\d{4,18}))?$/;
  const POWERS = Array.from({ length: 39 }, (_, places) => 10n ** BigInt(places));
  /** For each radix, its digits. */
  const DIGITS = Array.from(
    { length: 11 },
    (_, radix) => new RegExp(`^[ 0-${Math.max(radix - 1, 0)}]+$`),
  );

  /** @type {(a: bigint, b: bigint) => bigint} */
  const gcd = (a, b) => (b === 0n ? a : gcd(b, a % b));

  /** @type {(text: string, radix: number) => boolean} */
  const isDigits = (text, radix) => DIGITS[radix].test(text);

  /**
   * Whether this is meant as a number, even if it will not do as a weight.
   * @param {string} text
   */
  const isNumber = (text, inside = bare(text)) =>
    USUAL.test(text) ||
    isDigits(inside, 10) ||
    (patterns.numeral.test(inside) && read(text, []) !== NOT_A_NUMBER);

  /**
   * A cell without quotes, `0b`, or the `'` or `="…"` that keeps it text in a sheet.
   * @param {string} text
   */
  function bare(text) {
    if (/^(?!0b)\w\S*$/.test(text)) return text;
    return Symbols.unquote(text.replace(/^=(?=")/, ""))
      .trim()
      .replace(/^(?:'|0b)/, "");
  }

  /**
   * The number and how it is written, or what is wrong with it.
   * @type {(text: string, style: MarkStyle) => Exact | string}
   */
  function read(cell, style) {
    const usual = USUAL.exec(cell);
    if (usual && !usual[2]) return { above: BigInt(cell), below: 1n, notation: "decimal" };
    if (usual) return reduced(BigInt(usual[1] + usual[2]), POWERS[usual[2].length], "decimal");
    if (!patterns.numeral.test(bare(cell)) || cell.includes("0b")) return NOT_A_NUMBER;
    // This turns `½`, wide digits and thin blanks into ASCII.
    const text = bare(cell).normalize("NFKC");
    const unsigned = text.replace(/^[-−–+]/, "");
    const fraction = /^([^/⁄]*)[/⁄]([^]*)$/.exec(unsigned)?.slice(1);
    const notation = text.endsWith("%") ? "percent" : fraction ? "fraction" : "decimal";
    const parts = notation === "percent" ? [unsigned.slice(0, -1), "100"] : fraction;
    const top = decimal((parts?.[0] ?? unsigned).trim(), style);
    const bottom = parts ? decimal(parts[1].trim(), style) : [1n, 1n];
    if (typeof top === "string") return top;
    if (typeof bottom === "string") return bottom;
    if (bottom[0] === 0n) return "divides by zero";
    if (/^[-−–]/.test(text)) return "is negative";
    return reduced(top[0] * bottom[1], top[1] * bottom[0], notation);
  }

  /** @type {(top: bigint, bottom: bigint, notation: Notation) => Exact | string} */
  function reduced(top, bottom, notation) {
    const common = gcd(top, bottom);
    const [above, below] = [top / common, bottom / common];
    return above < TOO_LARGE && below < TOO_LARGE ? { above, below, notation } : TOO_LONG;
  }

  /**
   * A whole number, and the power of ten that divides it.
   * @type {(text: string, style: MarkStyle) => bigint[] | string}
   */
  function decimal(written, style) {
    const [, text = "", exponent = "0"] = /^([^eE]*)(?:[eE]([-+]?\d{1,9}))?$/.exec(written) ?? [];
    const [mayBeDecimal, mayBeWhole] = [patterns.decimal.test(text), patterns.whole.test(text)];
    if (!mayBeDecimal && !mayBeWhole) return NOT_A_NUMBER;
    const isDecimal = mayBeDecimal && mayBeWhole ? style[Number(text.includes("."))] : mayBeDecimal;
    if (isDecimal === undefined) return UNCLEAR_MARK;
    const mark = isDecimal ? Math.max(text.lastIndexOf(","), text.lastIndexOf(".")) : text.length;
    const places = /^\d*[1-9]/.exec(text.slice(mark + 1))?.[0] ?? "";
    const digits = (text.slice(0, mark).replace(/\D/g, "") + places).replace(/^0+/, "");
    const shift = Number(exponent) - places.length;
    if (Math.abs(shift) > 38 || digits.length > 39) return TOO_LONG;
    const power = POWERS[Math.abs(shift)];
    return shift < 0 ? [BigInt(digits), power] : [BigInt(digits) * power, 1n];
  }

  return { UNCLEAR_MARK, gcd, isNumber, bare, isDigits, read };
})();

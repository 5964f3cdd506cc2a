// Tells a total from a last symbol, by what it weighs and then by its name.
"use strict";

/* exported TableTotal */
const TableTotal = (() => {
  const { patterns } = TableNotation;
  const { isEmpty, isDigits, isWord, isCapitalised, isOrdinary, isListed } = TableCells;

  /** @type {(a: number, b: number, within?: number) => boolean} */
  const isNear = (a, b, within = 1e-12) => b > 0 && Math.abs(a - b) <= within * b;

  /**
   * Takes away a last row that is a total, and gives its name and claim if it is wrong.
   * @type {(draft: TableDraft, style: MarkStyle, radix: number) => TableCell[] | undefined}
   */
  function take(draft, style, radix) {
    const size = draft.symbols.length - 1;
    if (size < 2) return undefined;
    const [name, others] = [draft.symbols[size], draft.symbols.slice(0, size)];
    const [own, words] = [draft.codewords[size], draft.codewords.slice(0, size)];
    const isGreek = name.text === "Σ" && others.some(({ text }) => patterns.greek.test(text));
    const isNamed = TableCells.isTotal(name.text) && !isGreek;
    // A total under a code has no room for a codeword of its own.
    /** @type {(a: TableCell, b: TableCell) => boolean} */
    const begins = (a, b) => !isEmpty(a) && b.bare.startsWith(a.bare);
    const clashes = isNamed && words.some((word) => begins(word, own) || begins(own, word));
    const isCoded = isDigits(draft.isOwn ? 10 : radix)(own);
    if ((isCoded && !clashes) || (!name.text && !others[0].text)) return undefined;
    const parts = draft.weights.map(({ text }) => {
      if (/^\d+(?:\.(?!\d{3}$)\d+)?$/.test(text)) return Number(text);
      const exact = TableNumber.read(text, style);
      return typeof exact === "string" ? NaN : Number(exact.above) / Number(exact.below);
    });
    const [claim] = parts.splice(size);
    const sum = parts.reduce((a, b) => a + b);
    const bits = parts.reduce((total, part, at) => total + part * words[at].bare.length, 0);
    // Rounded shares miss the 1 or the 100 that is written under them.
    const areShares = parts.some((part) => part % 1 > 0);
    const isWhole = areShares && (isNear(sum, 1, 0.02) || isNear(sum, claim, 0.02));
    const isRounded = isWhole && (claim === 1 || claim === 100);
    const isRight = isNear(claim, sum) || isRounded || isNear(claim, bits);
    if (isNamed || (isRight && (!name.text || standsOut(name, others)))) {
      draft.notes.push(`line ${name.line} is taken as the total`);
      const [, cell] = [draft.symbols, draft.weights, draft.codewords].map(
        (all) => all.splice(size)[0],
      );
      return isRight || isEmpty(cell) ? undefined : [name, cell];
    }
    const why =
      (isNear(claim, sum) && "weighs as much as all the others") ||
      (standsOut(name, others) && "does not weigh as much as all the others") ||
      (claim > 0 && areShares && isNear(sum, 1) && "follows weights that add up to 1");
    if (why) draft.notes.push(`line ${name.line}: ${name} ${why}, and is taken as a symbol`);
    return undefined;
  }

  /**
   * A word among letters, or a capitalised word among others.
   * @type {(name: TableCell, others: TableCell[]) => boolean}
   */
  function standsOut(name, others) {
    const isShouted = patterns.capitals.test(name.text) && !isListed("special")(name);
    const isLong =
      (isShouted && others.every(({ text }) => /^.?$/u.test(text))) ||
      (/.{3}|\P{ASCII}/u.test(name.text) && isOrdinary(name));
    const isAlike = isCapitalised(name) ? isCapitalised : isWord;
    return isLong && 2 * TableCells.count(others, isAlike) < others.length;
  }

  return { take };
})();

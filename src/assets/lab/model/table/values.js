// The last stage: reads the symbols, the weights and the codewords exactly.
"use strict";

/* exported TableValues */
const TableValues = (() => {
  /** @type {(draft: TableDraft, options: TableOptions) => Reading} */
  function read(draft, { wanted, radix = 2 }) {
    const style = TableWeights.style(draft);
    const wrongTotal = TableTotal.take(draft, style, radix);
    checkSize(draft);
    const { symbols: cells, lacksSymbols, lacksWeights, notes } = draft;
    if (lacksSymbols) notes.push(`no symbols are given, so they are numbered 1 to ${cells.length}`);
    const symbols = lacksSymbols ? cells.map((_, at) => String(at + 1)) : symbolsOf(cells);
    const { unit, weights } = lacksWeights
      ? { unit: Sources.COUNTS, weights: cells.map(() => 1n) }
      : TableWeights.read(draft, style);
    if (wrongTotal && !lacksWeights) {
      const [name, claim] = wrongTotal;
      const sum = TableWeights.show(
        weights.reduce((a, b) => a + b),
        unit,
      );
      const fault = `the total is ${claim}, but the weights add up to ${sum}`;
      throw new LineRefusal(
        claim.line,
        `${fault}. If ${name} is a symbol, put it in single quotes`,
      );
    }
    const rows = cells.map(({ line }, at) => ({
      symbol: symbols[at],
      weight: weights[at],
      codeword: wanted === "codewords" ? codewordOf(draft.codewords[at], radix) : null,
      line,
    }));
    return { rows, unit, weighed: !lacksWeights, named: !lacksSymbols, notes };
  }

  /**
   * Holds a first line such as `4` to the number of symbols, and doubts a list of one.
   * @param {TableDraft} draft
   */
  function checkSize(draft) {
    const [{ count }, size, [first, next]] = [draft, draft.symbols.length, draft.weights];
    if (count && count.text !== String(size)) {
      const orElse = `and is not the number of symbols, ${size}`;
      throw new LineRefusal(count.line, `${count} lacks a symbol or a weight, ${orElse}`);
    }
    if (count) draft.notes.push(`line ${count.line} is taken as the number of symbols`);
    const isList = draft.lacksSymbols || (size === 1 && draft.symbols[0].role > TableRole.CODEWORD);
    if (isList && size === 1 && first.text.includes(",")) {
      const advice = "put a blank after each comma";
      throw new LineRefusal(first.line, `${first} may be one weight or several; ${advice}`);
    }
    // In a column of weights alone, nothing tells such a line from a weight.
    if (isList && size > 3 && first.line < next.line && first.text === String(size - 1))
      draft.takeAs("a weight, not as the number of symbols", [first]);
  }

  /** @param {TableCell[]} cells */
  function symbolsOf(cells) {
    const lines = new Map();
    return cells.map(({ text, line }) => {
      const symbol = Symbols.read(text);
      if (!symbol) throw new LineRefusal(line, "no symbol; write a blank as ␣");
      if (lines.has(symbol)) {
        const and = lines.get(symbol) === line ? "" : ` and line ${line}`;
        const twice = `is listed twice, on line ${lines.get(symbol)}${and}`;
        throw new Refusal(`${new TableCell(Symbols.spell(symbol), line)} ${twice}`);
      }
      lines.set(symbol, line);
      return symbol;
    });
  }

  /** @type {(cell: TableCell, radix: number) => string | null} */
  function codewordOf(cell, radix) {
    const digits = cell.bare.replaceAll(" ", "");
    if (TableNumber.isDigits(digits, radix)) return digits;
    if (["", "-", "–", "—", "none"].includes(digits)) return null;
    const wrong = [...digits].find((digit) => !TableNumber.isDigits(digit, radix)) ?? "";
    const advice = /\d/.test(wrong)
      ? ". Give codewords and not their lengths, or set the radix"
      : "";
    const fault = `${new TableCell(wrong, cell.line)} is not a digit from 0 to ${radix - 1}`;
    throw new LineRefusal(cell.line, `in the codeword ${cell}, ${fault}${advice}`);
  }

  return { read };
})();

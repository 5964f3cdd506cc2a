// Tables as students type, paste and save them, read in four stages: cut the text into cells; drop
// what is not data, saying so; find the shape; read the values exactly.
//
// Each file here has a twin in tools/huff/src/table. Both readers answer to the cases in
// tools/huff/tests/tables.json.
"use strict";

/**
 * @typedef {object} TableOptions
 * @property {"weights" | "codewords"} wanted the column that the caller cannot do without
 * @property {number} [radix] how many different digits a codeword may use, from 2 to 10
 *
 * @typedef {{ scale: bigint, notation: Notation }} TableUnit `scale` stands for a weight of 1
 *
 * @typedef {object} Reading
 * @property {{ symbol: string, weight: bigint, codeword: string | null, line: number }[]} rows
 * @property {TableUnit} unit
 * @property {boolean} weighed if not, this is a code alone, and each symbol has a weight of 1
 * @property {boolean} named if not, the symbols are numbered from 1
 * @property {string[]} notes what was left out or assumed
 */

/* exported TableDraft */
/** A table on its way through the stages. */
class TableDraft {
  /** Whether `huff` or the Lab wrote the text. */
  isOwn = false;
  /** @type {string | undefined} the mark between the columns, if the text is a grid */
  delimiter;
  /** @type {TableRow | undefined} */
  header;
  /** @type {TableCell | undefined} a first line that claims to be the number of symbols */
  count;
  /** @type {TableRow[]} */
  rows = [];
  /** @type {TableCell[]} the rows again, as three columns of one length; a missing cell is empty */
  symbols = [];
  /** @type {TableCell[]} */
  weights = [];
  /** @type {TableCell[]} */
  codewords = [];
  lacksSymbols = false;
  lacksWeights = false;
  /** @type {string[]} */
  notes = [];

  /**
   * There may be thousands of labels, so only the first few are named.
   * @type {(what: string, cells: TableCell[]) => void}
   */
  takeAs(what, cells) {
    if (this.notes.length >= 20) return;
    this.notes.push(`line ${cells[0].line}: ${TableCell.joined(cells)} is taken as ${what}`);
  }
}

/* exported Tables */
const Tables = (() => {
  /** @type {(text: string, options: TableOptions) => Reading} */
  function read(text, options) {
    // A clipboard's text has two bytes a character. Decoded afresh it has one, and is read faster.
    if (!/[\x80-\uffff]/.test(text))
      text = new TextDecoder().decode(new TextEncoder().encode(text));
    const draft = TableCut.intoCells(text);
    TableDrop.whatIsNotData(draft);
    TableShape.find(draft, options);
    return TableValues.read(draft, options);
  }

  /** Reads a table of each manner, so that the first real one is read at full speed. */
  function warmUp() {
    for (const mark of [" ", ": ", ","]) {
      const rows = Array.from({ length: 150 }, (_, at) => `s${at}${mark}0.${at + 1}`);
      read(rows.join("\n"), { wanted: "weights" });
    }
  }

  /**
   * The rows as CSV that `read` takes back, whatever their symbols.
   * @param {{ symbol: string, weight?: string, codeword?: string | null }[]} rows
   */
  function write(rows) {
    const lines = rows.map(({ symbol, weight, codeword }, place) => {
      let field = Symbols.field(symbol);
      // In a short row, a last word could pass for a total or a summary.
      const isExposed =
        place === rows.length - 1 && !(weight && codeword) && Symbols.unquote(field) === field;
      if (isExposed && TableCells.isWord(new TableCell(field, 0))) field = `'${field}'`;
      const cells = [field, weight ?? "", codeword ?? ""];
      return cells
        .map((cell) => (/[",;\t]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell))
        .join();
    });
    return `${["symbol,weight,code", ...lines].join("\n")}\n`;
  }

  return { read, warmUp, write, show: TableWeights.show };
})();

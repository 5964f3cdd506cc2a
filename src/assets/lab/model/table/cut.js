// The first stage: from text to a row of cells for each line, as a grid or as typed.
"use strict";

/* exported TableCut */
const TableCut = (() => {
  const { patterns, rewrite } = TableNotation;

  /** @param {string} text */
  function intoCells(text) {
    const draft = new TableDraft();
    text = rewrite(text, "any", draft);
    const own = patterns["is-own"].exec(text);
    if (own) {
      [draft.isOwn, draft.delimiter] = [true, own[1]];
      text = rewrite(text, "own", draft);
    } else {
      text = rewrite(text, "markup", draft);
      draft.delimiter = TableGrid.delimiter(sample(text));
      if (!draft.delimiter) text = rewrite(text, "typed", draft);
    }
    const mark = draft.delimiter;
    let apart = false;
    eachLine(text, (line, number) => {
      if (patterns["is-drawing"].test(line)) {
        apart ||= patterns["is-empty"].test(line);
        return true;
      }
      const isCut = mark && (line.includes(mark) || patterns["one-cell"].test(line));
      const row = isCut ? TableGrid.row(line, number, mark) : TableTyped.row(line, number);
      if (!row.first || TableCells.isKeyed(row.first)) {
        const whole = new TableCell(line.trim(), number);
        throw new LineRefusal(number, `no symbol starts ${whole}; write a blank as ␣`);
      }
      row.apart = apart;
      apart = false;
      draft.rows.push(row);
      return true;
    });
    if (mark) draft.rows = TableGrid.tidy(draft.rows, mark);
    return draft;
  }

  /** @param {string} text */
  function sample(text) {
    /** @type {string[]} */
    const lines = [];
    eachLine(text, (line) => patterns["is-drawing"].test(line) || lines.push(line) < 100);
    return lines;
  }

  /**
   * The text of each row, and its line. The rewrites leave marks where the two differ.
   * @type {(text: string, goesOn: (line: string, number: number) => boolean) => void}
   */
  function eachLine(text, goesOn) {
    let number = 1;
    for (const line of text.split("\n")) {
      const parts = line.includes("\v") ? line.split("\v").filter((part) => part.trim()) : [line];
      for (const part of parts) if (!goesOn(part, number)) return;
      number += line.includes("\f") ? line.split("\f").length : 1;
    }
  }

  return { intoCells };
})();

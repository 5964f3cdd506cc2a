// The first stage: from text to a row of cells for each line, as a grid or as typed.
"use strict";

/* exported TableCut */
const TableCut = (() => {
  const { patterns, rewrite } = TableNotation;
  /** As many characters as a link to the Lab holds. */
  const MOST_IN_PAIRS = 10_000;

  /** @param {string} text */
  function intoCells(text) {
    const draft = new TableDraft();
    text = rewrite(text, "any", draft);
    const own = patterns["is-own"].exec(text);
    const pairs = own ? undefined : marksInPairs(text);
    if (own) {
      [draft.isOwn, draft.delimiter] = [true, own[1]];
      text = rewrite(text, "own", draft);
    } else if (pairs) {
      text = pairs;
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

  /**
   * On a line that is only pairs, all written alike, a mark or digit before a weight is its symbol:
   * `( 4 a 9 | 2`. Gives a row for each pair, with those escaped.
   * @param {string} text
   */
  function marksInPairs(text) {
    const line = text.trimEnd();
    if (line.includes("\n") || Symbols.isLongerThan(line, MOST_IN_PAIRS)) return undefined;
    const pairs = [...line.matchAll(new RegExp(patterns.pair, "guy"))];
    const covered = pairs.reduce((sum, pair) => sum + pair[0].length, 0);
    const areAlike =
      pairs.every((pair) => pair[3] === pairs[0][3]) &&
      pairs.slice(0, -1).every((pair) => pair[5] === pairs[0][5]);
    const marks = pairs.flatMap((pair) => pair[2] ?? []);
    // `a 4 , 3 ; 2` may be a list.
    const isList =
      pairs.slice(1).every((pair) => /^[,;]/.test(pair[0])) || patterns.list.test(line);
    const areSymbols = marks.length > 0 && new Set(marks).size === marks.length && !isList;
    if (pairs.length < 2 || covered < line.length || !areAlike || !areSymbols) return undefined;
    const escaped = (/** @type {string} */ mark) => `\\x${mark.charCodeAt(0).toString(16)}`;
    return pairs.map(([, name, mark, , weight]) => `${name ?? escaped(mark)} ${weight}`).join("\v");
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

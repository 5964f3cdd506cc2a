// Cuts a line that was typed by hand or printed by a program: `p: 4, q: 9`.
"use strict";

/* exported TableTyped */
const TableTyped = (() => {
  const { patterns } = TableNotation;
  const { BLANK, WIDE, COMMA, SEMICOLON, CLOSING, EQUALS, COLON, OPENING } = TableGap;
  const { isNumber, isWord, isKeyed } = TableCells;
  /** The usual name or number, which the patterns would end in the same place, only more slowly. */
  const SIMPLE = /^\w+(?:\.\d+)?(?=$|[:; ]|, )/;

  /** @type {(line: string, number: number) => TableRow} */
  function row(line, number) {
    const found = patterns.plain.test(line)
      ? new TableRow(line.split(" ").map((text) => new TableCell(text, number)))
      : cut(line.trimEnd(), number);
    found.isTyped = true;
    joinLabel(found.cells);
    return found;
  }

  /** @type {(line: string, number: number) => TableRow} */
  function cut(line, number) {
    const found = new TableRow([]);
    if (/[-–—]/.test(line) && patterns.hyphenated.test(line)) line = line.replace(/[-–—]/g, ":");
    const commasPart = line.includes(",") && patterns["commas-part"].test(line);
    let depth = 0;
    for (let at = 0; at < line.length;) {
      const rest = line.slice(at);
      const simple = SIMPLE.exec(rest)?.[0];
      const mark = simple ? null : patterns.mark.exec(rest);
      if (mark?.index === 0) {
        depth += Number("([{".includes(mark[0])) - Number(")]}".includes(mark[0]));
        found.end = Math.max(found.end, gapOf(mark[0], found.end));
        at += mark[0].length;
      } else {
        const text = simple ?? rest.slice(0, cellLength(rest, commasPart || line[at - 1] === ","));
        const isStopped = text.endsWith(".") && TableNumber.isNumber(text.slice(0, -1));
        found.cells.push(new TableCell(isStopped ? text.slice(0, -1) : text, number, found.end));
        found.end = BLANK;
        at += text.length;
      }
    }
    if (depth > 0) found.end = Math.max(found.end, COMMA);
    return found;
  }

  /** @type {(mark: string, soFar: number) => number} */
  function gapOf(mark, soFar) {
    if (mark === " " || mark === "\u00a0") return BLANK;
    if ("([{".includes(mark)) return soFar >= EQUALS ? OPENING : BLANK;
    if (",，、".includes(mark)) return COMMA;
    if (";；|&".includes(mark)) return SEMICOLON;
    if (")]}".includes(mark)) return CLOSING;
    if (mark === "=") return EQUALS;
    return mark.trim() === "" ? WIDE : COLON;
  }

  /** @type {(text: string, commasPart: boolean) => number} */
  function cellLength(text, commasPart) {
    // The bound keeps a long line of stray quotes or commas from taking quadratic time.
    const start = text.slice(0, 200);
    const quoted = patterns.quoted.exec(start);
    if (quoted) return quoted[1].length;
    const number = patterns["marked-number"].exec(start)?.[0];
    const isOne = number && !(commasPart && number.includes(",")) && TableNumber.isNumber(number);
    const marked = isOne ? number : (patterns["marked-name"].exec(start)?.[0] ?? "");
    const end = text.slice(marked.length).search(patterns.mark);
    return end < 0 ? text.length : marked.length + end;
  }

  /**
   * Makes one cell of the words before a colon or a number, as in `new york 4`.
   * @param {TableCell[]} cells
   */
  function joinLabel(cells) {
    let [names, size] = [0, 0];
    const isName = (/** @type {TableCell} */ cell) => cell && !cell.isNumber && !isKeyed(cell);
    while (names < 20 && isName(cells[names])) names += 1;
    if (names < 2) return;
    const hasKey = names < cells.length && isKeyed(cells[names]);
    while (size < names && (hasKey || isWord(cells[size]) || cells[size].text.includes("(")))
      size += 1;
    const [words, rest] = [cells.slice(0, size), cells.slice(size)];
    if (size < 2 || rest.length === 0 || !isWord(words[0])) return;
    const isSymbols = words[size - 1].role === TableRole.SYMBOL && !rest.some(isWord);
    if (hasKey || isSymbols || rest.every(isNumber)) cells.splice(0, size, TableCell.joined(words));
  }

  return { row };
})();

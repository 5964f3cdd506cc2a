// How a table was read, cell by cell. An edit here is written back to the box.
// A table that was refused is shown as it was cut, for the reader to put right.
"use strict";

/**
 * @typedef {object} Grid see tools/facade/src/grid.rs
 * @property {string[]} columns
 * @property {string[]} [names] the header, of a table that was refused
 * @property {string[][]} rows the first `most`, of a table that was read
 * @property {number} count
 * @property {number} most
 */

/* exported gridView */
/** @returns {(grid: Grid | null) => void} */
function gridView() {
  const MOST_COLUMNS = 12;
  /** @type {Record<string, string>} */
  const HEADINGS = {
    symbol: "Symbol",
    weight: "Weight",
    codeword: "Codeword",
    length: "Length",
    unused: "Not used",
  };
  const { html } = Dom;
  const { part, put, onPress } = Parts;
  const body = part("reading-rows");
  /** @type {Grid} if it was read, with a blank row last, in which to add a symbol */
  let grid = { columns: [], rows: [], count: 0, most: 0 };
  /** What was refused. Until its cells are used, an edit here leaves the box alone. */
  let refused = "";
  /** While an edit is being answered, the cells stay as typed, whatever is made of them. */
  let isEditing = false;
  let isWhole = true;

  /** @type {(grid: Grid) => string[][]} */
  const filled = ({ columns, rows }) => rows.map((row) => columns.map((_, at) => row[at] ?? ""));
  const inSight = () => grid.columns.slice(0, MOST_COLUMNS);
  const use = () => Store.change({ typed: Engine.ask("grid", [grid.columns, grid.rows]) });

  /** @param {() => void} change */
  function edit(change) {
    if (!isWhole) grid.rows.push(...filled(Engine.ask("cells", Store.state)).slice(grid.most));
    [isWhole, isEditing] = [true, true];
    try {
      change();
      if (!refused) use();
    } finally {
      isEditing = false;
    }
  }

  /** @type {(row: string[], index: number) => Element} */
  function line(row, index) {
    const cells = inSight().map((column, at) => {
      const label = `${refused ? `Column ${at + 1}, row` : HEADINGS[column]} ${index + 1}`;
      const cell = html("input", { ...Dom.VERBATIM, value: row[at], "aria-label": label });
      cell.addEventListener("input", () => {
        edit(() => (row[at] = cell.value));
        keepOneBlank();
      });
      return html("td", "", cell);
    });
    function remove() {
      edit(() => grid.rows.splice(index, 1));
      draw();
      body.children[index]?.querySelector("input")?.focus();
    }
    const button = Dom.button("×", remove, { "aria-label": `Remove row ${index + 1}` });
    return html("tr", "", ...cells, html("td", "", button));
  }

  function keepOneBlank() {
    const { columns, rows, most } = grid;
    if (refused || rows.length >= most || rows.at(-1)?.every((cell) => cell === "")) return;
    const blank = columns.map(() => "");
    body.append(line(blank, rows.push(blank) - 1));
  }

  /** @type {(column: string, at: number) => Element} */
  function heading(column, at) {
    if (!refused) return html("th", "", HEADINGS[column]);
    const options = Object.entries(HEADINGS).map(([value, name]) => new Option(name, value));
    const choice = html("select", { "aria-label": `Column ${at + 1} holds` }, ...options);
    choice.addEventListener("change", () => {
      grid.columns = grid.columns.map((other) => (other === choice.value ? "unused" : other));
      grid.columns[at] = choice.value;
      showChoices();
    });
    return html("th", "", choice, grid.names?.[at] ?? "");
  }

  function showChoices() {
    const choices = part("reading-head").querySelectorAll("select");
    choices.forEach((choice, at) => (choice.value = grid.columns[at]));
    Parts.field("use-cells").disabled = grid.columns.every((it) => /unused|symbol/.test(it));
  }

  function draw(gradually = false) {
    put("reading-head", ...inSight().map(heading), html("td"));
    const lines = grid.rows.slice(0, grid.most).map((row, index) => () => line(row, index));
    Lists.fill(body, lines, gradually);
    keepOneBlank();
    showChoices();
  }

  /** @param {Grid} grid */
  function title({ names, count, most }) {
    const some = count > most ? `; here are the first ${most}` : "";
    if (names) return `Not read yet${some}`;
    return count > 0 ? `Read as ${Words.counted(count, "symbol")}${some}` : "Or fill in the cells";
  }

  onPress("use-cells", use);
  onPress("swap", () => {
    const lines = grid.names?.length ? [grid.names, ...grid.rows] : grid.rows;
    const rows = grid.columns.map((_, at) => lines.map((line) => line[at]));
    grid = { ...grid, columns: lines.map(() => "unused"), names: [], rows };
    draw();
  });
  // Up, down and Enter go along a column, as in a spreadsheet.
  body.addEventListener("keydown", (event) => {
    const down = { ArrowUp: -1, ArrowDown: 1, Enter: 1 }[event.key];
    const cells = Dom.all("input", body);
    const here = cells.findIndex((cell) => cell === event.target);
    if (down === undefined || here < 0 || event.isComposing) return;
    event.preventDefault();
    cells[here + down * inSight().length]?.focus();
  });
  return (next) => {
    if (next) put("reading-title", title(next));
    const refusal = next?.names ? JSON.stringify(next) : "";
    if (isEditing || (refusal && refusal === refused)) return;
    refused = refusal;
    part("reading").classList.toggle("unread", !next);
    part("reading").classList.toggle("refused", refused !== "");
    if (!next) return;
    [grid, isWhole] = [{ ...next, rows: filled(next) }, next.rows.length === next.count];
    draw(next.count > next.most);
  };
}

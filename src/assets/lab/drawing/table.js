// Any table of results.
"use strict";

/**
 * @typedef {object} Table
 * @property {string[][]} columns a title and a class. The chips of a `key` light their symbols
 * @property {(string | Chip)[][]} rows
 * @property {number[]} [lit] the rows to light
 * @property {number} [more] how many rows are left out
 * @property {string} [where] those can be seen
 */

/* exported fillTable */
/** @type {(body: HTMLElement, table: Table, gradually?: boolean) => void} */
function fillTable(body, { columns, rows, lit, more, where = "" }, gradually) {
  const { html } = Dom;
  const items = rows.map((cells, index) => () => {
    const row = html("tr", lit?.includes(index) ? "lit" : "");
    cells.forEach((cell, at) => {
      const [, look] = columns[at];
      if (typeof cell === "string") return row.append(html("td", look, ...Words.prose(cell)));
      if (look !== "key") return row.append(html("td", "", Drawing.chip(cell)));
      const key = { type: "button", class: "chip", tabindex: index === 0 ? 0 : -1 };
      Dom.set(row, Drawing.tag(cell), html("td", "", html("button", key, cell.symbol ?? "")));
    });
    return row;
  });
  if (more) {
    const rest = html("td", { colspan: columns.length }, `and ${Words.commas(more)} more${where}`);
    items.push(() => html("tr", "", rest));
  }
  const titles = columns.map(([title, look]) => html("th", look, ...Words.prose(title)));
  const head = body.closest("table")?.createTHead();
  head?.replaceChildren(html("tr", "", ...titles));
  Lists.fill(body, items, gradually);
}

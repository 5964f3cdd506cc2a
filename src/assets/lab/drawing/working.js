// Any method's working: its result, a picture of one step, and a table of them all.
// Every word and number comes from tools/core/src/working.
"use strict";

/**
 * @typedef {{ label: string, from: number, to: number, lit: boolean }} Share
 * @typedef {{ ends: string[], parts: Share[], point: [number, string] | null }} Strip
 * @typedef {{ cells: string[], says: string, tree: Shape | null, strips: Strip[] }} WorkedStep
 * @typedef {object} Working
 * @property {string[]} result
 * @property {string | null} problem
 * @property {string[]} notes
 * @property {string[]} headings
 * @property {WorkedStep[]} steps
 * @property {{ headings: string[], rows: string[][] } | null} table
 * @property {{ right: boolean, says: string, step: number | null } | null} mark
 * @property {[string, string][]} implied
 */

/* exported workingView */
function workingView() {
  /** The room that a strip has, and the number of places along it. */
  const [WIDTH, HEIGHT, ROW, PLACES] = [400, 28, 88, 10_000];
  const { html, svg } = Dom;
  const [picture, says] = [html("div", "picture"), html("p", "working-says")];
  const figure = html("div", { role: "group", "aria-label": "The working, step by step" });
  const stepper = makeStepper(figure, showStep);
  const status = html("div", { class: "working-result", role: "status" });
  const [body, rows] = [html("div", "working-body"), html("tbody")];
  /** @type {WorkedStep[]} */
  let steps = [];
  /** The room that every step's picture takes, so that nothing under it moves. */
  let viewBox = "";

  /** @type {(strip: Strip, index: number, all: Strip[]) => Element[]} */
  function drawStrip({ ends, parts, point }, index, all) {
    const y = 22 + ROW * index;
    const across = (/** @type {number} */ at) => (at / PLACES - 0.5) * WIDTH;
    /** @type {(at: number, down: number, look: string, words: string) => Element} */
    const text = (at, down, look, words) => Drawing.label(across(at), y + down, look, words);
    /** @type {(above: number, below: number) => Element} */
    const toNext = (above, below) =>
      Drawing.line({ x: across(above), y: y + HEIGHT }, { x: across(below), y: y + ROW - 22 });
    const shapes = [text(0, -11.5, "weight start", ends[0])];
    shapes.push(text(PLACES, -11.5, "weight end", ends[1]));
    // The lit part is drawn last, so that no neighbour covers its border.
    for (const { label, from, to, lit } of parts.toSorted((a, b) => +a.lit - +b.lit)) {
      const [x, width] = [across(from), across(to) - across(from)];
      shapes.push(svg("rect", { class: lit ? "cell lit" : "cell", x, y, width, height: HEIGHT }));
      const fits = width >= [...label].length * Layout.CHAR_WIDTH + 2;
      if (fits) shapes.push(text((from + to) / 2, 14.5, "symbol", label));
      if (lit && index < all.length - 1) shapes.unshift(toNext(to, PLACES), toNext(from, 0));
    }
    if (!point) return shapes;
    const [at, words] = point;
    const side = at < PLACES / 4 ? "start" : at > (3 * PLACES) / 4 ? "end" : "";
    const ring = svg("circle", { class: "mark", cx: across(at), cy: y + HEIGHT, r: 4 });
    return [...shapes, ring, text(at, HEIGHT + 14.5, `note ${side}`, words)];
  }

  /** @param {number} index */
  function showStep(index) {
    if (steps.length === 0) return "";
    const { tree, strips } = steps[index];
    Dom.all("tr", rows).forEach((row, at) => Dom.set(row, { "aria-current": at === index }));
    says.replaceChildren(...Words.prose(steps[index].says));
    const shapes = tree ? Drawing.draw(Layout.plan([tree])).shapes : strips.flatMap(drawStrip);
    const drawn = Drawing.picture(
      viewBox,
      tree ? Drawing.describe(tree) : says.textContent,
      shapes,
    );
    picture.replaceChildren(...(shapes.length > 0 ? [drawn] : []));
    Scrolling.review(picture);
    return says.textContent;
  }

  /** @type {(headings: string[], cells: string[][], list?: HTMLElement) => Element} */
  function tableOf(headings, cells, list = html("tbody")) {
    const table = html("table", "", list);
    fillTable(list, { columns: headings.map((title) => [title, ""]), rows: cells });
    return html("div", { class: "table-wrapper", tabindex: 0 }, table);
  }

  /** @param {Working} working */
  function show({ result, problem, headings, table, mark, ...working }) {
    steps = working.steps;
    status.replaceChildren(...Words.lines(problem ? [problem, ...result] : result));
    status.classList.toggle("stuck", problem !== null);
    const sizes = steps.map(({ tree, strips }) =>
      tree ? Layout.plan([tree]) : { width: WIDTH + 30, height: ROW * strips.length },
    );
    const most = (/** @type {keyof Size} */ way) => Math.max(...sizes.map((size) => size[way]));
    viewBox = Drawing.viewBox({ width: most("width"), height: most("height") });

    const numbered = steps.map(({ cells }, index) => [String(index + 1), ...cells]);
    const list = tableOf(["Step", ...headings], numbered, rows);
    Dom.all("tr", rows).forEach((row, index) => {
      row.classList.toggle("blamed", index === mark?.step);
      row.addEventListener("click", () => stepper.reset(steps.length, index));
    });
    body.replaceChildren(...(steps.length > 0 ? [figure, list] : []));
    if (table) body.append(tableOf(table.headings, table.rows));
    stepper.reset(steps.length, mark?.step ?? steps.length - 1);
  }

  figure.append(picture, says, stepper.controls);
  return { element: html("div", "working", status, body), picture, show };
}

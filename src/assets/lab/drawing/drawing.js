// A forest as SVG, in the book's manner: square leaves, round branches, 0 to the left.
"use strict";

/* exported Drawing */
const Drawing = (() => {
  const { html, svg } = Dom;
  const round = (/** @type {number} */ length) => length.toFixed(1);

  /** @type {(x: number, y: number, look: string, words: string) => Element} */
  const label = (x, y, look, words) =>
    svg("text", { class: look, x: round(x), y: round(y + 4.5) }, words);

  /** @type {(...corners: Point[]) => Element} */
  function line(...corners) {
    const points = corners.map(({ x, y }) => `${round(x)},${round(y)}`).join(" ");
    return svg("polyline", { class: "edge", points });
  }

  /** @type {(from: Point, to: Point, bit: number) => Element[]} */
  function binaryEdge(from, to, bit) {
    // The digit stands off the middle of its edge, at a right angle.
    const run = Math.abs(to.x - from.x);
    const off = 9 / Math.hypot(run, Layout.LEVEL);
    const x = (from.x + to.x) / 2 + (bit ? 1 : -1) * Layout.LEVEL * off;
    return [line(from, to), label(x, (from.y + to.y) / 2 - run * off, "bit", String(bit))];
  }

  /**
   * Straight edges would leave no room between them for digits, so these bend and drop.
   * @type {(from: Point, to: Point, digit: number) => Element[]}
   */
  function fannedEdge(from, to, digit) {
    const [beside, above] = [to.x + (to.x < from.x ? -8 : 8), to.y - Layout.NODE];
    const knee = { x: to.x, y: above - 3 };
    return [line(from, knee, to), label(beside, above + 5, "bit", String(digit))];
  }

  /**
   * The attributes that give an element its symbol's colour, and make it answer to pointing.
   * @type {(chip: Chip) => Record<string, string>}
   */
  function tag({ symbol, colour }) {
    if (symbol === undefined || colour === undefined) return {};
    // Steps of the golden ratio keep neighbours apart. Orange is left out: it means "lit".
    const hue = Math.round(110 + ((0.5 + colour * 0.618) % 1) * 270);
    return { "data-symbol": symbol, style: `--hue: ${hue}` };
  }

  /** @type {(chip: Chip) => Element} */
  const chip = (chip) => html("span", { class: "chip", ...tag(chip) }, chip.symbol ?? "");

  /** @type {(tree: Shape, place: Point) => Element[]} its box, and its labels */
  function node({ symbol, weight, children, lit }, { x, y }) {
    const isLeaf = symbol !== undefined;
    const look = isLeaf ? "leaf" : children.length > 0 ? "branch" : "free";
    const inside = look === "free" ? "" : (symbol ?? weight);
    const [width, height] = [Layout.widthOf(inside), Layout.NODE];
    const box = svg("rect", lit ? `${look} lit` : look);
    Dom.set(box, { x: round(x - width / 2), y: round(y - height / 2) });
    Dom.set(box, { width: round(width), height, rx: look === "branch" ? height / 2 : 4 });
    if (!isLeaf) return look === "free" ? [box] : [box, label(x, y, "weight", weight)];
    // In a code that is no prefix code, edges leave from where a symbol's weight would hang.
    const under = children.length > 0 ? [] : [label(x, y + height - 3, "weight", weight)];
    return [box, label(x, y, "symbol", symbol), ...under];
  }

  /**
   * The symbols under a node, by which it is known from one step to the next.
   * @type {(tree: Shape) => string[]}
   */
  const symbolsOf = ({ symbol, children }) =>
    symbol === undefined ? children.flatMap(symbolsOf) : [symbol];

  /**
   * `parts` holds what lights up with each node: the edge that leads to it, and last its box.
   * @type {(plan: Plan) => { shapes: Element[], parts: Map<Shape, Element[]> }}
   */
  function draw({ places }) {
    const [edges, nodes, parts] = [svg("g"), svg("g"), new Map()];
    for (const [tree, place] of places) {
      const drawn = node(tree, place);
      nodes.append(svg("g", { ...tag(tree), "data-key": `node ${symbolsOf(tree)}` }, ...drawn));
      parts.set(tree, [...(parts.get(tree) ?? []), drawn[0]]);
      const edge = tree.children.length > 2 ? fannedEdge : binaryEdge;
      tree.children.forEach((child, digit) => {
        parts.set(child, edge(place, places.get(child) ?? place, digit));
        edges.append(svg("g", { "data-key": `edge ${symbolsOf(child)}` }, ...parts.get(child)));
      });
    }
    return { shapes: [edges, nodes], parts };
  }

  /** @param {Size} size */
  const viewBox = ({ width, height }) => `${round(-width / 2)} 0 ${round(width)} ${height}`;

  /** @type {(viewBox: string, alternative: string, shapes: Element[]) => Element} */
  function picture(viewBox, alternative, shapes) {
    const style = `--width: ${viewBox.split(" ")[2]}px`;
    return svg("svg", { role: "img", "aria-label": alternative, viewBox, style }, ...shapes);
  }

  /** @type {(tree: Shape, path: string) => string[]} */
  const placesIn = ({ symbol, children }, path) => [
    ...(symbol === undefined ? [] : [`${symbol} at ${path || "0"}`]),
    ...children.flatMap((child, digit) => placesIn(child, path + digit)),
  ];

  /** @type {(finished: Shape) => string} */
  const describe = (tree) =>
    `A tree with ${placesIn(tree, "").join(", ").replaceAll("␣", "space")}.`;

  /**
   * The nodes from the root down, for as far as the digits lead.
   * @type {(tree: Shape | null | undefined, path: string) => Shape[]}
   */
  function trail(tree, path) {
    if (!tree) return [];
    return path ? [tree, ...trail(tree.children[Number(path[0])], path.slice(1))] : [tree];
  }

  return { label, line, tag, chip, symbolsOf, draw, viewBox, picture, describe, trail };
})();

// Where each node of a forest stands. The sizes are those of the figures' draw/drawing.rs, but
// subtrees here slide together until they nearly touch, so that a large tree takes less room.
"use strict";

/**
 * @typedef {{ symbol?: string, colour?: number }} Chip a symbol as it is shown
 * @typedef {Chip & { weight: string, children: Shape[], lit?: boolean }} Shape a tree, with a child
 *   for each digit. A node with neither children nor a symbol is free
 * @typedef {{ x: number, y: number }} Point x is 0 in the middle
 * @typedef {{ width: number, height: number }} Size
 * @typedef {Size & { places: Map<Shape, Point>, sides: number[][] }} Plan each tree has two sides
 */

/* exported Layout */
const Layout = (() => {
  const [LEVEL, NODE, GAP, CHAR_WIDTH] = [48, 26, 10, 8.4];

  /** @param {string} text what stands inside a node */
  function widthOf(text) {
    // In the fixed-width face, emoji and most Asian scripts take two columns.
    const wide = [...text].filter((one) => one >= "\u0900" && one !== "␣");
    return Math.max(NODE, ([...text].length + wide.length) * CHAR_WIDTH + 8);
  }

  /**
   * How far a tree reaches to each side at every level.
   * @param {Shape} tree
   * @param {Map<Shape, number[]>} offsets is told how far right of each node its children stand
   */
  function outline(tree, offsets) {
    const half = Math.max(widthOf(tree.weight), widthOf(tree.symbol ?? "")) / 2;
    // A leaf's weight hangs under it, so it keeps the next level clear as well.
    if (tree.children.length === 0) return { left: [half, half], right: [half, half] };

    // Each child stands as near to its elders as it can, measured for now from the first of them.
    const row = /** @type {Record<"left" | "right", number[]>} */ ({ left: [], right: [] });
    const across = tree.children.map((child) => {
      const { left, right } = outline(child, offsets);
      const facing = row.right.slice(0, left.length);
      const x = Math.max(0, ...facing.map((reach, level) => reach + GAP + left[level]));
      left.forEach((reach, level) => (row.left[level] ??= reach - x));
      right.forEach((reach, level) => (row.right[level] = reach + x));
      return x;
    });
    const middle = Math.max(...across) / 2;
    const fromMiddle = (/** @type {number} */ x) => x - middle;
    offsets.set(tree, across.map(fromMiddle));
    const left = row.left.map((reach) => reach + middle);
    return { left: [half, ...left], right: [half, ...row.right.map(fromMiddle)] };
  }

  /**
   * Trees in a row, with their roots level.
   * @type {(forest: Shape[]) => Plan}
   */
  function plan(forest) {
    const [offsets, places] = [new Map(), new Map()];
    let [width, levels] = [GAP, 2];
    const stands = forest.map((tree) => {
      const { left, right } = outline(tree, offsets);
      const [start, root] = [width, width + Math.max(...left)];
      [width, levels] = [root + Math.max(...right) + GAP, Math.max(levels, left.length)];
      return { root, sides: [start - GAP / 2, width - GAP / 2] };
    });
    /** @type {(tree: Shape, x: number, y: number) => void} */
    function place(tree, x, y) {
      places.set(tree, { x, y });
      tree.children.forEach((child, at) => place(child, x + offsets.get(tree)[at], y + LEVEL));
    }
    forest.forEach((tree, at) => place(tree, stands[at].root - width / 2, 16));
    const sides = stands.map(({ sides }) => sides.map((x) => x - width / 2));
    return { places, sides, width, height: (levels - 2) * LEVEL + 50 };
  }

  return { LEVEL, NODE, CHAR_WIDTH, widthOf, plan };
})();

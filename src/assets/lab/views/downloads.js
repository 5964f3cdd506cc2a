// The tree and the table as files that stand alone, for a report.
"use strict";

/* exported Downloads */
const Downloads = (() => {
  const { html, svg, all } = Dom;
  // Attributes, not a style sheet: word processors and drawing programs all read these.
  const LOOKS = {
    edge: { fill: "none", stroke: "#535860", "stroke-width": 1.4 },
    branch: { fill: "#ffffff", stroke: "#535860", "stroke-width": 1.4 },
    free: { fill: "#ffffff", stroke: "#535860", "stroke-dasharray": "3 3" },
    leaf: { fill: "#e2edf9", stroke: "#15559a", "stroke-width": 1.2 },
    symbol: { "font-size": 14, "font-weight": "bold" },
    bit: { fill: "#535860" },
  };
  const FACE = "'Source Code Pro', Consolas, Menlo, monospace";
  const TYPE = { fill: "#1d1f23", "font-family": FACE, "font-size": 13, "text-anchor": "middle" };

  /** @type {(name: string, type: string, content: string) => void} */
  function save(name, type, content) {
    const href = URL.createObjectURL(new Blob([content], { type }));
    html("a", { href, download: name }).click();
    window.setTimeout(() => URL.revokeObjectURL(href), 60_000);
  }

  /** @param {Shape} tree */
  function saveTree(tree) {
    const plan = Layout.plan([tree]);
    const size = { width: plan.width.toFixed(1), height: plan.height };
    const paper = svg("rect", { x: (-plan.width / 2).toFixed(1), ...size, fill: "#ffffff" });
    const picture = svg("svg", { ...size, viewBox: Drawing.viewBox(plan), ...TYPE });
    picture.append(svg("title", "", Drawing.describe(tree)), paper, ...Drawing.draw(plan).shapes);
    for (const group of all("g", picture)) {
      group.getAttributeNames().forEach((name) => group.removeAttribute(name));
    }
    for (const [look, attributes] of Object.entries(LOOKS)) {
      all(`.${look}`, picture).forEach((shape) => Dom.set(shape, attributes));
    }
    const text = new XMLSerializer().serializeToString(picture);
    save("huffman-tree.svg", "image/svg+xml", `${text}\n`);
  }

  /** @param {string} csv without the byte order mark, Excel would not read it as UTF-8 */
  const saveCode = (csv) => save("huffman-code.csv", "text/csv", `\ufeff${csv}`);

  return { saveTree, saveCode };
})();

// A forest in a frame: fitted to the width, unless the reader would rather scroll.
"use strict";

/* exported makePicture */
/** @param {HTMLElement} frame */
function makePicture(frame) {
  const WIDEST_BESIDE_TABLE = 440;
  /** A tree that is deeper than a screen shrinks too. */
  const TALLEST = 900;
  /** Under the first scale the reader is offered a larger picture, and under the second given it. */
  const [SMALL, ILLEGIBLE] = [0.7, 0.2];
  const [drawn, overlay] = [Dom.svg("g"), Dom.svg("g")];
  const svg = Dom.svg("svg", { role: "img", preserveAspectRatio: "xMidYMin" }, drawn, overlay);
  const zoom = Dom.button("", toggleZoom, { class: "action lab-zoom", hidden: "" });
  /** @type {boolean | undefined} the reader's choice, once there is one */
  let enlarges;
  /** @type {Map<Shape | undefined, Element[]>} */
  let parts = new Map();
  let [widest, cap] = [0, 1];

  function fit() {
    // The parent's width is the frame's, less any scroll bar that this very choice might bring.
    const scale = frame.hidden
      ? 1
      : Math.min((frame.parentElement?.clientWidth ?? 0) / widest, cap);
    zoom.hidden = !(scale < SMALL);
    const enlarged = !zoom.hidden && (enlarges ?? scale < ILLEGIBLE);
    zoom.textContent = frame.classList.toggle("enlarged", enlarged) ? "Show it whole" : "Enlarge";
    // Measuring now would lay the page out once more than the frame needs.
    window.requestAnimationFrame(() => Scrolling.review(frame));
  }

  function toggleZoom() {
    enlarges = !frame.classList.contains("enlarged");
    fit();
    Scrolling.centre(frame, svg);
  }

  function hide() {
    drawn.replaceChildren();
    parts.clear();
    frame.hidden = zoom.hidden = true;
  }

  /**
   * @param {Shape[]} forest
   * @param {object} [how]
   * @param {string} [how.words] that describe it, unless it is a finished tree
   * @param {Shape} [how.goal] a tree whose room it takes, so that nothing moves as it grows
   * @param {boolean} [how.alone] if it is to have the whole width, however small it is
   */
  function show(forest, { words = Drawing.describe(forest[0]), goal, alone = false } = {}) {
    const plan = Layout.plan(forest);
    const { width, height } = goal ? Layout.plan([goal]) : plan;
    const drawing = Drawing.draw(plan);
    [parts, widest, cap] = [drawing.parts, Math.max(plan.width, width), TALLEST / height];
    const pair = frame.closest(".lab-pair, #lab-results");
    pair?.classList.toggle("wide", alone || width > WIDEST_BESIDE_TABLE);
    const style = `--wide: ${plan.width}; --finished: ${width}; --tall: ${height}; --cap: ${cap}`;
    Dom.set(frame, { style, hidden: undefined });
    Dom.set(svg, { viewBox: Drawing.viewBox({ ...plan, height }), "aria-label": words });
    // Fitted first, or a large tree's labels would be laid out at one scale and then another.
    fit();
    drawn.replaceChildren(...drawing.shapes);
    return plan;
  }

  /**
   * @param {Shape[]} paths nodes to light together with the edges that lead to them
   * @param {Shape[]} nodes nodes to light alone
   */
  function light(paths, nodes = []) {
    Dom.all(".lit", drawn).forEach((part) => part.classList.remove("lit"));
    const edged = paths.flatMap((tree) => parts.get(tree) ?? []);
    const boxes = nodes.flatMap((tree) => parts.get(tree)?.at(-1) ?? []);
    [...edged, ...boxes].forEach((part) => part.classList.add("lit"));
  }

  /** @param {Shape | undefined} tree the node to scroll an enlarged picture to */
  function reveal(tree) {
    if (frame.classList.contains("enlarged")) Scrolling.centre(frame, parts.get(tree)?.at(-1));
  }

  frame.append(svg);
  frame.before(zoom);
  new ResizeObserver(() => window.requestAnimationFrame(fit)).observe(frame);
  return { svg, overlay, hide, show, light, reveal };
}

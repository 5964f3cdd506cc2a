// Carries the shapes of a picture to their new places, so that the eye can follow them.
// What may move stands in a group whose `data-key` is the same before and after.
"use strict";

/* exported Motion */
const Motion = (() => {
  const GLIDE_MS = 450;
  const MOST_SHAPES = 600;

  /**
   * @typedef {{ shape: SVGGraphicsElement, points: DOMPoint[] }} Placed on the screen
   * @typedef {(left: number) => void} Journey puts a shape where it has this share of the way to go
   */

  /** @type {WeakMap<Element, () => void>} for each region, what ends its glide at once */
  const underWay = new WeakMap();

  /**
   * The points that fix a shape: a line's bends, a box's two corners, or a label's anchor.
   * @param {SVGGraphicsElement} shape
   */
  function pointsOf(shape) {
    if (shape instanceof SVGPolylineElement) return [...shape.points].map(DOMPoint.fromPoint);
    const [x, y, width, height] = ["x", "y", "width", "height"].map((name) =>
      Number(shape.getAttribute(name)),
    );
    return [new DOMPoint(x, y), new DOMPoint(x + width, y + height)];
  }

  /** @type {(shape: SVGGraphicsElement, points: DOMPoint[]) => void} */
  function put(shape, points) {
    const [{ x, y }, far] = points;
    if (shape instanceof SVGPolylineElement) {
      Dom.set(shape, { points: points.map(({ x, y }) => `${x},${y}`).join(" ") });
    } else Dom.set(shape, { x, y });
    if (shape instanceof SVGRectElement) Dom.set(shape, { width: far.x - x, height: far.y - y });
  }

  /**
   * The keyed shapes in sight, each under its key, its kind and its turn among its like.
   * @param {Element} region
   */
  function survey(region) {
    /** @type {Map<string, Placed>} */
    const found = new Map();
    for (const picture of region.querySelectorAll("svg")) {
      const toScreen = picture.getScreenCTM();
      const shapes = picture.querySelectorAll("[data-key] :is(rect, polyline, text)");
      const hidden = getComputedStyle(picture).visibility === "hidden" || !picture.clientWidth;
      if (!toScreen || hidden || shapes.length > MOST_SHAPES) continue;
      for (const shape of shapes) {
        if (!(shape instanceof SVGGraphicsElement)) continue;
        let name = `${shape.closest("[data-key]")?.getAttribute("data-key")}\n${shape.tagName}`;
        while (found.has(name)) name += "'";
        const points = pointsOf(shape).map((point) => point.matrixTransform(toScreen));
        found.set(name, { shape, points });
      }
    }
    return found;
  }

  /** @type {(placed: Placed) => string} */
  const spot = ({ points }) => points.map(({ x, y }) => [Math.round(x), Math.round(y)]).join();

  /** @type {(placed: Placed) => string} */
  const looks = (placed) =>
    `${spot(placed)} ${placed.shape.classList[0]} ${placed.shape.textContent}`;

  /** @type {(from: Placed, to: Placed) => Journey} */
  function journey(from, { shape }) {
    const toPicture = shape.getScreenCTM()?.inverse();
    const starts = from.points.map((point) => point.matrixTransform(toPicture));
    const ends = pointsOf(shape);
    return (left) => {
      const between = ends.map(
        ({ x, y }, at) =>
          new DOMPoint(x + (starts[at].x - x) * left, y + (starts[at].y - y) * left),
      );
      put(shape, between);
    };
  }

  /** @type {(region: Element, journeys: Journey[]) => void} */
  function run(region, journeys) {
    const began = performance.now();
    let frame = 0;
    const finish = () => {
      window.cancelAnimationFrame(frame);
      journeys.forEach((move) => move(0));
      region.classList.remove("gliding");
      underWay.delete(region);
    };
    const paint = () => {
      const left = 1 - (performance.now() - began) / GLIDE_MS;
      if (left <= 0) return finish();
      journeys.forEach((move) => move(left * left * (3 - 2 * left)));
      frame = window.requestAnimationFrame(paint);
    };
    region.classList.add("gliding");
    underWay.set(region, finish);
    paint();
  }

  /**
   * Makes a change to the pictures in a region, and lets it be seen to happen.
   * @type {<T>(region: Element, change: () => T) => T}
   */
  function glide(region, change) {
    if (matchMedia("(prefers-reduced-motion: reduce)").matches) return change();
    // Surveyed first, so that a glide which is cut short goes on from where it had got to.
    const before = survey(region);
    underWay.get(region)?.();
    const result = change();
    if (before.size === 0) return result;
    // A new key fades in, unless the reader would take it for what stood there already.
    const familiar = new Set([...before.values()].map(looks));
    const journeys = [];
    for (const [name, to] of survey(region)) {
      const from = before.get(name);
      if (from?.points.length === to.points.length) {
        if (spot(from) !== spot(to)) journeys.push(journey(from, to));
      } else if (!familiar.has(looks(to))) {
        to.shape.animate({ opacity: [0, 0, 1] }, GLIDE_MS);
      }
    }
    if (journeys.length > 0) run(region, journeys);
    return result;
  }

  return { glide };
})();

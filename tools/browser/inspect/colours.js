/**
 * Runs in the page. axe-core's rules about colour are slow, and a change of theme leaves most
 * text looking just like some that they have passed. So axe sees the whole page once for each
 * layout, and after that only the elements that have a new look.
 */
export function colourJudge() {
  const { axe } = /** @type {{ axe: import("axe-core") }} */ (/** @type {unknown} */ (window));
  const RULES = ["color-contrast", "link-in-text-block"];
  const INK = ["-webkit-text-fill-color", "-webkit-text-stroke", "text-shadow"];
  const MARKS = [
    "text-decoration",
    "font-family",
    "font-style",
    "font-weight",
    "border",
    "outline",
  ];
  const PAPER = ["background-color", "background-image", "opacity", "mix-blend-mode"];
  const CLEAR = "rgba(0, 0, 0, 0),none,1,normal";
  // Reasons for which axe gives no verdict, whatever the colours.
  const UNJUDGED = /^(hidden|nonBmp|shortTextContent|bgOverlap|imgNode|elmPartially)/;

  /** @type {Map<Element, Element[]>} what lies under each piece of text */
  const stacks = new Map();
  /** @param {Element} text */
  function noteStack(text) {
    stacks.set(text, /** @type {any} */ (axe.commons.dom).getTextElementStack(text)[0]);
    return true;
  }
  axe.configure({
    checks: [{ id: "note-stack", evaluate: noteStack }],
    rules: RULES.map((id) => ({ id, all: ["note-stack"] })),
  });

  /** @type {(element: Element | null) => Element[]} */
  const lineage = (element) => (element ? [element, ...lineage(element.parentElement)] : []);

  /** @param {string[]} properties */
  function reader(properties) {
    const known = new Map();
    return (/** @type {Element} */ element) => {
      const style = getComputedStyle(element);
      const read = () => properties.map((name) => style.getPropertyValue(name)).join();
      return known.get(element) ?? known.set(element, read()).get(element);
    };
  }

  /**
   * Text with the least contrast that its size allows, or a link with the block to stand out from.
   * @typedef {{ text: Element, least?: string, block?: Element }} Case
   */
  /** @type {(results: import("axe-core").Result[]) => Case[]} */
  const casesIn = (results) =>
    results
      .flatMap(({ nodes }) => nodes)
      .filter(({ any: checks }) => checks.some(({ data }) => !UNJUDGED.test(data?.messageKey)))
      .map(({ element, any: [check] }) => ({
        text: /** @type {Element} */ (element),
        least: check.data?.expectedContrastRatio,
        block: check.id === "color-contrast" ? undefined : check.relatedNodes?.[0].element,
      }));

  let surveyed = { layout: "", cases: /** @type {Case[]} */ ([]) };

  return async (/** @type {Set<string>} */ passed) => {
    const [ink, marks, paper] = [INK, MARKS, PAPER].map(reader);
    /** @type {(judged: Case) => string} all that the verdict rests on */
    function look({ text, least, block }) {
      const layers = [...new Set([...(stacks.get(text) ?? []), ...lineage(text)])].map(paper);
      const seen = [ink(text), ...layers.filter((layer) => layer !== CLEAR)];
      if (block) return [...seen, marks(text), ink(block), marks(block)].join(";");
      return [...seen, least].join(";");
    }

    const layout = [...document.querySelectorAll("body *")]
      .filter((element) => element.checkVisibility({ visibilityProperty: true }))
      .map((element) => element.getBoundingClientRect())
      .map(({ x, y, width, height }) => [x, y, width, height])
      .join();
    const whole = layout !== surveyed.layout;
    const novel = surveyed.cases.filter((each) => !passed.has(look(each)));
    if (!whole && novel.length === 0) return { violations: [], passed: [...passed] };

    const scope = whole ? document : novel.map(({ text }) => text);
    const found = await axe.run(scope, { runOnly: RULES, elementRef: true, selectors: false });
    if (whole) surveyed = { layout, cases: casesIn([...found.passes, ...found.incomplete]) };
    for (const each of casesIn(found.passes)) passed.add(look(each));
    return { violations: found.violations, passed: [...passed] };
  };
}

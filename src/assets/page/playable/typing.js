// A box to type in, and the counts, the tree or the bits of what it holds.
"use strict";

/**
 * @typedef {object} Sent see tools/facade/src/playable.rs
 * @property {[symbol: string, count: number][]} counts the heaviest first
 * @property {Shape} tree
 * @property {Group[]} groups
 * @property {string} counted a sentence on the counts
 * @property {string} coded one on the bits
 * @property {string} verdict one on the flips
 */

/* exported playTyping */
/** @type {(data: DOMStringMap, stage: Element) => void} */
function playTyping({ text = "", shows = "" }, stage) {
  const LONGEST_TEXT = 120;
  const ROW = 22;
  const { html, svg, VERBATIM } = Dom;
  const { label, picture } = Drawing;

  /** @type {Record<string, (sent: Sent) => Element[]>} */
  const VIEWS = {
    counts({ counts }) {
      const left = Math.max(32, ...counts.map(([symbol]) => Layout.widthOf(symbol) + 6));
      const bars = counts.map(([symbol, count], row) => {
        const [y, width] = [(row + 0.5) * ROW, (260 * count) / counts[0][1]];
        const bar = svg("rect", { class: "cell", x: left, y: y - 8, width, height: 16, rx: 2 });
        const weight = label(left + 6 + width, y, "weight start", String(count));
        const name = label(left - 8, y, "symbol end", symbol);
        return svg("g", { "data-key": symbol }, name, bar, weight);
      });
      const said = counts.map(([symbol, count]) => `${symbol.replace("␣", "space")} ${count}`);
      const viewBox = `0 0 ${left + 298} ${counts.length * ROW}`;
      return [picture(viewBox, `Counts: ${said.join(", ")}.`, bars)];
    },
    tree({ tree }) {
      const plan = Layout.plan([tree]);
      return [picture(Drawing.viewBox(plan), Drawing.describe(tree), Drawing.draw(plan).shapes)];
    },
    bits: ({ groups }) => groups.map((group) => Ribbon.group(group)),
  };
  const input = html("input", { ...VERBATIM, type: "text", value: text, maxlength: LONGEST_TEXT });
  const [names, caption] = [shows.split(" "), makeCaption()];
  const frames = names.map((name) => html("div", name === "bits" ? "ribbon" : "picture"));

  function show() {
    const text = input.value;
    /** @type {Sent} */
    const sent = Engine.ask("send", { text });
    names.forEach((name, at) => frames[at].replaceChildren(...(text ? VIEWS[name](sent) : [])));
    const sentence = shows === "counts" ? sent.counted : sent.coded;
    const full = text.length >= LONGEST_TEXT ? " The box is full; the Lab takes more." : "";
    caption.show(text ? sentence + full : "Nothing to send yet.", { text });
    for (const frame of Dom.all(".picture", stage)) {
      Scrolling.review(frame);
      Scrolling.centre(frame, frame.querySelector(".branch"));
    }
  }

  const box = html("label", "", "Type anything", input);
  stage.append(box, html("div", "views", ...frames), caption.element);
  input.addEventListener("input", () => Motion.glide(stage, show));
  show();
}

// A message's bits, any of which can be flipped, as the decoder then cuts them.
"use strict";

/* exported playFlipping */
/** @type {(data: DOMStringMap, stage: Element) => void} */
function playFlipping({ text = "", flip = "" }, stage) {
  const { html } = Dom;
  const [ribbon, caption] = [html("div", "ribbon"), makeCaption()];

  /** @param {string} flip */
  function show(flip) {
    /** @type {Sent} */
    const { groups, verdict } = Engine.ask("send", { text, flip });
    Ribbon.show(ribbon, groups, { flip }, show);
    caption.show(verdict, flip ? { text, flip } : { text });
  }

  const prompt = html("p", "prompt", "Sent: ", html("code", "", text), ". Press a bit to flip it.");
  stage.append(prompt, ribbon, caption.element);
  Lists.rove(ribbon);
  show(flip);
}

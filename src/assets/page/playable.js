// Brings the figures that can be touched to life, on the pages that have one. Until the module
// arrives, the still pictures of `figures::playable` stand.
"use strict";

if (document.querySelector(".playable")) {
  Engine.start(["lab/drawing/", "page/playable/"], () => {
    /** @type {Record<string, (data: DOMStringMap, stage: Element) => void>} */
    const kinds = {
      typing: playTyping,
      flipping: playFlipping,
      kraft: playKraft,
      working: playWorking,
    };
    for (const figure of Dom.all(".playable")) {
      const stage = figure.appendChild(Dom.html("div", "stage"));
      kinds[figure.dataset.kind ?? ""](figure.dataset, stage);
      Dom.all(".picture", stage).forEach(Scrolling.watch);
    }
  });
}

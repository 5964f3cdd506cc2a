// Opens a folded section when a link or a search leads into it, or to its heading.
"use strict";

(() => {
  /**
   * The folds under a heading that the reader came for: one that follows a few words of
   * introduction, and any fold, hint or solution that holds a word that was searched for.
   * @param {Element} heading
   */
  function* foldsUnder(heading) {
    let introduced = true;
    let next = heading.nextElementSibling;
    for (; next && !next.matches("h1, h2, h3"); next = next.nextElementSibling) {
      const marked = next.matches("details") && next.querySelector("mark");
      if (marked || (introduced && next.matches(".fold") && !heading.closest(".exercise")))
        yield next;
      introduced &&= next.matches("p");
    }
  }

  function reveal() {
    const target = document.querySelector(":target");
    if (!target) return;
    const around = Dom.all("details:not([open]):has(:target), details:not([open]):target");
    const under = target.matches("h2, h3") ? foldsUnder(target) : [];
    for (const details of [...around, ...under]) details.setAttribute("open", "");
    if (around.length > 0) target.scrollIntoView();
  }

  window.addEventListener("hashchange", reveal);
  window.addEventListener("load", reveal);
})();

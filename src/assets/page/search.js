// Puts the book's own ranking behind mdBook's search box, which would otherwise want every word as
// it was typed, and would quote code and the labels of pictures as if they were prose.
"use strict";

(() => {
  /** @typedef {{ title: string, body: string, breadcrumbs: string }} Stored */

  /** The weaver puts these brackets, hidden, round each listing and picture. */
  const UNQUOTED = /⟦[^⟧]*⟧?/g;

  /** @type {(stored: Stored, address: string) => Section & { breadcrumbs: string }} */
  function sectionOf({ title, body, breadcrumbs }, address) {
    // mdBook repeats a page's name for its own heading, and for each heading that has no id.
    const trail = [...new Set(breadcrumbs.split(" » ").map((name) => name.trim()))];
    const prose = body.replace(UNQUOTED, " ").replace(/\s+/g, " ");
    const code = body.match(UNQUOTED)?.join(" ") ?? "";
    return { address, title, page: trail[0], prose, code, breadcrumbs: trail.join(" » ") };
  }

  function mend() {
    const { elasticlunr, search, "built-terms": terms } = /** @type {any} */ (window);
    /** @type {string[]} */
    const addresses = search.doc_urls;
    const sections = addresses.map((to, at) => sectionOf(search.index.documentStore.docs[at], to));
    const ranking = makeRanking(sections, terms, elasticlunr.stemmer);
    elasticlunr.Index.prototype.search = (/** @type {string} */ query) => {
      const hits = ranking.search(query);
      // mdBook makes the links next. They should mark the words that were found, not those typed.
      queueMicrotask(() => {
        for (const [at, link] of Dom.all("#mdbook-searchresults a").entries()) {
          const marks = `highlight=${encodeURIComponent(ranking.spelled(hits[at]).join(" "))}`;
          Dom.set(link, { href: link.getAttribute("href")?.replace(/highlight=[^#]*/, marks) });
        }
      });
      return hits.map(({ at }) => ({
        ref: at,
        doc: { body: sections[at].prose, breadcrumbs: sections[at].breadcrumbs },
      }));
    };
  }

  // mdBook fetches its index when it is first wanted, and may search as soon as that has loaded.
  const onLoad = (/** @type {Event} */ { target }) =>
    target instanceof Element && target.id === "mdbook-search-index" && mend();
  document.addEventListener("load", onLoad, { capture: true });
})();

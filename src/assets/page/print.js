// Makes pages fit for paper: numbers the chapters, opens what is folded, and moves hints and
// solutions to the back. The page that holds the whole book also gets a title and contents.
"use strict";

(() => {
  const { html, all } = Dom;
  const [[main], headings] = [all("main"), all("main h1")];
  const wholeBook = headings.length > 1;

  /**
   * A link with room for a page number, which only the maker of a PDF can know.
   * @type {(target: Element, ...words: Child[]) => HTMLElement}
   */
  const reference = ({ id }, ...words) => html("a", { class: "paged", href: `#${id}` }, ...words);

  /** The sidebar's parts and pages in order, each page with its number if it has one. */
  function outline() {
    const pages = wholeBook ? ".chapter-item a[href*='.html']:not(.header-in-summary)" : "a.active";
    return all(`#mdbook-sidebar :is(.part-title, ${pages})`).map((entry) => ({
      part: entry.matches("a") ? "" : entry.textContent.trim(),
      number: entry.querySelector("strong")?.textContent.replace(".", "") ?? "",
    }));
  }

  /**
   * Gathers every hint, or every solution, in a section at the back.
   * @param {"hint" | "solution"} kind
   * @param {string} title
   * @returns {() => void} what puts them back
   */
  function moveToBack(kind, title) {
    const heading = html(wholeBook ? "h1" : "h2", { id: `printed-${kind}s` }, title);
    const section = html("section", "answers", heading);
    /** @type {(() => void)[]} */
    const undo = [() => section.remove()];
    let chapter = "";
    for (const found of main.querySelectorAll(`:scope > h1, .exercise > .${kind}`)) {
      const exercise = found.closest(".exercise");
      if (!exercise) {
        chapter = wholeBook ? found.textContent : "";
        continue;
      }
      if (chapter) section.append(html("h2", "", chapter));
      chapter = "";
      const title = exercise.children[0];
      const name = title.querySelector("strong")?.textContent ?? "";
      const head = html("p", "exercise-head", html("strong", "", reference(title, name)));
      const words = [...found.childNodes].slice(1);
      const answer = section.appendChild(html("div", "answer", head, ...words));
      answer.id = `${title.id}-${kind}`;
      const pointer = exercise.appendChild(reference(answer, found.firstChild?.textContent ?? ""));
      found.classList.add("moved");
      undo.push(() => {
        found.append(...words);
        found.classList.remove("moved");
        pointer.remove();
      });
    }
    if (section.children.length > 1) main.append(section);
    return () => undo.forEach((step) => step());
  }

  /** @returns {() => void} what makes it a page for the screen again */
  function layOut() {
    const pages = outline().filter(({ part }) => !part);
    headings.forEach((h1, at) => Dom.set(h1, { "data-chapter": pages[at]?.number || undefined }));
    const folded = all("main details:not([open])");
    folded.forEach((details) => details.toggleAttribute("open", true));
    const undo = [moveToBack("hint", "Hints"), moveToBack("solution", "Solutions")];
    return () => {
      undo.forEach((step) => step());
      folded.forEach((details) => details.toggleAttribute("open", false));
    };
  }

  function titlePage() {
    const title = document.querySelector(".menu-title")?.textContent ?? "";
    const about = document.querySelector("meta[name=description]")?.getAttribute("content") ?? "";
    const source = document.querySelector("a[title='Git repository']")?.getAttribute("href") ?? "";
    const lines = [html("h1", "", title), html("p", "", about), html("p", "source", source)];
    const tree = main.querySelector(".picture")?.cloneNode(true) ?? "";
    return html("section", "title-page", lines[0], lines[1], tree, lines[2]);
  }

  function contents() {
    const list = html("section", "contents", html("h1", "", "Contents"));
    const waiting = all("main h1");
    /** @type {(number: string, heading?: Element) => Child} */
    const entry = (number, heading) =>
      heading ? reference(heading, html("span", "number", number), heading.textContent) : "";
    for (const { part, number } of outline()) {
      list.append(part ? html("p", "part", part) : entry(number, waiting.shift()));
    }
    list.append(...waiting.map((heading) => entry("", heading)));
    return list;
  }

  if (wholeBook) {
    // The first page is headed with the book's title, which now has a page of its own.
    headings[0].textContent = "Introduction";
    layOut();
    main.prepend(titlePage(), contents());
  } else {
    window.addEventListener("beforeprint", () =>
      window.addEventListener("afterprint", layOut(), { once: true }),
    );
  }
})();

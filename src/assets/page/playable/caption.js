// What stands under a figure that takes a text: a sentence, and a link to the same in the Lab.
"use strict";

/* exported makeCaption */
function makeCaption() {
  const { html } = Dom;
  const [status, link] = [html("span", { role: "status" }), html("a", "", "Open it in the Lab")];

  /** @type {(words: string, fields: Record<string, string>) => void} */
  function show(words, fields) {
    status.replaceChildren(...Words.prose(words));
    link.href = `lab.html#${new URLSearchParams(fields)}`;
  }

  return { element: html("p", "", status, " ", html("span", "", link)), show };
}

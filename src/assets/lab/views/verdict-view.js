// The verdict on a reader's code: in words, on the tree that it describes, and beside the Lab's.
"use strict";

/**
 * @typedef {object} Marking see tools/facade/src/marking.rs
 * @property {boolean} right
 * @property {string[]} lines
 * @property {string[] | null} notes
 * @property {string[][]} figures
 * @property {Partial<State> | null} switches some that give the reader's very codewords
 * @property {Table} table
 * @property {Shape | null} tree
 * @property {{ edges: string, nodes: string[], caption: string }} spotlight paths in that tree
 */

/* exported termsOf, verdictView */
/** @type {(figures: string[][]) => Element[]} the figures that exams ask for */
const termsOf = (figures) =>
  figures.flatMap(([name, value]) => [Dom.html("dt", "", name), Dom.html("dd", "", value)]);

/**
 * @param {HTMLElement} host
 * @param {(switches: Partial<State>) => void} adopt builds the code under the reader's switches
 * @returns {(marking: Outcome<Marking> | null) => void}
 */
function verdictView(host, adopt) {
  const { html } = Dom;
  const status = html("div", { role: "status", class: "lab-verdict" });
  const [notes, figures] = [html("ul", "lab-notes"), html("dl", "lab-figures")];
  const [frame, caption, rows] = [html("div", "picture"), html("p", "lab-says"), html("tbody")];
  const wrapper = html("div", "table-wrapper", html("table", "", rows));
  const figure = html("div", "lab-figure", frame, caption);
  const evidence = html("div", "lab-pair", figure, html("div", "", wrapper, figures));
  const picture = makePicture(frame);

  /** @param {Marking} marking */
  function show({ lines, right, switches, table, tree, spotlight, ...marking }) {
    Notices.verdict(status, lines, right);
    const button = switches && Dom.button("Build it that way", () => adopt(switches), "action");
    if (button) status.lastElementChild?.append(button);
    Notices.note(marking.notes ?? [], notes);
    figures.replaceChildren(...termsOf(marking.figures));
    evidence.hidden = false;
    fillTable(rows, table, Boolean(table.more));
    window.requestAnimationFrame(() => Scrolling.review(wrapper));
    caption.textContent = spotlight.caption;
    if (!tree) return;
    const lit = spotlight.nodes.flatMap((path) => Drawing.trail(tree, path)[path.length] ?? []);
    picture.show([tree]);
    picture.light(Drawing.trail(tree, spotlight.edges).slice(1), lit);
    picture.reveal(lit[0] ?? tree);
  }

  host.append(status, notes, evidence);
  return (marking) => {
    Notices.verdict(status, []);
    notes.replaceChildren();
    picture.hide();
    evidence.hidden = true;
    if (marking) Notices.attempt(() => show(Engine.open(marking)), status);
  };
}

// The tree, and the heap as it stood after any merge.
"use strict";

/**
 * @typedef {object} Growth
 * @property {Shape} tree
 * @property {number} merges
 * @property {number} merged how many of them have been made
 * @property {Shape[] | null} heap unless they all have
 * @property {number | null} newest the place in it of the branch that has just been made
 * @property {string} says
 */

/* exported treeView */
/** @param {(step: string | undefined) => Growth} stepTo with no step, gives the finished tree */
function treeView(stepTo) {
  const { part, put } = Parts;
  const picture = makePicture(part("picture"));
  const stepper = makeStepper(part("tree"), showAfter);
  /** @type {Growth | undefined} */
  let growth;
  const newest = () => growth?.heap?.[growth.newest ?? -1];

  /** @type {(symbol: string, forest?: Shape[]) => Shape[]} from the root to the symbol's leaf */
  const trailTo = (symbol, forest = growth?.heap ?? (growth ? [growth.tree] : [])) =>
    forest.flatMap((tree) => {
      const below = trailTo(symbol, tree.children);
      return below.length > 0 || tree.symbol === symbol ? [tree, ...below] : [];
    });

  /**
   * Lights a symbol's leaf and the path to it; with no symbol, the last merge if there are more.
   * @type {(symbol?: string, reveals?: boolean) => void}
   */
  function light(symbol, reveals) {
    const branch = newest();
    const merge = branch ? [branch, ...branch.children] : [];
    const lit = symbol === undefined ? merge : trailTo(symbol);
    picture.light(lit);
    if (reveals) picture.reveal(lit.at(-1));
  }

  /** @param {number} merged */
  function showAfter(merged) {
    if (!growth) return "";
    if (merged !== growth.merged) growth = stepTo(merged < growth.merges ? `${merged}` : undefined);
    const { tree, heap, says } = growth;
    Lists.light(part("merge-rows"), heap ? merged - 1 : -1);
    put("says", ...Words.prose(says));
    const weights = heap?.map(({ weight }) => weight || "0").join(", ");
    if (heap)
      picture.show(heap, { words: `The heap, with trees of weight ${weights}.`, goal: tree });
    else picture.show([tree]);
    picture.reveal(newest() ?? heap?.[0] ?? tree);
    light();
    return part("says").textContent;
  }

  /** @param {Outcome<Growth>} outcome */
  function show(outcome) {
    growth = "reply" in outcome ? outcome.reply : undefined;
    const { merges = 0, merged = 0 } = growth ?? {};
    part("svg").hidden = !growth;
    stepper.controls.hidden = merges === 0;
    picture.hide();
    stepper.reset(merges + 1, merged);
    if ("reply" in outcome) return;
    put("says", outcome.refusal);
    part("results").classList.add("wide");
  }

  part("picture").after(stepper.controls);
  return { show, light };
}

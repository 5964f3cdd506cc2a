// "Build a code": from a text or a table to its tree, its code, its bits and what they cost.
"use strict";

/**
 * @typedef {object} Code see tools/facade/src/build
 * @property {string[][]} headline
 * @property {string[][]} figures
 * @property {Table} table
 * @property {Table} merges
 * @property {Outcome<Growth>} growth
 * @property {Group[]} groups
 * @property {string} verdict on the flips
 * @property {number | null} excerpt how many symbols the groups hold, if not all
 * @property {Outcome<Marking> | null} marking
 * @property {boolean} likeATable
 * @property {string[]} unfit
 */

/* exported buildPane */
/** @type {(askAboutBox: (task: string) => Code | null) => Pane} */
function buildPane(askAboutBox) {
  /** The browser is slow to take in a longer input, so the lists wait for later frames. */
  const LONG = 10_000;
  const { html } = Dom;
  const { part, put, showIf, onPress } = Parts;

  /** @type {(changes: Partial<State>) => Code} for a change that redraws only a part */
  function codeWith(changes) {
    Store.note(changes);
    return Engine.open(Engine.ask("build", Store.state).outcome);
  }

  const tree = treeView((step) => Engine.open(codeWith({ step }).growth));
  const showMarking = verdictView(part("answer-marked"), (switches) => {
    Store.change(switches);
    part("answer").focus({ preventScroll: true });
  });

  /** @type {(code: Code, gradually?: boolean) => void} */
  function showBits({ groups, verdict, excerpt }, gradually = false) {
    const [isBinary, how] = [Store.state.radix === "2", { ...Store.state, gradually }];
    Ribbon.show(part("ribbon"), groups, how, (flip) => showBits(codeWith({ flip })));
    put("bits-title", isBinary ? "The bits" : "The digits");
    put("excerpt", excerpt ? `of the first ${excerpt} symbols` : "");
    put("verdict", isBinary ? verdict : "");
    showIf({ bits: groups.length > 0, mend: groups.some(({ right }) => !right) });
  }

  onPress("mend", () => {
    showBits(codeWith({ flip: "" }));
    part("ribbon").querySelector("button")?.focus({ preventScroll: true });
  });
  onPress("svg", () => Downloads.saveTree(Engine.open(codeWith({}).growth).tree));
  onPress("csv", () => Downloads.saveCode(Engine.ask("csv", Store.state)));
  Parts.onValue("answer", (answer) => {
    Notices.attempt(() => showMarking(codeWith({ check: answer || undefined }).marking));
  });
  Lists.rove(part("ribbon"));
  Lists.rove(part("code-rows"));
  watchPointing(part("results"), tree);

  return ({ typed, check }) => {
    const code = askAboutBox("build");
    showIf({ empty: !code, results: code, svg: code, csv: code });
    if (!code) return;
    if (code.likeATable) {
      const words = "This looks like a table, but is being coded character by character.";
      Notices.offer(words, "Read it as a table", () => Store.change({ mode: "weights" }));
    }
    const gradually = typed.length > LONG;
    const costs = code.headline.map(([value, words]) => [html("b", "", value), " ", words]);
    put("cost", ...costs.map((cost) => html("li", "", ...cost)));
    put("figures", ...termsOf(code.figures));
    fillTable(part("code-rows"), { ...code.table, where: ", in the CSV file" }, gradually);
    fillTable(part("merge-rows"), code.merges, gradually);
    showIf({ merges: code.merges.rows.length > 0 });
    showBits(code, gradually);
    tree.show(code.growth);
    Parts.setValue("answer", check ?? "");
    if (check !== undefined) part("check").toggleAttribute("open", true);
    showMarking(code.marking);
    return code.unfit;
  };
}

// "Practice": the reader makes each merge, and then answers questions about the tree.
"use strict";

/**
 * @typedef {object} Sitting see tools/facade/src/practice.rs
 * @property {number} merged
 * @property {{ number: number, shape: Shape }[]} forest
 * @property {string} coach
 * @property {Question[]} questions
 * @property {string} score
 * @property {boolean} solved
 */

/* exported practicePane */
/** @returns {Pane} */
function practicePane() {
  const { part, put, onPress } = Parts;
  const picture = makePicture(part("practice-picture"));
  const questions = questionsView((answers) => {
    work.answers = answers;
    return ask();
  });
  // Work is no part of the address, so a link that is handed out gives nothing away.
  const kept = keptIn("sessionStorage");
  const recall = (/** @type {unknown} */ name) =>
    JSON.parse(kept.get(`lab ${JSON.stringify(name)}`) ?? "null");
  /** @type {(name: unknown, value: unknown) => void} */
  const keep = (name, value) => kept.set(`lab ${JSON.stringify(name)}`, JSON.stringify(value));
  let problem = {};
  let work = { merges: /** @type {number[][]} */ ([]), answers: /** @type {string[]} */ ([]) };
  /** @type {(Sitting["forest"][0] & { button: SVGElement })[]} */
  let trees = [];
  /** @type {number | undefined} the first of the two trees to merge */
  let picked;

  function ask(fresh = false) {
    /** @type {Sitting} */
    const sitting = Engine.ask("practice", { ...problem, ...work, picked, fresh });
    work.merges.length = sitting.merged;
    keep(problem, work);
    keep("begun", sitting.merged > 0 && !sitting.solved && Store.state);
    return sitting;
  }

  /** @param {Sitting} sitting */
  function coach({ coach, merged }, wrong = false) {
    const held = trees.find(({ number }) => number === picked);
    picture.light([], held ? [held.shape] : []);
    trees.forEach((tree) => Dom.set(tree.button, { "aria-pressed": tree === held }));
    put("coach", ...Words.prose(coach));
    part("coach").classList.toggle("wrong", wrong);
    Dom.set(part("undo"), { "aria-disabled": !held && merged === 0 });
  }

  /** @param {Sitting} sitting */
  function draw(sitting) {
    const forest = sitting.forest.map(({ shape }) => shape);
    const done = forest.length === 1;
    const how = done ? {} : { words: "The trees to pick from", alone: true };
    const { sides, height } = picture.show(forest, how);
    trees = (done ? [] : sitting.forest).map(({ number, shape }, at) => {
      const [from, to] = sides[at];
      const button = Dom.svg("path", {
        d: `M${from} 0H${to}V${height}H${from}Z`,
        role: "button",
        tabindex: at === 0 ? 0 : -1,
        "aria-label": `${Drawing.symbolsOf(shape).join(" ")}, weight ${shape.weight}`,
        onclick: () => pick(number),
        onkeydown: Dom.clickOnKey,
      });
      return { number, shape, button };
    });
    picture.overlay.replaceChildren(...trees.map(({ button }) => button));
    picture.svg.setAttribute("role", done ? "img" : "group");
    part("keys").hidden = done;
    coach(sitting);
    questions.show(sitting.questions, work.answers);
  }

  /** @param {number} tree */
  function pick(tree) {
    const first = picked;
    picked = first === undefined ? tree : undefined;
    if (first === undefined || first === tree) return coach(ask());

    const wanted = work.merges.push([first, tree]);
    const sitting = ask(true);
    if (sitting.merged < wanted) return coach(sitting, true);
    Motion.glide(part("practice"), () => draw(sitting));
    const [branch] = trees.toSorted((a, b) => b.number - a.number);
    if (branch) branch.button.focus({ preventScroll: true });
    else questions.focus();
  }

  const anySeed = () => String(1 + Math.floor(Math.random() * 99_999));
  const setProblem = (/** @type {Partial<State>} */ changes) =>
    Store.leap({ ...Store.state, text: undefined, weights: undefined, ...changes });
  onPress("another", () => setProblem({ typed: anySeed() }));
  Parts.onValue("symbols", (symbols) => setProblem({ symbols }));
  onPress("undo", () => {
    if (picked === undefined) work.merges.pop();
    picked = undefined;
    Motion.glide(part("practice"), () => draw(ask()));
  });
  Lists.rove(part("practice-picture"));
  // An arrow that nothing else has a use for leads to the trees, and never turns the page.
  document.body.addEventListener("keydown", (event) => {
    const { key, target, altKey, ctrlKey, metaKey, shiftKey } = event;
    if (!/^Arrow(Left|Right)$/.test(key) || !part("practice").offsetParent) return;
    event.stopPropagation();
    const stray = target instanceof Element && target.matches("body, main :is(a, button)");
    if (!stray || altKey || ctrlKey || metaKey || shiftKey) return;
    trees.find(({ button }) => button.tabIndex === 0)?.button.focus();
  });

  const isOwn = () => (Store.state.text ?? Store.state.weights) !== undefined;
  return (asked) => {
    // A reader who asks for no problem in particular goes on with one that they had begun.
    const isOpen = !isOwn() && asked.symbols === Store.fresh().symbols;
    if (!asked.typed) Store.note((isOpen && recall("begun")) || { typed: anySeed() });
    const { typed: seed, symbols, text, weights } = Store.state;
    put("seed", `Problem ${seed.slice(0, 24)}`);
    Parts.setValue("symbols", symbols);
    part("symbols-label").hidden = isOwn();
    problem = isOwn() ? { seed, text, weights } : { seed, symbols: Number(symbols) };
    [work, picked] = [recall(problem) ?? { merges: [], answers: [] }, undefined];
    draw(ask());
  };
}

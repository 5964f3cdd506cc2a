// Where a string of bits is cut into codewords, and the walk down the tree that each bit takes.
"use strict";

/* exported walkView */
/** @returns {(tree: Shape | null, transcript?: Transcript) => void} a large code has no tree */
function walkView() {
  const { part, put } = Parts;
  const picture = makePicture(part("walk-picture"));
  const stepper = makeStepper(part("walk"), showAfter);
  /** @type {Shape | null} */
  let tree = null;
  /** @type {{ index: number, group: Group, path: string }[]} for each digit, the walk so far */
  let steps = [];

  /** @param {number} walked */
  function sentence(walked) {
    if (steps.length === 0) return "Type a text or some bits, to see them walk this tree.";
    if (walked === 0) return "The walk starts at the root.";
    const { group, path } = steps[walked - 1];
    const digit = path.slice(-1);
    const turn =
      Store.state.radix === "2"
        ? `Bit ${walked} is ${digit}: go ${digit === "0" ? "left" : "right"}`
        : `Digit ${walked} is ${digit}: follow that edge`;
    if (path !== group.bits) return `${turn}.`;
    if (!group.chip) return `${turn}. The walk stops here, and has found no symbol.`;
    const next = walked < steps.length ? " Cut here, and go back to the root." : "";
    return `${turn}, and reach ${group.chip.symbol}.${next}`;
  }

  /** @param {number} walked how many digits have been read */
  function showAfter(walked) {
    const { index = -1, path = "" } = steps[walked - 1] ?? {};
    const trail = Drawing.trail(tree, path);
    picture.light(steps.length > 0 ? trail : []);
    picture.reveal(trail.at(-1));
    for (const list of ["cuts", "walk-rows"]) Lists.light(part(list), index);
    const bits = Dom.all("button", part("cuts"));
    bits.forEach((bit, at) => Dom.set(bit, { "aria-current": at === walked - 1 }));
    put("walk-says", tree ? "" : "The tree is too large to draw. ", sentence(walked));
    return sentence(walked);
  }

  const makeBit = Ribbon.buttons((place) => stepper.reset(steps.length + 1, place));
  part("walk-picture").after(stepper.controls);
  Lists.rove(part("cuts"));
  return (code, transcript) => {
    const { groups = [], walks = { columns: [], rows: [] }, excerpt } = transcript ?? {};
    tree = code;
    steps = groups.flatMap((group, index) =>
      [...group.bits].map((_, depth) => ({ index, group, path: group.bits.slice(0, depth + 1) })),
    );
    const isEmpty = groups.length === 0;
    part("cutting").hidden = part("walks").hidden = stepper.controls.hidden = isEmpty;
    put("cuts-excerpt", typeof excerpt === "number" ? `of the first ${excerpt} symbols` : "");
    put("cuts", ...groups.map((group) => Ribbon.group(group, makeBit)));
    fillTable(part("walk-rows"), walks);
    picture.hide();
    if (tree) picture.show([tree], { alone: isEmpty });
    stepper.reset(steps.length + 1, steps.length);
    Scrolling.review(part("walks"));
  };
}

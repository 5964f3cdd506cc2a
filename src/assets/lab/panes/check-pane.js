// "Check my answer": judges the table in the box.
"use strict";

/** @typedef {{ weighed: boolean, marking: Outcome<Marking> | null }} Checked */

/* exported checkPane */
/** @type {(askAboutBox: (task: string) => Checked) => Pane} */
function checkPane(askAboutBox) {
  /**
   * Builds a code for the same weights, under switches that give the reader's if any do.
   * @param {string} [step]
   */
  function build(step) {
    Store.leap({ ...Engine.ask("carry", [Store.state, "weights"]), step });
    Parts.part("tree").focus();
  }

  const showMarking = verdictView(Parts.part("marked"), () => build());
  Parts.onPress("working", () => build("0"));
  return () => {
    const { weighed, marking } = askAboutBox("check");
    Parts.showIf({ "check-help": !weighed && !marking, "check-next": weighed && !marking });
    Parts.showIf({ working: weighed });
    showMarking(marking);
  };
}

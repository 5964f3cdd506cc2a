// "Encode and decode": a text and its bits under the reader's code. Either is made from the other.
"use strict";

/**
 * @typedef {object} Transcript see tools/facade/src/message.rs
 * @property {string} result
 * @property {boolean} whole whether the groups reach the end
 * @property {string} headline
 * @property {string[]} notes
 * @property {Group[]} groups
 * @property {Table} walks
 * @property {number | null} excerpt how many groups are shown, if not all
 * @typedef {{ coded: boolean, tree: Shape | null, transcript: Outcome<Transcript> | null }} Coded
 */

/* exported codePane */
/** @type {(askAboutBox: (task: string) => Coded) => Pane} */
function codePane(askAboutBox) {
  /** A field is slow to lay out more than this. */
  const MOST_SHOWN = 20_000;
  const { part, showIf, setValue, onValue } = Parts;
  const showWalk = walkView();
  /** @type {Transcript | undefined} */
  let sent;

  Parts.onPress("result", () => Notices.copy(sent?.result ?? ""));
  onValue("sent-text", (text) => Store.change({ text, bits: undefined }));
  onValue("sent-bits", (bits) => Store.change({ bits, text: undefined }));
  return ({ text, bits = "" }) => {
    const [given, made] = text === undefined ? ["bits", "text"] : ["text", "bits"];
    const { coded, tree, transcript } = askAboutBox("message");
    sent = undefined;
    setValue(`sent-${made}`, "");
    Notices.verdict(part("outcome"), []);
    Notices.attempt(() => {
      Limits.check(text ?? bits);
      setValue(`sent-${given}`, text ?? bits);
      if (!transcript) return;
      const { result, whole, headline, notes } = (sent = Engine.open(transcript));
      if (result.length <= MOST_SHOWN) setValue(`sent-${made}`, result);
      else if (whole) notes.push("That is too long for its box: use “Copy the result”.");
      Notices.verdict(part("outcome"), [headline, ...notes], whole);
    }, part("outcome"));
    showIf({ "code-help": !coded, walking: coded, result: part("outcome").matches(".passed") });
    showWalk(tree, sent);
  };
}

// A box over a chapter's figure. Any text but the book's own is worked as the Lab works it.
"use strict";

/* exported playWorking */
/** @type {(data: DOMStringMap, stage: Element) => void} */
function playWorking({ method = "", text: own = "", weights = "" }, stage) {
  const { html, VERBATIM } = Dom;
  const input = html("input", { ...VERBATIM, type: "text", value: own, maxlength: 120 });
  const [view, caption] = [workingView(), makeCaption()];

  /** @type {(fields: Record<string, string>) => Outcome<Working>} */
  const work = (fields) => Engine.ask("working", Object.entries(fields)).working;

  function show() {
    const text = input.value;
    // The chapter's weights serve for as long as they cover the text.
    const covers = weights && "reply" in work({ method, weights, text });
    const fields = { method, ...(covers && { weights }), text };
    const outcome = work(fields);
    const said = "reply" in outcome ? outcome.reply.notes.join("; ") : outcome.refusal;
    caption.show(said && text !== own ? `Note: ${said}.` : "", fields);
    stage.parentElement?.classList.toggle("as-drawn", text === own);
    view.element.hidden = text === own || "refusal" in outcome;
    if ("reply" in outcome) view.show(outcome.reply);
  }

  stage.append(html("label", "", "Type your own", input), caption.element, view.element);
  stage.parentElement?.prepend(stage);
  input.addEventListener("input", show);
  show();
}

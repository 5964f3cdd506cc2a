// "Work my example": the boxes that a method asks for, and its working of what they hold.
"use strict";

/**
 * @typedef {{ keys: string[], label: string, hint: string, role: string }} Field
 * @typedef {{ name: string, title: string, page: string, fields: Field[] }} Method
 * @typedef {object} Sheet
 * @property {Method[]} methods
 * @property {Method} method
 * @property {string[]} values one for each of its fields
 * @property {string[]} unfit
 * @property {Outcome<Working>} working
 */

/* exported workPane */
/** @returns {Pane} */
function workPane() {
  const { html } = Dom;
  const { part, put, setValue, onValue } = Parts;
  const view = workingView();
  /** @type {Sheet} */
  let sheet;
  const pairs = () => [...new URLSearchParams(Store.state.work)];
  /** @type {(method: string, fields: string[][]) => string} */
  const query = (method, fields) => String(new URLSearchParams([["method", method], ...fields]));

  /** @type {(edited: Field, typed: string) => void} a text pushes out the bits, and bits the text */
  function edit(edited, typed) {
    const { method, values, working } = sheet;
    const startsDecoding = edited.role === "message" && edited.keys[0] !== "text";
    const implied = new Map(startsDecoding && "reply" in working ? working.reply.implied : []);
    const fields = method.fields.flatMap(({ keys: [key], role }, place) => {
      if (key === edited.keys[0]) return [[key, typed]];
      const value = values[place] || implied.get(key);
      const isRival = role === "message" && edited.role === "message";
      return value && !isRival ? [[key, value]] : [];
    });
    Store.change({ work: query(method.name, fields) });
  }

  /** @param {Sheet} sheet */
  function layOut({ methods, method }) {
    put("method", ...methods.map(({ name, title }) => new Option(title, name)));
    setValue("method", method.name);
    part("method-page").setAttribute("href", method.page);
    const boxes = method.fields.map((field, place) => {
      const [id, placeholder] = [`lab-field-${place}`, field.hint || " "];
      const box = html("textarea", { id, rows: 1, placeholder, ...Dom.VERBATIM });
      box.addEventListener("input", () => edit(field, box.value));
      return html("label", field.role, field.label, box);
    });
    put("method-boxes", ...boxes);
  }

  // A rule with :has would restyle the whole Lab at each change in it.
  const hide = () => part("worked").classList.toggle("unaided", Parts.field("unaided").checked);
  onValue("unaided", hide);
  hide();
  // The reader's own weights and text go along, and Back undoes the loss of the rest.
  onValue("method", (name) => {
    const fields = sheet.methods.find((method) => method.name === name)?.fields ?? [];
    const shared = ["weights", "text"].filter((key) => fields.some(({ keys }) => keys[0] === key));
    const kept = pairs().filter(([key, value]) => value && shared.includes(key));
    Store.leap({ ...Store.state, work: query(name, kept) });
  });
  part("worked").append(view.element);
  Scrolling.watch(view.picture);

  return () => {
    const before = sheet?.method.name;
    sheet = Engine.ask("working", pairs());
    if (sheet.method.name !== before) layOut(sheet);
    sheet.values.forEach((value, place) => setValue(`field-${place}`, value));
    const working = Engine.open(sheet.working);
    Notices.note(working.notes);
    Notices.verdict(
      part("work-mark"),
      working.mark ? [working.mark.says] : [],
      working.mark?.right,
    );
    view.show(working);
    return sheet.unfit;
  };
}

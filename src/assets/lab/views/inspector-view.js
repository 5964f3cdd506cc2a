// A compressed file: the verdict on it, and then its bits, each field coloured and labelled.
"use strict";

/**
 * @typedef {{ start: number, field: string, bits: string, meaning: string }} FieldRow
 * @typedef {{ is_fault: boolean, text: string }} FileFinding
 * @typedef {{ heading: string[], rows: FieldRow[], findings: FileFinding[], wanted: string | null }} FileReport
 * @typedef {{ report: FileReport, tree: Shape | null, probe: string | null }} Inspection
 */

/* exported inspectorView */
/** @returns {(inspection: Inspection) => void} */
function inspectorView() {
  const { html } = Dom;
  const { part, put } = Parts;
  const picture = makePicture(part("file-picture"));

  /** @param {string | null} probe */
  function nextStep(probe) {
    const advice = "Press “Compare with the original”, or choose the layout that it should have.";
    if (!probe) return html("p", "", advice);
    const link = html(
      "a",
      { href: `data:text/plain,${probe}`, download: "probe.txt" },
      "probe.txt",
    );
    return html("p", "", "Download ", link, ", compress it, and drop both files here.");
  }

  /** @param {FieldRow[]} rows neighbours of one field stand together, under its name */
  function showRows(rows) {
    let run = html("ol");
    put("file-rows");
    rows.forEach(({ start, field, bits, meaning }, at) => {
      if (field !== rows[at - 1]?.field) {
        run = html("ol");
        const named = [html("dt", "", field), html("dd", "", run)];
        part("file-rows").append(html("div", { "data-field": field }, ...named));
      }
      const isWrong = field === "wrong" && bits;
      const digits = isWrong ? [html("mark", "", bits[0]), bits.slice(1)] : [bits || "none"];
      const place = html("span", "inspector-start", html("span", "", "bit "), String(start));
      const words = html("span", "inspector-meaning", meaning);
      run.append(html("li", "", place, html("span", "inspector-bits", ...digits), words));
    });
  }

  return ({ report: { heading, rows, findings, wanted }, tree, probe }) => {
    const said = findings.map(({ is_fault, text }) => html("p", is_fault ? "fault" : "", text));
    put("file-verdict", html("p", "", heading[0]), ...said, wanted ? nextStep(probe) : "");
    showRows(rows);
    put("file-key", rows.length > 0 ? heading[1] : "");
    if (tree) picture.show([tree]);
    else picture.hide();
  };
}

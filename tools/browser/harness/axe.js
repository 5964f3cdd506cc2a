// axe-core's verdict on a page, under WCAG 2.1 A and AA.
import { readFileSync } from "node:fs";
import { colourJudge } from "../inspect/colours.js";

/** @typedef {import("./browser.js").Page} Page */

const AXE = readFileSync(new URL(import.meta.resolve("axe-core/axe.min.js")), "utf8");
const WCAG = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa"];

/** @param {Page} page */
async function inject(page) {
  if (!(await page.evaluate(() => "axe" in window))) await page.evaluate(AXE);
}

/** @param {import("axe-core").Result[]} broken */
const lines = (broken) =>
  broken.flatMap(({ id, nodes }) =>
    nodes.map(({ html, failureSummary }) => `${id}: ${html.slice(0, 160)} ${failureSummary}`),
  );

/** @type {(page: Page) => Promise<string[]>} a line for each element at fault */
export async function violations(page) {
  await inject(page);
  const options = JSON.stringify({ runOnly: WCAG, resultTypes: ["violations"], selectors: false });
  return lines(await page.evaluate(`axe.run(${options}).then((found) => found.violations)`));
}

/** @type {string[]} the looks that axe has passed, on any page */
let passed = [];

/**
 * Gives a function that applies just the rules about colour, to call after each change of theme.
 * @type {(page: Page) => Promise<() => Promise<string[]>>}
 */
export async function colourViolations(page) {
  await inject(page);
  const judge = await page.evaluateHandle(colourJudge);
  return async () => {
    const verdict = await judge.evaluate((judge, passed) => judge(new Set(passed)), passed);
    passed = verdict.passed;
    return lines(verdict.violations);
  };
}

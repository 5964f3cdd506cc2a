// The step-through figures.
import assert from "node:assert/strict";
import { test } from "node:test";
import { pagesWith } from "../harness/book.js";
import { PHONE } from "../harness/browser.js";
import { unfold, visit } from "../harness/reader.js";

/** @typedef {import("playwright-core").Locator} Locator */

const STEPPED = pagesWith('class="steps"');

/** @type {(figure: Locator) => Promise<number[]>} */
const shown = (figure) =>
  figure
    .locator(".step")
    .evaluateAll((steps) =>
      steps.flatMap((step, at) => (step.checkVisibility({ visibilityProperty: true }) ? [at] : [])),
    );

/** @type {(figure: Locator, name: string) => Locator} */
const button = (figure, name) => figure.getByRole("button", { name });

test("merging, code generation and decoding each have one", () => {
  for (const name of ["heap-merging.html", "code-generation.html", "decoding.html"]) {
    assert.ok(STEPPED.includes(name), name);
  }
});

/** These pages each have one figure with steps that stand for no code. */
const BY_HAND = [
  "prefix-codes",
  "heap-merging",
  "experiments",
  "adaptive",
  "repeats",
  "which-coder",
];

for (const name of STEPPED) {
  test(`${name}: each step has a picture, a sentence and a chunk, and the buttons stay put`, () =>
    visit(name, { viewport: PHONE }, async (page) => {
      // The first frame may only set the scene.
      const unnamed = page.locator(".step ~ .step:not(:has(> p a[href*='#']))");
      const allowed = Number(BY_HAND.includes(name.replace(".html", "")));
      assert.equal(await page.locator(".steps", { has: unnamed }).count(), allowed);

      await unfold(page);
      for (const figure of await page.locator(".steps").all()) {
        const height = (await figure.boundingBox())?.height;
        for (const [index, step] of (await figure.locator(".step").all()).entries()) {
          if (index > 0) await button(figure, "Forward").click();
          assert.deepEqual(await shown(figure), [index]);
          assert.ok(await step.getByRole("img").first().isVisible());
          assert.match(await step.locator("> p").innerText(), /\w+ \w+/);
          assert.equal((await figure.boundingBox())?.height, height);
        }
      }
    }));

  test(`${name}: without JavaScript the frames stand in a column`, () =>
    visit(name, { javaScriptEnabled: false }, async (page) => {
      const standing = await page.locator(".step:visible").count();
      assert.ok(standing > 1);
      assert.equal(standing, await page.locator(".step:not(.between, details *)").count());
    }));
}

test("the keyboard steps, stops at the ends, and does not turn the page", () =>
  visit("heap-merging.html", {}, async (page) => {
    const figure = page.locator(".steps").first();
    const last = (await figure.locator(".step").count()) - 1;
    await button(figure, "Forward").focus();
    const keys = [
      "Enter",
      "Space",
      "ArrowRight",
      "ArrowLeft",
      "End",
      "ArrowRight",
      "Home",
      "ArrowLeft",
    ];
    const places = [];
    for (const key of keys) {
      await page.keyboard.press(key);
      places.push(...(await shown(figure)));
    }
    assert.deepEqual(places, [1, 2, 3, 2, last, last, 0, 0]);
    const [said, seen] = [figure.getByRole("status"), figure.locator(".current > p")];
    assert.equal(await said.textContent(), await seen.textContent());
    assert.match(page.url(), /heap-merging/);
  }));

test("a finger steps, by the buttons and by the slider", () =>
  visit("heap-merging.html", { viewport: PHONE, hasTouch: true, isMobile: true }, async (page) => {
    const figure = page.locator(".steps").first();
    for (const name of ["Forward", "Forward", "Back"]) await button(figure, name).tap();
    assert.deepEqual(await shown(figure), [1]);
    await figure.getByRole("slider").tap();
    const middle = ((await figure.locator(".step").count()) - 1) / 2;
    assert.ok(Math.abs((await shown(figure))[0] - middle) < 1);
  }));

test("Play goes on until Pause, or until the end", () =>
  visit("heap-merging.html", {}, async (page) => {
    const figure = page.locator(".steps").first();
    await page.clock.install();
    await page.clock.pauseAt(Date.now() + 60_000);
    await button(figure, "Play").click();
    await page.clock.runFor(3000);
    await button(figure, "Pause").click();
    await page.clock.runFor(60_000);
    assert.deepEqual(await shown(figure), [2]);
    await button(figure, "Play").click();
    await page.clock.runFor(600_000);
    assert.deepEqual(await shown(figure), [(await figure.locator(".step").count()) - 1]);
    assert.ok(await button(figure, "Play").isVisible());
  }));

/**
 * Where a leaf stands before the first merge, soon after it, and when all is still.
 * @param {"reduce" | "no-preference"} reducedMotion
 */
async function travels(reducedMotion) {
  /** @type {number[]} */
  const heights = [];
  await visit("heap-merging.html", { reducedMotion }, async (page) => {
    const figure = page.locator(".steps").first();
    const leaf = figure.locator(".current [data-key='node f'] rect").first();
    const look = async () => heights.push(Number(await leaf.getAttribute("y")));
    await page.clock.install();
    await page.clock.pauseAt(Date.now() + 60_000);
    await button(figure, "Forward").press("Enter");
    await page.clock.runFor(1000);
    await look();
    await button(figure, "Forward").press("End");
    for (const wait of [200, 1000]) {
      await page.clock.runFor(wait);
      await look();
    }
  });
  return heights;
}

test("a node travels to its new place, unless the reader asks for less motion", async () => {
  const [start, between, end] = await travels("no-preference");
  assert.ok(start < between && between < end, `${[start, between, end]}`);
  assert.deepEqual(await travels("reduce"), [start, end, end]);
});

// The checks that the other tests rely on can fail: each is shown a fault put there for it.
import assert from "node:assert/strict";
import { test } from "node:test";
import { colourViolations, violations } from "../harness/axe.js";
import { PHONE } from "../harness/browser.js";
import { chooseTheme, visit } from "../harness/reader.js";
import { faintMarks } from "../inspect/contrast.js";
import { collisions } from "../inspect/labels.js";
import { overflows } from "../inspect/overflow.js";

/** @type {(html: string, check: (page: import("playwright-core").Page) => Promise<void>) => Promise<void>} */
const plant = (html, check) =>
  visit("index.html", { viewport: PHONE }, async (page) => {
    await page.locator("main").evaluate((main, html) => void (main.innerHTML = html), html);
    await check(page);
  });

/** @param {string} shapes */
const picture = (shapes) =>
  `<div class="picture"><svg aria-label="planted" viewBox="0 0 200 200" style="--width:200px">${shapes}</svg></div>`;

test("each kind of collision is found", () =>
  plant(
    picture(`<text x="50" y="20">one</text><text x="60" y="24">two</text>
      <text x="195" y="20">edge</text>
      <rect class="leaf" x="40" y="50" width="20" height="26"/><text x="50" y="68">wide</text>
      <polyline class="edge" points="40,100 60,140"/><text x="50" y="124">line</text>
      <text x="150" y="124">fine</text>`),
    async (page) =>
      assert.deepEqual(await page.evaluate(collisions), [
        "“one” meets “two”, in: planted",
        "“edge” is cut off, in: planted",
        "“wide” crosses the rim of a node, in: planted",
        "“line” is crossed by a line, in: planted",
      ]),
  ));

test("black on black is found, in pictures and in prose", () =>
  plant(
    `<p style="color:black">prose</p>` +
      picture(`<text x="50" y="20" style="fill:black">a</text><rect width="9" height="9"/>`),
    async (page) => {
      assert.deepEqual(await page.evaluate(faintMarks), []);
      await chooseTheme(page, "navy");
      assert.equal((await page.evaluate(faintMarks)).length, 2);
      assert.match((await violations(page)).join(), /color-contrast: <p/);
    },
  ));

/** Each spoils one element in the last theme, among twins that axe has already passed. */
const SPOILED_IN_AYU = {
  "#word": "color: #444",
  "#box": "background: #999",
  "#underlay": "background: #999",
  "#outer": "opacity: 0.3",
  "#large": "font-size: 1em",
  "#secret": "display: block",
  "#link": "text-decoration: none",
};

test("a fault of one theme is found, however like the rest its element was", () =>
  plant(
    `<style>main p a { text-decoration: underline } .large { font-size: 2em }
      .ayu :is(.large, #secret) { color: #666 } #secret { display: none }</style>
    <p>plain <span>words</span> and <span id="word">words</span></p>
    <div id="box"><p>in a box</p></div>
    <div id="outer"><div><p>far inside</p></div></div>
    <div style="position:relative"><div id="underlay" style="height:80px"></div>
      <p style="position:absolute; top:9px">over a stranger</p></div>
    <p class="large">large</p><p class="large" id="large">large</p><p id="secret">secret</p>
    <p>Some prose with <a href="#">one link</a> in it, and <a href="#" id="link">one more</a>.</p>`,
    async (page) => {
      for (const [selector, style] of Object.entries(SPOILED_IN_AYU)) {
        const illegible = await colourViolations(page);
        const content = `.ayu ${selector} { ${style} !important }`;
        const sheet = await page.addStyleTag({ content });
        await chooseTheme(page, "light");
        assert.deepEqual(await illegible(), [], selector);
        await chooseTheme(page, "ayu");
        assert.equal((await illegible()).length, 1, selector);
        await sheet.evaluate((sheet) => void (sheet.textContent = ""));
        assert.deepEqual(await illegible(), [], selector);
      }
    },
  ));

test("a line wider than the screen is found", () =>
  plant(`<p style="white-space:nowrap">${"wide ".repeat(40)}</p>`, async (page) =>
    assert.match((await page.evaluate(overflows)).join(), /P\.: wide/),
  ));

test("a missing file fails a visit", () =>
  assert.rejects(
    visit("index.html", {}, (page) => page.evaluate(async () => void (await fetch("missing.js")))),
    /missing\.js/,
  ));

// What can be typed into the Lab, and what it turns down.
import assert from "node:assert/strict";
import { test } from "node:test";
import { PHONE } from "../harness/browser.js";
import { bitsOn, codeOn, decodedOn, paste, problemOn, textsOf, weightsOn } from "../harness/lab.js";
import { visit } from "../harness/reader.js";
import { characters, HUNDRED, skewedText } from "../harness/samples.js";
import { collisions } from "../inspect/labels.js";
import { overflows } from "../inspect/overflow.js";

test("an empty text has no code, and a lone symbol gets 0", () =>
  visit("lab.html#text=", {}, async (page) => {
    assert.ok(await page.getByText("With no symbols there is no tree").isVisible());
    assert.ok(await page.locator("#lab-results").isHidden());
    await page.getByLabel("Your text").pressSequentially("sssss");
    assert.deepEqual(await codeOn(page), { s: "0" });
    assert.equal((await bitsOn(page)).join(""), "00000");
    await page.getByLabel("Bit 2:").click();
    assert.equal(await decodedOn(page), "s?sss");
  }));

test("emoji, blanks and markup show as text", () =>
  visit("lab.html", { viewport: PHONE }, async (page) => {
    const markup = "<script>alert(1)</script>&amp;<b>";
    for (const [typed, shown] of [
      ["ééa🙂", "ééa🙂"],
      [" \t\n\u00a0\u200d␣", String.raw`␣\t\n\u{a0}\u{200d}\u{2423}`],
      [markup, markup],
    ]) {
      await page.getByLabel("Your text").fill(typed);
      assert.equal(await decodedOn(page), shown);
      const leaves = await textsOf(page, "#lab-picture .symbol");
      assert.deepEqual(leaves.sort(), Object.keys(await codeOn(page)).sort());
      assert.deepEqual(await page.evaluate(collisions), []);
      assert.deepEqual(await page.evaluate(overflows), []);
    }
    await page.getByLabel("A table of weights").check();
    await page.locator("#lab-input").fill("<script> 2, <b>x</b> 1");
    assert.deepEqual(await codeOn(page), { "<script>": "1", "<b>x</b>": "0" });
    await page.locator("#lab-input").fill("<script>x</script>");
    assert.match(await problemOn(page), /<script>x<\/script>/);
    assert.equal(await page.locator("#lab-bench script").count(), 0);
  }));

/** @type {[string, Record<string, string>][]} */
const TABLES = [
  ["a 45, b 13", { a: "45", b: "13" }],
  ["Symbol,Weight\na,2\nb,0\n", { a: "2", b: "0" }],
  ["{'a': 5, ' ': 2}", { a: "5", "␣": "2" }],
  ["space=1; newline=2", { "␣": "1", "\\n": "2" }],
  ["x 12%, y 0.5, z 3/25", { x: "3/25", y: "1/2", z: "3/25" }],
  ["1/3 2/3", { 1: "1/3", 2: "2/3" }],
  ["5\n9\n12", { 1: "5", 2: "9", 3: "12" }],
  ["{0.45, 0.3, 0.15, 0.1}", { 1: "0.45", 2: "0.3", 3: "0.15", 4: "0.1" }],
  ["a 1\nb 2\nTotal 3", { a: "1", b: "2" }],
  ["1 5, 2 7", { 1: "5", 2: "7" }],
  ["1 5\n2 7", { 1: "5", 2: "7" }],
  ["a 18446744073709551617, b 1", { a: "18446744073709551617", b: "1" }],
];

test("a table is read as it was meant", () =>
  visit("lab.html#weights=", {}, async (page) => {
    for (const [table, weights] of TABLES) {
      await page.locator("#lab-input").fill(table);
      assert.equal(await problemOn(page), "");
      assert.deepEqual(await weightsOn(page), weights);
    }
    // In floats, 0.10 + 0.24 is less than 0.34.
    await page.locator("#lab-input").fill("0.10 0.24 0.32 0.34");
    assert.ok(Object.values(await codeOn(page)).every(({ length }) => length === 2));
  }));

/** @type {[string, RegExp][]} */
const BAD_TABLES = [
  ["a 1\nb -2", /^line 2: the weight -2 is negative/],
  ["a 1\nb", /^line 2: b has no weight/],
  ["a 1,000", /^line 1: the weight 1,000 may be/],
  ["1,500 2,500", /^line 1: the weight 1,500 may be/],
  ["a 1\nb 2\na 3", /^a is listed twice, on line 1 and line 3/],
  ["1\n1/0", /^line 2: the weight 1\/0 divides by zero/],
  [`a ${"9".repeat(200)}`, /^line 1: /],
  [`${"a".repeat(101)} 1`, /^line 1: a symbol's name may have up to 100/],
];

test("ten weights or more, with no symbols, are born in the order of their numbers", () =>
  visit(`lab.html#weights=${Array(12).fill(1)}`, {}, async (page) => {
    const code = await codeOn(page);
    assert.deepEqual([code[2], code[9], code[12]], ["1001", "000", "011"]);
  }));

test("a bad table is refused, with the reason and no stale result", () =>
  visit("lab.html#weights=1,2", {}, async (page) => {
    for (const [table, reason] of BAD_TABLES) {
      await page.locator("#lab-input").fill(table);
      assert.match(await problemOn(page), reason);
      assert.ok(await page.locator("#lab-results").isHidden());
    }
  }));

test("a text becomes a table of its counts, and comes back", () =>
  visit("lab.html", {}, async (page) => {
    for (const text of ["aab", "{x}", "1/0", `${skewedText(HUNDRED, 300)}\n\t␣🙂`]) {
      await page.getByLabel("Your text").fill(text);
      const code = await codeOn(page);
      await page.getByLabel("A table of weights").check();
      await page.getByRole("button", { name: "Make a table of its counts" }).click();
      assert.equal(await problemOn(page), "");
      assert.deepEqual(await codeOn(page), code);
      await page.getByLabel("A text", { exact: true }).check();
      assert.equal(await page.locator("#lab-input").inputValue(), text);
    }
  }));

test("a long paste is answered, and one past a limit is refused", () =>
  visit("lab.html", {}, async (page) => {
    await paste(page, skewedText(HUNDRED, 100_000));
    assert.match(await page.locator("#lab-cost").innerText(), /100,000 symbols, 100\sdifferent/);
    await page.waitForFunction(() => !document.querySelector("[aria-busy='true']"));
    assert.equal((await bitsOn(page)).length, 200);
    assert.equal(Object.keys(await codeOn(page)).length, 100);

    await paste(page, characters(0x4e00, 5000).join(""));
    assert.match(await page.locator("#lab-says").innerText(), /over 256 leaves is not drawn/);
    await paste(page, characters(0x4e00, 5001).join(""));
    assert.match(await problemOn(page), /up to 5,000 different symbols/);

    await paste(page, "ab ".repeat(100));
    await paste(page, "word ".repeat(1_000_000));
    assert.match(await problemOn(page), /up to 200,000 characters/);
    assert.equal(await page.locator("#lab-input").inputValue(), "ab ".repeat(100));
  }));

test("any text comes back from a code span", () =>
  visit("lab.html", {}, async (page) => {
    /** @param {string} message */
    const cut = (message) =>
      page.evaluate(`Words.prose(${JSON.stringify(message)}).map((it) => it.outerHTML ?? it)`);
    const fenced = {
      a: "`a`",
      "`": "`` ` ``",
      "``": "``` `` ```",
      "a`b": "`` a`b ``",
      "` `": "`` ` ` ``",
      " a ": "` a `",
      "&lt;b&gt;": "`<b>`",
    };
    for (const [text, span] of Object.entries(fenced)) {
      const code = `<code>${text}</code>`;
      assert.deepEqual(await cut(`is ${span} or ${span}?`), ["is ", code, " or ", code, "?"]);
    }
    assert.deepEqual(await cut("a lone ` is text"), ["a lone ` is text"]);
  }));

// The print page, as Chromium makes a PDF of it for a reader who has a dark theme.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { test } from "node:test";
import { PAGES } from "../harness/book.js";
import { printBook } from "../harness/paper.js";
import { visit } from "../harness/reader.js";
import { faintMarks } from "../inspect/contrast.js";
import { collisions } from "../inspect/labels.js";
import { overflows } from "../inspect/overflow.js";

/** A4 inside the margins of print.css, in pixels. */
const PAPER = { width: 672, height: 986 };

/** Only the letters and digits, since a PDF breaks lines afresh and joins ligatures. */
const bare = (/** @type {string} */ text) => text.normalize("NFKC").replace(/[^a-z\d]/gi, "");

/** @type {(pdf: Buffer, ...flags: string[]) => string[]} */
const sheetsOf = (input, ...flags) =>
  execFileSync("pdftotext", ["-raw", ...flags, "-", "-"], {
    input,
    encoding: "utf8",
    maxBuffer: Infinity,
  })
    .split("\f")
    .slice(0, -1);

test("print.html", (t) =>
  visit("print.html", { viewport: PAPER, colorScheme: "dark" }, async (page) => {
    await page.emulateMedia({ media: "print" });
    const input = await printBook(page);
    const sheets = sheetsOf(input);
    // Without their numbers, which would break into a paragraph that runs over.
    const printed = bare(sheets.map((sheet) => sheet.replace(/^\d+\n|\n\d+\s*$/, "")).join(""));
    /** @param {string[]} texts */
    function assertPrinted(texts) {
      assert.ok(texts.length > 0);
      assert.deepEqual(
        texts.filter((text) => !printed.includes(bare(text))),
        [],
      );
    }

    /** @param {string} selector links that carry a page number */
    const references = (selector) =>
      page.locator(selector).evaluateAll((links) =>
        links.map((link) => {
          const target = document.querySelector(link.getAttribute("href") ?? "");
          const chapter = target?.getAttribute("data-chapter");
          const words = (target?.querySelector(".exercise-head strong") ?? target)?.textContent;
          const opening = chapter ? `Chapter ${chapter} ${words}` : (words ?? "");
          return { opening, number: Number(link.dataset.page) };
        }),
      );

    await t.test("a title page and the contents come first, and the rest are numbered", () => {
      assert.match(sheets[0], /^Huffman Coding, a\sLiterate\sProgram/);
      assert.match(sheets[1], /^(2\n)?Contents[^]*Part I: The idea/);
      // Only the margin at the foot of each sheet, in points.
      const feet = sheetsOf(input, "-x", "0", "-y", "795", "-W", "600", "-H", "50");
      assert.deepEqual(
        feet.map((foot) => foot.trim()),
        sheets.map((_, at) => (at ? `${at + 1}` : "")),
      );
    });

    await t.test("the contents give the page on which each chapter starts", async () => {
      const entries = await references(".contents a");
      assert.equal(entries.length, PAGES.length + ["Hints", "Solutions"].length);
      assert.equal(entries[3].opening, "Chapter 3 Heap merging");
      for (const { opening, number } of entries) {
        assert.ok(bare(sheets[number - 1]).includes(bare(opening)), opening);
      }
    });

    await t.test("each exercise points to its hint and its solution, at the back", async () => {
      const pointers = await references(".exercise > .paged");
      const [hints] = await references(".contents a[href='#printed-hints']");
      assert.equal(pointers.length, 2 * (await page.locator(".exercise").count()));
      for (const { opening, number } of pointers) {
        assert.ok(number >= hints.number, opening);
        assert.ok(bare(sheets[number - 1]).includes(bare(opening)), opening);
      }
      assert.equal(await page.locator(".exercise details:visible").count(), 0);
    });

    await t.test("hints, solutions and folded sections are printed", async () => {
      assertPrinted(await page.locator(".answer > p:not(:has(math))").allTextContents());
      assertPrinted(await page.locator(".fold > p:not(:has(math))").allTextContents());
    });

    await t.test("a subscript is read in its place", async () => {
      assertPrinted(await page.locator("main p:has(msub)").allTextContents());
    });

    await t.test("every line of code and output is whole", async () => {
      const blocks = await page.locator("main pre:not(#lab-bench *)").allTextContents();
      assertPrinted(blocks.flatMap((block) => block.split("\n")));
    });

    await t.test("the static figures stand, and the controls are gone", async () => {
      assertPrinted(await page.locator(".step:not(.between) > p").allTextContents());
      assert.equal(
        await page.locator(".still:visible").count(),
        await page.locator(".playable").count(),
      );
      assert.deepEqual(await page.evaluate(collisions), []);
      assert.ok(await page.locator("#lab-still svg").first().isVisible());
      assert.equal(await page.locator("main :is(button, input, .between):visible").count(), 0);
    });

    await t.test("nothing runs off the paper", async () => {
      assert.deepEqual(await page.evaluate(overflows), []);
    });

    await t.test("it is dark on white", async () => {
      const paper = await page.evaluate(() => {
        const { backgroundColor } = getComputedStyle(document.documentElement);
        return [document.documentElement.matches(".navy"), backgroundColor];
      });
      assert.deepEqual(paper, [true, "rgb(255, 255, 255)"]);
      assert.deepEqual(await page.evaluate(faintMarks), []);
    });
  }));

test("one chapter prints with its number and its solutions last, and is then as it was", () =>
  visit("heap-merging.html", {}, async (page) => {
    const before = await page.locator("main").innerText();
    const printed = sheetsOf(await page.pdf({ format: "A4" })).join("");
    assert.match(printed, /Chapter 3\nHeap merging[^]*\nExercises\n[^]*\bHints\n[^]*\bSolutions\n/);
    assert.equal(await page.locator("main").innerText(), before);
    assert.ok(await page.locator(".exercise .solution p").count());
  }));

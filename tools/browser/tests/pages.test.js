// What must hold on every page.
import assert from "node:assert/strict";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import { colourViolations, violations } from "../harness/axe.js";
import { htmlOf, PAGES, THEMES } from "../harness/book.js";
import { PHONE, settle } from "../harness/browser.js";
import { chooseTheme, unfold, visit } from "../harness/reader.js";
import { faintMarks } from "../inspect/contrast.js";
import { collisions } from "../inspect/labels.js";
import { overflows } from "../inspect/overflow.js";

for (const name of PAGES) {
  test(name, (t) =>
    visit(name, {}, async (page) => {
      // The still pictures of the playable figures are judged too, and must be laid out for that.
      await page.addStyleTag({ content: ".still { display: block !important }" });
      await unfold(page);

      await t.test("is under 150 KB gzipped", () => {
        const { length } = gzipSync(htmlOf(name));
        assert.ok(length < 150_000, `${length} bytes`);
      });

      await t.test("has no colliding labels", async () => {
        assert.deepEqual(await page.evaluate(collisions), []);
      });

      await t.test("can be read in all five themes", async () => {
        const illegible = await colourViolations(page);
        for (const theme of THEMES) {
          await chooseTheme(page, theme);
          const faults = [...(await illegible()), ...(await page.evaluate(faintMarks))];
          assert.deepEqual({ theme, faults }, { theme, faults: [] });
        }
      });

      await t.test("fits a desk's screen and a phone's", async () => {
        assert.deepEqual(await page.evaluate(overflows), []);
        await page.locator("#mdbook-sidebar-toggle").press("Enter");
        await page.setViewportSize(PHONE);
        await settle(page);
        assert.deepEqual(await page.evaluate(overflows), []);
      });

      await t.test("meets WCAG 2.1 AA", async () => {
        assert.deepEqual(await violations(page), []);
      });
    }),
  );
}

// Chromium, cut off from everything but the book.
import { execSync } from "node:child_process";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";
import { BOOK } from "./book.js";
import { serve } from "./server.js";

/**
 * @typedef {import("playwright-core").Page} Page
 * @typedef {import("playwright-core").BrowserContextOptions & { fromDisk?: boolean }} Options
 */

export const DESK = { width: 1280, height: 900 };
export const PHONE = { width: 360, height: 740 };

// The shell has no window of its own to build, so it opens a page in half the time.
const FIND_CHROMIUM = "command -v chromium-headless-shell || command -v chromium";

export async function launch(book = BOOK) {
  const site = await serve(book);
  const browser = await chromium.launch({
    executablePath: execSync(FIND_CHROMIUM, { encoding: "utf8" }).trim(),
    // Routes catch what a page asks for. These stop what the browser asks for itself.
    args: ["--no-proxy-server", "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"],
  });

  /**
   * Opens a page for a new reader. `faults` gathers errors, missing files and outside requests.
   * @param {string} address
   * @param {Options} options
   */
  async function open(address, { fromDisk = false, ...options } = {}) {
    const base = fromDisk ? `${pathToFileURL(book)}/` : site;
    const context = await browser.newContext({
      viewport: DESK,
      reducedMotion: "reduce",
      permissions: ["clipboard-read", "clipboard-write"],
      ...options,
    });
    /** @type {string[]} */
    const faults = [];
    await context.route(
      ({ href }) => !href.startsWith(base),
      (route) => {
        faults.push(`outside request: ${route.request().url()}`);
        return route.abort();
      },
    );
    // The print page opens a dialogue as it loads, which would race a test's own printing.
    await context.addInitScript(() => (window.print = () => {}));
    const page = await context.newPage();
    page.on("pageerror", (error) => faults.push(`exception: ${error.message}`));
    page.on("console", (message) => {
      if (message.type() === "error") faults.push(`${message.text()} ${message.location().url}`);
    });
    await page.goto(base + address);
    if (options.javaScriptEnabled !== false) await settle(page);
    return { page, faults };
  }

  return { open, close: () => browser.close() };
}

/** @param {Page} page */
export async function reload(page) {
  await page.reload();
  await settle(page);
}

/**
 * Waits for the module, for fonts, and for the scripts that answer a change of layout.
 * @param {Page} page
 */
export const settle = (page) =>
  page.evaluate(async () => {
    do await new Promise(requestAnimationFrame);
    while (document.documentElement.hasAttribute("data-starting"));
    await document.fonts.ready;
    await new Promise(requestAnimationFrame);
  });

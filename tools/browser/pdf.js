// Writes the built book as book/huffman-coding.pdf. It needs Chromium and pdfinfo.
// If BOOK_SITE_URL says where the book is published, links to the Lab lead there.
import { writeFileSync } from "node:fs";
import path from "node:path";
import { BOOK } from "./harness/book.js";
import { launch } from "./harness/browser.js";
import { printBook } from "./harness/paper.js";

const browser = await launch();
try {
  const { page, faults } = await browser.open("print.html");
  if (faults.length > 0) throw new Error(`print.html did not load cleanly:\n${faults.join("\n")}`);
  const file = path.join(BOOK, "huffman-coding.pdf");
  writeFileSync(file, await printBook(page, process.env.BOOK_SITE_URL));
  console.log(`Wrote ${file}`);
} finally {
  await browser.close();
}

// The Lab's table reader, against the cases that specify it and against its twin in `huff`.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { isDeepStrictEqual } from "node:util";
import { dressedTables, withSlips } from "../harness/dressing.js";
import { loadModel } from "../harness/model.js";
import { askRust } from "../harness/rust.js";
import { characters, HUNDRED, seeded } from "../harness/samples.js";

const lab = loadModel("Tables", "Symbols", "Refusal");

/**
 * @typedef {Record<string, string[]>} Cases texts, under what they should give
 * @typedef {{ table: string, codewords: boolean, radix: number }} Asked
 * @typedef {{ symbol: string, weight: string, codeword: string }} Row
 * @type {{ kind: string, wanted?: string, radix?: number, means?: Cases, notes?: Cases, refused?: Cases }[]}
 */
const KINDS = JSON.parse(
  readFileSync(new URL("../../huff/tests/tables.json", import.meta.url), "utf8"),
);
const DRESSED = dressedTables(1952, 3000);

/**
 * In the shape that the oracle gives.
 * @type {(asked: Asked) => { rows?: Row[], weighed?: boolean, notes?: string[], refusal?: string }}
 */
function read({ table, codewords, radix }) {
  try {
    /** @type {Reading} */
    const { rows, unit, ...rest } = lab.Tables.read(table, {
      wanted: codewords ? "codewords" : "weights",
      radix,
    });
    const described = rows.map((row) => ({
      ...row,
      field: lab.Symbols.field(row.symbol),
      weight: lab.Tables.show(row.weight, unit),
      codeword: row.codeword ?? "",
    }));
    return { rows: described, ...rest };
  } catch (error) {
    if (!(error instanceof lab.Refusal)) throw error;
    return { refusal: /** @type {Error} */ (error).message };
  }
}

/** @type {(cases?: Cases) => [string, string][]} */
const each = (cases = {}) =>
  Object.entries(cases).flatMap(([expected, texts]) =>
    texts.map((text) => /** @type {[string, string]} */ ([text, expected])),
  );

for (const { kind, wanted, radix = 2, means, notes, refused } of KINDS) {
  test(`tables: ${kind}`, () => {
    const of = (/** @type {string} */ table) => read({ table, codewords: Boolean(wanted), radix });
    for (const [text, expected] of each(means)) {
      const { rows, weighed, refusal } = of(text);
      const found = rows?.map(
        ({ symbol, weight, codeword }) =>
          lab.Symbols.spell(symbol) + (weighed ? `=${weight}` : "") + (codeword && `:${codeword}`),
      );
      assert.deepEqual([text, found?.join(" ") ?? refusal], [text, expected]);
    }
    for (const [text, note] of each(notes)) assert.ok(of(text).notes?.join().includes(note), text);
    for (const [text, cause] of each(refused)) assert.ok(of(text).refusal?.includes(cause), text);
  });
}

test("a table means the same however it is dressed", () => {
  const wrong = DRESSED.flatMap(({ text, codewords, rows }) => {
    const reading = read({ table: text, codewords, radix: 2 });
    const found = reading.rows?.map((row) =>
      [row.symbol, row.weight, row.codeword].filter(Boolean),
    );
    return isDeepStrictEqual(found, rows)
      ? []
      : [{ text, found: reading.refusal ?? found?.join(" ") }];
  });
  assert.deepEqual(wrong.slice(0, 10), []);
});

/** @param {string[]} tables */
function assertReadAlike(tables) {
  const asked = tables.flatMap((table) =>
    [false, true].map((codewords) => ({ ask: "read", table, codewords, radix: 2 })),
  );
  const answers = askRust(/** @type {any[]} */ (asked));
  const differences = asked
    .map((question, place) => ({ question, lab: read(question), huff: answers[place] }))
    // Only `huff` keeps a weight in a machine word.
    .filter(({ lab, huff }) => !isDeepStrictEqual(lab, huff) && !huff.refusal?.includes("64 bits"));
  assert.deepEqual(differences.slice(0, 5), []);
}

test("both readers give the same rows, notes and errors, with slips or without", () => {
  const cases = KINDS.flatMap(({ means, notes, refused }) => [means, notes, refused].flatMap(each));
  const sound = [...cases.map(([text]) => text), ...DRESSED.slice(0, 1500).map(({ text }) => text)];
  assertReadAlike([...sound, ...withSlips(1, sound), ...withSlips(2, sound)]);
});

test("a long run of one piece, which passes the patterns' bounds, is read alike too", () => {
  const pieces = [..." \t,;:=|&([{'\"`\\$*#-./%a1é", "a ", "1,", "a:", "a-1 ", "[0,", "merge 1 + "];
  const starts = ["", "a 1\nb ", "a,1\nb,2\n", "--- ", "symbol,weight,code\n"];
  assertReadAlike(starts.flatMap((start) => pieces.map((piece) => start + piece.repeat(1200))));
});

test("what the Lab writes reads back, whatever the symbols", () => {
  const below = seeded(7);
  const words = ["total", "Summe", "mean", "space", "count", "symbol", "P(a)", "'a'", "0.5", "a b"];
  const pool = [...HUNDRED, ..."\n\t␣Σ│，\u0301\ufeff", ...characters(0x1f640, 2), ...words];
  for (let round = 0; round < 3000; round += 1) {
    const pick = () => pool[below(pool.length)] + (below(4) ? "" : pool[below(pool.length)]);
    const symbols = new Set(Array.from({ length: 1 + below(4) }, pick));
    const [weighed, codewords] = [round % 3 > 0, round % 3 < 2];
    const rows = [...symbols].map((symbol, place) => ({
      symbol,
      weight: weighed ? String(Math.max(1, 2 ** (place - 1))) : "",
      codeword: codewords ? `${"1".repeat(place)}0` : "",
    }));
    const table = lab.Tables.write(rows);
    const found = read({ table, codewords, radix: 2 }).rows?.map(
      ({ symbol, weight, codeword }) => ({ symbol, weight: weighed ? weight : "", codeword }),
    );
    assert.deepEqual(found, rows, table);
  }
});

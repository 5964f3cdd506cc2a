// The Lab's state, as it stands in the address after the #.
"use strict";

/**
 * @typedef {"text" | "weights" | "check" | "code" | "practice" | "inspect"} Mode
 * @typedef {object} State
 * @property {Mode} mode
 * @property {string} typed what the box holds; in practice, the problem's own text or table
 * @property {string} order
 * @property {string} ties
 * @property {string} firstBit
 * @property {number} radix
 * @property {number} blocks
 * @property {boolean} eof
 * @property {Set<number>} flips the damaged bits, counted from 1
 * @property {number} [step] how many merges the picture has made, if not all
 * @property {string} [answer] the reader's codewords for the text or the weights
 * @property {{ kind: "text" | "bits", typed: string }} sent what to encode, or to decode
 * @property {{ seed: string, symbols: number, own?: "text" | "weights" }} problem
 * @property {string} layout a course's, or none for a guess
 */

/* exported Address */
const Address = (() => {
  const LONGEST = 10_000;
  const USUAL_SYMBOLS = 6;
  /** Each switch's key, and its settings with the default first. */
  const SWITCHES = /** @type {const} */ ([
    ["order", "order", ["symbol", "given"]],
    ["ties", "ties", ["oldest", "newest", "merged", "java", "python"]],
    ["firstBit", "first-bit", ["0", "1"]],
  ]);
  const BUILDING = ["order", "ties", "first-bit", "radix", "blocks", "eof", "step", "check"];
  /**
   * The keys that go with each mode's own. The first mode that an address names is the one it opens.
   * @type {Record<Mode, string[]>}
   */
  const KEYS = {
    inspect: ["layout"],
    practice: ["symbols", "text", "weights"],
    code: ["bits", "text", "radix"],
    weights: BUILDING,
    text: [...BUILDING, "flip"],
    check: ["radix"],
  };
  const MODES = /** @type {Mode[]} */ (Object.keys(KEYS));

  /**
   * Any other fragment is a place on the page.
   * @param {string} fragment
   */
  const isState = (fragment) =>
    fragment === "" || fragment.includes("=") || Object.hasOwn(KEYS, fragment);

  /**
   * @param {string} fragment
   * @returns {{ state: State, problems: string[] }} a default stands in for each problem
   */
  function read(fragment) {
    const fields = new URLSearchParams(fragment);
    const mode = MODES.find((mode) => fields.has(mode)) ?? "text";
    const known = [mode, ...KEYS[mode]];
    const problems = [];
    for (const key of new Set(fields.keys())) {
      if (known.includes(key)) continue;
      problems.push(`“${key.slice(0, 30)}” is not one of ${known.join(", ")}`);
      fields.delete(key);
    }
    for (const rival of ["weights", "bits"].filter((key) => fields.has(key))) {
      if (fields.has("text")) problems.push(`it has both text and ${rival}`);
    }

    /** @type {(key: string, settings: readonly string[]) => string} */
    function choice(key, settings) {
      const wanted = fields.get(key) ?? settings[0];
      if (settings.includes(wanted)) return wanted;
      problems.push(`${key} must be ${settings.filter(Boolean).join(" or ")}`);
      return settings[0];
    }
    /** @type {(key: string, least: number, most: number) => number | undefined} */
    function whole(key, least, most) {
      const wanted = fields.get(key);
      if (wanted === null) return undefined;
      if (/^\d+$/.test(wanted) && least <= +wanted && +wanted <= most) return +wanted;
      problems.push(`${key} must be a whole number from ${least} to ${most}`);
      return undefined;
    }

    const [order, ties, firstBit] = SWITCHES.map(([, key, settings]) => choice(key, settings));
    const places = fields.get("flip")?.split(",") ?? [];
    const flips = places.filter((place) => /^[1-9]\d{0,8}$/.test(place)).map(Number);
    if (flips.length < places.length) problems.push("flip must list bits, counted from 1");

    const source = /** @type {const} */ (["weights", "text"]).find((key) => fields.has(key));
    const kind = fields.has("text") && !fields.has("bits") ? "text" : "bits";
    const box = mode === "practice" ? (source ?? "text") : mode;
    /** @type {State} */
    const state = {
      mode,
      typed: fields.get(box) ?? (mode === "text" ? "freeze geezer" : ""),
      order,
      ties,
      firstBit,
      radix: whole("radix", 2, 10) ?? 2,
      blocks: whole("blocks", 1, 16) ?? 1,
      eof: ["1", "true", ""].includes(fields.get("eof") ?? "0"),
      flips: new Set(flips),
      step: whole("step", 0, 100_000),
      answer: mode === "check" ? undefined : (fields.get("check") ?? undefined),
      sent: { kind, typed: mode === "code" ? (fields.get(kind) ?? "") : "" },
      problem: {
        seed: fields.get("practice") ?? "",
        symbols: whole("symbols", 3, 12) ?? USUAL_SYMBOLS,
        own: mode === "practice" ? source : undefined,
      },
      layout: choice("layout", ["", ...Layouts.NAMES]),
    };
    if (!state.eof) choice("eof", ["0", "1"]);
    return { state, problems };
  }

  /**
   * @param {State} state
   * @returns {Record<string, string | number | false | undefined>} false for what goes unsaid
   */
  function fieldsOf(state) {
    const { mode, typed, sent, problem, radix, blocks, flips } = state;
    if (mode === "practice") {
      const { seed, symbols, own } = problem;
      if (own) return { practice: seed, [own]: typed };
      return { practice: seed, symbols: symbols !== USUAL_SYMBOLS && symbols };
    }
    const switches = SWITCHES.map(([name, key, [usual]]) => [
      key,
      state[name] !== usual && state[name],
    ]);
    const settings = {
      ...(mode === "code" && { [sent.kind]: sent.typed }),
      ...Object.fromEntries(switches),
      radix: radix !== 2 && radix,
      blocks: blocks !== 1 && blocks,
      eof: state.eof && 1,
      step: state.step,
      flip: flips.size > 0 && [...flips].sort((a, b) => a - b).join(),
      check: state.answer,
      layout: state.layout !== "" && state.layout,
    };
    const wanted = Object.entries(settings).filter(([key]) => KEYS[mode].includes(key));
    return { [mode]: typed, ...Object.fromEntries(wanted) };
  }

  /**
   * @param {State} state
   * @returns {string | null} null if the input is too long for an address
   */
  function write(state) {
    const fields = new URLSearchParams();
    for (const [key, value] of Object.entries(fieldsOf(state))) {
      if (value === false || value === undefined) continue;
      const text = String(value);
      if (Symbols.isLongerThan(text, LONGEST)) return null;
      fields.set(key, text);
    }
    return String(fields).replaceAll("%2C", ",").replaceAll("%3A", ":");
  }

  let retry = 0;

  /**
   * Puts the state in the address bar, with no new entry in the history.
   * @param {State} state
   */
  function keep(state) {
    window.clearTimeout(retry);
    try {
      history.replaceState(null, "", `#${write(state) ?? "lab-bench"}`);
    } catch {
      // Safari rations these calls, and a fast typist can use them up.
      retry = window.setTimeout(() => keep(state), 2000);
    }
  }

  return { isState, read, write, keep };
})();

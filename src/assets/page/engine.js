// The book's Rust, as WebAssembly. It computes, and the scripts draw. See tools/facade.
"use strict";

/** Input that is turned down. The message is for the reader. */
class Refusal extends Error {}

/**
 * @template T
 * @typedef {{ reply: T } | { refusal: string }} Outcome
 */

/* exported Engine */
const Engine = (() => {
  /** @type {WebAssembly.Module} */
  let compiled;
  /** @type {any} the exports of tools/facade/src/memory.rs */
  let rust;

  /** @param {string} packed the module, gzipped and in base64 */
  async function compile(packed) {
    const letters = atob(packed);
    const bytes = new Uint8Array(letters.length).map((_, at) => letters.charCodeAt(at));
    const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
    compiled = await WebAssembly.compile(await new Response(stream).arrayBuffer());
  }

  /**
   * Fetches the module and some scripts, once in a page. Until then its still pictures stand.
   * @type {(folders: string[], begin: () => void) => Promise<unknown>}
   */
  function start(folders, begin) {
    const mark = () => document.documentElement.toggleAttribute("data-starting");
    mark();
    const arrivals = [Scripts.load(folders), Scripts.built("module").then(compile)];
    return Promise.all(arrivals).then(begin).finally(mark);
  }

  /** @type {(key: string, value: unknown) => unknown} */
  function forRust(_, value) {
    // Half of a surrogate pair is no character.
    if (typeof value === "string") return value.replace(/\p{Surrogate}/gu, "\ufffd");
    if (!(value instanceof Uint8Array)) return value;
    return new TextDecoder("utf-16le").decode(new Uint16Array(value));
  }

  /** @param {Uint8Array} asked */
  function exchange(asked) {
    rust ??= new WebAssembly.Instance(compiled).exports;
    // A call may grow the memory, and so replace its buffer.
    const room = rust.make_room(asked.length) >>> 0;
    new Uint8Array(rust.memory.buffer).set(asked, room);
    const [answer, length] = [rust.answer() >>> 0, rust.answer_length()];
    return new TextDecoder().decode(new Uint8Array(rust.memory.buffer, answer, length));
  }

  /** @type {<T>(outcome: Outcome<T>) => T} */
  function open(outcome) {
    if ("refusal" in outcome) throw new Refusal(outcome.refusal);
    return outcome.reply;
  }

  /**
   * Gives the reply, or throws a Refusal.
   * @type {(task: string, request: unknown) => any}
   */
  function ask(task, request) {
    const asked = new TextEncoder().encode(`${task} ${JSON.stringify(request, forRust)}`);
    let answer;
    try {
      answer = exchange(asked);
    } catch (cause) {
      // A panic traps, and leaves the memory in no known state.
      rust = undefined;
      const words = "The book's program failed on this input, and has been started afresh.";
      throw new Refusal(`${words} The fault is the book's.`, { cause });
    }
    return open(JSON.parse(answer));
  }

  return { start, ask, open };
})();

// From a file's bytes to its text, in the encodings that editors, shells and spreadsheets save.
"use strict";

/* exported decodeText */
/**
 * @param {Uint8Array} bytes
 * @returns {{ text: string, encoding: string } | undefined} nothing if the bytes are no text
 */
function decodeText(bytes) {
  /** UTF-32's first mark begins with UTF-16's, and so stands before it. */
  const MARKS = {
    "UTF-8": [0xef, 0xbb, 0xbf],
    "UTF-32LE": [0xff, 0xfe, 0, 0],
    "UTF-32BE": [0, 0, 0xfe, 0xff],
    "UTF-16LE": [0xff, 0xfe],
    "UTF-16BE": [0xfe, 0xff],
  };
  /** Any control character but a tab or the end of a line or page, which no text would hold. */
  const CONTROL = /[^\P{Cc}\t-\r]/u;

  /** @type {(encoding: string, start?: number) => string | undefined} */
  function strictly(encoding, start = 0) {
    try {
      const view = new DataView(bytes.buffer, bytes.byteOffset + start, bytes.length - start);
      if (!encoding.startsWith("UTF-32")) {
        return new TextDecoder(encoding, { fatal: true, ignoreBOM: true }).decode(view);
      }
      let text = "";
      for (let at = 0; at < view.byteLength; at += 4) {
        text += String.fromCodePoint(view.getUint32(at, encoding.endsWith("LE")));
      }
      return text;
    } catch {
      return undefined;
    }
  }

  for (const [encoding, mark] of Object.entries(MARKS)) {
    if (mark.some((byte, at) => bytes[at] !== byte)) continue;
    const text = strictly(encoding, mark.length);
    if (text === undefined) throw new Refusal(`it is marked as ${encoding}, but is not`);
    return { text, encoding };
  }
  // With no mark, UTF-16 shows itself by the zero high bytes of its ASCII characters.
  const oddZeros = bytes.reduce((lead, byte, at) => (byte ? lead : lead + (at % 2 ? 1 : -1)), 0);
  const utf16 = oddZeros > 0 ? "UTF-16LE" : "UTF-16BE";
  const likely = 4 * Math.abs(oddZeros) > bytes.length ? [utf16] : ["UTF-8", "Windows-1252"];
  for (const encoding of likely) {
    const text = strictly(encoding);
    if (text !== undefined) return CONTROL.test(text) ? undefined : { text, encoding };
  }
  return undefined;
}

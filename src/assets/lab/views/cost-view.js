// What a code costs: the headline, and the figures that exams ask for.
"use strict";

/* exported CostView */
const CostView = (() => {
  const { html, counted } = Dom;

  /** @type {(value: string, meaning: string) => Element} */
  const figure = (value, meaning) => html("li", {}, html("b", {}, value), " ", meaning);

  /** @type {(into: Element, lines: string[][]) => void} */
  function list(into, lines) {
    const terms = lines.flatMap(([name, value]) => [html("dt", {}, name), html("dd", {}, value)]);
    into.replaceChildren(...terms);
  }

  /**
   * The length of a fixed-length code's codewords.
   * @type {(symbols: number, radix: number) => number}
   */
  const widthFor = (symbols, radix) => (symbols - 1).toString(radix).length;

  /** @param {Model} model */
  function show({ source, alphabet, build, radix, spell }) {
    const rows = build.leaves.map(({ weight, symbol = "" }) => ({
      weight,
      length: build.code.get(symbol)?.length ?? 0,
    }));
    const { perBlock } = alphabet;
    const { cost, meanLength, entropy, lines } = Figures.of(rows, { radix, perBlock });
    const total = rows.reduce((sum, { weight }) => sum + weight, 0n);
    const [digit, thing] = [Figures.digit(radix), perBlock === 1 ? "symbol" : "block"];
    const counts = alphabet.unit.scale === 1n;

    /** @type {(baseline: string, digits: bigint) => Element} */
    const saving = (baseline, digits) => {
      const percent = (100 * (1 - Number(cost) / Number(digits))).toFixed(1).replace("-", "−");
      const size = counts ? ` (${counted(digits, digit).replace(" ", "\u00a0")})` : "";
      return figure(`${percent}%`, `saved on ${baseline}${size}`);
    };
    const width = widthFor(rows.length, radix);
    const different = `${Dom.commas(rows.length)}\u00a0different`;
    const figures = [
      counts
        ? figure(counted(cost, digit), `for ${counted(total, thing)}, ${different}`)
        : figure(counted(rows.length, thing), `whose weights add up to ${spell(total)}`),
      figure(Figures.fixed(meanLength, 3), `mean length, in ${digit}s a symbol`),
      figure(Figures.fixed(entropy / Math.log2(radix), 3), "entropy, the floor under the mean"),
      saving(`${width}-${digit} codes`, total * BigInt(width)),
    ];
    if (source.text && radix === 2) {
      figures.push(
        saving("UTF-8 bytes", 8n * BigInt(new TextEncoder().encode(source.text).length)),
      );
    }
    Dom.part("cost").replaceChildren(...figures);
    list(Dom.part("figures"), lines);
  }

  return { show, list };
})();

// Ranks the book's sections for a query: by BM25, with more for a heading, a glossary name and
// words that stand together.
"use strict";

/** @typedef {{ address: string, title: string, page: string, prose: string, code: string }} Section */

/* exported makeRanking */
/**
 * @param {Section[]} sections
 * @param {Record<string, string[]>} terms the glossary's names for what each address teaches
 * @param {(word: string) => string} stemmer
 */
function makeRanking(sections, terms, stemmer) {
  /** Pages that list or repeat what others teach. */
  const SECOND_HAND = /^(chunk-index|glossary|huff|sources|teaching)\.|#(exercise|the-whole-prog)/;
  /** Words that make a query a question. They count only as part of a phrase. */
  const ASKING =
    "a an and are can do does for how i if in is it my of on or the to what when why with";

  /** @param {string} text */
  function wordsOf(text) {
    const plain = text.toLowerCase().normalize("NFKD");
    return plain.replace(/\p{M}|['’]s\b/gu, "").match(/c\+\+|[\p{L}\d]+/gu) ?? [];
  }

  /** @type {Map<string, string>} */
  const known = new Map();

  /** @param {string} word */
  function stemOf(word) {
    // A stemmer would take "ANS" for a plural, and knows only the American "-ize".
    const american = () => word.replace(/(?<=...)is(?=e|ing|ation)/, "iz");
    const stem = known.get(word) ?? (word.length < 4 ? word : stemmer(american()));
    known.set(word, stem);
    return stem;
  }

  const spaced = (/** @type {string} */ text) => ` ${wordsOf(text).map(stemOf).join(" ")} `;
  const stemmed = sections.map((section) => {
    const names = [...section.title.split(":"), ...(terms[section.address] ?? [])];
    const [page, prose, code] = [section.page, section.prose, section.code].map(spaced);
    return { names: `|${names.map(spaced).join("|")}|`, page, prose, code };
  });
  const vocabulary = new Set(known.values());

  /**
   * How much each section has to say of some stems in a row, weighted by how rare they are.
   * @param {string} stems with a blank before, and one after unless they may go on
   */
  function evidence(stems) {
    const strengths = stemmed.map(({ names, page, prose, code }) => {
      const times = (/** @type {string} */ text) => text.split(stems).length - 1;
      const said = (times(prose) + Math.min(times(code), 3) / 3) / (0.5 + prose.length / 3000);
      const named = names.includes(stems) ? 1.2 : 0;
      return said / (said + 1.5) + named + (page.includes(stems) ? 0.4 : 0);
    });
    const rarity = Math.log((1 + sections.length) / (0.5 + strengths.filter(Boolean).length));
    return { strengths, rarity };
  }

  /**
   * @param {string} query
   * @returns {{ at: number, words: string[] }[]} the best first, each with its words that match
   */
  function search(query) {
    const typed = wordsOf(query);
    const all = typed.map(stemOf);
    const telling = all.filter((_, at) => !ASKING.split(" ").includes(typed[at]));
    // A word that the book lacks may be one that is still being typed.
    const wanted = [...new Set(telling.length > 0 ? telling : all)].map((stem) =>
      vocabulary.has(stem) ? ` ${stem} ` : ` ${stem}`,
    );
    const words = wanted.map(evidence).filter(({ strengths }) => strengths.some(Boolean));
    const pairs = all.slice(1).map((stem, at) => evidence(` ${all[at]} ${stem} `));
    const whole = [all, telling].map((stems) => `| ${stems.join(" ")} |`);
    const most = words.reduce((sum, { rarity }) => sum + rarity, 0);
    const scored = sections.map(({ address, title, page }, at) => {
      let [score, covered] = [0, 0];
      for (const { strengths, rarity } of words) {
        score += rarity * strengths[at];
        covered += strengths[at] > 0 ? rarity / most : 0;
      }
      for (const { strengths, rarity } of pairs) score += (rarity * strengths[at]) / pairs.length;
      if (whole.some((name) => stemmed[at].names.includes(name))) score *= 1.6;
      if (whole.includes(`|${stemmed[at].page}|`) && title === page) score *= 1.6;
      if (SECOND_HAND.test(address)) score /= 2;
      // The book teaches a thing before it mentions it.
      return { at, covered, score: score * covered * (1 - (0.3 * at) / sections.length) };
    });
    const best = Math.max(...scored.map(({ covered }) => covered));
    return scored
      .filter(({ covered }) => covered > best / 2)
      .sort((a, b) => b.score - a.score)
      .map(({ at }) => ({ at, words: wanted }));
  }

  /**
   * The words of a section, as it spells them, that answer to a query's stems.
   * @type {(hit: { at: number, words: string[] }) => string[]}
   */
  function spelled({ at, words }) {
    const { title, prose, code } = sections[at];
    const matches = (/** @type {string} */ word) =>
      words.some((stem) => ` ${stemOf(word)} `.startsWith(stem));
    return [...new Set(wordsOf(`${title} ${prose} ${code}`))].filter(matches);
  }

  return { search, spelled };
}

// Copy, Run, and what opens in place: references, and the same chunk in another language.
"use strict";

(() => {
  const PLAYGROUND = "https://play.rust-lang.org/evaluate.json";
  const LANGUAGE = "huffman-language";
  const { html, button, set, all } = Dom;
  const kept = keptIn("localStorage");
  /** @type {string | undefined} the page's whole programs, once they have been wanted */
  let programs;

  /**
   * What the reader gets: a chunk with its references filled in, or a file that compiles alone.
   * @type {(listing: HTMLElement) => string}
   */
  function sourceOf(listing) {
    const address = listing.querySelector("a[download]")?.getAttribute("href");
    if (address) return decodeURIComponent(address.slice(address.indexOf(",") + 1));
    const pieces = (listing.dataset.needs?.split(" ") ?? []).map(
      (name) =>
        document.querySelector(`[data-piece="${name}"]`)?.getAttribute("data-text") ??
        `\n    pub mod ${name} {\n${moduleOf(name)}\n    }\n`,
    );
    return listing.dataset.copy + pieces.join("");
  }

  /** @param {string} name a module that one of the page's whole programs has */
  function moduleOf(name) {
    programs ??= all(".listing.program").map(sourceOf).join("");
    const [, rest] = programs.split(`\n    pub mod ${name} {\n`, 2);
    return rest.slice(0, rest.indexOf("\n    }\n"));
  }

  /** @type {(code: string) => Promise<string>} what it printed, or why it could not be run */
  async function run(code) {
    try {
      const response = await fetch(PLAYGROUND, {
        method: "POST",
        headers: { "Content-Type": "application/json" },
        body: JSON.stringify({ version: "stable", optimize: "0", edition: "2024", code }),
        signal: AbortSignal.timeout(30_000),
      });
      const answer = await response.json();
      return answer.result ?? `The Playground refused: ${answer.error ?? response.status}`;
    } catch {
      return "The Playground did not answer. Copy the example and run it with rustc instead.";
    }
  }

  /** @param {() => string} source */
  function copyButton(source) {
    const copy = button("Copy", async () => {
      copy.textContent = (await copyText(source())) ? "Copied" : "Could not copy";
      setTimeout(() => (copy.textContent = "Copy"), 1500);
    });
    return set(copy, { "aria-live": "polite" });
  }

  for (const listing of all(".listing:not(.run)")) {
    const actions = listing.querySelector(".listing-actions") ?? html("span", "listing-actions");
    listing.querySelector(".listing-head")?.append(actions);
    actions.prepend(copyButton(() => sourceOf(listing)));

    // Only an example runs anywhere: a chunk is a fragment, and a program wants arguments.
    if (!listing.classList.contains("example")) continue;
    const live = html("pre", { class: "output live", role: "status", tabindex: 0 });
    const send = async () => {
      listing.appendChild(live).textContent = "Running…";
      live.textContent = await run(sourceOf(listing));
    };
    actions.append(button("Run", send, { title: "Send this example to play.rust-lang.org" }));
  }

  for (const reference of all(".reference")) {
    const expansion = html("span", "expansion");
    const toggle = button("", () => {
      if (reference.dataset.module) expansion.textContent = moduleOf(reference.dataset.module);
      else expansion.innerHTML = reference.dataset.expansion ?? "";
      if (expansion.isConnected) expansion.remove();
      else reference.closest(".line")?.after(expansion);
      set(toggle, { "aria-expanded": expansion.isConnected });
      Scrolling.review(reference.closest("pre") ?? reference);
    });
    const label = `Open ${reference.textContent.trim()} in place`;
    reference.append(set(toggle, { "aria-label": label, "aria-expanded": false }));
  }

  /** @param {string | null} language the one to show under each chunk that has it */
  function showVersions(language) {
    all(".version").forEach((version) => version.remove());
    for (const link of all(".others a")) {
      set(link, { "aria-expanded": link.textContent === language });
      if (link.textContent !== language) continue;
      const [name, code] = [html("span", "listing-name"), html("code", "nohighlight")];
      [name.innerHTML, code.innerHTML] = [link.innerHTML, link.dataset.expansion ?? ""];
      const copy = copyButton(() => code.textContent);
      const file = html("span", "listing-file", link.dataset.file ?? "");
      const head = html("div", "listing-head", name, file, html("span", "listing-actions", copy));
      link.closest(".others")?.after(html("div", "version", head, html("pre", "", code)));
    }
  }

  showVersions(kept.get(LANGUAGE));
  for (const link of all(".others a")) {
    link.addEventListener("click", (event) => {
      if (event.ctrlKey || event.metaKey || event.shiftKey) return;
      event.preventDefault();
      const language = link.getAttribute("aria-expanded") === "true" ? "" : link.innerText;
      const top = link.getBoundingClientRect().top;
      showVersions(language);
      // The chunks above have changed in height, and the link should stay under the finger.
      scrollBy({ top: link.getBoundingClientRect().top - top, behavior: "instant" });
      kept.set(LANGUAGE, language);
    });
  }
})();

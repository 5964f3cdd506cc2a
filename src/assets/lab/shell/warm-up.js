// A browser compiles each function of the module at its first call, and optimises it only once it
// has run for a while. A paste should not wait for either, so they are done while the Lab is idle.
"use strict";

/* exported warmUp */
async function warmUp() {
  const ROWS = 300;
  const weights = Array.from({ length: ROWS }, (_, at) => `x${at} ${at + 1}`);
  const answer = weights.map((row, at) => `${row} ${(2 * ROWS + at).toString(2)}`);
  const idle = () => new Promise((go) => window.requestAnimationFrame(() => window.setTimeout(go)));
  const requests = [
    ["build", "text", weights.join(", ").repeat(20)],
    ["build", "weights", weights.join("\n")],
    ["check", "check", answer.join("\n")],
  ];
  for (const [task, mode, typed] of requests) {
    await idle();
    Engine.ask(task, { ...Store.fresh(mode), typed });
  }
}

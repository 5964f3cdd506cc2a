// Back, play and forward: the controls of the step-through figures and of the Lab's merges.
"use strict";

/* exported makeStepper */
/**
 * @param {HTMLElement} figure while the focus is in here, the arrow keys step
 * @param {(index: number) => string} show shows a step, and gives its sentence
 */
function makeStepper(figure, show) {
  const PAUSE_MS = 2200;
  const { html, button, set } = Dom;
  let [index, last, timer] = [0, 0, 0];
  const slider = html("input", { type: "range", "aria-label": "Step" });
  const counter = html("span", "stepper-counter");
  const said = html("span", { class: "spoken", role: "status" });
  const back = button("Back", () => go(index - 1), "stepper-back");
  const play = button("Play", () => setPlaying(timer === 0), "stepper-play");
  const forward = button("Forward", () => go(index + 1), "stepper-forward");

  /** @param {number} wanted */
  function move(wanted) {
    index = Math.max(0, Math.min(wanted, last));
    set(slider, { "aria-valuetext": `${index + 1} of ${last + 1}` }).valueAsNumber = index;
    counter.textContent = `${index + 1} / ${last + 1}`;
    // A button that is really disabled would drop the keyboard's focus.
    set(back, { "aria-disabled": index === 0 });
    set(forward, { "aria-disabled": index === last });
    return show(index);
  }

  /** @type {(wanted: number, goesOn?: boolean) => void} */
  function go(wanted, goesOn = false) {
    said.textContent = Motion.glide(figure, () => move(wanted));
    if (!goesOn || index === last) setPlaying(false);
  }

  /** @param {boolean} playing */
  function setPlaying(playing) {
    const advance = () => go((index + 1) % (last + 1), true);
    window.clearInterval(timer);
    timer = playing ? window.setInterval(advance, PAUSE_MS) : 0;
    play.textContent = playing ? "Pause" : "Play";
    play.classList.toggle("playing", playing);
    if (playing) advance();
  }

  /**
   * Starts afresh, without announcing anything.
   * @type {(count: number, wanted: number) => void}
   */
  function reset(count, wanted) {
    setPlaying(false);
    last = count - 1;
    slider.max = String(last);
    counter.style.minWidth = `${2 * String(count).length + 3}ch`;
    move(wanted);
  }

  slider.addEventListener("input", () => go(slider.valueAsNumber));
  // Safari gives a clicked button no focus; the figure takes it instead.
  figure.tabIndex = -1;
  figure.addEventListener("keydown", (event) => {
    const wanted = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: last }[event.key];
    const scrolling = event.target instanceof Element && event.target.matches(".scrolls");
    if (wanted === undefined || scrolling || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    go(wanted);
  });
  return { controls: html("div", "stepper", back, play, forward, slider, counter, said), reset };
}

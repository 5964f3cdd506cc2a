// Turns a figure's frames into one picture to step through.
"use strict";

for (const steps of Dom.all(".steps")) {
  const frames = Dom.all(".step", steps);
  if (frames.length < 2) continue;
  const { controls, reset } = makeStepper(steps, (index) => {
    frames.forEach((frame, place) => frame.classList.toggle("current", place === index));
    return frames[index].lastElementChild?.textContent ?? "";
  });
  steps.classList.add("stepping");
  Dom.set(steps, { role: "group", "aria-label": "Step-through figure" }, controls);
  reset(frames.length, 0);
}

// The one script that lab.md names. It fetches the rest, and the module.
"use strict";

{
  const examples = Dom.all("main a[href^='#'][href*='=']");
  // The print page holds every chapter. There the Lab's still picture stands, and links to an
  // example, which mdBook has taken for places on that page, go back to the Lab's own.
  if (Dom.all("main h1").length > 1) {
    for (const link of examples) link.setAttribute("href", `lab.html${link.getAttribute("href")}`);
  } else {
    // No script may use another of these as it loads.
    const folders = ["lab/drawing/", "lab/views/", "lab/panes/", "lab/shell/"];
    Engine.start(folders, () => startLab(examples));
  }
}

// Fetches the scripts that few pages need. They are plain scripts, since a browser will not load
// modules from file://, and the build lists them in built/scripts.js.
"use strict";

/* exported Scripts */
const Scripts = (() => {
  const book = new URL("../..", /** @type {HTMLScriptElement} */ (document.currentScript).src);

  /**
   * Scripts arrive side by side, and run in the order of asking.
   * @param {string} path
   */
  const run = (path) =>
    new Promise((onload, reject) => {
      const onerror = () => reject(new Error(`${path} did not arrive`));
      const script = Dom.html("script", { src: new URL(path, book).href, onload, onerror });
      document.head.append(Object.assign(script, { async: false }));
    });

  /**
   * What the build wrote in built/NAME.js.
   * @param {string} name
   */
  async function built(name) {
    await run(`built/${name}.js`);
    return Reflect.get(window, `built-${name}`);
  }

  /** @param {string[]} folders under assets/ */
  async function load(folders) {
    /** @type {string[]} */
    const all = await built("scripts");
    const wanted = folders.flatMap((folder) => all.filter((path) => path.startsWith(folder)));
    await Promise.all(wanted.map((path) => run(`assets/${path}`)));
  }

  return { built, load };
})();

// Draws the page's first figure into dist/index.html, where it shows until the wasm has loaded.

import { readFileSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";

/** The figure's width on a laptop and on a phone. static/loading.css shows one, light or dark. */
const WIDTHS = { wide: 950, narrow: 340 };
const PLACE = "<!-- first figure -->";

/** @type {typeof import("../dist/embed/engine.js")} */
const engine = await import(pathToFileURL("dist/embed/engine.js").href);
await engine.default({ module_or_path: readFileSync("dist/embed/engine.wasm") });

const scenario = readFileSync("static/examples/special-slot.json", "utf8");
const figures = Object.entries(WIDTHS).flatMap(([size, width]) =>
  ["light", "dark"].map(
    (theme) => `<div class="${size} ${theme}">${engine.standIn(scenario, width, theme === "dark")}</div>`,
  ),
);
/** @param {string} css */
const compact = (css) => css.replace(/\/\*.*?\*\//gs, "").replace(/\s+/g, " ");
// The figure waits for the styles above it, so they lose their comments and indentation.
const page = readFileSync("dist/index.html", "utf8").replace(/<style>.*?<\/style>/gs, compact);
if (!page.includes(PLACE)) throw new Error(`dist/index.html has no ${PLACE}`);
writeFileSync(
  "dist/index.html",
  page.replace(PLACE, () => figures.join("")),
);

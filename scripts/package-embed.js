// Completes dist/embed/ as an npm package: the script, the style sheet, and types made from the Rust ones.

import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { compile } from "json-schema-to-typescript";

/** @param {string} path */
const read = (path) => readFileSync(path, "utf8");

/**
 * @param {string} name
 * @param {string} text
 */
const write = (name, text) => writeFileSync(`dist/embed/${name}`, text);

write(
  "style.js",
  `export default ${JSON.stringify(read("web/embed/element.css") + read("static/grid.css"))};\n`,
);

const options = { bannerComment: "", additionalProperties: false, format: false };
const [scenario, result] = await Promise.all(
  ["scenario", "result"].map((name) =>
    compile(JSON.parse(read(`static/${name}.schema.json`)), name, options),
  ),
);
write("scenario.d.ts", scenario);
write("result.d.ts", result);
write(
  "types.d.ts",
  'export type { Scenario } from "./scenario.js";\n' +
    'export type { Finding, Occasion, Report } from "./result.js";\n',
);

const version = /^version = "(.*)"$/m.exec(read("Cargo.toml"))?.[1];
write(
  "package.json",
  `${JSON.stringify({ ...JSON.parse(read("web/embed/package.json")), version }, null, 2)}\n`,
);
for (const path of [
  "web/embed/load.js",
  "web/embed/place.js",
  "web/embed/pusch-grid.js",
  "web/embed/pusch-grid.d.ts",
  "web/embed/theme.js",
  "static/scenario.schema.json",
  "LICENSE-MIT",
  "LICENSE-APACHE",
]) {
  copyFileSync(path, `dist/embed/${path.split("/").at(-1)}`);
}
copyFileSync("docs/embedding.md", "dist/embed/README.md");

// Writes dist/pusch-grid.html: the built page with all that it would fetch inside it, so that it works from
// `file:`.

import { readFileSync, readdirSync, writeFileSync } from "node:fs";

/** @param {string} name */
const read = (name) => readFileSync(`dist/${name}`, "utf8");

/** @param {string} name */
const base64 = (name) => readFileSync(`dist/${name}`, "base64");

/**
 * JavaScript that gives the bytes of a file.
 * @param {string} name
 */
const bytesOf = (name) => `Uint8Array.from(atob("${base64(name)}"), (byte) => byte.charCodeAt(0))`;

/**
 * @param {string} tag
 * @param {string} content
 * @param {string} [attributes]
 */
function inline(tag, content, attributes = "") {
  if (new RegExp(`</${tag}|<!--`, "i").test(content)) throw new Error(`A ${tag} would end its own element`);
  return `<${tag}${attributes}>${content}</${tag}>`;
}

/**
 * A file that the page asks for by name; static/single-file.js unpacks it.
 * @param {string} name
 * @param {string} text
 */
const packed = (name, text) =>
  inline(
    "script",
    JSON.stringify(text).replaceAll("<", "\\u003c"),
    ` type="application/json" data-file="${name}"`,
  );

/** @param {string} loader The name of a worker's script, which would fetch the glue and the wasm. */
function worker(loader) {
  const name = loader.replace("_loader.js", "");
  return `${read(`${name}.js`)}\nwasm_bindgen({ module_or_path: ${bytesOf(`${name}_bg.wasm`)} });`;
}

const names = readdirSync("dist", { recursive: true, encoding: "utf8" })
  .map((name) => name.replaceAll("\\", "/"))
  .sort();
const glue = names.find((name) => /^page-\w+\.js$/.test(name)) ?? "page.js";
/** The glue, with each part that is fetched on demand in place of its name. */
const glueWithParts = read(glue).replace(
  /"\.\/(page-\w+-\w+\.wasm)"/g,
  (_, name) => `"data:application/wasm;base64,${base64(name)}"`,
);
const data = names.filter(
  (name) => name.endsWith(".json") && !/^(embed|\.stage)\b|\.schema\.json$/.test(name),
);
const files = [
  ...data.map((name) => packed(name, read(name))),
  ...names.filter((name) => name.endsWith("_loader.js")).map((name) => packed(name, worker(name))),
  inline("script", readFileSync("static/single-file.js", "utf8")),
  // The glue is a module, and its default export has this name inside it.
  inline(
    "script",
    `${glueWithParts}\nawait __wbg_init({ module_or_path: ${bytesOf(glue.replace(".js", "_bg.wasm"))} });`,
    ' type="module"',
  ),
];

const page = read("index.html")
  // Each of these would fetch a file.
  .replace(/<script type="module">.*?<\/script>/gs, "")
  .replace(/<link rel="(module)?preload"[^>]*>/g, "")
  .replace(/<script[^>]* src="\.\/offline-[^>]*><\/script>/g, "")
  .replace(
    /<link rel="icon" href="([^"]*)"/,
    (_, name) => `<link rel="icon" href="data:image/svg+xml;base64,${base64(name)}"`,
  )
  .replace("</body>", () => `${files.join("\n")}\n</body>`);
writeFileSync("dist/pusch-grid.html", page);

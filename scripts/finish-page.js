// Completes Trunk's page for release: it loads the packed wasm, and opens offline. `trunk serve` goes without both.

import { createHash } from "node:crypto";
import { readFileSync, readdirSync, statSync, writeFileSync } from "node:fs";
import { transformSync } from "esbuild";

/**
 * @param {string} text
 * @param {string | RegExp} pattern
 * @param {string} replacement
 */
function replaceOnce(text, pattern, replacement) {
  const replaced = text.replace(pattern, () => replacement);
  if (replaced === text) throw new Error(`${pattern} is not in Trunk's page`);
  return replaced;
}

/** @param {string[]} paths */
const minified = (...paths) =>
  transformSync(paths.map((path) => readFileSync(path, "utf8")).join("\n"), { minify: true }).code;

const [glue, wasm] = [/^page-.*\.js$/, /^page-.*\.wasm$/].map((name) =>
  readdirSync("dist").find((file) => name.test(file)),
);
writeFileSync(`dist/${glue}`, minified(`dist/${glue}`, "web/packer/unpack.js"));
writeFileSync("dist/offline.js", minified("static/offline.js"));

let page = readFileSync("dist/index.html", "utf8");
page = replaceOnce(
  page,
  /module_or_path: '[^']*'/,
  `module_or_path: await bindings.unpack(await (await fetch("./${wasm}")).arrayBuffer())`,
);
writeFileSync("dist/index.html", replaceOnce(page, "</head>", '<script src="offline.js"></script></head>'));

const files = readdirSync("dist", { recursive: true, encoding: "utf8" })
  .filter((file) => statSync(`dist/${file}`).isFile() && !/^(embed|\.stage)\b|\.schema\.json$/.test(file))
  .map((file) => file.replaceAll("\\", "/"))
  .sort();
const release = files.reduce((hash, file) => hash.update(readFileSync(`dist/${file}`)), createHash("sha256"));
const worker = readFileSync("static/service-worker.js", "utf8")
  .replace("%RELEASE%", release.digest("hex").slice(0, 16))
  .replace('["%FILES%"]', JSON.stringify(files));
writeFileSync("dist/service-worker.js", worker);

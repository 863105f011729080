// Cuts a release of the page's wasm into the part that the first screen needs and the views that are fetched
// on demand (see web/src/page/on_demand.rs). Trunk runs this last, and the results take the place of its own.

import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

const LINKED = join(process.env.CARGO_TARGET_DIR ?? "target", "wasm32-unknown-unknown/wasm/page.wasm");
const LOADER = "__wasm_split.js";
/** Functions of one module look alike, so they gzip better side by side. */
const OPTIMISE = ["-Oz", "--reorder-functions-by-name"];
/** What Rust's wasm target uses. A part no longer says so itself. */
const FEATURES = "bulk-memory multivalue mutable-globals nontrapping-float-to-int reference-types sign-ext";

/**
 * Runs a tool. What it prints is shown only if it fails.
 * @param {string} command
 * @param {string[]} options
 */
const run = (command, ...options) => execFileSync(command, options, { stdio: "pipe" });

/**
 * Changes generated code, and fails if a new version of its tool has written it otherwise.
 * @param {string} code
 * @param {RegExp} pattern
 * @param {string} replacement
 */
function rewrite(code, pattern, replacement) {
  if (code.search(pattern) < 0) throw new Error(`The generated code has no ${pattern}`);
  return code.replace(pattern, replacement);
}

/**
 * The loader of the parts and wasm-bindgen's glue, which import each other, as one script.
 * @param {string} loader
 * @param {string} glue
 * @param {string} page The name of the page's files, which holds their hash.
 */
function joined(loader, glue, page) {
  loader = rewrite(loader, /^import \{ initSync \} from .*$/m, "");
  loader = rewrite(loader, /^export const /gm, "const ");
  // With the hash in its name, a part can never be loaded into the page of another release.
  loader = rewrite(loader, /new URL\("\.\/(\w+\.wasm)"/g, `new URL("./${page}-$1"`);
  // Streaming would fail on a host that does not send the media type of wasm.
  loader = rewrite(loader, /instantiateStreaming\(src,/g, "instantiate(await (await src).arrayBuffer(),");
  const names = [...loader.matchAll(/^const (__wasm_split_load_\w+)/gm)].map(([, name]) => name);
  const imports = /^import \* as (\w+) from ["']\.\/__wasm_split\.js["'];?$/gm;
  return loader + rewrite(glue, imports, `const $1 = { ${names.join(", ")} };`);
}

/** @param {string} site The folder that Trunk has written. */
function split(site) {
  const page = readdirSync(site).flatMap((name) => /^page-\w+(?=\.js$)/.exec(name) ?? [])[0];
  const work = mkdtempSync(join(tmpdir(), "pusch-grid-"));
  const [cut, bound] = [join(work, "cut"), join(work, "bound")];
  run("wasm-split-cli", LINKED, cut, "--out-name", page);
  const forParts = ["--keep-lld-exports", "--no-demangle"];
  run(
    "wasm-bindgen",
    "--target=web",
    "--no-typescript",
    ...forParts,
    "--out-dir",
    bound,
    join(cut, `${page}.wasm`),
  );

  const enabled = FEATURES.split(" ").map((feature) => `--enable-${feature}`);
  /** @type {(from: string, name: string) => unknown} */
  const optimise = (from, name) => run("wasm-opt", ...OPTIMISE, ...enabled, from, "-o", join(site, name));
  optimise(join(bound, `${page}_bg.wasm`), `${page}_bg.wasm`);
  const parts = readdirSync(cut).filter((name) => name.endsWith(".wasm") && name !== `${page}.wasm`);
  for (const part of parts) optimise(join(cut, part), `${page}-${part}`);

  const [loader, glue] = [join(cut, LOADER), join(bound, `${page}.js`)].map((path) =>
    readFileSync(path, "utf8"),
  );
  writeFileSync(join(site, `${page}.js`), joined(loader, glue, page));
  rmSync(work, { recursive: true });
}

if (process.env.TRUNK_PROFILE === "release") split(process.env.TRUNK_STAGING_DIR ?? "dist");

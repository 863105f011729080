import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { after, test } from "node:test";
import { build, createServer } from "vite";
import { serve } from "../../scripts/static-server.js";
import { SMALLEST, eventually, newPage, occasions } from "./support.js";

const project = mkdtempSync(join(tmpdir(), "pusch-grid-"));
after(() => rmSync(project, { recursive: true }));
const run = (command, ...words) => execFileSync(command, words, { cwd: project, encoding: "utf8" });
const write = (name, text) => writeFileSync(join(project, name), text);

write("package.json", '{"type":"module"}');
// The guide's own command, in a copy of the folder that it names.
const [, ...packing] = /^npm pack .*$/m.exec(readFileSync("docs/embedding.md", "utf8"))[0].split(" ");
cpSync("dist/embed", join(project, "dist/embed"), { recursive: true });
run("npm", "install", "--offline", "--no-audit", "--silent", run("npm", ...packing, "--silent").trim());

test("the packed package solves and renders in Node, and its errors name the field", () => {
  write(
    "node.js",
    `import init, { solve, render } from "pusch-grid";
    await init();
    const scenario = ${JSON.stringify(SMALLEST)};
    let field;
    try { solve({ pusch: { S: 14, L: 1 } }) } catch (error) { field = error instanceof Error && error.field }
    const rvs = solve(scenario).occasions.map(({ rv }) => rv);
    console.log(JSON.stringify([rvs, render(scenario).slice(0, 4), field]));`,
  );
  assert.deepEqual(JSON.parse(run(process.execPath, "node.js")), [[0, 2, 3], "<svg", "pusch.S"]);
});

test("init takes the address of the wasm, also for the elements that are already on the page", async (t) => {
  const host = await serve({
    files: {
      "/assets/moved.wasm": readFileSync("dist/embed/engine.wasm"),
      "/embed/engine.wasm": "no wasm",
      "/host.html": `<link rel="icon" href="data:,">
        <pusch-grid><script type="application/json">${JSON.stringify(SMALLEST)}</script></pusch-grid>
        <script type="module">import init from "./embed/pusch-grid.js"; init("assets/moved.wasm");</script>`,
    },
  });
  t.after(host.close);
  const page = await newPage(t);
  await page.goto(`${host.address}host.html`);
  await eventually(() => occasions(page), ["0:10:4 RV0", "1:0:4 RV2", "1:4:8 RV3"]);
});

test("its types take every example, and refuse a wrong field", () => {
  const examples = readdirSync("static/examples").filter((name) => name !== "index.json");
  write(
    "typed.ts",
    `import { solve } from "pusch-grid";
    ${examples.map((name) => `solve(${readFileSync(`static/examples/${name}`, "utf8")});`).join("\n")}
    export const slot: number = solve({ pusch: { S: 0, L: 1 } }).occasions[0].slot;
    // @ts-expect-error
    solve({ pusch: { S: 0, L: 1, k: 2 } });
    // @ts-expect-error
    solve({ pusch: { S: 0, L: 1, scheme: "typeC" } });`,
  );
  assert.equal(
    run(resolve("node_modules/.bin/tsc"), "--strict", "--noEmit", "--module", "nodenext", "typed.ts"),
    "",
  );
});

async function runsUnderVite(t, script) {
  write(
    "index.html",
    `<link rel="icon" href="data:,"><script type="module">${script}</script>
    <pusch-grid><script type="application/json">${JSON.stringify(SMALLEST)}</script></pusch-grid>`,
  );
  const options = { root: project, logLevel: "error" };
  await build(options);
  const built = await serve({ root: join(project, "dist") });
  const development = await (
    await createServer({ ...options, server: { host: "127.0.0.1", port: 0 } })
  ).listen();
  t.after(() => Promise.all([built.close(), development.close()]));
  for (const address of [built.address, development.resolvedUrls.local[0]]) {
    const page = await newPage(t);
    await page.goto(address);
    await eventually(() => occasions(page), ["0:10:4 RV0", "1:0:4 RV2", "1:4:8 RV3"]);
    await page.close();
  }
}

test("it runs under Vite, built and in development", (t) => runsUnderVite(t, 'import "pusch-grid"'));

test("the guide's lines for a bundler run as they are written", (t) => {
  const [, lines] = /```js\n([^`]*engine\.wasm[^`]*)```/.exec(readFileSync("docs/embedding.md", "utf8"));
  return runsUnderVite(t, lines);
});

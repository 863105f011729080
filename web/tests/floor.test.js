// The oldest supported browsers. `eslint .` holds the sources to them; this holds what Rust calls and writes.

import assert from "node:assert/strict";
import { readFileSync, readdirSync } from "node:fs";
import { test } from "node:test";
import { ESLint, Linter } from "eslint";
import { floorRules } from "../../eslint.config.js";
import { lackingAttributes } from "../../scripts/browser-floor.js";

/** Used only where the browser is found to have them. */
const GUARDED = ["ClipboardItem", "detached", "dispose"];
/** An option of `addEventListener` and an export of the wasm, which share their names with newer things. */
const NAMESAKES = ["capture", "memory"];

const filesIn = (folder, pattern) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => pattern.test(name))
    .map((name) => `${folder}/${name}`);

test("the linter refuses what the oldest browsers lack, and lets the rest by", async () => {
  const linter = new ESLint();
  const faults = async (filePath, text) => (await linter.lintText(text, { filePath }))[0].errorCount;
  for (const text of [
    'URL.canParse("a")',
    "new ClipboardItem({})",
    "document.body.showPopover()",
    "Object.groupBy([], String)",
  ]) {
    assert.equal(await faults("static/new.js", text), 1, text);
  }
  for (const text of [
    "a { color: light-dark(red, blue) }",
    "a { --b: light-dark(red, blue) }",
    "a:has(b) { color: red }",
    "a { text-wrap: balance }",
    "a { & b { color: red } }",
  ]) {
    assert.equal(await faults("static/new.css", text), 1, text);
  }
  assert.equal(await faults("static/new.js", 'new URL("a").hash.at(0)'), 0);
  assert.equal(
    await faults("static/new.css", "@supports (field-sizing: content) { a { field-sizing: content } }"),
    0,
  );
});

test("the wasm calls nothing that they lack", () => {
  const glue = filesIn("dist", /^(page-\w+|importer|office|cases|embed.engine)\.js$/);
  assert.equal(glue.length, 5);
  for (const path of glue) {
    const faults = new Linter().verify(readFileSync(path, "utf8"), {
      rules: floorRules,
      linterOptions: { noInlineConfig: true },
    });
    const names = new Set(
      faults.filter(({ severity }) => severity === 2).map(({ message }) => /'(\w+)'/.exec(message)[1]),
    );
    assert.deepEqual(
      [...names].filter((name) => ![...GUARDED, ...NAMESAKES].includes(name)),
      [],
      path,
    );
  }
});

test("the markup has no attribute that they lack", () => {
  assert.ok(lackingAttributes.includes("popover"));
  for (const path of ["index.html", ...filesIn("web/src", /\.rs$/)]) {
    const used = [...readFileSync(path, "utf8").matchAll(/\s([a-z]+)=["{]/g)].map(([, name]) => name);
    assert.deepEqual(
      used.filter((name) => lackingAttributes.includes(name)),
      [],
      path,
    );
  }
});

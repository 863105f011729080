import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { SMALLEST, cell, eventually, field, link, newPage, occasions, open, site } from "./support.js";

const count = (page) => async () => (await occasions(page)).length;

test("a reload keeps the edits", async (t) => {
  const page = await open(t, link(SMALLEST));
  await cell(page, "1:5").click();
  await eventually(count(page), 4);
  await page.reload();
  await eventually(count(page), 4);
});

test("an invalid field keeps the last good figure, marked, with the message at the field", async (t) => {
  const page = await open(t, link(SMALLEST));
  await field(page, "pusch.K").fill("5");
  await page
    .locator('.control:has([id="pusch.K"]) [role=alert]', {
      hasText: "K, repetitions: found 5; allowed: 1, 2, 3, 4, 7",
    })
    .waitFor();
  await page.getByText("This is the last good figure").waitFor();
  assert.deepEqual([await count(page)(), await field(page, "pusch.K").inputValue()], [3, "5"]);
  await field(page, "pusch.K").fill("1");
  await eventually(count(page), 2);
  assert.equal(await page.locator(".fault").count(), 0);
});

test("a cut link says so, keeps its text and its address, and can be mended", async (t) => {
  const cut = link(SMALLEST).slice(0, -6);
  const page = await open(t, cut);
  await page.getByText("This link is broken").waitFor();
  assert.match(await page.locator(".notice").innerText(), /cut short/);
  assert.equal(await field(page, "broken-text").inputValue(), '{"pusch":{"S":10,"L":8,"K":2');
  assert.ok(page.url().endsWith(cut));
  await field(page, "broken-text").press("Control+End");
  await page.keyboard.type("}}", { delay: 20 });
  await eventually(count(page), 3);
});

test("a link with a bad field names it", async (t) => {
  const page = await open(t, link({ pusch: { S: 10, L: 8, k: 2 } }));
  assert.match(
    await page.locator(".notice").innerText(),
    /pusch\.k: found an unknown field \(did you mean "K"\?\)/,
  );
});

test("frozen links of version 1 open", async (t) => {
  for (const name of ["plain", "short"]) {
    const page = await open(
      t,
      new URL(readFileSync(`engine/tests/product/frozen/v1/${name}-link.txt`, "utf8").trim()).hash,
    );
    assert.equal((await occasions(page))[3], "4:2:1 RV1 omitted");
    await page.locator("svg text", { hasText: '<b>"ü" & 重复' }).waitFor();
  }
});

test("a browser with no wasm gets a message", async (t) => {
  const page = await newPage(t, { allows: /WebAssembly/ });
  await page.addInitScript(() => delete window.WebAssembly);
  await page.goto(site.address);
  await page.getByText("This browser has no WebAssembly").waitFor();
});

// Real Rust panics, with no back door in the build: each test breaks a browser function that Rust relies on.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { serve } from "../../scripts/static-server.js";
import { SMALLEST, button, cell, dropFile, eventually, link, newPage, occasions, open } from "./support.js";

const allows = /panicked at|unreachable/;
const YEW_PANIC = /panicked at .*\.rs:\d+:\d+:\s+invalid attribute key: .*broken by the test/s;
const ELEMENT = `<pusch-grid interactive>
  <script type="application/json">${JSON.stringify(SMALLEST)}</script></pusch-grid>`;

/** Yew `expect`s this call to work. */
const breakSetAttribute = (page) =>
  page.evaluate(() => {
    const { setAttribute } = Element.prototype;
    Element.prototype.setAttribute = function (name, value) {
      // The element's own script needs this one, to show the message.
      if (value !== "alert") throw new Error("broken by the test");
      setAttribute.call(this, name, value);
    };
  });

async function visit(t, files, path) {
  const server = await serve({ files: { "/favicon.ico": "", ...files } });
  t.after(server.close);
  const page = await newPage(t, { allows });
  await page.goto(server.address + path);
  await page.locator("[data-cell]").first().waitFor();
  return page;
}

const openTwoElements = (t) =>
  visit(
    t,
    { "/host.html": `<script type="module" src="embed/pusch-grid.js"></script>${ELEMENT}${ELEMENT}` },
    "host.html",
  );

for (const [form, parameters] of [
  ["the page", ""],
  ["the iframe form", "&view=embed&interactive=1"],
]) {
  test(`${form} shows a panic's message`, async (t) => {
    const page = await open(t, link(SMALLEST) + parameters, { allows });
    await breakSetAttribute(page);
    await cell(page, "1:5").click();
    const notice = page.getByRole("alert").filter({ hasText: "PUSCH Grid has hit a fault" });
    assert.match(await notice.innerText(), YEW_PANIC);
  });
}

test("every element shows a panic's message, even one that is added later", async (t) => {
  const page = await openTwoElements(t);
  await breakSetAttribute(page);
  await cell(page, "1:5").click();
  const shown = async () =>
    (await page.getByRole("alert").allInnerTexts()).map((text) => YEW_PANIC.test(text));
  await eventually(shown, [true, true]);
  await page.evaluate((element) => document.body.insertAdjacentHTML("beforeend", element), ELEMENT);
  await eventually(shown, [true, true, true]);
});

test("solve throws a panic's message, and the elements carry on", async (t) => {
  const page = await openTwoElements(t);
  const message = await page.evaluate(async (scenario) => {
    const { solve } = await import("./embed/pusch-grid.js");
    const thrown = () => {
      try {
        solve(scenario);
      } catch (error) {
        return error instanceof Error && error.message;
      }
    };
    // Throwing through serde-wasm-bindgen while it stores a key leaves its cache borrowed, so the next call
    // panics.
    const decode = TextDecoder.prototype.decode;
    TextDecoder.prototype.decode = function (bytes) {
      const text = decode.call(this, bytes);
      if (text === "occasions") throw new Error("broken by the test");
      return text;
    };
    thrown();
    TextDecoder.prototype.decode = decode;
    return thrown();
  }, SMALLEST);
  assert.match(message, /^PUSCH Grid has hit a fault: panicked at .*already borrowed/s);
  const first = page.locator("pusch-grid").first();
  await first.evaluate((grid) => (grid.scenario = { pusch: { S: 0, L: 2 } }));
  await eventually(() => occasions(first), ["0:0:2 RV0"]);
});

test("the importer shows a panic's message", async (t) => {
  // A file that claims to be as long as all of wasm's memory is more than a Vec can hold.
  const breakReading = `FileReaderSync.prototype.readAsArrayBuffer = () => {
    Object.defineProperty(Uint8Array.prototype, "length", { value: 2 ** 32 - 1 });
    return new ArrayBuffer(0);
  };`;
  const loader = breakReading + readFileSync("dist/importer_loader.js", "utf8");
  const page = await visit(t, { "/importer_loader.js": loader }, "");
  await dropFile(page, "cell.log", "SIB1");
  const dialog = page.getByRole("dialog");
  assert.match(await dialog.getByRole("alert").innerText(), /panicked at .*capacity overflow/s);
  await button(dialog, "Close").click();
  await cell(page, "4:5").click();
  await page.getByText("Symbol 5 of slot 4").waitFor();
});

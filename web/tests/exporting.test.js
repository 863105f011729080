import assert from "node:assert/strict";
import { test } from "node:test";
import { crc32 } from "node:zlib";
import { moreWaysToSave } from "./paper-support.js";
import {
  HOSTILE,
  SMALLEST,
  button,
  downloaded,
  eventually,
  link,
  newPage,
  occasions,
  open,
  scenarioInAddress,
  site,
} from "./support.js";

const SPLIT = ["0:10:4 RV0", "1:0:4 RV2", "1:4:8 RV3"];
const COLUMN = { ...SMALLEST, figure: { size: "column" } };

async function drop(page, name, bytes) {
  const dataTransfer = await page.evaluateHandle(
    ([name, bytes]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([new Uint8Array(bytes)], name));
      return transfer;
    },
    [name, [...bytes]],
  );
  await page.dispatchEvent("main", "drop", { dataTransfer });
}

/** The Figure view with its ways to save, in a browser that `prepare` has changed before the page loads. */
async function exporting(t, scenario, prepare = () => {}, options = {}) {
  const page = await newPage(t, options);
  await page.addInitScript(prepare);
  await page.goto(`${site.address}${link(scenario)}&view=figure`);
  await moreWaysToSave(page);
  return page;
}

test("Office files are written by a module that loads on demand, and open again", async (t) => {
  const scenario = { ...SMALLEST, title: HOSTILE };
  const page = await newPage(t);
  const modules = [];
  page.context().on("request", (request) => request.url().includes("/office") && modules.push(request.url()));
  await page.goto(`${site.address}${link(scenario)}&view=figure`);
  await moreWaysToSave(page);
  await downloaded(page, "Save SVG");
  assert.deepEqual(modules, []);
  const word = await downloaded(page, "Save for Word");
  const slides = await downloaded(page, "Save for PowerPoint");
  assert.ok(
    modules.length > 0 && word.includes("word/document.xml") && slides.includes("ppt/slides/slide1.xml"),
  );

  const dropped = await open(t);
  await drop(dropped, "figure.docx", word.subarray(0, 900));
  await dropped.getByText("cut short or damaged").waitFor();
  await drop(dropped, "figure.docx", word);
  await eventually(async () => scenarioInAddress(dropped), { version: 1, ...scenario });
  const picked = await open(t);
  await button(picked, "Open").click();
  await picked
    .getByLabel("Pick a file")
    .setInputFiles({ name: "figure.pptx", mimeType: "application/zip", buffer: slides });
  await eventually(() => occasions(picked), SPLIT);
});

test("a writer that cannot be loaded says so", async (t) => {
  const page = await exporting(t, SMALLEST, undefined, { allows: /Failed to load|importScripts/ });
  await page.context().route("**/office*", (route) => route.abort());
  await button(page, "Save for Word").click();
  await page.getByText("Office files could not be loaded").waitFor();
});

test("the view gives the size on paper, and a PNG carries its resolution", async (t) => {
  const page = await exporting(t, COLUMN);
  assert.match(await page.locator("[data-size]").textContent(), /^17\.0 × \d+\.\d cm$/);
  await button(page, "3×").click();
  const png = await downloaded(page, "Save PNG");
  const at = png.indexOf("pHYs");
  // 288 dots an inch.
  assert.deepEqual([png.readUInt32BE(at + 4), png.readUInt32BE(at + 8), png[at + 12]], [11_339, 11_339, 1]);
  assert.equal(png.readUInt32BE(at + 13), crc32(png.subarray(at, at + 13)));
});

test("the sweep's chart is exported like the figure", async (t) => {
  const page = await exporting(t, COLUMN);
  await moreWaysToSave(page);
  await button(page, "Sweep chart").click();
  await moreWaysToSave(page);
  assert.match((await downloaded(page, "Save SVG")).toString(), /width="642".*>Symbols used</s);
  assert.match((await downloaded(page, "Save CSV")).toString(), /^\ufeffvariant,slot,symbol,symbolsUsed/);
  assert.equal((await downloaded(page, "Save PNG")).readUInt32BE(16), 2 * 642);
  assert.ok((await downloaded(page, "Save for Word")).includes("word/document.xml"));
});

test("a PNG too large for the canvas says so and offers a scale that fits", async (t) => {
  // As Safari does past its limit, which is far lower than Chromium's.
  const page = await exporting(t, COLUMN, () => {
    const { getContext } = HTMLCanvasElement.prototype;
    HTMLCanvasElement.prototype.getContext = function (kind) {
      return this.width > 1300 ? null : getContext.call(this, kind);
    };
  });
  await button(page, "4×").click();
  await button(page, "Save PNG").click();
  await page.getByRole("alert").filter({ hasText: "At 4× the PNG has 2568 ×" }).waitFor();
  assert.equal((await downloaded(page, "Save PNG at 2×")).readUInt32BE(16), 2 * 642);
});

test("the view names the characters that no font has, and no others", async (t) => {
  const page = await exporting(t, { ...SMALLEST, title: "ü → 重复 반복 \u0379 \u{dfff1}" });
  await page.getByRole("alert").filter({ hasText: "no font for “\u0379\u{dfff1}”" }).waitFor();
});

test("without ClipboardItem, text and tables are still copied, and an image says what to do", async (t) => {
  const page = await exporting(t, SMALLEST, () => delete window.ClipboardItem, {
    permissions: ["clipboard-read"],
  });
  await button(page, "Copy table for Word").click();
  const copied = () =>
    page.evaluate(async () => (await (await navigator.clipboard.read())[0].getType("text/html")).text());
  await eventually(async () => /<table.*Ends at the slot boundary/s.test(await copied()), true);
  await button(page, "Copy image").click();
  await page.getByText("Save the PNG instead").waitFor();
});

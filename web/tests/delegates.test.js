import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { moreWaysToSave, paper, toFigureView, write } from "./paper-support.js";
import {
  HOSTILE,
  SMALLEST,
  button,
  cell,
  downloaded,
  dropFile,
  eventually,
  example,
  field,
  link,
  occasions,
  open,
  scenarioInAddress,
  site,
} from "./support.js";

const CLIPBOARD = { permissions: ["clipboard-read", "clipboard-write"] };
const PAINTED = ["0:10:4 RV0", "1:0:4 RV2", "1:4:1 RV3 omitted", "1:6:6 RV1"];

const clipboard = (page, type) =>
  page.evaluate(async (type) => {
    const blob = await (await navigator.clipboard.read())[0].getType(type);
    return type === "image/png" ? (await createImageBitmap(blob)).width : blob.text();
  }, type);

test("a variant takes a rule switch, says so, and follows paint on the base", async (t) => {
  const page = await open(t, link(SMALLEST));
  await page.getByRole("link", { name: "Compare" }).click();
  await button(page, "Start a comparison").click();
  await field(page, "rules.keepSingleSymbol").click();
  await button(page, "All variants").click();
  await cell(page, "1:5").click();
  await eventually(
    () => occasions(page),
    [...PAINTED, ...PAINTED.map((each) => each.replace(" omitted", ""))],
  );
  await page.locator("svg text", { hasText: "Proposal: single symbols are sent." }).waitFor();
  await page.getByText("“Option 1” sends 1 more symbol than “Current”").waitFor();
  assert.deepEqual(scenarioInAddress(page).variants[1].set, { rules: { keepSingleSymbol: true } });
});

test("a point of the sweep opens its case", async (t) => {
  const page = await open(t, link(example("postpone")));
  const chart = page.locator(".chart");
  await chart.click({ position: { x: (await chart.boundingBox()).width - 6, y: 80 } });
  await button(page, "Keep this case").click();
  await eventually(async () => scenarioInAddress(page).pusch, { slot: 1, S: 13, L: 7, K: 4 });
  await page.getByRole("columnheader", { name: "Longest time" }).waitFor();
});

test("a painted figure is exported, and dropping the export opens it for editing", async (t) => {
  const page = await open(t, link(SMALLEST));
  await cell(page, "1:5").click();
  await toFigureView(page);
  await page.getByText("Size, style and title").click();
  await field(page, "title").fill(HOSTILE);
  await field(page, "figure.style").selectOption("Black and white");
  await field(page, "figure.size").selectOption("A4 column, 17 cm");
  await button(page, "Note").click();
  await paper(page).locator('[data-cell="0:3"]').click();
  await write(page, "Kept for SRS");
  await moreWaysToSave(page);
  const svg = (await downloaded(page, "Save SVG")).toString();
  for (const part of [
    'width="642"',
    'data-occasion="1:4:1" data-rv="3" data-status="omitted"',
    "&lt;b&gt;&quot;ü&quot; &amp; 重复",
    "Note 1",
  ]) {
    assert.ok(svg.includes(part), part);
  }
  await button(page, "3×").click();
  assert.equal((await downloaded(page, "Save PNG")).readUInt32BE(16), 3 * 642);

  const other = await open(t);
  await dropFile(other, "figure.svg", svg);
  await eventually(() => occasions(other), PAINTED);
  await other.locator("svg text", { hasText: HOSTILE }).waitFor();
  await cell(other, "1:5").click();
  await eventually(async () => (await occasions(other)).length, 3);
});

test("the figure and the table reach the clipboard and a CSV file, with text kept as text", async (t) => {
  const page = await open(
    t,
    link({ ...SMALLEST, title: HOSTILE, variants: [{ label: "=1+1" }, {}] }),
    CLIPBOARD,
  );
  await toFigureView(page);
  await moreWaysToSave(page);
  await button(page, "Copy image").click();
  await eventually(() => clipboard(page, "image/png"), 1920);
  await button(page, "Copy table for Word").click();
  await eventually(
    async () => /&lt;b&gt;.*<table.*Ends at the slot boundary/s.test(await clipboard(page, "text/html")),
    true,
  );
  await button(page, "Copy Markdown").click();
  await eventually(
    async () => (await clipboard(page, "text/plain")).includes("| =1+1 | 0 | 0 | 0 | 10–13 | 0 |"),
    true,
  );
  assert.match(
    (await downloaded(page, "Save CSV")).toString(),
    /^\ufeffnominal,.*\r\n0,0,10,4,0,sent,.*,'=1\+1,"<b>""ü"" & 重复"/,
  );
});

test("a short link and a saved file both bring the scenario back", async (t) => {
  const page = await open(t, link({ ...SMALLEST, paint: { 1: ".....X" } }));
  await button(page, "Share").click();
  const [short, buffer] = [
    await page.getByLabel("Short link").inputValue(),
    await downloaded(page, "Save as a file"),
  ];
  assert.ok(short.startsWith(`${site.address}#z=`));
  assert.deepEqual(await occasions(await open(t, new URL(short).hash)), PAINTED);
  const other = await open(t);
  await button(other, "Open").click();
  await other
    .getByLabel("Pick a file")
    .setInputFiles({ name: "saved.json", mimeType: "application/json", buffer });
  await eventually(() => occasions(other), PAINTED);
});

const FRAGMENT = `tdd-UL-DL-ConfigurationCommon {
  referenceSubcarrierSpacing kHz30,
  pattern1 { dl-UL-TransmissionPeriodicity ms5, nrofDownlinkSlots 7, nrofDownlinkSymbols 6,
    nrofUplinkSlots 2, nrofUplinkSymbols 4 }
}`;

test("a pasted configuration is reported first, can be undone, and comes back as ASN.1", async (t) => {
  const page = await open(t, link(SMALLEST));
  await button(page, "Open").click();
  await page.getByLabel("Configuration text").fill(FRAGMENT);
  await button(page, "Read the text").click();
  await page.getByRole("row", { name: /Downlink slots 7 nrofDownlinkSlots 3/ }).waitFor();
  await page.getByRole("heading", { name: "Assumed" }).waitFor();
  assert.deepEqual(scenarioInAddress(page), SMALLEST);
  await button(page, "Apply").click();
  await page.locator("summary", { hasText: "DDDDDDDSUU 6:4:4" }).waitFor();
  await button(page, "Open").click();
  await button(page, "Show as ASN.1").click();
  assert.match(await page.getByLabel("This scenario's RRC fields").inputValue(), /nrofDownlinkSlots 7/);
  await page.keyboard.press("Escape");
  await button(page, "Undo").click();
  await eventually(async () => scenarioInAddress(page), SMALLEST);
});

test("a dropped log is read with progress, and an unknown file says what to paste", async (t) => {
  const page = await open(t);
  const log =
    "12:00:00.000 [MAC] nothing of interest here\n".repeat(100_000) +
    readFileSync("engine/import/tests/import/fixtures/sib1.xml", "utf8");
  await page.evaluate(() => {
    window.percents = new Set();
    const note = () =>
      document.querySelectorAll("progress").forEach(({ value }) => window.percents.add(value));
    new MutationObserver(note).observe(document.body, { subtree: true, childList: true, attributes: true });
  });
  await dropFile(page, "gnb.log", log);
  await button(page, "Apply").waitFor();
  assert.ok(await page.evaluate(() => window.percents.size > 1));
  await page.getByLabel("Pick a file").setInputFiles({
    name: "sib1.hex",
    mimeType: "text/plain",
    buffer: Buffer.from("74 81 01 70 10 23 04 00 ".repeat(20)),
  });
  await page.getByRole("alert").filter({ hasText: /hex/i }).waitFor();
});

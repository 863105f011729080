// A proposal that is not built in: repetitions edited by hand, words on the figure, and a telling case.

import assert from "node:assert/strict";
import { test } from "node:test";
import { dragAlong, moreWaysToSave, openPaper, paper, toFigureView, write } from "./paper-support.js";
import { assertInSight } from "./sight.js";
import {
  LAPTOP,
  SMALLEST,
  button,
  cell,
  downloaded,
  drag,
  eventually,
  example,
  field,
  link,
  open,
  scenarioInAddress,
} from "./support.js";

const box = (page, variant, name) => page.locator(`[data-variant="${variant}"][data-occasion="${name}"]`);
const strip = (page, variant) => () =>
  page
    .locator(variant === undefined ? "[data-occasion]" : `[data-variant="${variant}"][data-occasion]`)
    .evaluateAll((all) => all.map(({ dataset }) => `${dataset.occasion} RV${dataset.rv} ${dataset.status}`));

/** Takes a tool, drags from one time to another level with an element, and types the words. */
async function draw(page, tool, lane, from, to, words) {
  await button(page, tool).click();
  await dragAlong(page, lane, from, to);
  await write(page, words);
}

test("a proposal for orphan symbols is built from a blank page by clicks and keys", async (t) => {
  const page = await open(t, "", LAPTOP);
  await button(page, "New").click();
  for (const [name, value] of Object.entries({ S: "9", L: "4", K: "3" }))
    await field(page, `pusch.${name}`).fill(value);
  await button(page, "Downlink").click();
  await drag(page, cell(page, "0:0"), cell(page, "0:1"));
  await button(page, "Uplink").click();
  await drag(page, cell(page, "0:4"), cell(page, "1:13"));

  await page.getByRole("link", { name: "Compare" }).click();
  await button(page, "Start a comparison").click();
  await field(page, "rules.joinOrphan").check();
  await page.getByLabel("Rule in a few words").fill("join the orphan");
  await button(page, "Add a variant").click();
  await toFigureView(page);
  await button(page, "Repetitions").click();
  await box(page, 2, "0:13:1").click();
  await button(page, "Join with next").click();
  await button(page, "Join with next").click();

  const nominal = page.locator('[data-nominal="0"]');
  await draw(page, "Box", nominal, 0.5, 1.5, "DCI");
  await draw(page, "Arrow", nominal, 2, 8, "K2 = 0");
  await draw(page, "Box", cell(page, "1:12"), 26.5, 27.5, "SRS");
  await draw(page, "Brace", box(page, 0, "0:13:1"), 13.3, 13.8, "orphan symbol");

  await eventually(strip(page, 0), [
    "0:9:4 RV0 sent",
    "0:13:1 RV2 omitted",
    "1:0:3 RV3 sent",
    "1:3:4 RV1 sent",
  ]);
  await eventually(strip(page, 1), ["0:9:5 RV0 sent", "1:0:3 RV2 sent", "1:3:4 RV3 sent"]);
  await eventually(strip(page, 2), ["0:9:4 RV0 sent", "0:13:8 RV3 sent"]);
  const placed = ({ text, slot, start, length, lane }) => `${text} ${slot}:${start}:${length} ${lane}`;
  await eventually(
    async () => scenarioInAddress(page).figure?.notes?.map(placed),
    ["DCI 0:0:2 nominal", "K2 = 0 0:2:6 nominal", "SRS 1:12:2 symbols", "orphan symbol 0:13:1 actual"],
  );
  assert.deepEqual(scenarioInAddress(page).paint, example("own-proposal").paint);

  await field(page, "figure.caption").fill("Figure 2: Handling of an orphan symbol");
  await moreWaysToSave(page);
  const svg = String(await downloaded(page, "Save SVG"));
  for (const words of ["DCI", "K2 = 0", "SRS", "orphan symbol", "join the orphan", "drawn by hand"]) {
    assert.ok(svg.includes(`>${words}</text>`), words);
  }
  assert.match(svg, /text-anchor="middle" font-weight="bold">Figure 2: Handling/);
});

test("repetitions are moved, stretched, split, omitted and added, and one press goes back", async (t) => {
  const scenario = { paint: { 1: ".............X" }, pusch: { S: 2, L: 5, K: 1 }, figure: { lastSlot: 1 } };
  const page = await openPaper(t, scenario, LAPTOP);
  const first = page.locator("[data-occasion]").first();
  await button(page, "Repetitions").click();
  await dragAlong(page, first, 4.5, 6.5);
  await eventually(strip(page), ["0:4:5 RV0 sent"]);
  await dragAlong(page, first, 9, 16);
  await eventually(strip(page), ["0:4:12 RV0 sent"]);
  await dragAlong(page, first, 7.5, 7.5);
  await write(page, "<A&B>");
  await button(page, "Split").click();
  await button(page, "Omit").click();
  await page.getByLabel("RV", { exact: true }).selectOption("1");
  await dragAlong(page, first, 24.5, 27.5);
  await page.getByLabel("Hop", { exact: true }).selectOption("2");
  await page.getByLabel("SRS resource set", { exact: true }).selectOption("2");
  await page.getByLabel("Takes the UCI").selectOption("Yes");
  await eventually(strip(page), ["0:4:3 RV1 omitted", "0:7:9 RV2 sent", "1:10:4 RV3 sent"]);
  const added = { slot: 1, start: 10, length: 4, rv: 3, hop: 2, srsSet: 2, uci: true };
  await eventually(async () => scenarioInAddress(page).drawn[2], added);
  assert.match(await paper(page).textContent(), /Drawn by hand.*<A&B>.*set 2.*hop 2.*UCI/s);
  assert.match(await page.locator(".paper-remarks").innerText(), /invalid/);

  await button(page, "Back to the rule").click();
  await eventually(strip(page), ["0:2:5 RV0 sent"]);
});

test("a drag of the grant and a stroke of paint go to the variant that is picked", async (t) => {
  const page = await open(t, link({ pusch: { S: 2, L: 3, K: 1 }, variants: [{}, {}] }), LAPTOP);
  await button(page, "Option 1").click();
  await drag(page, box(page, 1, "0:2:3"), cell(page, "0:8"));
  await eventually(strip(page, 1), ["0:7:3 RV0 sent"]);
  await eventually(strip(page, 0), ["0:2:3 RV0 sent"]);
  await cell(page, "0:0").click();
  await eventually(async () => scenarioInAddress(page).variants[1].set.paint, { 0: "X............." });
  await button(page, "All variants").click();
  await cell(page, "0:1").click();
  await eventually(async () => scenarioInAddress(page).paint, { 0: ".X............" });
  assert.deepEqual(scenarioInAddress(page).variants[1].set.paint, { 0: "XX............" });
});

test("a numbered note asks for its words, opens again, and goes if it is left empty", async (t) => {
  const page = await openPaper(t, SMALLEST, LAPTOP);
  const notes = async () => scenarioInAddress(page).figure?.notes?.map((note) => note.text);
  await draw(page, "Note", cell(page, "0:1"), 1.5, 4.5, "First");
  await page.locator(".paper-picked").click();
  await write(page, "Second");
  await eventually(notes, ["Second"]);
  await page.keyboard.press("Enter");
  await page.locator(".paper-words:focus").waitFor();
  await page.keyboard.press("Backspace");
  await page.keyboard.press("Enter");
  await eventually(notes, undefined);
});

test("the search offers a case where two variants differ, or says that there is none", async (t) => {
  const compared = (set) =>
    link({ cell: { duplex: "fdd" }, pusch: { S: 0, L: 7, K: 2 }, variants: [{}, { set }] });
  const page = await open(t, compared({ rules: { keepSingleSymbol: true } }), LAPTOP);
  await button(page, "Find a telling case").click();
  const smallest = page.getByRole("button", { name: /The smallest case/ });
  await assertInSight(smallest);
  await smallest.click();
  // Only a repetition of two symbols across the end of a slot leaves a single one.
  await eventually(strip(page, 1), ["0:13:1 RV0 sent", "1:0:1 RV2 sent"]);
  await page.getByRole("button", { name: /Where “Option 1” gains most/ }).waitFor();

  const alike = await open(t, compared({}), LAPTOP);
  await button(alike, "Find a telling case").click();
  assert.match(await alike.locator(".telling [role=status]").innerText(), /L from 1 to 14/);
  assert.equal(await alike.locator(".cases button").count(), 0);
});

test("what Release 17 changed for a cell is two clicks", async (t) => {
  const { cell: dddsu, pusch } = example("counting-compared");
  const page = await open(t, link({ cell: dddsu, pusch: { ...pusch, K: 2 } }), LAPTOP);
  await page.getByRole("link", { name: "Compare" }).click();
  await button(page, "Release 17").click();
  await eventually(strip(page, 0), ["4:0:14 RV0 sent", "5:0:14 RV2 omitted"]);
  await eventually(strip(page, 1), ["4:0:14 RV0 sent", "9:0:14 RV2 sent"]);
});

test("the SBFD brush appears only where SBFD is on, and opens a downlink symbol to the PUSCH", async (t) => {
  const plain = await open(t, "", LAPTOP);
  assert.equal(await plain.locator('[data-brush="sbfd"]').count(), 0);
  const page = await open(
    t,
    link({ cell: example("sbfd-type-b").cell, pusch: { slot: 0, S: 12, L: 4 } }),
    LAPTOP,
  );
  await eventually(strip(page), ["1:0:2 RV0 sent"]);
  await page.click('[data-brush="sbfd"]');
  await drag(page, cell(page, "0:12"), cell(page, "0:13"));
  await eventually(strip(page), ["0:12:2 RV0 sent", "1:0:2 RV2 sent"]);
});

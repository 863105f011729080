// A proposal that is not built in: repetitions edited by hand, words on the figure, and a telling case.

import assert from "node:assert/strict";
import { test } from "node:test";
import { assertInSight } from "./sight.js";
import {
  LAPTOP,
  SMALLEST,
  button,
  cell,
  centre,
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

/** Drags from one symbol to another at the height of an element, and types the words. */
async function write(page, tool, lane, from, to, words) {
  await button(page, tool).click();
  const [, y] = await centre(lane);
  await page.mouse.move((await centre(cell(page, from)))[0], y);
  await page.mouse.down();
  await page.mouse.move((await centre(cell(page, to)))[0], y, { steps: 2 });
  await page.mouse.up();
  await page.getByLabel("Words on the figure").waitFor();
  await page.keyboard.type(words);
  await page.keyboard.press("Enter");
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
  await button(page, "Draw").click();
  await box(page, 2, "0:13:1").click();
  await button(page, "Join with next").click();
  await button(page, "Join with next").click();

  const nominal = page.locator('[data-nominal="0"]');
  await write(page, "Box", nominal, "0:0", "0:1", "DCI");
  await write(page, "Arrow", nominal, "0:2", "0:8", "K2 = 0");
  await write(page, "Box", cell(page, "1:12"), "1:12", "1:13", "SRS");
  await write(page, "Brace", box(page, 0, "0:13:1"), "0:13", "0:13", "orphan symbol");

  await eventually(strip(page, 0), [
    "0:9:4 RV0 sent",
    "0:13:1 RV2 omitted",
    "1:0:3 RV3 sent",
    "1:3:4 RV1 sent",
  ]);
  await eventually(strip(page, 1), ["0:9:5 RV0 sent", "1:0:3 RV2 sent", "1:3:4 RV3 sent"]);
  await eventually(strip(page, 2), ["0:9:4 RV0 sent", "0:13:8 RV3 sent"]);
  const sketch = example("own-proposal");
  await eventually(
    async () => scenarioInAddress(page).figure?.notes,
    sketch.figure.notes.map((note) => ({ length: 1, ...note })),
  );
  assert.deepEqual(scenarioInAddress(page).paint, sketch.paint);

  await button(page, "Export").click();
  await field(page, "figure.caption").fill("Figure 2: Handling of an orphan symbol");
  const svg = String(await downloaded(page, "Save SVG"));
  for (const words of ["DCI", "K2 = 0", "SRS", "orphan symbol", "join the orphan", "drawn by hand"]) {
    assert.ok(svg.includes(`>${words}</text>`), words);
  }
  assert.match(svg, /text-anchor="middle" font-weight="bold">Figure 2: Handling/);
});

test("with no variant a box is moved, stretched, split, omitted, named and added, and one action goes back", async (t) => {
  const page = await open(t, link({ paint: { 1: ".............X" }, pusch: { S: 2, L: 5, K: 1 } }), LAPTOP);
  const first = page.locator("[data-occasion]").first();
  await button(page, "Draw").click();
  await drag(page, first, cell(page, "0:6"));
  await eventually(strip(page), ["0:4:5 RV0 sent"]);
  const { x, y, width } = await first.boundingBox();
  await page.mouse.move(x + width - 4, y + 10);
  await page.mouse.down();
  await page.mouse.move((await centre(cell(page, "1:1")))[0], y + 10, { steps: 2 });
  await page.mouse.up();
  await eventually(strip(page), ["0:4:12 RV0 sent"]);
  await page.mouse.click((await centre(cell(page, "0:7")))[0], y + 10);
  await button(page, "Split").click();
  await button(page, "Omit").click();
  await button(page, "RV1").click();
  await page.getByLabel("Name of the repetition").pressSequentially("<A&B>");
  await page.mouse.move((await centre(cell(page, "1:10")))[0], y + 10);
  await page.mouse.down();
  await page.mouse.move((await centre(cell(page, "1:13")))[0], y + 10, { steps: 2 });
  await page.mouse.up();
  await eventually(strip(page), ["0:4:3 RV1 omitted", "0:7:9 RV2 sent", "1:10:4 RV3 sent"]);
  assert.match(await page.locator(".picture").textContent(), /<A&B>.*Drawn by hand/);
  assert.match(await page.locator(".findings .warning").first().innerText(), /invalid/);

  await button(page, "Back to the rule").click();
  await eventually(strip(page), ["0:2:5 RV0 sent"]);
});

test("dragging a variant's repetition moves that variant, and paint goes to what is picked", async (t) => {
  const page = await open(t, link({ pusch: { S: 2, L: 3, K: 1 }, variants: [{}, {}] }), LAPTOP);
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

test("a note asks for its words, opens again when pressed, and is erased", async (t) => {
  const page = await open(t, link(SMALLEST), LAPTOP);
  const notes = async () => scenarioInAddress(page).figure?.notes?.map((note) => note.text);
  await button(page, "Draw").click();
  await write(page, "Note", cell(page, "0:1"), "0:1", "0:4", "First");
  await page.locator("[data-note]").click();
  await page.getByLabel("Words on the figure").fill("Second");
  await page.keyboard.press("Enter");
  await eventually(notes, ["Second"]);
  await button(page, "Erase").click();
  await page.locator("[data-note]").click();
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

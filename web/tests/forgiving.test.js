// No click is a dead end, and nothing that the user had is lost.

import assert from "node:assert/strict";
import { test } from "node:test";
import {
  LAPTOP,
  SMALLEST,
  button,
  cell,
  eventually,
  example,
  field,
  link,
  occasions,
  open,
  scenario,
  scenarioInAddress,
  unfold,
} from "./support.js";

const remarks = (page) => page.locator(".remarks").innerText();

async function type(page, path, text) {
  await field(page, path).selectText();
  await page.keyboard.type(text, { delay: 15 });
}

test("a half-typed K is not kept, and the nearest K that is allowed is one press away", async (t) => {
  const page = await open(t, link(SMALLEST), LAPTOP);
  await type(page, "pusch.K", "32");
  await page.locator(".control [role=alert]", { hasText: "found 32" }).waitFor();
  await eventually(scenario(page), SMALLEST);
  assert.equal((await occasions(page)).length, 3);
  await button(page, "Use 16").click();
  await eventually(async () => scenarioInAddress(page).pusch.K, 16);
  assert.equal(await page.getByRole("alert").count(), 0);
});

test("120 as the SLIV stands for nothing, and the grant is as before", async (t) => {
  const page = await open(t, "", LAPTOP);
  await unfold(page, "More", "Allocation");
  await type(page, "pusch.sliv", "120");
  await page.locator(".groups [role=alert]", { hasText: "0 to 104" }).waitFor();
  assert.equal(await page.getByText("stands for").count(), 0);
  await eventually(scenario(page), example("special-slot"));
  await button(page, "Keep this figure").click();
  await page.getByText("stands for S = 4 and L = 6").waitFor();
  assert.equal(await field(page, "pusch.sliv").inputValue(), "74");
});

test("homework typed on the first screen has none of the demonstration in it", async (t) => {
  const page = await open(t, "", LAPTOP);
  await unfold(page, "TDD pattern");
  await type(page, "cell.tdd-text", "DDDSU 10D:2G:2U");
  assert.match(await remarks(page), /paint and switching gap are gone/);
  for (const [path, text] of Object.entries({ "pusch.S": "12", "pusch.L": "7" }))
    await type(page, path, text);
  await eventually(() => occasions(page), ["3:12:2 RV0", "4:0:5 RV2", "4:5:7 RV3", "4:12:2 RV1"]);

  await cell(page, "4:8").click();
  await type(page, "cell.tdd-text", "6-4-4");
  await page.locator("summary", { hasText: "DDDSU 6:4:4" }).waitFor();
  await page.getByText("1 painted symbol").waitFor();
  await button(page, "Clear the paint").click();
  await eventually(async () => scenarioInAddress(page).paint, undefined);
});

test("a spacing and a release say what they change, and going back restores it", async (t) => {
  const page = await open(t, "", LAPTOP);
  await unfold(page, "TDD pattern", "Rule switches");
  await field(page, "cell.scs").selectOption("120");
  await eventually(() => field(page, "cell.tdd.pattern1.periodMs").inputValue(), "0.625");
  assert.equal(await field(page, "cell.tdd-text").inputValue(), "DDDSU 6:6:2");
  assert.match(await remarks(page), /To suit 120 kHz, .*Period, ms” is now 0.625, not 2.5/);
  await field(page, "release").selectOption("15");
  await page.getByText(/To suit Release 15, “Switching gap, symbols” is no longer set; .* Type A/).waitFor();
  await field(page, "release").selectOption("19");
  await field(page, "cell.scs").selectOption("30");
  const first = example("special-slot");
  await eventually(scenario(page), { ...first, release: 19, cell: { ...first.cell, scs: 30 } });
  const disabled = field(page, "cell.tdd.pattern1.periodMs").locator("option:disabled");
  await disabled
    .filter({ hasText: /^0.625 \(allowed here: .* spacing of 30 kHz/ })
    .waitFor({ state: "attached" });
});

test("a grant that sends nothing, a refused pattern and a broken link each offer their mend", async (t) => {
  const page = await open(t, link(SMALLEST), LAPTOP);
  await unfold(page, "TDD pattern");
  await button(page, "DDDDDDDSUU").click();
  await button(page, "Move the grant to the first uplink symbol").click();
  await eventually(() => occasions(page), ["7:10:4 RV0", "8:0:4 RV2", "8:4:8 RV3"]);
  await type(page, "cell.tdd-text", "DSUDD");
  await button(page, "Use DDDSU, the same cycle from another slot").click();
  await eventually(() => field(page, "cell.tdd-text").inputValue(), "DDDSU 6:4:4");

  await page.evaluate((hash) => (location.hash = hash), link({ pusch: { scheme: "typeA", S: 10, L: 8 } }));
  await button(page, "Mend it: set S to 6").click();
  await eventually(() => occasions(page), ["0:6:8 RV0"]);
  assert.equal(await page.getByRole("alert").count(), 0);
});

test("a variant is duplicated, and one that does not follow a shared edit is named", async (t) => {
  const page = await open(t, link({ ...SMALLEST, variants: [{}, { set: { pusch: { K: 7 } } }] }), LAPTOP);
  await button(page, "Increase K").click();
  await page.getByText("“Option 1” does not follow: it has its own K (7).").waitFor();
  await button(page, "Option 1").click();
  await button(page, "Duplicate this variant").click();
  await button(page, "All variants").click();
  await button(page, "Increase K").click();
  await button(page, "Make it follow").first().click();
  const copy = { set: { pusch: { K: 7 } }, label: "Option 1 (copy)" };
  await eventually(async () => scenarioInAddress(page).variants, [{}, {}, copy]);
});

test("a point of the sweep is only looked at, so the variants still move together", async (t) => {
  const compared = example("type-b-beside-type-a");
  const page = await open(t, link(compared), LAPTOP);
  const own = await occasions(page);
  const { width } = await page.locator(".chart").boundingBox();
  await page.locator(".chart").click({ position: { x: width * 0.8, y: 40 } });
  await page.getByText("You are looking at a case of the sweep.").waitFor();
  assert.notDeepEqual(await occasions(page), own);
  await page.keyboard.press("Escape");
  await eventually(() => occasions(page), own);
  await page.locator(".chart").click({ position: { x: width * 0.8, y: 40 } });
  await button(page, "Increase Slot").click();
  await eventually(scenario(page), { ...compared, pusch: { ...compared.pusch, slot: 3 } });
});

test("each new feature of a cell has a control that shows its effect", async (t) => {
  const page = await open(
    t,
    link({ cell: { duplex: "fdd" }, pusch: { scheme: "typeA", S: 0, L: 14, K: 4 } }),
  );
  await unfold(page, "Grant", "More", "Later omissions", "CSI and UCI", "Block size and code rate");
  await field(page, "cell.measurementGap").check();
  await eventually(async () => (await occasions(page)).slice(1, 3), ["1:0:14 RV2", "2:0:14 RV3 omitted"]);
  await field(page, "pucch").check();
  await button(page, "Add to More PUCCHs").click();
  await eventually(() => page.locator("tbody tr", { hasText: "UCI" }).count(), 2);
  for (const path of ["transport", "transport.transformPrecoding", "transport.pi2Bpsk"]) {
    await field(page, `pusch.${path}`).check();
  }
  await field(page, "grant.dci").check();
  await type(page, "grant.dci.kOffset", "8");
  await eventually(async () => scenarioInAddress(page).grant, { dci: { kOffset: 8 } });
  assert.equal(await page.getByRole("alert").count(), 0);
});

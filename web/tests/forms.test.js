import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import {
  SMALLEST,
  button,
  cell,
  drag,
  eventually,
  example,
  field,
  link,
  occasions,
  open,
  scenarioInAddress,
  unfold,
} from "./support.js";

test("the TDD group takes, echoes and offers patterns", async (t) => {
  const page = await open(t, link(SMALLEST));
  await unfold(page, "TDD pattern");
  await field(page, "cell.tdd-text").pressSequentially("dsuu 6:4:4", { delay: 15 });
  await eventually(async () => scenarioInAddress(page).cell.tdd.pattern1, {
    periodMs: 2,
    dlSlots: 1,
    dlSymbols: 6,
    ulSlots: 2,
    ulSymbols: 4,
  });
  assert.deepEqual(await occasions(page), ["1:6:6 RV0"]);
  await field(page, "cell.tdd-text").fill("DSU");
  await page.locator(".groups [role=alert]", { hasText: "slots at 30 kHz" }).waitFor();
  await button(page, "DDDSUDDSUU").click();
  await page.locator("summary", { hasText: "DDDSUDDSUU 10:2:2, 30 kHz" }).waitFor();
  await field(page, "cell.tdd.pattern2.ulSlots").fill("1");
  await eventually(() => field(page, "cell.tdd-text").inputValue(), "DDDSUDDSSU 10:2:2 10:4:0 0:12:2");
});

test("an SSB bitmap is a row of toggles", async (t) => {
  const page = await open(t, link(SMALLEST));
  await unfold(page, "SSB and CORESET#0");
  await field(page, "cell.ssb").click();
  await page.getByText("The leftmost is SSB 0").waitFor();
  await button(field(page, "cell.ssb.positionsInBurst").locator(".bits"), "2").click();
  // Case C has SSB 2 on symbols 2 to 5 of slot 1.
  await eventually(() => occasions(page), ["0:10:4 RV0", "1:0:2 RV2", "1:6:6 RV3"]);
});

test("switching scheme keeps the paint, and SLIV and table rows convert both ways", async (t) => {
  const page = await open(t, link({ ...SMALLEST, paint: { 1: "D" } }));
  await button(page, "Type A").click();
  await eventually(() => occasions(page), ["0:6:8 RV0", "1:6:8 RV2"]);
  await unfold(page, "More", "Allocation");
  assert.equal(await field(page, "pusch.sliv").inputValue(), "104");
  await field(page, "pusch.sliv").fill("41");
  await eventually(() => occasions(page), ["0:0:13 RV0", "1:0:13 RV2 omitted"]);
  await field(page, "pusch.row").selectOption({ index: 14 });
  await eventually(
    async () => [await field(page, "pusch.S").inputValue(), await field(page, "pusch.L").inputValue()],
    ["8", "6"],
  );
  await unfold(page, "Grant");
  await field(page, "grant.kind").selectOption("Msg3 by RAR");
  await field(page, "grant.msg3").click();
  await eventually(async () => (await occasions(page)).length, 4);
});

test("an event dropped on the grid omits a repetition and moves no RV", async (t) => {
  const page = await open(t, link(SMALLEST));
  await unfold(page, "More", "Later omissions");
  await button(page, "Higher priority").click();
  await drag(page, cell(page, "1:1"), cell(page, "1:2"));
  await eventually(() => occasions(page), ["0:10:4 RV0", "1:0:4 RV2 omitted", "1:4:8 RV3"]);
  await drag(
    page,
    page.locator('g:has(> text:text-matches("^(HP|Higher priority)$"))').first(),
    cell(page, "1:8"),
  );
  await eventually(() => occasions(page), ["0:10:4 RV0", "1:0:4 RV2", "1:4:8 RV3 omitted"]);
});

test("a PUCCH is placed on the grid, and the table shows which repetition takes it", async (t) => {
  const page = await open(t, link(SMALLEST));
  await unfold(page, "More", "CSI and UCI");
  await button(page, "Place the PUCCH on the grid").click();
  await drag(page, cell(page, "1:2"), cell(page, "1:6"));
  const taker = page.locator("tbody tr").nth(1);
  await taker.filter({ hasText: "UCI" }).waitFor();
  assert.deepEqual(scenarioInAddress(page).pusch, SMALLEST.pusch);
  await unfold(page, "Block size and code rate");
  await field(page, "pusch.transport").check();
  await taker.filter({ hasText: /UCI, Q′ \d+/ }).waitFor();
});

test("each option that a form offers starts as a valid scenario", async (t) => {
  const page = await open(
    t,
    link({ cell: { tdd: {} }, pusch: { scheme: "typeA", slot: 4, S: 0, L: 14, K: 2 } }),
  );
  const groups = [
    "TDD pattern",
    "SSB and CORESET#0",
    "Invalid symbols",
    "Grant",
    "More",
    "Later omissions",
    "CSI and UCI",
    "Beams and hopping",
  ];
  await unfold(page, ...groups, "Block size and code rate", "Rule switches", "Allocation");
  const unchecked = page.locator(".groups input[type=checkbox]:not(:checked)");
  let ticked = 0;
  for (; (await unchecked.count()) > 0; ticked++) {
    const id = await unchecked.first().getAttribute("id");
    await field(page, id).click();
    await eventually(() => field(page, id).isChecked(), true);
    assert.deepEqual(await page.locator(".fault").allInnerTexts(), [], id);
  }
  assert.ok(ticked > 25, `only ${ticked} options`);
});

test("an example of each group opens from the dialog", async (t) => {
  const page = await open(t);
  const names = JSON.parse(readFileSync("static/examples/index.json", "utf8")).map(
    (group) => group.examples.at(-1).name,
  );
  for (const name of names.reverse()) {
    await button(page, "Examples").click();
    await page.click(`[data-example="${name}"]`);
    await eventually(async () => scenarioInAddress(page), example(name));
    assert.equal(await page.locator(".fault").count(), 0, name);
  }
});

test("the text view edits both ways and shows errors by line", async (t) => {
  const page = await open(t, link(SMALLEST));
  await unfold(page, "More", "Scenario as text");
  await cell(page, "1:5").click();
  await eventually(async () => JSON.parse(await field(page, "scenario-text").inputValue()).paint, {
    1: ".....X........",
  });
  await field(page, "scenario-text").fill('{\n"pusch": {\n"S": 99, "L": 2}}');
  await page.getByText("line 3: pusch.S: found 99").waitFor();
  await field(page, "scenario-text").fill("{pusch: {S: 1, L: 2,}} // short");
  await eventually(() => occasions(page), ["0:1:2 RV0"]);
});

import assert from "node:assert/strict";
import { test } from "node:test";
import { SMALLEST, button, cell, eventually, field, link, occasions, open, unfold } from "./support.js";

const DDDSU = { tdd: { pattern1: { periodMs: 2.5, dlSlots: 3, dlSymbols: 10, ulSlots: 1, ulSymbols: 2 } } };
const TYPE_A = { scheme: "typeA", S: 0, L: 14 };

test("the order of the RVs is typed as a list", async (t) => {
  const page = await open(t, link(SMALLEST));
  await unfold(page, "More", "Rule switches");
  await field(page, "rules.rvOrder").pressSequentially("3, 0", { delay: 15 });
  await field(page, "rules.crossSlotBoundary").click();
  await eventually(() => occasions(page), ["0:10:8 RV3", "1:4:8 RV0"]);
});

test("switching SBFD on opens the downlink, and brings its brush and its settings", async (t) => {
  const page = await open(t, link({ cell: DDDSU, pusch: { ...TYPE_A, slot: 2, K: 3 } }));
  const brush = page.locator('[data-brush="sbfd"]');
  await unfold(page, "TDD pattern");
  assert.deepEqual([await brush.count(), await field(page, "pusch.sbfd").count()], [0, 0]);
  await field(page, "cell.tdd.pattern1.sbfd").click();
  await eventually(() => occasions(page), ["2:0:14 RV0", "3:0:14 RV2 omitted", "4:0:14 RV3 omitted"]);
  await field(page, "pusch.sbfd").click();
  await field(page, "pusch.sbfd.configuration").selectOption("2");
  await eventually(() => occasions(page), ["2:0:14 RV0", "3:0:14 RV2 omitted", "4:0:14 RV3"]);
  await brush.click();
  await cell(page, "3:10").click();
  await cell(page, "3:11").click();
  await field(page, "pusch.L").fill("12");
  await eventually(() => occasions(page), ["2:0:12 RV0", "3:0:12 RV2", "4:0:12 RV3"]);
});

test("a cover code raises K to whole groups, and an earlier release takes it away", async (t) => {
  const page = await open(t, link({ cell: { duplex: "fdd" }, pusch: TYPE_A }));
  await unfold(page, "More", "DM-RS bundling and cover codes", "Rule switches");
  await field(page, "pusch.occ").click();
  await eventually(() => occasions(page), ["0:0:14 RV0", "1:0:14 RV0"]);
  await field(page, "release").selectOption("15");
  await eventually(() => occasions(page), ["0:0:14 RV0", "1:0:14 RV2"]);
  assert.deepEqual(
    [await button(page, "Type B").count(), await field(page, "pusch.bundling").count()],
    [0, 0],
  );
  await field(page, "pusch.K").fill("3");
  await page.locator(".control [role=alert]", { hasText: "needs Release 16" }).waitFor();
});

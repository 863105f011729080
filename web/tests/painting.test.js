import assert from "node:assert/strict";
import { test } from "node:test";
import {
  PHONE,
  SMALLEST,
  button,
  cell,
  centre,
  drag,
  eventually,
  field,
  link,
  occasions,
  open,
  paint,
  scenarioInAddress,
} from "./support.js";

const UNPAINTED = ["0:10:4 RV0", "1:0:4 RV2", "1:4:8 RV3"];

test("an invalid symbol splits the last repetition, and painting it again clears it", async (t) => {
  const page = await open(t, link(SMALLEST));
  assert.deepEqual(await occasions(page), UNPAINTED);
  await page.click('[data-brush="invalid"]');
  await cell(page, "1:5").click();
  await eventually(() => occasions(page), ["0:10:4 RV0", "1:0:4 RV2", "1:4:1 RV3 omitted", "1:6:6 RV1"]);
  await cell(page, "1:5").click();
  await eventually(() => occasions(page), UNPAINTED);
  await cell(page, "1:5").dispatchEvent("click");
  await eventually(paint(page), { 1: ".....X........" });
});

test("the first screen shows both kinds of split and an omission, and says what it is for", async (t) => {
  const page = await open(t);
  assert.deepEqual(await occasions(page), [
    "3:7:3 RV0",
    "3:10:4 RV2",
    "4:0:2 RV3",
    "4:2:1 RV1 omitted",
    "4:5:3 RV0",
    "4:8:6 RV2",
  ]);
  assert.match(await page.locator(".purpose").innerText(), /^A 5G phone repeats/);
  await page.locator('[data-status="omitted"]').hover();
  await page.getByText("Why is actual repetition 3 omitted?").waitFor();
  assert.match(
    await page.locator(".totals").innerText(),
    /4 nominal → 6 actual, 5 sent\s+18 of 24 symbols used, 6 lost · 0.75 ms/,
  );
});

test("each brush paints its letter, and the eraser clears any", async (t) => {
  const page = await open(t, link(SMALLEST));
  for (const [index, brush] of ["downlink", "uplink", "flexible", "ssb", "invalid"].entries()) {
    await page.click(`[data-brush="${brush}"]`);
    await cell(page, `0:${index}`).click();
  }
  await eventually(paint(page), { 0: "DUFSX........." });
  await page.click('[data-brush="erase"]');
  await drag(page, cell(page, "0:1"), cell(page, "0:4"));
  await eventually(paint(page), { 0: "D............." });
});

test("the result follows a stroke, which is one step to undo and redo", async (t) => {
  const page = await open(t, link(SMALLEST));
  const painted = ["0:10:4 RV0", "1:0:2 RV2", "1:7:5 RV3"];
  await drag(page, cell(page, "1:2"), cell(page, "1:6"), () => eventually(() => occasions(page), painted));
  await button(page, "Undo").click();
  await eventually(() => occasions(page), UNPAINTED);
  await page.keyboard.press("Control+Shift+Z");
  await eventually(() => occasions(page), painted);
});

test("the grant is dragged to move it, and its edge to change L", async (t) => {
  const page = await open(t, link({ pusch: { S: 2, L: 3, K: 2 } }));
  await drag(page, page.locator('[data-nominal="0"]'), cell(page, "1:5"));
  await eventually(() => occasions(page), ["1:4:3 RV0", "1:7:3 RV2"]);
  const [[x, y], { width }] = [
    await centre(page.locator("[data-grip]")),
    await cell(page, "1:0").boundingBox(),
  ];
  await page.mouse.move(x - 2, y);
  await page.mouse.down();
  await page.mouse.move(x - 2 + 2 * width, y, { steps: 2 });
  await page.mouse.up();
  await eventually(() => occasions(page), ["1:4:5 RV0", "1:9:5 RV2"]);
});

test("the grid is one tab stop, and keys move, paint, drag and resize", async (t) => {
  const page = await open(t, link(SMALLEST));
  await button(page, "Later slots").focus();
  const keys = ["Tab", "ArrowUp", "ArrowUp", "Home", "ArrowRight", "Space", "ArrowRight", "ArrowRight"];
  for (const key of keys) await page.keyboard.press(key, { delay: 20 });
  await page.keyboard.down("Shift");
  for (const key of ["ArrowRight", "ArrowRight"]) await page.keyboard.press(key, { delay: 20 });
  await page.keyboard.up("Shift");
  await eventually(paint(page), { 0: ".X.XXX........" });
  assert.match(await page.locator(".explanation[aria-live]").innerText(), /Symbol 5 of slot 0/);
  for (const key of ["ArrowDown", "Shift+ArrowLeft", "-"]) await page.keyboard.press(key, { delay: 20 });
  await eventually(async () => scenarioInAddress(page).pusch, { S: 9, L: 7, K: 2 });
  await page.keyboard.press("Tab");
  assert.equal(await page.evaluate(() => document.activeElement.closest(".picture")), null);
});

test("a finger paints by tapping and by dragging sideways, and scrolling paints nothing", async (t) => {
  const page = await open(t, link(SMALLEST), PHONE);
  await button(page, "Invalid").tap();
  await cell(page, "0:0").tap();
  const session = await page.context().newCDPSession(page);
  const swipe = async (name, [dx, dy]) => {
    const [x, y] = await centre(cell(page, name));
    for (const [step, type] of ["touchStart", "touchMove", "touchMove", "touchMove", "touchMove"].entries()) {
      await session.send("Input.dispatchTouchEvent", {
        type,
        touchPoints: [{ x: x + (dx * step) / 4, y: y + (dy * step) / 4 }],
      });
    }
    await session.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  };
  await swipe("0:3", [3 * (await cell(page, "0:3").boundingBox()).width, 0]);
  await eventually(paint(page), { 0: "X..XXXX......." });
  await swipe("0:11", [0, -120]);
  await eventually(() => page.evaluate(() => scrollY > 0), true);
  await eventually(() => occasions(page), UNPAINTED);
});

test("the view pans, and goes with a grant that a field moves", async (t) => {
  const page = await open(t, link({ pusch: { S: 13, L: 14, K: 16 } }));
  assert.ok((await cell(page, "2:5").boundingBox()).width >= 18);
  await button(page, "Later slots").click();
  await cell(page, "3:0").waitFor();
  await field(page, "pusch.slot").fill("100");
  await cell(page, "100:0").waitFor();
});

test("the figure after many edits is the figure that a reload draws", async (t) => {
  const page = await open(t, link({ cell: { switchingGap: 1 }, pusch: { S: 3, L: 5, K: 8 } }));
  const drawn = () =>
    page
      .locator(".picture svg > g:first-child *")
      .evaluateAll((all) =>
        all.map((each) =>
          [
            each.tagName,
            ...[...each.attributes].map(({ name, value }) => `${name}=${value}`).sort(),
            each.childElementCount || each.textContent,
          ].join(),
        ),
      );
  for (const [brush, name] of [
    ["downlink", "0:6"],
    ["ssb", "1:1"],
    ["invalid", "2:8"],
    ["erase", "0:6"],
    ["invalid", "0:4"],
  ]) {
    await page.click(`[data-brush="${brush}"]`);
    await cell(page, name).click();
  }
  await button(page, "Decrease K").click();
  await eventually(async () => scenarioInAddress(page).pusch.K, 7);
  const edited = await drawn();
  await page.reload();
  await eventually(drawn, edited);
});

test("pointing at a symbol, a repetition or a row lights its relatives and explains it", async (t) => {
  const page = await open(t, link(SMALLEST));
  const state = async () => [
    await page.locator(".explanation strong").innerText(),
    await page.locator("tr.lit").count(),
  ];
  await page.locator('[data-nominal="0"]').hover();
  await eventually(state, ["Nominal repetition 0", 2]);
  // Its symbols, and its two actual repetitions.
  assert.equal(await page.locator('[data-light="relative"]').count(), 3);
  await cell(page, "0:1").hover();
  await eventually(state, ["Symbol 1 of slot 0", 0]);
  await page.locator("tbody tr").nth(2).focus();
  await eventually(state, ["Actual repetition 2", 1]);
});

// The figure never leaves the window, and a long grant is seen whole.

import assert from "node:assert/strict";
import { test } from "node:test";
import {
  LAPTOP,
  PHONE,
  SMALLEST,
  button,
  cell,
  centre,
  drag,
  eventually,
  example,
  field,
  link,
  occasions,
  open,
  paint,
  scenarioInAddress,
  unfold,
} from "./support.js";

const TALL_PHONE = { ...PHONE, viewport: { width: 390, height: 844 } };
const LONGEST = { pusch: { S: 13, L: 14, K: 16 } };

const windowSlots = (page) => () => page.locator("[data-window]").getAttribute("data-window");

/**
 * Runs in the page: focuses each setting, and names those that hide every repetition or are themselves
 * hidden.
 */
function settingsOutOfSight() {
  const isOnTop = (element, owner) => {
    const { left, top, width, height } = element.getBoundingClientRect();
    return owner.contains(document.elementFromPoint(left + width / 2, top + height / 2));
  };
  const settings = [...document.querySelectorAll(".settings :is(input, select, button, textarea, summary)")];
  const faults = settings.flatMap((setting) => {
    setting.focus();
    const name = setting.id || setting.textContent;
    const figure = document.querySelector(".picture");
    const hasRepetition = [...figure.querySelectorAll("[data-occasion]")].some((each) =>
      isOnTop(each, figure),
    );
    const isSeen = setting.tagName === "TEXTAREA" || isOnTop(setting, setting);
    return [...(hasRepetition ? [] : [`${name} hides the figure`]), ...(isSeen ? [] : [`${name} is hidden`])];
  });
  return { count: settings.length, faults };
}

for (const [screen, options] of Object.entries({ laptop: LAPTOP, phone: TALL_PHONE })) {
  test(`on a ${screen} a repetition is in sight whichever setting has the focus`, async (t) => {
    for (const name of ["ssb-and-coreset0", "long-span", "common-alternatives"]) {
      const page = await open(t, link(example(name)), options);
      const closed = page.locator(".settings details:not([open]) > summary");
      while ((await closed.count()) > 0) {
        const title = await closed.first().locator("span").innerText();
        await unfold(page, title);
      }
      const { count, faults } = await page.evaluate(settingsOutOfSight);
      assert.ok(count > 70, `${name} has ${count} settings`);
      assert.deepEqual(faults, [], name);
      const hidden = await page
        .locator(".viewport")
        .evaluate((view) => 1 - view.clientHeight / view.scrollHeight);
      assert.ok(
        hidden <= (screen === "laptop" ? 0.1 : 0.35),
        `${hidden} of the figure of ${name} is cut off`,
      );
      await page.close();
    }
  });
}

test("a long grant has an overview whose window is dragged, scrolled and zoomed", async (t) => {
  const page = await open(t, link(LONGEST), LAPTOP);
  const all = await occasions(page);
  assert.equal(all.length, 32);
  assert.equal(await windowSlots(page)(), "0:2");
  const [x, y] = await centre(page.locator("[data-window]"));
  const { width } = await page.locator("[data-window]").boundingBox();
  await page.mouse.move(x, y);
  await page.mouse.down();
  await page.mouse.move(x + 2 * width, y, { steps: 4 });
  await page.mouse.up();
  await eventually(windowSlots(page), "6:8");
  assert.deepEqual(await occasions(page), all);
  await page.mouse.wheel(0, 100);
  await eventually(windowSlots(page), "7:9");
  await button(page, "Zoom in").click();
  await eventually(() => page.locator("[data-cell]").count(), 28);

  await page.locator(".picture").focus();
  for (const key of ["o", "o", "PageDown"]) await page.keyboard.press(key, { delay: 20 });
  await eventually(() => page.locator("[data-cell]").count(), 56);
  await page.locator('[data-occasion="16:0:13"]').click();
  await cell(page, "16:5").click();
  await eventually(async () => (await occasions(page)).slice(-2), ["16:0:5 RV1", "16:6:7 RV0"]);
  await button(page, "Fit the view to the grant").click();
  await eventually(windowSlots(page), "0:2");
});

test("fingers ask, drag the window and pinch it, and paint only with a brush", async (t) => {
  const page = await open(t, link(LONGEST), TALL_PHONE);
  await cell(page, "0:3").tap();
  await eventually(() => page.locator(".explanation strong").innerText(), "Symbol 3 of slot 0");
  assert.equal(scenarioInAddress(page).paint, undefined);
  const session = await page.context().newCDPSession(page);
  const touch = async (...steps) => {
    for (const [index, touchPoints] of steps.entries()) {
      await session.send("Input.dispatchTouchEvent", {
        type: index ? "touchMove" : "touchStart",
        touchPoints,
      });
    }
    await session.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  };
  const [x, y] = await centre(page.locator("[data-window]"));
  const slotWidth = (await cell(page, "0:0").boundingBox()).width * (14 / 17);
  await touch(...[0, 2, 4, 5].map((slots) => [{ x: x + slots * slotWidth, y }]));
  await eventually(windowSlots(page), "5:5");
  const [middle, height] = await centre(cell(page, "5:7"));
  const fingers = (apart) => [-1, 1].map((side, id) => ({ id, x: middle + side * apart, y: height }));
  await touch(...[120, 100, 80].map(fingers));
  await eventually(() => page.locator("[data-cell]").count(), 28);
});

test("a short grant has no overview, and the view holds still when a drag makes one needed", async (t) => {
  const page = await open(t, link({ pusch: { S: 2, L: 7, K: 3 } }), LAPTOP);
  assert.equal(await page.locator("[data-window]").count(), 0);
  const before = await cell(page, "0:0").boundingBox();
  await drag(page, page.locator('[data-nominal="0"]'), cell(page, "1:8"), async () => {
    await page.locator("[data-window]").waitFor();
    assert.deepEqual(await cell(page, "0:0").boundingBox(), before);
  });
  await eventually(async () => scenarioInAddress(page).pusch.slot, 1);
  assert.deepEqual(await cell(page, "0:0").boundingBox(), before);
});

test("the overview shows where a setting takes effect outside the window", async (t) => {
  const page = await open(t, "", LAPTOP);
  await unfold(page, "SSB and CORESET#0");
  await field(page, "cell.ssb").check();
  const change = await page.locator("[data-change]").boundingBox();
  assert.equal(await windowSlots(page)(), "3:4");
  assert.ok(change.x + change.width < (await page.locator("[data-window]").boundingBox()).x);
});

test("a stroke paints throughout, and only a single press on the same paint clears it", async (t) => {
  const page = await open(t, link(SMALLEST), LAPTOP);
  await drag(page, cell(page, "0:3"), cell(page, "0:6"));
  await drag(page, cell(page, "0:4"), cell(page, "0:7"));
  await eventually(paint(page), { 0: "...XXXXX......" });
  await cell(page, "0:5").click();
  await eventually(paint(page), { 0: "...XX.XX......" });
});

test("New starts from a blank cell, and can be undone", async (t) => {
  const page = await open(t, "", LAPTOP);
  await button(page, "New").click();
  await eventually(async () => Object.keys(scenarioInAddress(page) ?? {}), ["version", "pusch"]);
  await button(page, "Undo").click();
  await eventually(paint(page), { 4: "...XX........." });
});

test("switching scheme says what had to change, and switching back restores it", async (t) => {
  const page = await open(t, link(SMALLEST), LAPTOP);
  await button(page, "TBoMS").click();
  await page.getByText("To suit TBoMS, S is now 6, not 10.").waitFor();
  await button(page, "Type A").click();
  await button(page, "Type B").click();
  await eventually(async () => scenarioInAddress(page).pusch, { ...SMALLEST.pusch, scheme: "typeB" });
  assert.equal(await page.locator(".findings li").count(), 0);
});

test("settings are found by their plain or their RRC name, and can be set there", async (t) => {
  const page = await open(t, link(SMALLEST), LAPTOP);
  const search = page.getByRole("searchbox");
  await search.fill("numberOfInvalidSymbolsForDL-UL-Switching-r16");
  await field(page, "cell.switchingGap").selectOption("2");
  await eventually(async () => scenarioInAddress(page).cell, { switchingGap: 2 });
  await search.fill("hopping");
  await field(page, "pusch.hopping").waitFor();
  await search.fill("startingFromRV0");
  await page.getByText("Used only by a configured grant.").waitFor();
  await search.fill("<b>");
  await search.fill("zzz");
  await page.getByText("No setting is named “zzz”.").waitFor();
});

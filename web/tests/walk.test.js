// A seeded random walk over the page. WALK_SEEDS=1,2,3 takes other walks.

import assert from "node:assert/strict";
import { test } from "node:test";
import { button, eventually, example, link, open, scenarioInAddress } from "./support.js";

const SEEDS = (process.env.WALK_SEEDS ?? "38214").split(",").map(Number);
const STEPS = 300;
const KEYS = [
  "ArrowLeft",
  "ArrowRight",
  "ArrowUp",
  "ArrowDown",
  "Space",
  "Shift+ArrowRight",
  "+",
  "3",
  "x",
  "Backspace",
  "Control+z",
];
const TARGETS = [
  "[data-cell]",
  "[data-brush], .stepper > *, .controls button",
  "summary",
  ".groups :is(input, button:not(.term))",
  ".groups select",
  ".remark button, .paint-count button, .tab-list button",
];

/** A group gets its fields after its `toggle` event, and the table follows the figure a frame late. */
async function settle(page) {
  await page.waitForFunction(() =>
    [...document.querySelectorAll(".groups details")].every(
      (group) => group.open === Boolean(group.querySelector(":scope > :not(summary)")),
    ),
  );
  await page.evaluate(() => new Promise((resolve) => setTimeout(() => requestAnimationFrame(resolve), 20)));
}

/** Clicks, picks or types at random, and gives whether it typed. */
async function step(page, pick) {
  const target = TARGETS[pick(TARGETS.length + 1)];
  const all = target ? await page.locator(target).filter({ visible: true }).all() : [];
  const chosen = all.length > 0 ? all[pick(all.length)] : null;
  if (!chosen) await page.keyboard.press(KEYS[pick(KEYS.length)]);
  else if (target.endsWith("select")) {
    const options = await chosen.locator("option:enabled").elementHandles();
    await chosen.selectOption(options[pick(options.length)]);
  } else await chosen.click({ force: true });
  await settle(page);
  return !chosen;
}

async function undoAll(page) {
  const undo = button(page, "Undo");
  while ((await undo.getAttribute("aria-disabled")) === null) await undo.click();
}

for (const seed of SEEDS) {
  test(`the walk from seed ${seed} has a mend for each error, and undoes to its start`, async (t) => {
    const page = await open(t, link(example("special-slot")));
    let state = seed;
    const pick = (count) => (state = (state * 48_271) % 2_147_483_647) % count;
    const hasError = async () => (await page.locator("[role=alert]:visible").count()) > 0;
    const addresses = new Set();
    for (let taken = 0; taken < STEPS; taken++) {
      const wasKey = await step(page, pick);
      addresses.add(page.url());
      if (!(await hasError())) continue;
      assert.ok(wasKey, `a click gave an error: ${await page.locator(".remarks").innerText()}`);
      const mends = await page.locator(".remark:has(.fault) button").all();
      assert.ok(mends.length > 0, `no mend at ${page.url()}`);
      await mends[pick(mends.length)].click();
      await settle(page);
      assert.equal(await hasError(), false, `the mend left an error at ${page.url()}`);
    }
    t.diagnostic(`${addresses.size} scenarios`);
    assert.ok(addresses.size > 50, `the walk reached only ${addresses.size} scenarios`);
    await undoAll(page);
    await eventually(async () => scenarioInAddress(page), example("special-slot"));
  });
}

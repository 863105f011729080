// A seeded random walk over the page. WALK_SEEDS=1,2,3 takes other walks.

import assert from "node:assert/strict";
import { test } from "node:test";
import { button, eventually, example, link, open, scenarioInAddress } from "./support.js";

const SEEDS = (process.env.WALK_SEEDS ?? "38214").split(",").map(Number);
const STEPS = 250;
/** One typo keeps the figure stale until it is mended, so after this many steps the walk undoes it. */
const STEPS_IN_ERROR = 3;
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

async function step(page, pick) {
  const target = TARGETS[pick(TARGETS.length + 1)];
  const all = target ? await page.locator(target).filter({ visible: true }).all() : [];
  const chosen = all.length > 0 ? all[pick(all.length)] : null;
  if (!chosen) await page.keyboard.press(KEYS[pick(KEYS.length)]);
  else if (target.endsWith("select"))
    await chosen.selectOption({ index: pick(await chosen.locator("option").count()) });
  else await chosen.click({ force: true });
  await settle(page);
}

async function undoWhile(page, holds) {
  const undo = button(page, "Undo");
  while ((await undo.getAttribute("aria-disabled")) === null && (await holds())) {
    await undo.click();
    await settle(page);
  }
}

for (const seed of SEEDS) {
  test(`a random walk of clicks and keys from seed ${seed} logs no error, and undo returns to the start`, async (t) => {
    const page = await open(t, link(example("special-slot")));
    let state = seed;
    const pick = (count) => (state = (state * 48_271) % 2_147_483_647) % count;
    const isStale = async () => (await page.locator(".stale").count()) > 0;
    const addresses = new Set();
    let stepsInError = 0;
    for (let taken = 0; taken < STEPS; taken++) {
      await step(page, pick);
      addresses.add(page.url());
      stepsInError = (await isStale()) ? stepsInError + 1 : 0;
      if (stepsInError >= STEPS_IN_ERROR) await undoWhile(page, isStale);
    }
    t.diagnostic(`${addresses.size} scenarios`);
    assert.ok(addresses.size > 50, `the walk reached only ${addresses.size} scenarios`);
    await undoWhile(page, () => true);
    await eventually(async () => scenarioInAddress(page), example("special-slot"));
  });
}

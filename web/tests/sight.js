// What the tests ask of a screen: that the answer is in sight, and that all is accessible.

import assert from "node:assert/strict";
import axe from "axe-core";
import { LAPTOP, PHONE } from "./support.js";

export const DEVICES = { laptop: LAPTOP, phone: PHONE };

/** With no scrolling, all of it lies in the window and nothing but the figure's own parts lies over it. */
export async function assertInSight(locator) {
  await locator.waitFor();
  const isInSight = await locator.evaluate((element) => {
    const { left, right, top, bottom } = element.getBoundingClientRect();
    const within = element.closest(".exhibit") ?? element;
    return [top + 1, bottom - 1].every((y) =>
      within.contains(document.elementFromPoint((left + right) / 2, y)),
    );
  });
  assert.ok(isInSight, `${locator} is out of sight`);
}

export async function assertAccessible(page) {
  if (await page.evaluate(() => !window.axe)) await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => window.axe.run());
  assert.deepEqual(
    violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
    [],
  );
  const width = await page.evaluate(() => document.documentElement.scrollWidth);
  assert.ok(width <= page.viewportSize().width, `the page is ${width} px wide`);
}

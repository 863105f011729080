// One Chromium and one server of the release site for a test file, and what every test does with them.

import assert from "node:assert/strict";
import { after } from "node:test";
import { chromium } from "playwright-core";
import { serve } from "../../scripts/static-server.js";

export const SMALLEST = { pusch: { S: 10, L: 8, K: 2 } };
export const HOSTILE = '<b>"ü" & 重复';
export const PHONE = { viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true };

export const site = await serve({ prefix: "/tools/grid/" });
export const browser = await chromium.launch({
  executablePath: process.env.CHROMIUM,
  args: ["--disable-background-networking", "--disable-component-update", "--disable-sync"],
});
after(async () => {
  await browser.close();
  site.close();
});

export const link = (scenario) => `#s=${encodeURIComponent(JSON.stringify(scenario))}`;

/** A blank page in a context of its own. The test fails if the page logs an error that `allows` does not match. */
export async function newPage(test, { allows, ...options } = {}) {
  const context = await browser.newContext({ viewport: { width: 1420, height: 900 }, serviceWorkers: "block", ...options });
  const page = await context.newPage();
  const errors = [];
  page.on("pageerror", (error) => errors.push(error.message));
  page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
  test.after(async () => {
    await context.close();
    assert.deepEqual(errors.filter((error) => !allows?.test(error)), []);
  });
  return page;
}

export async function open(test, hash = "", options = {}) {
  const page = await newPage(test, options);
  await page.goto(site.address + hash);
  await page.locator("[data-cell]").first().waitFor();
  return page;
}

/** Each occasion within a page or locator as `SLOT:START:LENGTH RVn`, with ` omitted` where it is. */
export const occasions = (within) =>
  within
    .locator("[data-occasion]")
    .evaluateAll((all) =>
      all.map(({ dataset }) => `${dataset.occasion} RV${dataset.rv}${dataset.status === "sent" ? "" : ` ${dataset.status}`}`),
    );

/** Waits for `read` to give `expected`, and fails with the difference if it never does. */
export async function eventually(read, expected) {
  const deadline = Date.now() + 15_000;
  for (;;) {
    try {
      return assert.deepEqual(await read(), expected);
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await new Promise((resolve) => setTimeout(resolve, 25));
    }
  }
}

export const cell = (within, name) => within.locator(`[data-cell="${name}"]`).first();

export async function centre(locator) {
  await locator.scrollIntoViewIfNeeded();
  const box = await locator.boundingBox();
  return [box.x + box.width / 2, box.y + box.height / 2];
}

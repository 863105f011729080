// One Chromium and one server of the release site for a test file, and what every test does with them.

import assert from "node:assert/strict";
import { readFileSync, readdirSync } from "node:fs";
import { after } from "node:test";
import { chromium } from "playwright-core";
import { serve } from "../../scripts/static-server.js";

export const SMALLEST = { pusch: { S: 10, L: 8, K: 2 } };
export const HOSTILE = '<b>"ü" & 重复';
export const LAPTOP = { viewport: { width: 1366, height: 768 } };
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

/**
 * A blank page in a context of its own. The test fails if the page logs an error that `allows` does not
 * match.
 */
export async function newPage(test, { allows, ...options } = {}) {
  const context = await browser.newContext({
    viewport: { width: 1420, height: 900 },
    serviceWorkers: "block",
    ...options,
  });
  const page = await context.newPage();
  page.setDefaultTimeout(30_000);
  const errors = [];
  page.on("pageerror", (error) => errors.push(error.message));
  page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
  test.after(async () => {
    await context.close();
    assert.deepEqual(
      errors.filter((error) => !allows?.test(error)),
      [],
    );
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
      all.map(
        ({ dataset }) =>
          `${dataset.occasion} RV${dataset.rv}${dataset.status === "sent" ? "" : ` ${dataset.status}`}`,
      ),
    );

/** Waits for `read` to give `expected`, and fails with the difference if it never does. */
export async function eventually(read, expected) {
  const deadline = Date.now() + 20_000;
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

export const button = (within, name) => within.getByRole("button", { name, exact: true });

/** The input of the scenario field at a path. */
export const field = (within, path) => within.locator(`[id="${path}"]`);

export const exampleNames = readdirSync("static/examples")
  .filter((file) => file !== "index.json")
  .map((file) => file.replace(".json", ""));

export const example = (name) => JSON.parse(readFileSync(`static/examples/${name}.json`, "utf8"));

export const scenarioInAddress = (page) =>
  JSON.parse(new URLSearchParams(new URL(page.url()).hash.slice(1)).get("s"));

/** Readers of that scenario and of its paint, for `eventually`. */
export const scenario = (page) => async () => scenarioInAddress(page);
export const paint = (page) => async () => scenarioInAddress(page).paint;

/** Presses on one element and drags to another; `whileHeld` runs before the release. */
export async function drag(page, from, to, whileHeld) {
  await page.mouse.move(...(await centre(from)));
  await page.mouse.down();
  const [box, own] = [await to.boundingBox(), await from.boundingBox()];
  await page.mouse.move(box.x + box.width / 2, own.y + own.height / 2, { steps: 3 });
  await whileHeld?.();
  await page.mouse.up();
}

/** Opens folded groups, outermost first. */
export async function unfold(page, ...titles) {
  for (const title of titles) {
    const group = page.locator(`details:has(> summary > span:text-is("${title}"))`);
    if ((await group.getAttribute("open")) === null) await group.locator("> summary").click();
    await group.locator("> :not(summary)").first().waitFor();
  }
}

export async function dropFile(page, name, text) {
  const dataTransfer = await page.evaluateHandle(
    ([name, text]) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], name));
      return transfer;
    },
    [name, text],
  );
  await page.dispatchEvent("main", "drop", { dataTransfer });
}

export async function downloaded(page, buttonName) {
  const [download] = await Promise.all([page.waitForEvent("download"), button(page, buttonName).click()]);
  return readFileSync(await download.path());
}

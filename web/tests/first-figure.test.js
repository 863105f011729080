import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { gzipSync } from "node:zlib";
import { LAPTOP, PHONE, SMALLEST, eventually, link, newPage, site } from "./support.js";

/** The page before its wasm has come, and a function that lets it come. */
async function stalled(t, hash, options) {
  const page = await newPage(t, options);
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route("**/*.wasm", (route) => released.then(() => route.continue()));
  await page.goto(site.address + hash, { waitUntil: "commit" });
  await page.locator(":text('Loading'):visible").waitFor();
  return [page, release];
}

/** The RVs that are sent. The omitted symbol has RV1, whose label depends on the width. */
const labels = async (page) =>
  (await page.locator("svg text:visible").allTextContents()).filter((text) => /^RV[023]/.test(text));

test("the HTML holds the figure that the page opens with, light and dark, with no hooks", async (t) => {
  for (const [options, ground] of [
    [LAPTOP, "#ffffff"],
    [{ ...PHONE, colorScheme: "dark" }, "#161b22"],
  ]) {
    const [page, release] = await stalled(t, "", options);
    await eventually(() => page.locator("svg:visible > rect").getAttribute("fill"), ground);
    assert.equal(await page.locator("[data-cell], [data-occasion]").count(), 0);
    const [early, purpose] = [await labels(page), await page.locator(".purpose").textContent()];
    assert.ok(early.length > 0);
    release();
    await page.locator("[data-cell]").first().waitFor();
    // On a phone the page then shows one slot at a time.
    if (!options.isMobile) assert.deepEqual(await labels(page), early);
    assert.ok((await page.locator(".purpose").textContent()).startsWith(purpose));
  }
});

test("that figure shows with no script, and takes at most 20 kB gzipped with its styles", async (t) => {
  const page = await newPage(t, { javaScriptEnabled: false });
  await page.goto(site.address);
  assert.equal(await page.locator("svg:visible").count(), 1);
  assert.equal(await page.locator(":text('Loading'):visible").count(), 0);
  assert.equal(await page.locator("link[rel=stylesheet], script[src]:not([defer])").count(), 0);
  const bytes = gzipSync(readFileSync("dist/index.html")).length;
  t.diagnostic(`${bytes} bytes`);
  assert.ok(bytes <= 20_000);
});

test("any other address shows the page's frame with progress, and never that figure", async (t) => {
  for (const hash of [link(SMALLEST), "#view=learn", `${link(SMALLEST)}&view=embed`]) {
    const [page, release] = await stalled(t, hash);
    await page.locator(".first-figure svg").last().waitFor({ state: "attached" });
    assert.equal(await page.locator("svg:visible").count(), 0, hash);
    const frame = await page.locator("header:visible, progress:visible").count();
    assert.equal(frame, hash.endsWith("embed") ? 0 : 2, hash);
    release();
    await page.locator(".first-figure").waitFor({ state: "detached" });
  }
});

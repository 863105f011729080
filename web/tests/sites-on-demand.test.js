// What is fetched on demand: the views that the first screen does not need, and the worker of the sweep.

import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { test } from "node:test";
import { button, cell, eventually, example, link, occasions, open } from "./support.js";

const skip = !readdirSync("dist").some((name) => name.includes("split_learn")) && "a debug build is not cut";

test(
  "a view is fetched when it is first shown, and a fetch that fails loses nothing",
  { skip },
  async (t) => {
    const page = await open(t, "", { allows: /Failed to/ });
    const fetched = () =>
      page.evaluate(
        () => performance.getEntriesByType("resource").filter(({ name }) => name.endsWith(".wasm")).length,
      );
    const before = await occasions(page);
    await cell(page, "4:5").click();
    const painted = await occasions(page);
    assert.notDeepEqual(painted, before);
    assert.equal(await fetched(), 1);

    await page.route("**/*.wasm", (route) => route.abort());
    await page.getByRole("link", { name: "Learn", exact: true }).click();
    await page.getByRole("alert").filter({ hasText: "could not be loaded" }).waitFor();
    await page.unroute("**/*.wasm");
    await button(page, "Try again").click();
    await page.getByRole("heading", { name: /^1\. / }).waitFor();

    await page.getByRole("link", { name: "Explore", exact: true }).click();
    await eventually(() => occasions(page), painted);
    await button(page, "Undo").click();
    await eventually(() => occasions(page), before);
  },
);

test("the sweep runs in a worker, once for each edit and not for a new width", async (t) => {
  const page = await open(t, link(example("common-alternatives")));
  const chartWidth = () => page.locator(".chart svg").getAttribute("width");
  const wide = await chartWidth();
  await page.evaluate(() => {
    const { postMessage } = Worker.prototype;
    window.requests = 0;
    Worker.prototype.postMessage = function (message) {
      window.requests++;
      postMessage.call(this, message);
    };
  });
  await page.setViewportSize({ width: 1200, height: 900 });
  await eventually(async () => (await chartWidth()) === wide, false);
  const readout = await page.locator(".readout").textContent();
  await cell(page, "4:10").click();
  await eventually(async () => (await page.locator(".readout").textContent()) === readout, false);
  assert.equal(await page.evaluate(() => window.requests), 1);
});

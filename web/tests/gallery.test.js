import assert from "node:assert/strict";
import { test } from "node:test";
import { DEVICES, assertAccessible } from "./sight.js";
import { button, eventually, example, exampleNames, open, scenarioInAddress } from "./support.js";

const shown = (page) =>
  page.locator("[data-example]:visible").evaluateAll((all) => all.map((each) => each.dataset.example));

for (const [device, options] of Object.entries(DEVICES)) {
  test(`on a ${device}, the gallery starts with six for beginners, has pictures, and searches`, async (t) => {
    const page = await open(t, "", options);
    const menu = button(page, "Menu");
    if (await menu.isVisible()) await menu.click();
    await button(page, "Examples").click();
    await eventually(() => page.locator(".thumbnail svg").count(), exampleNames.length);
    const first = page.locator(".gallery section").first();
    assert.equal(await first.locator("h3").innerText(), "Start here");
    assert.equal(await first.locator("[data-example]").count(), 6);
    await assertAccessible(page);

    const search = page.getByRole("searchbox", { name: "Search the examples" });
    await search.fill("no such thing");
    await page.getByText("No example matches.").waitFor();
    await search.fill("MSG3 tc-rnti");
    await eventually(() => shown(page), ["msg3-tc-rnti"]);
    await page.locator("[data-example]:visible").click();
    await eventually(async () => scenarioInAddress(page), example("msg3-tc-rnti"));
  });
}

test("an example can be picked while the pictures are still on their way", async (t) => {
  const page = await open(t);
  await page.route(/examples\/(?!index|tboms\.)/, () => {});
  await button(page, "Examples").click();
  await page.click('[data-example="tboms"]');
  await eventually(async () => scenarioInAddress(page), example("tboms"));
});

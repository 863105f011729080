// What the user has stays: among the recent figures, in a closed dialog, through Back, and under the focus.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import {
  LAPTOP,
  SMALLEST,
  button,
  cell,
  eventually,
  example,
  link,
  newPage,
  occasions,
  open,
  scenario,
  scenarioInAddress,
  site,
} from "./support.js";

const FROZEN = "engine/tests/product/frozen/v1";
const KEY = "pusch-grid-recent";

async function openWithStored(t, text) {
  const page = await newPage(t);
  await page.addInitScript(([key, text]) => localStorage.setItem(key, text), [KEY, text]);
  await page.goto(site.address);
  return page;
}

test("a figure outlives its tab, and the bare address still opens the first figure", async (t) => {
  const page = await open(t, link(SMALLEST));
  for (const name of ["1:5", "1:8"]) await cell(page, name).click();
  const edited = await occasions(page);
  const next = await page.context().newPage();
  await page.close({ runBeforeUnload: true });
  await next.goto(site.address);
  await eventually(scenario(next), example("special-slot"));
  await button(next, "Open").click();
  await eventually(() => next.locator("[data-recent] svg").count(), 1);
  await next.locator("[data-recent]", { hasText: "Type B, S 10, L 8, K 2" }).click();
  await eventually(() => occasions(next), edited);
  await button(next, "Open").click();
  await button(next, "Forget this figure").click();
  await next.getByText("will be listed here").waitFor();
});

test("the frozen list of recent figures opens, and one of a later version is left alone", async (t) => {
  const page = await openWithStored(t, readFileSync(`${FROZEN}/recent.json`, "utf8"));
  await button(page, "Open").click();
  await page.locator("[data-recent]", { hasText: '<b>"ü" & 重复' }).click();
  await eventually(async () => (await occasions(page)).slice(3), ["0:6:8 RV0", "1:6:8 RV2"]);

  const later = '{"version":2,"sheets":[]}';
  const other = await openWithStored(t, later);
  await cell(other, "4:8").click();
  await button(other, "Open").click();
  await other.locator(".recent").waitFor();
  assert.equal(await other.evaluate((key) => localStorage.getItem(key), KEY), later);
});

test("Open takes a Word file, a figure, a scenario and a link, and keeps pasted text", async (t) => {
  const page = await open(t);
  for (const name of ["drawn.docx", "exported.svg", "saved.json"]) {
    await button(page, "New").click();
    await eventually(async () => scenarioInAddress(page).pusch.L, 7);
    const blank = page.url();
    await button(page, "Open").click();
    await page.getByLabel("Pick a file").setInputFiles(`${FROZEN}/${name}`);
    await eventually(async () => page.url() === blank, false);
    assert.equal(await page.locator("dialog, [role=alert]:visible").count(), 0, name);
  }
  await button(page, "Open").click();
  await page.getByLabel("Configuration text").fill(site.address + link(SMALLEST));
  await page.keyboard.press("Escape");
  await button(page, "Open").click();
  await button(page, "Read the text").click();
  await eventually(scenario(page), SMALLEST);
});

test("Back closes a dialog, passes over edits, and returns to the scenario before", async (t) => {
  const page = await open(t, link(SMALLEST));
  await button(page, "New").click();
  for (const name of ["0:2", "0:5", "0:8"]) await cell(page, name).click();
  const painted = await occasions(page);
  await button(page, "Share").click();
  await page.locator("dialog[open]").waitFor();
  await page.goBack();
  await page.locator("dialog").waitFor({ state: "detached" });
  assert.deepEqual(await occasions(page), painted);

  await button(page, "Examples").click();
  await button(page, "Close").click();
  await cell(page, "0:11").click();
  await page.goBack();
  await eventually(scenario(page), SMALLEST);
  await page.goForward();
  await eventually(async () => scenarioInAddress(page).paint, { 0: "..X..X..X..X.." });
});

test("the focus does not fall to the body when its button goes", async (t) => {
  const page = await open(t, link(SMALLEST), LAPTOP);
  const focused = () => page.evaluate(() => document.activeElement.closest("header, main")?.localName);
  const press = async (target, place) => {
    await target.focus();
    await page.keyboard.press("Enter");
    await target.waitFor({ state: "detached" });
    await eventually(focused, place);
  };
  const group = page.locator("summary").first();
  await group.press("Enter");
  await page.getByLabel("Duplex mode").waitFor();
  assert.ok(await group.evaluate((summary) => summary === document.activeElement));
  await button(page, "Examples").click();
  await press(page.locator('[data-example="uci"]'), "header");
  await press(button(page, "Dismiss"), "main");
  await page.getByRole("link", { name: "Compare" }).click();
  await press(button(page, "Start a comparison"), "main");
  await press(button(page, "Remove this variant"), "main");
  await press(button(page, "Present"), "main");
});

test("Share says that a link from a file works only on this computer", async (t) => {
  const page = await newPage(t);
  await page.goto(`file://${process.cwd()}/dist/pusch-grid.html`);
  await button(page, "Share").click();
  await page.getByText("the link works only on this computer").waitFor();
});

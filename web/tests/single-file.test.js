import assert from "node:assert/strict";
import { copyFileSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { moreWaysToSave, toFigureView } from "./paper-support.js";
import {
  SMALLEST,
  button,
  cell,
  downloaded,
  dropFile,
  eventually,
  example,
  link,
  newPage,
  occasions,
  scenarioInAddress,
} from "./support.js";

const PATTERN = `tdd-UL-DL-ConfigurationCommon {
  referenceSubcarrierSpacing kHz30,
  pattern1 { dl-UL-TransmissionPeriodicity ms5, nrofDownlinkSlots 7, nrofDownlinkSymbols 6,
    nrofUplinkSlots 2, nrofUplinkSymbols 4 }
}`;

test("the page in one file, alone in a folder, paints, exports, imports and has its lessons", async (t) => {
  const folder = mkdtempSync(join(tmpdir(), "pusch-grid-"));
  t.after(() => rmSync(folder, { recursive: true }));
  copyFileSync("dist/pusch-grid.html", join(folder, "renamed.html"));
  const address = pathToFileURL(join(folder, "renamed.html")).href;
  const page = await newPage(t, { offline: true });
  const fetched = [];
  page.on("request", (request) => /^(blob|data):/.test(request.url()) || fetched.push(request.url()));
  await page.goto(address + link(SMALLEST));
  await cell(page, "1:5").click();
  await eventually(async () => (await occasions(page)).length, 4);

  await toFigureView(page);
  assert.ok((await downloaded(page, "Save for Word")).includes("word/document.xml"));
  await moreWaysToSave(page);
  assert.ok((await downloaded(page, "Save PNG")).includes("pHYs"));
  await page.getByRole("link", { name: "Explore", exact: true }).click();

  await dropFile(page, "cell.txt", PATTERN);
  await button(page, "Apply").click();
  await eventually(async () => scenarioInAddress(page).cell.tdd.pattern1.dlSlots, 7);

  await button(page, "Share").click();
  await button(page, "Embed").click();
  assert.doesNotMatch(await page.getByLabel("A still figure").inputValue(), /file:/);
  await page.keyboard.press("Escape");

  await button(page, "Examples").click();
  await page.getByRole("button", { name: /^Postpone/ }).click();
  await eventually(async () => scenarioInAddress(page), example("postpone"));
  await page.locator(".chart").waitFor();

  await page.getByRole("link", { name: "Learn", exact: true }).click();
  await eventually(async () => /lesson=/.test(page.url()), true);
  assert.deepEqual(fetched, [address]);
});

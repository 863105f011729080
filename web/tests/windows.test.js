// The page in any window, on paper, and in forced colours.

import assert from "node:assert/strict";
import { test } from "node:test";
import { LAPTOP, button, eventually, example, link, open } from "./support.js";

const sized = (width, height) => ({ viewport: { width, height } });
const THREE_WAY = link(example("own-proposal"));

/** Runs in the page: the repetitions that the window or a frame cuts off. */
function repetitionsOutOfSight() {
  const isSeen = (block) => {
    const { left, width, top, bottom } = block.getBoundingClientRect();
    const isOnTop = (y) => document.elementFromPoint(left + width / 2, y)?.closest(".picture");
    return isOnTop(top + 1) && isOnTop(bottom - 1);
  };
  const blocks = [...document.querySelectorAll("[data-occasion]")];
  return blocks.filter((block) => !isSeen(block)).map((block) => block.dataset.occasion);
}

/** Runs in the page: the words that do not fit their box. */
function cutWords() {
  const boxes = [
    ...document.querySelectorAll("header *, .settings :is(button, label, small, span, summary)"),
  ];
  const isCut = (box) => box.clientWidth > 0 && box.scrollWidth > box.clientWidth + 1;
  return boxes.filter(isCut).map((box) => box.textContent);
}

test("the figure and its text grow with the window", async (t) => {
  const page = await open(t, "", sized(1024, 768));
  const textHeight = async () => (await page.locator(".picture text").first().boundingBox()).height;
  const small = await textHeight();
  await page.setViewportSize(LAPTOP.viewport);
  await eventually(async () => (await textHeight()) > small * 1.2, true);
  await page.setViewportSize({ width: 2560, height: 1440 });
  await eventually(async () => (await textHeight()) > small * 2, true);
  await page.locator('[data-status="omitted"]').hover();
  await page.getByText("Why is actual repetition 3 omitted?").waitFor();
});

test("every repetition is in sight and no word is cut, in short and in narrow windows", async (t) => {
  for (const [hash, width, height] of [
    ["", 844, 390],
    ["", 683, 384],
    ["", 768, 1024],
    [THREE_WAY, 844, 390],
    [THREE_WAY, 1280, 600],
    [THREE_WAY, 768, 1024],
  ]) {
    const page = await open(t, hash, sized(width, height));
    await eventually(() => page.evaluate(repetitionsOutOfSight), []);
    assert.deepEqual(await page.evaluate(cutWords), [], `${width} × ${height}`);
    assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), width);
    await page.close();
  }
});

test("on a laptop the sweep is in sight under a comparison", async (t) => {
  const page = await open(t, link(example("type-b-beside-type-a")), LAPTOP);
  const { y } = await page.locator(".chart").boundingBox();
  assert.ok(y + 120 < LAPTOP.viewport.height, `the chart starts at ${y}`);
});

test("a dark page prints the figure and the whole table, light", async (t) => {
  const grant = { kind: "configured", periodSymbols: 224, periods: 20 };
  const page = await open(t, link({ grant, pusch: { S: 0, L: 7, K: 16 } }), { colorScheme: "dark" });
  await button(page, "Receiver").click();
  // A browser prints as soon as this event has been handled.
  const rowsAtOnce = await page.evaluate(() => {
    dispatchEvent(new Event("beforeprint"));
    return document.querySelectorAll(".printout tbody tr").length;
  });
  assert.equal(rowsAtOnce, 320);
  await page.emulateMedia({ media: "print" });
  await eventually(() => page.locator("tbody tr:visible").count(), 320);
  assert.equal(await page.locator("svg:visible").count(), 1);
  assert.equal(await page.locator("button:visible").count(), 0);
  const ink = await page.evaluate(() => getComputedStyle(document.querySelector(".printout td")).color);
  assert.equal(ink, "rgb(27, 36, 48)");
});

test("forced colours show what is pressed", async (t) => {
  const page = await open(t, "", { forcedColors: "active" });
  const ground = (name) => button(page, name).evaluate((each) => getComputedStyle(each).backgroundColor);
  for (const [pressed, other] of [
    ["Type B", "Type A"],
    ["Invalid", "Erase"],
    ["Repetitions", "Receiver"],
  ]) {
    assert.notEqual(await ground(pressed), await ground(other), pressed);
  }
});

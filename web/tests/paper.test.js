// The Figure view: an author's figure, made on the paper itself.

import assert from "node:assert/strict";
import { test } from "node:test";
import {
  dragAlong,
  heightOf,
  openPaper,
  paper,
  part,
  timeAxis,
  toFigureView,
  words,
  write,
} from "./paper-support.js";
import { LAPTOP, PHONE, button, downloaded, eventually, field, open, scenarioInAddress } from "./support.js";

const WITH_ROW = {
  cell: { duplex: "fdd" },
  pusch: { slot: 1, S: 2, L: 4, K: 3 },
  figure: { look: "contribution", firstSlot: 0, rows: [{ name: "PDSCH" }] },
};

const notes = (page) => scenarioInAddress(page).figure.notes;

/** In one case: the repetitions that have the HARQ-ACK's colour, and those that its arrow points at. */
async function whereTheUciGoes(page, variant) {
  const fillOf = (group) => group.locator("rect").first().getAttribute("fill");
  const pucch = paper(page).locator("g > g", { hasText: "HARQ-ACK" }).nth(variant);
  const head = await part(page, 'data-note="2"', variant).locator("path").last().boundingBox();
  const [tipX, tipY] = [head.x + head.width / 2, head.y + head.height];
  const found = { filled: [], pointedAt: [] };
  for (const repetition of await part(page, "data-occasion", variant).all()) {
    const name = await repetition.getAttribute("data-occasion");
    const { x, y, width } = await repetition.locator("rect").first().boundingBox();
    if ((await fillOf(repetition)) === (await fillOf(pucch))) found.filled.push(name);
    if (x < tipX && tipX < x + width && Math.abs(tipY - y) < 4) found.pointedAt.push(name);
  }
  return found;
}

test("a figure of two cases is built from New in at most 40 steps, and follows a change of S", async (t) => {
  const page = await open(t, "", LAPTOP);
  const press = (name) => () => button(page, name).click();
  const type = (text) => () => write(page, text);
  const [pusch, pucch] = [part(page, "data-occasion").last(), words(page, "HARQ-ACK")];
  const pdsch = words(page, "PDSCH");
  // A step is one click, one drag, one choice from a list, or the typing of one text.
  const steps = [
    press("New"),
    () => toFigureView(page),
    press("Contribution"),
    () => page.getByLabel("Colour by").selectOption("UCI"),
    () => field(page, "figure.caption").click(),
    () => page.keyboard.type("Figure 3: HARQ-ACK on a repeated PUSCH"),
    () => page.getByText("Lanes and marks").click(),
    () => page.getByLabel("Legend").uncheck(),
    () => page.getByLabel("Symbol numbers").uncheck(),
    press("Add a slot after"),
    () => dragAlong(page, pusch, 3.5, 19.5),
    () => dragAlong(page, pusch, 23, 20),
    press("Scenario"),
    () => field(page, "pusch.K").click({ clickCount: 3 }),
    () => page.keyboard.type("3"),
    press("Add a row"),
    type("PDSCH"),
    press("Box"),
    () => dragAlong(page, pdsch, 0.5, 4.5),
    type("PDSCH"),
    press("Blue"),
    press("PUCCH"),
    () => dragAlong(page, pusch, 18.5, 23.5),
    press("Add a deadline"),
    press("Arrow"),
    () => dragAlong(page, pdsch, 5, 15),
    type("T_{proc,1}"),
    () => page.getByLabel("Arrowheads").selectOption("At both ends"),
    () => dragAlong(page, pucch, 21, 18, pusch),
    press("Add a case"),
    type("The first repetition is too early"),
    press("Select"),
    () => part(page, "data-name", 0).click(),
    () => page.keyboard.type("Every repetition meets the timeline\n"),
    () => dragAlong(page, pdsch, 2.5, 5.5),
    () => dragAlong(page, pucch, 15, 18),
    press("Propose the first repetition in time"),
  ];
  assert.ok(steps.length <= 40);
  for (const step of steps) await step();

  await eventually(() => whereTheUciGoes(page, 0), { filled: ["1:2:4"], pointedAt: ["1:2:4"] });
  await eventually(() => whereTheUciGoes(page, 1), { filled: ["1:6:4"], pointedAt: ["1:6:4"] });
  const text = await paper(page).textContent();
  for (const expected of ["Slot n+1", "Tproc,1", "Rep #3", "(a) Every repetition meets", "(b) The first"]) {
    assert.ok(text.includes(expected), expected);
  }
  assert.doesNotMatch(text, /RV|Release|Proposal/);
  const remarks = page.getByRole("region", { name: "Findings and departures" });
  assert.match(await remarks.innerText(), /too early.*UCI goes on the first repetition in time/s);
  assert.ok((await downloaded(page, "Save for Word")).includes("word/document.xml"));

  // From S = 0 the first repetition ends before the PUCCH, and from S = 4 it meets the deadline of case (b).
  await button(page, "All variants").click();
  await field(page, "pusch.S").fill("0");
  await eventually(() => whereTheUciGoes(page, 0), { filled: ["1:4:4"], pointedAt: ["1:4:4"] });
  await field(page, "pusch.S").fill("4");
  await eventually(() => whereTheUciGoes(page, 1), { filled: ["1:4:4"], pointedAt: ["1:4:4"] });
});

test("Delete takes the box that looks picked, and Undo brings it back", async (t) => {
  const page = await openPaper(t, WITH_ROW, LAPTOP);
  const pusch = part(page, "data-occasion").last();
  await pusch.click();
  await button(page, "Box").click();
  for (const [from, text] of [
    [1, "<A&B>"],
    [7, "Second"],
  ]) {
    await dragAlong(page, pusch, from + 0.5, from + 3.5);
    await write(page, text);
  }
  await button(page, "Delete").click();
  await eventually(async () => notes(page).map((note) => note.text), ["<A&B>"]);
  assert.equal(await part(page, "data-occasion").count(), 3);
  await page.keyboard.press("Control+z");
  await words(page, "Second").waitFor();
  await page.keyboard.press("Control+z");
  await eventually(async () => notes(page).map((note) => note.text), ["<A&B>", ""]);
});

test("the keyboard alone adds a box, types on it, moves it, and attaches an arrow to it", async (t) => {
  const page = await openPaper(t, WITH_ROW, LAPTOP);
  await button(page, "Box").press("Enter");
  await page.keyboard.press("Space");
  await write(page, "PDSCH");
  for (let step = 0; step < 9; step++) await page.keyboard.press("ArrowLeft");
  await page.keyboard.press("Shift+ArrowRight");
  const box = { text: "PDSCH", kind: "box", slot: 0, start: 7, length: 5, row: 0 };
  await eventually(async () => notes(page), [box]);
  await button(page, "Arrow").press("Enter");
  await page.keyboard.press("Space");
  await write(page, "gap");
  await page.getByLabel("From", { exact: true }).selectOption("Box “PDSCH”, its end");
  await eventually(async () => notes(page)[1].from, { on: "note", id: "note1", edge: "end" });
  await paper(page).press("Delete");
  await eventually(async () => notes(page).length, 1);
});

test("the DCI is added with its K2, and a repetition is named and filled with no drawing", async (t) => {
  const page = await openPaper(t, { ...WITH_ROW, pusch: { ...WITH_ROW.pusch, slot: 2 } }, LAPTOP);
  await button(page, "DCI").click();
  await page.getByLabel("K2", { exact: true }).selectOption("2");
  await words(page, "K2 = 2").waitFor();
  await part(page, "data-occasion").last().click();
  await page.getByLabel("Its words").fill("Last");
  await button(page, "Red").click();
  await eventually(
    async () => scenarioInAddress(page).figure.repetitions,
    [{ number: 3, label: "Last", fill: "red" }],
  );
  assert.equal(scenarioInAddress(page).drawn, undefined);
});

test("on a phone a finger draws a box and resizes it, and nothing sticks out", async (t) => {
  const page = await openPaper(t, WITH_ROW, PHONE);
  const touch = await page.context().newCDPSession(page);
  const swipe = async (from, to) => {
    const [x, y] = [await timeAxis(page), await heightOf(words(page, "PDSCH"))];
    await touch.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: [{ x: x(from), y }] });
    for (const at of [(from + to) / 2, to]) {
      await touch.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints: [{ x: x(at), y }] });
    }
    await touch.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  };
  await button(page, "Box").tap();
  await swipe(2.5, 9.5);
  await write(page, "SRS");
  await button(page, "Select").tap();
  await swipe(10, 13);
  await eventually(
    async () => notes(page),
    [{ text: "SRS", kind: "box", slot: 0, start: 2, length: 11, row: 0 }],
  );
  assert.equal(await page.evaluate(() => document.documentElement.scrollWidth), 360);
});

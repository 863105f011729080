import assert from "node:assert/strict";
import { test } from "node:test";
import {
  PHONE,
  SMALLEST,
  button,
  cell,
  drag,
  eventually,
  link,
  newPage,
  occasions,
  open,
  site,
} from "./support.js";

async function raise(page, symbol, times) {
  for (let done = 0; done < times; done++) await button(page, `Increase ${symbol}`).click();
}

/** What each lesson's hint tells the learner to do, in the order of the course. */
const SOLUTIONS = [
  (page) => raise(page, "S", 5),
  (page) => raise(page, "K", 2),
  (page) => raise(page, "K", 2),
  (page) => raise(page, "S", 4),
  (page) => drag(page, cell(page, "0:4"), cell(page, "0:7")),
  (page) => drag(page, cell(page, "0:4"), cell(page, "0:7")),
  (page) => cell(page, "0:1").click(),
  (page) => cell(page, "0:3").click(),
  (page) => drag(page, page.locator('g:has(> text:text-is("TB"))').first(), cell(page, "0:0")),
  (page) => cell(page, "1:6").click(),
];

for (const [device, options] of Object.entries({ desktop: {}, phone: PHONE })) {
  test(`every lesson can be completed on a ${device}, and stays done`, async (t) => {
    const page = await open(t, "#view=learn", options);
    for (const [index, solve] of SOLUTIONS.entries()) {
      await page.getByRole("heading", { name: new RegExp(`^${index + 1}\\. `) }).waitFor();
      assert.equal(await page.locator(".verdict").count(), 0);
      await solve(page);
      await page.getByRole("link", { name: /^Next: / }).click();
    }
    await page.getByRole("heading", { name: "Problem 1" }).waitFor();
    await page.goto(`${site.address}#view=learn&lesson=ssb`);
    await page.reload();
    await page.getByRole("heading", { name: /^6\. / }).waitFor();
    assert.equal(await page.getByRole("img", { name: "done" }).count(), 10);
  });
}

test("stored progress of version 1 is kept", async (t) => {
  const page = await newPage(t);
  await page.addInitScript(() =>
    localStorage.setItem("pusch-grid.progress", '{"version":1,"done":["lesson/slots","problem/2/17"]}'),
  );
  await page.goto(`${site.address}#view=learn`);
  await page.getByRole("heading", { name: /^2\. / }).waitFor();
  await page.getByRole("link", { name: "Practice" }).click();
  await button(page, "2. Invalid symbols (1 solved)").waitFor();
});

test("a lesson works when storage is blocked", async (t) => {
  const page = await newPage(t);
  await page.addInitScript(() =>
    Object.defineProperty(window, "localStorage", {
      get() {
        throw new DOMException("blocked", "SecurityError");
      },
    }),
  );
  await page.goto(`${site.address}#view=learn&lesson=single-symbols`);
  await cell(page, "0:1").click();
  await page.getByRole("img", { name: "done" }).waitFor();
});

test("a linked problem hides its answer, names a mistake, and accepts the right answer", async (t) => {
  const page = await open(t, "#view=practice&level=1&seed=17");
  assert.deepEqual(await occasions(page), []);
  const [S, L, K] = /S = (\d+), L = (\d+), K = (\d+)/
    .exec(await page.locator(".assignment").innerText())
    .slice(1)
    .map(Number);
  // At level 1 every symbol is usable, so a repetition ends only with its nominal or its slot.
  const pieces = [];
  for (let symbol = S; symbol < S + K * L; symbol++) {
    if ((symbol - S) % L === 0 || symbol % 14 === 0)
      pieces.push({ nominal: Math.floor((symbol - S) / L), first: symbol });
    pieces.at(-1).last = symbol;
  }
  const at = (symbol) => cell(page, `${Math.floor(symbol / 14)}:${symbol % 14}`);
  for (const { first, last } of pieces) await drag(page, at(first), at(last));
  for (const [step, verdict] of [
    [(index) => pieces[index].nominal, "RV stepped per nominal"],
    [(index) => index, "Right."],
  ]) {
    for (const index of pieces.keys())
      await button(page.locator(".drawn").nth(index), `RV${[0, 2, 3, 1][step(index) % 4]}`).click();
    await button(page, "Check").click();
    await page.locator(".verdict", { hasText: verdict }).waitFor();
  }
  await button(page, "1. Slot boundaries (1 solved)").waitFor();
});

test("stepping goes forward and back through the scenario, with its own numbers", async (t) => {
  const page = await open(t, link(SMALLEST));
  await page.getByRole("link", { name: /^Step through/ }).click();
  const forward = async (times) => {
    for (let done = 0; done < times; done++) await button(page, "Forward").click();
  };
  await forward(2);
  await page.getByText("0 + ⌊(10 + 1·8) / 14⌋ = 1").waitFor();
  await forward(4);
  await eventually(() => occasions(page), ["0:10:4 RV0", "1:0:4 RV2", "1:4:8 RV?"]);
  await button(page, "Back").click();
  await eventually(() => occasions(page), ["0:10:4 RV0", "1:0:4 RV?", "1:4:8 RV?"]);
});

test("a term explains itself, and the ring has an arc for each repetition", async (t) => {
  const page = await open(t, "#view=learn&lesson=redundancy-versions");
  await button(page, "RV").first().click();
  await page.getByText("Redundancy version: where a repetition starts").waitFor();
  await page.keyboard.press("Escape");
  await cell(page, "0:3").click();
  await page.getByLabel("Repetitions received").fill("3");
  await page.getByText("3 of 3").waitFor();
});

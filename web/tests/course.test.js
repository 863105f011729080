import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { DEVICES, assertAccessible, assertInSight } from "./sight.js";
import { button, cell, drag, eventually, newPage, occasions, site } from "./support.js";

const LESSONS = JSON.parse(readFileSync("static/lessons.json", "utf8"));

const press =
  (name, times = 1) =>
  async (page) => {
    for (let done = 0; done < times; done++) await button(page, name).click();
  };
const touch =
  (...names) =>
  async (page) => {
    for (const name of names) await cell(page, name).click();
  };
const paint = (from, to) => (page) => drag(page, cell(page, from), cell(page, to));
const tune = (decibels) => (page) => page.getByLabel("Signal-to-noise ratio").fill(String(decibels));

/** For each lesson's task: a near miss, the words that must answer it, and the way from there to the goal. */
const ATTEMPTS = {
  race: [press("Increase K"), "later still", press("Decrease K", 2)],
  slots: [press("Increase S", 6), "cannot send on downlink", press("Decrease S")],
  repetitions: [press("Increase K", 3), "Change L", press("Decrease L")],
  "why-type-b": [press("Increase L"), "still ends first", press("Increase L", 3)],
  "mapping-type": [press("Type B"), "also moved", press("Type A")],
  "slot-boundary": [press("Increase S", 3), "single symbol", press("Increase S")],
  downlink: [paint("0:0", "0:6"), "should stay usable", touch("0:6")],
  ssb: [paint("0:3", "0:6"), "other lengths", touch("0:6", "0:2")],
  "single-symbols": [touch("0:3"), "only the symbol itself", touch("0:3", "0:5")],
  receiver: [tune(-9), "Too weak", tune(-6)],
  "redundancy-versions": [touch("0:0"), "still one piece", touch("0:0", "0:3")],
  "configured-grants": [press("0, 2, 3, 1"), "next period", press("0, 0, 0, 0")],
  "slot-counting": [
    press("Increase K"),
    "used up RV2",
    (page) => press("Decrease K")(page).then(() => press("Available")(page)),
  ],
  sbfd: [press("Decrease S", 2), "still lost", press("2")],
};

async function visit(t, lesson, options) {
  const page = await newPage(t, options);
  await page.goto(`${site.address}#view=learn${lesson ? `&lesson=${lesson}` : ""}`);
  await page.locator(".lesson").waitFor();
  return page;
}

for (const [device, options] of Object.entries(DEVICES)) {
  test(`on a ${device}, every lesson answers a wrong prediction and a near miss in sight, and can be done`, async (t) => {
    const page = await visit(t, "", { ...options, reducedMotion: "reduce" });
    for (const [index, { id, title, question }] of LESSONS.entries()) {
      const [miss, reply, solve] = ATTEMPTS[id];
      await page.getByRole("heading", { name: `${index + 1}. ${title}` }).waitFor();
      assert.equal(await page.locator(".verdict, [data-mark]").count(), 0, id);
      await assertAccessible(page);

      const wrong = question.choices.find((choice) => choice.mistake);
      await button(page, wrong.label).click();
      await assertInSight(page.locator(".verdict.wrong", { hasText: wrong.mistake }));
      await assertInSight(page.locator('[data-laid="wrong"] .tab, .race [data-mark]').first());
      await assertAccessible(page);

      await button(page, "Now try it").click();
      await miss(page);
      await assertInSight(page.locator(".verdict.not-yet", { hasText: reply }));
      await solve(page);
      await assertInSight(page.locator(".verdict.right", { hasText: "Done." }));
      await assertAccessible(page);
      await page.getByRole("link", { name: /^Next/ }).click();
    }
    await page.getByRole("heading", { name: "Problem 1" }).waitFor();
    await page.reload();
    await page.getByRole("link", { name: "Course" }).click();
    await eventually(() => page.getByRole("img", { name: "done" }).count(), LESSONS.length);
  });
}

test("the race plays, pauses and can be scrubbed", async (t) => {
  const page = await visit(t, "race");
  const time = page.getByLabel("Time");
  await button(page, "Play").click();
  await eventually(async () => Number(await time.inputValue()) > 11, true);
  await time.fill("12");
  await button(page, "Play").waitFor();
  assert.deepEqual(await page.locator(".runner p").allInnerTexts(), [
    "Type A waits for slot 1",
    "Type B sends copy 1",
  ]);
  await button(page, "Only Type B").click();
  await button(page, "Pause").waitFor();
  await page.getByText(/is 0.36\sms late/).waitFor();
});

test("with reduced motion the race moves only a step at a time", async (t) => {
  const page = await visit(t, "race", { reducedMotion: "reduce" });
  await button(page, "Step").click();
  assert.equal(await page.getByLabel("Time").inputValue(), "14");
  await button(page, "Only Type B").click();
  assert.equal(await page.getByLabel("Time").inputValue(), "56");
  assert.equal(await page.locator("[data-playing]").count(), 0);
});

test("a right answer in another slot counts, and Done goes when it is spoilt", async (t) => {
  const page = await visit(t, "slots");
  await button(page, "Try it").click();
  await page.locator('[data-nominal="0"]').waitFor();
  const [from, to] = [await cell(page, "0:5").boundingBox(), await cell(page, "1:10").boundingBox()];
  const { y } = await page.locator('[data-nominal="0"]').boundingBox();
  await page.mouse.move(from.x + 10, y + 10);
  await page.mouse.down();
  await page.mouse.move(to.x + 10, y + 10, { steps: 3 });
  await page.mouse.up();
  await eventually(() => occasions(page), ["1:10:4 RV0"]);
  await page.getByText("Done.").waitFor();
  await button(page, "Decrease S").click();
  await page.getByText("Not yet.").waitFor();
  assert.equal(await page.getByText("Done.").count(), 0);
});

test("a lesson locks the gestures that it does not use", async (t) => {
  const page = await visit(t, "single-symbols");
  await button(page, "Try it").click();
  await drag(page, page.locator('[data-nominal="0"]'), cell(page, "0:9"));
  assert.deepEqual(await occasions(page), ["0:0:7 RV0", "0:7:7 RV2"]);
  await page.goto(`${site.address}#view=learn&lesson=slot-boundary`);
  await page.getByRole("heading", { name: /The slot boundary/ }).waitFor();
  await button(page, "Try it").click();
  await cell(page, "0:4").click();
  assert.deepEqual(await occasions(page), ["0:2:5 RV0", "0:7:5 RV2"]);
});

test("leaving a lesson or reloading keeps the place and the painting", async (t) => {
  const page = await visit(t, "ssb");
  await button(page, "Try it").click();
  await cell(page, "0:4").click();
  await page.getByRole("link", { name: "Explore" }).click();
  await page.reload();
  await page.getByRole("link", { name: "Learn", exact: true }).click();
  await page.getByRole("heading", { name: /SSBs/ }).waitFor();
  await eventually(() => occasions(page), ["0:0:4 RV0", "0:5:7 RV2"]);
});

test("stored progress of version 1 is kept, and damaged work is passed over", async (t) => {
  const page = await newPage(t);
  await page.addInitScript(() => {
    localStorage.setItem("pusch-grid.progress", '{"version":1,"done":["lesson/slots","problem/2/17"]}');
    localStorage.setItem("pusch-grid.work", '{"attempts":{"repetitions":{"prediction":9,"scenario":[]}}}');
  });
  await page.goto(`${site.address}#view=learn`);
  await page.getByRole("heading", { name: /Sending it again/ }).waitFor();
  assert.equal(await page.locator(".choices button").count(), 3);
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
  await button(page, "Try it").click();
  await cell(page, "0:1").click();
  await page.getByRole("img", { name: "done" }).waitFor();
});

test("the receiver follows the figure, and the RV cycle decodes where RV0 alone does not", async (t) => {
  const page = await visit(t, "receiver");
  await button(page, "Try it").click();
  await tune(-5)(page);
  await eventually(
    () => page.locator(".outcomes p").allInnerTexts(),
    ["The block could be decoded after 4 repetitions.", "The block cannot be decoded, even with all 4."],
  );
  await page.locator("[data-occasion]").nth(1).hover();
  // Two data symbols and half a DM-RS symbol, on 120 subcarriers with two bits each.
  await page.getByText("Actual repetition 1 brings 600 new bits and 0 repeated ones.").waitFor();
  await button(page, "RV 0, 0, 0, 0").click();
  await page.getByText("Actual repetition 1 brings 0 new bits and 600 repeated ones.").waitFor();
});

test("a term explains itself until Escape is pressed", async (t) => {
  const page = await visit(t, "redundancy-versions");
  await button(page, "RV").first().click();
  await page.getByText("Redundancy version: where a repetition starts").waitFor();
  await page.keyboard.press("Escape");
  await eventually(() => page.locator(".definition").count(), 0);
});

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { DEVICES, assertAccessible, assertInSight } from "./sight.js";
import { button, cell, drag, eventually, field, link, newPage, occasions, site } from "./support.js";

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

const inTurn =
  (...actions) =>
  async (page) => {
    for (const action of actions) await action(page);
  };
const type = (path, value) => (page) => field(page, path).fill(String(value));

/** For each lesson's task: a near miss, the words that must answer it, and the way from there to the goal. */
const ATTEMPTS = {
  race: [press("Increase K", 2), "after the deadline", press("Decrease L", 2)],
  slots: [press("Increase S", 6), "cannot send on downlink", press("Decrease S")],
  sliv: [type("pusch.S", 13), "do not fit", inTurn(type("pusch.S", 0), type("pusch.L", 14))],
  repetitions: [press("Increase K", 3), "Change L", press("Decrease L")],
  "why-type-b": [press("Increase L"), "still ends first", press("Increase L", 3)],
  "slot-boundary": [press("Increase S", 3), "single symbol", press("Increase S")],
  "tdd-pattern": [press("Decrease S", 2), "The start is right", type("pusch.L", 9)],
  downlink: [paint("0:0", "0:6"), "should stay usable", touch("0:6")],
  "switching-gap": [press("Increase S", 2), "still lost", press("Increase S", 2)],
  ssb: [paint("0:3", "0:6"), "other lengths", touch("0:6", "0:2")],
  "single-symbols": [touch("0:1"), "still sent", touch("0:3", "0:5")],
  combining: [press("Increase K"), "under the line", press("Increase K")],
  receiver: [tune(-9), "Too weak", tune(-6)],
  "redundancy-versions": [touch("0:2"), "One more step", touch("0:5")],
  "lost-nominal": [paint("0:4", "0:6"), "still takes a step", touch("0:7")],
  "slot-counting": [press("Increase K", 2), "used up RV2", inTurn(press("Decrease K"), press("Available"))],
  latency: [
    press("Increase K"),
    "cannot be compared",
    inTurn(type("pusch.K", 1), type("pusch.S", 0), type("pusch.L", 14), type("pusch.slot", 4)),
  ],
  "configured-grants": [press("0, 2, 3, 1"), "next period", inTurn(press("0, 0, 0, 0"), press("Decrease L"))],
  "mapping-type": [press("Type B"), "has moved", inTurn(press("Type A"), press("Increase S", 5))],
  sbfd: [press("2"), "one symbol is lost", press("Decrease S")],
};

async function visit(t, lesson, options) {
  const page = await newPage(t, options);
  await page.goto(`${site.address}#view=learn${lesson ? `&lesson=${lesson}` : ""}`);
  await page.locator(".lesson").waitFor();
  return page;
}

for (const [device, options] of Object.entries(DEVICES)) {
  test(`on a ${device}, every lesson answers mistakes in sight, and can be done`, async (t) => {
    const page = await visit(t, "", { ...options, reducedMotion: "reduce" });
    for (const [index, { id, title, question, isExtra }] of LESSONS.entries()) {
      const [miss, reply, solve] = ATTEMPTS[id];
      if (isExtra && !LESSONS[index - 1].isExtra) {
        await page.getByRole("heading", { name: "Recap: the rules" }).waitFor();
        await assertAccessible(page);
        await page.getByRole("article").getByRole("link", { name: title }).click();
      }
      await page.getByRole("heading", { name: `. ${title}` }).waitFor();
      assert.equal(await page.locator(".verdict, [data-mark], .rule").count(), 0, id);

      const wrong = question.choices.find((choice) => choice.mistake);
      await button(page, wrong.label).click();
      await assertInSight(page.locator(".verdict.wrong", { hasText: wrong.mistake }));
      if (question.shows !== "combining") {
        await assertInSight(page.locator('[data-laid="wrong"] .tab, .race [data-mark]').first());
      }
      // Lessons differ in their markup only by what they exhibit.
      if (question.shows || index === 1) await assertAccessible(page);

      await button(page, "Now try it").click();
      await miss(page);
      await assertInSight(page.locator(".verdict.not-yet", { hasText: reply }));
      await solve(page);
      await assertInSight(page.locator(".verdict.right", { hasText: "Done." }));
      if (question.shows || index === 1) await assertAccessible(page);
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

test("stored progress of version 1 is kept, and a senseless attempt is passed over", async (t) => {
  const page = await newPage(t);
  await page.addInitScript(() => {
    localStorage.setItem("pusch-grid.progress", '{"version":1,"done":["lesson/slots","problem/2/17"]}');
    localStorage.setItem("pusch-grid.work", '{"attempts":{"sliv":{"prediction":9,"scenario":[]}}}');
  });
  await page.goto(`${site.address}#view=learn`);
  await page.getByRole("heading", { name: /S and L in one number/ }).waitFor();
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
  await touch("0:1", "0:3", "0:5")(page);
  await page.getByRole("img", { name: "done" }).waitFor();
});

test("the receiver follows the figure, and the RV cycle decodes where RV0 alone does not", async (t) => {
  const page = await visit(t, "receiver");
  await button(page, "Try it").click();
  await eventually(
    () => page.locator(".outcomes p").allInnerTexts(),
    ["The block could be decoded after 4 repetitions.", "The block cannot be decoded, even with all 4."],
  );
  await page.locator("[data-occasion]").nth(1).hover();
  // Two data symbols and half a DM-RS symbol, on 120 subcarriers with two bits each.
  await page.getByText("Actual repetition 1 brings 600 new bits and 0 repeated ones.").waitFor();
  await button(page, "RV 0, 0, 0, 0").click();
  await page.getByText("Actual repetition 1 brings 0 new bits and 600 repeated ones.").waitFor();
  await eventually(() => occasions(page), ["0:0:3 RV0", "0:3:3 RV0", "0:6:3 RV0", "0:9:3 RV0"]);
});

test("the receiver tells both gains, cuts off no column, and hides the task's answer", async (t) => {
  const page = await visit(t, "receiver");
  await button(page, "Try it").click();
  await page.getByText(/with RV0 gain 6\.0\sdB/).waitFor();
  await page.getByText(/Changing the RVs gains 1\.7\sdB more/).waitFor();
  assert.doesNotMatch(await page.locator(".lesson").innerText(), /−6/);
  await tune(0)(page);
  await page.getByText(/Information at 0\.0/).waitFor();
  const chart = await page.locator(".bars").boundingBox();
  const tops = await page
    .locator(".bars .gain")
    .evaluateAll((all) => all.map((gain) => gain.getBoundingClientRect()));
  assert.equal(tops.length, 4);
  for (const { top, height } of tops) assert.ok(top >= chart.y && height > 2, `${top}, ${height}`);
});

test("hints come one at a time, and only the last is the solution", async (t) => {
  const page = await visit(t, "slot-boundary");
  await button(page, "Try it").click();
  const said = [];
  for (const name of ["Hint", "Another hint", "Show the solution"]) {
    await button(page, name).click();
    said.push(await page.locator(".given-hint").innerText());
  }
  assert.deepEqual(
    said.map((hint) => hint.includes("6")),
    [false, false, true],
  );
});

test("a phrase lights its part of the figure, and the figure lights the phrase", async (t) => {
  const page = await visit(t, "slots");
  await button(page, "Try it").click();
  await button(page, "uplink symbol").hover();
  const [light, first] = [
    await page.locator(".overlay .lit").first().boundingBox(),
    await cell(page, "0:10").boundingBox(),
  ];
  assert.ok(Math.abs(light.x - first.x) < 6 && Math.abs(light.width - 4 * first.width) < 14);
  await cell(page, "0:1").hover();
  await eventually(() => page.locator(".pointer.lit").allInnerTexts(), ["One slot", "downlink symbol"]);
});

test("the recap sends the student to Explore with a task that outlasts an edit", async (t) => {
  const page = await newPage(t);
  await page.goto(`${site.address}#view=learn&lesson=recap`);
  await eventually(
    () => page.locator(".recap ol li").count(),
    LESSONS.filter(({ isExtra }) => !isExtra).length,
  );
  await button(page, "Take this task to Explore").click();
  await type("pusch.S", 12)(page);
  await type("pusch.L", 4)(page);
  await page
    .getByText(/16 of 16 symbols/)
    .first()
    .waitFor();
  await assertInSight(page.getByText(/how much later has Type A sent/));
  await button(page, "Type A beside Type B").first().click();
  await eventually(
    () => page.locator('[data-occasion][data-variant="0"][data-status="sent"]').count().then(Boolean),
    true,
  );
  assert.equal(await page.locator('[data-variant="0"][data-status="omitted"]').count(), 0);
});

test("work that the first release stored opens where it was left", async (t) => {
  const page = await newPage(t);
  const work = readFileSync("engine/tests/product/frozen/v1/learning-work.json", "utf8");
  const stepped = JSON.parse(readFileSync("engine/tests/product/frozen/v1/learning-stepped.json", "utf8"));
  await page.addInitScript((work) => (localStorage["pusch-grid.work"] ??= work), work);
  await page.goto(`${site.address}${link(stepped)}&view=steps`);
  await page.getByRole("heading", { name: "A single symbol is not sent" }).waitFor();
  await page.getByRole("link", { name: "Course" }).click();
  await page.locator(".verdict", { hasText: "Done." }).waitFor();
  await page.getByRole("link", { name: "Practice" }).click();
  await eventually(() => occasions(page), ["0:11:3 RV0", "1:0:1 RV? omitted", "1:1:2 RV3", "1:5:4 RV?"]);
});

for (const unreadable of ['{"attempts":{"ssb":', '{"version":2,"attempts":{}}']) {
  test(`stored work that reads ${unreadable} is left as it is, and new work is kept beside it`, async (t) => {
    const page = await newPage(t);
    await page.addInitScript((text) => (localStorage["pusch-grid.work"] ??= text), unreadable);
    await page.goto(`${site.address}#view=learn&lesson=ssb`);
    await button(page, "Try it").click();
    await cell(page, "0:4").click();
    await page.reload();
    await eventually(() => occasions(page), ["0:0:4 RV0", "0:5:7 RV2"]);
    await page.getByText("It is left as it is").waitFor();
    assert.equal(await page.evaluate(() => localStorage["pusch-grid.work"]), unreadable);
  });
}

test("a term explains itself until Escape is pressed", async (t) => {
  const page = await visit(t, "redundancy-versions");
  await button(page, "RV").first().click();
  await page.getByText("Redundancy version: which part").waitFor();
  await page.keyboard.press("Escape");
  await eventually(() => page.locator(".definition").count(), 0);
});

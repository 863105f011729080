import assert from "node:assert/strict";
import { test } from "node:test";
import { assertAccessible, assertInSight } from "./sight.js";
import { HOSTILE, PHONE, button, cell, drag, eventually, example, field } from "./support.js";
import { link, newPage, occasions, open, site, unfold } from "./support.js";

const HALL = { viewport: { width: 1920, height: 1080 } };
const SCREENS = {
  "1920 × 1080": HALL,
  "1024 × 768": { viewport: { width: 1024, height: 768 } },
  phone: PHONE,
};
const ANSWER = ["3:12:2 RV0", "4:0:5 RV2", "4:5:7 RV3", "4:12:2 RV1"];
const DDDSU = { tdd: { pattern1: { periodMs: 2.5, dlSlots: 3, dlSymbols: 10, ulSlots: 1, ulSymbols: 2 } } };
const HOMEWORK = { cell: DDDSU, pusch: { slot: 3, S: 12, L: 7, K: 4 } };

const heading = (page) => page.locator(".hall h2").innerText();

async function setAsExercise(page) {
  if (!(await button(page, "Set this as an exercise").isVisible())) await button(page, "Share").click();
  await button(page, "Set this as an exercise").click();
}

test("homework is set, opened in a new profile, and answered wrongly and then rightly", async (t) => {
  const teacher = await open(t, link({ title: "It ends with RV1", pusch: { S: 0, L: 7, K: 4 } }));
  await unfold(teacher, "TDD pattern");
  await button(teacher, "DDDSU").click();
  await field(teacher, "pusch.slot").fill("3");
  await field(teacher, "pusch.S").fill("12");
  await setAsExercise(teacher);
  await teacher.getByLabel("Your question").fill(`Question 2: ${HOSTILE}`);
  await teacher.locator(".student-view").getByText(`Question 2: ${HOSTILE}`).waitFor();
  await assertAccessible(teacher);
  const address = await teacher.getByLabel("Link to the exercise").inputValue();
  assert.match(address, /&view=exercise$/);

  const student = await newPage(t);
  await student.goto(address);
  await student.getByText(`Question 2: ${HOSTILE}`).waitFor();
  await cell(student, "3:12").waitFor();
  assert.match(
    await student.locator(".assignment").innerText(),
    /DDDSU 10:2:2, at 30\skHz.*S\s=\s12, with L\s=\s7/,
  );
  assert.deepEqual(await occasions(student), []);
  assert.doesNotMatch(await student.locator("main").ariaSnapshot(), /ends with RV1|\d (sent|lost)/);

  const giveRv = (rv) => button(student.locator(".coach"), `RV${rv}`).click();
  for (const [from, to, rv] of [
    ["3:12", "3:13", 0],
    ["4:0", "4:4", 0],
    ["4:5", "4:11", 2],
    ["4:12", "4:13", 3],
  ]) {
    await drag(student, cell(student, from), cell(student, to));
    await giveRv(rv);
  }
  await button(student, "Check").click();
  await assertInSight(student.locator(".verdict.wrong", { hasText: "RV stepped per nominal" }));
  await assertAccessible(student);

  await student.reload();
  for (const rv of [2, 3, 1]) {
    await giveRv(rv);
    if (rv !== 1) await button(student, "Later repetition").click();
  }
  await button(student, "Check").click();
  await assertInSight(student.locator(".verdict.right"));
  assert.deepEqual(await occasions(student), ANSWER);
  await button(student, "Show the answer").click();
  await student.getByRole("row", { name: /slot 5.*takes no RV step/ }).waitFor();
});

test("a scenario that the marker cannot ask says why, to the teacher and to the student", async (t) => {
  const switched = { ...HOMEWORK, rules: { rvPerNominal: true } };
  const page = await open(t, link(switched));
  await setAsExercise(page);
  await page.getByRole("alert").getByText("cannot ask about rule switches").waitFor();
  assert.equal(await page.getByLabel("Link to the exercise").count(), 0);
  await button(page, "Leave that out, which changes the answer").click();
  await page.getByLabel("Link to the exercise").waitFor();

  await page.goto(`${site.address}${link(switched)}&view=exercise`);
  await page.getByRole("alert").getByText("cannot ask about rule switches").waitFor();
  assert.deepEqual(await occasions(page), []);
});

test("a printed sheet has blank lanes, and its key on a page of its own", async (t) => {
  const page = await open(t, `${link(HOMEWORK)}&view=set-exercise`);
  await button(page, "Add to the printed sheet").click();
  await button(page, "Add one of level 2").click();
  await button(page, "Add one of level 2").click();
  await page.reload();
  const [problems, key] = [page.locator(".leaf").first(), page.locator(".leaf").last()];
  await eventually(() => key.locator(".picture").count(), 3);
  assert.equal(new Set(await problems.locator("strong").allInnerTexts()).size, 3);
  assert.deepEqual(await occasions(problems), []);
  assert.deepEqual(await occasions(key.locator("section").first()), ANSWER);
  await assertAccessible(page);

  await page.emulateMedia({ media: "print" });
  assert.equal(await key.evaluate((element) => getComputedStyle(element).breakBefore), "page");
  assert.equal(await page.locator("button:visible, nav:visible").count(), 0);
});

for (const [name, options] of Object.entries(SCREENS)) {
  test(`at ${name}, Present shows only the grant, steps by a clicker, and can be painted`, async (t) => {
    const page = await open(t, `${link(example("special-slot"))}&view=present`, options);
    const slots = await page
      .locator("[data-cell]")
      .evaluateAll((all) => all.map((each) => each.dataset.cell[0]));
    assert.deepEqual([...new Set(slots)], ["3", "4"]);
    const { width, height } = options.viewport;
    await eventually(
      async () => (await page.locator(".screen svg").boundingBox()).width > 0.85 * width,
      true,
    );
    const figure = await page.locator(".screen svg").boundingBox();
    assert.ok(figure.y > 0 && figure.y + figure.height < height);
    await assertAccessible(page);

    for (let done = 0; done < 12; done++) await page.keyboard.press("PageDown");
    await page.keyboard.press("PageUp");
    await eventually(() => heading(page), "Step 11 of 16: a single symbol is not sent");
    await assertInSight(page.locator(".words p").first());

    for (let done = 0; done < 9; done++) await page.keyboard.press("PageDown");
    await button(page, "Paint").click();
    await page.locator('[data-brush="invalid"]').click();
    await cell(page, "4:11").click();
    await eventually(() => page.locator('[data-occasion="4:8:3"]').count(), 1);
    await page.keyboard.press("PageUp");
    await page.keyboard.press("Escape");
    await page.getByRole("link", { name: "Explore" }).waitFor();
    await eventually(() => page.locator('[data-occasion="4:8:3"]').count().then(Boolean), true);
  });
}

test("the back row can read a presented step, and the tools fade until the pointer moves", async (t) => {
  const page = await open(t, "#view=steps", HALL);
  await button(page, "Forward").click();
  await button(page, "Present").click();
  await eventually(() => heading(page), "Step 2 of 16: where Nominal 0 lies");
  const heights = () =>
    page.locator(".screen text").evaluateAll((all) => all.map((text) => text.getBoundingClientRect().height));
  await eventually(async () => Math.min(...(await heights())) >= 24, true);
  assert.ok(
    (await page.locator(".words").evaluate((words) => parseFloat(getComputedStyle(words).fontSize))) >= 36,
  );
  const opacity = () => button(page, "Leave").evaluate((leave) => getComputedStyle(leave).opacity);
  await page.mouse.move(900, 20);
  await eventually(opacity, "0");
  await page.mouse.move(910, 30);
  await eventually(opacity, "1");
  await button(page, "Leave").click();
  await page.getByText("Step 2 of 16").waitFor();
});

test("a clicker turns a presented lesson to its answer, its task and the next lesson", async (t) => {
  const page = await open(t, "#view=learn&lesson=downlink", HALL);
  await button(page, "Present").click();
  await page.locator(".hall .choices").waitFor();
  await page.keyboard.press("PageDown");
  await assertInSight(page.locator(".verdict.right"));
  await assertInSight(page.locator(".rule"));
  await page.keyboard.press("PageDown");
  await page.getByText("Paint downlink so that").waitFor();
  await drag(page, cell(page, "0:0"), cell(page, "0:5"));
  await assertInSight(page.locator(".verdict", { hasText: "Done." }));
  await assertAccessible(page);
  await page.keyboard.press("PageDown");
  await eventually(() => heading(page), "9. The switching gap");
  assert.equal(await page.evaluate(() => localStorage["pusch-grid.progress"]), undefined);
});

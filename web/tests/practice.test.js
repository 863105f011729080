import assert from "node:assert/strict";
import { test } from "node:test";
import { DEVICES, assertAccessible, assertInSight } from "./sight.js";
import { SMALLEST, button, cell, drag, eventually, link, occasions, open } from "./support.js";

const marks = (page) =>
  page.locator("[data-mark]").evaluateAll((all) => all.map((each) => each.dataset.mark));

async function giveRvs(page, ...rvs) {
  for (const rv of rvs) await button(page.locator(".coach"), `RV${rv}`).click();
}

for (const [device, options] of Object.entries(DEVICES)) {
  // Its nominals are 0:11–1:0, 1:1–1:4, 1:5–1:8 and 1:9–1:12, with symbols 3 and 4 of slot 1 invalid.
  test(`on a ${device}, a problem marks the wrong pieces in sight, and accepts the right ones`, async (t) => {
    const page = await open(t, "#view=practice&level=2&seed=1", options);
    assert.deepEqual(await occasions(page), []);
    await button(page, "Check").click();
    await assertInSight(page.locator(".verdict", { hasText: "Nothing to check yet" }));
    assert.deepEqual(await marks(page), []);
    await assertAccessible(page);
    const draw = async (from, to) => {
      await cell(page, from).evaluate((element) => element.scrollIntoView({ block: "center" }));
      await drag(page, cell(page, from), cell(page, to));
    };
    await draw("0:11", "0:13");
    await draw("1:1", "1:2");
    await draw("1:5", "1:8");
    await giveRvs(page, 0, 2, 3);
    await button(page, "Check").click();
    await assertInSight(page.locator(".verdict", { hasText: "Usable symbols left out" }));
    assert.deepEqual(await marks(page), ["right", "wrong", "wrong", "missing"]);

    await draw("1:9", "1:12");
    assert.deepEqual(await marks(page), []);
    await giveRvs(page, 1);
    await button(page, "Check").click();
    await assertInSight(page.locator(".verdict", { hasText: "An omitted repetition not counted" }));
    await assertInSight(page.locator('[data-mark="wrong"] .edge').first());
    await assertAccessible(page);

    for (const rv of [3, 1, 0]) {
      await giveRvs(page, rv);
      if (rv > 0) await button(page, "Later repetition").click();
    }
    await button(page, "Check").click();
    await assertInSight(page.locator(".verdict.right"));
    await button(page, "2. Invalid symbols (1 solved)").waitFor();

    await button(page, "Show the answer").click();
    await assertInSight(page.locator('[data-laid="answer"] .tab').last());
    assert.equal(await page.locator('[data-laid="answer"] .tab').count(), 5);
    await assertAccessible(page);
  });
}

test("a drawing made by keyboard outlasts leaving and reloading", async (t) => {
  const page = await open(t, "#view=practice&level=1&seed=17");
  await cell(page, "0:8").hover();
  await page.getByRole("application").focus();
  await page.keyboard.down("Shift");
  for (let done = 0; done < 5; done++) await page.keyboard.press("ArrowRight");
  await page.keyboard.up("Shift");
  await page.keyboard.press("2");
  await eventually(() => occasions(page), ["0:8:6 RV2"]);
  await page.getByRole("link", { name: "Course" }).click();
  await page.reload();
  await page.getByRole("link", { name: "Practice" }).click();
  await page.getByRole("heading", { name: "Problem 17" }).waitFor();
  await eventually(() => occasions(page), ["0:8:6 RV2"]);
});

test("a problem can ask for the nominal row, and tells a screen reader nothing of it", async (t) => {
  const page = await open(t, "#view=practice&level=1&seed=2");
  await page.getByLabel("Let me draw the nominal row too").check();
  await eventually(() => page.locator("[data-nominal]").count(), 0);
  assert.doesNotMatch(await page.getByRole("application").getAttribute("aria-label"), /nominal|sent|lost/);
  // S = 6, L = 8 and K = 3.
  await drag(page, cell(page, "0:6"), cell(page, "0:13"));
  await button(page, "Check").click();
  await page.locator(".verdict", { hasText: "Too many or too few" }).waitFor();
  assert.deepEqual(await marks(page), ["right", "missing", "missing"]);
  await drag(page, cell(page, "1:0"), cell(page, "1:7"));
  await cell(page, "1:8").hover();
  await page.mouse.down();
  await cell(page, "2:1").hover();
  await page.mouse.up();
  await button(page, "Check").click();
  await button(page, "Now the actual row").click();
  await page.getByText("Its RV buttons then appear here").waitFor();
  assert.equal(await page.locator('[data-nominal="2"]').first().isVisible(), true);
});

test("on a phone a definition opens next to its word, and leaves Check free", async (t) => {
  const page = await open(t, "#view=practice&level=1&seed=1", DEVICES.phone);
  const word = button(page, "RV").first();
  await word.tap();
  await page.locator(".definition").waitFor();
  const [near, definition] = [await word.boundingBox(), await page.locator(".definition").boundingBox()];
  assert.ok(Math.abs(definition.y + definition.height - near.y) < 12);
  assert.ok(definition.x >= 0 && definition.x + definition.width <= 360);
  await assertInSight(button(page, "Check"));
});

test("stepping goes by buttons and keys, with the scenario's numbers, and keeps its place", async (t) => {
  const page = await open(t, `${link(SMALLEST)}&view=steps`);
  for (let done = 0; done < 2; done++) await page.keyboard.press("ArrowRight");
  await page.getByText("0 + ⌊(10 + 1·8) / 14⌋ = 1").waitFor();
  for (let done = 0; done < 4; done++) await button(page, "Forward").click();
  await eventually(() => occasions(page), ["0:10:4 RV0", "1:0:4 RV2", "1:4:8 RV3"]);
  await page.keyboard.press("ArrowLeft");
  await page.reload();
  await eventually(() => occasions(page), ["0:10:4 RV0", "1:0:4 RV?", "1:4:8 RV?"]);
});

import assert from "node:assert/strict";
import { test } from "node:test";
import axe from "axe-core";
import { toFigureView } from "./paper-support.js";
import { PHONE, button, example, link, open, unfold } from "./support.js";

const GROUPS = [
  "TDD pattern",
  "SSB and CORESET#0",
  "Invalid symbols",
  "Grant",
  "More",
  "Allocation",
  "Later omissions",
  "CSI and UCI",
];
const MORE_GROUPS = ["Beams and hopping", "Block size and code rate", "Rule switches", "Scenario as text"];
const BUSY = {
  ...example("half-duplex-ca"),
  events: example("daps-omission").events,
  pucch: { slot: 0, start: 0, length: 4 },
};

const dialog = (name, content) => async (page) => {
  await button(page, name).click();
  await page.locator(`dialog ${content}`).first().waitFor();
};

/** Each view: its address, and what brings the rest of it into sight. */
const VIEWS = {
  "the first screen": [""],
  "every group": [link(BUSY), (page) => unfold(page, ...GROUPS, ...MORE_GROUPS)],
  "a broken link": ["#s=%7B%22pusch"],
  "a comparison": [
    link(example("postpone")),
    (page) =>
      button(page, "Postponed")
        .click()
        .then(() => page.locator(".chart").waitFor()),
  ],
  examples: ["", dialog("Examples", "[data-example]")],
  "the paper": ["", toFigureView],
  "an error with its mends": ["", (page) => page.locator('[id="pusch.K"]').fill("32")],
  share: ["", dialog("Share", "textarea")],
  embed: [
    "",
    (page) => dialog("Share", "textarea")(page).then(() => dialog("Embed", ".snippet + .snippet")(page)),
  ],
  "an import": [
    "",
    async (page) => {
      await dialog("Open", "textarea")(page);
      await page
        .getByLabel("Pick a file")
        .setInputFiles("engine/import/tests/import/fixtures/cell-group.asn");
      await button(page, "Apply").waitFor();
    },
  ],
  "the receiver": ["", (page) => button(page, "Receiver").click()],
  "the search for settings": ["", (page) => page.getByRole("searchbox").fill("ssb")],
  "a lesson": ["#view=learn&lesson=receiver", (page) => page.locator(".choices button").first().click()],
  practice: [
    "#view=practice&level=3&seed=2",
    async (page) => {
      await page.locator("[data-cell]").nth(8).click();
      for (const name of ["Check", "Show the answer"]) await button(page, name).click();
    },
  ],
  steps: ["#view=steps"],
  "the iframe form": [`${link(example("special-slot"))}&view=embed&interactive=1`],
};

for (const [name, [hash, reveal]] of Object.entries(VIEWS)) {
  test(`${name} passes axe in both themes, and fits 360 px`, async (t) => {
    const page = await open(t, hash, PHONE);
    await reveal?.(page);
    await page.evaluate(axe.source);
    const overflows = () =>
      [document.documentElement, ...document.querySelectorAll("dialog")].some(
        (box) => box.scrollWidth > Math.min(box.clientWidth, 360),
      );
    assert.equal(await page.evaluate(overflows), false);
    const clipped = (all) =>
      all.filter((each) => each.scrollWidth > each.clientWidth).map((each) => each.textContent);
    assert.deepEqual(await page.locator("button").evaluateAll(clipped), []);
    for (const [colorScheme, width] of [
      ["light", 360],
      ["dark", 1420],
    ]) {
      await page.emulateMedia({ colorScheme });
      await page.setViewportSize({ width, height: 800 });
      const { violations } = await page.evaluate(() => window.axe.run());
      assert.deepEqual(
        violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
        [],
        colorScheme,
      );
    }
  });
}

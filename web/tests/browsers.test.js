// The main flow in Firefox and in WebKit: a link, paint, undo, export and embed.

import assert from "node:assert/strict";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { serve } from "../../scripts/static-server.js";
import { firefox, webkit } from "./drivers.js";
import { SMALLEST, eventually, link, site } from "./support.js";

const SPLIT = ["0:10:4", "1:0:4", "1:4:8"];
const PAINTED = ["0:10:4", "1:0:4", "1:4:1", "1:6:6"];

/**
 * What a user does, through a driver. The functions that it hands over run in the page, or in its one
 * element.
 */
function userOf(driver) {
  const evaluate = (code, ...args) =>
    driver.execute(
      `return (${code})(document.querySelector("pusch-grid")?.shadowRoot ?? document, ...arguments)`,
      args,
    );

  /** Clicks the middle of the first element that matches, and has `name` if that is given. */
  async function click(selector, name = "") {
    const middle = (root, selector, name) => {
      const isNamed = (each) => !name || (each.getAttribute("aria-label") ?? each.textContent) === name;
      const target = [...root.querySelectorAll(selector)].find(isNamed);
      target?.scrollIntoView({ block: "center" });
      const box = target?.getBoundingClientRect();
      return box ? { x: Math.round(box.x + box.width / 2), y: Math.round(box.y + box.height / 2) } : null;
    };
    await eventually(
      async () => [selector, name, Boolean(await evaluate(middle, selector, name))],
      [selector, name, true],
    );
    const actions = [
      { type: "pointerMove", duration: 0, ...(await evaluate(middle, selector, name)) },
      { type: "pointerDown", button: 0 },
      { type: "pointerUp", button: 0 },
    ];
    await driver.perform([{ type: "pointer", id: "mouse", actions }]);
  }

  const press = (name) => click("button", name);

  /** The start of the file that a button saves. Neither driver reports downloads, so the link is caught. */
  async function save(name) {
    await evaluate(({ defaultView: view }) => {
      view.saved = null;
      view.HTMLAnchorElement.prototype.click = async function () {
        view.saved = await (await view.fetch(this.href)).text();
      };
    });
    await press(name);
    await eventually(() => evaluate(({ defaultView: view }) => Boolean(view.saved)), true);
    return evaluate(({ defaultView: view }) => view.saved.replace(/[^ -~]/g, ""));
  }

  const occasions = () =>
    evaluate((root) => [...root.querySelectorAll("[data-occasion]")].map((each) => each.dataset.occasion));
  return { evaluate, click, press, save, sees: (expected) => eventually(occasions, expected) };
}

for (const [name, launch] of Object.entries({ Firefox: firefox, WebKit: webkit })) {
  test(`${name} opens a link, paints, undoes, exports and embeds`, { timeout: 300_000 }, async (t) => {
    const driver = await launch(t);
    const { evaluate, click, press, save, sees } = userOf(driver);
    await driver.navigate(site.address + link({ ...SMALLEST, title: "重复 → ü" }));
    await sees(SPLIT);
    await click('[data-cell="1:5"]');
    await sees(PAINTED);
    await press("Undo");
    await sees(SPLIT);

    await click("nav a", "Figure");
    assert.match(await save("Save for Word"), /^PK.*word\/document\.xml/);
    await press("More ways to save");
    assert.match(await save("Save SVG"), /^<svg.*data-occasion="1:4:8"/);
    assert.match(await save("Save PNG"), /^PNG.*pHYs.*IDAT/);
    assert.equal(await evaluate((root) => root.querySelector("main [role=alert]")?.textContent ?? ""), "");
    await click("nav a", "Explore");

    await press("Share");
    await press("Embed");
    const snippet = () =>
      evaluate((root) => root.querySelector('textarea[aria-label^="With brushes"]')?.value ?? "");
    await eventually(async () => (await snippet()).includes("<pusch-grid"), true);
    const host = await serve({ files: { "/index.html": `<!doctype html>${await snippet()}` } });
    t.after(host.close);
    await driver.navigate(host.address);
    await click('[data-cell="1:5"]');
    await sees(PAINTED);

    await driver.navigate(pathToFileURL("dist/pusch-grid.html").href + link(SMALLEST));
    await sees(SPLIT);
    await click("nav a", "Figure");
    await press("More ways to save");
    assert.match(await save("Save for PowerPoint"), /^PK.*ppt\/slides/);
  });
}

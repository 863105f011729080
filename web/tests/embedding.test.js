import assert from "node:assert/strict";
import { test } from "node:test";
import { serve } from "../../scripts/static-server.js";
import {
  HOSTILE,
  PHONE,
  SMALLEST,
  button,
  cell,
  eventually,
  link,
  newPage,
  occasions,
  open,
  site,
} from "./support.js";

const SPLIT = ["0:10:4 RV0", "1:0:4 RV2", "1:4:8 RV3"];
const MODULE = `<script type="module" src="${site.address}embed/pusch-grid.js"></script>`;
const POLICY = `default-src 'self' ${site.origin}; script-src 'self' ${site.origin} 'wasm-unsafe-eval'`;

const element = (attributes = "", scenario = SMALLEST) =>
  `<pusch-grid ${attributes}>
  <script type="application/json">${JSON.stringify(scenario)}</script></pusch-grid>`;

/** A page on a second origin, under a sub-path and a strict content security policy. */
async function host(t, body, { files = {}, prepare, ...options } = {}) {
  const page = await newPage(t, options);
  const served = {
    "/docs/index.html": `<!doctype html><meta charset="utf-8">${body}`,
    "/favicon.ico": "",
    ...files,
  };
  const server = await serve({
    root: "web/tests",
    prefix: "/docs/",
    files: served,
    headers: { "Content-Security-Policy": POLICY },
  });
  t.after(server.close);
  page.requested = [];
  page.on("request", (request) => page.requested.push(request.url()));
  await prepare?.(page);
  await page.goto(server.address);
  return page;
}

test("the scenario comes from a child script, src, or the property", async (t) => {
  const files = {
    "/docs/figure.json": Buffer.from(`\ufeff${JSON.stringify(SMALLEST)}`, "utf16le"),
    "/docs/early.js": `document.querySelector("#early").scenario = ${JSON.stringify(SMALLEST)}`,
  };
  const page = await host(
    t,
    `${MODULE}${element()}<pusch-grid src="figure.json"></pusch-grid>
    <pusch-grid id="early"></pusch-grid><script src="early.js"></script>`,
    { files },
  );
  await eventually(() => occasions(page), [...SPLIT, ...SPLIT, ...SPLIT]);
  const early = page.locator("#early");
  await early.evaluate((grid) => (grid.scenario = { pusch: { S: 0, L: 2 } }));
  await eventually(() => occasions(early), ["0:0:2 RV0"]);
  await early.evaluate((grid) => document.body.prepend(grid));
  await eventually(() => occasions(page), ["0:0:2 RV0", ...SPLIT, ...SPLIT]);
  assert.deepEqual(await page.locator("[src='figure.json']").evaluate((grid) => grid.scenario), SMALLEST);
});

test("a still figure explains on hover and by keys, and cannot be painted", async (t) => {
  const page = await host(t, MODULE + element(`page="${site.address}"`));
  await page.locator('[data-occasion="1:0:4"]').hover();
  await page.getByText("carries on nominal 0 in the next slot").waitFor();
  await page.keyboard.press("Tab");
  await page.keyboard.press("ArrowRight");
  await page.getByText("This repetition is the whole of nominal 1").waitFor();
  await cell(page, "1:5").click();
  await page.getByText("Symbol 5 of slot 1").waitFor();
  assert.deepEqual([await occasions(page), await page.locator("[data-brush]").count()], [SPLIT, 0]);
  assert.equal(
    await page.getByRole("link", { name: "Open in PUSCH Grid" }).getAttribute("href"),
    site.address + link(SMALLEST),
  );
});

test("an interactive figure paints, fires change, resets, and leaves the host alone", async (t) => {
  const page = await host(t, MODULE + element("interactive") + "<input>");
  const address = page.url();
  await page.evaluate(() => {
    Object.assign(window, { changes: [], keys: [] });
    document.addEventListener("change", ({ detail }) =>
      window.changes.push([detail.scenario, detail.result.occasions.length]),
    );
    document.addEventListener("keydown", (event) => window.keys.push([event.key, event.defaultPrevented]));
  });
  await cell(page, "1:5").click();
  await button(page, "Decrease K").click();
  const paint = { 1: ".....X........" };
  await eventually(
    () => page.evaluate(() => window.changes),
    [
      [{ ...SMALLEST, paint }, 4],
      [{ pusch: { S: 10, L: 8, K: 1 }, paint }, 2],
    ],
  );
  await page.locator("body > input").press("Control+z");
  assert.deepEqual((await page.evaluate(() => window.keys)).at(-1), ["z", false]);
  assert.equal((await occasions(page)).length, 2);
  await button(page, "Reset").click();
  await eventually(() => occasions(page), SPLIT);
  assert.deepEqual(
    [
      page.url(),
      await page.evaluate(() => localStorage.length + sessionStorage.length + document.cookie.length),
    ],
    [address, 0],
  );
});

test("hostile CSS changes nothing inside, and the figure fits its container", async (t) => {
  const css = `body *, svg, text, button { font: italic 40px/3 serif !important; color: red !important;
    fill: red !important; letter-spacing: 1em !important; text-transform: uppercase !important;
    direction: rtl !important; white-space: pre !important;
    stroke: red !important; text-align: right !important; --card: red } html { font-size: 60px }`;
  const body = `${MODULE}<div>${element("interactive")}</div>`;
  // Styles and boxes, because the antialiasing of two screenshots can differ.
  const looks = async (page) => {
    await page.evaluate(() =>
      Object.assign(document.querySelector("div").style, {
        position: "absolute",
        left: 0,
        top: 0,
        width: "400px",
      }),
    );
    await eventually(() => page.locator("svg").getAttribute("width"), "378");
    return page.locator(".widget").evaluate((widget) =>
      [widget, ...widget.querySelectorAll("*")].map((each) => {
        const style = getComputedStyle(each);
        const values = [...style].sort().map((name) => `${name}: ${style.getPropertyValue(name)}`);
        return `${JSON.stringify(each.getBoundingClientRect())} ${values.join("; ")}`;
      }),
    );
  };
  const hostile = await host(t, `<link rel="stylesheet" href="hostile.css">${body}`, {
    files: { "/docs/hostile.css": css },
  });
  assert.deepEqual(await looks(hostile), await looks(await host(t, body)));
});

const grounds = (page) =>
  page.locator('[data-cell="0:0"] rect').evaluateAll((all) => all.map((each) => each.getAttribute("fill")));
const [LIGHT, DARK] = ["#ffffff", "#161b22"];

/**
 * Two elements in a page with this style sheet, on a system that is set to dark. The second is told to be
 * light.
 */
const themed = (t, css) =>
  host(
    t,
    `<link rel="stylesheet" href="site.css">${MODULE}
    <input type="checkbox"><main>${element()}${element('theme="light"')}</main>`,
    {
      colorScheme: "dark",
      files: { "/docs/site.css": css },
    },
  );

test("it follows the system only where its page does, and theme outranks both", async (t) => {
  const lightOnly = await themed(t, "");
  await eventually(() => grounds(lightOnly), [LIGHT, LIGHT]);
  const page = await themed(t, ":root { color-scheme: light dark }");
  await eventually(() => grounds(page), [DARK, LIGHT]);
  await page.emulateMedia({ colorScheme: "light" });
  await page
    .locator("pusch-grid")
    .last()
    .evaluate((grid) => grid.setAttribute("theme", "dark"));
  await eventually(() => grounds(page), [LIGHT, DARK]);
});

test("it follows a page's toggle, however that sets the colours", async (t) => {
  for (const css of [
    ":checked + main { background: #111; color: #eee }",
    ":checked + main { background: linear-gradient(#000, #222); color: white }",
    "main { transition: background-color 0.2s } :checked + main { background: oklch(0.2 0 0) }",
  ]) {
    const page = await themed(t, css);
    await eventually(() => grounds(page), [LIGHT, LIGHT]);
    await page.getByRole("checkbox").check();
    await eventually(() => grounds(page), [DARK, LIGHT]);
    await page.getByRole("checkbox").uncheck();
    await eventually(() => grounds(page), [LIGHT, LIGHT]);
  }
});

test("an error is drawn in place of a bad figure, as text", async (t) => {
  const body = `${MODULE}${element('page="javascript:alert(1)"', { pusch: { S: "<i>", L: 8 } })}
    <pusch-grid src="missing.json"></pusch-grid>${element('page="javascript:alert(1)"')}`;
  const page = await host(t, body, { allows: /404/ });
  await page.getByRole("alert").filter({ hasText: 'pusch.S: found "<i>"' }).waitFor();
  await page.getByRole("alert").filter({ hasText: "missing.json answered 404" }).waitFor();
  await eventually(() => occasions(page), SPLIT);
  assert.equal(await page.getByRole("link").count(), 0);
});

test("twenty share one wasm module, and removing them frees their memory", async (t) => {
  const page = await host(t, MODULE + element("interactive").repeat(20));
  await eventually(async () => (await occasions(page)).length, 60);
  assert.equal(page.requested.filter((address) => address.endsWith(".wasm")).length, 1);
  const memoryAfter = (rounds) =>
    page.evaluate(
      async ([rounds, engine]) => {
        const all = [...document.querySelectorAll("pusch-grid")];
        const settled = async (isDrawn) => {
          while (all.some((grid) => Boolean(grid.shadowRoot.querySelector("[data-occasion]")) !== isDrawn))
            await new Promise(requestAnimationFrame);
        };
        for (let round = 0; round < rounds; round++) {
          all.forEach((grid) => grid.remove());
          await settled(false);
          document.body.append(...all);
          await settled(true);
        }
        return (await (await import(engine)).default()).memory.buffer.byteLength;
      },
      [rounds, `${site.address}embed/engine.js`],
    );
  const [early, late] = [await memoryAfter(3), await memoryAfter(10)];
  // Ten more sets of twenty would take several megabytes. The peak moves a little with how the frames fall.
  assert.ok(late - early <= 12 * 65_536, `${early} grew to ${late}`);
});

test("each snippet of the Embed dialog works in another page", async (t) => {
  const title = `${HOSTILE}</script>`;
  const source = await open(t, link({ ...SMALLEST, title }));
  await button(source, "Share").click();
  await button(source, "Embed").click();
  const snippet = (label) => source.getByLabel(label).inputValue();
  const frame = await snippet("An iframe");
  const script = `${await snippet("From a script")}\ndocument.querySelector("main").innerHTML = svg;`;
  const body = `${await snippet("A still figure")}${await snippet("With brushes")}
    <main></main><script type="module" src="own.js"></script>${frame}`;
  const page = await host(t, body, { files: { "/docs/own.js": script } });
  await page.locator("pusch-grid").last().scrollIntoViewIfNeeded();
  await eventually(() => page.locator("svg text:visible", { hasText: title }).count(), 3);
  await eventually(() => occasions(page), [...SPLIT, ...SPLIT, ...SPLIT]);
  await page.locator("iframe").scrollIntoViewIfNeeded();
  await eventually(() => occasions(page.frameLocator("iframe")), SPLIT);
  assert.equal(await page.frameLocator("iframe").locator("header").count(), 0);
  assert.equal(JSON.parse((await snippet("Markdown")).split("\n")[1]).title, title);
});

/** The Embed dialog's two elements, each with the script before it. */
async function elementsWithFigures(t) {
  const source = await open(t, link(SMALLEST));
  await button(source, "Share").click();
  await button(source, "Embed").click();
  return Promise.all(
    ["A still figure", "With brushes"].map((label) => source.getByLabel(label).inputValue()),
  );
}

const TEXT = `<p>${"Words that must not move. ".repeat(30)}</p>`;

test("a figure inside the element shows with no script, and when the engine cannot be fetched", async (t) => {
  const [still] = await elementsWithFigures(t);
  const scriptless = await host(t, still, { javaScriptEnabled: false });
  assert.ok(await scriptless.getByText("RV3").isVisible());
  assert.deepEqual(await scriptless.locator("[data-cell], [data-occasion]").count(), 0);

  const logged = [];
  const cutOff = await host(t, still, {
    allows: /Failed to/,
    prepare: (page) =>
      page
        .on("console", (message) => logged.push(message.text()))
        .route("**/*.wasm", (route) => route.abort()),
  });
  await eventually(async () => logged.some((text) => text.includes("Failed to fetch")), true);
  assert.ok(await cutOff.getByText("RV3").isVisible());
});

test("elements with figures inside hold their places, show all, and grow once pressed", async (t) => {
  const [still, interactive] = await elementsWithFigures(t);
  for (const options of [
    { viewport: { width: 760, height: 1400 } },
    { viewport: { width: 1366, height: 1400 } },
    PHONE,
  ]) {
    const body = `<meta name="viewport" content="width=device-width">${still}${TEXT}${interactive}${TEXT}`;
    const page = await host(t, body, options);
    await eventually(() => occasions(page), [...SPLIT, ...SPLIT]);
    const shift = await page.evaluate(async () => {
      await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
      const observer = new PerformanceObserver(() => {});
      observer.observe({ type: "layout-shift", buffered: true });
      return observer.takeRecords().reduce((sum, { value }) => sum + value, 0);
    });
    assert.ok(shift < 0.02, `${options.viewport.width} px: ${shift}`);
    const hidden = () =>
      page
        .locator("pusch-grid")
        .evaluateAll((all) =>
          all.map(({ shadowRoot: { firstChild: box } }) => box.scrollHeight - box.clientHeight),
        );
    await eventually(hidden, [0, 0]);
    await cell(page, "1:5").click();
    await page.getByText("Symbol 5 of slot 1").waitFor();
    const figure = page.locator("svg:has([data-cell])").first();
    assert.equal(Math.round((await figure.boundingBox()).width), Number(await figure.getAttribute("width")));
  }
});

test("the engine is fetched only as an element nears the window, and controls are not printed", async (t) => {
  const [, interactive] = await elementsWithFigures(t);
  const page = await host(t, `${"<br>".repeat(200)}${interactive}`);
  const grid = page.locator("pusch-grid");
  await page.waitForLoadState("networkidle");
  assert.deepEqual(await grid.evaluate(({ scenario }) => scenario.pusch), SMALLEST.pusch);
  assert.deepEqual(
    page.requested.filter((address) => address.endsWith(".wasm")),
    [],
  );
  await grid.scrollIntoViewIfNeeded();
  await cell(page, "1:5").click();
  await page.emulateMedia({ media: "print" });
  assert.equal(await grid.locator(":is(button, input, select, a):visible").count(), 0);
  assert.equal(await grid.locator("[data-occasion]:visible").count(), 4);
});

test("the iframe form works in a sandbox, and can be interactive", async (t) => {
  const page = await host(
    t,
    `<iframe sandbox="allow-scripts allow-popups" width="900" height="600"
      src="${site.address}${link(SMALLEST)}&view=embed&interactive=1"></iframe>`,
    { allows: /serviceWorker/ },
  );
  await cell(page.frameLocator("iframe"), "1:5").click();
  await eventually(async () => (await occasions(page.frameLocator("iframe"))).length, 4);
  const opened = page.context().waitForEvent("page");
  await page.frameLocator("iframe").getByRole("link", { name: "Open in PUSCH Grid" }).click();
  const full = await opened;
  await eventually(async () => (await occasions(full)).length, 4);
});

// Times the page beside WaveDrom in one Chromium. `docs/performance.md` has the method and the figures.

import { readFileSync } from "node:fs";
import { cpus } from "node:os";
import { chromium } from "playwright-core";
import { serve } from "./static-server.js";

const ROUNDS = 5;
const PRESSES_A_ROUND = 20;
/** Left out of each round: a tab that has just come to the front is still being painted. */
const WAKING = 2;
const EDITS = 10_000;
const LONGEST = { pusch: { S: 13, L: 14, K: 16 } };
const PERIODS = { kind: "configured", periodSymbols: 280, periods: 64 };

/** @param {string} name */
const example = (name) => JSON.parse(readFileSync(`static/examples/${name}.json`, "utf8"));

/** @param {number} K */
const availableSlots = (K) => ({ ...example("long-span"), pusch: { ...example("long-span").pusch, K } });

/** Runs in the page: times each press from its first listener until an occasion has changed and the page is laid out. */
function installClock() {
  /** @type {number[]} */
  const times = [];
  /** @type {number | undefined} */
  let start;
  addEventListener("pointerdown", () => (start = performance.now()), { capture: true });
  // The figure is painted in one go, so all of it is there when an observer hears of any.
  const observer = new MutationObserver(() => {
    if (start === undefined) return;
    document.body.getBoundingClientRect();
    times.push(performance.now() - start);
    start = undefined;
  });
  observer.observe(document.body, { subtree: true, attributeFilter: ["data-occasion"] });
  Reflect.set(window, "times", times);
}

/**
 * Runs in the page: presses and releases a symbol some times, as fast as the page follows.
 * @param {{cell: string, count: number}} options
 */
async function pressByScript({ cell, count }) {
  for (let done = 0; done < count; done++) {
    for (const type of ["pointerdown", "pointerup"]) {
      document
        .querySelector(`[data-cell="${cell}"]`)
        ?.dispatchEvent(new PointerEvent(type, { bubbles: true }));
      for (let turn = 0; turn < 8; turn++) await null;
    }
    if (done % 10 === 0) await new Promise((resolve) => setTimeout(resolve));
  }
}

/**
 * Redraws three lanes of 238 symbols, with one symbol changed each time.
 * @param {number} count
 * @returns {Promise<number[]>}
 */
async function redrawWaveDrom(count) {
  const symbols = Array.from({ length: 238 }, (_, index) => index);
  const times = [];
  for (let done = 0; done < count; done++) {
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve, 150)));
    /**
     * @param {string} name
     * @param {(symbol: number) => boolean} startsBox
     */
    const lane = (name, startsBox) => ({
      name,
      wave: symbols.map((symbol) => (startsBox(symbol) ? "=" : ".")).join(""),
      data: symbols.filter(startsBox).map((symbol) => (symbol === 19 && done % 2 ? "X" : name[0])),
    });
    const signal = [
      lane("Symbols", () => true),
      lane("Nominal", (symbol) => symbol % 14 === 13),
      lane(
        "Actual",
        (symbol) => symbol % 14 === 13 || symbol % 14 === 0 || (symbol === 20 && done % 2 === 1),
      ),
    ];
    const start = performance.now();
    Reflect.get(window, "WaveDrom").RenderWaveForm(0, { signal }, "figure");
    document.body.getBoundingClientRect();
    times.push(performance.now() - start);
  }
  return times;
}

/**
 * @param {number[]} times
 * @param {number} share
 */
const percentile = (times, share) => times.toSorted((a, b) => a - b)[Math.ceil(times.length * share) - 1];

const site = await serve({
  // Isolation makes the browser's clock finer.
  headers: { "Cross-Origin-Opener-Policy": "same-origin", "Cross-Origin-Embedder-Policy": "require-corp" },
  files: {
    "/wavedrom.html":
      '<div id="figure0"></div><script src="skin.js"></script><script src="wavedrom.js"></script>',
    "/skin.js": readFileSync("node_modules/wavedrom/skins/default.js"),
    "/wavedrom.js": readFileSync("node_modules/wavedrom/wavedrom.min.js"),
  },
});
const browser = await chromium.launch({
  executablePath: process.env.CHROMIUM,
  args: ["--disable-background-networking", "--disable-component-update"],
});
const context = await browser.newContext({ viewport: { width: 1420, height: 900 }, serviceWorkers: "block" });

/** @param {object} scenario */
async function open(scenario) {
  const page = await context.newPage();
  await page.goto(`${site.address}#s=${encodeURIComponent(JSON.stringify(scenario))}`);
  await page.click('[data-brush="downlink"]');
  return page;
}

/**
 * Opens a scenario, warms it up, and gives a function that times one round of presses on it.
 * @param {object} scenario
 * @param {string} cell
 */
async function presser(scenario, cell) {
  const page = await open(scenario);
  const box = await page.locator(`[data-cell="${cell}"]`).boundingBox();
  if (!box) throw new Error(`symbol ${cell} is not in the window`);
  await page.evaluate(installClock);
  async function round() {
    await page.bringToFront();
    for (let done = 0; done < WAKING + PRESSES_A_ROUND; done++) {
      await page.waitForTimeout(150);
      await page.mouse.click((box?.x ?? 0) + 5, (box?.y ?? 0) + 10, { delay: 60 });
    }
    await page.waitForTimeout(150);
    /** @type {number[]} */
    const times = await page.evaluate(() => Reflect.get(window, "times").splice(0));
    if (times.length < WAKING + PRESSES_A_ROUND) throw new Error(`pressing ${cell} changed no occasion`);
    return times.slice(WAKING);
  }
  await round();
  return round;
}

const waveDrom = await context.newPage();
await waveDrom.goto(`${site.address}wavedrom.html`);
await waveDrom.evaluate(redrawWaveDrom, 3);
const cases = Object.entries({
  "WaveDrom, 238 symbols": async () => {
    await waveDrom.bringToFront();
    return (await waveDrom.evaluate(redrawWaveDrom, WAKING + 5)).slice(WAKING);
  },
  "Type B, 17 slots": await presser(LONGEST, "1:5"),
  "32 available slots": await presser(availableSlots(32), "4:5"),
  "3 available slots": await presser(availableSlots(3), "4:5"),
  "Four variants": await presser(example("common-alternatives"), "4:10"),
  "Four variants, 17 slots": await presser(
    { ...LONGEST, variants: example("common-alternatives").variants },
    "1:5",
  ),
  "Four variants, 64 periods": await presser(
    { ...LONGEST, grant: PERIODS, variants: example("common-alternatives").variants },
    "1:5",
  ),
}).map(([name, round]) => ({ name, round, times: /** @type {number[]} */ ([]) }));
// In turns, so that a busy moment hits every case alike.
for (let round = 0; round < ROUNDS; round++) {
  for (const each of cases) each.times.push(...(await each.round()));
}

console.log(`Chromium ${browser.version()} on ${cpus().length} × ${cpus()[0].model}`);
for (const { name, times } of cases) {
  console.log(
    `${name}: median ${percentile(times, 0.5).toFixed(2)} ms, 95th percentile ${percentile(times, 0.95).toFixed(2)} ms`,
  );
}
const [theirs, ours, long, short] = cases.map(({ times }) => percentile(times, 0.5));
console.log(`WaveDrom takes ${(theirs / ours).toFixed(1)} times as long`);
console.log(`A span of 156 slots takes ${(long / short).toFixed(1)} times as long as one of 11`);

for (const other of context.pages()) await other.close();
const page = await open(LONGEST);
const session = await context.newCDPSession(page);
for (let edits = 0; edits <= EDITS; edits += EDITS / 5) {
  if (edits > 0) await page.evaluate(pressByScript, { cell: "1:5", count: EDITS / 5 });
  await session.send("HeapProfiler.collectGarbage");
  const [{ usedSize }, { nodes }] = [
    await session.send("Runtime.getHeapUsage"),
    await session.send("Memory.getDOMCounters"),
  ];
  const { result } = await session.send("Runtime.evaluate", { expression: "WebAssembly.Memory.prototype" });
  const { objects } = await session.send("Runtime.queryObjects", {
    prototypeObjectId: result.objectId ?? "",
  });
  const functionDeclaration = "function () { return this[0].buffer.byteLength }";
  const wasm = await session.send("Runtime.callFunctionOn", {
    objectId: objects.objectId,
    functionDeclaration,
  });
  console.log(
    `After ${edits} edits: wasm ${wasm.result.value >> 10} KiB, script heap ${usedSize >> 10} KiB, ${nodes} nodes`,
  );
}

await browser.close();
site.close();

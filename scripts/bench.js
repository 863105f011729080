// Times presses at full speed, beside WaveDrom, and watches memory. `docs/performance.md` has the method and
// the figures.

import { readFileSync } from "node:fs";
import { cpus } from "node:os";
import { LONGEST, WAVEDROM_FILES, launch, linkTo, percentile } from "./bench-support.js";
import { serve } from "./static-server.js";

const ROUNDS = 3;
const PRESSES_A_ROUND = 12;
/** Left out of each round: a tab that has just come to the front is still being painted. */
const WAKING = 2;
const EDITS = 4000;
const PERIODS = { kind: "configured", periodSymbols: 280, periods: 64 };

/** @param {string} name */
const example = (name) => JSON.parse(readFileSync(`static/examples/${name}.json`, "utf8"));

/** @param {number} K */
const availableSlots = (K) => ({ ...example("long-span"), pusch: { ...example("long-span").pusch, K } });

/** Runs in the page: times each press, from its first listener until the changed figure is laid out. */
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
 * Runs in WaveDrom's page: times some redraws.
 * @param {number} count
 * @returns {Promise<number[]>}
 */
async function redrawWaveDrom(count) {
  const times = [];
  for (let done = 0; done < count; done++) {
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve, 150)));
    const start = performance.now();
    Reflect.get(window, "drawLanes")();
    document.body.getBoundingClientRect();
    times.push(performance.now() - start);
  }
  return times;
}

const site = await serve({
  // Isolation makes the browser's clock finer.
  headers: { "Cross-Origin-Opener-Policy": "same-origin", "Cross-Origin-Embedder-Policy": "require-corp" },
  files: WAVEDROM_FILES,
});
const browser = await launch();
const context = await browser.newContext({ viewport: { width: 1420, height: 900 }, serviceWorkers: "block" });

/** @param {object} scenario */
async function open(scenario) {
  const page = await context.newPage();
  await page.goto(site.address + linkTo(scenario));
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
  await page.evaluate(installClock);
  async function round() {
    await page.bringToFront();
    for (let done = 0; done < WAKING + PRESSES_A_ROUND; done++) {
      await page.waitForTimeout(150);
      // It is looked for each time, since the figure fits itself to the room that the results leave.
      const box = await page.locator(`[data-cell="${cell}"]`).boundingBox();
      if (!box) throw new Error(`symbol ${cell} is not in the window`);
      await page.mouse.click(box.x + 5, box.y + 10, { delay: 60 });
    }
    await page.waitForTimeout(150);
    /** @type {number[]} */
    const times = await page.evaluate(() => Reflect.get(window, "times").splice(0));
    if (times.length < WAKING + PRESSES_A_ROUND) {
      throw new Error(`only ${times.length} presses of ${cell} changed an occasion`);
    }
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
  const [median, slow] = [0.5, 0.95].map((share) => percentile(times, share).toFixed(1));
  console.log(`${name}: median ${median} ms, 95th percentile ${slow} ms`);
}

for (const other of context.pages()) await other.close();
await context.addInitScript(() =>
  addEventListener("TrunkApplicationStarted", (event) =>
    Reflect.set(window, "wasm", Reflect.get(event, "detail").wasm),
  ),
);
const page = await open(LONGEST);
const session = await context.newCDPSession(page);
for (let edits = 0; edits <= EDITS; edits += EDITS / 2) {
  if (edits > 0) await page.evaluate(pressByScript, { cell: "1:5", count: EDITS / 2 });
  await session.send("HeapProfiler.collectGarbage");
  const [{ usedSize }, { nodes }] = [
    await session.send("Runtime.getHeapUsage"),
    await session.send("Memory.getDOMCounters"),
  ];
  const wasmBytes = await page.evaluate(() => Reflect.get(window, "wasm").memory.buffer.byteLength);
  const [wasmKiB, heapKiB] = [wasmBytes >> 10, usedSize >> 10];
  console.log(`After ${edits} edits: wasm ${wasmKiB} KiB, script heap ${heapKiB} KiB, ${nodes} nodes`);
}

await browser.close();
site.close();

// Times the first figure and the first working press on a slow phone, beside WaveDrom. See `docs/performance.md`.

import { readFileSync } from "node:fs";
import { chromium } from "playwright-core";
import { serve } from "./static-server.js";

const RUNS = 5;
// Lighthouse's slow phone: 1.6 Mbit/s, 150 ms of latency, and a quarter of this machine's speed.
const NETWORK = { offline: false, latency: 150, downloadThroughput: 200_000, uploadThroughput: 93_750 };
const SLOWDOWN = 4;

const WAVEDROM = `<!doctype html><div id="figure0"></div><script src="skin.js"></script><script src="wavedrom.js"></script>
<script>WaveDrom.RenderWaveForm(0, { signal: [{ name: "Symbols", wave: "=".repeat(28) }] }, "figure")</script>`;

/** Runs in the page: notes the first frame that has a figure, and the first whose symbols can be pressed. */
function watchFrames() {
  /** @type {Record<string, number>} */
  const times = {};
  Reflect.set(window, "times", times);
  (function look() {
    if (document.querySelector("svg text")) times.figure ??= performance.now();
    if (document.querySelector("[data-cell]")) times.press ??= performance.now();
    requestAnimationFrame(look);
  })();
}

const site = await serve({
  isGzipped: true,
  files: {
    "/wavedrom.html": WAVEDROM,
    "/skin.js": readFileSync("node_modules/wavedrom/skins/default.js"),
    "/wavedrom.js": readFileSync("node_modules/wavedrom/wavedrom.min.js"),
  },
});
const browser = await chromium.launch({
  executablePath: process.env.CHROMIUM,
  args: ["--disable-background-networking", "--disable-component-update"],
});

/**
 * Loads a page with nothing cached, until a time is noted.
 * @param {string} path
 * @param {string} last
 * @returns {Promise<Record<string, number>>}
 */
async function load(path, last) {
  const context = await browser.newContext({
    viewport: { width: 390, height: 844 },
    serviceWorkers: "block",
  });
  const page = await context.newPage();
  const session = await context.newCDPSession(page);
  await session.send("Network.enable");
  await session.send("Network.emulateNetworkConditions", NETWORK);
  await session.send("Emulation.setCPUThrottlingRate", { rate: SLOWDOWN });
  await page.addInitScript(watchFrames);
  await page.goto(site.address + path);
  await page.waitForFunction((last) => last in Reflect.get(window, "times"), last);
  const times = await page.evaluate(() => Reflect.get(window, "times"));
  await context.close();
  return times;
}

const ours = [];
const theirs = [];
for (let run = 0; run < RUNS; run++) {
  ours.push(await load("", "press"));
  theirs.push(await load("wavedrom.html", "figure"));
}

/**
 * @param {Record<string, number>[]} runs
 * @param {string} name
 */
function median(runs, name) {
  const sorted = runs.map((times) => times[name]).sort((a, b) => a - b);
  return sorted[RUNS >> 1].toFixed(0);
}

console.log(`On a slow phone the first figure shows after ${median(ours, "figure")} ms`);
console.log(`Its symbols can be pressed after ${median(ours, "press")} ms`);
console.log(`WaveDrom's first figure shows after ${median(theirs, "figure")} ms`);
await browser.close();
site.close();

// Times a press and a first visit on a slow phone, beside WaveDrom. `docs/performance.md` has the method.

import { LONGEST, WAVEDROM_FILES, launch, linkTo, percentile } from "./bench-support.js";
import { serve } from "./static-server.js";

// Lighthouse's slow phone: 1.6 Mbit/s, 150 ms of latency, and a quarter of this machine's speed.
const NETWORK = { offline: false, latency: 150, downloadThroughput: 200_000, uploadThroughput: 93_750 };
const SLOWDOWN = 4;
const PHONE = { width: 390, height: 844 };
const LAPTOP = { width: 1420, height: 900 };
const VISITS = 3;
/** Presses that are left out, while the browser compiles and warms its caches. */
const WARM_UP = 3;

const site = await serve({ isGzipped: true, files: WAVEDROM_FILES });
const browser = await launch();

/** @param {{width: number, height: number}} viewport */
async function slowPage(viewport) {
  const page = await browser.newPage({ viewport, serviceWorkers: "block" });
  const session = await page.context().newCDPSession(page);
  await session.send("Emulation.setCPUThrottlingRate", { rate: SLOWDOWN });
  return { page, session };
}

/**
 * Runs in the page: notes how long each press took to reach the screen, as the browser itself measures it.
 */
function watchPresses() {
  /** @type {number[]} */
  const times = [];
  Reflect.set(window, "times", times);
  const observer = new PerformanceObserver((list) =>
    times.push(...list.getEntriesByName("pointerdown").map(({ duration }) => duration)),
  );
  observer.observe(/** @type {PerformanceObserverInit} */ ({ type: "event", durationThreshold: 16 }));
}

/**
 * Presses the middle of an element again and again, and gives the times.
 * @param {import("playwright-core").Locator} target
 * @param {number} count
 */
async function timePresses(target, count) {
  const page = target.page();
  await target.hover();
  await page.evaluate(watchPresses);
  const times = [];
  for (let done = 0; done < WARM_UP + count; done++) {
    await page.mouse.down();
    await page.waitForTimeout(150);
    await page.mouse.up();
    await page.waitForTimeout(250);
    // The browser reports no press that took less than 16 ms.
    times.push(await page.evaluate(() => Reflect.get(window, "times").splice(0)[0] ?? 16));
  }
  await page.close();
  return times.slice(WARM_UP);
}

/** @param {{width: number, height: number}} viewport */
async function pressOurs(viewport) {
  const { page } = await slowPage(viewport);
  await page.goto(site.address + linkTo(LONGEST));
  await page.click('[data-brush="downlink"]');
  // The grant's first symbol, which the narrowest window shows too.
  return timePresses(page.locator('[data-cell="0:13"]'), 20);
}

async function pressWaveDrom() {
  const { page } = await slowPage(PHONE);
  await page.goto(`${site.address}wavedrom.html`);
  return timePresses(page.locator("#figure0"), 5);
}

/**
 * Runs in the page: notes the first frame in which an element is on show.
 * @param {string} selector
 */
function watchFrames(selector) {
  (function look() {
    const isShown = [...document.querySelectorAll(selector)].some((each) => each.getClientRects().length > 0);
    if (isShown) Reflect.set(window, "shownAt", performance.now());
    else requestAnimationFrame(look);
  })();
}

/**
 * Visits an address with nothing cached, and gives the times until an element shows.
 * @param {string} path
 * @param {string} selector
 */
async function timeVisits(path, selector) {
  const times = [];
  for (let visit = 0; visit < VISITS; visit++) {
    const { page, session } = await slowPage(PHONE);
    await session.send("Network.enable");
    await session.send("Network.emulateNetworkConditions", NETWORK);
    await page.addInitScript(watchFrames, selector);
    await page.goto(site.address + path, { waitUntil: "commit" });
    const shownAt = await page.waitForFunction(() => Reflect.get(window, "shownAt"), null, { polling: 200 });
    times.push(await shownAt.jsonValue());
    await page.close();
  }
  return times;
}

/** @type {(name: string, times: number[]) => void} */
const report = (name, times) => console.log(`  ${name}: median ${percentile(times, 0.5).toFixed(0)} ms`);

console.log("On a slow phone, from a press to the screen");
report("The 17-slot grant, in a phone's window", await pressOurs(PHONE));
report("The 17-slot grant, in a laptop's window", await pressOurs(LAPTOP));
report("WaveDrom, 238 symbols", await pressWaveDrom());
console.log("On a slow phone, from the address to the figure");
report("The bare address", await timeVisits("", "svg text"));
report("A shared link to the 17-slot grant", await timeVisits(linkTo(LONGEST), "[data-cell]"));
report("WaveDrom, 238 symbols", await timeVisits("wavedrom.html", "#figure0 svg"));
await browser.close();
site.close();

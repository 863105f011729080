// What the benchmarks and the size check share: the browser, the 17-slot grant, and WaveDrom to compare with.

import { readFileSync } from "node:fs";
import { chromium } from "playwright-core";

/** Type B over 17 slots. A press on one of its first symbols changes the RV of every later repetition. */
export const LONGEST = { pusch: { S: 13, L: 14, K: 16 } };

/** @param {object} scenario */
export const linkTo = (scenario) => `#s=${encodeURIComponent(JSON.stringify(scenario))}`;

export const launch = () =>
  chromium.launch({
    executablePath: process.env.CHROMIUM,
    args: ["--disable-background-networking", "--disable-component-update"],
  });

/**
 * @param {number[]} times
 * @param {number} share
 */
export const percentile = (times, share) =>
  times.toSorted((a, b) => a - b)[Math.ceil(times.length * share) - 1];

/**
 * Runs in WaveDrom's page: draws three lanes of 238 symbols, like that grant's, with one symbol changed each
 * time.
 */
function drawLanes() {
  const isPainted = document.body.toggleAttribute("data-painted");
  const symbols = Array.from({ length: 238 }, (_, index) => index);
  /**
   * @param {string} name
   * @param {(symbol: number) => boolean} startsBox
   */
  const lane = (name, startsBox) => ({
    name,
    wave: symbols.map((symbol) => (startsBox(symbol) ? "=" : ".")).join(""),
    data: symbols.filter(startsBox).map((symbol) => (symbol === 19 && isPainted ? "X" : name[0])),
  });
  const signal = [
    lane("Symbols", () => true),
    lane("Nominal", (symbol) => symbol % 14 === 13),
    lane("Actual", (symbol) => symbol % 14 === 13 || symbol % 14 === 0 || (symbol === 20 && isPainted)),
  ];
  Reflect.get(window, "WaveDrom").RenderWaveForm(0, { signal }, "figure");
}

/** A page that draws those lanes as it loads, and again at each press. */
export const WAVEDROM_FILES = {
  "/wavedrom.html": `<!doctype html><meta name="viewport" content="width=device-width">
    <div id="figure0"></div><script src="skin.js"></script><script src="wavedrom.js"></script>
    <script>${drawLanes}; drawLanes(); addEventListener("pointerdown", drawLanes)</script>`,
  "/skin.js": readFileSync("node_modules/wavedrom/skins/default.js"),
  "/wavedrom.js": readFileSync("node_modules/wavedrom/wavedrom.min.js"),
};

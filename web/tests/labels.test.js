// The engine places labels by its own table of widths. These tests measure them as Chromium draws them.

import assert from "node:assert/strict";
import { test } from "node:test";
import { serve } from "../../scripts/static-server.js";
import { PHONE, SMALLEST, example, exampleNames, link, newPage, open } from "./support.js";

const WIDTHS = [240, 642, 1280];
const LONG = `${"Wide words without an end ".repeat(8)}${"W".repeat(120)}${"重".repeat(90)}`;

function wordy() {
  const scenario = example("common-alternatives");
  scenario.title = LONG;
  scenario.variants[0].label = LONG;
  scenario.variants[1].label = LONG;
  const notes = [0, 1, 1, 12].map((start) => ({ slot: 3, start, length: 3, text: LONG }));
  for (const [index, kind] of ["brace", "arrow", "box"].entries()) {
    for (const [start, lane] of ["symbols", "signals", "nominal", "actual"].entries()) {
      const text = ["K2", "A few more words", LONG][(index + start) % 3];
      notes.push({
        kind,
        lane,
        text,
        slot: 3 + (start % 2),
        start: start * 4,
        length: 1 + start,
        variant: [undefined, 1][index % 2],
      });
    }
  }
  return { ...scenario, figure: { ...scenario.figure, caption: LONG, notes } };
}

const EXTREMES = {
  "very long words": wordy(),
  "one-symbol repetitions": {
    pusch: { S: 5, L: 1, K: 16, srsSets: {}, transport: { mcs: 9, prbs: 4, dmrsCdmGroups: 1 } },
    grant: { kind: "configured" },
  },
  "six-digit slots": { pusch: { scheme: "typeA", slot: 655300, S: 13, L: 1, K: 32 } },
  "many periods with narrow hops": {
    grant: { kind: "configured", periodSymbols: 21, periods: 64 },
    pusch: { S: 3, L: 5, K: 3, hopping: { mode: "interRepetition", bwpSize: 273, rbCount: 2, rbOffset: 1 } },
  },
  "three numerologies": {
    ...SMALLEST,
    variants: [{}, { set: { cell: { scs: 120 } } }, { set: { cell: { scs: 60, cyclicPrefix: "extended" } } }],
  },
};
const SCENARIOS = { ...Object.fromEntries(exampleNames.map((name) => [name, example(name)])), ...EXTREMES };

/** Runs in the page: a sentence for each label of a figure that is clipped, or that meets another. */
function faultsIn(svg) {
  // Boxes may touch, and edges are rounded to whole pixels.
  const SLACK = 0.5;
  const canvas = document.createElement("canvas").getContext("2d");
  const labels = [...svg.querySelectorAll("text")].map((label) => {
    // An element's box is as tall as its font's line, so the height comes from the glyphs themselves.
    const { fontWeight, fontSize, fontFamily } = getComputedStyle(label);
    canvas.font = `${fontWeight} ${fontSize} ${fontFamily}`;
    const glyphs = canvas.measureText(label.textContent);
    const baseline = label.getStartPositionOfChar(0).matrixTransform(label.getScreenCTM()).y;
    const { left, right } = label.getBoundingClientRect();
    const top = baseline - glyphs.actualBoundingBoxAscent;
    const bottom = baseline + glyphs.actualBoundingBoxDescent;
    return { text: label.textContent, left, right, top, bottom };
  });
  if (labels.length === 0) return ["there is no label"];

  const frame = svg.getBoundingClientRect();
  const overhang = (box) =>
    Math.max(frame.left - box.left, box.right - frame.right, frame.top - box.top, box.bottom - frame.bottom);
  const overlap = (a, b) => Math.min(a.right - b.left, b.right - a.left, a.bottom - b.top, b.bottom - a.top);
  const faults = [];
  for (const [index, label] of labels.entries()) {
    if (overhang(label) > SLACK) faults.push(`“${label.text}” is clipped by ${overhang(label)} px`);
    for (const other of labels.slice(index + 1)) {
      const depth = overlap(label, other);
      if (depth > SLACK) faults.push(`“${label.text}” meets “${other.text}” by ${depth} px`);
    }
  }
  return faults;
}

/** Gives a function that draws a scenario through `render`, and gives the figure's element. */
async function renderer(t) {
  const server = await serve({ files: { "/blank.html": "<!doctype html><body>", "/favicon.ico": "" } });
  t.after(server.close);
  const page = await newPage(t);
  await page.goto(`${server.address}blank.html`);
  return (scenario, width) =>
    page.evaluateHandle(
      async (scenario) => {
        const { default: init, render } = await import("./embed/pusch-grid.js");
        await init();
        document.body.innerHTML = render(scenario);
        return document.querySelector("svg");
      },
      { ...scenario, figure: { ...scenario.figure, width } },
    );
}

test("the browser has a Chinese font, without which long Chinese labels would be too narrow", async (t) => {
  const draw = await renderer(t);
  const svg = await draw({ ...SMALLEST, title: "重复" }, 642);
  const widthInEms = await svg.evaluate((svg) => {
    const title = [...svg.querySelectorAll("text")].find((label) => label.textContent === "重复");
    return title.getComputedTextLength() / title.getAttribute("font-size");
  });
  assert.ok(widthInEms > 1.95, `two characters are ${widthInEms} em wide`);
});

test("no label of an exported figure collides or clips", async (t) => {
  const draw = await renderer(t);
  const faults = [];
  for (const [name, scenario] of Object.entries(SCENARIOS)) {
    for (const width of WIDTHS) {
      for (const detail of width === 642 ? ["symbols", "slots"] : ["auto"]) {
        const figure = await draw({ ...scenario, figure: { ...scenario.figure, detail } }, width);
        faults.push(
          ...(await figure.evaluate(faultsIn)).map((fault) => `${name}, ${detail}, ${width} px: ${fault}`),
        );
      }
    }
  }
  assert.deepEqual(faults, []);
});

test("no label of an author's figure collides or clips", async (t) => {
  const draw = await renderer(t);
  const looks = [
    { look: "contribution", arrangement: "cases", parameters: true, colourBy: "nominal" },
    { look: "contribution", blockText: "numberAndRv", colourBy: "hop", hide: ["slotNumbers"] },
  ];
  const faults = [];
  for (const [name, scenario] of Object.entries(SCENARIOS)) {
    for (const [index, look] of looks.entries()) {
      for (const width of WIDTHS) {
        const figure = await draw({ ...scenario, figure: { ...scenario.figure, ...look } }, width);
        const found = await figure.evaluate(faultsIn);
        faults.push(...found.map((fault) => `${name}, look ${index}, ${width} px: ${fault}`));
      }
    }
  }
  assert.deepEqual(faults, []);
});

for (const [screen, options] of Object.entries({ phone: PHONE, laptop: {} })) {
  test(`no label of the page's board collides or clips on a ${screen}`, async (t) => {
    const faults = [];
    for (const name of [
      "special-slot",
      "long-span",
      "hopping-intra-slot",
      "uci",
      "own-proposal",
      "bundling-windows",
      ...Object.keys(EXTREMES),
    ]) {
      const page = await open(t, link(SCENARIOS[name]), options);
      const found = await page.locator(".board svg").evaluate(faultsIn);
      faults.push(...found.map((fault) => `${name}: ${fault}`));
      await page.close();
    }
    assert.deepEqual(faults, []);
  });
}

test("labels wider than the engine expects are found to collide and to clip", async (t) => {
  const draw = await renderer(t);
  const svg = await draw(EXTREMES["very long words"], 642);
  await svg.evaluate((svg) => svg.setAttribute("letter-spacing", "6"));
  const faults = (await svg.evaluate(faultsIn)).join("\n");
  assert.match(faults, / meets /);
  assert.match(faults, / is clipped /);
});

// What the tests of the Figure view do on its paper.

import { button, link, newPage, site } from "./support.js";

export const paper = (page) => page.locator(".paper");

export async function toFigureView(page) {
  await page.getByRole("link", { name: "Figure", exact: true }).click();
  await paper(page).waitFor();
}

export async function openPaper(test, scenario, options = {}) {
  const page = await newPage(test, options);
  await page.goto(`${site.address}${link(scenario)}&view=figure`);
  await paper(page).waitFor();
  return page;
}

export const moreWaysToSave = (page) => button(page, "More ways to save").click();

/** The shapes of a hook such as `data-note="0"`, in one variant if that is given. */
export const part = (page, hook, variant) =>
  paper(page).locator(`[${hook}]${variant === undefined ? "" : `[data-variant="${variant}"]`}`);

/** A text on the paper; the last if several cases have it. */
export const words = (page, text) => paper(page).getByText(text, { exact: true }).last();

/** Gives the x of a time in symbols, from the box of the last repetition on the paper. */
export async function timeAxis(page) {
  const repetition = part(page, "data-occasion").last();
  const [slot, start, length] = (await repetition.getAttribute("data-occasion")).split(":").map(Number);
  // Without its outline, whose width would add up over many symbols.
  const { x, width } = await repetition
    .locator("rect")
    .first()
    .evaluate((rect) => {
      const [box, toScreen] = [rect.getBBox(), rect.getScreenCTM()];
      return { x: toScreen.e + toScreen.a * box.x, width: toScreen.a * box.width };
    });
  return (symbols) => x + ((symbols - 14 * slot - start) * width) / length;
}

export async function heightOf(locator) {
  const { y, height } = await locator.boundingBox();
  return y + height / 2;
}

export async function stroke(page, from, to) {
  await page.mouse.move(...from);
  await page.mouse.down();
  await page.mouse.move(...to, { steps: 3 });
  await page.mouse.up();
}

/** Drags from one time to another, each in symbols, level with an element. */
export async function dragAlong(page, level, from, to, endLevel = level) {
  const x = await timeAxis(page);
  await stroke(page, [x(from), await heightOf(level)], [x(to), await heightOf(endLevel)]);
}

/** Types into the field that has opened on the paper, and closes it. */
export async function write(page, text) {
  await page.locator(".paper-words:focus").waitFor();
  await page.keyboard.type(text);
  await page.keyboard.press("Enter");
}

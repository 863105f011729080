// Writes the README's picture of the page, from dist/. `CHROMIUM` is the browser's path.

import { chromium } from "playwright-core";
import { serve } from "./static-server.js";

const site = await serve({});
const browser = await chromium.launch({
  executablePath: process.env.CHROMIUM,
  args: ["--disable-background-networking", "--disable-component-update"],
});
const page = await browser.newPage({ viewport: { width: 1366, height: 768 }, serviceWorkers: "block" });
await page.goto(site.address);
await page.locator('[data-status="omitted"]').hover();
await page.locator("tr.lit").waitFor();
await page.screenshot({ path: "docs/page.png" });
await browser.close();
site.close();

// Opens the page and an embedding page in Chromium, and fails if all that either downloads is past its limit.

import { gzipSync } from "node:zlib";
import { launch } from "./bench-support.js";
import { serve } from "./static-server.js";

const HOST = `<script type="module" src="embed/pusch-grid.js"></script>
<pusch-grid interactive><script type="application/json">{"pusch":{"S":10,"L":8,"K":2}}</script></pusch-grid>`;
// Each 200 kB is a second on a slow phone. To keep within a limit, fetch more on demand
// (web/src/bin/page.rs).
const LIMITS = [
  { name: "The first screen", path: "", bytes: 700_000 },
  { name: "A page that embeds it", path: "host.html", bytes: 560_000 },
];

const site = await serve({ files: { "/host.html": HOST } });
const browser = await launch();
for (const { name, path, bytes } of LIMITS) {
  // What the service worker keeps for later is no part of the first screen.
  const page = await browser.newPage({ serviceWorkers: "block" });
  /** @type {Promise<Buffer>[]} */
  const bodies = [];
  page.on("response", (response) => response.ok() && bodies.push(response.body()));
  await page.goto(site.address + path, { waitUntil: "networkidle" });
  await page.locator("[data-cell]").first().click();
  const total = (await Promise.all(bodies)).reduce((sum, body) => sum + gzipSync(body).length, 0);
  console.log(`${name} downloads ${total} bytes gzipped in ${bodies.length} files; the limit is ${bytes}`);
  if (total > bytes) process.exitCode = 1;
}
await browser.close();
site.close();

// The service worker: the page offline, on a stalled network, and across a new release.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { serve } from "../../scripts/static-server.js";
import { button, eventually, newPage, occasions } from "./support.js";

const built = (name) => readFileSync(`dist/${name}`, "utf8");
const RELEASE = /name="release" content="(\w+)"/.exec(built("index.html"))[1];

/** A host of its own, and a tab that has visited it once. */
async function visited(t) {
  const host = { files: {}, isStalled: false };
  const server = await serve({ prefix: "/grid/", files: host.files, isStalled: () => host.isStalled });
  t.after(server.close);
  const page = await newPage(t, { serviceWorkers: "allow" });
  await page.goto(server.address);
  await page.waitForFunction(() => navigator.serviceWorker.controller);
  return { host: Object.assign(host, server), page };
}

/**
 * Puts a release on the host whose example has one repetition in place of three, and whose importer is
 * broken.
 */
function publishNewer({ files }) {
  files["/grid/index.html"] = built("index.html")
    .replace(RELEASE, "newer")
    .replace("<title>", "<title>Newer ");
  files["/grid/service-worker.js"] = built("service-worker.js").replace(RELEASE, "newer");
  files["/grid/examples/slot-boundary.json"] = '{"pusch":{"S":0,"L":4}}';
  files["/grid/importer_bg.wasm"] = "no wasm";
}

const keptReleases = (page) =>
  page.evaluate(async () =>
    (await caches.keys())
      .filter((name) => name.startsWith("pusch-grid "))
      .map((name) => name.split(" ").at(-1)),
  );

async function exampleHas(page, count) {
  await button(page, "Examples").click();
  await page.click('[data-example="slot-boundary"]');
  await eventually(async () => (await occasions(page)).length, count);
}

/** Resolves once the newer release's service worker has taken over the tab. */
const takenOver = (page) =>
  page.evaluate(
    () => new Promise((done) => navigator.serviceWorker.addEventListener("controllerchange", () => done())),
  );

test("it opens offline after one visit, then takes a new release, and asks no other origin", async (t) => {
  const { host, page } = await visited(t);
  const origins = new Set();
  page.context().on("request", (request) => origins.add(new URL(request.url()).origin));
  publishNewer(host);
  await page.reload();
  assert.match(await page.title(), /^Newer/);
  await exampleHas(page, 1);
  await eventually(() => keptReleases(page), ["newer"]);

  host.close();
  await page.goto(host.address);
  assert.match(await page.title(), /^Newer/);
  await exampleHas(page, 1);
  await page.getByRole("link", { name: "Learn" }).click();
  await page.getByRole("heading", { name: /^1\. / }).waitFor();
  assert.deepEqual([...origins], [host.origin]);
});

test("an open tab keeps to its release while another tab takes the new one", async (t) => {
  const { host, page } = await visited(t);
  publishNewer(host);
  const hasChanged = takenOver(page);
  const second = await page.context().newPage();
  await second.goto(host.address);
  await hasChanged;
  await second.reload();
  await exampleHas(second, 1);

  await page.bringToFront();
  await exampleHas(page, 3);
  await button(page, "Open").click();
  await button(page, "Show as ASN.1").click();
  await page.getByLabel("This scenario's RRC fields").waitFor();
  assert.deepEqual(await keptReleases(page), [RELEASE, "newer"]);
});

test("it fills its cache again after another site on the origin has cleared every cache", async (t) => {
  const { host, page } = await visited(t);
  const keptFiles = () =>
    page.evaluate(
      async (name) => (await caches.has(name)) && (await (await caches.open(name)).keys()).length,
      `pusch-grid ${host.address} ${RELEASE}`,
    );
  const all = await keptFiles();
  await page.evaluate(async () => Promise.all((await caches.keys()).map((name) => caches.delete(name))));
  assert.equal(await keptFiles(), false);
  await page.reload();
  await eventually(keptFiles, all);

  host.close();
  await page.goto(host.address);
  await exampleHas(page, 3);
});

test("a network that never answers does not hold up the page", async (t) => {
  const { host, page } = await visited(t);
  host.isStalled = true;
  await page.reload();
  await exampleHas(page, 3);
});

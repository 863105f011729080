// Opens the page offline after one visit. A visit asks the network for the newest page, and the tab then
// keeps to that page's release: it takes each file from that release's cache, which stays until the tab has
// gone.

/** The build fills these in. */
const RELEASE = "%RELEASE%";
const FILES = ["%FILES%"];
/** How long a visit waits for the network before it takes the page that is kept. */
const PATIENCE_MS = 3000;

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
// Other copies of the site may share this origin.
const PREFIX = `pusch-grid ${worker.registration.scope} `;
/**
 * A cache that holds the release of each tab and web worker, since this script can be stopped at any time.
 */
const TABS = `pusch-grid-tabs ${worker.registration.scope}`;

/** @param {string} file */
const addressOf = (file) => new URL(file, worker.registration.scope).href;
const PAGE = addressOf("index.html");

/** @param {string} html */
const releaseOfPage = (html) => /<meta name="release" content="(\w+)"/.exec(html)?.[1];

/** @param {string} id */
const releaseOfTab = async (id) => (await caches.match(addressOf(`?${id}`), { cacheName: TABS }))?.text();

/**
 * @param {string} id
 * @param {string | undefined} release
 */
async function noteTab(id, release) {
  if (!id || !release) return;
  try {
    await (await caches.open(TABS)).put(addressOf(`?${id}`), new Response(release));
  } catch {
    // With storage full, the tab takes its files from the network.
  }
}

/**
 * @param {string} address
 * @param {string} release
 */
async function keptCopy(address, release) {
  const copy = await caches.match(address, { cacheName: PREFIX + release });
  // A host may have redirected index.html to its folder, and a navigation refuses such a response.
  return copy && new Response(copy.body, copy);
}

/** @param {Request | string} request */
const fromNetwork = (request) => fetch(request, { cache: "no-cache" }).catch(() => Response.error());

/**
 * A page from the network, once all of it has arrived.
 * @param {Request | string} request
 */
async function newestPage(request) {
  const response = await fromNetwork(request);
  const html = await response
    .clone()
    .text()
    .catch(() => undefined);
  return { response: html === undefined ? Response.error() : response, release: releaseOfPage(html ?? "") };
}

/** @param {FetchEvent} event */
async function visit({ request, resultingClientId }) {
  const fetching = newestPage(request);
  /** @type {Promise<undefined>} */
  const stalled = new Promise((resolve) => setTimeout(resolve, PATIENCE_MS));
  const fetched = await Promise.race([fetching, stalled]);
  const hasAnswer = fetched?.response.ok || fetched?.response.type === "opaqueredirect";
  const copy = hasAnswer ? undefined : await keptCopy(PAGE, RELEASE);
  const { response, release } = copy ? { response: copy, release: RELEASE } : await fetching;
  await noteTab(resultingClientId, release);
  return response;
}

/**
 * @param {FetchEvent} event
 * @param {string} address
 */
async function fileOfTab(event, address) {
  const { request, clientId, resultingClientId } = event;
  const release = await releaseOfTab(clientId);
  await noteTab(resultingClientId, release);
  const copy = release && (await keptCopy(address, release));
  if (copy) return copy;
  event.waitUntil(refill());
  const [fetched, newest] = await Promise.all([fromNetwork(request), release ? newestPage(PAGE) : undefined]);
  // The tab's release is not kept yet, and the host's file is of use only while the host has that release.
  if (newest) return !newest.release || newest.release === release ? fetched : Response.error();
  // Some other page has asked.
  return fetched.ok ? fetched : ((await keptCopy(address, RELEASE)) ?? fetched);
}

/** @type {Promise<void> | undefined} */
let refilling;

/** Fills the cache again if files have gone from it: another site on this origin may clear every cache. */
function refill() {
  const fillIfLacking = async () => {
    // A script that is being installed fills its cache already.
    if (worker.registration.installing) return;
    const name = PREFIX + RELEASE;
    const kept = (await caches.has(name)) ? await (await caches.open(name)).keys() : [];
    // Once the host has another release, that one's own script fills its cache.
    if (kept.length < FILES.length && (await newestPage(PAGE)).release === RELEASE) await keepRelease();
  };
  // If it fails, as it does offline, the next visit tries again.
  refilling ??= fillIfLacking()
    .catch(() => {})
    .finally(() => (refilling = undefined));
  return refilling;
}

async function keepRelease() {
  const cache = await caches.open(PREFIX + RELEASE);
  await cache.addAll(FILES.map((file) => new Request(addressOf(file), { cache: "no-cache" })));
  if (releaseOfPage((await (await cache.match(PAGE))?.text()) ?? "") !== RELEASE) {
    await caches.delete(PREFIX + RELEASE);
    throw new Error("The host is between two releases");
  }
}

/** Forgets the tabs that have gone, and drops the earlier releases that no open tab has. */
async function dropUnused() {
  // Until a new release has taken over, the one before may still be needed.
  if (worker.registration.installing || worker.registration.waiting) return;
  const tabs = await caches.open(TABS);
  const inUse = new Set();
  for (const note of await tabs.keys()) {
    const id = new URL(note.url).search.slice(1);
    if (await worker.clients.get(id)) inUse.add(PREFIX + (await releaseOfTab(id)));
    else await tabs.delete(note);
  }
  // They are listed as they were made, and a later one may be being filled.
  const names = (await caches.keys()).filter((name) => name.startsWith(PREFIX));
  const earlier = names.slice(0, Math.max(0, names.indexOf(PREFIX + RELEASE)));
  await Promise.all(earlier.filter((name) => !inUse.has(name)).map((name) => caches.delete(name)));
}

worker.addEventListener("install", (event) =>
  event.waitUntil(keepRelease().then(() => worker.skipWaiting())),
);
worker.addEventListener("activate", (event) => event.waitUntil(worker.clients.claim().then(dropUnused)));
// A tab that has started says its release, since its page may have come without this script.
worker.addEventListener("message", (event) => {
  const tab = /** @type {Client} */ (event.source);
  event.waitUntil(noteTab(tab.id, event.data).then(dropUnused).then(refill));
  // Left to itself, a browser looks for a new script only when it is idle.
  if (event.data !== RELEASE) worker.registration.update().catch(() => {});
});
worker.addEventListener("fetch", (event) => {
  const { method, mode, url } = event.request;
  const address = url.split(/[?#]/)[0];
  const path =
    address.startsWith(worker.registration.scope) && address.slice(worker.registration.scope.length);
  if (method !== "GET" || path === false) return;
  if (mode === "navigate") {
    if (path === "" || address === PAGE) event.respondWith(visit(event));
  } else if (FILES.includes(path) || path.startsWith("examples/")) {
    // An open tab's release may have had an example that this one lacks.
    event.respondWith(fileOfTab(event, address));
  }
});

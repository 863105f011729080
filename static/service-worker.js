// Opens the page offline after one visit. The network comes first, so the next visit takes a new release.

/** The build fills these in. */
const RELEASE = "%RELEASE%";
const FILES = ["%FILES%"];

const worker = /** @type {ServiceWorkerGlobalScope} */ (/** @type {unknown} */ (self));
// Other copies of the site may share this origin.
const PREFIX = `pusch-grid ${worker.registration.scope} `;
const CACHE = PREFIX + RELEASE;

/** @param {string} file */
const addressOf = (file) => new URL(file, worker.registration.scope).href;

async function keepRelease() {
  const cache = await caches.open(CACHE);
  await cache.addAll(FILES.map((file) => new Request(addressOf(file), { cache: "no-cache" })));
  await worker.skipWaiting();
}

async function dropOtherReleases() {
  const stale = (await caches.keys()).filter((name) => name.startsWith(PREFIX) && name !== CACHE);
  await Promise.all(stale.map((name) => caches.delete(name)));
  await worker.clients.claim();
}

/**
 * @param {Request} request
 * @param {string} kept The address of its copy in the cache.
 * @returns {Promise<Response>}
 */
async function networkFirst(request, kept) {
  const fetched = await fetch(request, { cache: "no-cache" }).catch(() => Response.error());
  if (fetched.ok || fetched.type === "opaqueredirect") return fetched;
  const copy = await caches.match(kept, { cacheName: CACHE });
  // A host may have redirected index.html to its folder, and a navigation refuses such a response.
  return copy ? new Response(copy.body, copy) : fetched;
}

worker.addEventListener("install", (event) => event.waitUntil(keepRelease()));
worker.addEventListener("activate", (event) => event.waitUntil(dropOtherReleases()));
worker.addEventListener("fetch", (event) => {
  const address = event.request.url.split(/[?#]/)[0];
  const kept = address === worker.registration.scope ? addressOf("index.html") : address;
  if (FILES.some((file) => addressOf(file) === kept)) event.respondWith(networkFirst(event.request, kept));
});

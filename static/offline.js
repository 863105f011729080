// Keeps the release site for offline use, once the first screen is up. An iframe stores nothing.

const DELAY_MS = 500;

if (window === window.top) {
  addEventListener("TrunkApplicationStarted", () => {
    // It is refused where storage is blocked, and `trunk serve` has none; the page then works online only.
    setTimeout(() => navigator.serviceWorker?.register("service-worker.js").catch(() => {}), DELAY_MS);
  });
}

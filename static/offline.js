// Keeps the release site for offline use, once the first screen is up. An iframe stores nothing.

const DELAY_MS = 500;

async function keepOffline() {
  const release = document.querySelector('meta[name="release"]')?.getAttribute("content");
  // `trunk serve` builds no release.
  if (!release || !navigator.serviceWorker) return;
  const { active, installing, waiting } = await navigator.serviceWorker.register("service-worker.js");
  (installing ?? waiting ?? active)?.postMessage(release);
}

if (window === window.top) {
  addEventListener("TrunkApplicationStarted", () => {
    // It is refused where storage is blocked; the page then works online only.
    setTimeout(() => keepOffline().catch(() => {}), DELAY_MS);
  });
}

// How an element takes over from the figure that stands in for it, without moving its page.

/** How near the window an element must come before the engine is fetched. */
const NEAR = "600px";
const LEAST_SCALE = 0.4;

/**
 * Resolves once an element is near the window. It never does if `signal` aborts first.
 * @param {Element} element
 * @param {AbortSignal} signal
 * @returns {Promise<void>}
 */
export const nearing = (element, signal) =>
  new Promise((resolve) => {
    const observer = new IntersectionObserver(
      (entries) => {
        if (!entries.some((entry) => entry.isIntersecting)) return;
        observer.disconnect();
        resolve();
      },
      { rootMargin: NEAR },
    );
    observer.observe(element);
    signal.addEventListener("abort", () => observer.disconnect());
  });

/**
 * Takes a stand-in out of `box` once the view beside it has drawn, which can take more than one frame.
 * @param {HTMLElement} box
 * @param {Element} standIn
 */
export function takeOver(box, standIn) {
  const observer = new MutationObserver(() => {
    if (!box.contains(standIn)) return observer.disconnect();
    if (!box.querySelector(".picture svg rect, [role=alert]")) return;
    holdHeight(box);
    standIn.remove();
    shrinkFigure(box);
  });
  observer.observe(box, { childList: true, subtree: true });
}

/**
 * Keeps `box` as tall as it is now. It may grow at once if it ends below the window. Elsewhere that would
 * move what is being read, so until the reader first uses it, its figure shrinks to fit, and what still does
 * not fit scrolls.
 * @param {HTMLElement} box
 */
function holdHeight(box) {
  const { bottom, height } = box.getBoundingClientRect();
  box.style.minHeight = `${height}px`;
  if (bottom >= innerHeight) return;
  box.style.maxHeight = `${height}px`;
  box.toggleAttribute("data-held", true);
  const release = () => {
    box.style.maxHeight = "";
    box.removeAttribute("data-held");
  };
  for (const use of ["click", "keyup"]) box.addEventListener(use, release, { once: true });
}

/** @param {HTMLElement} box */
function shrinkFigure(box) {
  if (box.scrollHeight > box.clientHeight) box.setAttribute("data-tight", "");
  const figure = box.querySelector(".picture svg")?.getBoundingClientRect();
  const excess = box.scrollHeight - box.clientHeight;
  if (!figure || excess <= 0) return;
  const scale = Math.max(LEAST_SCALE, 1 - (excess + 1) / figure.height);
  box.style.setProperty("--held-width", `${figure.width * scale}px`);
}

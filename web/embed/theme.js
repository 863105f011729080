// Whether the page round an element is light or dark. It goes by the colours on show, since each site
// generator names its themes in another way.

/**
 * The red, green, blue and opacity of a computed colour, each from 0 to 1.
 * @param {string} colour
 */
function channels(colour) {
  if (colour.startsWith("rgb")) {
    const [red, green, blue, opacity = 1] = (colour.match(/[\d.]+/g) ?? []).map(Number);
    return [red / 255, green / 255, blue / 255, opacity];
  }
  // A canvas converts the other notations, such as oklch().
  const canvas = document.createElement("canvas").getContext("2d");
  if (!canvas) return [0, 0, 0, 0];
  canvas.fillStyle = colour;
  canvas.fillRect(0, 0, 1, 1);
  return [...canvas.getImageData(0, 0, 1, 1).data].map((byte) => byte / 255);
}

/** @param {number[]} colour */
const isDark = ([red, green, blue]) => 0.3 * red + 0.59 * green + 0.11 * blue < 0.5;

/**
 * The element that another is drawn inside, also across shadow roots.
 * @param {Element} element
 * @returns {Element | null}
 */
const outside = (element) =>
  element.assignedSlot ?? element.parentElement ?? /** @type {ShadowRoot} */ (element.parentNode)?.host;

/**
 * The nearest ground behind an element decides. Where that is a picture, or there is none, the text does.
 * @param {Element} element
 */
export function themeAround(element) {
  for (let box = /** @type {Element | null} */ (element); box; box = outside(box)) {
    const { backgroundColor, backgroundImage } = getComputedStyle(box);
    const ground = channels(backgroundColor);
    if (ground[3] > 0.5) return isDark(ground) ? "dark" : "light";
    if (backgroundImage !== "none") break;
  }
  return isDark(channels(getComputedStyle(element).color)) ? "light" : "dark";
}

/**
 * Calls `changed` whenever the page's colours may have changed, until `signal` aborts.
 * @param {HTMLElement} probe Inherits the page's text colour, and has a transition on it (see element.css).
 * @param {() => void} changed
 * @param {AbortSignal} signal
 */
export function watchTheme(probe, changed, signal) {
  // This hears of any new text colour, whatever has set it.
  probe.addEventListener("transitionend", changed, { signal });
  // These hear of a toggle while the element is hidden, or of one that changes only the ground.
  matchMedia("(prefers-color-scheme: dark)").addEventListener("change", changed, { signal });
  const observer = new MutationObserver(changed);
  for (const top of document.querySelectorAll("html, body")) observer.observe(top, { attributes: true });
  signal.addEventListener("abort", () => observer.disconnect());
  // A ground that fades has its new colour only at the end.
  /** @param {TransitionEvent} event */
  const onFade = (event) => event.propertyName === "background-color" && changed();
  document.addEventListener("transitionend", onFade, { signal });
}

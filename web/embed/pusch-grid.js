// <pusch-grid>, and the script interface. All rules and drawing are in the wasm; this is the glue to the DOM.

import instantiate, * as engine from "./engine.js";
import css from "./style.js";

/** @typedef {import("./types.js").Scenario} Scenario */
/** @typedef {import("./types.js").Report} Report */

/** @type {Promise<void> | undefined} */
let loading;
let isReady = false;
/** @type {Error | undefined} The last Rust panic. */
let panic;
/** Whether `solve` or `render` is running. A panic there goes to its caller, and spoils no element. */
let isInScriptCall = false;
/** @type {Error | undefined} A panic in any element, which stops the scheduler that they all share. */
let elementPanic;
/** @type {Set<(error: Error) => void>} How each connected element shows an error. */
const failureHandlers = new Set();

/** @param {string} message */
function onPanic(message) {
  const error = new Error(`PUSCH Grid has hit a fault: ${message}`);
  panic = error;
  if (isInScriptCall) return;
  elementPanic ??= error;
  // Not at once: the wasm is still running.
  queueMicrotask(() => failureHandlers.forEach((fail) => fail(elementPanic ?? error)));
}

/** @returns {Promise<Response | BufferSource>} */
async function wasmSource() {
  const address = new URL("./engine.wasm", import.meta.url);
  if (address.protocol !== "file:") return responseFrom(address);
  // A name that bundlers do not follow: only Node comes here.
  const files = "node:fs/promises";
  return (await import(/* @vite-ignore */ /* webpackIgnore: true */ files)).readFile(address);
}

/**
 * @param {URL | string} address
 * @returns {Promise<Response>}
 */
async function responseFrom(address) {
  const response = await fetch(address);
  if (!response.ok) throw new Error(`${address} answered ${response.status}`);
  return response;
}

/**
 * Loads the engine, once for all callers and all elements.
 * @returns {Promise<void>}
 */
export default function init() {
  loading ??= (async () => {
    await instantiate({ module_or_path: await wasmSource() });
    engine.setPanicListener(onPanic);
    isReady = true;
  })().catch((error) => {
    loading = undefined;
    throw error;
  });
  return loading;
}

/**
 * @param {Scenario | string} scenario
 * @returns {string}
 */
const textOf = (scenario) => (typeof scenario === "string" ? scenario : (JSON.stringify(scenario) ?? ""));

/**
 * @template T
 * @param {(text: string) => T} call
 * @param {string} text
 * @returns {T}
 */
function callEngine(call, text) {
  if (!isReady) throw new Error("PUSCH Grid is not loaded yet: await init() first");
  panic = undefined;
  isInScriptCall = true;
  try {
    return call(text);
  } catch (error) {
    // A panic ends in a trap, whose own message says nothing.
    throw panic ?? error;
  } finally {
    isInScriptCall = false;
  }
}

/**
 * Works out a scenario's repetitions. Bad input throws an Error whose `field` names the field at fault.
 * @param {Scenario | string} scenario
 * @returns {Report}
 */
export const solve = (scenario) => callEngine(engine.solve, textOf(scenario));

/**
 * Draws a scenario as SVG text. It throws as `solve` does.
 * @param {Scenario | string} scenario
 * @returns {string}
 */
export const render = (scenario) => callEngine(engine.render, textOf(scenario));

/** @type {CSSStyleSheet | undefined} */
let sheet;

/** A constructed sheet passes a content security policy, and the reset keeps the host's styles from being inherited. */
function styles() {
  if (!sheet) {
    sheet = new CSSStyleSheet();
    const frame = ":host{display:block;flex:1 1 auto;min-width:0}:host([hidden]){display:none}";
    sheet.replaceSync(`${frame}:host>div{all:initial;display:block;direction:ltr}${css}`);
  }
  return sheet;
}

const Base = globalThis.HTMLElement ?? /** @type {typeof HTMLElement} */ (/** @type {unknown} */ (Object));

class PuschGrid extends Base {
  static observedAttributes = ["src", "interactive", "theme", "page"];

  #root = document.createElement("div");
  /** @type {engine.View | undefined} */
  #view;
  /** @type {string | undefined} The scenario as it was last set or edited, which outranks `src` and the child script. */
  #text;
  /** Counts loads, so that a slow one cannot overwrite a later one. */
  #loads = 0;
  #children = new MutationObserver(
    () => this.#text === undefined && !this.hasAttribute("src") && this.#load(),
  );

  constructor() {
    super();
    const shadow = this.attachShadow({ mode: "open" });
    shadow.adoptedStyleSheets = [styles()];
    shadow.append(this.#root);
    // A scenario set before the element was defined would hide the accessor.
    const early = Object.getOwnPropertyDescriptor(this, "scenario");
    if (early && Reflect.deleteProperty(this, "scenario")) this.scenario = early.value;
  }

  /** @returns {Scenario | undefined} */
  get scenario() {
    try {
      return JSON.parse(this.#text ?? this.#view?.scenario() ?? "");
    } catch {
      return undefined;
    }
  }

  /** @param {Scenario | string | undefined} scenario */
  set scenario(scenario) {
    this.#text = scenario == null ? undefined : textOf(scenario);
    this.#load();
  }

  connectedCallback() {
    failureHandlers.add(this.#fail);
    // The parser may not have reached the child script yet.
    this.#children.observe(this, { childList: true, characterData: true, subtree: true });
    this.#load();
  }

  disconnectedCallback() {
    failureHandlers.delete(this.#fail);
    this.#children.disconnect();
    this.#loads++;
    // Not at once: a change listener may be removing the element from inside the view's own call.
    queueMicrotask(() => this.isConnected || this.#clear());
  }

  /** @param {string} name */
  attributeChangedCallback(name) {
    if (name !== "src") return queueMicrotask(() => this.#show());
    if (this.#view || this.#loads) this.#text = undefined;
    if (this.isConnected) this.#load();
  }

  #clear() {
    if (!elementPanic) this.#view?.free();
    this.#view = undefined;
    this.#root.replaceChildren();
  }

  async #load() {
    if (!this.isConnected) return;
    const load = ++this.#loads;
    const source = this.#text === undefined ? this.getAttribute("src") : null;
    try {
      const [fetched] = await Promise.all([
        source && responseFrom(source).then((response) => response.arrayBuffer()),
        init(),
      ]);
      if (load !== this.#loads) return;
      if (elementPanic) throw elementPanic;
      const text = this.#text ?? this.querySelector("script")?.textContent ?? "";
      this.#clear();
      const bytes = fetched ? new Uint8Array(fetched) : new TextEncoder().encode(text);
      this.#view = new engine.View(this.#root, bytes, this.#changed);
      this.#show();
    } catch (error) {
      if (load === this.#loads) this.#fail(error);
    }
  }

  #show() {
    const page = this.getAttribute("page")?.split("#")[0] ?? "";
    const isWebPage =
      page !== "" &&
      URL.canParse(page, document.baseURI) &&
      /^https?:$/.test(new URL(page, document.baseURI).protocol);
    this.#view?.show(
      this.hasAttribute("interactive"),
      this.getAttribute("theme") ?? "",
      isWebPage ? page : "",
    );
  }

  /**
   * @param {string} text
   * @param {Report} result
   */
  #changed = (text, result) => {
    this.#text = text;
    const detail = { scenario: JSON.parse(text), result };
    queueMicrotask(() =>
      this.dispatchEvent(new CustomEvent("change", { detail, bubbles: true, composed: true })),
    );
  };

  /** @param {unknown} error */
  #fail = (error) => {
    this.#clear();
    const [frame, message] = [document.createElement("div"), document.createElement("p")];
    frame.className = "pusch-grid widget";
    frame.dataset.theme = this.getAttribute("theme") ?? "";
    message.className = "fault";
    message.role = "alert";
    message.textContent = `PUSCH Grid cannot draw this figure. ${error instanceof Error ? error.message : error}`;
    frame.append(message);
    this.#root.append(frame);
  };
}

if (globalThis.customElements && !customElements.get("pusch-grid"))
  customElements.define("pusch-grid", PuschGrid);

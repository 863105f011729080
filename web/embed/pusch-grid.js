// <pusch-grid>, and the script interface. All rules and drawing are in the wasm; this is the glue to the DOM.

import instantiate, * as engine from "./engine.js";
import { nearing, takeOver } from "./place.js";
import css from "./style.js";
import { themeAround, watchTheme } from "./theme.js";

/** @typedef {import("./types.js").Scenario} Scenario */
/** @typedef {import("./types.js").Report} Report */

/** @type {Promise<void> | undefined} */
let loading;
let isReady = false;
/** @type {URL | undefined} Where the wasm is, if not beside this file. */
let givenAddress;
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
  // Importing this module starts the elements of the page; the importer's own call of `init` comes just
  // after.
  await Promise.resolve();
  const address = givenAddress ?? new URL("./engine.wasm", import.meta.url);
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
 * @param {URL | string} [address] Of engine.wasm, where a bundler has moved it.
 * @returns {Promise<void>}
 */
export default function init(address) {
  // As a listener or a callback, it may be handed anything.
  if (typeof address === "string" || address instanceof URL) {
    givenAddress = new URL(address, globalThis.document?.baseURI ?? import.meta.url);
  }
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

/** A constructed sheet passes a content security policy. */
function styles() {
  if (!sheet) {
    sheet = new CSSStyleSheet();
    sheet.replaceSync(css);
  }
  return sheet;
}

/**
 * An address with no fragment, if it is that of a web page; else nothing.
 * @param {string} address
 */
function webPage(address) {
  const page = address.split("#")[0];
  try {
    return /^https?:$/.test(new URL(page, document.baseURI).protocol) ? page : "";
  } catch {
    return "";
  }
}

const Base = globalThis.HTMLElement ?? /** @type {typeof HTMLElement} */ (/** @type {unknown} */ (Object));

class PuschGrid extends Base {
  static observedAttributes = ["src", "interactive", "theme", "page"];

  #root = document.createElement("div");
  /** @type {engine.View | undefined} */
  #view;
  /**
   * The scenario as it was last set or edited, which outranks `src` and the child script.
   * @type {string | undefined}
   */
  #text;
  /** @type {AbortController | undefined} Ends the last load, so that it cannot overwrite a later one. */
  #loading;
  /** Shows the figure among the children until the element has drawn its own. */
  #standIn = document.createElement("slot");
  /** Tells of a change in the page's colours. */
  #probe = document.createElement("span");
  /** @type {AbortController | undefined} Ends the watch on the page's colours. */
  #watching;
  /** The theme that was last drawn. */
  #theme = "";
  #children = new MutationObserver(
    () => this.#text === undefined && !this.hasAttribute("src") && this.#load(),
  );

  constructor() {
    super();
    const shadow = this.attachShadow({ mode: "open" });
    shadow.adoptedStyleSheets = [styles()];
    shadow.append(this.#root, this.#probe);
    this.#root.append(this.#standIn);
    // A scenario set before the element was defined would hide the accessor.
    const early = Object.getOwnPropertyDescriptor(this, "scenario");
    if (early && Reflect.deleteProperty(this, "scenario")) this.scenario = early.value;
  }

  /** @returns {Scenario | undefined} */
  get scenario() {
    try {
      return JSON.parse(this.#text ?? this.#view?.scenario() ?? this.#childText());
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
    this.#watching = new AbortController();
    watchTheme(this.#probe, this.#followTheme, this.#watching.signal);
    // The parser may not have reached the child script yet.
    this.#children.observe(this, { childList: true, characterData: true, subtree: true });
    this.#load();
  }

  disconnectedCallback() {
    failureHandlers.delete(this.#fail);
    this.#watching?.abort();
    this.#children.disconnect();
    this.#loading?.abort();
    // Not at once: a change listener may be removing the element from inside the view's own call.
    queueMicrotask(() => this.isConnected || this.#clear());
  }

  /** @param {string} name */
  attributeChangedCallback(name) {
    if (name !== "src") return queueMicrotask(() => this.#show());
    if (this.#view || this.#loading) this.#text = undefined;
    if (this.isConnected) this.#load();
  }

  #clear() {
    if (!elementPanic) this.#view?.free();
    this.#view = undefined;
    this.#root.replaceChildren(...(this.#hasStandIn() ? [this.#standIn] : []));
  }

  #childText() {
    return this.querySelector("script")?.textContent ?? "";
  }

  /** Whether a figure among the children is on show, and is that of the scenario to draw. */
  #hasStandIn() {
    const isOwnScenario = this.#text === undefined && !this.hasAttribute("src");
    return isOwnScenario && this.#root.contains(this.#standIn) && this.querySelector("svg") !== null;
  }

  async #load() {
    if (!this.isConnected) return;
    this.#loading?.abort();
    this.#loading = new AbortController();
    const { signal } = this.#loading;
    const source = this.#text === undefined ? this.getAttribute("src") : null;
    if (this.#hasStandIn()) await nearing(this, signal);
    try {
      const [fetched] = await Promise.all([
        source && responseFrom(source).then((response) => response.arrayBuffer()),
        init(),
      ]);
      if (signal.aborted) return;
      if (elementPanic) throw elementPanic;
      const text = this.#text ?? this.#childText();
      this.#clear();
      if (this.#hasStandIn()) takeOver(this.#root, this.#standIn);
      const bytes = fetched ? new Uint8Array(fetched) : new TextEncoder().encode(text);
      this.#view = new engine.View(this.#root, bytes, this.#changed);
      this.#show();
    } catch (error) {
      if (!signal.aborted) this.#fail(error);
    }
  }

  #wantedTheme() {
    const given = this.getAttribute("theme");
    return given === "light" || given === "dark" ? given : themeAround(this);
  }

  #followTheme = () => {
    if (this.#view && this.#wantedTheme() !== this.#theme) this.#show();
  };

  #show() {
    this.#theme = this.#wantedTheme();
    this.#view?.show(this.hasAttribute("interactive"), this.#theme, webPage(this.getAttribute("page") ?? ""));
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
    // The figure that stands in is right, and more use than a message.
    if (this.#hasStandIn()) return console.error(error);
    this.#clear();
    const [frame, message] = [document.createElement("div"), document.createElement("p")];
    frame.className = "pusch-grid widget";
    frame.dataset.theme = this.#wantedTheme();
    message.className = "fault";
    message.setAttribute("role", "alert");
    const reason = error instanceof Error ? error.message : error;
    message.textContent = `PUSCH Grid cannot draw this figure. ${reason}`;
    frame.append(message);
    this.#root.append(frame);
  };
}

if (globalThis.customElements && !customElements.get("pusch-grid"))
  customElements.define("pusch-grid", PuschGrid);

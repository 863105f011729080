import type { Report, Scenario } from "./types.js";

export type { Finding, Occasion, Report, Scenario } from "./types.js";

/** Loads the engine, once for all callers and all elements. */
export default function init(): Promise<void>;
/** The same, from the address that a bundler has given `pusch-grid/engine.wasm`. */
export default function init(address: URL | string): Promise<void>;

/** Works out a scenario's repetitions. Bad input throws a {@link ScenarioError}. */
export function solve(scenario: Scenario | string): Report;

/** Draws a scenario as SVG text. Bad input throws a {@link ScenarioError}. */
export function render(scenario: Scenario | string): string;

export interface ScenarioError extends Error {
  /** The path of the field at fault, such as `pusch.K`. */
  field: string;
}

/** The `change` event, fired after each edit by the user. */
export type PuschGridChange = CustomEvent<{ scenario: Scenario; result: Report }>;

export interface PuschGridElement extends HTMLElement {
  get scenario(): Scenario | undefined;
  set scenario(scenario: Scenario | string | undefined);
}

declare global {
  interface HTMLElementTagNameMap {
    "pusch-grid": PuschGridElement;
  }
}

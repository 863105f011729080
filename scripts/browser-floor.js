// The oldest browsers that PUSCH Grid supports, and what they lack by MDN's data. ESLint refuses those names.

import { createRequire } from "node:module";

/** @type {import("@mdn/browser-compat-data").CompatData} */
const data = createRequire(import.meta.url)("@mdn/browser-compat-data");

const FLOOR = /** @type {const} */ ([
  ["safari", 16.4],
  ["firefox", 115],
  ["chrome", 111],
]);
export const FLOOR_IN_WORDS = "Safari 16.4, Firefox 115 or Chrome 111";

/** @typedef {import("@mdn/browser-compat-data").Identifier} Feature */

/** @param {Feature} feature */
const isSupported = (feature) =>
  FLOOR.every(([browser, oldest]) =>
    [feature.__compat?.support[browser] ?? []].flat().some((support) => {
      const isPlain = !support.flags && !support.prefix && !support.alternative_name;
      const isRemoved = parseFloat(String(support.version_removed)) <= oldest;
      return isPlain && !isRemoved && parseFloat(String(support.version_added).replace("≤", "")) <= oldest;
    }),
  );

/**
 * @param {Feature} feature
 * @returns {[string, Feature][]}
 */
const childrenOf = (feature) =>
  /** @type {[string, Feature][]} */ (Object.entries(feature).filter(([name]) => name !== "__compat"));

/**
 * The names under which nothing is supported. A linter sees no types, so a name that some interface has is
 * let by.
 * @param {[string, Feature][]} features
 */
function lacking(features) {
  const named = features.map(([name, feature]) => ({ name: name.replace(/_static$/, ""), feature }));
  const supported = new Set(named.filter(({ feature }) => isSupported(feature)).map(({ name }) => name));
  return [...new Set(named.map(({ name }) => name))].filter((name) => !supported.has(name));
}

const interfaces = [...childrenOf(data.api), ...childrenOf(data.javascript.builtins)];

/** Such as `ClipboardItem`. */
export const lackingGlobals = lacking([...interfaces, ...childrenOf(data.api.Window)]);

/**
 * Such as `canParse` and `showPopover`. An interface that is lacking as a whole is refused by its own name.
 */
export const lackingMembers = lacking(
  interfaces.filter(([, feature]) => isSupported(feature)).flatMap(([, feature]) => childrenOf(feature)),
);

/** Such as `popover`. */
export const lackingAttributes = lacking([
  ...childrenOf(data.html.global_attributes),
  ...childrenOf(data.html.elements).flatMap(([, element]) => childrenOf(element)),
]);

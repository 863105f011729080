import css from "@eslint/css";
import js from "@eslint/js";
import globals from "globals";
import { FLOOR_IN_WORDS, lackingGlobals, lackingMembers } from "./scripts/browser-floor.js";

const message = `${FLOOR_IN_WORDS} lacks it.`;

/** For whatever runs in users' browsers. */
export const floorRules = {
  "no-restricted-globals": ["error", ...lackingGlobals.map((name) => ({ name, message }))],
  "no-restricted-properties": ["error", ...lackingMembers.map((property) => ({ property, message }))],
};

export default [
  { ignores: ["dist/", "target/"] },
  { files: ["**/*.js"], ...js.configs.recommended },
  {
    files: ["static/*.js", "web/embed/*.js"],
    languageOptions: { ecmaVersion: 2022, globals: globals.browser },
    rules: floorRules,
  },
  // These run in Node, and hand functions to a page.
  {
    files: ["scripts/*.js", "web/tests/*.js"],
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
  },
  // What all browsers had by the end of 2022 is in Safari 16.2, Firefox 108 and Chrome 108, just under the
  // floor. Anything newer goes inside `@supports`.
  {
    files: ["**/*.css"],
    language: "css/css",
    plugins: { css },
    rules: {
      // The rule below does not look inside custom properties.
      "no-restricted-syntax": ["error", { selector: "Raw[value=/light-dark/]", message }],
      "css/use-baseline": [
        "error",
        {
          available: 2022,
          // A browser without these only looks plainer, or has them with a prefix.
          allowProperties: [
            "accent-color",
            "field-sizing",
            "outline",
            "resize",
            "rx",
            "scrollbar-gutter",
            "user-select",
          ],
        },
      ],
    },
  },
];

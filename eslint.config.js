import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["dist/", "target/"] },
  js.configs.recommended,
  {
    files: ["static/*.js", "web/embed/*.js"],
    languageOptions: { globals: globals.browser },
  },
  // These run in Node, and hand functions to a page.
  {
    files: ["scripts/*.js", "web/tests/*.js"],
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
  },
];

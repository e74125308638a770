// Run from the top of the repository, by `make lint-page`.

import js from "@eslint/js";
import globals from "globals";

const markup = ["innerHTML", "outerHTML", "insertAdjacentHTML", "setHTMLUnsafe"];

export default [
  js.configs.recommended,
  {
    languageOptions: { globals: globals.browser },
    rules: {
      "eqeqeq": "error",
      "max-len": ["error", 110],
      "no-shadow": "error",
      "no-var": "error",
      "prefer-const": "error",
      "semi": "error",
      "no-restricted-properties": ["error", ...markup.map(
        (property) => ({ property, message: "Users' text must stay text: use dom.js." }))],
    },
  },
  { files: ["**/shelf.js"], languageOptions: { globals: globals.worker } },
  { files: ["tests/**"], languageOptions: { globals: globals.node } },
];

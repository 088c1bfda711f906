import js from "@eslint/js";
import globals from "globals";

const PAGE = "core/server/src/main/resources/**/*.js";

export default [
  { ignores: ["**/target/"] },
  js.configs.recommended,
  { rules: { eqeqeq: "error", "no-var": "error", "prefer-const": "error" } },
  {
    files: ["docs/**/*.mjs", "testing/**/*.js"],
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
  },
  {
    files: [PAGE],
    languageOptions: { globals: globals.browser },
    rules: {
      // Users' text stays text.
      "no-restricted-properties": [
        "error",
        ...["innerHTML", "outerHTML", "insertAdjacentHTML"].map((property) => ({ property })),
      ],
    },
  },
  {
    files: [PAGE.replace("*.js", "{state,net}/*.js")],
    rules: { "no-restricted-globals": ["error", "document"] },
  },
];

import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["dist/", "**/target/"] },
  js.configs.recommended,
  { rules: { eqeqeq: ["error", "smart"], "no-var": "error", "prefer-const": "error" } },
  // Tests and benchmarks run in Node, and send functions into pages.
  { files: ["static/**", "tests/**", "benches/**"], languageOptions: { globals: globals.browser } },
  { files: ["scripts/**", "tests/**", "benches/**"], languageOptions: { globals: globals.node } },
];

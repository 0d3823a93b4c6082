import js from "@eslint/js";
import { createNodeResolver, importX } from "eslint-plugin-import-x";
import reactHooks from "eslint-plugin-react-hooks";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import tseslint from "typescript-eslint";

const TESTS = ["**/*.test.{ts,tsx}", "src/**/testing/**"];

/** Each folder of src/, with the other folders that it may import. */
const LAYERS = {
  app: ["features", "ui", "engine"],
  features: ["ui", "engine"],
  ui: ["engine"],
  cli: ["engine"],
  engine: [],
};

const layerZones = Object.entries(LAYERS).map(([layer, allowed]) => ({
  target: `src/${layer}`,
  from: Object.keys(LAYERS)
    .filter((other) => other !== layer && !allowed.includes(other))
    .map((other) => `src/${other}`),
  message: "Imports point one way: app -> features -> ui -> engine.",
}));

/** Host globals that only transform data, and that browsers and Node both have. */
const PURE_GLOBALS = new Set([
  ...Object.keys(globals.builtin),
  ...["URL", "URLSearchParams", "TextEncoder", "TextDecoder", "atob", "btoa", "structuredClone"],
]);

const impureGlobals = Object.keys({ ...globals.browser, ...globals.node })
  .filter((name) => !PURE_GLOBALS.has(name))
  .map((name) => ({ name, message: "The engine is pure: it uses neither the DOM nor Node." }));

const NO_CLOCK = "The engine has no clock. Take the instant as an argument.";

export default defineConfig(
  globalIgnores(["dist", "test-results"]),
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    plugins: { "import-x": importX },
    settings: {
      "import-x/extensions": [".ts", ".tsx", ".js"],
      "import-x/resolver-next": [createNodeResolver({ extensions: [".ts", ".tsx", ".js"] })],
    },
    rules: {
      "import-x/no-cycle": ["error", { ignoreExternal: true }],
      "import-x/no-restricted-paths": [
        "error",
        { basePath: import.meta.dirname, zones: layerZones },
      ],
      "@typescript-eslint/no-unused-vars": [
        "error",
        { argsIgnorePattern: "^_", ignoreRestSiblings: true },
      ],
    },
  },
  { files: ["**/*.js"], languageOptions: { globals: globals.node } },
  {
    files: ["src/**/*.{ts,tsx}"],
    ignores: TESTS,
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
    },
  },
  {
    files: ["src/{app,features,ui}/**/*.{ts,tsx}"],
    plugins: { "react-hooks": reactHooks },
    rules: { "react-hooks/rules-of-hooks": "error", "react-hooks/exhaustive-deps": "error" },
  },
  {
    files: ["src/engine/**/*.{ts,tsx}"],
    ignores: TESTS,
    rules: {
      "no-restricted-globals": ["error", { globals: impureGlobals, checkGlobalObject: true }],
      "no-restricted-imports": [
        "error",
        {
          patterns: [
            {
              regex: "^node:|^(@[^/]+/)?react($|[-/])",
              message: "The engine is pure: it imports neither React nor Node.",
            },
          ],
        },
      ],
      "no-restricted-properties": ["error", { object: "Date", property: "now", message: NO_CLOCK }],
      "no-restricted-syntax": [
        "error",
        { selector: "NewExpression[callee.name='Date'][arguments.length=0]", message: NO_CLOCK },
        { selector: "CallExpression[callee.name='Date']", message: NO_CLOCK },
      ],
    },
  },
);

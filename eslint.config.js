import js from "@eslint/js";
import { createNodeResolver, importX } from "eslint-plugin-import-x";
import reactHooks from "eslint-plugin-react-hooks";
import { defineConfig } from "eslint/config";
import globals from "globals";
import tseslint from "typescript-eslint";

/** Each layer of src-main, with the layers that it may import. Every layer may import src-shared. */
const layers = {
  solver: [],
  demand: ["solver"],
  store: [],
  importing: [],
  sample: ["solver"],
  planning: ["demand", "solver"],
  reports: [],
  service: ["planning", "importing", "reports", "sample", "store"],
  shells: ["service"],
};

const electron = { regex: "^electron(/|$)", message: "Only shells/electron imports Electron." };
const renderer = { regex: "(^|/)src-renderer/", message: "Only the renderer imports the renderer." };
const main = { regex: "(^|/)src-main/", message: "This code also runs in the window: it cannot import src-main." };
const node = { regex: "^node:", message: "This code knows nothing of files, sockets or processes." };

function forbiddenLayers(layer) {
  const others = Object.keys(layers).filter((other) => other !== layer && !layers[layer].includes(other));
  return {
    regex: `^(\\.\\./)+(src-main/)?(${others.join("|")})/`,
    message: `${layer} may import only: ${[...layers[layer], "src-shared"].join(", ")}.`,
  };
}

const forbid = (files, ...patterns) => ({
  files: [files],
  rules: { "no-restricted-imports": ["error", { patterns }] },
});

export default defineConfig(
  { ignores: ["dist/", "dist-*/", "release/", ".cache/"] },
  js.configs.recommended,
  tseslint.configs.recommended,
  { files: ["*.js", "scripts/**", "test/**"], languageOptions: { globals: { ...globals.node, ...globals.browser } } },
  {
    files: ["src-*/**/*.{ts,tsx}"],
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/restrict-template-expressions": ["error", { allowNumber: true }],
      "@typescript-eslint/no-confusing-void-expression": ["error", { ignoreArrowShorthand: true }],
    },
  },
  {
    files: ["src-*/**/*.{ts,tsx}"],
    plugins: { "import-x": importX },
    settings: {
      "import-x/extensions": [".ts", ".tsx"],
      "import-x/parsers": { "@typescript-eslint/parser": [".ts", ".tsx"] },
      "import-x/resolver-next": [createNodeResolver()],
    },
    rules: { "import-x/no-cycle": ["error", { ignoreExternal: true }] },
  },
  { rules: { eqeqeq: "error", "@typescript-eslint/no-unused-vars": ["error", { ignoreRestSiblings: true }] } },
  { files: ["src-renderer/**/*.{ts,tsx}"], extends: [reactHooks.configs.flat.recommended] },
  ...Object.keys(layers).map((layer) => forbid(`src-main/${layer}/**`, forbiddenLayers(layer), electron, renderer)),
  ...["solver", "demand", "planning"].map((layer) =>
    forbid(`src-main/${layer}/**`, forbiddenLayers(layer), electron, renderer, node),
  ),
  forbid("src-main/shells/electron/**", forbiddenLayers("shells"), renderer),
  forbid("src-renderer/**", main, electron, node),
  forbid("src-shared/**", main, renderer, electron, node),
);

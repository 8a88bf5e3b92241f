import { builtinModules } from "node:module";
import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import ts from "typescript-eslint";

/** The packages that each library may import. The CLI and the apps may import all of them. */
const LAYERS = {
  common: [],
  embed: ["common"],
  serde: ["common"],
  formats: ["common"],
  carriers: ["common"],
  scan: ["common", "formats", "carriers"],
  watermark: ["common", "formats", "scan"],
};
const NEEDS_NODE = ["packages/common/src/files/**", "packages/embed/src/**"];

const NODE_GLOBALS = ["Buffer", "process", "require", "global", "setImmediate"];
const HOST_GLOBALS = ["TextEncoder", "TextDecoder", "atob", "btoa", "Intl", "URL", "crypto"].map(
  (name) => ({ name, message: "Some runtimes lack this: see Runtimes in docs/codec.md." }),
);

const oneWay = (allowed) => [
  {
    regex: `^(zalgo-codec|@zalgo/${allowed.map((name) => `(?!${name}(/|$))`).join("")})`,
    message: "Imports run one way: see docs/internals/architecture.md.",
  },
  { regex: "^(\\.\\./)+.*/(src|dist)/", message: "Import another package by its name." },
];
const noNode = {
  regex: `^(node:|(${builtinModules.join("|")})$|@zalgo/common/files|\\.\\.?/files/(index|internal))`,
  message: "This code is portable: it must run without Node.",
};

const publicOnly = {
  regex: "^@zalgo/(scan|formats|carriers)/internal|^(\\.\\./)+.*/(src|dist)/",
  message: "The CLI and the playground may use only public API. Export what they need.",
};

const sparesLedgers = {
  regex: "^@zalgo/common/files/internal",
  importNames: ["writeSafely"],
  message: "Use save from io/save.ts, which never replaces a ledger.",
};

const layers = Object.entries(LAYERS).flatMap(([name, allowed]) => [
  {
    files: [`packages/${name}/src/**`],
    rules: { "no-restricted-imports": ["error", { patterns: oneWay(allowed) }] },
  },
  {
    files: [`packages/${name}/src/**`],
    ignores: NEEDS_NODE,
    rules: {
      "no-restricted-imports": ["error", { patterns: [...oneWay(allowed), noNode] }],
      "no-restricted-globals": ["error", ...NODE_GLOBALS, ...HOST_GLOBALS],
    },
  },
]);

/** For each folder of @zalgo/formats, the folders that it must not import. */
const insideFormats = Object.entries({
  unicode: "engine|formats|reader",
  language: "engine|formats|reader",
  engine: "formats|reader/(?!score/)",
  formats: "reader/(?!score/)",
  reader: "formats/(?!\\w+\\.generated)",
}).map(([folder, others]) => {
  const upward = {
    regex: `^(\\.\\./)+(${others})`,
    message: "See docs/internals/architecture.md.",
  };
  return {
    files: [`packages/formats/src/${folder}/**`],
    rules: {
      "no-restricted-imports": ["error", { patterns: [...oneWay(["common"]), noNode, upward] }],
    },
  };
});

const UNSEEN = /[\p{M}\p{Default_Ignorable_Code_Point}]/gu;
const house = {
  rules: {
    "escape-unseen": {
      create: (context) => ({
        Program() {
          for (const { index } of context.sourceCode.text.matchAll(UNSEEN)) {
            const loc = context.sourceCode.getLocFromIndex(index);
            context.report({ loc, message: "Write marks and invisible characters as escapes." });
          }
        },
      }),
    },
    "document-exports": {
      create: (context) => ({
        "ExportNamedDeclaration[declaration], ExportDefaultDeclaration"(node) {
          const comments = context.sourceCode.getCommentsBefore(node);
          if (comments.some(({ value }) => value.startsWith("*"))) return;
          context.report({ node, message: "Every export has a doc comment." });
        },
      }),
    },
  },
};

export default defineConfig(
  globalIgnores(["**/dist/", "**/*.generated.ts"]),
  js.configs.recommended,
  ts.configs.recommended,
  {
    plugins: { house },
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    rules: {
      "house/escape-unseen": "error",
      // Regex classes of lone marks and joiners are intentional in this project.
      "no-misleading-character-class": "off",
    },
  },
  {
    files: ["{packages,apps}/*/src/**/*.{ts,tsx}"],
    extends: [ts.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "house/document-exports": "error",
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/restrict-template-expressions": ["error", { allowNumber: true }],
      "@typescript-eslint/no-confusing-void-expression": ["error", { ignoreArrowShorthand: true }],
      // In a codec's inner loop the index is always in range, and a check would slow it down.
      "@typescript-eslint/no-non-null-assertion": "off",
    },
  },
  {
    // oxc returns plain strings where typescript-eslint's types declare an enum.
    files: ["packages/embed/src/**"],
    rules: { "@typescript-eslint/no-unsafe-enum-comparison": "off" },
  },
  {
    // The formats must still implement the deprecated members.
    files: ["packages/formats/src/{engine,formats}/**"],
    rules: { "@typescript-eslint/no-deprecated": "off" },
  },
  layers,
  insideFormats,
  {
    // These files catch the error if the host lacks an API, or say in the manual that they need it.
    files: [
      "packages/common/src/{text/host,kernel/kernel}.ts",
      "packages/formats/src/formats/stegcloak/cipher.ts",
      "packages/scan/src/files/views.ts",
    ],
    rules: { "no-restricted-globals": "off" },
  },
  {
    // The CLI and the playground may use only public API.
    files: ["packages/cli/src/**", "apps/playground/src/**"],
    rules: { "no-restricted-imports": ["error", { patterns: [publicOnly] }] },
  },
  {
    files: ["packages/cli/src/**"],
    ignores: ["packages/cli/src/{io/save,watermarking/ledger}.ts"],
    rules: { "no-restricted-imports": ["error", { patterns: [publicOnly, sparesLedgers] }] },
  },
);

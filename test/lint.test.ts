import { ESLint } from "eslint";
import ts from "typescript-eslint";
import { expect, it } from "vitest";
import { root } from "./support/index.ts";

const eslint = new ESLint({ cwd: root, overrideConfig: ts.configs.disableTypeChecked });

it.each([
  ["packages/common/src/a.ts", 'import "node:fs";', "no-restricted-imports"],
  ["packages/common/src/a.ts", 'import "@zalgo/formats";', "no-restricted-imports"],
  ["packages/common/src/files/a.ts", 'import "node:fs";', undefined],
  ["packages/formats/src/a.ts", 'import "@zalgo/scan";', "no-restricted-imports"],
  ["packages/formats/src/a.ts", 'import "@zalgo/common/files";', "no-restricted-imports"],
  ["packages/formats/src/a.ts", "Buffer.from([]);", "no-restricted-globals"],
  ["packages/formats/src/engine/a.ts", 'import "../reader/score.ts";', "no-restricted-imports"],
  ["packages/formats/src/reader/a.ts", 'import "../formats/zw/index.ts";', "no-restricted-imports"],
  ["packages/scan/src/a.ts", 'import "@zalgo/formats/zw";', undefined],
  ["packages/cli/src/a.ts", 'import "@zalgo/formats/internal";', "no-restricted-imports"],
  ["apps/playground/src/a.ts", 'import "@zalgo/scan/internal";', "no-restricted-imports"],
  ["packages/cli/src/a.ts", 'import "@zalgo/common/internal";', undefined],
  ["packages/cli/src/a.ts", "export const a = 1;", "house/document-exports"],
  ["packages/cli/test/a.ts", "// \u0301", "house/escape-unseen"],
])("in %s, judges example %#", async (filePath, code, rule) => {
  const [{ messages }] = await eslint.lintText(code, { filePath });
  expect(messages.map(({ ruleId }) => ruleId)).toEqual(rule ? [rule] : []);
});

// The rules for Windows that can be tried on any system. `npm run test:windows` runs the whole CLI.
import { join } from "node:path";
import { getFormat } from "@zalgo/formats";
import { expect, it, onTestFinished, vi } from "vitest";
import { typedPattern } from "../src/scanning/choosing/patterns.ts";
import { expandWildcards } from "../src/wildcards.ts";
import { inScratchFolder, writeFiles, zalgo } from "./harness.ts";

inScratchFolder();

it.each([
  ["*.txt", [".hidden.txt", "B.TXT", "a.txt"]],
  ["?.txt", ["B.TXT", "a.txt"]],
  ["*.*", [".hidden.txt", "B.TXT", "a.txt", "app (1)"]],
  ["app (1)/*", ["app (1)/[id].js", "app (1)/i.js"]],
  ["*(1)\\[id].*", ["app (1)/[id].js"]],
  ["**/i.js", ["app (1)/i.js"]],
  ["app (1)/../a.*", ["a.txt"]],
  ["*.md", ["*.md"]],
  ["missing/*", ["missing/*"]],
])("expands %s", (pattern, paths) => {
  const names = ["a.txt", "B.TXT", ".hidden.txt", "app (1)/[id].js", "app (1)/i.js", ".git/i.js"];
  writeFiles(Object.fromEntries(names.map((name) => [name, ""])));
  expect(expandWildcards(pattern).map((path) => join(path))).toEqual(
    paths.map((path) => join(path)),
  );
});

it("takes a backslash in --exclude for a separator, only on Windows", () => {
  const platform = vi.spyOn(process, "platform", "get");
  onTestFinished(() => platform.mockRestore());
  const patterns = ["sub\\deep", ".\\sub\\*.txt", "app/\\[id\\]"];
  platform.mockReturnValue("linux");
  expect(patterns.map(typedPattern)).toEqual(patterns);
  platform.mockReturnValue("win32");
  expect(patterns.map(typedPattern)).toEqual(["sub/deep", "/sub/*.txt", "app/\\[id\\]"]);
});

it("excludes a path that starts with ./", async () => {
  const text = getFormat("tags").encode("meet at six", { cover: "Hi" });
  writeFiles({ "sub/a.txt": text, "other/sub/a.txt": text });
  expect((await zalgo("scan . --exclude ./sub")).out).toMatch(/^other.sub.a\.txt.*\n$/);
});

import { readFileSync, readdirSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import ts from "typescript";
import { expect, it } from "vitest";
import { root } from "./support/index.ts";

const sources = ["packages", "apps"].flatMap((group) =>
  readdirSync(join(root, group)).flatMap((name) =>
    readdirSync(join(root, group, name, "src"), { recursive: true })
      .filter((file) => /\.tsx?$/.test(file))
      .map((file) => join(root, group, name, "src", file)),
  ),
);

const importsOf = (file) =>
  ts
    .preProcessFile(readFileSync(file, "utf8"))
    .importedFiles.filter(({ fileName }) => /^\..*\.tsx?$/.test(fileName))
    .map(({ fileName }) => join(dirname(file), fileName));

/** Returns each circle in a graph, as a line of names. */
function circlesIn(nodes, next) {
  const [done, circles] = [new Set(), []];
  function visit(node, path) {
    if (path.includes(node))
      circles.push(
        path
          .slice(path.indexOf(node))
          .map((each) => relative(root, each))
          .join(" > "),
      );
    else if (!done.has(node)) {
      for (const each of new Set(next(node))) visit(each, [...path, node]);
      done.add(node);
    }
  }
  for (const node of nodes) visit(node, []);
  return circles;
}

it("has no files that import each other, except for the recursion into a file's parts", () => {
  // The walk creates a scanner for each part, and a scanner walks its own parts to warn of them.
  const next = (file) =>
    file.endsWith("leftovers.ts")
      ? importsOf(file).filter((each) => !each.endsWith("walk.ts"))
      : importsOf(file);
  expect(circlesIn(sources, next)).toEqual([]);
});

it("has no folders in the playground that import each other", () => {
  const files = sources.filter((file) => file.includes("playground"));
  const next = (folder) =>
    files
      .filter((file) => dirname(file) === folder)
      .flatMap(importsOf)
      .map(dirname)
      .filter((other) => other !== folder);
  expect(circlesIn(files.map(dirname), next)).toEqual([]);
});

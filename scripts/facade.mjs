// Builds the root package, `zalgo-codec`. It is installed from git, where `workspace:` dependencies
// cannot be resolved, so it contains a copy of every package, with imports rewritten to relative
// paths.
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { build, root } from "./workspace.mjs";

build();
const dist = join(root, "dist");
rmSync(dist, { recursive: true, force: true });

/**
 * The file in `dist` for each specifier, such as `@zalgo/serde/json`.
 * @type {Map<string, string>}
 */
const targets = new Map();
for (const name of readdirSync(join(root, "packages"))) {
  const folder = join(root, "packages", name);
  cpSync(join(folder, "dist"), join(dist, name), { recursive: true });
  /** @type {{ exports: Record<string, string> }} */
  const { exports } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  for (const [subpath, file] of Object.entries(exports)) {
    if (!file.endsWith(".js")) continue;
    targets.set(`@zalgo/${name}${subpath.slice(1)}`, join(dist, name, relative("dist", file)));
  }
}

/**
 * Returns the specifier with which the file `from` imports the file `to`.
 * @param {string} from
 * @param {string} to
 */
function pathBetween(from, to) {
  return `./${relative(dirname(from), to).replaceAll("\\", "/")}`;
}

for (const name of readdirSync(dist, { recursive: true, encoding: "utf8" })) {
  if (!/\.(js|d\.ts)$/.test(name)) continue;
  const file = join(dist, name);
  const text = readFileSync(file, "utf8").replace(
    /(?<=from "|import\(")@zalgo\/[^"]+/g,
    (specifier) => pathBetween(file, targets.get(specifier) ?? specifier),
  );
  writeFileSync(file, text);
}

// @zalgo/common becomes the root export, and every other package a subpath.
for (const [specifier, target] of targets) {
  if (specifier.endsWith("/internal")) continue;
  const stub = join(dist, "public", specifier.replace(/^@zalgo\/(common\/?)?/, "") || "index");
  const from = `from "${pathBetween(stub, target)}";\n`;
  const hasDefault = /^export default /m.test(readFileSync(target, "utf8"));
  const text = `export * ${from}${hasDefault ? `export { default } ${from}` : ""}`;
  mkdirSync(dirname(stub), { recursive: true });
  for (const extension of [".js", ".d.ts"]) writeFileSync(stub + extension, text);
}

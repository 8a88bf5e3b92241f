// Generates every list of formats from packages/formats/src/formats/list.json, which maps each name
// to its group. The build runs this script. It rewrites a file only if the content changes.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "./workspace.mjs";

const folder = join(root, "packages/formats/src/formats");
/** @type {Record<string, string>} */
const groups = JSON.parse(readFileSync(join(folder, "list.json"), "utf8"));
const names = Object.keys(groups);
// The three cluster formats share one file, and have no subpath.
const withFolder = names.filter((name) => groups[name] !== "cluster");
const declared = withFolder.filter((name) => existsSync(join(folder, name, "declaration.ts")));

/**
 * @param {string} path
 * @param {string} text
 */
function update(path, text) {
  if (!existsSync(path) || readFileSync(path, "utf8") !== text) writeFileSync(path, text);
}

/**
 * Updates a JSON file that is kept in git. The file is not rewritten if its value is unchanged.
 * @param {string} path
 * @param {(value: any) => void} change
 */
function updateJson(path, change) {
  const value = JSON.parse(readFileSync(join(root, path), "utf8"));
  const before = JSON.stringify(value);
  change(value);
  if (JSON.stringify(value) !== before)
    writeFileSync(join(root, path), `${JSON.stringify(value, null, 2)}\n`);
}

/** @param {string} name */
const identifier = (name) =>
  name.replace(/-(.)/g, (_, first) => first.toUpperCase()).replace(/^\d/, "_$&");

/** @param {string} name */
const entryOf = (name) =>
  existsSync(join(folder, name, "index.ts")) ? "index" : "index.generated";

/**
 * Returns the source of the module for a plain format that has only a declaration.
 * @param {string} name
 */
function plainModule(name) {
  const isBytes = readFileSync(join(folder, name, "declaration.ts"), "utf8").includes(
    'carries: "bytes"',
  );
  return `${isBytes ? "" : 'import { fromUtf8 } from "@zalgo/common/internal";\n'}import { definePlain } from "../../engine/plain.ts";
import type { CoverOptions, Format } from "../../format.ts";
import { declaration } from "./declaration.ts";

/** The format \`${name}\`, as the \`Format\` object that \`getFormat\` returns. */
export const format: Format<CoverOptions> = definePlain(declaration);

/** Encodes \`data\` as \`${name}\`. A string is encoded as UTF-8. */
export function encode(data: string | Uint8Array, options?: CoverOptions): string {
  return format.encode(data, options);
}

/** Decodes and concatenates the \`${name}\` payloads in \`text\`. */
export function decode(text: string): ${isBytes ? "Uint8Array" : "string"} {
  return ${isBytes ? "format.decode(text)" : "fromUtf8(format.decode(text))"};
}
`;
}

/**
 * Returns the source that imports the declarations of `members`, and an array literal of them.
 * @param {string[]} members
 */
const declarations = (members) => ({
  imports: members
    .map(
      (name) =>
        `import { declaration as ${identifier(name)}Declaration } from "./${name}/declaration.ts";\n`,
    )
    .join(""),
  array: `[${members.map((name) => `${identifier(name)}Declaration`).join(", ")}]`,
});

for (const name of withFolder.filter((each) => entryOf(each) !== "index"))
  update(join(folder, name, "index.generated.ts"), plainModule(name));

// `scan` imports this file instead of all.generated.ts, so that its bundle has no encoders and no
// cryptography.
const invisible = declarations(declared.filter((name) => groups[name] !== "visible"));
update(
  join(folder, "invisible.generated.ts"),
  `import type { Declaration } from "../engine/plain.ts";
import type { Recognition } from "../engine/variant.ts";
${invisible.imports}
/** The name of every format. */
export const NAMES: readonly string[] = ${JSON.stringify(names)};

/** The invisible formats that the reader tries. */
export const INVISIBLE: readonly (Recognition | Declaration<never>)[] = ${invisible.array};
`,
);

const visible = declarations(declared.filter((name) => groups[name] === "visible"));
const formatImports = names.map((name) =>
  withFolder.includes(name)
    ? `import { format as ${identifier(name)} } from "./${name}/${entryOf(name)}.ts";\n`
    : `import { ${identifier(name)} } from "./zalgo.ts";\n`,
);
update(
  join(folder, "all.generated.ts"),
  `import type { VisibleDeclaration } from "../engine/variant.ts";
import type { Format } from "../format.ts";
${formatImports.join("")}${visible.imports}
/** Every format, with its group. */
export const ALL: readonly (readonly [Format, string])[] = [${names.map((name) => `[${identifier(name)}, "${groups[name]}"]`).join(", ")}];

/** The visible formats that \`detect\` looks for inside a message. */
export const VISIBLE: readonly VisibleDeclaration[] = ${visible.array};
`,
);

updateJson("packages/formats/package.json", (manifest) => {
  const subpaths = withFolder
    .toSorted()
    .map((name) => [`./${name}`, `./dist/formats/${name}/${entryOf(name)}.js`]);
  manifest.exports = {
    ".": "./dist/index.js",
    "./internal": "./dist/internal.js",
    ...Object.fromEntries(subpaths),
    "./package.json": "./package.json",
  };
});
updateJson("packages/cli/config.schema.json", (schema) => {
  schema.definitions.excludeFormat.items.enum = [...names, "sealed", "bare", "lupin"];
});

// Builds the API reference from the built declaration files, so that it cannot differ from the code.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { root } from "../workspace.mjs";
import { MAIN_EXPORTS } from "./main-exports.mjs";

/** The packages that have exports, in the order of the manual. */
export const LIBRARIES = ["common", "formats", "scan", "watermark", "carriers", "serde", "embed"];

/**
 * Returns each public subpath of a package, with its declaration file.
 * @param {string} name
 * @returns {[specifier: string, file: string][]}
 */
export function subpathsOf(name) {
  const folder = join(root, "packages", name);
  const { exports } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  return Object.entries(exports)
    .filter(([path]) => !/internal|package\.json/.test(path))
    .map(([path, file]) => [
      `@zalgo/${name}${path.slice(1)}`,
      join(folder, file.replace(/js$/, "d.ts")),
    ]);
}

const program = ts.createProgram(
  LIBRARIES.flatMap(subpathsOf).map(([, file]) => file),
  { module: ts.ModuleKind.NodeNext, target: ts.ScriptTarget.ES2023, strict: true, types: [] },
);
const checker = program.getTypeChecker();

/** @param {ts.Symbol} symbol */
const resolved = (symbol) =>
  symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;

/** @param {ts.Node} node */
const isOurs = (node) => !node.getSourceFile().fileName.includes("/node_modules/");

/** @param {string} file */
function exportsOf(file) {
  const module = checker.getSymbolAtLocation(
    /** @type {ts.SourceFile} */ (program.getSourceFile(file)),
  );
  return module ? checker.getExportsOfModule(module) : [];
}

/**
 * Returns the doc comment of a declaration as Markdown.
 * @param {ts.Node} node
 */
function commentOf(node) {
  const comment = ts.getJSDocCommentsAndTags(node).find(ts.isJSDoc)?.getText() ?? "";
  return comment
    .replace(/^\/\*\*\s*|\s*\*\/$/g, "")
    .replace(/^ *\* ?/gm, "")
    .replace(/\{@link ([^}]+)\}/g, "`$1`")
    .replace(/@throws (\w+)/g, "Throws `$1`")
    .replace(/@deprecated/g, "**Deprecated.**")
    .replace(/(?<!\n)\n(?!\n|- ) */g, " ");
}

/**
 * Returns a declaration on one line, without its comments and its export keywords.
 * @param {ts.Node} node
 */
function signatureOf(node) {
  let text = node.getText();
  // A destructured parameter has no name, so it is named after its type.
  for (const { name, type } of ts.isFunctionLike(node) ? node.parameters : []) {
    const typeName = type?.getText().replace(/.*(Options|\{).*/s, "options");
    if (ts.isObjectBindingPattern(name))
      text = text.replace(name.getText(), typeName?.toLowerCase() ?? "");
  }
  if (ts.isPropertySignature(node) || ts.isTypeAliasDeclaration(node)) {
    const written = node.type?.getText() ?? "";
    const flags = ts.TypeFormatFlags.InTypeAlias | ts.TypeFormatFlags.NoTruncation;
    // A type that is derived from a constant is clearer as its list of values.
    if (written.includes("typeof "))
      text = text.replace(
        written,
        checker.typeToString(checker.getTypeAtLocation(node), node, flags),
      );
  }
  if (ts.isPropertySignature(node) && node.questionToken)
    text = text.replace(/ \| undefined;$/, "");
  return text
    .replace(/\/\*\*[^]*?\*\//g, "")
    .replace(/^(export |default |declare |readonly )+|;$/g, "")
    .replace(/import\("[^"]+"\)\./g, "")
    .replace(/\s+/g, " ");
}

/**
 * Returns the declarations of a type's members. An interface also lists those that it inherits.
 * @param {ts.Symbol} symbol
 */
function membersOf(symbol) {
  const declaration = symbol.declarations?.[0];
  if (declaration && ts.isClassDeclaration(declaration))
    return declaration.members.filter(({ name }) => !name || /^\w/.test(name.getText()));
  return checker
    .getPropertiesOfType(checker.getDeclaredTypeOfSymbol(symbol))
    .flatMap(({ declarations = [] }) => declarations)
    .filter(isOurs);
}

/**
 * Adds to `found` each type of this repository that `node` refers to.
 * @param {ts.Node} node
 * @param {Set<ts.Symbol>} found
 */
function collectTypes(node, found) {
  const name = ts.isTypeReferenceNode(node) ? node.typeName : undefined;
  const symbol = name && checker.getSymbolAtLocation(name);
  const type = symbol && resolved(symbol);
  if (type?.declarations?.some(isOurs) && !(type.flags & ts.SymbolFlags.TypeParameter))
    found.add(type);
  node.forEachChild((child) => collectTypes(child, found));
}

/**
 * Returns the code that introduces a declaration. For a class or an interface, that is its first line.
 * @param {ts.Declaration} node
 */
function headOf(node) {
  if (ts.isExportAssignment(node))
    return `export default ${checker.typeToString(checker.getTypeAtLocation(node.expression))};`;
  if (ts.isVariableDeclaration(node)) return `const ${signatureOf(node)};`;
  if (ts.isClassDeclaration(node)) return signatureOf(node).replace(/ (implements|\{) .*/, "");
  if (ts.isInterfaceDeclaration(node)) return signatureOf(node).replace(/ (extends|\{) .*/, "");
  return `${signatureOf(node)};`;
}

/**
 * Returns the section for one symbol, and adds the types that it mentions to `mentioned`.
 * @param {ts.Symbol} symbol
 * @param {ts.Symbol[]} exports Each export that refers to it.
 * @param {Set<ts.Symbol>} mentioned
 */
function sectionOf(symbol, exports, mentioned) {
  const [name, ...aliases] = exports.map((each) => each.name);
  const declarations = /** @type {ts.Declaration[]} */ (symbol.declarations);
  const hasMembers = symbol.flags & (ts.SymbolFlags.Class | ts.SymbolFlags.Interface);
  const isTypeOnly = exports[0]?.declarations?.some(ts.isTypeOnlyImportOrExportDeclaration);
  const members = (hasMembers ? membersOf(symbol) : []).filter(
    (node) => !(isTypeOnly && ts.isConstructorDeclaration(node)),
  );
  for (const node of hasMembers ? members : declarations) collectTypes(node, mentioned);

  const list = members.map((node) =>
    [`- \`${signatureOf(node)}\``, commentOf(node)].filter(Boolean).join(": "),
  );
  return [
    `### \`${name}\``,
    `\`\`\`ts\n${declarations.map(headOf).join("\n")}\n\`\`\``,
    commentOf(/** @type {ts.Node} */ (declarations[0])),
    isTypeOnly && symbol.valueDeclaration ? "It is exported only as a type." : "",
    aliases.length > 0 ? `Also exported as \`${aliases.join("`, `")}\`.` : "",
    list.join("\n"),
  ]
    .filter(Boolean)
    .join("\n\n");
}

/**
 * Sorts values before types, and then by name.
 * @param {[ts.Symbol, unknown]} a
 * @param {[ts.Symbol, unknown]} b
 */
const valuesFirst = ([a], [b]) =>
  Number(!a.valueDeclaration) - Number(!b.valueDeclaration) || a.name.localeCompare(b.name, "en");

/**
 * Returns the reference page of a package, as Markdown: its main exports, and then all others.
 * @param {string} name
 */
export function apiReference(name) {
  /** @type {Set<ts.Symbol>} */
  const mentioned = new Set();
  /** @type {string[]} */
  const main = [];
  const subpaths = subpathsOf(name).flatMap(([specifier, file]) => {
    /** @type {Map<ts.Symbol, ts.Symbol[]>} */
    const bySymbol = new Map();
    for (const each of exportsOf(file))
      bySymbol.set(resolved(each), [...(bySymbol.get(resolved(each)) ?? []), each]);
    if (bySymbol.size === 0)
      return `### \`${specifier}\`\n\nThis subpath has no exports. Import it for its effect.`;
    for (const wanted of MAIN_EXPORTS[specifier] ?? []) {
      const found = [...bySymbol].find(([, [first]]) => first?.name === wanted);
      if (!found) throw new Error(`${specifier} does not export ${wanted}.`);
      main.push(sectionOf(...found, mentioned).replace("\n", `\n\nFrom \`${specifier}\`.\n`));
      bySymbol.delete(found[0]);
    }
    const sections = [...bySymbol]
      .sort(valuesFirst)
      .map(([symbol, exports]) => `#${sectionOf(symbol, exports, mentioned)}`);
    return sections.length > 0 ? [`### \`${specifier}\``, ...sections] : [];
  });

  const exported = LIBRARIES.flatMap(subpathsOf).flatMap(([, file]) =>
    exportsOf(file).map(resolved),
  );
  const others = [];
  // The set grows during the loop, so the types that these types mention are listed too.
  for (const type of mentioned)
    if (!exported.includes(type)) others.push(`#${sectionOf(type, [type], mentioned)}`);
  const note = "The signatures above mention these types, which you cannot import by name.";
  const rest = others.length > 0 ? ["### Other types", note, ...others] : [];
  return [
    `# API of \`@zalgo/${name}\``,
    "## Main exports",
    ...main,
    "## Advanced",
    ...subpaths,
    ...rest,
  ].join("\n\n");
}

// Records what a release promises: node test/released/record.mjs BUILT_CHECKOUT
// It writes a folder named after that commit, which released.test.ts then holds every change to.
import { execFileSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import ts from "typescript";
import { flagsOf } from "./flags.mjs";
import { storedByCli } from "./stored-by-cli.mjs";
import { storedValues } from "./stored.mjs";

const checkout = resolve(process.argv[2]);
const commit = execFileSync("git", ["rev-parse", "--short=7", "HEAD"], { cwd: checkout });
const folder = join(import.meta.dirname, String(commit).trim());

const entries = new Map(
  readdirSync(join(checkout, "packages")).flatMap((name) => {
    const manifest = JSON.parse(readFileSync(join(checkout, "packages", name, "package.json")));
    return Object.entries(manifest.exports)
      .filter(([path]) => !/internal|package\.json/.test(path))
      .map(([path, file]) => [
        manifest.name + path.slice(1),
        join(checkout, "packages", name, file),
      ]);
  }),
);

/** A program that compiles for as long as each export has a type that its users could rely on. */
function apiProgram() {
  const typesOf = (file) => file.replace(/\.js$/, ".d.ts");
  const program = ts.createProgram([...entries.values()].map(typesOf), {
    module: ts.ModuleKind.NodeNext,
  });
  const checker = program.getTypeChecker();
  const original = (symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const statementOf = (node) => (ts.isVariableDeclaration(node) ? node.parent.parent : node);
  const names = new Map();

  /** The name of a top-level declaration of ours in the flat program. Others keep theirs. */
  function rename(node) {
    const found = checker.getSymbolAtLocation(node);
    const namespace = found?.declarations?.find(ts.isNamespaceImport);
    if (namespace) return `import("${namespace.parent.parent.moduleSpecifier.text}")`;
    const symbol = found && original(found);
    const declaration = symbol?.declarations?.[0];
    if (!declaration || !ts.isSourceFile(statementOf(declaration).parent ?? node)) return node.text;
    const { fileName } = declaration.getSourceFile();
    if (!fileName.includes("node_modules")) return nameOf(symbol);
    const imported = ts.findAncestor(found.declarations[0], ts.isImportDeclaration);
    if (!imported) return node.text;
    const name = ts.isImportClause(found.declarations[0]) ? "default" : node.text;
    return `import("${imported.moduleSpecifier.text}").${name}`;
  }
  function nameOf(symbol) {
    if (!names.has(symbol)) names.set(symbol, `${symbol.declarations[0].name.text}_${names.size}`);
    return names.get(symbol);
  }
  function print(node) {
    if (ts.isIdentifier(node)) return rename(node);
    const children = node.getChildren().filter((child) => !ts.isJSDoc(child));
    return children.length > 0 ? children.map(print).join(" ") : node.getText();
  }

  const checks = [...entries].flatMap(([specifier, file]) => {
    const module = checker.getSymbolAtLocation(program.getSourceFile(typesOf(file)));
    return checker.getExportsOfModule(module).map((exported) => {
      const symbol = original(exported);
      const now = `import("${specifier}").${exported.name}`;
      const isValue = symbol.flags & ts.SymbolFlags.Value;
      return `null as unknown as ${isValue ? `typeof ${now} satisfies typeof` : `${now} satisfies`} ${nameOf(symbol)};`;
    });
  });
  const declarations = [];
  for (const { declarations: nodes } of names.keys()) {
    // Private members would make a class fit nothing but itself.
    const flat = (node) =>
      print(statementOf(node))
        .replace(/^export default /, "declare ")
        .replace(/^export |#private ;|get \[ BRAND_\d+ \] [^;]+;/g, "");
    declarations.push(...nodes.map(flat));
  }
  return [...declarations, ...checks, "export {};\n"].join("\n");
}

const ascii = (value) =>
  `${JSON.stringify(value, null, 1)}\n`.replace(
    /[^\n -~]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
const load = (specifier) => import(entries.get(specifier));
const exports = {};
for (const specifier of entries.keys()) {
  exports[specifier] = specifier.endsWith("/register") ? [] : Object.keys(await load(specifier));
}
const bin = join(checkout, "packages/cli/dist/zalgo.cjs");
const flags = flagsOf(bin);
const stored = { ...(await storedValues(load)), cli: await storedByCli(bin, load) };

mkdirSync(folder, { recursive: true });
writeFileSync(join(folder, "types.txt"), apiProgram());
writeFileSync(join(folder, "names.json"), ascii({ exports, flags }));
writeFileSync(join(folder, "stored.json"), ascii(stored));

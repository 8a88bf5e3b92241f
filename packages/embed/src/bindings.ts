import { analyze, type ScopeManager } from "@typescript-eslint/scope-manager";
import type { TSESTree } from "@typescript-eslint/types";
import { visitorKeys } from "oxc-parser";
import { Fault } from "./error.ts";
import type { Node, Syntax } from "./syntax.ts";

/** The module specifiers that export the macros. */
export const SOURCES = ["@zalgo/embed", "zalgo-codec/embed"];

/**
 * Matches every file that imports or requires the macros, and few others. Other files are not
 * parsed.
 */
export const NAMES_MACROS = /(?:from|import|\(|\*\/)\s*["'`](?:@zalgo|zalgo-codec)\/embed["'`]/;

/** A call of a macro. */
export interface MacroCall {
  readonly macro: "zalgoEmbed" | "zalgofy";
  readonly node: TSESTree.CallExpression;
  readonly argument: string;
}

/** Resolves each identifier in a file to its declaration. */
export function scopesOf({ program }: Syntax): ScopeManager {
  return analyze(program, { sourceType: "module", childVisitorKeys: visitorKeys, lib: [] });
}

/** Returns the declarations that import the macros. */
export function macroImports({ program }: Syntax): TSESTree.ImportDeclaration[] {
  return program.body
    .filter((node) => node.type === "ImportDeclaration")
    .filter((node) => node.importKind !== "type" && SOURCES.includes(node.source.value));
}

/** Returns the value of `node` if it is a string literal, or a template without substitutions. */
export function literalOf(node: Node | undefined): string | undefined {
  if (node?.type === "Literal" && typeof node.value === "string") return node.value;
  const isPlainTemplate = node?.type === "TemplateLiteral" && node.expressions.length === 0;
  return isPlainTemplate ? (node.quasis[0]!.value.cooked ?? undefined) : undefined;
}

/** Returns the name of an identifier or a property key, if it is known statically. */
export function nameOf(node: Node, computed: boolean): string | undefined {
  return node.type === "Identifier" && !computed ? node.name : literalOf(node);
}

function callOf(reference: Node, specifier: TSESTree.ImportClause): MacroCall {
  const { parent } = reference;
  const viaNamespace =
    specifier.type === "ImportNamespaceSpecifier" && parent?.type === "MemberExpression";
  const callee = viaNamespace ? parent : reference;
  let macro: string | undefined;
  if (viaNamespace) macro = nameOf(parent.property, parent.computed);
  if (specifier.type === "ImportSpecifier") macro = nameOf(specifier.imported, false);

  const node = callee.parent;
  const isMacro = macro === "zalgoEmbed" || macro === "zalgofy";
  if (!isMacro || node?.type !== "CallExpression" || node.callee !== callee) {
    const reason = "The macros do not exist at run time, so they can only be called";
    const remedy =
      "Call zalgoEmbed or zalgofy directly. To encode at run time, import zalgoEncode from @zalgo/common or zalgo-codec.";
    throw new Fault({ code: "not-called", reason, remedy }, reference.range[0]);
  }
  const argument = node.arguments.length === 1 ? literalOf(node.arguments[0]) : undefined;
  if (argument === undefined) {
    const reason = `${macro} needs exactly one argument, and it must be a literal`;
    const remedy = "Pass a string literal, or a template with no ${}.";
    throw new Fault({ code: "not-literal", reason, remedy }, (node.arguments[0] ?? node).range[0]);
  }
  return { macro: macro as MacroCall["macro"], node, argument };
}

/**
 * Returns every macro call in source order. It follows bindings, so renamed and shadowed imports
 * work.
 */
export function macroCalls(syntax: Syntax, scopes: ScopeManager): MacroCall[] {
  return macroImports(syntax)
    .flatMap(({ specifiers }) => specifiers)
    .flatMap((specifier) =>
      scopes
        .getDeclaredVariables(specifier)
        .flatMap(({ references }) => references.map(({ identifier }) => identifier))
        .filter(({ parent }) => parent.type !== "TSTypeQuery" && parent.type !== "TSQualifiedName")
        .map((reference) => callOf(reference, specifier)),
    )
    .sort((a, b) => a.node.range[0] - b.node.range[0]);
}

function isAmbient(node: Node): boolean {
  return "declare" in node && node.declare;
}

/**
 * Returns the `declare` statements for names that the expanded code now really declares. They must
 * be removed, or the names would clash.
 */
export function standIns(scopes: ScopeManager, isExpanded: (node: Node) => boolean): Node[] {
  const found = scopes.scopes
    .flatMap(({ variables }) => variables)
    .map(({ defs }) =>
      defs.map(({ node }): Node => (node.type === "VariableDeclarator" ? node.parent : node)),
    )
    .filter((declarations) => declarations.some((node) => isExpanded(node) && !isAmbient(node)))
    .flatMap((declarations) => declarations.filter((node) => isAmbient(node) && !isExpanded(node)))
    .map((node) => (node.parent?.type === "ExportNamedDeclaration" ? node.parent : node));
  return [...new Set(found)];
}

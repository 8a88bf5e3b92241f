import { analyze, type ScopeManager } from "@typescript-eslint/scope-manager";
import type { TSESTree } from "@typescript-eslint/types";
import { visitorKeys } from "oxc-parser";
import { Fault } from "./error.ts";
import type { Node, Syntax } from "./syntax.ts";

/** The names by which the macros are imported. */
export const SOURCES = ["@zalgo/embed", "zalgo-codec/embed"];

/** Matches every file that imports or requires the macros, and few others. It spares those a parse. */
export const NAMES_MACROS = /(?:from|import|\(|\*\/)\s*["'`](?:@zalgo|zalgo-codec)\/embed["'`]/;

/** A call of a macro. */
export interface MacroCall {
  readonly macro: "zalgoEmbed" | "zalgofy";
  readonly node: TSESTree.CallExpression;
  readonly argument: string;
}

/** Which declaration each name in a file refers to. */
export function scopesOf({ program }: Syntax): ScopeManager {
  return analyze(program, { sourceType: "module", childVisitorKeys: visitorKeys, lib: [] });
}

/** The declarations that import the macros. */
export function macroImports({ program }: Syntax): TSESTree.ImportDeclaration[] {
  return program.body
    .filter((node) => node.type === "ImportDeclaration")
    .filter((node) => node.importKind !== "type" && SOURCES.includes(node.source.value));
}

/** The string that `node` is, if it is a literal. */
export function literalOf(node: Node | undefined): string | undefined {
  if (node?.type === "Literal" && typeof node.value === "string") return node.value;
  const isPlainTemplate = node?.type === "TemplateLiteral" && node.expressions.length === 0;
  return isPlainTemplate ? (node.quasis[0]!.value.cooked ?? undefined) : undefined;
}

/** The name of an identifier or a key. */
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
    const remedy = "Call zalgoEmbed or zalgofy directly. To encode at run time, use @zalgo/common.";
    throw new Fault({ code: "not-called", reason, remedy }, reference.range[0]);
  }
  const argument = node.arguments.length === 1 ? literalOf(node.arguments[0]) : undefined;
  if (argument === undefined) {
    const reason = `${macro} takes one literal, which the build can read`;
    const remedy = "Pass a string literal, or a template with no ${}.";
    throw new Fault({ code: "not-literal", reason, remedy }, (node.arguments[0] ?? node).range[0]);
  }
  return { macro: macro as MacroCall["macro"], node, argument };
}

/** Every call of a macro, in order, found through the import's binding. */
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

/** The `declare` statements that only stood in for a name that expanded code has now declared. */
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

// Detects ways of importing zalgoEmbed that the macro cannot follow. They would otherwise fail only
// at run time.
import { literalOf, nameOf, SOURCES } from "./bindings.ts";
import { Fault } from "./error.ts";
import type { Node, Syntax } from "./syntax.ts";

const isMacros = (source: Node | null | undefined): boolean =>
  SOURCES.includes(literalOf(source ?? undefined) ?? "");

/**
 * Returns whether the result of `load`, a `require` or `import()` of the macros, could expose
 * zalgoEmbed.
 */
function mayGiveEmbed(load: Node, text: string): boolean {
  let user = load.parent;
  while (user?.type === "AwaitExpression" || user?.type === ("ParenthesizedExpression" as string))
    user = user.parent;
  if (user?.type === "MemberExpression" && nameOf(user.property, user.computed) === "zalgofy")
    return false;
  if (user?.type === "VariableDeclarator" && user.id.type === "ObjectPattern")
    return user.id.properties.some(
      (each) => each.type !== "Property" || nameOf(each.key, each.computed) !== "zalgofy",
    );
  // If the whole module is passed on, the receiver could call zalgoEmbed where the macro cannot see it.
  return (
    user?.type === "AssignmentExpression" ||
    user?.type === "ExportDefaultDeclaration" ||
    text.includes("zalgoEmbed")
  );
}

function reachesEmbed(node: Node, text: string): boolean {
  switch (node.type) {
    case "ExportAllDeclaration":
      return node.exportKind !== "type" && isMacros(node.source);
    case "ExportNamedDeclaration":
      return (
        node.exportKind !== "type" &&
        isMacros(node.source) &&
        node.specifiers.some(
          ({ local, exportKind }) => exportKind !== "type" && nameOf(local, false) === "zalgoEmbed",
        )
      );
    case "ImportExpression":
      return isMacros(node.source) && mayGiveEmbed(node, text);
    case "TSExternalModuleReference":
      return isMacros(node.expression) && mayGiveEmbed(node, text);
    case "CallExpression":
      return (
        nameOf(node.callee, false) === "require" &&
        isMacros(node.arguments[0]) &&
        mayGiveEmbed(node, text)
      );
    default:
      return false;
  }
}

/**
 * Throws for a re-export, `require` or `import()` of zalgoEmbed. These are allowed for zalgofy,
 * which also works at run time.
 */
export function checkReach({ nodes, text }: Syntax): void {
  const node = nodes.find((each) => reachesEmbed(each, text));
  if (!node) return;
  const reason = "zalgoEmbed cannot be followed through a re-export, require or import()";
  const remedy =
    'In each file that calls it, write `import { zalgoEmbed } from "@zalgo/embed"` (or from "zalgo-codec/embed").';
  throw new Fault({ code: "not-imported", reason, remedy }, node.range[0]);
}

import type { TSESTree } from "@typescript-eslint/types";
import { parseSync, visitorKeys, type OxcError, type Span } from "oxc-parser";
import type { Language } from "./language.ts";

/** A node of the syntax tree. oxc's has the shape of typescript-eslint's. */
export type Node = TSESTree.Node;

/** A parsed file. */
export interface Syntax {
  readonly text: string;
  readonly program: TSESTree.Program;
  /** Every node, each with its `parent` set. */
  readonly nodes: readonly Node[];
  readonly comments: readonly Span[];
  readonly errors: readonly OxcError[];
}

/** Parses a module. With `strictly`, errors include clashing names and the like. */
export function parse(text: string, lang: Language, strictly = false): Syntax {
  const options = { lang, range: true, showSemanticErrors: strictly };
  const result = parseSync(`file.${lang}`, text, {
    ...options,
    sourceType: "module",
    astType: "ts",
  });
  const program = result.program as unknown as TSESTree.Program;
  const nodes: Node[] = [program];
  // The list grows as it is walked: no recursion, so no nesting is too deep.
  for (const parent of nodes) {
    for (const key of visitorKeys[parent.type] ?? []) {
      for (const child of [Reflect.get(parent, key)].flat() as (Node | null | undefined)[]) {
        if (child) nodes.push(Object.assign(child, { parent }));
      }
    }
  }
  return { text, program, nodes, comments: result.comments, errors: result.errors };
}

/** The statements among which `node` stands, or `undefined` if it is the lone body of another. */
export function siblingsOf({ parent }: Node): readonly Node[] | undefined {
  switch (parent?.type) {
    case "Program":
    case "BlockStatement":
    case "StaticBlock":
    case "TSModuleBlock":
      return parent.body;
    case "SwitchCase":
      return parent.consequent;
    default:
      return undefined;
  }
}

/** The index of the last of `items` whose `start` is at most `offset`, or -1. They are in order. */
export function lastStartingBy<T>(
  items: readonly T[],
  offset: number,
  start: (item: T) => number,
): number {
  let low = 0;
  for (let high = items.length; low < high;) {
    const middle = (low + high) >> 1;
    if (start(items[middle]!) <= offset) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

/** The statements just before and just after `statement`. */
export function neighboursOf(statement: Node): [before: Node | undefined, after: Node | undefined] {
  const siblings = siblingsOf(statement) ?? [];
  const index = lastStartingBy(siblings, statement.range[0], ({ range }) => range[0]);
  return [siblings[index - 1], siblings[index + 1]];
}

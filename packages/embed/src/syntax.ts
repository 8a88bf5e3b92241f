import type { TSESTree } from "@typescript-eslint/types";
import { parseSync, visitorKeys, type OxcError, type Span } from "oxc-parser";
import { lastStartingBy } from "@zalgo/common/internal";
import type { Language } from "./language.ts";

/** A node of the syntax tree. oxc produces the same shape as typescript-eslint. */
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

/**
 * Parses a module. With `strictly`, it also reports semantic errors such as duplicate declarations.
 */
export function parse(text: string, lang: Language, strictly = false): Syntax {
  const options = { lang, range: true, showSemanticErrors: strictly };
  const result = parseSync(`file.${lang}`, text, {
    ...options,
    sourceType: "module",
    astType: "ts",
  });
  const program = result.program as unknown as TSESTree.Program;
  const nodes: Node[] = [program];
  // The loop appends to the list instead of recursing, so deep nesting cannot overflow the stack.
  for (const parent of nodes) {
    for (const key of visitorKeys[parent.type] ?? []) {
      for (const child of [Reflect.get(parent, key)].flat() as (Node | null | undefined)[]) {
        if (child) nodes.push(Object.assign(child, { parent }));
      }
    }
  }
  return { text, program, nodes, comments: result.comments, errors: result.errors };
}

/**
 * Returns the statement list that contains `node`, or `undefined` if it is a body without braces.
 */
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

/** Returns the statements directly before and after `statement`. */
export function neighboursOf(statement: Node): [before: Node | undefined, after: Node | undefined] {
  const siblings = siblingsOf(statement) ?? [];
  const index = lastStartingBy(siblings, statement.range[0], ({ range }) => range[0]);
  return [siblings[index - 1], siblings[index + 1]];
}

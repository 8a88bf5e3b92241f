// Builds the edits that replace a macro call with code, adding the brackets and semicolons that
// keep its meaning.
import type { Edit } from "./draft.ts";
import { neighboursOf, siblingsOf, type Node } from "./syntax.ts";

/**
 * An edit that inserts a cluster's code. `offset` and `length` locate the code in the edit's text.
 */
export interface Splice extends Edit {
  readonly offset: number;
  readonly length: number;
}

/** A statement that starts with a word cannot be parsed as a continuation of the previous one. */
const startsWithWord = (text: string, at = 0): boolean => /[\w$]/.test(text.charAt(at));

function splice(
  { range: [start, end] }: Node,
  before: string,
  code: string,
  after: string,
): Splice {
  return { start, end, text: before + code + after, offset: before.length, length: code.length };
}

/**
 * Returns a line break if `code` may end in a `//` comment, which would swallow the code after it.
 */
function endComment(code: string): string {
  return code.includes("//", code.lastIndexOf("\n")) ? "\n" : "";
}

/**
 * Returns a semicolon to put before `statement`, unless the previous statement already ends with
 * one.
 */
function guard(statement: Node, text: string, isMacro: (statement: Node) => boolean): string {
  const [before] = neighboursOf(statement);
  return before && (text[before.range[1] - 1] !== ";" || isMacro(before)) ? ";" : "";
}

function asStatements(statement: Node, code: string, text: string, guarded: string): Splice {
  if (!siblingsOf(statement)) {
    // `continue outer` needs the label to be on the loop itself.
    const isLabelledLoop =
      statement.parent?.type === "LabeledStatement" && /^\s*(for|while|do)\b/.test(code);
    const label = isLabelledLoop ? statement.parent : undefined;
    if (label && siblingsOf(label)) return splice(statement, "", code, "\n;");
    return splice(statement, "{ ", code, `${endComment(code)} }`);
  }
  const [, after] = neighboursOf(statement);
  const endsLine = /[\r\n]/.test(text.charAt(statement.range[1]));
  const closing = after && !startsWithWord(text, after.range[0]) ? "\n;" : endsLine ? "" : "\n";
  return splice(statement, startsWithWord(code) ? "" : guarded, code, closing);
}

/** Returns the enclosing statement if `call` is the whole of it. */
function statementOf(call: Node): Node | undefined {
  const { parent } = call;
  return parent?.type === "ExpressionStatement" ? parent : undefined;
}

/** Returns the edits that replace each call in `text` with its code. */
export function spliceAll(codes: ReadonlyMap<Node, string>, text: string): Splice[] {
  const isMacro = (node: Node): boolean =>
    node.type === "ExpressionStatement" && codes.has(node.expression);
  return Array.from(codes, ([call, code]) => {
    const statement = statementOf(call);
    if (statement) return asStatements(statement, code, text, guard(statement, text, isMacro));
    let leading: Node = call;
    while (leading.type !== "ExpressionStatement" && leading.parent?.range[0] === call.range[0]) {
      leading = leading.parent;
    }
    const guarded = leading.type === "ExpressionStatement" ? guard(leading, text, isMacro) : "";
    return splice(call, `${guarded}(`, code, `${endComment(code)})`);
  });
}

/** Returns the edit that removes `statement` without merging the statements around it. */
export function removal(statement: Node, text: string): Edit {
  const [start, end] = statement.range;
  const [before, after] = neighboursOf(statement);
  const needsSemicolon =
    before && after && (!startsWithWord(text, after.range[0]) || !/[\r\n]/.test(text.charAt(end)));
  return { start, end, text: needsSemicolon ? ";" : "" };
}

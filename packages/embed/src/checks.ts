import { lastStartingBy, printable } from "@zalgo/common/internal";
import { place, type Draft } from "./draft.ts";
import { Fault } from "./error.ts";
import type { Splice } from "./splice.ts";
import type { Node, Syntax } from "./syntax.ts";

const INCOMPLETE = "it is not complete by itself";

/**
 * A program and a switch case end wherever their last statement ends, so their ranges are not
 * checked.
 */
const isPiece = ({ type }: Node): boolean => type !== "Program" && type !== "SwitchCase";

function inCluster(message: string, offset: number): Fault {
  const reason = `The code in the cluster is not valid here: ${printable(message)}`;
  return new Fault(
    { code: "syntax", reason, remedy: "Decode it, correct it and encode it again." },
    offset,
  );
}

/** Throws if the original file has a syntax error. */
export function checkOriginal({ errors: [error] }: Syntax): void {
  if (!error) return;
  const problem = {
    code: "syntax",
    reason: printable(error.message),
    remedy: "Correct the syntax.",
  };
  throw new Fault(problem, error.labels[0]?.start ?? 0);
}

/**
 * Throws for a syntax error in expanded code. Errors elsewhere are left for the bundler to report.
 */
export function checkExpandedCode({ errors }: Syntax, draft: Draft): void {
  for (const { labels, message } of errors) {
    const label = labels.find(({ start }) => draft.isExpanded(start));
    if (label) throw inCluster(message, label.start);
  }
}

/** Throws if inserted code does not parse in its position, or merges with the code around it. */
export function checkSplices(syntax: Syntax, draft: Draft, splices: readonly Splice[]): void {
  const codes = place(splices).map(({ at, text }, index) => {
    const { offset, length } = splices[index]!;
    return { at, start: at + offset, end: at + offset + length, limit: at + text.length };
  });
  const lastBy = (offset: number): (typeof codes)[number] | undefined =>
    codes[lastStartingBy(codes, offset, ({ at }) => at)];

  checkExpandedCode(syntax, draft);
  // The parser reports an unclosed bracket or string later in the file, so blame the previous
  // splice.
  const [error] = syntax.errors;
  if (error) throw inCluster(error.message, (lastBy(error.labels[0]?.start ?? 0) ?? codes[0]!).at);

  // Fragments such as `a) + (b` and `} else {` parse, but only because a node spans their boundary.
  const pieces = [
    ...syntax.nodes.filter(isPiece).map(({ range }) => range),
    ...syntax.comments.map(({ start, end }) => [start, end] as const),
  ];
  for (const [start, end] of pieces) {
    const first = lastBy(start);
    const last = lastBy(end - 1);
    const leaves = first && start >= first.start && start < first.end && end > first.limit;
    const enters = last && start < last.start && end > last.start && end < last.end;
    // A statement may end with the semicolon that guards the next expansion.
    const endsAtGuard = last?.at === end - 1 && syntax.text[end - 1] === ";";
    if (leaves && !endsAtGuard) throw inCluster(INCOMPLETE, first.at);
    if (enters && /\S/.test(syntax.text.slice(end, last.end))) throw inCluster(INCOMPLETE, last.at);
  }
}

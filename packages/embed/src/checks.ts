import { printable } from "@zalgo/common/internal";
import { place, type Draft } from "./draft.ts";
import { Fault } from "./error.ts";
import type { Splice } from "./splice.ts";
import { lastStartingBy, type Node, type Syntax } from "./syntax.ts";

const INCOMPLETE = "it is not complete by itself";

/** These two end with their last statement, wherever that is, so their range proves nothing. */
const isPiece = ({ type }: Node): boolean => type !== "Program" && type !== "SwitchCase";

function inCluster(message: string, offset: number): Fault {
  const reason = `The code in the cluster is not valid here: ${printable(message)}`;
  return new Fault(
    { code: "syntax", reason, remedy: "Decode it, correct it and encode it again." },
    offset,
  );
}

/** Refuses a file that does not parse as its author wrote it. */
export function checkOriginal({ errors: [error] }: Syntax): void {
  if (!error) return;
  const problem = {
    code: "syntax",
    reason: printable(error.message),
    remedy: "Correct the syntax.",
  };
  throw new Fault(problem, error.labels[0]?.start ?? 0);
}

/** Refuses errors that involve expanded code. Others are for the bundler to judge. */
export function checkExpandedCode({ errors }: Syntax, draft: Draft): void {
  for (const { labels, message } of errors) {
    const label = labels.find(({ start }) => draft.isExpanded(start));
    if (label) throw inCluster(message, label.start);
  }
}

/** Refuses code that does not parse where `splices` put it, or that reaches out of its place. */
export function checkSplices(syntax: Syntax, draft: Draft, splices: readonly Splice[]): void {
  const codes = place(splices).map(({ at, text }, index) => {
    const { offset, length } = splices[index]!;
    return { at, start: at + offset, end: at + offset + length, limit: at + text.length };
  });
  const lastBy = (offset: number): (typeof codes)[number] | undefined =>
    codes[lastStartingBy(codes, offset, ({ at }) => at)];

  checkExpandedCode(syntax, draft);
  // An open bracket or string is noticed only later in the file.
  const [error] = syntax.errors;
  if (error) throw inCluster(error.message, (lastBy(error.labels[0]?.start ?? 0) ?? codes[0]!).at);

  // `a) + (b` and `} else {` parse, but only by joining the code around them.
  const pieces = [
    ...syntax.nodes.filter(isPiece).map(({ range }) => range),
    ...syntax.comments.map(({ start, end }) => [start, end] as const),
  ];
  for (const [start, end] of pieces) {
    const first = lastBy(start);
    const last = lastBy(end - 1);
    const leaves = first && start >= first.start && start < first.end && end > first.limit;
    const enters = last && start < last.start && end > last.start && end < last.end;
    // The semicolon that opens the next expansion is there to end this one.
    const endsAtGuard = last?.at === end - 1 && syntax.text[end - 1] === ";";
    if (leaves && !endsAtGuard) throw inCluster(INCOMPLETE, first.at);
    if (enters && /\S/.test(syntax.text.slice(end, last.end))) throw inCluster(INCOMPLETE, last.at);
  }
}

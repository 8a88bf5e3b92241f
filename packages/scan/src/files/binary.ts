// Searches the parts of a file that are not text, and reports only clear messages there.
import { blocks, type ByteSource } from "@zalgo/carriers/files";
import { searchable } from "@zalgo/common/internal";
import { byStart } from "@zalgo/formats/internal";
import { isMessage } from "../layers/messages.ts";
import { findingsOf, windowsOf, type Content, type FileFinding } from "./content.ts";
import { piecesOf, type View } from "./views.ts";
import { withBudget, withoutChecks } from "../scan.ts";

function* messagesIn({ file, options }: Content, view: View): Generator<FileFinding> {
  const windows = windowsOf(piecesOf(file, view), options);
  for (const finding of findingsOf(windows, view)) if (isMessage(finding)) yield finding;
}

/** Gives the sorted `findings`, whose offsets count bytes, the lines that an editor shows for UTF-8. */
function inLinesOf(file: ByteSource, findings: readonly FileFinding[]): FileFinding[] {
  let [line, counted] = [1, 0];
  return findings.map((finding) => {
    for (const block of blocks(file, counted, (counted = finding.start))) {
      const bytes = searchable(block);
      for (let at = -1; (at = bytes.indexOf(0x0a, at + 1)) >= 0;) line++;
    }
    return { ...finding, line, column: 1, endLine: line, endColumn: 1 };
  });
}

/** A message in UTF-16, with its offsets in bytes. */
interface Rival {
  readonly finding: FileFinding;
  /** How well it fits its bytes. That of a text view is infinite, because it is reported anyway. */
  readonly fit: number;
}

/**
 * Read from the next byte and in the other byte order, a row of digits is the same but for one end.
 * There it loses a digit, or gains a foreign one, and either lowers this number.
 */
function fitOf({ excerpt }: FileFinding): number {
  const rows: string[] = excerpt.match(new RegExp("[\\p{DI}\\p{M}]+", "gu")) ?? [];
  const longest = rows.reduce((a, b) => (b.length > a.length ? b : a), "");
  return longest.length - new Set(longest).size / 2;
}

function rivalsIn(content: Content, readsAsText: boolean): Rival[] {
  const { all, searches } = content.views;
  const views = readsAsText ? all.filter(({ name }) => name.startsWith("utf-16")) : searches();
  return views.flatMap((view) =>
    Array.from(messagesIn(content, view), (finding) => ({
      finding: {
        ...finding,
        start: view.start + 2 * finding.start,
        end: view.start + 2 * finding.end,
      },
      fit: readsAsText ? Infinity : fitOf(finding),
    })),
  );
}

/** Returns the messages in the views of UTF-16 that are not text. Of those that overlap, one is real. */
function messagesInUtf16(content: Content): FileFinding[] {
  const searched = rivalsIn(content, false);
  if (searched.length === 0) return [];
  const best: Rival[] = [];
  for (const next of searched
    .concat(rivalsIn(content, true))
    .sort((a, b) => byStart(a.finding, b.finding))) {
    const last = best.at(-1);
    if (!last || last.finding.end <= next.finding.start) best.push(next);
    else if (next.fit > last.fit) best[best.length - 1] = next;
  }
  return inLinesOf(
    content.file,
    best.flatMap(({ finding, fit }) => (fit < Infinity ? finding : [])),
  );
}

/** Yields the messages in the views that are not text. */
export function* findingsInBinary(given: Content): Generator<FileFinding> {
  const content = { ...given, options: withBudget(withoutChecks(given.options)) };
  for (const view of content.views.all) if (!view.readsAsText) yield* messagesIn(content, view);
  yield* messagesInUtf16(content);
}

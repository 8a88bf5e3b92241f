// Relates the text that is extracted from a file to positions in its source.
import { splitsPair, type Place } from "@zalgo/common/internal";
import type { DescribedFinding } from "../streams/window.ts";
import type { Run } from "./types/type.ts";

/** Yields the text of `runs`, in pieces that are large enough to scan quickly. */
export function* textOf(runs: Iterable<Run>): Generator<string> {
  let piece = "";
  for (const [source, text = source] of runs) {
    if ((piece += text).length < 1 << 16) continue;
    yield piece;
    piece = "";
  }
  yield piece;
}

/** Maps each of the sorted `indices` in the extracted text to its position in the source. */
function placesIn(runs: Iterable<Run>, indices: readonly number[]): Map<number, Place> {
  const places = new Map<number, Place>();
  let [next, inText, index, line, column] = [0, 0, 0, 1, 1];
  function pass(text: string): void {
    for (let at = 0; at < text.length; at++) {
      if (text[at] === "\n") [line, column] = [line + 1, 1];
      else if (!splitsPair(text, at)) column++;
    }
    index += text.length;
  }
  for (const [source, text] of runs) {
    if (next === indices.length) break;
    const end = inText + (text ?? source).length;
    let passed = 0;
    for (; indices[next]! < end; next++) {
      const offset = text === undefined ? indices[next]! - inText : 0;
      pass(source.slice(passed, (passed = offset)));
      places.set(indices[next]!, { index, line, column });
    }
    pass(source.slice(passed));
    inText = end;
  }
  for (const atEnd of indices.slice(next)) places.set(atEnd, { index, line, column });
  return places;
}

/** Converts the positions of `findings` from the text of `runs` to their source. */
export function placedInSource(
  runs: Iterable<Run>,
  findings: readonly DescribedFinding[],
): DescribedFinding[] {
  const indices = findings.flatMap(({ start, end }) => [start, end]).sort((a, b) => a - b);
  const places = placesIn(runs, indices);
  return findings.map((finding) => {
    const [{ index: start, line, column }, last] = [
      places.get(finding.start)!,
      places.get(finding.end)!,
    ];
    return {
      ...finding,
      start,
      line,
      column,
      end: last.index,
      endLine: last.line,
      endColumn: last.column,
    };
  });
}

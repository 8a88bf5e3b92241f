// Invisible characters that no format explains.
import type { Span } from "@zalgo/formats";
import { isScopeControl, lineJudge } from "./bidi.ts";
import { skipWhile } from "./characters.ts";
import type { Hit } from "./finding.ts";
import { needless } from "./honest.ts";
import { chains, joined, looksLikeData } from "./spread.ts";

/** So many needless invisible characters in a row are a finding. Fewer are strays. */
const SHORTEST_RUN = 3;
/** Programs wrap what they insert in direction controls, in any language, and several can meet. */
const SHORTEST_RUN_OF_CONTROLS = 7;
/** Strays this close together are looked at as one. */
const DENSE_GAP = 16;

function isRun(text: string, spans: readonly Span[]): boolean {
  const chars = Array.from(joined(text, spans).slice(0, 2 * SHORTEST_RUN_OF_CONTROLS));
  const others = chars.filter((char) => !isScopeControl(char.charCodeAt(0)));
  return others.length >= SHORTEST_RUN || chars.length >= SHORTEST_RUN_OF_CONTROLS;
}

/** Strays that are data by their number and variety, and with `strict` all the others. */
function judgeStrays(text: string, strays: readonly Span[], strict: boolean): Hit[] {
  const unpaired = strays.filter(({ start }) => !isScopeControl(text.charCodeAt(start)));
  const dense = [...chains(unpaired, DENSE_GAP)].filter((spans) =>
    looksLikeData(joined(text, spans)),
  );
  const taken = new Set(dense.flat());
  return [
    ...dense.map((spans): Hit => ({ kind: "invisible", spans })),
    ...(strict ? strays : [])
      .filter((span) => !taken.has(span))
      .map((span): Hit => ({ kind: "stray", spans: [span] })),
  ];
}

/** Sorts `pieces`, which are in order, into misleading controls, runs, strays and writing. */
export function judgeLeftovers(text: string, pieces: readonly Span[], strict: boolean): Hit[] {
  const judge = lineJudge(text);
  const controlsByLine = new Map<object, Span[]>();
  const hits: Hit[] = [];
  const strays: Span[] = [];
  for (const piece of pieces) {
    const hasControl =
      skipWhile(text, piece.start, piece.end, (codePoint) => !isScopeControl(codePoint)) <
      piece.end;
    const line = hasControl ? judge(piece.start) : undefined;
    const spans = needless(text, piece, (index) => !line?.misleads && judge(index).isRightToLeft);
    if (line?.misleads) {
      if (!controlsByLine.has(line)) controlsByLine.set(line, []);
      controlsByLine.get(line)!.push(...spans);
    } else if (piece.end - piece.start >= SHORTEST_RUN && isRun(text, spans)) {
      hits.push({ kind: "invisible", spans });
    } else {
      strays.push(...spans);
    }
  }
  const misleading = Array.from(controlsByLine.values(), (spans): Hit => ({ kind: "bidi", spans }));
  return [...hits, ...misleading, ...judgeStrays(text, strays, strict)];
}

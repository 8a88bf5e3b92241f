// Trojan Source: direction controls that make code read differently from how it runs.
import type { Span } from "@zalgo/formats";
import { Lines } from "./lines.ts";

const [LRE, RLE, PDF, RLO] = [0x202a, 0x202b, 0x202c, 0x202e];
const [LRI, RLI, PDI] = [0x2066, 0x2067, 0x2069];

/** Whether a character opens or closes an embedding, an override or an isolate. */
export function isScopeControl(codePoint: number): boolean {
  return (codePoint >= LRE && codePoint <= RLO) || (codePoint >= LRI && codePoint <= PDI);
}

// JavaScript has no property for the bidi class. Unicode sets these blocks aside for such scripts.
const RIGHT_TO_LEFT =
  /(?=\p{L})[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;
const ENDS_COMMENT_OR_STRING = /\*\/|-->|["'`]/;
/** Two letters, but not of a placeholder such as %OH. */
const WORD = /(?<![%A-Za-z])[A-Za-z]{2}/;
const SYNTAX = /[;{}=]|\*\/|\w\(/;

/** Whether `text` leaves a comment or a string, and goes on as code. */
function breaksOut(text: string): boolean {
  const at = text.search(ENDS_COMMENT_OR_STRING);
  const code = at < 0 ? "" : text.slice(at);
  return WORD.test(code) && SYNTAX.test(code);
}

/** Whether the text that one control has in its scope reads differently because of it. */
function misleads(
  control: number,
  scope: string,
  isClosed: boolean,
  lineIsRightToLeft: boolean,
): boolean {
  const turnsAround = control === RLE || control === RLI || control === RLO;
  if (!lineIsRightToLeft) {
    if (control === RLO || !isClosed) return control !== LRE || ENDS_COMMENT_OR_STRING.test(scope);
    return turnsAround && (WORD.test(scope) || SYNTAX.test(scope));
  }
  // One Hebrew letter in a comment must not excuse the rest of the line.
  if (control === RLO && WORD.test(scope)) return true;
  return turnsAround && breaksOut(scope.split(RIGHT_TO_LEFT).at(-1)!);
}

/** No honest line nests its controls this deep. The limit keeps the work linear. */
const DEEPEST = 8;

/** What the controls on one line do. */
interface Verdict {
  readonly isRightToLeft: boolean;
  readonly misleads: boolean;
}

function judge(text: string, { start, end }: Span): Verdict {
  const line = text.slice(start, end);
  const isRightToLeft = RIGHT_TO_LEFT.test(line);
  const controls = Array.from(line.matchAll(/[\u202a-\u202e\u2066-\u2069]/g), ({ index }) => index);
  const open: number[] = [];
  const isIsolate = (at: number): boolean => line.charCodeAt(at) >= LRI;
  // An embedding that opens a line of prose only sets its direction.
  const isProse = line.charCodeAt(0) === RLE && controls.length === 1 && !SYNTAX.test(line);
  const judgeScope = (at: number, until?: number): boolean =>
    !isProse &&
    misleads(line.charCodeAt(at), line.slice(at + 1, until), until !== undefined, isRightToLeft);

  const isMisleading =
    controls.some((at) => {
      const control = line.charCodeAt(at);
      if (control !== PDF && control !== PDI) return open.push(at) > DEEPEST;
      // PDI closes its isolate and all that is open within it. PDF cannot reach out of an isolate.
      const first = control === PDI ? open.findLastIndex(isIsolate) : open.length - 1;
      if (first < 0 || (control === PDF && isIsolate(open[first]!))) return false;
      return open.splice(first).some((opener) => judgeScope(opener, at));
    }) || open.some((opener) => judgeScope(opener));
  return { isRightToLeft, misleads: isMisleading };
}

/** Judges each line that is asked about, once. No index may be before the last. */
export function lineJudge(text: string): (index: number) => Verdict {
  const lines = new Lines(text);
  let last: { line: Span; verdict: Verdict } | undefined;
  return (index) => {
    const line = lines.around(index);
    if (last?.line !== line) last = { line, verdict: judge(text, line) };
    return last.verdict;
  };
}

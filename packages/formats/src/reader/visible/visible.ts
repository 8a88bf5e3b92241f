// Finds the visible formats inside a message. They are not hidden, so `detect` looks for them but
// `scan` does not.
import type { Alphabet } from "../../engine/alphabet.ts";
import { Parse } from "../../engine/parse.ts";
import { payloadAt } from "../../engine/runs.ts";
import type { VisibleDeclaration } from "../../engine/variant.ts";
import type { Span } from "../../format.ts";
import { VISIBLE } from "../../formats/all.generated.ts";
import { isInvisible, skipMatch } from "../../unicode/characters.ts";
import { CHANCE, PRICE } from "../score/bits.ts";
import { isCertain, type Candidate } from "../candidate.ts";
import { evenBits, flatChance } from "../score/chance.ts";
import { score } from "../score/score.ts";
import { payloadIn, type Policy, type Verdict } from "../verdict.ts";

const SAMPLE_BYTES = 128;

/** Returns the runs of digits from `start` on, which may be separated by `padding`. */
function wordsAt(text: string, start: number, alphabet: Alphabet, padding: RegExp): Span[] {
  const words: Span[] = [];
  for (
    let at = start;
    alphabet.valueAt(text, at) >= 0;
    at = skipMatch(padding, text, words.at(-1)!.end)
  ) {
    const previous = words.at(-1);
    const goesOn = previous && text.slice(previous.end, at) === "\ufe0f";
    words.push({ start: goesOn ? words.pop()!.start : at, end: alphabet.skip(text, at) });
  }
  return words;
}

function read(visible: VisibleDeclaration, text: string, span: Span): Candidate {
  const { name, alphabet, createParser, isFramed, digitBits, isAsWritten } = visible;
  const { start, end } = span;
  const result = new Parse(createParser).end(text.slice(start, end));
  const data = result.payloads[0]?.data ?? result.open;
  const sample = data.subarray(0, SAMPLE_BYTES);
  const digits = Array.from(text.slice(start, Math.min(end, start + 16 * SAMPLE_BYTES))).filter(
    (char) => alphabet.has(char.codePointAt(0)!),
  );
  const fault = result.fault && { ...result.fault, index: start + result.fault.index };
  // People repeat their favourite emoji, so in a large alphabet a repeated digit is weak evidence.
  const variety = alphabet.digits.length > CHANCE.mostVariety ? new Set(digits).size : Infinity;
  const chance = isAsWritten(digits, sample) ? evenBits(digits.length, variety, digitBits) : 0;
  return {
    format: name,
    score: score({
      chance: flatChance(chance),
      prior: PRICE.format,
      data: sample,
      isDamaged: fault !== undefined,
    }),
    spans: [span],
    payloads: fault ? [] : [payloadAt(data, start, end)],
    fault,
    isFramed,
  };
}

/**
 * Returns the payloads of visible formats outside the spans `taken`, including certain but damaged
 * ones.
 */
export function judgeVisible(text: string, taken: readonly Span[], policy: Policy): Verdict[] {
  const verdicts: Verdict[] = [];
  for (const visible of VISIBLE) {
    const { alphabet } = visible;
    for (let at = 0, next = 0; at < text.length;) {
      const limit = taken[next]?.start ?? text.length;
      at = at < limit ? alphabet.seek(text, at, limit) : at;
      if (at >= limit) {
        at = Math.max(at, taken[next++]?.end ?? 0);
        continue;
      }
      // An invisible separator cannot start a payload.
      const words = isInvisible(text.codePointAt(at)!)
        ? []
        : wordsAt(text, at, alphabet, visible.padding);
      at = words.at(-1)?.end ?? at + 1;
      // A single emoji that is separated from a long payload belongs to the message.
      const isLone = ({ start, end }: Span): boolean => end - start <= 2;
      const kept = words.every(isLone)
        ? words
        : words.filter((word, i) => !isLone(word) || (i > 0 && i < words.length - 1));
      if (kept.length === 0) continue;
      const span = { start: kept[0]!.start, end: kept.at(-1)!.end };
      const candidate = read(visible, text, span);
      const payload = payloadIn([candidate], policy);
      if (payload) verdicts.push(payload);
      else if (isCertain(candidate))
        verdicts.push({ kind: "marks", spans: [span], candidates: [candidate] });
    }
  }
  return verdicts;
}

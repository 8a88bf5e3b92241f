// dollcode and base256 inside a message. Anyone can see them, so only `detect` looks for them.
import type { Alphabet } from "../engine/alphabet.ts";
import { Parse, type ParserFactory } from "../engine/parse.ts";
import { payloadAt } from "../engine/runs.ts";
import { encodeBytes } from "../engine/encode-digits.ts";
import type { Span } from "../format.ts";
import * as base256 from "../formats/base256/parser.ts";
import * as dollcode from "../formats/dollcode/parser.ts";
import { skipMatch } from "../unicode/characters.ts";
import { EVIDENCE, noiseBits, PRICE, type GroupReading } from "./evidence.ts";
import { costOf } from "../language/cost.ts";
import { payloadIn, type Policy, type Verdict } from "./verdict.ts";

const SAMPLE_BYTES = 128;

interface Visible {
  readonly format: string;
  readonly alphabet: Alphabet;
  readonly createParser: ParserFactory;
  /** Whether its digits show the format even where they are damaged. */
  readonly isFramed: boolean;
  /** What may stand between two digits of one payload. */
  readonly padding: RegExp;
  /** What the first of a payload's digits cost as chance, given the first of its bytes. */
  readonly chanceBits: (digits: readonly string[], sample: Uint8Array) => number;
}

const VISIBLE: readonly Visible[] = [
  {
    format: "dollcode",
    alphabet: dollcode.codec.alphabet,
    createParser: (result) => new dollcode.DollcodeParser(result),
    isFramed: true,
    padding: /(?:)/y,
    // Block art uses dollcode's characters too, but has no joiners between them.
    chanceBits: (digits) =>
      digits.includes("\u200d") && digits.length > 2 ? 4 * digits.length : 0,
  },
  {
    format: "base256",
    alphabet: base256.alphabet,
    createParser: base256.parsingEmoji(false),
    isFramed: false,
    padding: /[\s\ufe0f]*/y,
    // base256 takes its emoji from two alphabets in turn, which people's own emoji do not.
    chanceBits(digits, sample) {
      const own = digits.slice(0, sample.length);
      return own.join("") === encodeBytes(base256.codec, sample)
        ? noiseBits(own.length, new Set(own).size, 10)
        : 0;
    },
  },
];

/** The digits from `start` on, in the words that padding parts them into. */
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

function read(visible: Visible, text: string, { start, end }: Span): GroupReading {
  const { format, alphabet, createParser, isFramed, chanceBits } = visible;
  const result = new Parse(createParser).end(text.slice(start, end));
  const data = result.payloads[0]?.data ?? result.open;
  const sample = data.subarray(0, SAMPLE_BYTES);
  const digits = Array.from(text.slice(start, Math.min(end, start + 16 * SAMPLE_BYTES))).filter(
    (char) => alphabet.has(char.codePointAt(0)!),
  );
  const { bits, isText } = costOf(sample);
  const fault = result.fault && { ...result.fault, index: start + result.fault.index };
  const evidence = chanceBits(digits, sample) - bits - PRICE.format - (fault ? PRICE.damage : 0);
  return {
    format,
    evidence,
    isText,
    fault,
    isFramed,
    payloads: fault ? [] : [payloadAt(data, start, end)],
  };
}

/** The payloads of the visible formats outside `taken`, and those that are certain but damaged. */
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
      // A joiner that comes first is not dollcode's: pass it by.
      const words = text[at] === "\u200d" ? [] : wordsAt(text, at, alphabet, visible.padding);
      at = words.at(-1)?.end ?? at + 1;
      // One emoji that stands apart from a long payload is the message's own.
      const isLone = ({ start, end }: Span): boolean => end - start <= 2;
      const kept = words.every(isLone)
        ? words
        : words.filter((word, i) => !isLone(word) || (i > 0 && i < words.length - 1));
      if (kept.length === 0) continue;
      const span = { start: kept[0]!.start, end: kept.at(-1)!.end };
      const reading = read(visible, text, span);
      const payload = payloadIn([reading], policy);
      if (payload) verdicts.push(payload);
      else if (reading.evidence >= EVIDENCE.certain)
        verdicts.push({ kind: "marks", spans: [span], readings: [reading] });
    }
  }
  return verdicts;
}

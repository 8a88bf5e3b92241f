// dollcode and base256 inside a message. Anyone can see them, so only `detect` looks for them.
import { toBytes } from "@zalgo/common/internal";
import type { Alphabet } from "../engine/alphabet.ts";
import { dialectsOf } from "../engine/define.ts";
import { Parse } from "../engine/parse.ts";
import { payloadAt } from "../engine/runs.ts";
import type { Format, Span } from "../format.ts";
import { format as base256 } from "../formats/base256/index.ts";
import { format as dollcode } from "../formats/dollcode/index.ts";
import { skipMatch } from "./characters.ts";
import { EVIDENCE, noiseBits, PRICE, type GroupReading } from "./evidence.ts";
import { costOf } from "./language.ts";
import { payloadIn, type Demand, type Verdict } from "./verdict.ts";

const SAMPLE_BYTES = 128;

interface Visible {
  readonly format: Format;
  /** What may stand between two digits of one payload. */
  readonly padding: RegExp;
  /** What a payload's characters cost as chance, given how a writer would have spelled it. */
  readonly chanceBits: (digits: readonly string[], written: string) => number;
}

const VISIBLE: readonly Visible[] = [
  {
    format: dollcode,
    padding: /(?:)/y,
    // Block art has no joiners.
    chanceBits: (digits) =>
      digits.includes("\u200d") && digits.length > 2 ? 4 * digits.length : 0,
  },
  {
    format: base256,
    padding: /[\s\ufe0f]*/y,
    // People's emoji do not come from the two alphabets in turn.
    chanceBits: (digits, written) =>
      digits.join("") === written ? noiseBits(digits.length, new Set(digits).size, 10) : 0,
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

function read({ format, chanceBits }: Visible, text: string, { start, end }: Span): GroupReading {
  const { createParser, alphabet } = dialectsOf(format)!([])[0]!;
  const sink = new Parse(createParser).end(text.slice(start, end));
  const data = sink.payloads[0]?.data ?? sink.open;
  const sample = data.subarray(0, SAMPLE_BYTES);
  const written = format.carries === "bytes" ? format.encode(sample) : "";
  const digits = Array.from(text.slice(start, Math.min(end, start + 16 * SAMPLE_BYTES)))
    .filter((char) => alphabet.has(char.codePointAt(0)!))
    .slice(0, written ? sample.length : undefined);
  const { bits, isText } = costOf(toBytes(sample));
  const fault = sink.fault && { ...sink.fault, index: start + sink.fault.index };
  const evidence = chanceBits(digits, written) - bits - PRICE.format - (fault ? PRICE.damage : 0);
  return {
    format,
    evidence,
    isText,
    fault,
    isFramed: !written,
    payloads: fault ? [] : [payloadAt(data, start, end)],
  };
}

/** The payloads of the visible formats outside `taken`, and those that are certain but damaged. */
export function judgeVisible(text: string, taken: readonly Span[], demand: Demand): Verdict[] {
  const verdicts: Verdict[] = [];
  for (const visible of VISIBLE) {
    const { alphabet } = dialectsOf(visible.format)!([])[0]!;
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
      const payload = payloadIn([reading], demand);
      if (payload) verdicts.push(payload);
      else if (reading.evidence >= EVIDENCE.certain)
        verdicts.push({ kind: "marks", spans: [span], readings: [reading] });
    }
  }
  return verdicts;
}

import { trimPadding } from "@zalgo/common/internal";
import type { Payload } from "../format.ts";
import type { Alphabet } from "./alphabet.ts";
import { DigitReader, type Radix } from "./radix.ts";
import { Sink, type Source } from "./reader.ts";

/** How a format whose digits stand together tells its payloads from a cover's own characters. */
export interface RunRules<Found> {
  readonly alphabet: Alphabet;
  /** A run with fewer digits is the cover's, unless there is no cover. */
  readonly shortest: number;
  /** How many units at the start of a run end the cover, as they cannot begin a payload. */
  readonly coversPart?: (start: number) => number;
  /** Reads the run that begins at `start`. The last span that it gives ends where the run does. */
  readonly read: (start: number) => Found[];
}

/** The payloads in the runs of digits in `text`. */
export function readRuns<Found extends Payload<unknown>>(
  text: string,
  rules: RunRules<Found>,
): Found[] {
  const { alphabet, shortest, coversPart, read } = rules;
  const payloads: Found[] = [];
  const visibleLength = trimPadding(text).length;
  for (let at = alphabet.seek(text, 0); at < text.length; at = alphabet.seek(text, at)) {
    const coversEnd = at + (coversPart?.(at) ?? 0);
    const shortEnd = alphabet.skip(text, at, shortest);
    if (coversEnd > at) {
      at = coversEnd;
    } else if (alphabet.hasRun(text, at, shortest) || shortEnd - at === visibleLength) {
      for (const payload of read(at)) payloads.push(payload);
      at = payloads.at(-1)!.spans.at(-1)!.end;
    } else {
      at = shortEnd;
    }
  }
  return payloads;
}

/** Reads whole runs of digits from one text. What it returns is valid until its next call. */
export function byteRunReader(
  source: Source,
): (radix: Radix, start: number) => { bytes: Uint8Array; end: number } {
  const sink = new Sink();
  return (radix, start) => {
    const digits = new DigitReader(radix);
    sink.reserve(Math.ceil((source.text.length - start) / radix.width));
    const end = digits.read(source, start, source.text.length, sink);
    digits.checkWhole(end);
    return { bytes: sink.drain(), end };
  };
}

/** A payload whose characters stand together. */
export function payloadAt<Data>(data: Data, start: number, end: number): Payload<Data> {
  return { data, spans: [{ start, end }] };
}

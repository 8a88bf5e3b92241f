import { DecodeError } from "@zalgo/common";
import { checkString, codePointBefore, widthOf } from "@zalgo/common/internal";
import { coverOf } from "./engine/cover.ts";
import { joinPayloads } from "./engine/define.ts";
import { noPayload } from "./engine/problems.ts";
import { characterClass } from "./engine/writing.ts";
import type { Format, Payload, Span } from "./format.ts";
import { formats } from "./registry.ts";

/** One valid way to read a text. */
export interface Reading {
  readonly format: Format;
  readonly payload: Uint8Array;
  /** The text without the payload. */
  readonly cover: string;
}

interface Candidate {
  readonly format: Format;
  readonly payloads: Payload[];
  readonly spans: readonly Span[];
  readonly certain: boolean;
}

interface Failure {
  readonly format: Format;
  readonly error: DecodeError;
}

const isInvisible = characterClass("\\p{DI}");

/** A cover may end in a few invisible characters of its own, or in a flag. */
function followsInvisibles(text: string, start: number): boolean {
  const FLAG_END = 0xe007f;
  for (let count = 0, at = start; count < 3; count++) {
    const codePoint = codePointBefore(text, at);
    if (!isInvisible(codePoint) || codePoint === FLAG_END) return false;
    at -= widthOf(codePoint);
  }
  return true;
}

/** Whether a reading takes only pieces of longer invisible runs, as zw would of evapyrate. */
function isFragment(text: string, spans: readonly Span[]): boolean {
  return spans.some(
    ({ start, end }, i) =>
      (spans[i + 1]?.start !== end && isInvisible(text.codePointAt(end) ?? -1)) ||
      (spans[i - 1]?.end !== start && followsInvisibles(text, start)),
  );
}

function overlap(a: Candidate, b: Candidate): boolean {
  return a.spans[0]!.start < b.spans.at(-1)!.end && b.spans[0]!.start < a.spans.at(-1)!.end;
}

function tryAll(text: string): { valid: Candidate[]; failures: Failure[] } {
  checkString(text);
  const candidates: Candidate[] = [];
  const failures: Failure[] = [];
  for (const format of formats.filter((each) => each.mayHold(text))) {
    try {
      const payloads = format.find(text);
      const spans = payloads.flatMap((payload) => payload.spans);
      const certain = payloads.some(({ data }) => format.isCertain(data));
      if (spans.length > 0 && ((certain && format.checksum) || !isFragment(text, spans))) {
        candidates.push({ format, payloads, spans, certain });
      }
    } catch (error) {
      if (!(error instanceof DecodeError)) throw error;
      failures.push({ format, error });
    }
  }
  const valid = candidates.filter(
    (one) => one.certain || !candidates.some((other) => other.certain && overlap(one, other)),
  );
  return { valid, failures };
}

function readingOf(text: string, { format, payloads }: Candidate): Reading {
  return { format, payload: joinPayloads(format, payloads), cover: coverOf(text, payloads) };
}

/** Of `among`, those that have the most of the characters of `text` as digits. */
function closestTo(text: string, among: readonly Format[]): Format[] {
  const counts = new Map<number, number>();
  for (let at = 0; at < text.length; at++) {
    const codePoint = text.codePointAt(at)!;
    if (codePoint > 0x7f) counts.set(codePoint, (counts.get(codePoint) ?? 0) + 1);
  }
  const scores = among.map((format) =>
    [...counts].reduce(
      (sum, [codePoint, count]) => sum + (format.isDigit(codePoint) ? count : 0),
      0,
    ),
  );
  return among.filter((_, i) => scores[i] === Math.max(...scores));
}

/** Every valid way to read `text`, with default options. base122 is never among them. */
export function recognize(text: string): Reading[] {
  return tryAll(text).valid.map((candidate) => readingOf(text, candidate));
}

/**
 * The one way to read `text`.
 * @throws DecodeError: `no-payload`, `ambiguous`, or the fault in the format that it is closest to.
 */
export function detect(text: string): Reading {
  const { valid, failures } = tryAll(text);
  const [first] = valid;
  if (first && valid.length === 1) return readingOf(text, first);
  if (first) {
    const reason = `The text is valid as ${valid.map(({ format }) => format.name).join(" and as ")}`;
    throw new DecodeError(
      { code: "ambiguous", reason, remedy: "Name the format." },
      first.spans[0]!.start,
    );
  }
  const closest = closestTo(
    text,
    failures.map(({ format }) => format),
  );
  const [furthest] = failures
    .filter(({ format }) => closest.includes(format))
    .sort((a, b) => b.error.index - a.error.index);
  if (!furthest) throw noPayload();
  const { code, reason, remedy, index } = furthest.error;
  throw new DecodeError(
    { code, reason: `${reason} (read as ${furthest.format.name})`, remedy },
    index,
  );
}

/** A head in which fewer characters than this are digits says too little about what follows. */
const TELLING_DIGITS = 1 << 12;

/** The format of a long text that begins with `head`, if that shows it. */
export function detectByHead(head: string): Format | undefined {
  const [format] = closestTo(
    head,
    formats.filter((each) => each.mayHold(head)),
  );
  const tail = Array.from(head.slice(-TELLING_DIGITS).replace(/\s/g, ""), (char) =>
    char.codePointAt(0)!,
  );
  // The first may be half a pair.
  return format && tail.length > 1 && tail.slice(1).every((codePoint) => format.isDigit(codePoint))
    ? format
    : undefined;
}

// Payloads whose invisible characters stand together.
import { codePointBefore, tryUtf8, widthOf } from "@zalgo/common/internal";
import { formats, type Format, type Payload, type Span } from "@zalgo/formats";
import { tryFind } from "@zalgo/formats/internal";
import type { Hit } from "./finding.ts";

/** A format that can search a whole text has done so already. */
const candidates = formats.filter((format) => !format.visible && !format.search);

/** A cover may end, or go on, with this many units that are digits of its payload's family. */
const COVERS_OWN = 2;

const masks = new Map<number, number>();

/** Which of the candidates have `codePoint` as a digit, a bit for each. */
function maskOf(codePoint: number): number {
  let mask = masks.get(codePoint);
  if (mask === undefined) {
    mask = candidates.reduce(
      (bits, format, i) => bits | (Number(format.isDigit(codePoint)) << i),
      0,
    );
    masks.set(codePoint, mask);
  }
  return mask;
}

/** Characters that some formats share, and which of those formats might spell them. */
interface Stretch extends Span {
  readonly mask: number;
  readonly isOneCharacter: boolean;
}

function stretchAt(text: string, start: number, limit: number): Stretch {
  const first = text.codePointAt(start)!;
  // Of formats that share digits, the registry has the one with the most last: the highest bit.
  const family = Math.clz32(maskOf(first));
  let [inner, previous, any] = [-1, -1, 0];
  let isOneCharacter = true;
  let end = start;
  while (end < limit) {
    const codePoint = text.codePointAt(end)!;
    const mask = maskOf(codePoint);
    if (Math.clz32(mask) !== family) break;
    // The first few and the last may be the cover's, so they rule nothing out.
    inner &= previous;
    if (end - start >= COVERS_OWN) previous = mask;
    any |= mask;
    isOneCharacter &&= codePoint === first;
    end += widthOf(codePoint);
  }
  return { start, end, mask: inner & any, isOneCharacter };
}

/** Whether bytes are text with no control character but tabs and line ends. */
export function isReadable(bytes: Uint8Array): boolean {
  if (bytes.every((byte) => byte >= 0x20 && byte < 0x7f)) return true;
  const text = tryUtf8(bytes);
  return text !== undefined && !/[^\P{C}\t\n\r\u200c\u200d]/u.test(text);
}

interface Reading {
  readonly format: Format;
  readonly payloads: readonly Payload[];
  /** How many units it leaves to the cover. */
  readonly left: number;
}

/** Reads all of a stretch as `format`. The character before it tells where the cover ends. */
function read(format: Format, text: string, { start, end }: Span): Reading | undefined {
  const from = start - (start > 0 ? widthOf(codePointBefore(text, start)) : 0);
  const payloads = tryFind((slice) => format.find(slice), text.slice(from, end));
  if (typeof payloads === "number" || payloads.some(({ spans }) => spans.length > 1))
    return undefined;
  const taken = payloads.reduce((sum, { spans }) => sum + spans[0]!.end - spans[0]!.start, 0);
  const left = end - start - taken;
  if (taken === 0 || left < 0 || left > COVERS_OWN) return undefined;
  const moved = payloads.map(({ data, spans }) => ({
    data,
    spans: [{ start: from + spans[0]!.start, end: from + spans[0]!.end }],
  }));
  return { format, payloads: moved, left };
}

const isCertain = ({ format, payloads }: Reading): boolean =>
  payloads.some(({ data }) => format.isCertain(data));
const isText = ({ payloads }: Reading): boolean => payloads.every(({ data }) => isReadable(data));

/** A few digits of a format for text spell some character whatever they are. */
function isPlausible(reading: Reading): boolean {
  const isLong = reading.payloads.some(({ data }) => data.length > 4);
  return isLong || reading.format.carries !== "text" || isText(reading);
}

/** The likeliest reading of a stretch. */
function bestReading(text: string, stretch: Stretch): Reading | undefined {
  // A doubled joiner or selector is a slip of the keyboard. A longer row of one says nothing either.
  if (stretch.isOneCharacter && text.codePointAt(stretch.start)! <= 0xffff) return undefined;
  let best: Reading | undefined;
  for (const [i, format] of candidates.entries()) {
    const reading = stretch.mask & (1 << i) ? read(format, text, stretch) : undefined;
    if (!reading) continue;
    if (isCertain(reading) || (reading.left === 0 && isText(reading))) return reading;
    if (!isPlausible(reading)) continue;
    if (
      !best ||
      reading.left < best.left ||
      (reading.left === best.left && isText(reading) && !isText(best))
    )
      best = reading;
  }
  return best;
}

/** The payloads in a run of invisible characters, in order. */
export function readPayloads(text: string, run: Span): Hit[] {
  const hits: Hit[] = [];
  for (let at = run.start; at < run.end;) {
    const stretch = stretchAt(text, at, run.end);
    const reading = bestReading(text, stretch);
    for (const { data, spans } of reading?.payloads ?? []) {
      hits.push({ kind: "payload", format: reading!.format.name, payload: data, spans });
    }
    at = stretch.end;
  }
  return hits;
}

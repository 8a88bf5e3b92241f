// On sources and in blocks, so that a file may be of any size.
import { DecodeError, ZalgoError } from "@zalgo/common";
import { base64Decoder, concatBytes, through } from "@zalgo/common/internal";
import type { Carrier, Held, HideOptions, Remains } from "./carrier.ts";
import { jpeg } from "./jpeg.ts";
import { pdf } from "./pdf.ts";
import { png } from "./png.ts";
import { blocks, edited, type ByteSource, type Extent } from "./source.ts";

/** A payload in a file. Every byte of it has been checked. */
export interface Carried {
  /** Where in the file it begins and ends. */
  readonly start: number;
  readonly end: number;
  /** The payload's own length. */
  readonly length: number;
  /** Its first bytes, for a preview. */
  readonly head: Uint8Array;
  payload(): Iterable<Uint8Array>;
  /** The file without it. */
  carrier(): Iterable<Uint8Array>;
}

/** What there is to know of a PDF, a PNG or a JPEG. */
export interface Examined {
  readonly type: "pdf" | "png" | "jpeg";
  readonly carried?: Carried | undefined;
  /** What follows the end of a picture, other than padding and what cameras put there. */
  readonly trailing?: Extent | undefined;
  /** Why it could not be read. Then there is neither of the above. */
  readonly fault?: DecodeError;
  /** With a fault: what is left of a payload, if it had one. */
  readonly remains?: Remains | undefined;
}

const HEAD_LENGTH = 256;
const EMPTY_PAYLOAD = { code: "empty-payload", reason: "The payload is empty" };

function carrierOf(file: ByteSource): Carrier | undefined {
  return [png, jpeg, pdf].find((carrier) => carrier.recognizes(file));
}

function requireCarrier(file: ByteSource): Carrier {
  const carrier = carrierOf(file);
  if (carrier) return carrier;
  const reason = "The file is not a PDF, a PNG or a JPEG";
  throw new DecodeError({ code: "unknown-type", reason, remedy: "Use one of those." }, 0);
}

/** Whether a file begins as a PDF, a PNG or a JPEG does. */
export function isCarrier(file: ByteSource): boolean {
  return carrierOf(file) !== undefined;
}

function* blanks({ start, end }: Extent): Generator<Uint8Array> {
  const spaces = new Uint8Array(1 << 16).fill(0x20);
  for (let at = start; at < end; at += spaces.length) yield spaces.subarray(0, end - at);
}

function carriedIn(file: ByteSource, type: Carrier, held: Held): Carried {
  const { data, added, staysAsBlanks, repairs = [] } = held;

  function* payload(): Generator<Uint8Array> {
    for (const { start, end } of data) {
      yield* type.usesBase64
        ? through(base64Decoder(start), blocks(file, start, end))
        : blocks(file, start, end);
    }
  }
  function carrier(): Iterable<Uint8Array> {
    const removals = added.map((extent) => ({
      ...extent,
      blocks: staysAsBlanks ? blanks(extent) : [],
    }));
    return edited(file, [...removals, ...repairs]);
  }
  // A first pass, so that no caller gets the start of a payload whose end is damaged.
  let length = 0;
  let head: Uint8Array = new Uint8Array();
  for (const block of payload()) {
    if (length < HEAD_LENGTH) head = concatBytes([head, block.subarray(0, HEAD_LENGTH)]);
    length += block.length;
  }
  const start = added[0]!.start;
  if (length === 0)
    throw new DecodeError({ ...EMPTY_PAYLOAD, remedy: "Get a fresh copy of the file." }, start);
  return { start, end: added.at(-1)!.end, length, head, payload, carrier };
}

function surelyCarried(
  file: ByteSource,
  type: Carrier,
  held: Held | undefined,
): Carried | undefined {
  return held && !held.isDoubtful ? carriedIn(file, type, held) : undefined;
}

/** The payload in a file, if it surely has one. */
export function findCarried(file: ByteSource): Carried | undefined {
  const type = requireCarrier(file);
  return surelyCarried(file, type, type.inspect(file).held);
}

/** Looks into a file that may be damaged. It gives `undefined` for one that is no carrier. */
export function examine(file: ByteSource): Examined | undefined {
  const carrier = carrierOf(file);
  if (!carrier) return undefined;
  const { type } = carrier;
  try {
    const inspected = carrier.inspect(file);
    const start = inspected.trailing?.();
    return {
      type,
      carried: surelyCarried(file, carrier, inspected.held),
      trailing: start === undefined ? undefined : { start, end: file.length },
    };
  } catch (fault) {
    if (fault instanceof DecodeError) return { type, fault, remains: carrier.remains(file) };
    throw fault;
  }
}

/** The payload in a file, which must have one. So a doubtful one counts. */
export function requireCarried(file: ByteSource): Carried {
  const type = requireCarrier(file);
  const { held } = type.inspect(file);
  if (held) return carriedIn(file, type, held);
  const remedy = "Programs that rewrite a file drop its payload: get the original.";
  throw new DecodeError({ code: "no-payload", reason: "The file holds no payload", remedy }, 0);
}

/** `carrier` with `payload` in it. */
export function hideIn(
  carrier: ByteSource,
  payload: ByteSource,
  options: HideOptions,
): Iterable<Uint8Array> {
  const inspected = requireCarrier(carrier).inspect(carrier);
  if (inspected.held && !inspected.held.isDoubtful) {
    const reason = "The carrier already holds a payload";
    const problem = {
      code: "already-holds-payload",
      reason,
      remedy: "Start from the original file.",
    };
    throw new DecodeError(problem, inspected.held.added[0]!.start);
  }
  if (payload.length === 0)
    throw new ZalgoError({ ...EMPTY_PAYLOAD, remedy: "Give it something to hide." });
  return inspected.write(payload, options);
}

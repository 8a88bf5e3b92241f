// These functions read from a `ByteSource` and yield blocks, so that files can be of any size.
import { DecodeError, ZalgoError } from "@zalgo/common";
import {
  base64Decoder,
  checkCallback,
  checkNotNull,
  concatBytes,
  through,
} from "@zalgo/common/internal";
import type { Carrier, Held, HideOptions, Remains } from "./carrier.ts";
import { jpeg } from "./jpeg.ts";
import { pdf } from "./pdf.ts";
import { png } from "./png.ts";
import { asSource, blocks, edited, type ByteSource, type Extent } from "./source.ts";

/** A payload that was found in a file and fully validated. */
export interface Carried {
  /** The byte range that the payload and its headers occupy in the file. */
  readonly start: number;
  readonly end: number;
  /** The length of the decoded payload, in bytes. */
  readonly length: number;
  /** The first bytes of the payload, for a preview. */
  readonly head: Uint8Array;
  payload(): Iterable<Uint8Array>;
  /** Returns the file with the payload removed. */
  carrier(): Iterable<Uint8Array>;
}

/** What {@link examine} found in a PDF, PNG or JPEG file. */
export interface Examined {
  readonly type: "pdf" | "png" | "jpeg";
  readonly carried?: Carried | undefined;
  /** Data after the end of the image. Padding, and images or video from a camera, do not count. */
  readonly trailing?: Extent | undefined;
  /** Why the file could not be parsed. If this is set, `carried` and `trailing` are not. */
  readonly fault?: DecodeError;
  /** The location of a payload in a file that could not be parsed. */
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
  throw new DecodeError(
    { code: "unknown-type", reason, remedy: "Use a file of one of these types." },
    0,
  );
}

/** Returns whether a file starts like a PDF, PNG or JPEG. */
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
  // Decode everything once first, so that no caller receives part of a damaged payload.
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

/** Returns the payload in a file. Data that could be an ordinary word is ignored. */
export function findCarried(file: ByteSource): Carried | undefined {
  const type = requireCarrier(file);
  return surelyCarried(file, type, type.inspect(file).held);
}

/**
 * Inspects a file without throwing if it is damaged. Returns `undefined` unless it is a PDF, PNG or
 * JPEG.
 */
export function examine(source: ByteSource): Examined | undefined {
  const file = asSource(source);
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

/**
 * Returns the payload in a file, or throws. The caller expects one, so doubtful data counts too.
 */
export function requireCarried(file: ByteSource): Carried {
  const type = requireCarrier(file);
  const { held } = type.inspect(file);
  if (held) return carriedIn(file, type, held);
  const remedy = "Programs that rewrite a file drop its payload: get the original.";
  throw new DecodeError({ code: "no-payload", reason: "The file holds no payload", remedy }, 0);
}

/** Returns the blocks of `carrier` with `payload` inserted. */
export function hideIn(
  carrier: ByteSource,
  payload: ByteSource,
  options: HideOptions,
): Iterable<Uint8Array> {
  checkNotNull(options);
  checkCallback(options.onWarning);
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
    throw new ZalgoError({ ...EMPTY_PAYLOAD, remedy: "Pass at least one byte to hide." });
  return inspected.write(payload, options);
}

// On sources and in blocks, so that the CLI can work on files of any size.
import { DecodeError, ZalgoError } from "@zalgo/common";
import { base64Decoder, concatBytes, through } from "@zalgo/common/internal";
import type { Carrier, HideOptions } from "./carrier.ts";
import { jpeg } from "./jpeg.ts";
import { pdf } from "./pdf.ts";
import { png } from "./png.ts";
import { blocks, latin1, type ByteSource } from "./source.ts";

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

const HEAD_LENGTH = 256;
const EMPTY_PAYLOAD = { code: "empty-payload", reason: "The payload is empty" };

function carrierOf(file: ByteSource): Carrier | undefined {
  return [pdf, png, jpeg].find(({ signature }) => latin1(file, 0, signature.length) === signature);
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

/** The payload in a file, if it has one. */
export function findCarried(file: ByteSource): Carried | undefined {
  const type = requireCarrier(file);
  const { held } = type.inspect(file);
  if (!held) return undefined;
  const { data, added } = held;

  function* payload(): Generator<Uint8Array> {
    for (const { start, end } of data) {
      yield* type.usesBase64
        ? through(base64Decoder(start), blocks(file, start, end))
        : blocks(file, start, end);
    }
  }
  function* carrier(): Generator<Uint8Array> {
    for (let i = 0; i <= added.length; i++) yield* blocks(file, added[i - 1]?.end, added[i]?.start);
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

/** The payload in a file, which must have one. */
export function requireCarried(file: ByteSource): Carried {
  const carried = findCarried(file);
  if (carried) return carried;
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
  if (inspected.held) {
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

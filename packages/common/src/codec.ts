import { runCoder, sniffing, toStream, type ByteStream, type Coder } from "./bytes/coder.ts";
import { DecodeError } from "./errors.ts";
import { checkBytes, checkLength, checkString } from "./guards.ts";
import { fromPair } from "./kernel/marks.ts";
import { sealer, sealToString } from "./sealed/seal.ts";
import { isSealed, textOfPayload, unsealer, unsealInPlace } from "./sealed/unseal.ts";
import { validUtf8Length } from "./text/utf8.ts";
import { decodeBytes, encodeBytes, zalgoDecoder, zalgoEncoder } from "./zalgo/bytes.ts";
import { decodeString, encodeString } from "./zalgo/strings.ts";

/** Chooses between `zalgo` and `zalgo-bare`. */
export interface ZalgoOptions {
  /** Omit the leading `E`, as the Rust crate does since version 0.15. */
  readonly bare?: boolean | undefined;
}

/**
 * Encodes printable ASCII and line feeds as one grapheme cluster.
 * @throws EncodeError for any other character. Use {@link zalgoSeal} for arbitrary text.
 */
export function zalgoEncode(text: string, options?: ZalgoOptions): string {
  checkString(text);
  return encodeString(text, options?.bare ?? false);
}

/**
 * Decodes a cluster. It also accepts a sealed cluster that holds UTF-8 text.
 * @throws DecodeError if any character is invalid.
 */
export function zalgoDecode(encoded: string, options?: ZalgoOptions): string {
  checkString(encoded);
  if (!isSealed(encoded.charCodeAt(0), encoded.charCodeAt(1))) {
    return decodeString(encoded, options?.bare ?? false);
  }
  const payload = unsealInPlace(encoded);
  const text = textOfPayload(payload);
  if (text !== undefined) return text;
  const reason = "The sealed cluster holds bytes that are not UTF-8 text";
  const index = 2 + Math.floor((8 * validUtf8Length(payload)) / 5);
  throw new DecodeError({ code: "invalid-utf8", reason, remedy: "Use zalgoUnseal." }, index);
}

/**
 * Encodes bytes, or the UTF-8 of a string, as a cluster that has a checksum and survives Unicode
 * normalisation.
 */
export function zalgoSeal(data: string | Uint8Array): string {
  return sealToString(data);
}

/**
 * Decodes a sealed cluster to bytes.
 * @throws DecodeError if the cluster was truncated or changed.
 */
export function zalgoUnseal(encoded: string): Uint8Array<ArrayBuffer> {
  checkString(encoded);
  return unsealInPlace(encoded).slice();
}

/**
 * Creates a streaming decoder for a sealed or a plain cluster. `bare` applies only to a plain one.
 */
export function clusterDecoder(bare: boolean): Coder {
  return sniffing(3, (head) => (isSealedUtf8(head) ? unsealer() : zalgoDecoder(bare)));
}

/** Returns whether the UTF-8 in `head` starts with the header of a sealed cluster. */
export function isSealedUtf8(head: Uint8Array): boolean {
  return isSealed(head[0] ?? 0, fromPair((head[1] ?? 0) | ((head[2] ?? 0) << 8)));
}

/**
 * Runs a coder in memory. `charactersPerByte` predicts the cluster's length, for the size limit.
 */
function convert(
  coder: Coder,
  input: Uint8Array,
  charactersPerByte: number,
): Uint8Array<ArrayBuffer> {
  checkBytes(input);
  checkLength(input.length * charactersPerByte);
  return runCoder(coder, input);
}

/** Like {@link zalgoEncode}, but takes ASCII bytes and returns the cluster as UTF-8. */
export function zalgoEncodeBytes(
  text: Uint8Array,
  options?: ZalgoOptions,
): Uint8Array<ArrayBuffer> {
  checkBytes(text);
  checkLength(text.length);
  return encodeBytes(text, options?.bare ?? false);
}

/**
 * Like {@link zalgoDecode}, but takes UTF-8 and returns bytes. A sealed cluster can hold any bytes.
 */
export function zalgoDecodeBytes(
  encoded: Uint8Array,
  options?: ZalgoOptions,
): Uint8Array<ArrayBuffer> {
  checkBytes(encoded);
  checkLength(encoded.length / 2);
  return isSealedUtf8(encoded)
    ? zalgoUnsealBytes(encoded)
    : decodeBytes(encoded, options?.bare ?? false);
}

/** Like {@link zalgoSeal}, but returns the cluster as UTF-8. */
export function zalgoSealBytes(data: Uint8Array): Uint8Array<ArrayBuffer> {
  return convert(sealer(), data, 8 / 5);
}

/** Like {@link zalgoUnseal}, but takes the cluster as UTF-8. */
export function zalgoUnsealBytes(encoded: Uint8Array): Uint8Array<ArrayBuffer> {
  return convert(unsealer(), encoded, 1 / 2);
}

/** Like {@link zalgoEncodeBytes}, but as a web stream with no size limit. */
export function zalgoEncodeStream(options?: ZalgoOptions): ByteStream {
  return toStream(zalgoEncoder(options?.bare ?? false));
}

/**
 * Like {@link zalgoDecodeBytes}, but as a web stream. Trust the output only after the stream
 * closes.
 */
export function zalgoDecodeStream(options?: ZalgoOptions): ByteStream {
  return toStream(clusterDecoder(options?.bare ?? false));
}

/** Like {@link zalgoSealBytes}, but as a web stream with no size limit. */
export function zalgoSealStream(): ByteStream {
  return toStream(sealer());
}

/**
 * Like {@link zalgoUnsealBytes}, but as a web stream. The checksum comes last, so trust the output
 * only after the stream closes.
 */
export function zalgoUnsealStream(): ByteStream {
  return toStream(unsealer());
}

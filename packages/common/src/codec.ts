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
  /** Marks with no `E` under them, as the Rust crate writes since 0.15. */
  readonly bare?: boolean | undefined;
}

/**
 * Encodes printable ASCII and line feeds as one grapheme cluster.
 * @throws EncodeError for any other character. {@link zalgoSeal} takes them all.
 */
export function zalgoEncode(text: string, options?: ZalgoOptions): string {
  checkString(text);
  return encodeString(text, options?.bare ?? false);
}

/**
 * Decodes a cluster, also a sealed one that holds UTF-8 text.
 * @throws DecodeError unless every character is valid.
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

/** Encodes any bytes, or a string's UTF-8, as a cluster that survives normalisation and has a CRC. */
export function zalgoSeal(data: string | Uint8Array): string {
  return sealToString(data);
}

/**
 * The bytes in a sealed cluster.
 * @throws DecodeError if the cluster was cut or changed.
 */
export function zalgoUnseal(encoded: string): Uint8Array<ArrayBuffer> {
  checkString(encoded);
  return unsealInPlace(encoded).slice();
}

/** Decodes a stream that is either sealed, or plain with the base that `bare` says. */
export function clusterDecoder(bare: boolean): Coder {
  return sniffing(3, (head) => (isSealedUtf8(head) ? unsealer() : zalgoDecoder(bare)));
}

/** Whether bytes begin as a sealed cluster does. */
export function isSealedUtf8(head: Uint8Array): boolean {
  return isSealed(head[0] ?? 0, fromPair((head[1] ?? 0) | ((head[2] ?? 0) << 8)));
}

/** Runs a coder in memory, on input that comes to `charactersPerByte` in the cluster. */
function convert(
  coder: Coder,
  input: Uint8Array,
  charactersPerByte: number,
): Uint8Array<ArrayBuffer> {
  checkBytes(input);
  checkLength(input.length * charactersPerByte);
  return runCoder(coder, input);
}

/** {@link zalgoEncode} from ASCII bytes to the cluster's UTF-8. */
export function zalgoEncodeBytes(
  text: Uint8Array,
  options?: ZalgoOptions,
): Uint8Array<ArrayBuffer> {
  checkBytes(text);
  checkLength(text.length);
  return encodeBytes(text, options?.bare ?? false);
}

/** {@link zalgoDecode} from a cluster's UTF-8 to bytes. A sealed one may hold any bytes. */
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

/** {@link zalgoSeal} from bytes to the cluster's UTF-8. */
export function zalgoSealBytes(data: Uint8Array): Uint8Array<ArrayBuffer> {
  return convert(sealer(), data, 8 / 5);
}

/** {@link zalgoUnseal} from a cluster's UTF-8. */
export function zalgoUnsealBytes(encoded: Uint8Array): Uint8Array<ArrayBuffer> {
  return convert(unsealer(), encoded, 1 / 2);
}

/** {@link zalgoEncodeBytes} as a stream. */
export function zalgoEncodeStream(options?: ZalgoOptions): ByteStream {
  return toStream(zalgoEncoder(options?.bare ?? false));
}

/** {@link zalgoDecodeBytes} as a stream. Trust its output only once it has closed. */
export function zalgoDecodeStream(options?: ZalgoOptions): ByteStream {
  return toStream(clusterDecoder(options?.bare ?? false));
}

/** {@link zalgoSealBytes} as a stream. */
export function zalgoSealStream(): ByteStream {
  return toStream(sealer());
}

/** {@link zalgoUnsealBytes} as a stream. The checksum comes last: trust the output once it closes. */
export function zalgoUnsealStream(): ByteStream {
  return toStream(unsealer());
}

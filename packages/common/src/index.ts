export {
  zalgoDecode,
  zalgoDecodeBytes,
  zalgoDecodeStream,
  zalgoEncode,
  zalgoEncodeBytes,
  zalgoEncodeStream,
  zalgoSeal,
  zalgoSealBytes,
  zalgoSealStream,
  zalgoUnseal,
  zalgoUnsealBytes,
  zalgoUnsealStream,
  type ZalgoOptions,
} from "./codec.ts";
export { DecodeError, EncodeError, ZalgoError } from "./errors.ts";
export { MAX_STRING_LENGTH } from "./guards.ts";
export { zalgoUnwrapPython, zalgoWrapPython } from "./python.ts";
export type { DoubleEndedIterator } from "./string/iterator.ts";
export type { ParseOptions } from "./string/parse.ts";
export type { ZalgoView } from "./string/view.ts";
export { ZalgoString } from "./string/zalgo-string.ts";
export { looksNormalized } from "./zalgo/normalization.ts";

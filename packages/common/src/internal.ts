// Helpers that the other @zalgo packages share. This is not public API, and can change in any
// release. A helper that only one package needs belongs in that package, unless it shares code or state
// with the codec.
export { lastStartingBy } from "./binary-search.ts";
export { base64Decoder, base64Encoder, base64Length, fromUnpaddedBase64 } from "./bytes/base64.ts";
export { concatBytes, copyBytes, EMPTY, Reusable, viewOf } from "./bytes/buffers.ts";
export {
  byCharacters,
  chain,
  holdingBack,
  runCoder,
  sniffing,
  through,
  toStream,
  type ByteStream,
  type Coder,
} from "./bytes/coder.ts";
export { crc32 } from "./bytes/crc32.ts";
export { isAscii, isUtf8, latin1Of, searchable, tryUtf8Block } from "./bytes/search.ts";
export { clusterDecoder, isSealedUtf8 } from "./codec.ts";
export { escapeUnit, relocating, type Place, type Problem } from "./errors.ts";
export {
  checkBytes,
  checkCallback,
  checkLength,
  checkNotNull,
  checkString,
  invalidArgument,
  isBytes,
  isContainer,
  wrongType,
} from "./guards.ts";
export { ageError, ageFormOf, checkAgeHeader } from "./input/age.ts";
export {
  ARCHIVE_LIMITS,
  archiveKind,
  archiveRefusal,
  checkEntries,
  checkSize,
  hasBinarySignature,
  isTarHeader,
  kindByStart,
  pastLimit,
  TAR_BLOCK,
  tarNumberAt,
  tooLarge,
  type ArchiveKind,
} from "./input/archives.ts";
export {
  bomMayBeDigit,
  readSavedText,
  saveAs,
  savedText,
  SNIFFED_BYTES,
  sniffEncoding,
  type Encoding,
} from "./input/encodings.ts";
export { ESCAPED_BYTE, losslessBytes, losslessText } from "./input/lossless.ts";
export { ignoringPadding, trimPadding } from "./input/whitespace.ts";
export { kernel } from "./kernel/kernel.ts";
export { OUTPUT, OUTPUT_ROOM } from "./kernel/layout.ts";
export { charOf, startsBare } from "./kernel/marks.ts";
export { openWrapper, UNSEALED_WARNING, wrapPythonBytes } from "./python.ts";
export { DIGITS as SEALED_DIGITS } from "./sealed/alphabet.ts";
export { sealer } from "./sealed/seal.ts";
export { isSealed, unsealer } from "./sealed/unseal.ts";
export { isView, transientBytesOf, viewCluster } from "./string/view.ts";
export {
  characterStart,
  codePointBefore,
  describe,
  encodeErrorAt,
  isHighSurrogate,
  isLowSurrogate,
  placeInWhole,
  placeOf,
  splitsPair,
  widthOf,
} from "./text/characters.ts";
export { UNSEEN_ENTITIES } from "./text/entities.ts";
export { printable } from "./text/printable.ts";
export { textMemory, type TextMemory } from "./text/text-memory.ts";
export {
  checkWellFormed,
  fromUtf8,
  NOT_UTF8,
  sequenceLength,
  toBytes,
  toText,
  toUtf8,
  tryUtf8,
  utf8CodePointAt,
  validUtf8Length,
  wholeUtf8Length,
  writeUtf8,
} from "./text/utf8.ts";
export { plainItemsOf, treeDepthOf, type ItemsOf } from "./tree.ts";
export { zalgoEncoder } from "./zalgo/bytes.ts";
export { isFusedBase, mayBeReordered, NORMALIZED_WARNING } from "./zalgo/normalization.ts";

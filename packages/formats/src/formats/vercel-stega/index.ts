// This file only re-exports, so that a bundle that imports `clean` contains nothing else.
export { clean, clean as vercelStegaClean } from "./clean.ts";
export {
  combine,
  combine as vercelStegaCombine,
  decode,
  decode as vercelStegaDecode,
  decodeAll,
  decodeAll as vercelStegaDecodeAll,
  encode,
  encode as vercelStegaEncode,
  encodeLegacy,
  encodeLegacy as legacyStegaEncode,
  format,
  split,
  split as vercelStegaSplit,
} from "./codec.ts";

import { type Declaration } from "../../engine/plain.ts";
import { ESTABLISHED } from "../../reader/score/bits.ts";
import { ZwParser } from "./parser.ts";

/** The declaration from which the encoder, decoder and detection of `zw` are derived. */
export const declaration: Declaration = {
  name: "zw",
  origin: "the Rust program zw",
  carries: "bytes",
  bytesPerByte: [24, 24],
  headStart: ESTABLISHED,
  notation: { digits: [0x200c, 0x200b], unit: "byte", width: 8 },
  spreads: true,
  parser: (codec) => (result) => new ZwParser(codec, result),
};

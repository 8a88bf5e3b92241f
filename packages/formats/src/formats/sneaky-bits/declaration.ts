import { type Declaration } from "../../engine/plain.ts";

/** The declaration from which the encoder, decoder and detection of `sneaky-bits` are derived. */
export const declaration: Declaration = {
  name: "sneaky-bits",
  origin: "Johann Rehberger",
  carries: "bytes",
  bytesPerByte: [24, 24],
  notation: { digits: [0x2062, 0x2064], unit: "byte", width: 8 },
};

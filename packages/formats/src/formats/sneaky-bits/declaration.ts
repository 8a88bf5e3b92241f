import { type Declaration } from "../../engine/plain.ts";

/** How `sneaky-bits` is written. */
export const declaration: Declaration = {
  name: "sneaky-bits",
  origin: "Johann Rehberger",
  carries: "bytes",
  bytesPerByte: [24, 24],
  notation: { digits: [0x2062, 0x2064], unit: "byte", width: 8 },
};

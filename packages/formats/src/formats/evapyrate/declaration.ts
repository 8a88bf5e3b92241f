import { type Declaration } from "../../engine/plain.ts";
import { ESTABLISHED } from "../../engine/variant.ts";

/** How `evapyrate` is written. */
export const declaration: Declaration = {
  name: "evapyrate",
  origin: "the Python package evapyrate",
  carries: "text",
  bytesPerByte: [21, 24],
  headStart: ESTABLISHED,
  notation: { digits: [0x200b, 0x200c], unit: "code-point", width: 1, separator: 0x200d },
  // No payload begins with its separator.
  coversPart: (text, start) => Number(start > 0 && text[start] === "\u200d"),
};

import type { VisibleDeclaration } from "../../engine/variant.ts";
import { codec, DollcodeParser } from "./parser.ts";

/** How `detect` finds `dollcode` inside a message. */
export const declaration: VisibleDeclaration = {
  name: "dollcode",
  alphabet: codec.alphabet,
  createParser: (result) => new DollcodeParser(result),
  isFramed: true,
  padding: /(?:)/y,
  digitBits: 4,
  // Block art uses the same characters, but without joiners between them.
  isAsWritten: (digits) => digits.includes("\u200d") && digits.length > 2,
};

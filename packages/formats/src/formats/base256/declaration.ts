import { encodeBytes } from "../../engine/encode-digits.ts";
import type { VisibleDeclaration } from "../../engine/variant.ts";
import { alphabet, codec, parsingEmoji } from "./parser.ts";

/** How `detect` finds `base256` inside a message. */
export const declaration: VisibleDeclaration = {
  name: "base256",
  alphabet,
  createParser: parsingEmoji(false),
  isFramed: false,
  padding: /[\s\ufe0f]*/y,
  digitBits: 10,
  // The encoder alternates strictly between two alphabets, which people typing emoji do not.
  isAsWritten: (digits, data) => digits.slice(0, data.length).join("") === encodeBytes(codec, data),
};

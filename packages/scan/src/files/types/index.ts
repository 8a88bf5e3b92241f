import type { ByteSource } from "@zalgo/carriers/files";
import { latin1Of } from "@zalgo/common/internal";
import { email } from "./email.ts";
import { ESCAPING_TYPES } from "./escaping.ts";
import { json } from "./json.ts";
import { markup } from "./markup.ts";
import { rtf } from "./rtf.ts";
import type { TextType } from "./type.ts";

/** The first type that recognises a file reads it. */
const TYPES = [rtf, markup, ...ESCAPING_TYPES, email, json];

/** Returns the type of a text file, or `undefined` for plain text. */
export function typeOf(file: ByteSource, name: string, isInside: boolean): TextType | undefined {
  let known = { length: 0, text: "" };
  function start(length: number): string {
    // Without its byte order mark and its zeros, UTF-16 looks like ASCII.
    if (length > known.length)
      known = { length, text: latin1Of(file.read(0, length)).replace(/^[\xbb-\xff]{2,3}|\0/g, "") };
    return known.text;
  }
  const clues = { name, start, isInside };
  return TYPES.find(({ recognizes }) => recognizes(clues));
}

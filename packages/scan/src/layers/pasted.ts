// Reads a text of unknown origin through every layer, for a caller that looks for something that it
// knows. Decoding too much does no harm there, whereas a scan would report what no program shows.
import { fromUnpaddedBase64, tryUtf8 } from "@zalgo/common/internal";
import {
  characterOfEscape,
  replaced,
  unescaped,
  type EscapeSyntax,
  type Replacement,
  type Unescaped,
} from "@zalgo/formats/internal";
import { markup } from "../files/types/markup.ts";
import type { DecodedText } from "../finding.ts";
import { JSON_ESCAPES } from "./json.ts";
import { MOST_LEVELS } from "./layer.ts";

/** A line that quoted-printable has broken. A reply puts `>` before the next one. */
const SOFT_BREAKS: EscapeSyntax = { pattern: /=[ \t]{0,8}\r?\n[> ]*/g, characterOf: () => "" };

const QUOTED_BYTES: EscapeSyntax = {
  pattern: /=[C-F][\dA-F](?:=[89AB][\dA-F]){1,3}/gi,
  characterOf: ([bytes]) => characterOfEscape([bytes.replaceAll("=", "%")]),
};

/** Matches the end of the headers of a MIME part in Base64. The group is the part's content. */
const BASE64_PART =
  /content-transfer-encoding: *base64 *\r?\n(?:.{1,999}\r?\n){0,16}?\r?\n(?=([\w+/\r\n]+))/gi;

function* base64Parts(source: string): Generator<Replacement> {
  for (const { 0: headers, 1: lines, index } of source.matchAll(BASE64_PART)) {
    const digits = lines!.split(/\n\r?\n/, 1)[0]!;
    const text = tryUtf8(fromUnpaddedBase64(digits.replace(/[^a-z\d+/]/gi, "")));
    const start = index + headers.length;
    if (text !== undefined) yield { start, end: start + digits.length, text };
  }
}

type Decoder = (source: string) => Unescaped;

/** The outermost layer is first. The usual escapes come before JSON's, which would split them. */
const DECODERS: readonly Decoder[] = [
  (source) => replaced(source, base64Parts(source)),
  (source) => unescaped(source, SOFT_BREAKS),
  (source) => unescaped(source, QUOTED_BYTES),
  (source) => unescaped(source),
  (source) => unescaped(source, JSON_ESCAPES),
];

const withoutTags: Decoder = (source) => markup.show!(source, { also: ["escaped"] }).texts[0]!;

/** Returns `source` without its escapes, the transfer encodings of email, and the tags of HTML. */
export function fullyDecoded(source: string): DecodedText {
  const layers: Unescaped[] = [];
  let plain = source;
  function peel(decode: Decoder): boolean {
    const layer = decode(plain);
    if (layer.plain === plain) return false;
    layers.unshift(layer);
    plain = layer.plain;
    return true;
  }
  for (let level = 0; level < MOST_LEVELS && DECODERS.filter(peel).length > 0;) level++;
  // Tags are removed last, because a stray `<` and `>` can have escapes between them.
  peel(withoutTags);
  return {
    plain,
    indexInText: (index) => layers.reduce((at, layer) => layer.indexInText(at), index),
  };
}

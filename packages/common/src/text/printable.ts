import { sequenceLength, tryUtf8, utf8CodePointAt } from "./utf8.ts";

// Controls, what cannot be seen, and marks past the third on one letter, which overdraw other lines.
// Not a literal: V8 looks those properties up as it parses one, which would slow every start.
const UNSAFE = "[\\p{Cc}\\p{Cf}\\p{Cs}\\p{Zl}\\p{Zp}\\p{DI}]|\\p{M}(?<=\\p{M}{4})";
const CONTROLS = "\\p{Cc}";

/** How much of a text's layout {@link printable} keeps. */
export interface PrintableOptions {
  /** Keep tabs and line ends (LF and CRLF). */
  readonly multiline?: boolean;
  /** Keep all but control characters. */
  readonly controlsOnly?: boolean;
}

/** Spells untrusted data so that it can neither drive a terminal nor hide in a report. */
export function printable(data: string | Uint8Array, options: PrintableOptions = {}): string {
  const text = typeof data === "string" ? data : (tryUtf8(data) ?? escapeInvalidBytes(data));
  return text.replace(
    new RegExp(options.controlsOnly ? CONTROLS : UNSAFE, "gu"),
    (char, index: number) => {
      const isLayout = char === "\n" || char === "\t" || text.startsWith("\r\n", index);
      if (isLayout && options.multiline) return char;
      return SHORT_ESCAPES[char] ?? `\\u{${char.codePointAt(0)!.toString(16)}}`;
    },
  );
}

const SHORT_ESCAPES: Partial<Record<string, string>> = { "\n": "\\n", "\r": "\\r", "\t": "\\t" };

function escapeInvalidBytes(bytes: Uint8Array): string {
  let text = "";
  for (let at = 0; at < bytes.length;) {
    const codePoint = utf8CodePointAt(bytes, at);
    text += codePoint < 0 ? `\\x${bytes[at]!.toString(16)}` : String.fromCodePoint(codePoint);
    at += codePoint < 0 ? 1 : sequenceLength(bytes[at]!);
  }
  return text;
}

import { sequenceLength, tryUtf8, utf8CodePointAt } from "./utf8.ts";

// Matches control and invisible characters, and marks beyond the third on a letter, which draw over
// other lines. It is a string because V8 resolves the properties of a regex literal at parse time,
// which slows startup.
const UNSAFE = "[\\p{Cc}\\p{Cf}\\p{Cs}\\p{Zl}\\p{Zp}\\p{DI}]|\\p{M}(?<=\\p{M}{4})";
const CONTROLS = "\\p{Cc}";

/** The options of {@link printable}. */
export interface PrintableOptions {
  /** Keep tabs and line endings (LF and CRLF). */
  readonly multiline?: boolean;
  /** Escape only control characters. */
  readonly controlsOnly?: boolean;
}

/** Escapes untrusted data, so that it cannot control a terminal or hide text in a report. */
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

import { tryUtf8 } from "@zalgo/common/internal";
import { isPlausibleText } from "./language/plausible.ts";

/** The text that a payload holds in a second encoding. */
export interface InnerText {
  readonly encoding: "hex" | "Base64";
  readonly text: string;
}

/** Shorter words are valid Base64 of a few printable characters too often. Longer payloads are files. */
const LENGTH = { least: 8, most: 1 << 20 };

/** The text that `payload` is the Base64 or the hex of, if it is that of any text. */
export function innerText(payload: Uint8Array): InnerText | undefined {
  if (payload.length < LENGTH.least || payload.length > LENGTH.most) return undefined;
  const outer = tryUtf8(payload)?.trim() ?? "";
  const isHex = outer.length % 2 === 0 && !/[^\da-f]/i.test(outer);
  const base64 = outer
    .replace(/={1,2}$/, "")
    .replaceAll("-", "+")
    .replaceAll("_", "/");
  if (!isHex && (/[^A-Za-z\d+/]/.test(base64) || base64.length % 4 === 1)) return undefined;
  const bytes = isHex
    ? Uint8Array.from(outer.match(/../g) ?? [], (pair) => parseInt(pair, 16))
    : Uint8Array.from(atob(base64), (char) => char.charCodeAt(0));
  const text = tryUtf8(bytes);
  return text && isPlausibleText(text) ? { encoding: isHex ? "hex" : "Base64", text } : undefined;
}

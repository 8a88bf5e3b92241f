import { checkBytes, fromUnpaddedBase64, tryUtf8 } from "@zalgo/common/internal";
import { isPlausibleText } from "./language/plausible.ts";

/** Text that was encoded as hex or Base64 before it was hidden. */
export interface InnerText {
  readonly encoding: "hex" | "Base64";
  readonly text: string;
}

/** A shorter word is too often valid Base64 by chance. A longer payload is probably a file. */
const LENGTH = { least: 8, most: 1 << 20 };

/** Decodes `payload` as hex or Base64. Returns `undefined` unless the result is plausible text. */
export function innerText(payload: Uint8Array): InnerText | undefined {
  checkBytes(payload);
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
    : fromUnpaddedBase64(base64);
  const text = tryUtf8(bytes);
  return text && isPlausibleText(text) ? { encoding: isHex ? "hex" : "Base64", text } : undefined;
}

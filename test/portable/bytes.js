// Conversions that need nothing but the language, and none of the code under test.
const fromBinary = (text) => Uint8Array.from(text, (char) => char.charCodeAt(0));
const BASE64 = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

export const utf8 = (text) => fromBinary(unescape(encodeURIComponent(text)));

export const fromHex = (hex) =>
  Uint8Array.from(hex.match(/../g) ?? [], (pair) => parseInt(pair, 16));

export function fromBase64(text) {
  const digits = Array.from(text.replace(/=+$/, ""), (digit) => BASE64.indexOf(digit));
  const bits = digits.map((value) => value.toString(2).padStart(6, "0")).join("");
  return Uint8Array.from(bits.match(/.{8}/g) ?? [], (byte) => parseInt(byte, 2));
}

import { DecodeError } from "../errors.ts";
import { toUtf8 } from "../text/utf8.ts";
import { EMPTY, Reusable } from "./buffers.ts";
import { holdingBack, type Coder } from "./coder.ts";

const DIGITS = /* @__PURE__ */ Uint8Array.from(
  "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/",
  (char) => char.charCodeAt(0),
);
const PAD = 0x3d;

let values: Int8Array | undefined;

/** Returns the length of the padded Base64 for `length` bytes. */
export function base64Length(length: number): number {
  return 4 * Math.ceil(length / 3);
}

/** Encodes `bytes` as standard padded Base64, and returns it as ASCII bytes. */
function toBase64(
  bytes: Uint8Array,
  output: Uint8Array = new Uint8Array(base64Length(bytes.length)),
): Uint8Array {
  const whole = bytes.length - (bytes.length % 3);
  const writeGroup = (group: number, to: number): void => {
    output[to] = DIGITS[group >> 18]!;
    output[to + 1] = DIGITS[(group >> 12) & 63]!;
    output[to + 2] = DIGITS[(group >> 6) & 63]!;
    output[to + 3] = DIGITS[group & 63]!;
  };
  let to = 0;
  for (let at = 0; at < whole; at += 3, to += 4) {
    writeGroup((bytes[at]! << 16) | (bytes[at + 1]! << 8) | bytes[at + 2]!, to);
  }
  if (whole < bytes.length) {
    writeGroup((bytes[whole]! << 16) | ((bytes[whole + 1] ?? 0) << 8), to);
    output.fill(PAD, to + 1 + bytes.length - whole);
  }
  return output;
}

function invalid(index: number): DecodeError {
  const reason = "The payload is not complete, standard Base64";
  return new DecodeError({ code: "invalid-base64", reason, remedy: "Get a fresh copy." }, index);
}

/** Decodes unpadded groups of four digits. `position` is the offset of `text`, for errors. */
function readGroups(text: Uint8Array, position: number, output: Uint8Array): Uint8Array {
  const table = (values ??= new Int8Array(256).map((_, char) => DIGITS.indexOf(char)));
  for (let at = 0, to = 0; at < text.length; at += 4, to += 3) {
    const group =
      (table[text[at]!]! << 18) |
      (table[text[at + 1]!]! << 12) |
      (table[text[at + 2]!]! << 6) |
      table[text[at + 3]!]!;
    if (group < 0) throw invalid(position + text.findIndex((char) => table[char]! < 0));
    output[to] = group >> 16;
    output[to + 1] = group >> 8;
    output[to + 2] = group;
  }
  return output;
}

/** Decodes Base64 digits that have no padding. Bits that do not fill a byte are dropped. */
export function fromUnpaddedBase64(digits: string): Uint8Array {
  const groups = Math.ceil(digits.length / 4);
  const bytes = readGroups(toUtf8(digits.padEnd(4 * groups, "A")), 0, new Uint8Array(3 * groups));
  return bytes.subarray(0, Math.floor((3 * digits.length) / 4));
}

/** Creates a streaming Base64 encoder. */
export function base64Encoder(): Coder {
  const groups = holdingBack((bytes) => bytes.length - (bytes.length % 3));
  const buffer = new Reusable();
  return {
    write(chunk) {
      const ready = groups.write(chunk);
      return toBase64(ready, buffer.take(base64Length(ready.length)));
    },
    end: () => toBase64(groups.end()),
  };
}

/** Creates a strict streaming Base64 decoder. `position` is added to the index of an error. */
export function base64Decoder(position = 0): Coder {
  // Only the last group can have padding, so one group is held back until the end.
  const groups = holdingBack((text) => Math.max(0, text.length - 1) & ~3);
  const buffer = new Reusable();
  return {
    write(chunk) {
      const ready = groups.write(chunk);
      position += ready.length;
      return readGroups(ready, position - ready.length, buffer.take((ready.length / 4) * 3));
    },
    end() {
      const last = groups.end();
      if (last.length === 0) return EMPTY;
      if (last.length < 4) throw invalid(position + last.length);
      const length = last[3] !== PAD ? 3 : last[2] !== PAD ? 2 : 1;
      const bytes = readGroups(last.fill(DIGITS[0]!, length + 1), position, new Uint8Array(3));
      if (bytes[length]) throw invalid(position + length);
      return bytes.subarray(0, length);
    },
  };
}

import { toBytes, toStream, viewOf, type ByteStream, type Coder } from "@zalgo/common/internal";
import { buildString } from "../../engine/units.ts";
import { defineFormat } from "../../engine/define.ts";
import { parseAll, parseStream, type Parser, type Source } from "../../engine/parse.ts";
import { foreign, TRUNCATED } from "../../engine/problems.ts";
import { payloadAt } from "../../engine/runs.ts";
import type { ParseResult } from "../../engine/parse-result.ts";
import { writeStream, type Writer } from "../../engine/writer.ts";
import type { Format } from "../../format.ts";
import { decodeFast, encodeFast } from "./simd.ts";

/**
 * The 7-bit groups that are unsafe in HTML. Each is combined with the next group into one
 * character.
 */
const ESCAPED = [0, 10, 13, 34, 38, 92];
/** Used instead of an index into {@link ESCAPED} when the character holds only the last group. */
const LAST = 7;
const NONE = -1;

const escapeOf = new Int8Array(128).map((_, group) => ESCAPED.indexOf(group));

class Base122Writer implements Writer {
  #bits = 0;
  #bitCount = 0;
  /** The index of an escaped group that is waiting to be combined with the next group. */
  #waiting = NONE;

  write(bytes: Uint8Array, final = false): string {
    return buildString(Math.ceil((8 * bytes.length) / 7) + 2, ({ units }) => {
      let bits = this.#bits;
      let bitCount = this.#bitCount;
      let waiting = this.#waiting;
      let to = 0;
      for (let at = 0; ;) {
        if (bitCount < 7) {
          if (at < bytes.length) [bits, bitCount] = [(bits << 8) | bytes[at++]!, bitCount + 8];
          else if (final && bitCount > 0) [bits, bitCount] = [bits << (7 - bitCount), 7];
          else break;
        }
        const group = (bits >> (bitCount -= 7)) & 0x7f;
        if (waiting !== NONE) {
          units[to++] = (waiting << 8) | 0x80 | group;
          waiting = NONE;
        } else if ((waiting = escapeOf[group]!) === NONE) {
          units[to++] = group;
        }
      }
      if (final && waiting !== NONE) units[to++] = (LAST << 8) | 0x80 | ESCAPED[waiting]!;
      this.#bits = bits;
      this.#bitCount = bitCount;
      this.#waiting = waiting;
      return to;
    });
  }

  end(): string {
    return this.write(new Uint8Array(), true);
  }
}

const ENDS_TEXT = 1 << 18;
let groups: Int32Array | undefined;

/**
 * Maps each unit to its decoded bits, shifted left by four, plus the number of those bits. 0 means
 * invalid.
 */
function groupTable(): Int32Array {
  if (groups) return groups;
  const table = new Int32Array(0x10000);
  for (let group = 0; group < 0x80; group++) {
    if (escapeOf[group] === NONE) table[group] = (group << 4) | 7;
    table[(LAST << 8) | 0x80 | group] = ENDS_TEXT | (group << 4) | 7;
    ESCAPED.forEach(
      (first, index) => (table[(index << 8) | 0x80 | group] = (first << 11) | (group << 4) | 14),
    );
  }
  return (groups = table);
}

const isLineEnd = (unit: number): boolean => unit === 0x0a || unit === 0x0d;

class Base122Parser implements Parser {
  readonly density = 14 / 8;
  readonly #result: ParseResult;
  #hasByte = false;
  #bits = 0;
  #bitCount = 0;
  #stage: "before" | "within" | "after" = "before";

  constructor(result: ParseResult) {
    this.#result = result;
  }

  read({ text, units }: Source, from: number, until: number): void {
    let at = from;
    while (this.#stage === "before" && at < until) {
      if (isLineEnd(units[at]!)) at++;
      else this.#stage = "within";
    }
    if (this.#stage === "within") {
      const [start, length] = [at, this.#result.length];
      at = this.#readGroups(units, at, until);
      this.#hasByte ||= this.#result.length > length;
      this.#result.take(start, at);
    }
    while (at < until && isLineEnd(units[at]!)) at++;
    if (at < until) this.#result.fail(foreign(text, at), at);
  }

  finish(end: number): void {
    if (this.#hasByte) this.#result.close();
    else if (this.#stage !== "before") this.#result.fail(TRUNCATED, end);
  }

  #readGroups(units: Uint16Array, from: number, until: number): number {
    const table = groupTable();
    const output = viewOf(this.#result.bytes);
    let to = this.#result.length;
    let bits = this.#bits;
    let bitCount = this.#bitCount;
    let at = from;
    let entry = 0;
    // The loop does not branch on escapes, because they are too frequent and random to predict. It
    // is unrolled four times, because V8 repeats its checks of each array on every iteration.
    for (; at + 4 <= until; at += 4) {
      const a = table[units[at]!]!;
      const b = table[units[at + 1]!]!;
      const c = table[units[at + 2]!]!;
      const d = table[units[at + 3]!]!;
      if (((a - 1) | (b - 1) | (c - 1) | (d - 1)) >>> 0 >= ENDS_TEXT) break;
      // Two characters plus the leftover bits make at most 35 bits. The complete bytes among them
      // fit in 32.
      const first = ((a >> 4) << (b & 0xf)) | (b >> 4);
      const firstWidth = (a & 0xf) + (b & 0xf);
      const second = ((c >> 4) << (d & 0xf)) | (d >> 4);
      const secondWidth = (c & 0xf) + (d & 0xf);
      output.setInt32(
        to,
        ((bits << 1) << (31 - bitCount)) | ((first << (32 - firstWidth)) >>> bitCount),
      );
      bitCount += firstWidth;
      to += bitCount >> 3;
      bitCount &= 7;
      output.setInt32(
        to,
        ((first << 1) << (31 - bitCount)) | ((second << (32 - secondWidth)) >>> bitCount),
      );
      bitCount += secondWidth;
      to += bitCount >> 3;
      bitCount &= 7;
      bits = second;
    }
    while (at < until && entry < ENDS_TEXT && (entry = table[units[at]!]!) !== 0) {
      const width = entry & 0xf;
      bits = (bits << width) | ((entry >> 4) & 0x3fff);
      bitCount += width;
      output.setInt32(to, bits << (32 - bitCount));
      to += bitCount >> 3;
      bitCount &= 7;
      at++;
    }
    if (at < until || entry >= ENDS_TEXT) this.#stage = "after";
    this.#bits = bits;
    this.#bitCount = bitCount;
    this.#result.length = to;
    return at;
  }
}

const createParser = (result: ParseResult): Parser => new Base122Parser(result);
const encoder = (): Coder => writeStream(new Base122Writer());
const decoder = (): Coder => parseStream(format, createParser);

/** Encodes seven bits per byte of UTF-8. The output never contains NUL, LF, CR, `"`, `&` or `\`. */
export function encode(data: string | Uint8Array): string {
  const bytes = toBytes(data);
  return encodeFast(bytes) ?? new Base122Writer().write(bytes, true);
}

/** Decodes base122. Line breaks around the text are ignored, but spaces and tabs are data. */
export function decode(text: string): Uint8Array {
  return format.decode(text);
}

/** Like {@link encode}, but as a stream from bytes to UTF-8. */
export function encodeStream(): ByteStream {
  return toStream(encoder());
}

/** Like {@link decode}, but as a stream from UTF-8 to bytes. */
export function decodeStream(): ByteStream {
  return toStream(decoder());
}

/** The format `base122`, as the `Format` object that `getFormat` returns. */
export const format: Format<object> = defineFormat({
  name: "base122",
  origin: "Kevin Albertson",
  carries: "bytes",
  bytesPerByte: [1.14, 1.14],
  visible: true,
  checksum: false,
  survivesNormalization: false,
  options: [],
  alphabet: { has: (codePoint) => Boolean(groupTable()[codePoint]) },
  // Almost any ASCII text is valid base122, so it is never detected. The user must name it.
  mayHold: () => false,
  encode,
  find(text) {
    const data = decodeFast(text);
    return data ? [payloadAt(data, 0, text.length)] : parseAll(createParser, text);
  },
  encoder,
  decoder,
});

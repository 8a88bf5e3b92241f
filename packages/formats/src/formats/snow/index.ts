import { checkNotNull, checkString, toBytes } from "@zalgo/common/internal";
import { checkCover, COVER, coverError } from "../../engine/cover.ts";
import { defineFormat } from "../../engine/define.ts";
import { Parse, parseAll, parseStream, type ParserFactory } from "../../engine/parse.ts";
import { writeStream, type Writer } from "../../engine/writer.ts";
import type { CoverOptions, Format } from "../../format.ts";
import { reversed, SnowParser } from "./parser.ts";

const COLUMNS = 80;
const afterTab = (column: number): number => (column + 8) & ~7;
const createParser: ParserFactory = (result) => new SnowParser(result);

/**
 * Returns the width of a line in columns. Like the original, it counts bytes instead of characters.
 */
function widthOf(line: string): number {
  return toBytes(line).reduce((column, byte) => (byte === 0x09 ? afterTab(column) : column + 1), 0);
}

function withoutTail(line: string): string {
  let end = line.length;
  while (end > 0 && " \t\r".includes(line[end - 1]!)) end--;
  return line.slice(0, end);
}

/** Appends groups of spaces to the cover's lines, and adds empty lines when those are full. */
class SnowWriter implements Writer {
  readonly #cover: string;
  /** The unused lines of the cover, in reverse order. */
  readonly #lines: string[];
  #text = "";
  /** The current column, or -1 before the first line. */
  #column = -1;
  /**
   * Whether the last group was spaces. Its closing tab is written only if another group fits on the
   * line.
   */
  #owesTab = false;
  #bits = 0;
  #bitCount = 0;

  constructor({ cover = "" }: CoverOptions = {}) {
    checkString(cover);
    if (new Parse(createParser).end(cover).found) throw coverError(createParser, cover, 0);
    this.#cover = cover;
    this.#lines =
      cover === "" ? [] : cover.replace(/\n$/, "").split("\n").map(withoutTail).reverse();
  }

  write(bytes: Uint8Array): string {
    for (const byte of bytes) {
      this.#bits = ((this.#bits & 0xff) << 8) | byte;
      for (this.#bitCount += 8; this.#bitCount >= 3;)
        this.#writeGroup(this.#bits >> (this.#bitCount -= 3));
    }
    return this.#flush();
  }

  end(): string {
    if (this.#bitCount > 0) this.#writeGroup(this.#bits << (3 - this.#bitCount));
    checkCover(this.#cover, this.#column < 0 ? "" : "\t");
    while (this.#lines.length > 0) this.#nextLine();
    return this.#column < 0 ? "" : `${this.#flush()}\n`;
  }

  #flush(): string {
    const text = this.#text;
    this.#text = "";
    return text;
  }

  #nextLine(): void {
    const line = this.#lines.pop() ?? "";
    this.#text += this.#column < 0 ? line : `\n${line}`;
    this.#column = line === "" ? 0 : widthOf(line);
    this.#owesTab = false;
  }

  #writeGroup(bits: number): void {
    if (this.#column < 0) {
      // A tab marks the start of the data.
      do this.#nextLine();
      while (afterTab(this.#column) >= COLUMNS);
      this.#text += "\t";
      this.#column = afterTab(this.#column);
    }
    const spaces = reversed(bits & 7);
    const endOfGroup = (): number => {
      const start = this.#owesTab ? afterTab(this.#column) : this.#column;
      return spaces > 0 ? start + spaces : afterTab(start);
    };
    while (endOfGroup() >= COLUMNS) this.#nextLine();
    this.#column = endOfGroup();
    this.#text += (this.#owesTab ? "\t" : "") + (" ".repeat(spaces) || "\t");
    this.#owesTab = spaces > 0;
  }
}

/**
 * Encodes bytes as white space at the ends of lines. Like the original, it removes the cover's own
 * trailing white space.
 */
export function encode(data: string | Uint8Array, options?: CoverOptions): string {
  checkNotNull(options);
  const writer = new SnowWriter(options);
  return writer.write(toBytes(data)) + writer.end();
}

/** Decodes the white space at the ends of the lines of `text`. */
export function decode(text: string): Uint8Array {
  return format.decode(text);
}

/** The format `snow`, as the `Format` object that `getFormat` returns. */
export const format: Format<CoverOptions> = defineFormat({
  name: "snow",
  origin: "Matthew Kwan",
  carries: "bytes",
  bytesPerByte: [5, 19],
  visible: false,
  checksum: false,
  survivesNormalization: true,
  options: [COVER],
  alphabet: { has: (codePoint) => codePoint === 0x20 || codePoint === 0x09 },
  // Many files have trailing white space, so snow is never detected. The user must name it.
  mayHold: () => false,
  encode,
  find: (text) => parseAll(createParser, text),
  encoder: (options) => writeStream(new SnowWriter(options)),
  decoder: () => parseStream(format, createParser),
});

import type { Parser, Source } from "../../engine/parse.ts";
import { damage } from "../../engine/problems.ts";
import type { ParseResult } from "../../engine/parse-result.ts";
import type { Span } from "../../format.ts";

const TOO_MANY_SPACES = damage("invalid-digit", "There are more than seven spaces in a row");

/** Converts three bits to a number of spaces, or back. snow writes the bits in reverse order. */
export const reversed = (bits: number): number => ((bits & 1) << 2) | (bits & 2) | (bits >> 2);

/** Decodes trailing white space, starting at the first line where it begins with a tab. */
export class SnowParser implements Parser {
  readonly density = 3 / 8;
  readonly #result: ParseResult;
  /** The white space since the last visible character. */
  #tail = "";
  #isBlankLine = true;
  #hasBegun = false;
  #bits = 0;
  #bitCount = 0;
  /**
   * The trailing lines that contain only data. The encoder added them, so they are not part of the
   * cover.
   */
  #added: (Span & { readonly firstSpan: number }) | undefined;

  constructor(result: ParseResult) {
    this.#result = result;
  }

  read({ text, units }: Source, from: number, until: number): void {
    let tailStart = from;
    for (let at = from; at < until && !this.#result.fault; at++) {
      const unit = units[at]!;
      if (unit === 0x20 || unit === 0x09) continue;
      if (unit === 0x0a || unit === 0x0d) {
        this.#endLine(
          this.#tail + text.slice(tailStart, at),
          at,
          text[at + 1] === "\n" && unit === 0x0d ? 2 : 1,
        );
      } else {
        this.#isBlankLine = false;
        this.#added = undefined;
      }
      this.#tail = "";
      tailStart = at + 1;
    }
    this.#tail += text.slice(tailStart, until);
  }

  finish(end: number): void {
    const result = this.#result;
    this.#endLine(this.#tail, end, 0);
    if (this.#added && result.keepsPayloads)
      result.spans.splice(this.#added.firstSpan, Infinity, {
        start: this.#added.start,
        end: this.#added.end,
      });
    if (result.found || result.length > 0) result.close();
  }

  #endLine(tail: string, end: number, breakLength: number): void {
    const result = this.#result;
    const isBlank = this.#isBlankLine;
    this.#isBlankLine = true;
    if (tail === "" || !(this.#hasBegun || tail.startsWith("\t"))) return;
    const start = end - tail.length;
    if (isBlank) {
      const { start: first = result.offset + start, firstSpan = result.spans.length } =
        this.#added ?? {};
      this.#added = { start: first, end: result.offset + end + breakLength, firstSpan };
    }
    result.take(start, end);
    result.reserve(tail.length + 16);
    let spaces = 0;
    for (let at = this.#hasBegun ? 0 : 1; at < tail.length; at++) {
      if (tail[at] === " " && ++spaces > 7) result.fail(TOO_MANY_SPACES, end);
      if (tail[at] === " " && at < tail.length - 1) continue;
      this.#bits = ((this.#bits & 0xff) << 3) | reversed(spaces & 7);
      spaces = 0;
      if ((this.#bitCount += 3) < 8) continue;
      result.bytes[result.length++] = this.#bits >> (this.#bitCount -= 8);
      result.found = true;
    }
    this.#hasBegun = true;
  }
}

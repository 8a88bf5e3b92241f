import { RadixParser } from "../../engine/radix-parser.ts";
import type { Parser, Source } from "../../engine/parse.ts";
import { damage } from "../../engine/problems.ts";
import type { ParseResult } from "../../engine/parse-result.ts";
import { Checksum } from "./checksum.ts";
import {
  DELIMITER,
  parseHeader,
  type GivenSettings,
  type DigitSet,
  type ZwcSettings,
} from "./settings.ts";

const HEADER_DIGITS = 4;

const REASONS = {
  "header-length": "The header is not four digits long",
  "incomplete-byte": "The payload ends inside a byte",
  "missing-delimiter": "The payload is truncated: a delimiter is missing",
  "unexpected-delimiter": "The checksum contains a delimiter",
  "short-checksum": "The checksum is truncated",
  checksum: "The payload has been changed: its checksum is wrong",
};

/** The state of a payload whose header has been read. */
interface OpenFile {
  readonly digits: RadixParser;
  readonly checksum: Checksum;
  /** The checksum digits that must still follow. Undefined until the payload has ended. */
  expected?: number[];
  /** Whether a checksum digit did not match. */
  wrong?: boolean;
}

/**
 * Decodes any number of `D header D payload D checksum`, where D is the delimiter. It skips all
 * other characters.
 */
export class ZwcParser implements Parser {
  readonly density = 1 / 2;
  /** Called with each header as it is read. */
  onHeader?: (settings: ZwcSettings) => void;
  readonly #digitSet: DigitSet;
  readonly #forced: GivenSettings;
  readonly #result: ParseResult;
  #header: { byte: number; length: number } | undefined;
  #file: OpenFile | undefined;

  constructor(digitSet: DigitSet, forced: GivenSettings, result: ParseResult) {
    this.#digitSet = digitSet;
    this.#forced = forced;
    this.#result = result;
  }

  read(source: Source, from: number, until: number): void {
    const { all } = this.#digitSet;
    const { text } = source;
    const result = this.#result;
    for (let at = from; !result.fault && (at = all.seek(text, at, until)) < until;) {
      const [start, file, value] = [at, this.#file, all.valueAt(text, at)];
      at = all.skip(text, at, 1);
      if (value === DELIMITER) {
        this.#readDelimiter(start, at);
      } else if (this.#header && value < 4) {
        this.#header = { byte: (this.#header.byte << 2) | value, length: this.#header.length + 1 };
        result.take(start, at);
      } else if (file && value < file.digits.codec.notation.digits.length) {
        if (file.expected) file.wrong = file.expected.shift() !== value || file.wrong === true;
        else at = this.#readPayload(file, source, start, until);
        result.take(start, at);
        this.#closeIfDone(file, at);
      }
    }
  }

  finish(end: number): void {
    if (this.#file?.expected) this.#fail("short-checksum", end);
    else if (this.#file ?? this.#header?.length) this.#fail("missing-delimiter", end);
  }

  #fail(code: keyof typeof REASONS, index: number): void {
    this.#result.fail(damage(code, REASONS[code]), index);
  }

  #readDelimiter(start: number, end: number): void {
    const [header, file] = [this.#header, this.#file];
    const { bits, checksum } = this.#forced;
    if (file) {
      if (file.expected) this.#fail("unexpected-delimiter", start);
      if (file.digits.count > 0) this.#fail("incomplete-byte", start);
      const { codec } = file.digits;
      file.expected = [...file.checksum.digest()].flatMap((byte) => codec.digitsOf(byte));
    } else if (header && bits !== undefined && checksum !== undefined) {
      this.#open({ version: 1, bits, checksum });
    } else if (header?.length === HEADER_DIGITS) {
      this.#readHeader(header.byte, start);
    } else if (header?.length) {
      this.#fail("header-length", start);
    } else {
      // This delimiter may start a header. An earlier one with no header after it belonged to the
      // cover.
      this.#result.spans = [];
      this.#header = { byte: 0, length: 0 };
    }
    this.#result.take(start, end);
    if (file) this.#closeIfDone(file, end);
  }

  #readHeader(byte: number, index: number): void {
    const said = parseHeader(byte);
    if ("code" in said) {
      this.#result.fail(said, index);
      return;
    }
    const { bits = said.bits, checksum = said.checksum } = this.#forced;
    this.onHeader?.(said);
    this.#open({ ...said, bits, checksum });
  }

  #open({ bits, checksum }: ZwcSettings): void {
    this.#header = undefined;
    this.#result.isFramed = true;
    this.#file = {
      digits: new RadixParser(this.#digitSet.codec(bits), this.#result),
      checksum: new Checksum(checksum),
    };
  }

  #readPayload(
    { digits, checksum }: OpenFile,
    source: Source,
    start: number,
    until: number,
  ): number {
    const result = this.#result;
    const before = result.length;
    const end = digits.read(source, start, until);
    if (result.length > before) checksum.update(result.bytes.subarray(before, result.length));
    return end;
  }

  #closeIfDone({ expected, wrong }: OpenFile, index: number): void {
    if (expected?.length !== 0) return;
    if (wrong) this.#fail("checksum", index);
    this.#file = undefined;
    this.#result.close();
  }
}

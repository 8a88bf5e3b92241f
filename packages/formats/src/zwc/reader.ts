import { damaged } from "../engine/problems.ts";
import { DigitReader } from "../engine/radix.ts";
import type { Ledger, Reader, Sink, Source } from "../engine/reader.ts";
import { Checksum } from "./checksum.ts";
import {
  DELIMITER,
  parseHeader,
  settingsOf,
  type GivenSettings,
  type Spelling,
  type ZwcSettings,
} from "./settings.ts";

const HEADER_DIGITS = 4;

/** A file whose header has been read. */
interface OpenFile {
  readonly digits: DigitReader;
  readonly checksum: Checksum;
  /** The checksum's digits that are still to come. Absent while the payload lasts. */
  expected?: number[];
  /** Whether one of them has been wrong. */
  wrong?: boolean;
}

/** Reads `D header D payload D checksum`, any number of times. It skips all that is not a digit. */
export class ZwcReader implements Reader {
  readonly density = 1 / 2;
  found = false;
  /** Hears each header as it is read. */
  onHeader?: (settings: ZwcSettings) => void;
  readonly #spelling: Spelling;
  readonly #forced: GivenSettings;
  readonly #sink: Sink;
  readonly #ledger: Ledger | undefined;
  #header: { byte: number; length: number } | undefined;
  #file: OpenFile | undefined;

  constructor(spelling: Spelling, forced: GivenSettings, sink: Sink, ledger?: Ledger) {
    settingsOf(forced);
    this.#spelling = spelling;
    this.#forced = forced;
    this.#sink = sink;
    this.#ledger = ledger;
  }

  read(source: Source, from: number, until: number): void {
    const { all } = this.#spelling;
    const { text } = source;
    for (let at = all.seek(text, from, until); at < until; at = all.seek(text, at, until)) {
      const [start, file, value] = [at, this.#file, all.valueAt(text, at)];
      at = all.skip(text, at, 1);
      if (value === DELIMITER) {
        this.#readDelimiter(start, at);
      } else if (this.#header && value < 4) {
        this.#header = { byte: (this.#header.byte << 2) | value, length: this.#header.length + 1 };
        this.#ledger?.add(start, at);
      } else if (file && value < 1 << file.digits.radix.bits) {
        if (file.expected) file.wrong = file.expected.shift() !== value || file.wrong === true;
        else at = this.#readPayload(file, source, start, until);
        this.#ledger?.add(start, at);
        this.#closeIfDone(file, at);
      }
    }
  }

  finish(end: number): void {
    if (this.#file?.expected) throw damaged("short-checksum", "The checksum is cut short", end);
    if (this.#file || this.#header?.length) {
      throw damaged("missing-delimiter", "The payload is cut short: a delimiter is missing", end);
    }
    this.#forgetLoneDelimiter();
  }

  /** A delimiter with no header after it is the cover's own. */
  #forgetLoneDelimiter(): void {
    if (this.#ledger) this.#ledger.spans = [];
  }

  #readDelimiter(start: number, end: number): void {
    const [header, file] = [this.#header, this.#file];
    const { bits, checksum } = this.#forced;
    const ignoresHeader = bits !== undefined && checksum !== undefined;
    if (file) {
      if (file.expected)
        throw damaged("unexpected-delimiter", "A delimiter stands in the checksum", start);
      if (file.digits.count > 0)
        throw damaged("incomplete-byte", "The payload ends inside a byte", start);
      file.expected = [...file.checksum.digest()].flatMap((byte) =>
        file.digits.radix.valuesOf(byte),
      );
    } else if (header && ignoresHeader) {
      this.#open(settingsOf(this.#forced));
    } else if (header?.length) {
      if (header.length !== HEADER_DIGITS)
        throw damaged("header-length", "The header is not four digits long", start);
      const said = parseHeader(header.byte, start);
      this.onHeader?.(said);
      this.#open({ ...said, bits: bits ?? said.bits, checksum: checksum ?? said.checksum });
    } else {
      this.#forgetLoneDelimiter();
      this.#header = { byte: 0, length: 0 };
    }
    this.#ledger?.add(start, end);
    if (file) this.#closeIfDone(file, end);
  }

  #open({ bits, checksum }: ZwcSettings): void {
    this.#header = undefined;
    this.#file = {
      digits: new DigitReader(this.#spelling.radix(bits)),
      checksum: new Checksum(checksum),
    };
  }

  #readPayload(
    { digits, checksum }: OpenFile,
    source: Source,
    start: number,
    until: number,
  ): number {
    const before = this.#sink.length;
    const end = digits.read(source, start, until, this.#sink);
    if (this.#sink.length > before)
      checksum.update(this.#sink.bytes.subarray(before, this.#sink.length));
    return end;
  }

  #closeIfDone({ expected, wrong }: OpenFile, index: number): void {
    if (expected?.length !== 0) return;
    if (wrong)
      throw damaged("checksum", "The payload has been changed: its checksum is wrong", index);
    this.#file = undefined;
    this.found = true;
    this.#ledger?.close(this.#sink);
  }
}

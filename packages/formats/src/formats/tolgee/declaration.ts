import { NumeralParser } from "../../engine/radix-parser.ts";
import { type Declaration } from "../../engine/plain.ts";
import { parsingRuns } from "../../engine/runs.ts";

/** Tolgee's messages are often a byte or two. That they end in LF helps to tell them from chance. */
class MessageParser extends NumeralParser {
  override end(index: number): void {
    super.end(index);
    this.sink.isFramed = !this.sink.fault && this.sink.open.at(-1) === 0x0a;
  }
}

/** How `tolgee` is written. */
export const declaration: Declaration = {
  name: "tolgee",
  origin: "Tolgee",
  carries: "bytes",
  bytesPerByte: [27, 27],
  notation: { digits: [0x200c, 0x200d], unit: "byte", width: 9, stopBits: 1 },
  parser: (numerals) =>
    parsingRuns({
      alphabet: numerals.alphabet,
      shortest: 4,
      open: (sink) => new MessageParser(numerals, sink),
    }),
};

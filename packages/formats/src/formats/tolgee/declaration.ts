import { RadixParser } from "../../engine/radix-parser.ts";
import { type Declaration } from "../../engine/plain.ts";
import { parsingRuns } from "../../engine/runs.ts";

/**
 * Tolgee's messages are often only a byte or two, so their final line feed is counted as evidence.
 */
class MessageParser extends RadixParser {
  override end(index: number): void {
    super.end(index);
    this.result.isFramed = !this.result.fault && this.result.open.at(-1) === 0x0a;
  }
}

/** The declaration from which the encoder, decoder and detection of `tolgee` are derived. */
export const declaration: Declaration = {
  name: "tolgee",
  origin: "Tolgee",
  carries: "bytes",
  bytesPerByte: [27, 27],
  notation: { digits: [0x200c, 0x200d], unit: "byte", width: 9, stopBits: 1 },
  parser: (codec) =>
    parsingRuns({
      alphabet: codec.alphabet,
      shortest: 4,
      open: (result) => new MessageParser(codec, result),
    }),
};

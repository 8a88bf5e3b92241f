import { RadixParser } from "../../engine/radix-parser.ts";
import { type Declaration } from "../../engine/plain.ts";
import { parsingRuns } from "../../engine/runs.ts";

/** Tolgee's messages are often a byte or two. That they end in LF helps to tell them from chance. */
class MessageParser extends RadixParser {
  override end(index: number): void {
    super.end(index);
    this.result.isFramed = !this.result.fault && this.result.open.at(-1) === 0x0a;
  }
}

/** How `tolgee` is written. */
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

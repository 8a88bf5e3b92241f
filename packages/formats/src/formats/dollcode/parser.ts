import { RadixParser } from "../../engine/radix-parser.ts";
import { RadixCodec } from "../../engine/radix.ts";
import type { Parser, Source } from "../../engine/parse.ts";
import { foreign } from "../../engine/problems.ts";
import type { ParseResult } from "../../engine/parse-result.ts";

/** The notation of dollcode, with its standard symbols. */
export const codec = new RadixCodec({
  digits: [0x2596, 0x2598, 0x258c],
  isBijective: true,
  unit: "utf-16",
  width: 1,
  separator: 0x200d,
  isTerminated: true,
});

/** Decodes one run of the standard symbols. Only white space may surround it. */
export class DollcodeParser implements Parser {
  readonly density = 1;
  #stage: "before" | "within" | "after" = "before";
  readonly #digits: RadixParser;
  readonly #result: ParseResult;

  constructor(result: ParseResult) {
    this.#digits = new RadixParser(codec, result);
    this.#result = result;
  }

  read(source: Source, from: number, until: number): void {
    const { text } = source;
    for (let at = from; at < until && !this.#result.fault;) {
      if (this.#stage !== "after" && codec.alphabet.valueAt(text, at) >= 0) {
        this.#stage = "within";
        this.#result.take(at, (at = this.#digits.read(source, at, until)));
      } else {
        this.finish(at);
        if (/\S/.test(text[at]!)) this.#result.fail(foreign(text, at), at);
        at++;
      }
    }
  }

  finish(end: number): void {
    if (this.#stage !== "within") return;
    this.#stage = "after";
    this.#digits.end(end);
    this.#result.close();
  }
}

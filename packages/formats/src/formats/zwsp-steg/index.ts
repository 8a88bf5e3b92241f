import { fromUtf8 } from "@zalgo/common/internal";
import { definePlain, parsingNumbers, writingNumbers } from "../../engine/plain.ts";
import type { Format } from "../../format.ts";
import { codecFor, declaration, type ZwspOptions } from "./declaration.ts";

export type { ZwspOptions };

/** `zwsp-steg` in the shape that all formats share. */
export const format: Format<ZwspOptions> = definePlain({
  ...declaration,
  options: [
    { name: "mode", description: "mode 0 or 1 (default: 1)", type: "number", choices: [0, 1] },
  ],
  parser: (_, options) => parsingNumbers(codecFor(options)),
  guesses: (options) => options?.mode === undefined,
  writer: (_, options) => writingNumbers(codecFor(options)),
});

/** Writes each UTF-16 unit in a fixed number of zero-width characters. */
export function encode(data: string | Uint8Array, options?: ZwspOptions): string {
  return format.encode(data, options);
}

/** Reads the text that is hidden in `text`. */
export function decode(text: string, options?: ZwspOptions): string {
  return fromUtf8(format.decode(text, options));
}

import { fromUtf8 } from "@zalgo/common/internal";
import { definePlain, parsingNumbers, writingNumbers } from "../../engine/plain.ts";
import type { Format } from "../../format.ts";
import { codecFor, declaration, type ZwspOptions } from "./declaration.ts";

export type { ZwspOptions };

/** The format `zwsp-steg`, as the `Format` object that `getFormat` returns. */
export const format: Format<ZwspOptions> = definePlain({
  ...declaration,
  options: [
    {
      name: "mode",
      description: "mode: 0 uses three kinds of character, and 1 is shorter (default: 1)",
      type: "number",
      choices: [0, 1],
    },
  ],
  parser: (_, options) => parsingNumbers(codecFor(options)),
  guesses: (options) => options?.mode === undefined,
  writer: (_, options) => writingNumbers(codecFor(options)),
});

/** Encodes each UTF-16 unit as a fixed number of zero-width characters. */
export function encode(data: string | Uint8Array, options?: ZwspOptions): string {
  return format.encode(data, options);
}

/** Decodes the message that is hidden in `text`. */
export function decode(text: string, options?: ZwspOptions): string {
  return fromUtf8(format.decode(text, options));
}

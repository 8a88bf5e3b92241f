import { fromUtf8 } from "@zalgo/common/internal";
import { definePlain, writingNumbers } from "../../engine/plain.ts";
import { unencodable } from "../../engine/problems.ts";
import type { Format } from "../../format.ts";
import { CLOSE, declaration, OPEN, type TagsOptions } from "./declaration.ts";

export type { TagsOptions };

/** The format `tags`, as the `Format` object that `getFormat` returns. */
export const format: Format<TagsOptions> = definePlain({
  ...declaration,
  options: [
    {
      name: "framed",
      description: "mark the start and the end, so that a cut shows",
      type: "boolean",
      only: "encode",
    },
  ],
  refuses: /[^\0-~]/,
  writer(codec, options) {
    if (options?.framed) return writingNumbers(codec, OPEN, CLOSE);
    const writer = writingNumbers(codec);
    let isFirst = true;
    return {
      ...writer,
      write(text: string) {
        // A leading U+0001 would be decoded as the opening tag.
        if (isFirst && text.startsWith("\x01")) throw unencodable("tags", text, 0);
        isFirst &&= text === "";
        return writer.write(text);
      },
    };
  },
});

/** Encodes each ASCII character as the corresponding Unicode tag character. */
export function encode(data: string | Uint8Array, options?: TagsOptions): string {
  return format.encode(data, { cover: options?.cover, framed: options?.framed });
}

/** Decodes the tag characters in `text`, except those in real flag emoji. */
export function decode(text: string): string {
  return fromUtf8(format.decode(text));
}

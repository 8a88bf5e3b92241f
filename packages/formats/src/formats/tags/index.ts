import { fromUtf8 } from "@zalgo/common/internal";
import { definePlain, writingNumbers } from "../../engine/plain.ts";
import { unencodable } from "../../engine/problems.ts";
import type { Format } from "../../format.ts";
import { CLOSE, declaration, OPEN, type TagsOptions } from "./declaration.ts";

export type { TagsOptions };

/** `tags` in the shape that all formats share. */
export const format: Format<TagsOptions> = definePlain({
  ...declaration,
  options: [
    {
      name: "framed",
      description: "add the opening and the closing tag",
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
        // The tag for U+0001 in first place would be read as the opening one.
        if (isFirst && text.startsWith("\x01")) throw unencodable("tags", text, 0);
        isFirst &&= text === "";
        return writer.write(text);
      },
    };
  },
});

/** Writes each ASCII character as its tag character. */
export function encode(data: string | Uint8Array, { cover, framed }: TagsOptions = {}): string {
  return format.encode(data, { cover, framed });
}

/** Reads the tag characters in `text`, but for those of real flags. */
export function decode(text: string): string {
  return fromUtf8(format.decode(text));
}

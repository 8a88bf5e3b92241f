import { fromUtf8 } from "@zalgo/common/internal";
import { definePlain } from "../../engine/plain.ts";
import type { Format } from "../../format.ts";
import { declaration, type TagsOptions } from "./declaration.ts";

export type { TagsOptions };

/** `tags` in the shape that all formats share. */
export const format: Format<TagsOptions> = definePlain(declaration);

/** Writes each ASCII character as its tag character. */
export function encode(data: string | Uint8Array, { cover, framed }: TagsOptions = {}): string {
  return format.encode(data, { cover, framed });
}

/** Reads the tag characters in `text`, but for those of real flags. */
export function decode(text: string): string {
  return fromUtf8(format.decode(text));
}

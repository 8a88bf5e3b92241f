import { checkString, checkWellFormed, invalidArgument } from "@zalgo/common/internal";
import {
  checkUnmarked,
  copierOf,
  everyIn,
  placesToMark,
  type CopyOptions,
  type SpacingOptions,
} from "./marking.ts";
import { proseAt, type Prose } from "./prose.ts";
import { proseInHtml } from "./syntaxes/html.ts";
import { proseInMarkdown } from "./syntaxes/markdown.ts";
import { taggerFor } from "./tag.ts";

/** Where the tags go in a text. */
export interface PlacementOptions extends SpacingOptions {
  /** With `markdown` or `html`, only prose gets tags, so that the copy renders the same. The default is `text`. */
  readonly syntax?: "text" | "markdown" | "html" | undefined;
}

/** The options of {@link watermark}. */
export interface WatermarkOptions extends CopyOptions, PlacementOptions {}

const SYNTAXES = /* @__PURE__ */ new Map<unknown, (source: string) => Prose>([
  ["text", (text) => proseAt(text, [{ start: 0, end: text.length }])],
  ["markdown", proseInMarkdown],
  ["html", proseInHtml],
]);

/**
 * Finds the places for tags once, and returns a function that makes each recipient's copy, as
 * {@link watermark} does.
 * @throws EncodeError as {@link watermark} does.
 */
export function watermarker(
  text: string,
  options: PlacementOptions = {},
): (options: CopyOptions) => string {
  checkString(text);
  const every = everyIn(options);
  const { syntax = "text" } = options;
  const proseIn = SYNTAXES.get(syntax);
  if (!proseIn) throw invalidArgument("The syntax is not valid", "Use text, markdown or html.");
  checkWellFormed(text);
  checkUnmarked(text);
  return copierOf(text, placesToMark(proseIn(text), every));
}

/**
 * Returns a copy of `text` that looks the same, with the recipient's invisible tag repeated through
 * it. The same arguments always give the same copy.
 * @throws EncodeError with the code `already-marked`, `no-place`, or for Markdown and HTML `too-complex`.
 */
export function watermark(text: string, options: WatermarkOptions): string {
  // A wrong argument is reported before any fault of the text.
  taggerFor(options)(options.recipient);
  return watermarker(text, options)(options);
}

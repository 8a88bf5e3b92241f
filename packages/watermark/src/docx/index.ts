import { checkBytes } from "@zalgo/common/internal";
import { groupedBy } from "../grouping.ts";
import {
  checkUnmarked,
  copierOf,
  everyIn,
  placesToMark,
  type CopyOptions,
  type SpacingOptions,
} from "../marking.ts";
import { proseInBody } from "./body.ts";
import { openDocx } from "./package.ts";
import { insertionsIn } from "./runs.ts";

/** The options of {@link watermarkDocx}. */
export interface DocxOptions extends CopyOptions, SpacingOptions {}

/**
 * Finds the places for tags once, and returns a function that makes each recipient's copy, as
 * {@link watermarkDocx} does.
 * @throws ZalgoError as {@link watermarkDocx} does.
 */
export function docxWatermarker(
  file: Uint8Array,
  options: SpacingOptions = {},
): (options: CopyOptions) => Uint8Array {
  checkBytes(file);
  const every = everyIn(options);
  const docx = openDocx(file);
  const prose = proseInBody(docx);
  checkUnmarked(prose.text);
  const byElement = groupedBy(placesToMark(prose, every), ({ stretch }) => stretch.context);
  const insertions = [...byElement].flatMap(([text, places]) =>
    insertionsIn(docx.source, text, places),
  );
  const copyFor = copierOf(docx.source, insertions);
  return (copy) => docx.replacedBy(copyFor(copy));
}

/**
 * Returns a copy of a Word document that looks the same, with the recipient's invisible tag repeated
 * through its body. Links, fields and all other parts are unchanged.
 * @throws ZalgoError with the code `not-docx`, `archive-limit`, `already-marked` or `no-place`.
 */
export function watermarkDocx(file: Uint8Array, options: DocxOptions): Uint8Array {
  return docxWatermarker(file, options)(options);
}

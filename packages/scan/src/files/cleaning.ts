// Produces the cleaned version of a file.
import { blocks, type ByteSource } from "@zalgo/carriers/files";
import { DecodeError } from "@zalgo/common";
import {
  archiveKind,
  archiveRefusal,
  copyBytes,
  fromUtf8,
  saveAs,
  type Encoding,
} from "@zalgo/common/internal";
import { findingsInBinary } from "./binary.ts";
import { hasUnwantedBom, withoutBom } from "./bom.ts";
import { cleanedCarrier, hasOffsets } from "./carriers/cleaning.ts";
import { findingsInPngText } from "./carriers/findings.ts";
import { windowsInView, type Content } from "./content.ts";
import { hasBinaryPart, piecesOf, type View } from "./views.ts";
import { uncleanable, windowCleaner, type Warn } from "./warnings.ts";

/** A scan that has been paused at the first thing to remove. */
interface Dirty {
  readonly view: View;
  /** The number of UTF-16 units before the first window that changes. */
  readonly cleanUnits: number;
  /** The cleaned text from that window on. */
  readonly rest: Iterable<string>;
}

/** Scans a view up to the first window that changes. Cleaning then continues the same scan. */
function firstChange(content: Content, view: View, warn: Warn): Dirty | undefined {
  const windows = windowsInView(content, view, 0);
  const cleanedOf = windowCleaner(content.options, warn);
  function* from(first: string): Generator<string> {
    yield first;
    for (const window of windows) yield cleanedOf(window);
  }
  let cleanUnits = 0;
  for (let next = windows.next(); !next.done; next = windows.next()) {
    const text = cleanedOf(next.value);
    if (text !== next.value.original) return { view, cleanUnits, rest: from(text) };
    cleanUnits += text.length;
  }
  return undefined;
}

/**
 * Returns the offset after the first `units` of a view's text. Throws unless encoding all of that
 * text again would reproduce the file's bytes.
 */
function faithfulOffset(file: ByteSource, view: View, encoding: Encoding, units: number): number {
  let [at, offset] = [view.start, view.start];
  for (const piece of piecesOf(file, view)) {
    const bytes = saveAs(piece, encoding);
    const original = piece.includes("\ufffd") ? file.read(at, at + bytes.length) : undefined;
    if (original && bytes.some((byte, i) => byte !== original[i])) {
      // This call throws the error with the exact position.
      if (view.name === "utf-8") fromUtf8(original, at);
      const reason = "The UTF-16 text is damaged or truncated";
      throw new DecodeError({ code: "invalid-utf16", reason, remedy: "Save it again." }, at);
    }
    if (units > 0)
      offset += (units < piece.length ? saveAs(piece.slice(0, units), encoding) : bytes).length;
    units -= piece.length;
    at += bytes.length;
  }
  return offset;
}

function* cleanedText(
  file: ByteSource,
  { view, cleanUnits, rest }: Dirty,
  encoding: Encoding,
): Generator<Uint8Array> {
  for (const block of blocks(file, 0, faithfulOffset(file, view, encoding, cleanUnits)))
    yield copyBytes(block);
  for (const text of rest) yield saveAs(text, encoding);
}

function withoutHidden(content: Content, warn: Warn): Iterable<Uint8Array> | undefined {
  const { file, views } = content;
  const dirty = views.all.flatMap(
    (view) => (view.readsAsText && firstChange(content, view, warn)) || [],
  );
  const withoutCarried = cleanedCarrier(content);
  const [outsideText] = [findingsInBinary, findingsInPngText].flatMap((find) => {
    const [first] = find(content);
    return first ?? [];
  });
  if (dirty.length === 0 && !outsideText) return withoutCarried;
  if (archiveKind(file)) throw archiveRefusal();
  const name = dirty.at(-1)?.view.name;
  if (name === "gb18030")
    throw uncleanable(
      "It has hidden characters in GB18030, which cannot be written",
      "Save it as UTF-8, and clean that.",
    );
  if (
    !name ||
    outsideText ||
    dirty.length > 1 ||
    (name === "utf-8" && hasBinaryPart(file)) ||
    withoutCarried ||
    hasOffsets(content)
  )
    throw uncleanable(
      "It has hidden characters, but is not a plain text file in one encoding, so removing them could break it",
      "List them with zalgo scan, and regenerate the file from its source.",
    );
  return cleanedText(file, dirty[0]!, { name, bomLength: 0 });
}

/** Returns the file without what its source hides, or `undefined` if there is nothing to remove. */
export function cleaned(content: Content, warn: Warn): Iterable<Uint8Array> | undefined {
  const result = withoutHidden(content, warn);
  return hasUnwantedBom(content) ? withoutBom(result ?? blocks(content.file)) : result;
}

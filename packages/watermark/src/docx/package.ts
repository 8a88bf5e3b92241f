// Opens and writes the ZIP file that holds the parts of a Word document (ECMA-376, part 2).
import { parseXml, XmlElement } from "@rgrove/parse-xml";
import { ZalgoError } from "@zalgo/common";
import {
  ARCHIVE_LIMITS,
  checkEntries,
  checkSize,
  crc32,
  fromUtf8,
  latin1Of,
  toBytes,
  viewOf,
} from "@zalgo/common/internal";
import { unzipSync, zipSync } from "fflate";

/** Creates the error for a file that cannot be read as a Word document. */
export function notDocx(cause: string): ZalgoError {
  return new ZalgoError({
    code: "not-docx",
    reason: `It is not a readable DOCX file: ${cause}`,
    remedy: "Open it in a word processor, and save it as .docx without a password.",
  });
}

/** The parts of a document, by name. */
type Parts = Map<string, Uint8Array>;

/** Matches the start of an entry in a ZIP file's directory, up to its checksum. */
// eslint-disable-next-line no-control-regex
const DIRECTORY_ENTRY = /PK\x01\x02(?=[^]{16})/g;
const CHECKSUM_OFFSET = 16;

function unzipped(file: Uint8Array): Parts {
  let [count, size] = [0, 0];
  function isWithinLimits({ originalSize }: { originalSize: number }): true {
    checkEntries(++count);
    checkSize((size += originalSize), ARCHIVE_LIMITS.wholeBytes);
    return true;
  }
  let parts: Parts;
  try {
    parts = new Map(Object.entries(unzipSync(file, { filter: isWithinLimits })));
  } catch (error) {
    throw error instanceof ZalgoError ? error : notDocx("it is damaged, encrypted or no ZIP file");
  }
  // The library compares no checksums, and a copy would give a damaged part a fresh one.
  const checksums = new Set(
    Array.from(latin1Of(file).matchAll(DIRECTORY_ENTRY), ({ index }) =>
      viewOf(file).getUint32(index + CHECKSUM_OFFSET, true),
    ),
  );
  for (const part of parts.values())
    if (!checksums.has(crc32(part) >>> 0)) throw notDocx("a part is damaged");
  return parts;
}

/** An XML part. The offsets of its nodes refer to `source`. */
export interface XmlPart {
  readonly source: string;
  readonly root: XmlElement;
}

function xmlIn(part: Uint8Array | undefined): XmlPart {
  if (!part) throw notDocx("it has no main part");
  checkSize(part.length, ARCHIVE_LIMITS.entryBytes);
  try {
    const source = fromUtf8(part);
    const options = { includeOffsets: true, preserveCdata: true, preserveComments: true };
    return { source, root: parseXml(source, options).root! };
  } catch {
    throw notDocx("its XML is invalid, is nested too deeply, or is not UTF-8");
  }
}

/** Returns the child elements of `parent`. */
export function elementsOf(parent: XmlElement | undefined): XmlElement[] {
  return parent?.children.filter((node) => node instanceof XmlElement) ?? [];
}

/** Returns the name of the part that has the body. Word's web version calls it `document2.xml`. */
function nameOfMainPart(parts: Parts): string {
  const relationships = parts.get("_rels/.rels");
  const main = elementsOf(relationships && xmlIn(relationships).root).find(({ attributes }) =>
    attributes.Type?.endsWith("/officeDocument"),
  );
  return main?.attributes.Target?.replace(/^\.?\//, "") ?? "word/document.xml";
}

/** These do not get smaller, and compressing them would take most of the time of each copy. */
const COMPRESSED = /\.(?:png|jpe?g|gif)$/i;

/** Returns the main part of a document, and a function that writes the document with another in its place. */
export function openDocx(file: Uint8Array): XmlPart & { replacedBy(source: string): Uint8Array } {
  const parts = unzipped(file);
  const main = nameOfMainPart(parts);
  return {
    ...xmlIn(parts.get(main)),
    replacedBy(source) {
      const entries = Array.from(parts, ([name, part]) => [
        name,
        [name === main ? toBytes(source) : part, { level: COMPRESSED.test(name) ? 0 : 6 }],
      ]);
      // Word gives every part this date, and a fixed one makes the same copy each time.
      return zipSync(Object.fromEntries(entries) as never, { mtime: new Date(1980, 0, 1) });
    },
  };
}

// Scans a file as earlier releases did, because the entries that they wrote to a baseline must
// still match.
import { blocks } from "@zalgo/carriers/files";
import { copyBytes } from "@zalgo/common/internal";
import { FileScanner, findingsInName, type FileFinding } from "@zalgo/scan/files";
import { findingsIn, type Content, type Subject } from "../reading/content.ts";

/** `named-only` leaves home-made schemes undecoded, and `other-text` extracts less or no text. */
export type Rescan = (as: "named-only" | "other-text") => Iterable<FileFinding>;

/** The elements that stand for a character, each with one that was read in the same way. */
const ELEMENTS = [
  [/(<(?:\w+:)?)tab(?=[\s/>])/g, "$1br "],
  [/(<(?:\w+:)?(?:soft|noBreak))Hyphen/g, "$1Ignore"],
  [/(<(?:\w+:)?)cr(?=[\s/>])/g, "$1__"],
  [/<text:s(?=[\s/>])/g, "<text:_"],
] as const;

/** Yields the findings in the source as plain text, and in markup without those elements. */
function* inOtherText({ file, options, scanner }: Content): Generator<FileFinding> {
  // A name is read as plain text, whatever it looks like.
  if (scanner.type === "rtf") yield* findingsInName([...scanner.text("source")].join(""), options);
  if (scanner.type !== "markup") return;
  yield* new FileScanner(file, { ...options, container: undefined }).findings();
  // Every replacement is as long as the original, so that the positions stay the same.
  const source = ELEMENTS.reduce(
    (text, [element, other]) => text.replace(element, other),
    Buffer.concat(Array.from(blocks(file), copyBytes)).toString("latin1"),
  );
  yield* new FileScanner(Buffer.from(source, "latin1"), options).findings();
}

/** Returns the earlier readings of `subject`. */
export function rescanning(subject: Subject): Rescan {
  return (as) => {
    if (as === "other-text") return "scanner" in subject ? inOtherText(subject) : [];
    const options = { ...subject.options, namedOnly: true };
    return findingsIn(
      "scanner" in subject
        ? { ...subject, scanner: new FileScanner(subject.file, options) }
        : { ...subject, options },
    );
  };
}

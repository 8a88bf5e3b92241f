// Cleans a file that arrives through a pipe, without waiting for its end.
import { inMemory } from "@zalgo/carriers/files";
import {
  chain,
  checkBytes,
  concatBytes,
  copyBytes,
  EMPTY,
  holdingBack,
  kindByStart,
  latin1Of,
  losslessBytes,
  losslessText,
  searchable,
  SNIFFED_BYTES,
  wholeUtf8Length,
} from "@zalgo/common/internal";
import { LiveScanner } from "../streams/live.ts";
import { placeAfter, type Window } from "../streams/window.ts";
import { hasUnwantedBom } from "./bom.ts";
import { contentOf, type FileOptions } from "./content.ts";
import { OVERLAP, WIDE_TEXT } from "./signs.ts";
import { hidesInOtherEncoding } from "./views.ts";
import { uncleanable, windowCleaner, type Warn } from "./warnings.ts";

/** Cleans the chunks of one file. */
export interface LiveCleaner {
  /**
   * Takes the next chunk, and returns the cleaned bytes that are ready.
   * @throws ZalgoError with the code `uncleanable` if it has digits in another encoding.
   */
  write(chunk: Uint8Array): Uint8Array;
  /** Returns the remaining bytes. */
  end(): Uint8Array;
}

const MIXED = "what follows is binary or in a second encoding, and was not cleaned.";

/**
 * Creates a cleaner for a file that starts with `head`, which should have its first word. Write all
 * of the file to it, `head` too. It returns `undefined` unless that is plain text or JSON in UTF-8:
 * any other file needs a `FileScanner`.
 */
export function liveCleaner(
  head: Uint8Array,
  options: FileOptions = {},
  warn: Warn = () => undefined,
): LiveCleaner | undefined {
  checkBytes(head);
  const isOtherFile = /\0|%PDF|^[\udc80-\udcff]/u.test(
    losslessText(head.subarray(0, SNIFFED_BYTES)),
  );
  if (isOtherFile || kindByStart(head) || hidesInOtherEncoding(head)) return undefined;
  const content = contentOf(inMemory(head), options, false);
  const { type } = content;
  if ((type && !type.layer?.unitsIn) || hasUnwantedBom(content)) return undefined;

  const scanner = new LiveScanner({ ...content.options, longestPayload: 0, cleanOnly: true });
  const cleanedOf = windowCleaner(content.options, warn);
  const bytesOf = (windows: Iterable<Window>): Uint8Array =>
    losslessBytes(Array.from(windows, cleanedOf).join(""));
  // As in any file, a byte order mark is not part of the text.
  let bomLength = content.views.all[0]?.start ?? 0;
  let [tail, place, isMixed] = [EMPTY, { index: 0, line: 1, column: 1 }, false];

  function checkEncoding(chunk: Uint8Array): void {
    const bytes = concatBytes([tail, chunk]);
    tail = copyBytes(bytes.subarray(-OVERLAP));
    if (hidesInOtherEncoding(bytes))
      throw uncleanable(
        "It goes on in a second encoding, and has hidden characters there",
        "Convert it to UTF-8, and clean that.",
      );
    if (isMixed || !searchable(bytes).includes(0)) return;
    const text = latin1Of(bytes);
    const index = text.search(WIDE_TEXT);
    if ((isMixed = index >= 0))
      warn(placeAfter(place, text.slice(bytes.length - chunk.length, index)), MIXED);
  }

  return chain(holdingBack(wholeUtf8Length), {
    write(chunk) {
      checkEncoding(chunk);
      const bom = chunk.subarray(0, bomLength);
      bomLength -= bom.length;
      const text = losslessText(chunk.subarray(bom.length));
      place = placeAfter(place, text);
      const bytes = bytesOf(scanner.write(text));
      return bom.length > 0 ? concatBytes([bom, bytes]) : bytes;
    },
    end: () => bytesOf(scanner.end()),
  });
}

// The notes that `zalgo decode` prints on standard error when it has detected a format.
import {
  ageFormOf,
  describe,
  printable,
  toBytes,
  tryUtf8,
  wholeUtf8Length,
} from "@zalgo/common/internal";
import { innerText, type Reading } from "@zalgo/formats";
import { previewPayload } from "@zalgo/scan";

const LONGEST_INNER_PREVIEW = 2000;

/** Returns a format's name, with the `--scheme` flag if a scheme was detected. */
function nameOf({ format, scheme }: Pick<Reading, "format" | "scheme">): string {
  return scheme ? `${format.name} with --scheme "${printable(scheme)}"` : format.name;
}

function isText(head: Uint8Array): boolean {
  const text = tryUtf8(head.subarray(0, wholeUtf8Length(head)));
  return text !== undefined && text !== "" && !/[^\t\n\r\P{Cc}]/u.test(text);
}

/** Returns the notes on a reading and its alternatives. Its `payload` may be only the start. */
export function guessNotes(
  reading: Omit<Reading, "cover">,
  alternatives: readonly Reading[] = [],
): string[] {
  const { format, scheme, payload, noise } = reading;
  const notes = [`Found ${nameOf(reading)}${scheme ? "" : "."}`];
  if (!format.checksum && !isText(payload) && !ageFormOf(payload))
    notes.push(`That is a guess: ${format.name} has no checksum, and the result is not text.`);
  if (noise !== undefined) notes.push(`Ignored ${describe(noise)}, which is mixed in as noise.`);
  for (const other of alternatives) {
    const preview = previewPayload(other.payload);
    notes.push(
      other.format === format && !other.scheme
        ? `With other options, it is ${preview}. zalgo decode --help lists them.`
        : `It may also be ${nameOf(other)}: ${preview}. Choose with --format NAME.`,
    );
  }
  return notes;
}

/** Returns a note with the decoded text if `payload` is Base64 or hex. */
export function innerTextNotes(payload: Uint8Array): string[] {
  const inner = innerText(payload);
  if (!inner) return [];
  const bytes = toBytes(inner.text);
  return [
    `The payload is ${inner.encoding} for ${previewPayload(bytes, bytes.length, LONGEST_INNER_PREVIEW)}`,
  ];
}

// What `zalgo decode` says on standard error about a format that it has worked out.
import { ageFormOf, printable, toBytes, tryUtf8, wholeUtf8Length } from "@zalgo/common/internal";
import { innerText, type Reading } from "@zalgo/formats";
import { previewPayload } from "@zalgo/scan";

const LONGEST_INNER_PREVIEW = 2000;

/** A format's name, with the flag that repeats its scheme if it has one. */
function nameOf({ format, scheme }: Pick<Reading, "format" | "scheme">): string {
  return scheme ? `${format.name} with --scheme "${printable(scheme)}"` : format.name;
}

function isText(head: Uint8Array): boolean {
  const text = tryUtf8(head.subarray(0, wholeUtf8Length(head)));
  return text !== undefined && text !== "" && !/[^\t\n\r\P{Cc}]/u.test(text);
}

/** The notes on a reading whose payload begins with `payload`, and on its close seconds. */
export function guessNotes(
  reading: Omit<Reading, "cover">,
  alternatives: readonly Reading[] = [],
): string[] {
  const { format, scheme, payload } = reading;
  const notes = [`Found ${nameOf(reading)}${scheme ? "" : "."}`];
  if (!format.checksum && !isText(payload) && !ageFormOf(payload))
    notes.push(`That is a guess: ${format.name} has no checksum, and the result is not text.`);
  for (const other of alternatives)
    notes.push(
      `It may also be ${nameOf(other)}: ${previewPayload(other.payload)}. Choose with --format NAME.`,
    );
  return notes;
}

/** The note on the text that `payload` is the Base64 or the hex of, if it is that. */
export function innerTextNotes(payload: Uint8Array): string[] {
  const inner = innerText(payload);
  if (!inner) return [];
  const bytes = toBytes(inner.text);
  return [
    `The payload is ${inner.encoding} for ${previewPayload(bytes, bytes.length, LONGEST_INNER_PREVIEW)}`,
  ];
}

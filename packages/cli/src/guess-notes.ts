// The notes that `zalgo decode` prints on standard error.
import { describe, printable, toBytes } from "@zalgo/common/internal";
import { caveatOf, innerText, type DecodedInput, type Reading } from "@zalgo/formats";
import { previewPayload } from "@zalgo/scan";

const LONGEST_INNER_PREVIEW = 2000;

/** Returns a format's name, with the `--scheme` flag if a scheme was detected. */
function nameOf({ format, scheme }: Pick<Reading, "format" | "scheme">): string {
  return scheme ? `${format.name} with --scheme "${printable(scheme)}"` : format.name;
}

/** What the notes are about. Its `payload` may be only the start. */
export type Answer = Omit<Reading, "cover"> &
  Pick<DecodedInput, "certainty"> &
  Partial<Pick<DecodedInput, "alternatives">>;

/** Returns the notes on an answer in a format that the user named. */
export function namedNotes(answer: Answer): string[] {
  const { format, payload, certainty } = answer;
  // Almost any white space is valid snow, so its lack causes no error.
  const isInWhiteSpace = !format.visible && format.isDigit(0x20);
  if (payload.length === 0)
    return isInWhiteSpace
      ? [`The text holds no ${format.name} payload, so the output is empty.`]
      : [];
  // Other bytes than text are no surprise to someone who names a format for bytes.
  return certainty === "guess" && (isInWhiteSpace || format.carries === "text")
    ? [caveatOf(answer)!]
    : [];
}

/** Returns the notes on an answer whose format was detected, and on its alternatives. */
export function guessNotes(answer: Answer): string[] {
  const { format, scheme, noise, certainty, alternatives = [] } = answer;
  const notes = [`Found ${nameOf(answer)}${scheme ? "" : "."}`];
  if (certainty === "guess") notes.push(caveatOf(answer)!);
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

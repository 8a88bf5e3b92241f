import { checkBytes, describe, printable, wholeUtf8Length } from "@zalgo/common/internal";
import { Class, classOf } from "@zalgo/formats/internal";
import type { AnyKind, Finding } from "./finding.ts";

/** A short description of each kind of finding. */
export const KINDS: Readonly<Record<AnyKind, string>> = {
  payload: "hidden payload",
  invisible: "invisible characters",
  marks: "pile of combining marks",
  normalized: "normalised cluster",
  bidi: "misleading direction controls",
  stray: "stray invisible character",
  "white-space": "data in white space",
  lookalike: "look-alike name",
  "private-use": "text in private-use characters",
  trailing: "data after the end of a picture",
  control: "control characters",
};

const PREVIEW_BYTES = 60;
const PREVIEW_CHARACTERS = 4;

/**
 * Returns the start of a payload, quoted and escaped for printing. `length` is the payload's full
 * size, and `most` the bytes to show.
 */
export function previewPayload(head: Uint8Array, length?: number, most = PREVIEW_BYTES): string {
  checkBytes(head);
  length ??= head.length;
  const isCut = length > most;
  const shown = isCut ? head.subarray(0, wholeUtf8Length(head.subarray(0, most))) : head;
  return `"${printable(shown).replaceAll('"', '\\"')}"${isCut ? `... (${length} bytes)` : ""}`;
}

/** Returns the preview that a report shows for a finding in `text`. */
export function previewOf(finding: Finding<AnyKind>, text: string): string {
  const { kind, payload, encrypted, escaped, start, end } = finding;
  if (payload) return previewPayload(payload);
  if (encrypted) return "encrypted";
  const own = text.slice(start, end);
  const named = previewCharacters(own);
  if (
    escaped ||
    kind === "lookalike" ||
    kind === "control" ||
    kind === "private-use" ||
    (kind === "stray" && !named)
  ) {
    const encoded = own
      .slice(0, PREVIEW_BYTES)
      .replace(/[^ -~]/gu, (char) => `<${describe(char.codePointAt(0)!)}>`);
    return own.length > PREVIEW_BYTES ? `${encoded} ...` : encoded;
  }
  return named || `${own.length} characters`;
}

/** Lists the code points of the first few marks and invisible characters in `text`. */
export function previewCharacters(text: string): string {
  const names: string[] = [];
  for (const char of text) {
    if (classOf(char.codePointAt(0)!) === Class.visible) continue;
    if (names.length === PREVIEW_CHARACTERS) return `${names.join(" ")} ...`;
    names.push(describe(char.codePointAt(0)!));
  }
  return names.join(" ");
}

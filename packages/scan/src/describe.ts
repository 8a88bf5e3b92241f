import { describe, printable, wholeUtf8Length } from "@zalgo/common/internal";
import { Class, classOf } from "@zalgo/formats/internal";
import type { Finding, FindingKind } from "./finding.ts";

/** What each kind of finding is, in a few words. */
export const KINDS: Readonly<Record<FindingKind, string>> = {
  payload: "hidden payload",
  invisible: "invisible characters",
  marks: "pile of combining marks",
  normalized: "normalised cluster",
  bidi: "misleading direction controls",
  stray: "stray invisible character",
};

const PREVIEW_BYTES = 60;
const PREVIEW_CHARACTERS = 4;

/** The start of a payload of `length` bytes, quoted and escaped. */
export function previewPayload(
  head: Uint8Array,
  length = head.length,
  most = PREVIEW_BYTES,
): string {
  const isCut = length > most;
  const shown = isCut ? head.subarray(0, wholeUtf8Length(head.subarray(0, most))) : head;
  return `"${printable(shown).replaceAll('"', '\\"')}"${isCut ? `... (${length} bytes)` : ""}`;
}

/** What a report says of a finding in `text`. */
export function previewOf(
  { payload, encrypted, start, end }: Finding,
  text: string,
  most?: number,
): string {
  if (payload) return previewPayload(payload, payload.length, most);
  return encrypted ? "encrypted" : previewCharacters(text.slice(start, end));
}

/** The first marks and invisible characters of `text`, by number. */
export function previewCharacters(text: string): string {
  const names: string[] = [];
  for (const char of text) {
    if (classOf(char.codePointAt(0)!) === Class.visible) continue;
    if (names.length === PREVIEW_CHARACTERS) return `${names.join(" ")} ...`;
    names.push(describe(char.codePointAt(0)!));
  }
  return names.join(" ");
}

import { DecodeError, EncodeError, ZalgoError } from "@zalgo/common";
import {
  bomMayBeDigit,
  describe,
  placeOf,
  printable,
  readSavedText,
  toBytes,
  tryUtf8,
} from "@zalgo/common/internal";
import { FileScanner } from "@zalgo/scan/files";
import { ArchiveError, refuseArchive } from "./archives.ts";
import { counted, MOST_BYTES, type Outcome, type Problem, type Source } from "./model.ts";
import { excerpt } from "./preview.ts";

/**
 * Replacements for the library's remedies that mention its functions, which mean nothing on the
 * page.
 */
const REMEDIES: Partial<Record<string, string>> = {
  unencodable: "Use zalgo-sealed, which can encode anything.",
  encrypted: "Enter its passphrase.",
  ambiguous: "Choose the format to read.",
  "too-long": "Use the zalgo command, which streams.",
};

function checkSize(size: number): void {
  if (size <= MOST_BYTES) return;
  throw new ZalgoError({
    code: "too-long",
    reason: `The page takes at most ${MOST_BYTES / 2 ** 20} MiB`,
    remedy: "",
  });
}

/** Returns a file's exact bytes, or a text's UTF-8. */
export async function bytesOf(source: Source): Promise<Uint8Array> {
  checkSize(typeof source === "string" ? source.length : source.size);
  return typeof source === "string" ? toBytes(source) : new Uint8Array(await source.arrayBuffer());
}

/** Returns a text unchanged, or decodes a file as UTF-8 or UTF-16. */
export async function textOf(source: Source): Promise<string> {
  if (typeof source !== "string") return readSavedText(await bytesOf(source));
  checkSize(source.length);
  return source;
}

/**
 * Returns a text, or that of a file as `zalgo scan` reads it, and says whether a removed BOM may be a
 * digit. It throws for an archive, and for a PDF or an image, which belongs in the Files panel.
 */
export async function textToSearch(
  source: Source,
): Promise<{ text: string; bomMayBeDigit: boolean }> {
  if (typeof source === "string") return { text: await textOf(source), bomMayBeDigit: false };
  const bytes = await bytesOf(source);
  const scanner = new FileScanner(bytes, { name: source.name });
  if (!scanner.carrier) refuseArchive(source, bytes);
  const { type, carried, remains, trailing } = scanner.carrier ?? {};
  const holdsFile = carried ?? remains;
  if (!type || (type === "pdf" && !holdsFile && tryUtf8(bytes) !== undefined)) {
    const [text, hasBom] = [[...scanner.text()].join(""), bomMayBeDigit(bytes)];
    return { text: hasBom ? text.slice(1) : text, bomMayBeDigit: hasBom };
  }
  const name = type.toUpperCase();
  if (holdsFile) {
    const reason = `This ${name} carries a hidden file`;
    throw new ZalgoError({
      code: "carrier",
      reason,
      remedy: "Open it in the Files panel to extract that.",
    });
  }
  const extra = trailing
    ? `, but ${counted(trailing.end - trailing.start, "byte")} follow the end of the picture`
    : "";
  const reason = `This is a ${name}, and not text. It carries no hidden file${extra}`;
  throw new ZalgoError({ code: "not-text", reason, remedy: "To check its text, paste that here." });
}

function pointAt(text: string, index: number): NonNullable<Problem["place"]> {
  const context = 16;
  const codePoint = text.codePointAt(index);
  const char = codePoint === undefined ? "" : String.fromCodePoint(codePoint);
  const shown =
    codePoint === undefined
      ? "end"
      : /^[\p{L}\p{N}\p{P}\p{S}]$/u.test(char)
        ? printable(char)
        : describe(codePoint);
  const { line, column } = placeOf(text, index);
  const after = index + char.length;
  return {
    label: `Line ${line}, column ${column}`,
    index,
    excerpt: [
      { as: "text", text: printable(excerpt(text, index - context, index)) },
      { as: "fault", text: shown },
      { as: "text", text: printable(excerpt(text, after, after + context)) },
    ],
  };
}

/**
 * Runs a job, and converts any error to a `Problem`. `textFor` returns the text that an error's
 * position refers to.
 */
export async function attempt<T>(
  job: () => Promise<T>,
  textFor: (error: ZalgoError) => string | undefined = () => undefined,
): Promise<Outcome<T>> {
  try {
    return { value: await job() };
  } catch (error) {
    if (!(error instanceof ZalgoError)) {
      return {
        problem: {
          code: "failed",
          reason: printable(String(error)),
          remedy: "Try a smaller input.",
        },
      };
    }
    const { code, reason } = error;
    const hasPlace =
      (error instanceof EncodeError || error instanceof DecodeError) &&
      !/^(no-payload|ambiguous|not-wrapped|empty-payload|encrypted|wrong-passphrase)$/.test(code);
    const text = hasPlace ? textFor(error) : undefined;
    const place = hasPlace && text !== undefined && { place: pointAt(text, error.index) };
    const command = error instanceof ArchiveError && { command: error.command };
    return {
      problem: { code, reason, remedy: REMEDIES[code] ?? error.remedy, ...command, ...place },
    };
  }
}

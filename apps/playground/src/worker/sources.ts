// Reads what the user has typed or opened.
import { ZalgoError } from "@zalgo/common";
import { bomMayBeDigit, readSavedText, toBytes, tryUtf8 } from "@zalgo/common/internal";
import { FileScanner } from "@zalgo/scan/files";
import { refuseArchive } from "./archives.ts";
import { counted, MOST_BYTES, type Source } from "./model.ts";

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

// The page reads text only. It names documents and archives, to point to the command that reads
// them.
import { inMemory } from "@zalgo/carriers/files";
import { ZalgoError } from "@zalgo/common";
import { archiveKind, latin1Of, printable } from "@zalgo/common/internal";

/** A ZIP names its type in its first entry, or shows it in the index at its end. */
const SEARCHED_BYTES = 1 << 16;

const ZIP_KINDS = [
  [/word\/document\.xml/, "a Word document"],
  [/xl\/workbook\./, "an Excel workbook"],
  [/ppt\/presentation\.xml/, "a PowerPoint presentation"],
  [/mimetypeapplication\/vnd\.oasis/, "an OpenDocument file"],
  [/mimetypeapplication\/epub/, "an EPUB book"],
] as const;

function kindOf(bytes: Uint8Array, fileName: string): string | undefined {
  const kind = archiveKind(inMemory(bytes), fileName);
  if (kind === "encrypted") return "an encrypted document";
  if (kind !== "zip") return kind && `an archive (${kind})`;
  const names = latin1Of(bytes.subarray(0, 512)) + latin1Of(bytes.subarray(-SEARCHED_BYTES));
  return ZIP_KINDS.find(([pattern]) => pattern.test(names))?.[1] ?? "a ZIP archive";
}

/** Quotes a file name for a POSIX shell, so that it stays one argument and is not a flag. */
function shellWord(name: string): string {
  const path = printable(name.startsWith("-") ? `./${name}` : name);
  return /^[\w./-]+$/.test(path) ? path : `'${path.replaceAll("'", "'\\''")}'`;
}

/** Thrown for a file that only the command line can read. */
export class ArchiveError extends ZalgoError {
  /** The command that reads the file. */
  readonly command: string;

  constructor(kind: string, fileName: string) {
    super({
      code: "not-text",
      reason: `This is ${kind}, and this page reads only text`,
      remedy: "Paste its text here, or check everything inside it with this command:",
    });
    this.command = `zalgo scan ${shellWord(fileName)}`;
  }
}

/** Throws if `bytes`, the content of `file`, are a document or an archive. */
export function refuseArchive(file: File, bytes: Uint8Array): void {
  const kind = kindOf(bytes, file.name);
  if (kind) throw new ArchiveError(kind, file.name);
}

// The page reads text only. It recognises documents and archives, to point to the command that reads
// them.
import { ZalgoError } from "@zalgo/common";
import { printable } from "@zalgo/common/internal";

/** A ZIP names its type in its first entry, or shows it in the index at its end. */
const SEARCHED_BYTES = 1 << 16;

const ZIP_KINDS = [
  [/word\/document\.xml/, "a Word document"],
  [/xl\/workbook\./, "an Excel workbook"],
  [/ppt\/presentation\.xml/, "a PowerPoint presentation"],
  [/mimetypeapplication\/vnd\.oasis/, "an OpenDocument file"],
  [/mimetypeapplication\/epub/, "an EPUB book"],
] as const;

function kindOf(bytes: Uint8Array): string | undefined {
  const asText = (part: Uint8Array): string => new TextDecoder("latin1").decode(part);
  if (bytes[0] === 0x1f && bytes[1] === 0x8b) return "a gzip archive";
  const head = asText(bytes.subarray(0, 512));
  if (head.startsWith("ustar", 257) && head.includes("\0")) return "a tar archive";
  if (!["PK\x03\x04", "PK\x05\x06"].some((start) => head.startsWith(start))) return undefined;
  const names = head + asText(bytes.subarray(-SEARCHED_BYTES));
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
  const kind = kindOf(bytes);
  if (kind) throw new ArchiveError(kind, file.name);
}

// Gets the text of a file, as `zalgo scan` reads it.
import { inMemory } from "@zalgo/carriers/files";
import { ZalgoError } from "@zalgo/common";
import { SNIFFED_BYTES, type Problem } from "@zalgo/common/internal";
import {
  FileScanner,
  walkFile,
  type FileOptions,
  type FileType,
  type ScannedBytes,
  type Visitor,
} from "@zalgo/scan/files";
import { ArchiveError } from "./archives.ts";

/** The text of a file, or of one of its parts. */
export interface FileText {
  readonly text: string;
  readonly type: FileType;
  /** The name of the part, if the file is an email. */
  readonly part?: string;
}

/** Returns a file's own text, unless it is not text or carries a hidden file. */
export function ownText(scanner: FileScanner): FileText | undefined {
  if (scanner.carrier?.carried ?? scanner.carrier?.remains) return undefined;
  try {
    return { text: [...scanner.text()].join(""), type: scanner.type };
  } catch (error) {
    if (error instanceof ZalgoError && error.code === "not-text") return undefined;
    throw error;
  }
}

/** Creates the visitor that yields the text of each part with a finding. */
const partsWithFindings = (path: readonly string[]): Visitor<FileText> => ({
  *file({ file, options, scanner }) {
    if (path.length === 0 || scanner.type === "email") return;
    // On its own, the part also has the findings that the email's source shows.
    const part = new FileScanner(file, { ...options, container: "archive" });
    const own = part.findings(0).next().done ? undefined : ownText(part);
    if (own) yield { ...own, part: path.join("!") };
  },
  name: () => [],
  member: (name) => partsWithFindings([...path, name!]),
});

/** The most parts of an email whose text is shown. The list of findings covers the others. */
const MOST_PARTS = 50;

/** Returns the texts to show or decode. For an email, those are the parts that hide something. */
export async function textsOf(
  bytes: Uint8Array,
  scanner: FileScanner,
  options: FileOptions = {},
): Promise<FileText[]> {
  const opened = { file: inMemory(bytes), options, scanner };
  const parts: FileText[] = [];
  for await (const part of walkFile(() => opened, options, partsWithFindings([])))
    if (parts.push(part) === MOST_PARTS) break;
  return parts.length > 0 ? parts : [ownText(scanner) ?? []].flat();
}

/** Returns a pasted text as a file, if it is the source of one of `types`. */
export function pastedFile(text: string, types: readonly FileType[]): File | undefined {
  const { type } = new FileScanner(new TextEncoder().encode(text.slice(0, SNIFFED_BYTES)));
  return types.includes(type) ? new File([text], "") : undefined;
}

/** Throws if `scanBytes` found nothing in a file, because it did not open it as an archive. */
export function refuseArchive(
  file: File,
  scanner: FileScanner,
  { code, findings }: ScannedBytes,
): void {
  if (code === "archive" && scanner.type !== "email" && findings.length === 0)
    throw new ArchiveError(file.name);
}

/** Says what a file without text is. */
export function whyNotText({ carrier }: FileScanner): Problem {
  const remedy = "To check its text, paste that here.";
  if (!carrier) return { code: "not-text", reason: "This file is not text", remedy };
  const name = carrier.type.toUpperCase();
  if (!(carrier.carried ?? carrier.remains)) {
    const reason = `This is a ${name}, and not text.${carrier.fault ? " It is damaged" : " It carries no hidden file that Files can extract"}`;
    return { code: "not-text", reason, remedy };
  }
  return {
    code: "carrier",
    reason: `This ${name} carries a hidden file`,
    remedy: "Open it in the Files panel to extract that.",
  };
}

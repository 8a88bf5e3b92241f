// Gets the text of a file, as `zalgo scan` reads it.
import { inMemory } from "@zalgo/carriers/files";
import { ZalgoError } from "@zalgo/common";
import type { Problem } from "@zalgo/common/internal";
import { FileScanner, walkFile, type ScannedBytes, type Visitor } from "@zalgo/scan/files";
import { ArchiveError } from "./archives.ts";

/** The text of a file, or of one of its parts. */
export interface FileText {
  readonly text: string;
  readonly isJson: boolean;
  /** The name of the part, if the file is an email. */
  readonly part?: string;
}

/** Returns a file's own text, unless it is not text or carries a hidden file. */
export function ownText(scanner: FileScanner): FileText | undefined {
  if (scanner.carrier?.carried ?? scanner.carrier?.remains) return undefined;
  try {
    return { text: [...scanner.text()].join(""), isJson: scanner.type === "json" };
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

/** Returns the text to show or decode. For an email, that is the first part that hides something. */
export async function fileText(
  bytes: Uint8Array,
  scanner: FileScanner,
): Promise<FileText | undefined> {
  const opened = { file: inMemory(bytes), options: {}, scanner };
  for await (const part of walkFile(() => opened, {}, partsWithFindings([]))) return part;
  return ownText(scanner);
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

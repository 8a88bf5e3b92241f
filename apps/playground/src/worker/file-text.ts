// Gets the text of a file, as `zalgo scan` reads it.
import { ZalgoError } from "@zalgo/common";
import { checkNesting, type Problem } from "@zalgo/common/internal";
import { FileScanner, type ScannedBytes } from "@zalgo/scan/files";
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

async function firstPartWithFinding(email: FileScanner, depth = 0): Promise<FileText | undefined> {
  for (const { name, bytes } of await email.parts()) {
    checkNesting(depth);
    const part = new FileScanner(bytes, { name, container: "archive" });
    const inner = await firstPartWithFinding(part, depth + 1);
    if (inner) return { ...inner, part: `${name}!${inner.part!}` };
    const own = part.findings(0).next().done ? undefined : ownText(part);
    if (own) return { ...own, part: name };
  }
  return undefined;
}

/** Returns the text to show or decode. For an email, that is the first part that hides something. */
export async function fileText(scanner: FileScanner): Promise<FileText | undefined> {
  return (await firstPartWithFinding(scanner)) ?? ownText(scanner);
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

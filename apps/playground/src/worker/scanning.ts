// Scans and cleans a text or a file. The library decides every answer.
import { ZalgoError } from "@zalgo/common";
import { concatBytes, copyBytes, readSavedText, type Problem } from "@zalgo/common/internal";
import { CHECKS, WindowScanner, type AnyCheck, type ScanOptions, type Window } from "@zalgo/scan";
import {
  FileScanner,
  scanBytes,
  type BytesFinding,
  type FileOptions,
  type FileType,
} from "@zalgo/scan/files";
import {
  ownText,
  pastedFile,
  refuseArchive,
  textsOf,
  whyNotText,
  type FileText,
} from "./file-text.ts";
import type { Inspected, Output, Source } from "../shared/model.ts";
import { asItLooks, bytesOutput, MOST_MARKED, textOutput } from "./preview.ts";
import { bytesOf, textOf } from "./sources.ts";

type Options = ScanOptions<AnyCheck>;

/** What a text or a file hides. */
export interface Scanned extends Omit<Inspected, "revealed" | "findings"> {
  /** The texts to show, or why there is none. */
  readonly shown: readonly FileText[] | Problem;
  /** The first findings: one more than a preview can label. */
  readonly first: readonly BytesFinding[];
}

/** These checks also change honest text, so only the user turns them on. */
const INTRUSIVE: readonly AnyCheck[] = ["citations", "spaces", "bom", "cosmetic"];

/** Adds every check that leaves honest text alone. */
const withEveryCheck = (options: Options): Options => ({
  ...options,
  strict: true,
  also: [
    ...new Set([...(options.also ?? []), ...CHECKS.filter((check) => !INTRUSIVE.includes(check))]),
  ],
});

const LEFT_OVER = "Not everything that was found could be removed. Check this yourself.";

const cleanedOutput = (text: string): Output => textOutput(text, asItLooks(text));

const EXTENSIONS: Partial<Record<FileType, string>> = { json: "json", rtf: "rtf", email: "eml" };

/** Returns the output for a cleaned file. It is saved byte for byte, and copied only if its text is known exactly. */
async function fileOutput(bytes: Uint8Array, scanner: FileScanner, name = ""): Promise<Output> {
  const asFile = await bytesOutput(bytes, "Your file, without what was found in it.");
  const extension = /.\.(\w+)$/.exec(name)?.[1] ?? EXTENSIONS[scanner.type] ?? asFile.extension;
  try {
    const asText = ownText(scanner) && cleanedOutput(readSavedText(bytes));
    return { ...(asText ?? asFile), blob: asFile.blob, extension };
  } catch (error) {
    if (error instanceof ZalgoError) return { ...asFile, extension };
    throw error;
  }
}

function* windowsIn(text: string, options: Options): Generator<Window> {
  const scanner = new WindowScanner(options);
  yield* scanner.write(text);
  yield* scanner.end();
}

function countIn(text: string, options: Options): number {
  let count = 0;
  for (const { findings } of windowsIn(text, options)) count += findings.length;
  return count;
}

/** Unlike `scanBytes`, this keeps only the first findings, of which a paste can have millions. */
function scanText(text: string, options: Options): Scanned {
  const first: BytesFinding[] = [];
  let [count, cleaned] = [0, ""];
  for (const window of windowsIn(text, options)) {
    cleaned += window.cleaned();
    for (const finding of window.findings) if (count++ <= MOST_MARKED) first.push(finding);
  }
  // The cleaned text is searched, so that no payload is decoded a second time.
  const [stricter, left] = [withEveryCheck(options), countIn(cleaned, options)];
  return {
    shown: [{ text, type: "text" }],
    count,
    first,
    cleaned: { ...cleanedOutput(cleaned), warning: left > 0 ? LEFT_OVER : undefined },
    stricter: countIn(cleaned, stricter) > left ? stricter : undefined,
  };
}

async function cleanedFile(
  original: Uint8Array,
  scanner: FileScanner,
  options: FileOptions,
): Promise<Scanned["cleaned"]> {
  try {
    const blocks = await scanner.cleaned();
    const bytes = blocks && concatBytes(Array.from(blocks, copyBytes));
    const result = bytes ? new FileScanner(bytes, options) : scanner;
    const output =
      (bytes ?? ownText(scanner)) && (await fileOutput(bytes ?? original, result, options.name));
    const { findings } = await scanBytes(bytes ?? original, options);
    return output && { ...output, warning: findings.length > 0 ? LEFT_OVER : undefined };
  } catch (error) {
    if (!(error instanceof ZalgoError)) throw error;
    return `${error.reason}. ${error.code === "invalid-utf8" ? "Save it as UTF-8, and open that." : ""}`.trim();
  }
}

async function scanFile(file: File, given: Options): Promise<Scanned> {
  const [bytes, options] = [await bytesOf(file), { ...given, name: file.name }];
  const [scanned, scanner] = [await scanBytes(bytes, options), new FileScanner(bytes, options)];
  refuseArchive(file, scanner, scanned);
  const { findings, reason } = scanned;
  const { length: most } = (await scanBytes(bytes, withEveryCheck(options))).findings;
  const texts = await textsOf(bytes, scanner, options);
  return {
    shown: texts.length > 0 ? texts : whyNotText(scanner),
    count: findings.length,
    first: findings.slice(0, MOST_MARKED + 1),
    cleaned: await cleanedFile(bytes, scanner, options),
    unread: reason,
    stricter: most > findings.length ? withEveryCheck(given) : undefined,
  };
}

/** Scans `source`. Pasted JSON, RTF or email is read as a file, as on the CLI's standard input. */
export async function scanSource(source: Source, options: Options): Promise<Scanned> {
  if (typeof source !== "string") return scanFile(source, options);
  const text = await textOf(source);
  const file = pastedFile(text, ["json", "rtf", "email"]);
  return file ? scanFile(file, options) : scanText(text, options);
}

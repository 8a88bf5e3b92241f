// Scans and cleans a text or a file. The library decides every answer.
import { ZalgoError } from "@zalgo/common";
import { concatBytes, copyBytes, type Problem } from "@zalgo/common/internal";
import { EXTRAS, WindowScanner, type AnyCheck, type ScanOptions, type Window } from "@zalgo/scan";
import { FileScanner, scanBytes, type BytesFinding } from "@zalgo/scan/files";
import { fileText, ownText, refuseArchive, whyNotText, type FileText } from "./file-text.ts";
import type { Output, Source } from "../shared/model.ts";
import { asItLooks, bytesOutput, MOST_MARKED, textOutput } from "./preview.ts";
import { bytesOf, textOf } from "./sources.ts";

type Options = ScanOptions<AnyCheck>;

/** What a text or a file hides. */
export interface Scanned {
  /** The text to show, or why there is none. */
  readonly shown: FileText | Problem;
  readonly count: number;
  /** The first findings: one more than a preview can label. */
  readonly first: readonly BytesFinding[];
  /** The cleaned content, or why a file cannot be cleaned. A file that is not text may have neither. */
  readonly cleaned: Output | string | undefined;
  /** Why some of a file was not read. */
  readonly unread?: string | undefined;
  /** Options with which more would be found, if there are such. */
  readonly stricter: Options | undefined;
}

/** Adds every check that leaves honest text alone. */
const withEveryCheck = (options: Options): Options => ({
  ...options,
  strict: true,
  also: [...new Set([...(options.also ?? []), ...EXTRAS])],
});

const LEFT_OVER = "Not everything that was found could be removed. Check this yourself.";

const cleanedOutput = (text: string): Output => textOutput(text, asItLooks(text));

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
    shown: { text, isJson: false },
    count,
    first,
    cleaned: { ...cleanedOutput(cleaned), warning: left > 0 ? LEFT_OVER : undefined },
    stricter: countIn(cleaned, stricter) > left ? stricter : undefined,
  };
}

async function cleanedFile(
  original: Uint8Array,
  scanner: FileScanner,
  options: Options,
): Promise<Scanned["cleaned"]> {
  try {
    const blocks = await scanner.cleaned();
    const bytes = blocks && concatBytes(Array.from(blocks, copyBytes));
    const result = bytes ? new FileScanner(bytes, options) : scanner;
    const text = ownText(result)?.text;
    const output =
      text === undefined
        ? bytes && (await bytesOutput(bytes, "Your file, without what was found in it."))
        : cleanedOutput(text);
    const { findings } = await scanBytes(bytes ?? original, options);
    return output && { ...output, warning: findings.length > 0 ? LEFT_OVER : undefined };
  } catch (error) {
    if (!(error instanceof ZalgoError)) throw error;
    return `${error.reason}.`;
  }
}

async function scanFile(file: File, given: Options): Promise<Scanned> {
  const [bytes, options] = [await bytesOf(file), { ...given, name: file.name }];
  const [scanned, scanner] = [await scanBytes(bytes, options), new FileScanner(bytes, options)];
  refuseArchive(file, scanner, scanned);
  const { findings, outcome, reason } = scanned;
  const { length: most } = (await scanBytes(bytes, withEveryCheck(options))).findings;
  return {
    shown:
      (outcome === "failed" ? ownText(scanner) : await fileText(bytes, scanner)) ??
      whyNotText(scanner),
    count: findings.length,
    first: findings.slice(0, MOST_MARKED + 1),
    cleaned: await cleanedFile(bytes, scanner, options),
    unread: reason,
    stricter: most > findings.length ? withEveryCheck(given) : undefined,
  };
}

/** The length of the start that shows a text's type. */
const START = 8000;

/** Scans `source`. Pasted JSON, RTF or email is read as a file, as on the CLI's standard input. */
export async function scanSource(source: Source, options: Options): Promise<Scanned> {
  if (typeof source !== "string") return scanFile(source, options);
  const text = await textOf(source);
  const { type } = new FileScanner(new TextEncoder().encode(text.slice(0, START)));
  const isFile = ["json", "rtf", "email"].includes(type);
  return isFile ? scanFile(new File([text], ""), options) : scanText(text, options);
}

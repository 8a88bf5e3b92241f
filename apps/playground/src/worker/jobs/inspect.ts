import { ZalgoError } from "@zalgo/common";
import { concatBytes, copyBytes, printable, toBytes } from "@zalgo/common/internal";
import { innerText } from "@zalgo/formats";
import {
  EXTRAS,
  hiddenSpans,
  KINDS,
  previewPayload,
  WindowScanner,
  type AnyCheck,
  type DescribedFinding,
  type ScanOptions,
  type Window,
  type WindowOptions,
} from "@zalgo/scan";
import { FileScanner, scanBytes, type BytesFinding } from "@zalgo/scan/files";
import { attempt } from "../attempt.ts";
import type { Outcome, Output, PreviewPart, Source } from "../model.ts";
import { annotated, asItLooks, MOST_MARKED, textOutput } from "../preview.ts";
import { bytesOf, textToSearch } from "../sources.ts";

const MOST_LISTED = 50;
const LONGEST_PREVIEW = 600;

/** The result of `inspect`. */
export interface Inspected {
  readonly revealed: readonly PreviewPart[];
  readonly count: number;
  /** The first `MOST_LISTED` findings. */
  readonly findings: readonly {
    readonly title: string;
    readonly place: string;
    readonly preview: string;
    readonly notes: readonly string[];
    readonly payload: Blob | undefined;
  }[];
  /** The cleaned text, or why a file cannot be cleaned. */
  readonly cleaned: Output | string;
  /** Why some of a file was not read. */
  readonly unread: string | undefined;
  /** Whether there are no findings, but there would be with every check turned on. */
  readonly hasMoreToFind: boolean;
}

/** What a text or a file hides. */
interface Scanned extends Pick<Inspected, "count" | "cleaned" | "unread"> {
  /** The first findings. */
  readonly listed: readonly BytesFinding[];
  /** How to label the text, and the index up to which to do so. */
  readonly labelling: WindowOptions<AnyCheck>;
  readonly labelledEnd: number;
}

const cleanedOutput = (text: string): Output => textOutput(text, asItLooks(text));

function* windowsIn(text: string, options: ScanOptions<AnyCheck>): Generator<Window> {
  const scanner = new WindowScanner(options);
  yield* scanner.write(text);
  yield* scanner.end();
}

function scanText(text: string, options: ScanOptions<AnyCheck>): Scanned {
  const listed: DescribedFinding[] = [];
  let [count, labelledEnd, cleaned] = [0, text.length, ""];
  for (const window of windowsIn(text, options)) {
    cleaned += window.cleaned();
    for (const finding of window.findings) {
      if (++count <= MOST_LISTED) listed.push(finding);
      if (count === MOST_MARKED + 1) labelledEnd = finding.end;
    }
  }
  return {
    listed,
    count,
    labelling: options,
    labelledEnd,
    cleaned: cleanedOutput(cleaned),
    unread: undefined,
  };
}

async function scanFile(file: File, given: ScanOptions<AnyCheck>): Promise<Scanned> {
  const [bytes, options] = [await bytesOf(file), { ...given, name: file.name }];
  const { findings, reason } = await scanBytes(bytes, options);
  const scanner = new FileScanner(bytes, options);
  let cleaned: Output | string;
  try {
    const result = concatBytes(Array.from((await scanner.cleaned()) ?? [bytes], copyBytes));
    cleaned = cleanedOutput([...new FileScanner(result, options).text()].join(""));
  } catch (error) {
    if (!(error instanceof ZalgoError)) throw error;
    cleaned = `${error.reason}.`;
  }
  return {
    listed: findings.slice(0, MOST_LISTED),
    count: findings.length,
    labelling: { ...given, json: scanner.type === "json" },
    labelledEnd: findings[MOST_MARKED]?.end ?? Infinity,
    cleaned,
    unread: reason,
  };
}

async function hasFindings(source: Source, options: ScanOptions<AnyCheck>): Promise<boolean> {
  if (typeof source !== "string")
    return (
      (await scanBytes(await bytesOf(source), { ...options, name: source.name })).findings.length >
      0
    );
  for (const { findings } of windowsIn(source, options)) if (findings.length > 0) return true;
  return false;
}

function notesOn({ scheme, payload, alternatives = [] }: DescribedFinding): string[] {
  const inner = payload && innerText(payload);
  return [
    ...(scheme ? [`Scheme: ${scheme}`] : []),
    ...(inner ? [`That is ${inner.encoding} for ${previewPayload(toBytes(inner.text))}`] : []),
    ...alternatives.map(
      (other) => `Or as ${other.scheme ?? other.format}: ${previewPayload(other.payload)}`,
    ),
  ];
}

/** Scans `source`, and returns its findings with a labelled and a cleaned version. */
export function inspect(
  source: Source,
  options: ScanOptions<AnyCheck>,
): Promise<Outcome<Inspected>> {
  return attempt(async () => {
    const input = await textToSearch(source);
    const text = input.bomMayBeDigit ? `\ufeff${input.text}` : input.text;
    const { listed, count, labelling, labelledEnd, cleaned, unread } =
      typeof source === "string" ? scanText(source, options) : await scanFile(source, options);
    const labels = hiddenSpans(text.slice(0, labelledEnd), labelling)
      .slice(0, MOST_MARKED + 1)
      .map(({ start, end, label }) => ({
        start,
        end,
        piece: { as: "hidden", text: label } as const,
      }));
    const findings = listed.map((finding) => {
      const { kind, format, line, column, payload, preview, part } = finding;
      return {
        title: format ? `${format}: ${KINDS[kind]}` : KINDS[kind],
        place: `${part === undefined ? "" : `${printable(part)}, `}line ${line}, column ${column}`,
        preview: payload ? previewPayload(payload, payload.length, LONGEST_PREVIEW) : preview,
        notes: notesOn(finding),
        payload: payload && new Blob([payload as BlobPart]),
      };
    });
    return {
      revealed: annotated(text, labels),
      count,
      findings,
      hasMoreToFind:
        count === 0 && (await hasFindings(source, { ...options, strict: true, also: EXTRAS })),
      cleaned,
      unread,
    };
  });
}

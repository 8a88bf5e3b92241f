import { toBytes } from "@zalgo/common/internal";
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
} from "@zalgo/scan";
import { attempt, textToSearch } from "../attempt.ts";
import type { Outcome, Output, PreviewPart, Source } from "../model.ts";
import { annotated, asItLooks, MOST_MARKED, textOutput } from "../preview.ts";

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
  readonly cleaned: Output;
  /** Whether there are no findings, but there would be with every check turned on. */
  readonly hasMoreToFind: boolean;
}

function* windowsIn(text: string, options: ScanOptions<AnyCheck>): Generator<Window> {
  const scanner = new WindowScanner(options);
  yield* scanner.write(text);
  yield* scanner.end();
}

function hasFindings(text: string, options: ScanOptions<AnyCheck>): boolean {
  for (const { findings } of windowsIn(text, options)) if (findings.length > 0) return true;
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
    const listed: DescribedFinding[] = [];
    let [count, labelledEnd, cleaned] = [0, text.length, ""];
    for (const window of windowsIn(text, options)) {
      cleaned += window.cleaned();
      for (const finding of window.findings) {
        if (++count <= MOST_LISTED) listed.push(finding);
        if (count === MOST_MARKED + 1) labelledEnd = finding.end;
      }
    }
    const labels = hiddenSpans(text.slice(0, labelledEnd), options)
      .slice(0, MOST_MARKED + 1)
      .map(({ start, end, label }) => ({
        start,
        end,
        piece: { as: "hidden", text: label } as const,
      }));
    const findings = listed.map((finding) => {
      const { kind, format, line, column, payload, preview } = finding;
      return {
        title: format ? `${format}: ${KINDS[kind]}` : KINDS[kind],
        place: `line ${line}, column ${column}`,
        preview: payload ? previewPayload(payload, payload.length, LONGEST_PREVIEW) : preview,
        notes: notesOn(finding),
        payload: payload && new Blob([payload as BlobPart]),
      };
    });
    return {
      revealed: annotated(text, labels),
      count,
      findings,
      hasMoreToFind: count === 0 && hasFindings(text, { ...options, strict: true, also: EXTRAS }),
      cleaned: textOutput(cleaned, asItLooks(cleaned)),
    };
  });
}

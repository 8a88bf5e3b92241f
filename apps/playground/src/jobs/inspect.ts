import { printable, toBytes, type Problem } from "@zalgo/common/internal";
import { innerText } from "@zalgo/formats";
import { hiddenSpans, KINDS, previewPayload, type AnyCheck, type ScanOptions } from "@zalgo/scan";
import type { BytesFinding } from "@zalgo/scan/files";
import { attempt } from "../worker/attempt.ts";
import { downloadOf } from "../worker/download.ts";
import type { FileText } from "../worker/file-text.ts";
import type { Download, Outcome, PreviewPart, Source } from "../shared/model.ts";
import { annotated, MOST_MARKED } from "../worker/preview.ts";
import { scanSource, type Scanned } from "../worker/scanning.ts";

const MOST_LISTED = 50;
const LONGEST_PREVIEW = 600;

/** A finding, as the page lists it. */
export interface ListedFinding {
  readonly title: string;
  readonly place: string;
  readonly preview: string;
  readonly notes: readonly string[];
  readonly payload: Download | undefined;
}

/** A text with labels for its hidden characters. */
export interface Revealed {
  readonly title: string;
  readonly pieces: readonly PreviewPart[];
}

/** The result of `inspect`. */
export interface Inspected extends Omit<Scanned, "shown" | "first"> {
  /** The labelled text, or why a file has none. */
  readonly revealed: Revealed | Problem;
  /** The first `MOST_LISTED` findings. */
  readonly findings: readonly ListedFinding[];
}

function notesOn({ damage, scheme, payload, alternatives = [] }: BytesFinding): string[] {
  const inner = payload && innerText(payload);
  return [
    ...(damage ? [damage] : []),
    ...(scheme ? [`Scheme: ${scheme}`] : []),
    ...(inner ? [`That is ${inner.encoding} for ${previewPayload(toBytes(inner.text))}`] : []),
    ...alternatives.map(
      (other) => `Or as ${other.scheme ?? other.format}: ${previewPayload(other.payload)}`,
    ),
  ];
}

async function listed(finding: BytesFinding): Promise<ListedFinding> {
  const { kind, format, line, column, payload, preview, part, damage } = finding;
  const what = damage ? "Damaged payload" : KINDS[kind];
  return {
    title: format ? `${format}: ${what}` : what,
    place: `${part === undefined ? "" : `${printable(part)}, `}line ${line}, column ${column}`,
    preview: payload ? previewPayload(payload, payload.length, LONGEST_PREVIEW) : preview,
    notes: notesOn(finding),
    payload: payload && (await downloadOf(payload)),
  };
}

/** Labels the hidden characters of a text, up to the index `end`. */
function revealed(
  { text, isJson, part }: FileText,
  options: ScanOptions<AnyCheck>,
  end?: number,
): Revealed {
  const labelling = { ...options, json: isJson };
  const labels = hiddenSpans(text.slice(0, end), labelling)
    .slice(0, MOST_MARKED + 1)
    .map(({ start, end, label }) => ({
      start,
      end,
      piece: { as: "hidden", text: label } as const,
    }));
  return {
    title: `What is really there${part === undefined ? "" : `, in ${printable(part)}`}`,
    pieces: annotated(text, labels),
  };
}

/** Scans `source`, and returns its findings with a labelled and a cleaned version. */
export function inspect(
  source: Source,
  options: ScanOptions<AnyCheck>,
): Promise<Outcome<Inspected>> {
  return attempt(async () => {
    const { shown, first, ...rest } = await scanSource(source, options);
    return {
      ...rest,
      revealed: "text" in shown ? revealed(shown, options, first[MOST_MARKED]?.end) : shown,
      findings: await Promise.all(first.slice(0, MOST_LISTED).map(listed)),
    };
  });
}

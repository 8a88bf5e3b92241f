import { printable, toBytes } from "@zalgo/common/internal";
import { innerText } from "@zalgo/formats";
import { hiddenSpans, KINDS, previewPayload, type AnyCheck, type ScanOptions } from "@zalgo/scan";
import type { BytesFinding } from "@zalgo/scan/files";
import { attempt } from "../worker/attempt.ts";
import { downloadOf } from "../worker/download.ts";
import type { FileText } from "../worker/file-text.ts";
import type { Inspected, ListedFinding, Outcome, Revealed, Source } from "../shared/model.ts";
import { annotated, MOST_MARKED } from "../worker/preview.ts";
import { scanSource } from "../worker/scanning.ts";

const MOST_LISTED = 50;
const LONGEST_PREVIEW = 600;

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

/** Labels the hidden characters of a text. `findings` are the first ones in all of the file. */
function revealed(
  { text, type, part }: FileText,
  options: ScanOptions<AnyCheck>,
  findings: readonly BytesFinding[],
): Revealed {
  const own = findings.filter((finding) => finding.part === part);
  const labelling = { ...options, json: type === "json" };
  const spans = hiddenSpans(text.slice(0, own[MOST_MARKED]?.end), labelling);
  // Only the scanner of a file knows which escapes count in a page or a data file.
  const escaped =
    type === "text" ? own.filter((finding) => finding.escaped && !finding.inName) : [];
  let reached = 0;
  const labels = escaped
    .map(({ start, end, kind, format, preview }) => ({
      start,
      end,
      label: `Escapes: ${format ?? KINDS[kind]} ${preview}`,
    }))
    .concat(spans.slice(0, MOST_MARKED + 1))
    .sort((a, b) => a.start - b.start)
    .filter(({ start, end }) => start >= reached && (reached = end))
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
      revealed: "reason" in shown ? shown : shown.map((each) => revealed(each, options, first)),
      findings: await Promise.all(first.slice(0, MOST_LISTED).map(listed)),
    };
  });
}

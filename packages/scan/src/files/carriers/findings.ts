// Finds what is hidden in the structure of a PDF, PNG or JPEG.
import { blocks, type Extent } from "@zalgo/carriers/files";
import { previewPayload } from "../../describe.ts";
import { CARRIED, windowsOf, type Content, type FileFinding } from "../content.ts";
import { textChunks } from "./png-text.ts";
import { withBudget } from "../../scan.ts";

/** Returns the position fields for a finding in binary data. */
function inBytes({ start, end }: Extent): Omit<FileFinding, "kind" | "preview"> {
  return { start, end, line: 1, column: 1, endLine: 1, endColumn: 1, excerpt: "" };
}

/** Yields a hidden file and trailing data, if the options ask for them. */
export function* findingsInCarrier({
  file,
  options,
  looksInCarriers,
  carrier,
}: Content): Generator<FileFinding> {
  const { carried, remains, trailing } = carrier ?? {};
  const named = { kind: "payload", format: CARRIED } as const;
  if (carried && looksInCarriers)
    yield {
      ...named,
      ...inBytes(carried),
      blocks: () => carried.payload(),
      preview: previewPayload(carried.head, carried.length),
    };
  if (remains && looksInCarriers)
    yield {
      ...named,
      ...inBytes(remains),
      blocks: () => blocks(file, remains.start),
      preview: `in a damaged file, beginning ${previewPayload(remains.head.subarray(0, 40))}`,
    };
  if (trailing && options.also?.includes("trailing")) {
    const { start, end } = trailing;
    yield {
      kind: "trailing",
      ...inBytes(trailing),
      blocks: () => blocks(file, start),
      preview: previewPayload(file.read(start, start + 256), end - start),
    };
  }
}

/**
 * Yields the findings in the text chunks of a PNG. Each has the byte range of its chunk. A chunk that
 * is not compressed has also been searched as raw bytes, and `reported` are the previews from that.
 */
export function* findingsInPngText(
  { file, carrier, options }: Content,
  reported = new Set<string>(),
): Generator<FileFinding> {
  if (carrier?.type !== "png") return;
  // Strays are not reported in metadata, because every XMP packet has U+FEFF in its header.
  const own = withBudget({ ...options, strict: false, all: false, also: [] });
  for (const { text, chunk, isCompressed } of textChunks(file))
    for (const { findings } of windowsOf([text], own))
      for (const finding of findings.filter(
        ({ preview }) => isCompressed || !reported.has(preview),
      ))
        yield { ...finding, ...inBytes(chunk), excerpt: finding.excerpt };
}

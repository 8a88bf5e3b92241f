// Finds what is hidden in one file.
import { lastStartingBy } from "@zalgo/common/internal";
import { byStart } from "@zalgo/formats/internal";
import { moved } from "../layers/mapping.ts";
import { placesIn } from "../lines.ts";
import { findingsInBinary } from "./binary.ts";
import { findingsOfBom } from "./bom.ts";
import { findingsInCarrier, findingsInPngText } from "./carriers/findings.ts";
import {
  findingsOf,
  seeksVisible,
  textOptions,
  windowsInView,
  windowsOf,
  type Content,
  type FileFinding,
  type FileOptions,
} from "./content.ts";
import type { View } from "./views.ts";

/** Returns the findings in what a document shows, with their positions in its source. */
function findingsInShown(content: Content, view: View, longestPayload?: number): FileFinding[] {
  const { source, texts } = content.shown(view);
  const findings = texts.flatMap(({ plain, indexInText }) => {
    const windows = windowsOf([plain], { ...content.options, longestPayload });
    return Array.from(findingsOf(windows, view), (finding) => moved(finding, indexInText));
  });
  const places = placesIn(
    source,
    findings.flatMap(({ start, end }) => [start, end]),
  );
  return findings.sort(byStart).map((finding) => {
    const [{ line, column }, last] = [places.get(finding.start)!, places.get(finding.end)!];
    return { ...finding, line, column, endLine: last.line, endColumn: last.column };
  });
}

function* findingsInText(
  content: Content,
  view: View,
  longestPayload?: number,
): Generator<FileFinding> {
  const { options, type } = content;
  if (!type?.show) {
    yield* findingsOf(windowsInView(content, view, longestPayload), view);
    return;
  }
  const inText = findingsInShown(content, view, longestPayload);
  yield* inText;
  if (!seeksVisible(options)) return;
  // The optional checks also apply to the markup, which the text leaves out.
  for (const finding of findingsOf(windowsInView(content, view, 0), view)) {
    const before = inText[lastStartingBy(inText, finding.end - 1, ({ start }) => start)];
    const isNew = !before || before.end <= finding.start;
    if (isNew && options.also?.some((check) => check === finding.kind)) yield finding;
  }
}

/** Yields all findings in a file. A payload longer than `longestPayload` gets only a preview. */
export function* findingsIn(content: Content, longestPayload?: number): Generator<FileFinding> {
  const { carrier, views } = content;
  yield* findingsInCarrier(content);
  yield* findingsOfBom(content);
  // A PNG's text chunks, and ASCII in GB18030, are read twice, but reported once.
  const previews = new Set<string>();
  const mayRepeat = carrier !== undefined || views.all.some(({ name }) => name === "gb18030");
  function* inViews(): Generator<FileFinding> {
    for (const view of views.all)
      if (view.readsAsText) yield* findingsInText(content, view, longestPayload);
    yield* findingsInBinary(content);
  }
  for (const finding of inViews()) {
    if (finding.encoding !== "gb18030" && mayRepeat) previews.add(finding.preview);
    if (finding.encoding !== "gb18030" || !previews.has(finding.preview)) yield finding;
  }
  yield* findingsInPngText(content, previews);
}

/** Yields the findings in the name of a file, which is plain text whatever it looks like. */
export function* findingsInName(name: string, options: FileOptions = {}): Generator<FileFinding> {
  for (const { findings } of windowsOf([name], textOptions(options))) yield* findings;
}

// Finds what is hidden in one file.
import { lastStartingBy } from "@zalgo/common/internal";
import { findingsInBinary } from "./binary.ts";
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
import { placedInSource, textOf } from "./positions.ts";
import type { Run } from "./types/type.ts";
import { piecesOf, type View } from "./views.ts";

function* findingsInText(
  content: Content,
  view: View,
  longestPayload?: number,
): Generator<FileFinding> {
  const { file, options, type } = content;
  if (!type?.runsOf) {
    yield* findingsOf(windowsInView(content, view, longestPayload), view);
    return;
  }
  const runs = (): Iterable<Run> => type.runsOf!(piecesOf(file, view), options);
  const windows = windowsOf(textOf(runs()), { ...options, longestPayload });
  const inText = placedInSource(runs(), [...findingsOf(windows, view)]);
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

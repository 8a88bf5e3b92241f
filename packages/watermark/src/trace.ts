import { checkString, latin1Of, wrongType } from "@zalgo/common/internal";
import type { Span } from "@zalgo/formats";
import { groupedBy } from "./grouping.ts";
import { lookUpRemnants } from "./remnants.ts";
import { isTag, runsIn, taggerFor, type Secret } from "./tag.ts";

/** The options of {@link trace}. */
export interface TraceOptions extends Secret {
  /** Everyone who got a copy, spelt exactly as for `watermark`. */
  readonly recipients: Iterable<string>;
}

/** A recipient whose tags are in a text. */
export interface Match {
  readonly recipient: string;
  /** The number of intact tags. */
  readonly count: number;
  /** The range of each tag, in UTF-16 units. */
  readonly places: readonly Span[];
}

/** A recipient whose tags are in a text after a filter has removed some of their characters. */
export interface PartialMatch extends Match {
  /** The number of such tags. */
  readonly count: number;
  /** The probability of a false match. It is below 1 in 10,000. */
  readonly chance: number;
}

/** The result of {@link trace}. Each match also has the members of `Source`. */
export interface Trace<Source = unknown> {
  /** The recipients whose tags are in the text. The one with the most tags is first. */
  readonly matches: readonly (Match & Source)[];
  /** The recipients whose filtered tags are in the text, in the same order. */
  readonly partial: readonly (PartialMatch & Source)[];
  /** The number of tags that are cut or changed, including those in `partial`. */
  readonly damaged: number;
  /** The number of intact tags that belong to nobody: they have another key, label or recipient. */
  readonly unknown: number;
}

/** One recipient's copy of one document. */
interface Copy<Document> {
  readonly tag: Uint8Array;
  readonly recipient: string;
  readonly document: Document;
  /** Whether another recipient happens to have the same tag, which then names neither. */
  isShared: boolean;
}

function checkList(list: unknown, wanted: string): void {
  if (typeof list !== "object" || !(Symbol.iterator in Object(list))) throw wrongType(list, wanted);
}

/** Returns the copy that has each tag. */
function copiesOf<Document extends TraceOptions>(
  documents: Iterable<Document>,
): Map<string, Copy<Document>> {
  checkList(documents, "a list of documents");
  const copies = new Map<string, Copy<Document>>();
  for (const document of documents) {
    const tagOf = taggerFor(document);
    checkList(document.recipients, "a list of recipients");
    for (const recipient of document.recipients) {
      const tag = tagOf(recipient);
      const earlier = copies.get(latin1Of(tag));
      if (earlier) earlier.isShared ||= earlier.recipient !== recipient;
      else copies.set(latin1Of(tag), { tag, recipient, document, isShared: false });
    }
  }
  return copies;
}

/** A tag, whole or filtered, of a known copy. */
interface Sighting<Document> extends Span {
  readonly copy: Copy<Document>;
  readonly chance: number;
}

/** Returns a match for each copy in `sightings`, with the members that `more` gives for its best one. */
function matchesOf<Document, More>(
  sightings: readonly Sighting<Document>[],
  more: (best: Sighting<Document>) => More,
): (Match & More)[] {
  return Array.from(
    groupedBy(sightings, ({ copy }) => copy),
    ([{ recipient }, own]) => ({
      recipient,
      count: own.length,
      places: own.map(({ start, end }) => ({ start, end })),
      ...more(own.reduce((best, next) => (next.chance < best.chance ? next : best))),
    }),
  ).sort((a, b) => b.count - a.count);
}

function traceAll<Document extends TraceOptions, Source>(
  text: string,
  documents: Iterable<Document>,
  sourceOf: (document: Document) => Source,
): Trace<Source> {
  checkString(text);
  const byTag = copiesOf(documents);
  const copies = [...byTag.values()];
  const runs = [...runsIn(text)];
  const fits = lookUpRemnants(
    runs.flatMap(({ chars }) => chars ?? []),
    copies.map(({ tag }) => tag),
  );
  const [whole, filtered]: [Sighting<Document>[], Sighting<Document>[]] = [[], []];
  let [damaged, unknown] = [0, 0];
  for (const run of runs) {
    const { start, end, bytes, chars = "" } = run;
    const fit = fits.get(chars);
    const copy = bytes ? byTag.get(latin1Of(bytes)) : fit && copies[fit.tag];
    const isNamed = copy !== undefined && !copy.isShared;
    if (isNamed) (fit ? filtered : whole).push({ start, end, copy, chance: fit?.chance ?? 0 });
    else if (bytes) unknown++;
    if (!bytes && (isNamed || isTag(run))) damaged++;
  }
  return {
    matches: matchesOf(whole, ({ copy }) => sourceOf(copy.document)),
    partial: matchesOf(filtered, ({ copy, chance }) => ({ chance, ...sourceOf(copy.document) })),
    damaged,
    unknown,
  };
}

/**
 * Finds whose copies `text` was taken from. One tag is enough. It throws only for an invalid
 * argument, and never for a text that was cut or edited.
 */
export function trace(text: string, options: TraceOptions): Trace {
  return traceAll(text, [options], () => ({}));
}

/**
 * Like {@link trace}, for several documents at once. Each match has its `document`, which is one of
 * those given. Use this instead of a loop, whose chances of a false match would add up.
 */
export function traceDocuments<Document extends TraceOptions>(
  text: string,
  documents: Iterable<Document>,
): Trace<{ readonly document: Document }> {
  return traceAll(text, documents, (document) => ({ document }));
}

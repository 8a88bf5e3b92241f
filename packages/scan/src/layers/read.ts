// Runs the rules on the texts in a layer, and decides what is reported through it: everything with
// the check `escaped`, and otherwise only messages, because data sets have tables of characters.
import { DecodeError } from "@zalgo/common";
import { lastStartingBy } from "@zalgo/common/internal";
import type { Span } from "@zalgo/formats";
import { byFirstSpan, byStart } from "@zalgo/formats/internal";
import type { Hit } from "../finding.ts";
import { BUDGET, hitsIn, withBudget, withoutChecks, type Settings } from "../scan.ts";
import { withExcuses } from "./excuses.ts";
import { isJson, json } from "./json.ts";
import { LAYER, MOST_LEVELS, type Decoded, type Layer } from "./layer.ts";
import { hitsInSource } from "./mapping.ts";
import { hidesMessage, isMessage, isTable } from "./messages.ts";

const TOO_DEEP = {
  code: "too-deep",
  reason: `JSON is nested in its own strings more than ${MOST_LEVELS} levels deep`,
  remedy: "Reject it, or flatten it.",
};

/** How to read one source. */
interface Job {
  readonly options: Settings;
  /** Whether everything that is written as escapes counts, and not only messages. */
  readonly readsAll: boolean;
  /** The number of JSON strings that the source is inside of. */
  readonly level: number;
}

/** Returns the index of the last of the sorted `spans` that starts at or before `index`. */
const lastBy = (spans: readonly Span[], index: number): number =>
  lastStartingBy(spans, index, ({ start }) => start);

/** Returns a test for whether a hit starts within the characters of `hits`. */
function startingIn(hits: readonly Hit[]): (hit: Hit) => boolean {
  const taken = hits.flatMap(({ spans }) => spans).sort(byStart);
  return ({ spans: [first] }) => first!.start < (taken[lastBy(taken, first!.start)]?.end ?? 0);
}

/** Returns whether the rules found a message, and not a table or a few strays. */
function isPayload(hit: Hit, options: Settings): boolean {
  const { decoded } = hit;
  if (decoded?.hit.decoded) return isPayload(decoded.hit, options);
  if (hit.kind === "payload") return !isTable(hit);
  return (
    !!decoded && hit.kind === "invisible" && hidesMessage(decoded.text.plain, decoded.hit, options)
  );
}

/** Reads each text on its own, and as JSON if it is that. */
function hitsInTexts({ plain, texts, indexInText }: Decoded, job: Job): Hit[] {
  return (texts ?? [{ start: 0, end: plain.length }]).flatMap(({ start, end }) => {
    const own = plain.slice(start, end);
    const hits = texts
      ? hitsInString(own, { ...job, level: job.level + 1 })
      : hitsIn(own, job.options);
    const text = { plain: own, indexInText: (index: number) => indexInText(start + index) };
    return hitsInSource(text, hits);
  });
}

/** Returns the messages that lie in no one text, such as one over the lines of a notebook. */
function messagesAcrossTexts(decoded: Decoded, { options }: Job): Hit[] {
  const { plain, texts } = decoded;
  if (!texts) return [];
  const isAcross = ({ spans }: Hit): boolean =>
    spans.at(-1)!.end > (texts[lastBy(texts, spans[0]!.start)]?.end ?? 0);
  const hits = hitsIn(plain, withoutChecks(options));
  return hitsInSource(
    decoded,
    hits.filter((hit) => isAcross(hit) && isMessage(hit)),
  );
}

/** Returns where a span of the source lies. It is `astride` if its removal would damage the syntax. */
function placeOf(
  span: Span,
  { texts, indexInText, indexInPlain }: Decoded,
): "text" | "between" | "astride" {
  const [start, end] = [indexInPlain(span.start), indexInPlain(span.end)];
  if (indexInText(start) !== span.start || indexInText(end) !== span.end) return "astride";
  // The last text whose opening quote is in the span or before it.
  const text = texts ? texts[lastBy(texts, end)] : { start, end };
  if (!text || text.end < start) return "between";
  return text.start <= start && end <= text.end ? "text" : "astride";
}

function hitsInLayer(source: string, layer: Layer, job: Job): Hit[] {
  const { options, readsAll } = job;
  const also = options.also?.filter((check) => check !== "escaped");
  const written = hitsIn(source, { ...options, also });
  const hasEscapes = readsAll || layer.suspect().test(source);
  if (!hasEscapes && written.length === 0) return written;

  const decoded = layer.decode(source);
  const lying = (where: string) => (span: Span) => placeOf(span, decoded) === where;
  const astride = new Set(written.filter(({ spans }) => spans.some(lying("astride"))));
  if (!hasEscapes && astride.size === 0) return written;
  const [inTexts, across] = [hitsInTexts(decoded, job), messagesAcrossTexts(decoded, job)];
  const isInMessage = startingIn(across);
  const inLayer = across.concat(inTexts.filter((hit) => !isInMessage(hit)));

  // A hit that is astride the syntax gives way to what the texts have in its place.
  const isInAstride = startingIn([...astride]);
  const reported = readsAll
    ? inLayer
    : inLayer.filter((hit) => (hit.escaped && isPayload(hit, options)) || isInAstride(hit));
  // Some programs escape only a part of the digits, and the others are then no finding of their own.
  const isReported = startingIn(reported);
  const rest = written.filter(
    (hit) =>
      !astride.has(hit) && !isReported(hit) && (!readsAll || hit.spans.every(lying("between"))),
  );
  return reported.concat(rest).sort(byFirstSpan);
}

function hitsInString(text: string, job: Job): Hit[] {
  if (!isJson(text)) return hitsIn(text, job.options);
  if (job.level >= MOST_LEVELS) throw new DecodeError(TOO_DEEP, 0);
  return hitsInLayer(text, json, job);
}

/** Returns the hits in a string of a value. If it is JSON, all that its escapes hide is reported. */
export function hitsInValue(text: string, options: Settings): Hit[] {
  return hitsInString(text, { options, readsAll: true, level: 0 });
}

/** Returns the layer in which `options` say that a source is written. */
export function layerOf(options: Settings): Layer | undefined {
  return options[LAYER] ?? (options.json === true ? json : undefined);
}

/** Like `hitsIn`, but it also applies the source's layer and the option `allowInline`. */
export function allHitsIn(
  source: string,
  given: Settings,
  readsAll = given.also?.includes("escaped") ?? false,
): Hit[] {
  const layer = layerOf(given);
  const options = layer ? withBudget(given) : given;
  // The texts of a source share a budget, unless a stream already has one for them.
  if (!given[BUDGET]) options[BUDGET]?.admit(source.length);
  const hits = layer
    ? hitsInLayer(source, layer, { options, readsAll, level: 0 })
    : hitsIn(source, options);
  return options.allowInline ? withExcuses(source, hits) : hits;
}

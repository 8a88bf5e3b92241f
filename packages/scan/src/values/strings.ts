// Reads one string of a value. If it is JSON, as the arguments of a tool call are, each string
// inside it is read instead.
import { byFirstSpan } from "@zalgo/formats/internal";
import { throughEscapes } from "../layers/mapping.ts";
import { apply, editsIn, followedBy, indexBefore, moved, type Edit } from "../edits.ts";
import type { Hit } from "../finding.ts";
import { BUDGET, hitsIn, type Settings } from "../scan.ts";
import { isJson, literalsIn } from "./json-text.ts";
import { Keys } from "../layers/keys.ts";
import type { Path } from "./path.ts";
import { checkDepth } from "./walk.ts";

/** Each level of JSON inside a JSON string is read once more, so the limit keeps the time linear. */
const MAX_LEVELS = 16;

/** How to read the strings at one place in a value. */
interface Job {
  readonly options: Settings;
  readonly path: Path;
  /** Whether the edits will be applied, so that they must keep the keys distinct. */
  readonly cleans: boolean;
}

/** What a string hides, and the edits that remove it. */
interface Result {
  readonly hits: readonly Hit[];
  readonly edits: readonly Edit[];
}

function readJson(json: string, job: Job, level: number): Result {
  checkDepth(level, MAX_LEVELS, job.path);
  const [hits, edits]: [Hit[], Edit[]] = [[], []];
  const objects = new Map<number, Keys>();
  for (const { text, indexInJson, keyOf } of literalsIn(json)) {
    const own = readString(text, job, level);
    for (const hit of own.hits) hits.push(throughEscapes(hit, indexInJson));
    for (const edit of own.edits) edits.push(moved(edit, indexInJson));
    if (keyOf === undefined || !job.cleans) continue;
    if (!objects.has(keyOf)) objects.set(keyOf, new Keys());
    objects.get(keyOf)!.add(text, apply(text, own.edits), indexInJson(0), job.path);
  }
  return { hits, edits };
}

/** Reads `text`, which is inside `level` JSON strings. */
export function readString(text: string, job: Job, level = 0): Result {
  if (level === 0) job.options[BUDGET]?.admit(text.length);
  if (isJson(text)) return readJson(text, job, level + 1);
  const hits = hitsIn(text, job.options);
  // A scan needs the edits only to learn whether they leave JSON.
  if (hits.length === 0 || (!job.cleans && !/[[{]/.test(text))) return { hits, edits: [] };
  const edits = editsIn(text, job.options, hits);
  // Hidden characters between the tokens of JSON must not protect what its strings hide.
  const cleaned = apply(text, edits);
  if (!isJson(cleaned)) return { hits, edits };
  const [inner, inText] = [readJson(cleaned, job, level + 1), indexBefore(edits)];
  const innerHits = inner.hits.map((hit) => ({
    ...hit,
    spans: hit.spans.map((span) => moved(span, inText)),
  }));
  return { hits: hits.concat(innerHits).sort(byFirstSpan), edits: followedBy(edits, inner.edits) };
}

// Clusters, and piles of combining marks.
import { looksNormalized } from "@zalgo/common";
import { isFusedBase, isSealed } from "@zalgo/common/internal";
import { formats } from "@zalgo/formats";
import { characterClass, tryFind } from "@zalgo/formats/internal";
import { skipWhile } from "./characters.ts";
import type { Hit } from "./finding.ts";

/** IPA puts up to four marks of no script on a letter. Tibetan stacks up to nine of its own. */
const PILE = { generic: 5, any: 10 };
/** So many marks on an `E` are a cluster, whichever they are. */
const CERTAIN_CLUSTER = 4;

const isGeneric = characterClass(
  "\\u0300-\\u036f\\u1ab0-\\u1aff\\u1dc0-\\u1dff\\u20d0-\\u20ff\\ufe20-\\ufe2f",
);
/** The accents that spelling puts on a capital E, and the lines that strike through or underline it. */
const ACCENTS = /^[\u0300-\u0313\u031b\u0323-\u0329\u032d-\u0338\u0358]*$/;

const isClusterMark = (codePoint: number): boolean => codePoint >= 0x300 && codePoint <= 0x36f;

/** The cluster whose marks begin at `start`, if they are one. Its span has its base too. */
function clusterAt(text: string, start: number, limit: number): Hit | undefined {
  const base = text.charCodeAt(start - 1);
  const sealed = isSealed(base, text.charCodeAt(start));
  if (base !== 0x45 && !sealed && !isFusedBase(base)) return undefined;
  const end = skipWhile(text, start, limit, isClusterMark);
  const length = end - start;
  if (length < 2 || (length < CERTAIN_CLUSTER && (sealed || ACCENTS.test(text.slice(start, end)))))
    return undefined;

  const cluster = text.slice(start - 1, end);
  const spans = [{ start: start - 1, end }];
  const format = formats.find((each) => each.visible && each.mayHold(cluster))!;
  if (looksNormalized(cluster)) return { kind: "normalized", format: format.name, spans };
  const found = tryFind((each) => format.find(each), cluster);
  if (typeof found === "number")
    return { kind: "marks", ...(sealed && { format: format.name }), spans };
  return { kind: "payload", format: format.name, payload: found[0]!.data, spans };
}

function isPile(text: string, start: number, end: number): boolean {
  if (end - start < PILE.generic) return false;
  let [generic, any] = [0, 0];
  skipWhile(text, start, end, (codePoint) => {
    generic += Number(isGeneric(codePoint));
    return ++any < PILE.any;
  });
  return generic >= PILE.generic || any >= PILE.any;
}

/** What the marks from `start` to `end` hide, if anything. */
export function readMarks(text: string, start: number, end: number): Hit[] {
  const cluster = clusterAt(text, start, end);
  const rest = cluster?.spans[0]!.end ?? start;
  const pile: Hit[] = isPile(text, rest, end)
    ? [{ kind: "marks", spans: [{ start: rest, end }] }]
    : [];
  return cluster ? [cluster, ...pile] : pile;
}

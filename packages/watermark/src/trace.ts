import { checkString, latin1Of, wrongType } from "@zalgo/common/internal";
import type { Span } from "@zalgo/formats";
import { taggerFor, tagsIn, type Secret } from "./tag.ts";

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

/** The result of {@link trace}. */
export interface Trace {
  /** The recipients whose tags are in the text. The one with the most tags is first. */
  readonly matches: readonly Match[];
  /** The number of tags that are cut or changed. */
  readonly damaged: number;
  /** The number of intact tags that belong to nobody: they have another key, label or recipient. */
  readonly unknown: number;
}

/** Returns the recipient for each tag. A tag that two recipients happen to share names neither. */
function ownersOf(options: TraceOptions): Map<string, string | undefined> {
  const tagOf = taggerFor(options);
  const { recipients } = options;
  if (typeof recipients !== "object" || !(Symbol.iterator in Object(recipients)))
    throw wrongType(recipients, "a list of recipients");
  const owners = new Map<string, string | undefined>();
  for (const recipient of new Set(recipients)) {
    const tag = latin1Of(tagOf(recipient));
    owners.set(tag, owners.has(tag) ? undefined : recipient);
  }
  return owners;
}

/**
 * Finds whose copies `text` was taken from. One intact tag is enough. It throws only for an invalid
 * argument, and never for a text that was cut or edited.
 */
export function trace(text: string, options: TraceOptions): Trace {
  checkString(text);
  const owners = ownersOf(options);
  const found = new Map<string, Span[]>();
  let [damaged, unknown] = [0, 0];
  for (const { start, end, bytes } of tagsIn(text)) {
    const recipient = bytes && owners.get(latin1Of(bytes));
    if (!bytes) damaged++;
    else if (recipient === undefined) unknown++;
    else if (found.has(recipient)) found.get(recipient)!.push({ start, end });
    else found.set(recipient, [{ start, end }]);
  }
  const matches = Array.from(found, ([recipient, places]) => ({
    recipient,
    count: places.length,
    places,
  }));
  return { matches: matches.sort((a, b) => b.count - a.count), damaged, unknown };
}

import { DecodeError, type EncodeError } from "@zalgo/common";
import {
  checkString,
  checkWellFormed,
  codePointBefore,
  encodeErrorAt,
  widthOf,
} from "@zalgo/common/internal";
import type { OptionSpec, Payload } from "../format.ts";

/** The option `cover`. */
export const COVER: OptionSpec = {
  name: "cover",
  description: "the visible text to hide the payload in",
  type: "string",
  only: "encode",
};

type Find = (text: string) => Payload<unknown>[];

/** The payloads in `text`, or the index of the fault that stopped the search. */
export function tryFind<Found>(find: (text: string) => Found[], text: string): Found[] | number {
  // The error is thrown away, and V8 takes longer to trace its stack than we take to read a payload.
  const limit: unknown = Reflect.get(Error, "stackTraceLimit");
  Reflect.set(Error, "stackTraceLimit", 0);
  try {
    return find(text);
  } catch (error) {
    if (error instanceof DecodeError) return error.index;
    throw error;
  } finally {
    Reflect.set(Error, "stackTraceLimit", limit);
  }
}

function whyNot(find: Find, cover: string, at: number): EncodeError {
  const own = tryFind(find, cover);
  const taken = typeof own === "number" ? own : own[0]?.spans[0]!.start;
  if (taken !== undefined) {
    const reason = "The cover already holds a payload of this format, or the remains of one";
    const remedy = "Clean the cover first, or use another format.";
    return encodeErrorAt({ code: "cover-holds-payload", reason, remedy }, cover, taken);
  }
  const reason = "The end of the cover could not be told from the start of the payload";
  const remedy = "End the cover with a space or a full stop, or use another format.";
  const last = at - widthOf(codePointBefore(cover, at));
  return encodeErrorAt({ code: "cover-ambiguous", reason, remedy }, cover, last);
}

/** Puts `digits` into `cover` at `at`, and makes sure that a reader would find them and no more. */
export function attach(find: Find, cover: string, digits: string, at = cover.length): string {
  checkString(cover);
  if (cover === "") return digits;
  checkWellFormed(cover);
  if (digits === "") {
    const reason = "An empty payload leaves no trace in this format";
    throw encodeErrorAt(
      { code: "empty-payload", reason, remedy: "Give it something to hide." },
      "",
      0,
    );
  }
  const text = cover.slice(0, at) + digits + cover.slice(at);
  const found = tryFind(find, text);
  const spans = typeof found === "number" ? [] : found.flatMap((payload) => payload.spans);
  if (spans.length === 1 && spans[0]!.start === at && spans[0]!.end === at + digits.length)
    return text;
  throw whyNot(find, cover, at);
}

/** `text` without the characters of its payloads. */
export function coverOf(text: string, payloads: readonly Pick<Payload, "spans">[]): string {
  let cover = "";
  let from = 0;
  for (const { start, end } of payloads.flatMap(({ spans }) => spans)) {
    cover += text.slice(from, start);
    from = end;
  }
  return cover + text.slice(from);
}

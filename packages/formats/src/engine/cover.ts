import type { EncodeError } from "@zalgo/common";
import {
  checkString,
  checkWellFormed,
  codePointBefore,
  encodeErrorAt,
  widthOf,
} from "@zalgo/common/internal";
import type { OptionSpec, Payload } from "../format.ts";
import { Parse, type ParserFactory } from "./parse.ts";

/** Describes the option `cover`. */
export const COVER: OptionSpec = {
  name: "cover",
  description: "the visible text to hide the payload in",
  type: "string",
  only: "encode",
};

/** Creates the error for a cover that would make a payload at index `at` impossible to decode. */
export function coverError(createParser: ParserFactory, cover: string, at: number): EncodeError {
  const { fault, payloads } = new Parse(createParser).end(cover);
  const taken = fault?.index ?? payloads[0]?.spans[0]!.start;
  if (taken !== undefined) {
    const reason = "The cover already contains a payload of this format, or part of one";
    const remedy = "Clean the cover first, or use another format.";
    return encodeErrorAt({ code: "cover-holds-payload", reason, remedy }, cover, taken);
  }
  const reason = "The last character of the cover could be mistaken for part of the payload";
  const remedy = "End the cover with a space or a full stop, or use another format.";
  const last = Math.max(0, at - widthOf(codePointBefore(cover, at)));
  return encodeErrorAt({ code: "cover-ambiguous", reason, remedy }, cover, last);
}

/**
 * Throws if `cover` is not a valid string, or if `digits` is empty and so would leave the cover
 * unchanged.
 */
export function checkCover(cover: string, digits: string): void {
  checkString(cover);
  checkWellFormed(cover);
  if (digits !== "" || cover === "") return;
  const reason = "This format cannot encode an empty payload";
  const remedy = "Pass at least one byte to hide.";
  throw encodeErrorAt({ code: "empty-payload", reason, remedy }, "", 0);
}

/** Inserts `digits` into `cover` at `at`, and checks that decoding finds exactly those digits. */
export function attach(
  createParser: ParserFactory,
  cover: string,
  digits: string,
  at = cover.length,
): string {
  checkCover(cover, digits);
  if (cover === "") return digits;
  const text = cover.slice(0, at) + digits + cover.slice(at);
  const { fault, payloads } = new Parse(createParser).end(text);
  const spans = fault ? [] : payloads.flatMap((payload) => payload.spans);
  if (spans.length === 1 && spans[0]!.start === at && spans[0]!.end === at + digits.length)
    return text;
  throw coverError(createParser, cover, at);
}

/** Returns `text` with the characters of its payloads removed. */
export function coverOf(text: string, payloads: readonly Pick<Payload, "spans">[]): string {
  let cover = "";
  let from = 0;
  for (const { spans } of payloads) {
    for (const { start, end } of spans) {
      cover += text.slice(from, start);
      from = end;
    }
  }
  return cover + text.slice(from);
}

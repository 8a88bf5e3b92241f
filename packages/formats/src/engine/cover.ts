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

/** The option `cover`. */
export const COVER: OptionSpec = {
  name: "cover",
  description: "the visible text to hide the payload in",
  type: "string",
  only: "encode",
};

/** The error for a cover from which a payload at `at` could not be read back. */
export function coverError(createParser: ParserFactory, cover: string, at: number): EncodeError {
  const { fault, payloads } = new Parse(createParser).end(cover);
  const taken = fault?.index ?? payloads[0]?.spans[0]!.start;
  if (taken !== undefined) {
    const reason = "The cover already holds a payload of this format, or the remains of one";
    const remedy = "Clean the cover first, or use another format.";
    return encodeErrorAt({ code: "cover-holds-payload", reason, remedy }, cover, taken);
  }
  const reason = "The end of the cover could not be told from the start of the payload";
  const remedy = "End the cover with a space or a full stop, or use another format.";
  const last = Math.max(0, at - widthOf(codePointBefore(cover, at)));
  return encodeErrorAt({ code: "cover-ambiguous", reason, remedy }, cover, last);
}

/** Refuses a cover that is no text, or that `digits` would leave as it is. */
export function checkCover(cover: string, digits: string): void {
  checkString(cover);
  checkWellFormed(cover);
  if (digits !== "" || cover === "") return;
  const reason = "An empty payload leaves no trace in this format";
  const remedy = "Give it something to hide.";
  throw encodeErrorAt({ code: "empty-payload", reason, remedy }, "", 0);
}

/** Puts `digits` into `cover` at `at`, and makes sure that a parser would find them and no more. */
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

/** `text` without the characters of its payloads. */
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

// Explains to a person why a text gave no payload, with as much of its message as can be read.
import { DecodeError } from "@zalgo/common";
import {
  characterStart,
  describe,
  fromUtf8,
  placeOf,
  printable,
  toUtf8,
  validUtf8Length,
  wholeUtf8Length,
} from "@zalgo/common/internal";
import type { Span } from "../../format.ts";
import { CONTROL, isPlausibleText, isReadable } from "../../language/plausible.ts";
import { isInvisible } from "../../unicode/characters.ts";
import { isCertain, type Candidate } from "../candidate.ts";
import type { Verdict } from "../verdict.ts";
import { bestGuessIn } from "./guess.ts";

const LONGEST_QUOTE = 500;

/** Quotes untrusted text, shortened and safe to print. */
function quoted(text: string): string {
  const start = text.slice(0, characterStart(text, LONGEST_QUOTE));
  return `"${printable(start)}"${start === text ? "" : "..."}`;
}

/** Returns the text that a parser decoded before it failed. */
function textBeforeFault({ variant, decoded, fault, spans }: Candidate): string {
  const head = decoded!.subarray(0, 4 * LONGEST_QUOTE + 4);
  const [text = ""] = fromUtf8(head.subarray(0, validUtf8Length(head))).split(CONTROL, 1);
  const message = variant?.withoutHeader?.(text) ?? text;
  // A parser can fail some characters after the damage, so the last word before that may be wrong.
  const failedInside =
    fault!.index < spans.at(-1)!.end || toUtf8(text).length < wholeUtf8Length(head);
  return failedInside && message.includes(" ")
    ? message.slice(0, message.lastIndexOf(" "))
    : message;
}

/** Returns a sentence with the text that a damaged candidate still shows, if it shows any. */
export function readablePartOf(candidate: Candidate): string | undefined {
  const { variant, decoded, score } = candidate;
  const { before, after } = variant?.damage ?? {
    before: decoded && score.isText ? textBeforeFault(candidate) : "",
    after: "",
  };
  // A few letters are shown only beside a part that is clearly text.
  if (![before, after].some((part) => isReadable(part.replace(/\p{S}/gu, "")))) return undefined;
  const parts = [before, after]
    .filter((part) => part !== "" && isPlausibleText(part.replace(/\p{S}/gu, "")))
    .map(quoted);
  return `The readable ${parts.length > 1 ? "parts are" : "part is"} ${parts.join(" and ")}.`;
}

/**
 * Returns a sentence on what is left of a damaged candidate. Returns `undefined` if neither a header
 * nor readable text shows that it was a payload.
 */
export function remainsOf(candidate: Candidate): string | undefined {
  return (
    readablePartOf(candidate) ?? (candidate.isFramed ? "None of it could be read." : undefined)
  );
}

/** Returns sentences on the data that `text` has besides the decoded payload, if it has any. */
export function noteOnLeftOver(text: string, leftOver: readonly Verdict[]): string | undefined {
  const remainsIn = ({ candidates: [best] }: Verdict): string | undefined =>
    best?.fault && isCertain(best) ? remainsOf(best) : undefined;
  const first = leftOver.find(remainsIn) ?? leftOver[0];
  if (!first) return undefined;
  const [remains, { line, column }] = [remainsIn(first), placeOf(text, first.spans[0]!.start)];
  const what = remains
    ? `a second payload, in ${first.candidates[0]!.format}, which is cut or damaged`
    : "hidden characters that could not be decoded, and may be a damaged payload";
  const more = leftOver.length > 1 ? `, and at ${leftOver.length - 1} more` : "";
  return `The text also has ${what}, at line ${line}, column ${column}${more}. ${remains ?? ""}`.trim();
}

/** Counts each invisible character in `spans`, and returns the counts, largest first. */
export function countsIn(text: string, spans: readonly Span[]): [char: number, count: number][] {
  const counts = new Map<number, number>();
  for (const { start, end } of spans) {
    for (const each of text.slice(start, end)) {
      const char = each.codePointAt(0)!;
      if (isInvisible(char)) counts.set(char, (counts.get(char) ?? 0) + 1);
    }
  }
  return [...counts].sort((a, b) => b[1] - a[1]);
}

const MOST_NAMED = 8;

/** Returns a sentence that lists the characters and their counts. */
function listOfCounts(counts: readonly [number, number][]): string {
  const named = counts.slice(0, MOST_NAMED).map(([char, count]) => `${count} of ${describe(char)}`);
  const others =
    counts.length > MOST_NAMED ? `, and ${counts.length - MOST_NAMED} other kinds` : "";
  return `Found: ${named.join(", ")}${others}.`;
}

/** Returns a sentence on what the undecoded data might say, or "" if there are only strays. */
function contentOf(text: string, verdicts: readonly Verdict[]): string {
  const data = verdicts.filter(({ kind }) => kind === "invisible");
  if (data.length === 0) return "";
  const guess = bestGuessIn(text, data);
  if (!guess)
    return "Nothing in them is readable, so the message may be encrypted, or may not be text. ";
  const source = guess.scheme ? `the scheme "${guess.scheme}"` : guess.format;
  return `The best guess, which may be wrong, is ${quoted(guess.text)} in ${source}. `;
}

/** Creates the error for a text whose `verdicts` hold nothing decodable. */
export function nothingKnown(text: string, verdicts: readonly Verdict[]): DecodeError {
  const spans = verdicts.flatMap(({ kind, spans: own }) => (kind === "marks" ? [] : own));
  const counts = countsIn(text, spans);
  const count = counts.reduce((sum, [, each]) => sum + each, 0);
  if (count === 0) {
    const remedy =
      "Check that no program has removed the hidden characters. snow and base122 are never detected, so name the format to decode them.";
    return new DecodeError(
      { code: "no-payload", reason: "The text holds no known payload", remedy },
      0,
    );
  }
  const counted = count === 1 ? "1 invisible character" : `${count} invisible characters`;
  const reason = `The text holds no known payload: it has ${counted}, in no known format`;
  const remedy = `${listOfCounts(counts)} ${contentOf(text, verdicts)}Name a format or a scheme to see where decoding fails.`;
  return new DecodeError({ code: "no-payload", reason, remedy }, spans[0]!.start);
}

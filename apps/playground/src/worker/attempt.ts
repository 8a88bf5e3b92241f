import { DecodeError, EncodeError, ZalgoError } from "@zalgo/common";
import { describe, placeOf, printable } from "@zalgo/common/internal";
import { ArchiveError } from "./archives.ts";
import type { Outcome, Problem } from "../shared/model.ts";
import { excerpt } from "./preview.ts";

/**
 * Replacements for the library's remedies that mention its functions, which mean nothing on the
 * page.
 */
const REMEDIES: Partial<Record<string, string>> = {
  unencodable: "Use a format that can hold any text or file.",
  encrypted: "Enter its passphrase.",
  ambiguous: "Choose the format to read.",
  "too-long": "Use the zalgo command, which streams.",
};

function pointAt(text: string, index: number): NonNullable<Problem["place"]> {
  const context = 16;
  const codePoint = text.codePointAt(index);
  const char = codePoint === undefined ? "" : String.fromCodePoint(codePoint);
  const shown =
    codePoint === undefined
      ? "end"
      : /^[\p{L}\p{N}\p{P}\p{S}]$/u.test(char)
        ? printable(char)
        : describe(codePoint);
  const { line, column } = placeOf(text, index);
  const after = index + char.length;
  return {
    label: `Line ${line}, column ${column}`,
    index,
    excerpt: [
      { as: "text", text: printable(excerpt(text, index - context, index)) },
      { as: "fault", text: shown },
      { as: "text", text: printable(excerpt(text, after, after + context)) },
    ],
  };
}

/**
 * Runs a job, and converts any error to a `Problem`. `textFor` returns the text that an error's
 * position refers to.
 */
export async function attempt<T>(
  job: () => Promise<T>,
  textFor: (error: ZalgoError) => string | undefined = () => undefined,
): Promise<Outcome<T>> {
  try {
    return { value: await job() };
  } catch (error) {
    if (!(error instanceof ZalgoError)) {
      return {
        problem: {
          code: "failed",
          reason: printable(String(error)),
          remedy: "Try a smaller input.",
        },
      };
    }
    const { code, reason } = error;
    const hasPlace =
      (error instanceof EncodeError || error instanceof DecodeError) &&
      !/^(no-payload|ambiguous|not-wrapped|empty-payload|encrypted|wrong-passphrase)$/.test(code);
    const text = hasPlace ? textFor(error) : undefined;
    const place = hasPlace && text !== undefined && { place: pointAt(text, error.index) };
    const command = error instanceof ArchiveError && { command: error.command };
    return {
      problem: { code, reason, remedy: REMEDIES[code] ?? error.remedy, ...command, ...place },
    };
  }
}

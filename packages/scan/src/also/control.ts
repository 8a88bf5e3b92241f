// Finds control characters and terminal escape sequences (ECMA-48).
import { chains } from "@zalgo/formats/internal";
import type { Hit } from "../finding.ts";
import { matches, reaching, type Check } from "./check.ts";

/* eslint-disable no-control-regex */
const SEQUENCES = [
  // A control sequence: parameters, intermediates and a final character.
  /\x1b\[[0-?]*[ -/]*[@-~]/u,
  // A control string, such as a title or a link. As in xterm, BEL can also end one that opens with `]`.
  /\x1b\][\P{Cc}\b\t]{0,4000}(?:[\x07\x9c]|\x1b\\)/u,
  /\x1b[PX^_][\P{Cc}\b\t]{0,4000}(?:\x9c|\x1b\\)/u,
  // Any other escape: intermediates and a final character.
  /\x1b[ -/]*[0-~]/u,
  // A C1 character is usually part of a letter that was read in the wrong encoding. So it opens a
  // sequence only if it cannot be a later byte of UTF-8, and a number follows. Removing it alone
  // disarms any other sequence.
  /(?<![\x80-\xf4])\x9b\??\d[\d;:]*[@-~]/u,
  /(?<![\x80-\xf4])\x9d\d+;\P{Cc}{0,4000}(?:[\x07\x9c]|\x1b\\)/u,
];

/** Matches the start of any of those sequences, at the end of the text. */
const UNFINISHED =
  /(?:\x1b\[[0-?]*[ -/]*|(?:\x1b[\]PX^_]|\x9d)[\P{Cc}\b\t]{0,4000}\x1b?|\x1b[ -/]*|\x9b\??[\d;:]*)$/gu;
/* eslint-enable no-control-regex */

const LONE_CONTROL = "(?![\\t\\n\\f\\r])\\p{Cc}";
let pattern: RegExp | undefined;

/** Returns the control characters in `text`, except tabs, form feeds and line breaks. */
function controls(text: string): Hit[] {
  pattern ??= new RegExp([...SEQUENCES.map(({ source }) => source), LONE_CONTROL].join("|"), "gu");
  return chains(matches(text, pattern), 0).map((row) => ({
    kind: "control",
    spans: [{ start: row[0]!.start, end: row.at(-1)!.end }],
  }));
}

/** The check `control`. An escaped control, such as \u001b in source code, is harmless. */
export const control: Check = {
  suspect: LONE_CONTROL,
  find: controls,
  reach: (text) => reaching(matches(text, UNFINISHED), 1),
  isLiteral: true,
};

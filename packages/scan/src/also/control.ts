// Finds control characters and terminal escape sequences (ECMA-48).
import { chains } from "@zalgo/formats/internal";
import type { Hit } from "../finding.ts";
import { matches } from "./spans.ts";

// In order: a control sequence, a string such as a title or a link, any other escape, and a lone control.
const CONTROL =
  // eslint-disable-next-line no-control-regex
  /(?:\x1b\[|\x9b)[0-?]*[ -/]*[@-~]|(?:\x1b[PX\]^_]|[\x90\x98\x9d-\x9f])\P{Cc}{0,4000}(?:[\x07\x9c]|\x1b\\)|\x1b[ -/]?[0-~]|(?![\t\n\f\r])\p{Cc}/gu;

/** Returns the control characters in `text`, except tabs, form feeds and line breaks. */
export function controls(text: string): Hit[] {
  return chains(matches(text, CONTROL), 0).map((row) => ({
    kind: "control",
    spans: [{ start: row[0]!.start, end: row.at(-1)!.end }],
  }));
}

import type { Span } from "@zalgo/formats";
import type { Reach } from "@zalgo/formats/internal";
import type { Hit } from "../finding.ts";

/** An optional check, with what a stream must know to give the same result. */
export interface Check {
  /** A pattern for the characters without which the check finds nothing. */
  readonly suspect: string;
  /** Returns the check's hits. `found` are those of the reader. */
  readonly find: (text: string, found: readonly Hit[]) => Hit[];
  /** Returns the characters whose fate depends on text beyond their own word. */
  readonly reach?: (text: string) => Reach[];
  /** Whether the check can change a plain space before a suspect. */
  readonly takesSpaces?: true;
  /** Whether the check sees the text as it is, even if escapes are being decoded. */
  readonly isLiteral?: true;
}

/** Returns the range of each match of the global `pattern` in `text`. */
export function matches(text: string, pattern: RegExp): Span[] {
  return Array.from(text.matchAll(pattern), ({ 0: { length }, index }) => ({
    start: index,
    end: index + length,
  }));
}

/** Gives each of `spans` a reach of `units` after its end. */
export function reaching(spans: readonly Span[], units: number): Reach[] {
  return spans.map(({ start, end }) => ({ start, end, until: end + units }));
}

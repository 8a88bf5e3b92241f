import type { Span } from "@zalgo/formats";

/** Returns the range of each match of the global `pattern` in `text`. */
export function matches(text: string, pattern: RegExp): Span[] {
  return Array.from(text.matchAll(pattern), ({ 0: { length }, index }) => ({
    start: index,
    end: index + length,
  }));
}

import type { Span } from "@zalgo/formats";

/** Where `pattern`, which is global, matches in `text`. */
export function matches(text: string, pattern: RegExp): Span[] {
  return Array.from(text.matchAll(pattern), ({ 0: { length }, index }) => ({
    start: index,
    end: index + length,
  }));
}

// 330k has no frame, so only their places in the cover can show that pieces belong to two payloads.
import type { Span } from "../../format.ts";

/**
 * Splits `spans` into the payloads that `encode` would have written: one number after each word and
 * the rest at the end, or else one run to a line. The original tool picks random places, which almost
 * never fit that, so its pieces stay together.
 */
export function separate(text: string, spans: readonly Span[], width: number): (readonly Span[])[] {
  const lengthOf = ({ start, end }: Span): number => end - start;
  const gapBefore = (i: number): string => text.slice(spans[i - 1]!.end, spans[i]!.start);
  const parts: Span[][] = [];
  spans.forEach((span, i) => {
    const goesOn = i > 0 && lengthOf(spans[i - 1]!) === width && /^\s+\S+$/.test(gapBefore(i));
    if (goesOn) parts.at(-1)!.push(span);
    else parts.push([span]);
  });
  if (parts.every(({ length }) => length > 1) && spans.length > 2 * parts.length) return parts;
  if (parts.length < spans.length || spans.some((span) => lengthOf(span) === width)) return [spans];
  // An editor that wraps one long run gives lines of one length, with different digits.
  const [first, second] = spans.slice(0, 2).map(({ start, end }) => text.slice(start, end));
  const isWrapped =
    second !== undefined &&
    first !== second &&
    first!.length === second.length &&
    gapBefore(1).trim() === "";
  return !isWrapped && spans.every((_, i) => i === 0 || gapBefore(i).includes("\n"))
    ? parts
    : [spans];
}

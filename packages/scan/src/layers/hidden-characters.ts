/** No format has a digit outside these ranges. They keep the search from delaying a scan's start. */
const SEARCHED = [
  [0, 0xd800],
  [0xe000, 0x10000],
  [0x1bc00, 0x1d200],
  [0xe0000, 0xe0200],
] as const;

/** Returns the characters that a payload can consist of: invisible ones, and the marks of a cluster. */
export function hiddenCharacters(): string[] {
  const pattern = new RegExp("[\\p{DI}\\u0300-\\u036f]", "gu");
  const step = 0x200;
  const found: string[] = [];
  for (const [first, end] of SEARCHED) {
    for (let start = first; start < end; start += step) {
      const codePoints = new Uint32Array(step).map((_, i) => start + i);
      found.push(
        ...((Reflect.apply(String.fromCodePoint, undefined, codePoints) as string).match(pattern) ??
          []),
      );
    }
  }
  return found;
}

/** Returns the number of insertions, deletions, replacements and swaps that turn `a` into `b`. */
function editDistance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= a.length; i++) {
    const [above, row] = [rows[i - 1]!, [i]];
    for (let j = 1; j <= b.length; j++) {
      const isSwap = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      const diagonal = isSwap
        ? rows[i - 2]![j - 2]! + 1
        : above[j - 1]! + Number(a[i - 1] !== b[j - 1]);
      row.push(Math.min(above[j]! + 1, row[j - 1]! + 1, diagonal));
    }
    rows.push(row);
  }
  return rows[a.length]![b.length]!;
}

/**
 * Returns the name that `typed` is most likely a misspelling of, or `undefined` if none is close.
 */
export function closestName(typed: string, names: readonly string[]): string | undefined {
  const mostEdits = typed.length < 5 ? 1 : 2;
  const lengthGap = (name: string): number => Math.abs(name.length - typed.length);
  return names
    .filter((name) => lengthGap(name) <= mostEdits && editDistance(typed, name) <= mostEdits)
    .sort(
      (a, b) => editDistance(typed, a) - editDistance(typed, b) || lengthGap(a) - lengthGap(b),
    )[0];
}

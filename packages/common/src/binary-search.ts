/**
 * Finds by binary search the last of the sorted `items` that starts at or before `offset`. Returns
 * -1 if there is none.
 */
export function lastStartingBy<T>(
  items: readonly T[],
  offset: number,
  start: (item: T) => number,
): number {
  let low = 0;
  for (let high = items.length; low < high;) {
    const middle = (low + high) >> 1;
    if (start(items[middle]!) <= offset) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

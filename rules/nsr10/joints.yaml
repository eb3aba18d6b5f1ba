# Joints that the project file describes. Their `b` and `h` are the column's, with `h` along the beam.
common:
  applies_to: joint
  basis: code
  unit: kN·m
  weight: 3

definitions:
  - {name: beam_offset, when: known(eccentricity), label: excentricidad de la viga, symbol: e, unit: mm, formula: eccentricity}
  - {name: beam_offset, formula: 0, assumption: Se supone la viga centrada en la columna.}
  - {name: joint_area, label: área efectiva del nudo, symbol: Aj, unit: mm², formula: "h * min(b, beam_b + h, b - 2 * beam_offset)"}
  - {name: joint_coefficient, label: coeficiente por el confinamiento del nudo, symbol: γ, formula: 1.7 if confined_faces == "four" else 1.2 if confined_faces == "three_or_opposite" else 1}

rules:
  - id: joint.strong_column.dmo
    clause: C.21.3.6.2
    title: Columna fuerte y viga débil
    requirement: En un pórtico DMO, los momentos nominales de las columnas suman al menos 1.2 veces los de las vigas que llegan al nudo.
    when: dmo and not surely(system != "moment_frame")
    provided: sum_Mnc
    at_least: {1.2 veces los momentos de las vigas: 1.2 * sum_Mnb}
    if_short: [{when: system != "moment_frame", status: not_applicable, because: En DMO solo se exige al sistema de pórticos (C.21.3.6.1).}]
    fix: Reforzar las columnas hasta sumar {required}, o acogerse a C.21.3.6.3 en no más del 10 % de las columnas del piso.
    example_facts: {ductility: DMO, system: moment_frame, sum_Mnb: 300}
    examples:
      - {given: {sum_Mnc: 360}, status: pass}
      - {given: {sum_Mnc: 359}, status: fail, required: 360}
      - {given: {sum_Mnc: 359, system: null}, status: unverified}
      - {given: {sum_Mnc: 359, system: dual}, status: not_applicable}

  - id: joint.strong_column.des
    clause: C.21.6.2.2
    title: Columna fuerte y viga débil
    requirement: En DES, los momentos nominales de las columnas suman al menos 1.2 veces los de las vigas que llegan al nudo.
    when: ductility == "DES"
    provided: sum_Mnc
    at_least: {1.2 veces los momentos de las vigas: 1.2 * sum_Mnb}
    fix: Reforzar las columnas hasta sumar {required}.
    example_facts: {ductility: DES, sum_Mnb: 300}
    examples:
      - {given: {sum_Mnc: 360}, status: pass}
      - {given: {sum_Mnc: 359}, status: fail, required: 360}

  # 0.85·5·400·400 = 680 kN for γ = 1.
  - id: joint.shear.des
    clause: C.21.7.4.1
    title: Resistencia a cortante del nudo
    requirement: En DES, el nudo resiste el cortante que le llega con las barras de las vigas a 1.25·fy.
    when: ductility == "DES"
    provided: 0.85 * joint_coefficient * sqrt(fc) * joint_area / 1000
    at_least: {cortante mayorado: Vu}
    unit: kN
    fix: Ampliar la columna o la resistencia del concreto hasta resistir {required}.
    example_facts: {ductility: DES, fc: 25, b: 400, h: 400, beam_b: 300, confined_faces: other}
    examples:
      - {given: {Vu: 680}, status: pass}
      - {given: {Vu: 681}, status: fail}
      - {given: {Vu: 816, confined_faces: three_or_opposite}, status: pass}
      - {given: {Vu: 817, confined_faces: three_or_opposite}, status: fail}
      - {given: {Vu: 1156, confined_faces: four}, status: pass}
      - {given: {Vu: 1157, confined_faces: null}, status: fail}
      - {given: {Vu: 511, eccentricity: 50}, status: fail}
      - {given: {Vu: 1191, b: 900}, status: fail}

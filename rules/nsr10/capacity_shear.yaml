# The shear that a member carries when both its ends yield. It follows from the steel, with no analysis.
common:
  for_each: sway
  basis: code
  unit: kN
  weight: 3
  example_facts: {fc: 28, fy: 420, tie_area: 71, legs: 2, zone: end}

definitions:
  - {name: sway_fy, label: esfuerzo de las barras en la rótula, symbol: fs, unit: MPa, formula: 1.25 * fy if ductility == "DES" else fy}
  - {name: near_moment, label: momento negativo en este apoyo, symbol: M⁻, unit: kN·m, formula: "nominal_moment(near_top_area, 0, b, d, bar_inset, fc, sway_fy, b, 0)"}
  - {name: far_moment, label: momento positivo en el apoyo opuesto, symbol: M⁺, unit: kN·m, formula: "nominal_moment(far_bottom_area, 0, b, d, bar_inset, fc, sway_fy, flange_width, flange_thickness)"}
  - {name: beam_sway_shear, label: cortante que desarrolla los momentos de los extremos, symbol: VM, unit: kN, formula: 1000 * (near_moment + far_moment) / clear_span}
  - {name: beam_design_shear, label: cortante por capacidad, symbol: Ve, unit: kN, formula: beam_sway_shear + Vg}
  - name: hinge_concrete_shear
    label: cortante del concreto que cuenta en la rótula (C.21.5.4.2)
    symbol: Vc
    unit: kN
    formula: 0 if beam_sway_shear >= Vg and not surely(Pu >= b * h * fc / 20 / 1000) else concrete_shear
  # With no load given, any up to the squash load may act.
  - {name: sway_load, label: mayor carga axial, symbol: P, unit: kN, formula: "min(Pu, squash_load)"}
  - name: column_hinge_moment
    label: mayor momento que desarrolla la sección
    symbol: M
    unit: kN·m
    formula: >-
      round_greatest_moment(sway_load, diameter, bar_inset, steel_area, bar_count, fc, sway_fy) if circular else
      greatest_moment(sway_load, bent_width, bent_depth, bar_inset, steel_area, bent_face_area, bent_rows, fc, sway_fy)
  - {name: column_sway_shear, label: cortante por capacidad, symbol: Ve, unit: kN, formula: 1000 * 2 * column_hinge_moment / clear_height}
  - {name: column_depth, label: altura efectiva en esta dirección, symbol: d, unit: mm, formula: 0.8 * diameter if circular else b - bar_inset if across_b else d}
  - {name: column_concrete_shear, label: "cortante del concreto, sin contar la compresión", symbol: Vc, unit: kN, formula: 0.17 * root_fc * bent_width * column_depth / 1000}
  - name: column_steel_shear
    label: cortante que resisten los estribos
    symbol: Vs
    unit: kN
    formula: min((2 if circular else legs_h if across_b else legs_b) * tie_area * min(fyt, 420) / spacing, 0.66 * root_fc * bent_width) * column_depth / 1000
  - {name: column_shear, label: resistencia nominal a cortante, symbol: Vn, unit: kN, formula: column_concrete_shear + column_steel_shear}
  - {name: compressed_shear, label: resistencia nominal a cortante con toda la compresión, symbol: "Vn,máx", unit: kN, formula: column_concrete_shear * (1 + 1000 * Pu / (14 * gross_area)) + column_steel_shear}
  - {name: column_design_shear, label: cortante de diseño, symbol: Vu, unit: kN, formula: "min(column_sway_shear, Vu_amplified)"}
  - {name: probable_shear, label: cortante de diseño, symbol: Ve, unit: kN, formula: "max(min(column_sway_shear, V_beams), Vu) if known(Vu) else min(column_sway_shear, V_beams)"}

rules:
  # Mn = 1000·420·(440 − 29.41) = 172.45 and 500·420·(440 − 14.71) = 89.31 kN·m, so 52.35 kN over 5 m.
  # Vc = 118.74 and Vs = 262.42 kN: φVn = 285.87, or 228.69 with φ = 0.6 (C.9.3.4).
  - id: beam.capacity_shear.dmo
    clause: C.21.3.3.1
    title: Cortante por capacidad en los extremos de la viga
    requirement: >-
      En DMO, la viga resiste el menor entre el cortante que desarrolla sus momentos nominales, más el de gravedad, y el
      de las combinaciones con el doble del sismo.
    applies_to: beam
    where: not surely(support == "cantilever")
    when: dmo
    provided: (0.6 if concrete_shear + steel_shear < beam_design_shear and known(Vu_amplified) else 0.75) * (concrete_shear + steel_shear)
    at_least: min(beam_design_shear, Vu_amplified)
    if_met: &deep [{when: deep_beam, status: unverified, because: "Con una luz libre de hasta 4·h es una viga de gran altura, y se diseña según C.11.7."}]
    if_short: *deep
    fix: Acercar los estribos o agregar ramas hasta resistir {required}.
    example_facts: &beam {ductility: DMO, b: 300, h: 500, d: 440, bar_inset: 60, clear_span: 5000, near_top_area: 1000, far_bottom_area: 500, spacing: 100}
    examples:
      - {given: {Vg: 233}, status: pass}
      - {given: {Vg: 234}, status: unverified}
      - {given: {Vg: 234, Vu_amplified: 300}, status: fail, required: 286.35}
      - {given: {Vg: 234, Vu_amplified: 285}, status: pass}
      - {given: {Vu_amplified: 228}, status: pass}
      - {given: {Vu_amplified: 229}, status: unverified}

  # Mpr = 1000·525·(440 − 36.76) = 211.70 and 500·525·(440 − 18.38) = 110.67 kN·m, so 64.47 kN over 5 m.
  - id: beam.capacity_shear.des
    clause: C.21.5.4
    title: Cortante por capacidad en los extremos de la viga
    requirement: >-
      En DES, la viga resiste el cortante que desarrolla sus momentos probables, más el de gravedad; el concreto no
      cuenta si el primero es la mitad o más del total.
    applies_to: [beam, tie_beam]
    where: frame_beam and not surely(support == "cantilever")
    when: des
    provided: 0.75 * (hinge_concrete_shear + steel_shear)
    at_least: {cortante por capacidad: beam_design_shear}
    if_met: *deep
    if_short: *deep
    fix: Acercar los estribos o agregar ramas hasta resistir {required}.
    example_facts: {<<: *beam, ductility: DES}
    examples:
      - {given: {Vg: 221}, status: pass}
      - {given: {Vg: 222}, status: fail, required: 286.47}
      - {given: {Vg: 33, spacing: 200}, status: pass}  # φVs = 98.41
      - {given: {Vg: 34, spacing: 200}, status: fail, required: 98.47}
      - {given: {}, status: unverified}

  # 400x400 with 4#8: Mn peaks at 302.7 kN·m. Vc = 122.34 and Vs = 202.78 kN, so φVn = 243.84: a height of 2483.
  - id: column.capacity_shear.dmo
    clause: C.21.3.3.2
    title: Cortante por capacidad en la columna
    requirement: >-
      La columna resiste el menor entre el cortante que desarrolla sus momentos nominales en ambos extremos y el de las
      combinaciones con el sismo multiplicado por Ω0.
    applies_to: column
    when: dmo
    provided: (0.6 if column_shear < column_sway_shear and known(Vu_amplified) else 0.75) * column_shear
    at_least: column_design_shear
    if_met: &shaped [{when: shape != "rectangular", status: unverified, because: "Solo se calculan secciones rectangulares y circulares."}]
    if_short: &compression
      - {when: shape != "rectangular", status: unverified, because: "Solo se calculan secciones rectangulares y circulares."}
      - when: 0.75 * compressed_shear >= column_design_shear
        status: unverified
        because: La compresión que acompañe a este cortante aumenta Vc y podría bastar (C.11.2.1.2).
    fix: Acercar los estribos o agregar ramas hasta resistir {required}.
    example_facts: &column {ductility: DMO, b: 400, h: 400, bar_inset: 60, steel_area: 2040, bar_count: 4, bars_b: 2, bars_h: 2, smallest_bar_diameter: 25.4, largest_bar_diameter: 25.4, spacing: 100, direction: h}
    examples:
      - {given: {clear_height: 2490}, status: pass}
      - {given: {clear_height: 2475}, status: unverified}
      - {given: {clear_height: 1795, Pu: 601.3}, status: pass}  # Mn = 218.3
      - {given: {clear_height: 1500, Pu: 601.3, Vu_amplified: 243}, status: pass}
      - {given: {clear_height: 1500, Pu: 601.3, Vu_amplified: 268}, status: unverified}  # compressed, φVn = 268.5
      - {given: {clear_height: 1500, Pu: 601.3, Vu_amplified: 400}, status: fail, required: 291.1}

  - id: column.capacity_shear.dmi
    clause: C.21.2.3
    title: Cortante por capacidad en la columna corta
    requirement: >-
      En DMI, una columna de altura libre no mayor que 5 veces su lado resiste el menor entre el cortante que desarrolla
      sus momentos nominales y el de las combinaciones con el sismo multiplicado por Ω0.
    applies_to: column
    when: dmi and clear_height <= 5 * bent_depth
    provided: 0.75 * column_shear
    at_least: column_design_shear
    if_met: *shaped
    if_short: *compression
    fix: Acercar los estribos o agregar ramas hasta resistir {required}.
    example_facts: {<<: *column, ductility: DMI, Pu: 601.3}
    examples:
      - {given: {clear_height: 1795}, status: pass}
      - {given: {clear_height: 1500, Vu_amplified: 400}, status: fail, required: 291.1}
      - {given: {clear_height: 2001}, status: not_applicable}

  # Mpr peaks at 309.3 kN·m. φVs = 152.08 kN asks for a height of 4067, and with Vc, of 2537.
  - id: column.capacity_shear.des
    clause: C.21.6.5
    title: Cortante por capacidad en la columna
    requirement: >-
      En DES, la columna resiste el cortante que desarrolla sus momentos probables, sin pasar del que le entregan las
      vigas; en los extremos, el concreto no cuenta si la compresión es baja.
    applies_to: column
    when: des
    provided: 0.75 * (column_steel_shear if zone == "end" else column_shear)
    at_least: probable_shear
    if_met: *shaped
    if_short:
      - {when: shape != "rectangular", status: unverified, because: "Solo se calculan secciones rectangulares y circulares."}
      - when: (zone != "end" or Pu >= gross_area * fc / 20 / 1000) and 0.75 * compressed_shear >= probable_shear
        status: unverified
        because: Con la menor compresión que acompañe al sismo, el aporte del concreto podría bastar (C.21.6.5.2).
    fix: Acercar los estribos o agregar ramas hasta resistir {required}.
    example_facts: {<<: *column, ductility: DES}
    examples:
      - {given: {clear_height: 4080}, status: pass}
      - {given: {clear_height: 4055}, status: unverified}
      - {given: {clear_height: 2545, zone: middle}, status: pass}
      - {given: {clear_height: 2530, zone: middle}, status: unverified}
      - {given: {clear_height: 2000, V_beams: 152}, status: pass}
      - {given: {clear_height: 1500, V_beams: 153, Pu: 223}, status: fail, required: 153}
      - {given: {clear_height: 1500, V_beams: 153, Pu: 224}, status: unverified}
      - {given: {clear_height: 2000, V_beams: 100, Vu: 153, Pu: 223}, status: fail, required: 153}

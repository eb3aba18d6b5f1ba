# The capacity is `provided` and the demand is the limit. With no demand, the finding still gives the capacity.
common:
  basis: code
  weight: 3
  example_facts: {fc: 21, fy: 420, b: 300, ductility: DMI}

definitions:
  - {name: squash_load, label: resistencia axial nominal, symbol: Po, unit: kN, formula: (0.85 * fc * (gross_area - steel_area) + fy * steel_area) / 1000}
  # A column bends across h, unless the place is about b.
  - {name: across_b, label: flexión en la dirección de b, formula: surely(direction == "b")}
  - {name: bent_depth, label: lado en la dirección de la flexión, symbol: hc, unit: mm, formula: diameter if circular else b if across_b else h}
  - {name: bent_width, label: lado transversal a la flexión, symbol: bw, unit: mm, formula: diameter if circular else h if across_b else b}
  - {name: bent_rows, label: filas de barras, symbol: Nf, formula: bars_b if across_b else bars_h}
  - name: bent_face_area
    label: refuerzo de cada cara extrema
    symbol: As
    unit: mm²
    formula: face_steel(steel_area, bar_count, bars_h if across_b else bars_b, bent_rows, smallest_bar_diameter, largest_bar_diameter, bundle)
  - {name: bending_load, label: carga axial que acompaña al momento, symbol: P, unit: kN, formula: "between(Pu_least, Pu) if known(Pu_least) else Pu"}
  - name: column_capacity
    label: resistencia a flexión con esa carga axial
    symbol: φMn
    unit: kN·m
    formula: >-
      round_design_moment(bending_load, diameter, bar_inset, steel_area, bar_count, fc, fy, spiral) if circular else
      design_moment(bending_load, b, h, bar_inset, steel_area, bent_face_area, bent_rows, fc, fy, spiral)
  - {name: flange_width, formula: b}
  - {name: flange_thickness, formula: 0}
  - {name: positive_strain, label: deformación neta del acero inferior, symbol: εt, formula: "net_tensile_strain(bottom_span_area, top_span_area, b, d, bar_inset, fc, fy)"}
  - {name: negative_strain, label: deformación neta del acero superior, symbol: εt, formula: "net_tensile_strain(top_support_area, bottom_support_area, b, d, bar_inset, fc, fy)"}
  - {name: positive_factor, label: factor de reducción (C.9.3.2), symbol: φ, formula: "max(0.65, min(0.9, 0.65 + 0.25 * (positive_strain - 0.002) / 0.003))"}
  - {name: negative_factor, label: factor de reducción (C.9.3.2), symbol: φ, formula: "max(0.65, min(0.9, 0.65 + 0.25 * (negative_strain - 0.002) / 0.003))"}
  # Compression bars and a flange are counted only when the plain section is not enough.
  - {name: plain_positive, label: momento nominal sin refuerzo a compresión, symbol: Mn, unit: kN·m, formula: "nominal_moment(bottom_span_area, 0, b, d, bar_inset, fc, fy, b, 0)"}
  - {name: plain_negative, label: momento nominal sin refuerzo a compresión, symbol: Mn, unit: kN·m, formula: "nominal_moment(top_support_area, 0, b, d, bar_inset, fc, fy, b, 0)"}
  - name: positive_capacity
    label: resistencia a momento positivo
    symbol: φMn⁺
    unit: kN·m
    formula: >-
      positive_factor * (nominal_moment(bottom_span_area, top_span_area, b, d, bar_inset, fc, fy, flange_width, flange_thickness)
      if surely(positive_factor * plain_positive < Mu_pos) else plain_positive)
  - name: negative_capacity
    label: resistencia a momento negativo
    symbol: φMn⁻
    unit: kN·m
    formula: >-
      negative_factor * (nominal_moment(top_support_area, bottom_support_area, b, d, bar_inset, fc, fy, b, 0)
      if surely(negative_factor * plain_negative < Mu_neg) else plain_negative)
  - {name: web_width, label: ancho del alma, symbol: bw, unit: mm, formula: diameter if circular else b}
  - {name: concrete_shear, label: cortante que resiste el concreto, symbol: Vc, unit: kN, formula: (1.1 * 0.17 if kind == "joist" else 0.17) * root_fc * web_width * d / 1000}
  - {name: stirrup_area, label: área de las ramas del estribo, symbol: Av, unit: mm², formula: (2 if circular else legs_b) * tie_area}
  - name: steel_shear
    label: cortante que resisten los estribos
    symbol: Vs
    unit: kN
    formula: 0 if kind == "joist" and surely(not has_ties) else min(stirrup_area * min(fyt, 420) * d / spacing, 0.66 * root_fc * web_width * d) / 1000
  - name: hinging_shear
    label: cortante que desarrolla los momentos nominales
    symbol: VMn
    unit: kN
    formula: >-
      (plain_negative + (0 if surely(support == "cantilever") else nominal_moment(bottom_support_area, 0, b, d, bar_inset, fc, fy, b, 0)))
      * 1000 / clear_span + (Vg if known(Vg) else 0)
  # C.9.3.4. A column's nominal moment depends on its axial load, so both factors stay open there.
  - name: shear_factor
    label: factor de reducción a cortante
    symbol: φ
    formula: >-
      0.75 if kind not in ("beam", "column") or not (dmo or des) else between(0.6, 0.75) if kind == "column" else
      0.6 if concrete_shear + steel_shear < hinging_shear else 0.75
  - {name: shear_capacity, label: resistencia a cortante, symbol: φVn, unit: kN, formula: shear_factor * (concrete_shear + steel_shear)}
  - {name: high_shear, label: cortante alto en los estribos, formula: known(Vu) and zone == "end" and Vu / 0.75 - concrete_shear > 0.33 * sqrt(fc) * b * d / 1000}
  - {name: deep_beam, label: viga de gran altura, formula: surely(clear_span <= 4 * h and not surely(support == "cantilever")) and kind != "column"}

rules:
  - id: column.axial_cap
    clause: C.10.3.6.2
    title: Resistencia axial máxima de la columna con estribos
    requirement: La carga axial mayorada no supera 0.75·φ·Po, con φ = 0.65.
    applies_to: column
    for_each: section
    where: not spiral
    provided: 0.75 * 0.65 * squash_load
    at_least: {carga axial mayorada: Pu}
    unit: kN
    fix: Ampliar la sección, el refuerzo o la resistencia del concreto hasta resistir {required}.
    example_facts: {h: 300, steel_area: 1592}
    examples:
      - {given: {Pu: 1095}, status: pass}
      - {given: {Pu: 1096}, status: fail}
      - {given: {}, status: unverified}

  - id: column.axial_cap.spiral
    clause: C.10.3.6.1
    title: Resistencia axial máxima de la columna con espiral
    requirement: La carga axial mayorada no supera 0.80·φ·Po, con φ = 0.75.
    applies_to: column
    for_each: section
    where: spiral
    provided: 0.80 * 0.75 * squash_load
    at_least: {carga axial mayorada: Pu}
    unit: kN
    fix: Ampliar la sección, el refuerzo o la resistencia del concreto hasta resistir {required}.
    example_facts: {diameter: 400, spiral: true, steel_area: 1704}
    examples:
      - {given: {Pu: 1757}, status: pass}
      - {given: {Pu: 1758}, status: fail}

  # 400x400 with 4#8, by hand. c = 100: φPn = 541.2 and φMn = 196.5. c = 300: 1787.6 and 158.6. The cap is 2250.4.
  - id: column.interaction
    clause: C.10.3.7
    title: Flexocompresión de la columna
    requirement: >-
      Bajo su carga axial mayorada, la columna resiste el momento mayorado en la dirección de h, que ya debe incluir
      los efectos de esbeltez (C.10.10).
    applies_to: column
    for_each: envelope
    provided: column_capacity
    at_least: {momento mayorado: Mu}
    unit: kN·m
    if_met:
      - &shaped {when: shape != "rectangular", status: unverified, because: "Solo se calculan secciones rectangulares y circulares."}
      - {when: Pu > (0.80 * 0.75 if spiral else 0.75 * 0.65) * squash_load, status: fail, because: La carga axial sola ya supera la resistencia de la columna.}
    if_short: [*shaped]
    follows: {rules: [column.axial_cap, column.axial_cap.spiral]}
    fix: Ampliar la sección o el refuerzo hasta resistir {required} con esa carga axial.
    example_facts: {fc: 28, b: 400, h: 400, bar_inset: 60, steel_area: 2040, bar_count: 4, bars_b: 2, bars_h: 2, smallest_bar_diameter: 25.4, largest_bar_diameter: 25.4}
    examples:
      - {given: {Pu: 541.2, Mu: 196.3}, status: pass}
      - {given: {Pu: 541.2, Mu: 196.6}, status: fail}
      - {given: {Pu: 1787.6, Mu: 158.5}, status: pass}
      - {given: {Pu: 1787.6, Mu: 158.7}, status: fail}
      - {given: {Pu: 541.2, Pu_least: 0, Mu: 190}, status: unverified}
      - {given: {Pu: 2251, Mu: 0}, status: fail}
      - {given: {Pu: 541.2, Mu: 10, shape: T}, status: unverified}
      - {given: {Mu: 10}, status: unverified}

  - id: beam.flexure.positive
    clause: C.10.2
    title: Resistencia a momento positivo
    requirement: La resistencia de diseño a flexión en la luz no es menor que el momento mayorado.
    applies_to: &flexural [beam, tie_beam, joist]
    where: not surely(support == "cantilever") and (kind != "tie_beam" or known(Mu_pos))
    provided: positive_capacity
    at_least: {momento mayorado: Mu_pos}
    unit: kN·m
    if_met: &deep [{when: deep_beam, status: unverified, because: "Con una luz libre de hasta 4·h es una viga de gran altura, y se diseña según C.10.7 y C.11.7."}]
    if_short: *deep
    fix: Aumentar el refuerzo inferior o la sección hasta resistir {required}.
    example_facts: {d: 441, bar_inset: 59, bottom_span_area: 852, top_span_area: 0}
    examples:
      - {given: {Mu_pos: 131.2}, status: pass}
      - {given: {Mu_pos: 131.4}, status: fail}
      - {given: {Mu_pos: 138.7, flange_width: 1000, flange_thickness: 50}, status: pass}
      - {given: {Mu_pos: 100, h: 500, clear_span: 2000}, status: unverified}

  - id: beam.flexure.negative
    clause: C.10.2
    title: Resistencia a momento negativo
    requirement: La resistencia de diseño a flexión en el apoyo no es menor que el momento mayorado.
    applies_to: *flexural
    where: kind != "tie_beam" or known(Mu_neg)
    provided: negative_capacity
    at_least: {momento mayorado: Mu_neg}
    unit: kN·m
    if_met: *deep
    if_short: *deep
    fix: Aumentar el refuerzo superior o la sección hasta resistir {required}.
    example_facts: {d: 441, bar_inset: 59, top_support_area: 852, bottom_support_area: 0}
    examples:
      - {given: {Mu_neg: 131.2}, status: pass}
      - {given: {Mu_neg: 131.4}, status: fail}

  - id: member.shear
    clause: C.11.1.1
    title: Resistencia a cortante
    requirement: La resistencia de diseño del concreto y los estribos del extremo no es menor que el cortante mayorado.
    applies_to: [beam, tie_beam, joist, column]
    for_each: end_zone
    where: kind != "tie_beam" or known(Vu)
    provided: shear_capacity
    at_least: {cortante mayorado: Vu}
    unit: kN
    if_met: *deep
    if_short:
      - {when: deep_beam, status: unverified, because: "Con una luz libre de hasta 4·h es una viga de gran altura, y se diseña según C.11.7."}
      - when: kind == "column" and 0.75 * (concrete_shear * (1 + 1000 * Pu / (14 * gross_area)) + steel_shear) >= Vu
        status: unverified
        because: La compresión que acompañe a este cortante aumenta Vc y podría bastar (C.11.2.1.2).
    fix: Reducir la separación de los estribos o ampliar la sección hasta resistir {required}.
    example_facts: {d: 441, tie_area: 71, legs: 2, spacing: 150}
    examples:
      - {given: {Vu: 208.8}, status: pass}
      - {given: {Vu: 208.9}, status: fail}
      - {given: {Vu: 377.5, spacing: 50}, status: fail}
      - {given: {Vu: 167.1, ductility: DMO, hinging_shear: 300}, status: fail}

  - id: beam.least_stirrups
    clause: C.11.4.6.3
    title: Refuerzo mínimo a cortante
    requirement: Donde el cortante supera la mitad de φ·Vc, los estribos dan al menos el área mínima.
    applies_to: [beam, tie_beam]
    for_each: zone
    where: known(Vu)
    when: >-
      Vu > 0.5 * 0.75 * concrete_shear and h > 250 and
      not (flange_thickness > 0 and h <= min(600, max(2.5 * flange_thickness, b / 2)))
    provided: stirrup_area
    at_least: max(0.062 * sqrt(fc), 0.35) * b * spacing / min(fyt, 420)
    unit: mm²
    if_short: [{when: zone != "end", status: unverified, because: En el centro de la luz el cortante puede ser tan bajo que no se exija.}]
    fix: Reducir la separación o agregar ramas hasta {required} por estribo.
    example_facts: {h: 600, d: 540, Vu: 100, tie_area: 32, legs: 2, zone: end}
    examples:
      - {given: {spacing: 256}, status: pass}
      - {given: {spacing: 257}, status: fail, required: 64.25}
      - {given: {spacing: 257, Vu: 47}, status: not_applicable}

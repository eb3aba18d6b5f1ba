# Beams of any ductility, and what joists and tie beams share with them.
common:
  applies_to: beam
  basis: code
  unit: mm
  example_facts: {fc: 21, fy: 420, b: 300}

definitions:
  - {name: partitions, formula: "False", assumption: Se supone que no soporta muros divisorios ni acabados que las deflexiones puedan dañar.}
  - name: table_depth
    label: altura de la Tabla C.9.5(a)
    symbol: hmín
    unit: mm
    formula: span / (16 if support == "simple" else 18.5 if support == "one_end" else 21 if support == "both_ends" else 8) * (0.4 + fy / 700)
  - {name: tension_face, label: cara en tracción, formula: 'face == "top" if position == "support" or surely(support == "cantilever") else position == "span" and face == "bottom"'}
  - {name: stub, label: voladizo corto, formula: surely(support == "cantilever" and clear_span <= h)}
  - {name: least_steel, label: refuerzo mínimo a flexión, symbol: "As,mín", unit: mm², formula: "max(0.25 * sqrt(fc), 1.4) * b * d / fy"}
  - {name: face_demand, label: momento mayorado de la cara, symbol: Mu, unit: kN·m, formula: Mu_neg if face == "top" else Mu_pos}
  - name: spare_steel
    label: el refuerzo supera en un tercio al requerido
    formula: 0.9 * 0.75 * face_area * fy * (d - 0.75 * face_area * fy / (1.7 * fc * b)) / 1e6 >= face_demand
  - {name: face_moment, label: momento nominal, symbol: Mn, unit: kN·m, formula: face_area * fy * (d - face_area * fy / (1.7 * fc * b)) / 1e6}
  - {name: opposite_moment, label: momento nominal negativo en la misma cara del nudo, symbol: Mn⁻, unit: kN·m, formula: opposite_area * fy * (d - opposite_area * fy / (1.7 * fc * b)) / 1e6}
  - name: greatest_support_moment
    label: mayor momento nominal en la cara de un nudo
    symbol: "Mn,máx"
    unit: kN·m
    formula: greatest_support_area * fy * (d - greatest_support_area * fy / (1.7 * fc * b)) / 1e6
  - {name: continuous_count, label: barras continuas, symbol: N, formula: "bars_from_size(continuous_bars, 0)"}
  - {name: outer_clear_spacing, label: distancia libre de una barra intermedia a su vecina, symbol: sl, unit: mm, formula: "(inner_width - largest_bar_diameter) / (max(outer_bar_count, 3) - 1) - largest_bar_diameter"}
  # Every other bar needs a corner, and every bar does once they are more than 150 mm apart.
  - {name: legs_to_hold_bars, label: ramas que piden las barras, symbol: "n,mín", formula: outer_bar_count if outer_bar_count > 2 and outer_clear_spacing > 150 else floor(outer_bar_count / 2) + 1}

rules:
  - id: beam.depth
    clause: C.9.5.2.1
    title: Altura frente a la luz
    requirement: Si no se calculan las deflexiones, la altura es al menos la luz entre 16, 18.5, 21 u 8, según los apoyos, y el elemento no soporta muros frágiles.
    applies_to: [beam, joist]
    when: not surely(two_way)
    provided: h
    at_least: {Tabla C.9.5(a): table_depth}
    if_short: [{when: deflection_checked, status: not_applicable, because: Una altura menor vale si la memoria calcula las deflexiones.}]
    if_met:
      - {when: partitions and surely(deflection_checked), status: not_applicable, because: Con muros frágiles rige el cálculo de deflexiones de la memoria.}
      - {when: partitions and not surely(deflection_checked), status: unverified, because: "Con muros frágiles la tabla no basta: hay que calcular las deflexiones."}
    fix: Aumentar la altura a {required} o presentar el cálculo de las deflexiones.
    example_facts: {span: 6000, deflection_checked: false}
    examples:
      - {given: {support: simple, h: 375}, status: pass}
      - {given: {support: simple, h: 374}, status: fail, required: 375}
      - {given: {support: one_end, h: 324}, status: fail, required: 324.3}
      - {given: {support: both_ends, h: 285}, status: fail, required: 285.7}
      - {given: {support: cantilever, h: 749}, status: fail, required: 750}
      - {given: {support: simple, h: 374, deflection_checked: null}, status: unverified}
      - {given: {support: simple, h: 374, deflection_checked: true}, status: not_applicable}
      - {given: {support: simple, h: 375, partitions: true}, status: unverified}

  - id: beam.depth.partitions
    clause: CR9.5
    basis: commentary
    title: Altura recomendada bajo muros frágiles
    requirement: Bajo muros divisorios frágiles se recomienda una altura de la luz entre 11, 12, 14 o 5, según los apoyos.
    applies_to: [beam, joist]
    where: partitions
    provided: h
    at_least: {Tabla CR.9.5: span / (11 if support == "simple" else 12 if support == "one_end" else 14 if support == "both_ends" else 5)}
    weight: 1
    fix: Considerar una altura de {required}, o comprobar las deflexiones.
    example_facts: {span: 4620, partitions: true}
    examples:
      - {given: {support: simple, h: 420}, status: pass}
      - {given: {support: simple, h: 419}, status: warning, required: 420}
      - {given: {support: one_end, h: 384}, status: warning, required: 385}
      - {given: {support: both_ends, h: 329}, status: warning, required: 330}
      - {given: {support: cantilever, h: 923}, status: warning, required: 924}

  - id: beam.least_steel
    clause: C.10.5.1
    title: Refuerzo mínimo a flexión
    requirement: La cara en tracción tiene al menos el refuerzo mínimo, o un tercio más del que pide el cálculo (C.10.5.3).
    applies_to: [beam, tie_beam, joist]
    for_each: face
    where: tension_face
    provided: face_area
    at_least: least_steel
    unit: mm²
    if_short:
      - when: (known(face_demand) or kind != "beam") and spare_steel
        status: pass
        because: Vale un refuerzo menor si supera en un tercio al que pide el momento (C.10.5.3).
    repeats: [beam.least_steel.dmo, beam.least_steel.des]
    weight: 3
    fix: Colocar al menos {required}, o demostrar que el refuerzo supera en un tercio al requerido (C.10.5.3).
    example_facts: {d: 300, position: span, face: bottom}
    examples:
      - {given: {face_area: 300}, status: pass}
      - {given: {face_area: 299}, status: fail, required: 300}
      - {given: {face_area: 321, fc: 36}, status: fail, required: 321.4}
      - {given: {face_area: 258, Mu_pos: 21.3}, status: pass}
      - {given: {face_area: 258, Mu_pos: 21.4}, status: fail}
      - {given: {face_area: 258, kind: joist}, status: unverified}

  - id: beam.strain_limit
    clause: C.10.3.5
    title: Deformación del acero en la resistencia nominal
    requirement: Para que la falla sea dúctil, el acero en tracción alcanza una deformación neta de al menos 0.004.
    applies_to: [beam, tie_beam, joist]
    for_each: face
    where: tension_face and not surely(face_area == 0)
    provided: net_tensile_strain(face_area, opposite_area, b, d, bar_inset, fc, fy)
    at_least: 0.004
    if_short: [{when: stub, status: not_applicable, because: "Un voladizo no más largo que su altura no trabaja a flexión: las barras de la luz vecina solo se anclan en él."}]
    unit: ""
    weight: 3
    fix: Aumentar la sección o el refuerzo a compresión.
    example_facts: {d: 400, bar_inset: 60, opposite_area: 0, tension_face: true}
    examples:
      - {given: {face_area: 1857}, status: pass}
      - {given: {face_area: 1859}, status: fail}
      - {given: {face_area: 1859, opposite_area: 258}, status: pass}

  - id: beam.lateral_support
    clause: C.10.4.1
    title: Distancia entre apoyos laterales
    requirement: Sin una losa que la arriostre, la viga tiene apoyos laterales a no más de 50 veces su ancho.
    where: known(unbraced_length)
    provided: unbraced_length
    at_most: 50 * b
    fix: Arriostrar la viga cada {required} o menos.
    examples:
      - {given: {unbraced_length: 15000}, status: pass}
      - {given: {unbraced_length: 15001}, status: fail, required: 15000}

  - id: beam.axial_load
    clause: C.21.3.2
    title: Carga axial en una viga
    requirement: Un elemento con carga axial mayor que Ag·f'c/10 se detalla como columna.
    where: known(Pu) and (dmo or des)
    provided: Pu
    at_most: gross_area * fc / 10 / 1000
    unit: kN
    if_short: [{when: "True", status: unverified, because: "Debe cumplir los requisitos de las columnas: revíselo con «kind: column»."}]
    fix: Detallar el elemento como columna.
    example_facts: {h: 400, ductility: DMO}
    examples:
      - {given: {Pu: 252}, status: pass}
      - {given: {Pu: 253}, status: unverified}

  - id: beam.stirrup_spacing
    clause: C.11.4.5.1
    title: Separación máxima de los estribos por cortante
    requirement: Los estribos van a no más de d/2 ni de 600 mm; a la mitad de eso si deben tomar más de 0.33·√f'c·b·d (C.11.4.5.3).
    for_each: zone
    provided: spacing
    at_most:
      fracción de la altura efectiva: d / 4 if high_shear else d / 2
      límite absoluto: 300 if high_shear else 600
    repeats: [beam.middle_spacing.dmo, beam.middle_spacing.des, beam.hoop_spacing.dmo, beam.hoop_spacing.des]
    weight: 3
    fix: Reducir la separación a {required} o menos.
    example_facts: {d: 400, zone: end}
    examples:
      - {given: {spacing: 200}, status: pass}
      - {given: {spacing: 201}, status: fail, required: 200}
      - {given: {spacing: 601, d: 1400}, status: fail, required: 600}
      - {given: {spacing: 200, Vu: 206}, status: pass}
      - {given: {spacing: 200, Vu: 207}, status: fail, required: 100}

  - id: beam.tie_size
    clause: C.7.11.1
    title: Diámetro de los estribos de la viga
    requirement: "Los estribos que abrazan barras a compresión son al menos #3, o #4 alrededor de barras #11 o mayores."
    for_each: zone
    provided: nominal(tie_diameter)
    at_least: least_tie
    repeats: beam.hoop_size.dmo
    if_short:
      - {when: not (dmo or des), status: unverified, because: Solo se exige donde el cálculo cuenta con las barras a compresión.}
    fix: Usar estribos de {required} de diámetro o mayores.
    example_facts: {ductility: DES, largest_bar_diameter: 32.3}
    examples:
      - {given: {tie_diameter: 9.5}, status: pass}
      - {given: {tie_diameter: 9}, status: fail, required: 9.5}
      - {given: {tie_diameter: 9.5, largest_bar_diameter: 35.8}, status: fail, required: 12.7}

  - id: beam.integrity_area
    clause: C.7.13.2.2
    title: Refuerzo de integridad en vigas perimetrales
    requirement: En una viga perimetral son continuos un sexto del refuerzo superior del apoyo y un cuarto del inferior de la luz.
    for_each: run
    where: surely(perimeter)
    provided: continuous_area
    at_least: top_support_area / 6 if face == "top" else bottom_span_area / 4
    unit: mm²
    fix: Hacer continuos al menos {required}.
    example_facts: {perimeter: true, top_support_area: 1800, bottom_span_area: 1000}
    examples:
      - {given: {face: top, continuous_area: 300}, status: pass}
      - {given: {face: top, continuous_area: 299}, status: fail, required: 300}
      - {given: {face: bottom, continuous_area: 249}, status: fail, required: 250}

  - id: beam.integrity_bars
    clause: C.7.13.2.2
    title: Barras continuas en vigas perimetrales
    requirement: Una viga perimetral tiene al menos dos barras continuas arriba y dos abajo.
    for_each: run
    where: surely(perimeter)
    provided: continuous_count
    at_least: 2
    unit: ""
    fix: &two_bars Hacer continuas al menos dos barras en esa cara.
    example_facts: {perimeter: true}
    examples: &two
      - {given: {continuous_count: 2}, status: pass}
      - {given: {continuous_count: 1}, status: fail, required: 2}

  - id: beam.bottom_bars_into_support
    clause: C.12.11.1
    title: Refuerzo inferior que llega al apoyo
    requirement: Un cuarto del refuerzo inferior de la luz, o un tercio si es simplemente apoyada, entra en el apoyo.
    where: not surely(support == "cantilever")
    provided: bottom_support_area
    at_least: bottom_span_area / (3 if support == "simple" else 4)
    unit: mm²
    fix: Prolongar dentro del apoyo, 150 mm o más, al menos {required} del refuerzo inferior.
    example_facts: {bottom_span_area: 1200, support: both_ends}
    examples:
      - {given: {bottom_support_area: 300}, status: pass}
      - {given: {bottom_support_area: 299}, status: fail, required: 300}
      - {given: {bottom_support_area: 399, support: simple}, status: fail, required: 400}

  - id: beam.bottom_bars_embedment
    clause: C.12.11.1
    title: Penetración del refuerzo inferior en el apoyo
    requirement: El refuerzo inferior que llega al apoyo penetra en él al menos 150 mm.
    for_each: anchorage
    where: face == "bottom"
    provided: embedment
    at_least: 150
    if_short: [{when: known(anchorage_room), status: unverified, because: Puede ser una barra adicional a las que deben entrar en el apoyo.}]
    fix: Prolongar la barra {required} o más dentro del apoyo.
    example_facts: {face: bottom}
    examples:
      - {given: {anchorage: 150}, status: pass}
      - {given: {anchorage: 149}, status: fail, required: 150}

  - id: beam.continuous_bars.dmi
    clause: C.21.2.2
    title: Barras continuas en vigas DMI
    requirement: La viga tiene al menos dos barras continuas arriba y dos abajo.
    for_each: run
    when: dmi
    provided: continuous_count
    at_least: 2
    unit: ""
    weight: 3
    fix: *two_bars
    example_facts: {ductility: DMI}
    examples: *two

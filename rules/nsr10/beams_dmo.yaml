common:
  applies_to: beam
  basis: code
  when: dmo
  unit: mm
  weight: 3
  example_facts: {ductility: DMO, fc: 21, fy: 420, b: 300}

definitions:
  - {name: beam_hoop_limit_dmo, label: separación máxima en la zona confinada, symbol: "s,máx", unit: mm, formula: "min(d / 4, 8 * smallest_bar_diameter, 24 * tie_diameter, 300)"}
  - {name: beam_end_length_dmo, label: longitud que cubren los estribos del extremo, symbol: Lc, unit: mm, formula: "confined_length(zones_from_face, beam_hoop_limit_dmo)"}
  - {name: beam_all_confined_dmo, label: todo el tramo está confinado, formula: "confined_throughout(zones_from_face, beam_hoop_limit_dmo)"}
  - {name: continuous_count_dmo, label: "barras continuas #4 o mayores", symbol: N, formula: "bars_from_size(continuous_bars, 12.7)"}

rules:
  - id: beam.width.dmo
    clause: C.21.3.4.1
    title: Ancho mínimo de la viga
    requirement: El ancho de la viga es de al menos 200 mm.
    provided: b
    at_least: 200
    fix: Aumentar el ancho a {required} o más.
    examples:
      - {given: {b: 200}, status: pass}
      - {given: {b: 199}, status: fail, required: 200}
      - {given: {b: 199, seismic: false}, status: not_applicable}
      - {given: {b: 200, ductility: null}, status: unverified}

  - id: beam.eccentricity.dmo
    clause: C.21.3.4.2
    title: Excentricidad de la viga respecto a la columna
    requirement: El eje de la viga no se aparta del de la columna más de un cuarto del ancho de esta.
    provided: eccentricity
    at_most: 0.25 * column_b
    weight: 2
    fix: Centrar la viga hasta una excentricidad de {required} o menos.
    example_facts: {column_b: 400}
    examples:
      - {given: {eccentricity: 100}, status: pass}
      - {given: {eccentricity: 101}, status: fail, required: 100}

  - id: beam.least_steel.dmo
    clause: C.21.3.4.3
    title: Cuantía mínima en toda sección de la viga
    requirement: En toda sección, tanto arriba como abajo, hay al menos el refuerzo mínimo a flexión.
    for_each: face
    provided: face_area
    at_least: least_steel
    unit: mm²
    fix: Colocar al menos {required} en esa cara.
    example_facts: {d: 300}
    examples:
      - {given: {face_area: 300}, status: pass}
      - {given: {face_area: 299}, status: fail, required: 300}

  - id: beam.most_steel.dmo
    clause: C.21.3.4.3
    title: Cuantía máxima de la viga
    requirement: La cuantía de cada cara no supera 0.025.
    for_each: face
    provided: face_area
    at_most: 0.025 * b * d
    unit: mm²
    fix: Ampliar la sección o reducir el refuerzo a {required} o menos.
    example_facts: {d: 300}
    examples:
      - {given: {face_area: 2250}, status: pass}
      - {given: {face_area: 2251}, status: fail, required: 2250}

  - id: beam.continuous_bars.dmo
    clause: C.21.3.4.3
    title: Barras continuas de la viga
    requirement: "Hay al menos dos barras continuas #4 o mayores, arriba y abajo."
    for_each: run
    provided: continuous_count_dmo
    at_least: 2
    unit: ""
    fix: "Hacer continuas al menos dos barras #4 o mayores en esa cara."
    examples:
      - {given: {continuous_count_dmo: 2}, status: pass}
      - {given: {continuous_count_dmo: 1}, status: fail, required: 2}

  - id: beam.face_moment_ratio.dmo
    clause: C.21.3.4.4
    title: Momento positivo en la cara del nudo
    requirement: En la cara del nudo, la resistencia a momento positivo es al menos un tercio de la negativa.
    for_each: face
    where: position == "support" and face == "bottom"
    provided: face_moment
    at_least: {un tercio del momento negativo: opposite_moment / 3}
    if_short: &stub [{when: stub, status: not_applicable, because: "Un voladizo no más largo que su altura no trabaja a flexión: las barras de la luz vecina solo se anclan en él."}]
    unit: kN·m
    fix: Aumentar el refuerzo inferior en el apoyo hasta un momento nominal de {required}.
    example_facts: {position: support, face: bottom, d: 400, opposite_area: 1500}
    examples:
      - {given: {face_area: 446}, status: pass}
      - {given: {face_area: 445}, status: fail, required: 71.6}

  - id: beam.span_moment_ratio.dmo
    clause: C.21.3.4.4
    title: Momento en cualquier sección de la viga
    requirement: En toda sección, la resistencia a momento positivo y negativo es al menos un quinto de la mayor en la cara de un nudo.
    for_each: face
    provided: face_moment
    at_least: {un quinto del mayor momento en un nudo: greatest_support_moment / 5}
    if_short: *stub
    unit: kN·m
    fix: Aumentar el refuerzo de esa cara hasta un momento nominal de {required}.
    example_facts: {d: 400, greatest_support_area: 1500}
    examples:
      - {given: {face_area: 263}, status: pass}
      - {given: {face_area: 262}, status: fail, required: 43.0}

  - id: beam.lap_position.dmo
    clause: C.21.3.4.5
    title: Traslapos fuera de los nudos
    requirement: No se traslapan barras dentro de un nudo.
    for_each: lap
    provided: lap_at
    at_least: 0
    if_none: El despiece no tiene traslapos.
    fix: Desplazar el traslapo fuera del nudo.
    examples:
      - {given: {lap_at: 0}, status: pass}
      - {given: {lap_at: -1}, status: fail}
      - {given: {}, status: unverified}

  - id: beam.hoop_spacing.dmo
    clause: C.21.3.4.6
    title: Separación de estribos en la zona confinada de la viga
    requirement: En los extremos de la viga, la separación no supera el menor de cuatro límites.
    applies_to: &with_tie_beams [beam, tie_beam]
    for_each: end_zone
    where: frame_beam
    provided: spacing
    at_most:
      un cuarto de la altura efectiva: d / 4
      8 diámetros de la barra longitudinal menor: 8 * smallest_bar_diameter
      24 diámetros del estribo: 24 * tie_diameter
      límite absoluto: 300
    fix: Reducir la separación a {required} o menos.
    example_facts: {d: 1300, smallest_bar_diameter: 43, tie_diameter: 12.7}
    examples:
      - {given: {spacing: 300}, status: pass}
      - {given: {spacing: 301}, status: fail, required: 300}
      - {given: {spacing: 86, d: 340}, status: fail, required: 85}
      - {given: {spacing: 102, smallest_bar_diameter: 12.7}, status: fail, required: 101.6}
      - {given: {spacing: 229, tie_diameter: 9.5}, status: fail, required: 228}

  - id: beam.confined_length.dmo
    clause: C.21.3.4.6
    title: Longitud de la zona confinada de la viga
    requirement: Los estribos de confinamiento cubren dos veces la altura de la viga desde la cara de cada apoyo.
    applies_to: *with_tie_beams
    for_each: end
    where: frame_beam
    provided: beam_end_length_dmo
    at_least: {dos veces la altura: 2 * h}
    if_short: [{when: beam_all_confined_dmo, status: pass, because: Un tramo confinado en toda su longitud cumple.}]
    fix: Prolongar los estribos de confinamiento hasta {required} de la cara.
    example_facts: {h: 400, beam_all_confined_dmo: false}
    examples:
      - {given: {beam_end_length_dmo: 800}, status: pass}
      - {given: {beam_end_length_dmo: 799}, status: fail, required: 800}

  - id: beam.first_hoop.dmo
    clause: C.21.3.4.6
    title: Primer estribo de la viga
    requirement: El primer estribo queda a no más de 50 mm de la cara del apoyo.
    applies_to: *with_tie_beams
    where: frame_beam
    provided: first_tie
    at_most: 50
    weight: 2
    fix: Colocar el primer estribo a {required} o menos de la cara.
    examples:
      - {given: {first_tie: 50}, status: pass}
      - {given: {first_tie: 51}, status: fail, required: 50}

  - id: beam.hoop_size.dmo
    clause: C.21.3.4.6
    title: Diámetro de los estribos de confinamiento de la viga
    requirement: "Los estribos de confinamiento son al menos #3."
    applies_to: *with_tie_beams
    for_each: end_zone
    where: frame_beam
    provided: nominal(tie_diameter)
    at_least: {"barra #3": 9.5}
    fix: "Usar estribos #3 o mayores."
    examples:
      - {given: {tie_diameter: 10}, status: pass}
      - {given: {tie_diameter: 9.4}, status: fail, required: 9.5}

  - id: beam.held_bars.dmo
    clause: C.21.3.4.7
    title: Apoyo lateral de las barras en la zona confinada
    requirement: Las barras de esquina y las alternas quedan en la esquina de un estribo, y ninguna a más de 150 mm libres de una así apoyada.
    applies_to: *with_tie_beams
    for_each: face
    where: frame_beam and position == "support"
    provided: legs_b
    at_least: legs_to_hold_bars
    unit: ""
    weight: 2
    fix: Agregar ganchos suplementarios hasta completar {required} ramas.
    example_facts: {position: support, cover: 40, tie_diameter: 9.5, largest_bar_diameter: 15.9, legs: 2}
    examples:
      - {given: {outer_bar_count: 3}, status: pass}
      - {given: {outer_bar_count: 4}, status: fail, required: 3}
      - {given: {outer_bar_count: 3, b: 446}, status: pass}
      - {given: {outer_bar_count: 3, b: 447}, status: fail, required: 3}

  - id: beam.middle_spacing.dmo
    clause: C.21.3.4.8
    title: Separación de estribos fuera de la zona confinada de la viga
    requirement: En toda la viga los estribos van a no más de la mitad de la altura efectiva.
    applies_to: *with_tie_beams
    for_each: middle_zone
    where: frame_beam
    provided: spacing
    at_most: {la mitad de la altura efectiva: d / 2}
    fix: Reducir la separación a {required} o menos.
    example_facts: {d: 340}
    examples:
      - {given: {spacing: 170}, status: pass}
      - {given: {spacing: 171}, status: fail, required: 170}

common:
  applies_to: [beam, tie_beam]  # a tie beam that takes the columns' moments (C.21.12.3.3)
  basis: code
  where: frame_beam
  when: des
  unit: mm
  weight: 3
  example_facts: {ductility: DES, fc: 21, fy: 420, b: 300}

definitions:
  - {name: beam_hoop_limit_des, label: separación máxima en la zona confinada, symbol: "s,máx", unit: mm, formula: "min(d / 4, 6 * smallest_bar_diameter, 150)"}
  - {name: beam_end_length_des, label: longitud que cubren los estribos del extremo, symbol: Lc, unit: mm, formula: "confined_length(zones_from_face, beam_hoop_limit_des)"}
  - {name: beam_all_confined_des, label: todo el tramo está confinado, formula: "confined_throughout(zones_from_face, beam_hoop_limit_des)"}
  - {name: joint_bar_diameter, label: diámetro de la barra mayor que atraviesa el nudo, symbol: db, unit: mm, formula: passing_bar_diameter if known(passing_bar_diameter) else largest_bar_diameter}

rules:
  - id: beam.clear_span.des
    clause: C.21.5.1.2
    title: Luz libre frente a la altura efectiva
    requirement: La luz libre es al menos cuatro veces la altura efectiva.
    where: frame_beam and not surely(support == "cantilever")
    provided: clear_span
    at_least: 4 * d
    fix: Reducir la altura de la viga o aumentar su luz libre a {required}.
    example_facts: {d: 440}
    examples:
      - {given: {clear_span: 1760}, status: pass}
      - {given: {clear_span: 1759}, status: fail, required: 1760}

  - id: beam.width.des
    clause: C.21.5.1.3
    title: Ancho mínimo de la viga
    requirement: El ancho es al menos el mayor entre 0.3 veces la altura y 250 mm (Decreto 340 de 2012).
    provided: b
    at_least: {0.3 veces la altura: 0.3 * h, límite absoluto: 250}
    fix: Aumentar el ancho a {required} o más.
    examples:
      - {given: {b: 250, h: 500}, status: pass}
      - {given: {b: 249, h: 500}, status: fail, required: 250}
      - {given: {b: 299, h: 1000}, status: fail, required: 300}
      - {given: {b: 249, h: 500, seismic: false}, status: not_applicable}
      - {given: {b: 249, h: 500, seismic: false, column_b: 400}, status: fail}

  - id: beam.greatest_width.des
    clause: C.21.5.1.4
    title: Ancho de la viga frente a la columna
    requirement: La viga no sobresale de la columna, a cada lado, más que el ancho de esta ni más que 0.75 veces su fondo.
    provided: b
    at_most: column_b + 2 * min(column_b, 0.75 * column_h)
    weight: 2
    fix: Reducir el ancho a {required} o ampliar la columna.
    example_facts: {column_b: 300, column_h: 300}
    examples:
      - {given: {b: 750}, status: pass}
      - {given: {b: 751}, status: fail, required: 750}
      - {given: {b: 901, column_h: 600}, status: fail, required: 900}

  - id: beam.least_steel.des
    clause: C.21.5.2.1
    title: Cuantía mínima en toda sección de la viga
    requirement: En toda sección, arriba y abajo, hay al menos el refuerzo mínimo a flexión, salvo lo que permite C.10.5.3.
    for_each: face
    provided: face_area
    at_least: least_steel
    unit: mm²
    if_short: [{when: known(face_demand) and spare_steel, status: pass, because: Vale un refuerzo menor si supera en un tercio al que pide el momento (C.10.5.3).}]
    fix: Colocar al menos {required}, o demostrar que el refuerzo supera en un tercio al requerido (C.10.5.3).
    example_facts: {d: 300, face: top}
    examples:
      - {given: {face_area: 300}, status: pass}
      - {given: {face_area: 299}, status: fail, required: 300}
      - {given: {face_area: 258, Mu_neg: 21}, status: pass}

  - id: beam.most_steel.des
    clause: C.21.5.2.1
    title: Cuantía máxima de la viga
    requirement: La cuantía de cada cara no supera 0.025.
    for_each: face
    provided: face_area
    at_most: 0.025 * b * d
    unit: mm²
    fix: Ampliar la sección o reducir el refuerzo a {required} o menos.
    example_facts: {d: 400}
    examples:
      - {given: {face_area: 3000}, status: pass}
      - {given: {face_area: 3001}, status: fail, required: 3000}

  - id: beam.continuous_bars.des
    clause: C.21.5.2.1
    title: Barras continuas de la viga
    requirement: Hay al menos dos barras continuas arriba y dos abajo.
    for_each: run
    provided: continuous_count
    at_least: 2
    unit: ""
    fix: Hacer continuas al menos dos barras en esa cara.
    examples:
      - {given: {continuous_count: 2}, status: pass}
      - {given: {continuous_count: 1}, status: fail, required: 2}

  - id: beam.face_moment_ratio.des
    clause: C.21.5.2.2
    title: Momento positivo en la cara del nudo
    requirement: En la cara del nudo, la resistencia a momento positivo es al menos la mitad de la negativa.
    for_each: face
    where: frame_beam and position == "support" and face == "bottom"
    provided: face_moment
    at_least: {la mitad del momento negativo: opposite_moment / 2}
    if_short: &stub [{when: stub, status: not_applicable, because: "Un voladizo no más largo que su altura no trabaja a flexión: las barras de la luz vecina solo se anclan en él."}]
    unit: kN·m
    fix: Aumentar el refuerzo inferior en el apoyo hasta un momento nominal de {required}.
    example_facts: {position: support, face: bottom, d: 400, opposite_area: 1500}
    examples:
      - {given: {face_area: 686}, status: pass}
      - {given: {face_area: 685}, status: fail, required: 107.5}

  - id: beam.span_moment_ratio.des
    clause: C.21.5.2.2
    title: Momento en cualquier sección de la viga
    requirement: En toda sección, la resistencia a momento positivo y negativo es al menos un cuarto de la mayor en la cara de un nudo.
    for_each: face
    provided: face_moment
    at_least: {un cuarto del mayor momento en un nudo: greatest_support_moment / 4}
    if_short: *stub
    unit: kN·m
    fix: Aumentar el refuerzo de esa cara hasta un momento nominal de {required}.
    example_facts: {d: 400, greatest_support_area: 1500}
    examples:
      - {given: {face_area: 331}, status: pass}
      - {given: {face_area: 330}, status: fail, required: 53.7}

  - id: beam.lap_position.des
    clause: C.21.5.2.3
    title: Ubicación de los traslapos de la viga
    requirement: Los traslapos quedan fuera del nudo y a más de dos veces la altura de su cara.
    for_each: lap
    provided: lap_at
    at_least: {dos veces la altura: 2 * h}
    if_none: El despiece no tiene traslapos.
    fix: Desplazar el traslapo a {required} o más de la cara del nudo.
    example_facts: {h: 450}
    examples:
      - {given: {lap_at: 900}, status: pass}
      - {given: {lap_at: 899}, status: fail, required: 900}

  - id: beam.lap_hoops.des
    clause: C.21.5.2.3
    title: Estribos sobre los traslapos de la viga
    requirement: Sobre un traslapo, los estribos de confinamiento van a no más de d/4 ni de 100 mm.
    for_each: lap
    provided: lap_tie_spacing
    at_most: {un cuarto de la altura efectiva: d / 4, límite absoluto: 100}
    fix: Reducir la separación sobre el traslapo a {required} o menos.
    examples:
      - {given: {d: 440, lap_tie_spacing: 100}, status: pass}
      - {given: {d: 440, lap_tie_spacing: 101}, status: fail, required: 100}
      - {given: {d: 340, lap_tie_spacing: 86}, status: fail, required: 85}

  - id: beam.confined_length.des
    clause: C.21.5.3.1
    title: Longitud de la zona confinada de la viga
    requirement: Los estribos de confinamiento cubren dos veces la altura de la viga desde la cara de cada apoyo.
    for_each: end
    provided: beam_end_length_des
    at_least: {dos veces la altura: 2 * h}
    if_short: [{when: beam_all_confined_des, status: pass, because: Un tramo confinado en toda su longitud cumple.}]
    fix: Prolongar los estribos de confinamiento hasta {required} de la cara.
    example_facts: {h: 600, beam_all_confined_des: false}
    examples:
      - {given: {beam_end_length_des: 1200}, status: pass}
      - {given: {beam_end_length_des: 1199}, status: fail, required: 1200}

  - id: beam.hoop_spacing.des
    clause: C.21.5.3.2
    title: Separación de estribos en la zona confinada de la viga
    requirement: En los extremos de la viga, la separación no supera el menor de tres límites (Decreto 092 de 2011).
    for_each: end_zone
    provided: spacing
    at_most:
      un cuarto de la altura efectiva: d / 4
      6 diámetros de la barra longitudinal menor: 6 * smallest_bar_diameter
      límite absoluto: 150
    fix: Reducir la separación a {required} o menos.
    example_facts: {d: 700, smallest_bar_diameter: 25.4}
    examples:
      - {given: {spacing: 150}, status: pass}
      - {given: {spacing: 151}, status: fail, required: 150}
      - {given: {spacing: 111, d: 440}, status: fail, required: 110}
      - {given: {spacing: 96, smallest_bar_diameter: 15.9}, status: fail, required: 95.4}

  - id: beam.first_hoop.des
    clause: C.21.5.3.2
    title: Primer estribo de la viga
    requirement: El primer estribo queda a no más de 50 mm de la cara del apoyo.
    provided: first_tie
    at_most: 50
    weight: 2
    fix: Colocar el primer estribo a {required} o menos de la cara.
    examples:
      - {given: {first_tie: 50}, status: pass}
      - {given: {first_tie: 51}, status: fail, required: 50}

  - id: beam.held_bars.des
    clause: C.21.5.3.3
    title: Apoyo lateral de las barras en la zona confinada
    requirement: Las barras de esquina y las alternas quedan en la esquina de un estribo, con las ramas a no más de 350 mm.
    for_each: face
    where: frame_beam and position == "support"
    provided: legs_b
    at_least:
      para las barras alternas: legs_to_hold_bars
      para no pasar de 350 mm: floor((inner_width - largest_bar_diameter) / 350 + 1.999)
    unit: ""
    weight: 2
    fix: Agregar ganchos suplementarios hasta completar {required} ramas.
    example_facts: {position: support, cover: 40, tie_diameter: 9.5, largest_bar_diameter: 19.1, legs: 2, outer_bar_count: 2}
    examples:
      - {given: {b: 468}, status: pass}
      - {given: {b: 469}, status: fail, required: 3}
      - {given: {outer_bar_count: 4}, status: fail, required: 3}

  - id: beam.middle_spacing.des
    clause: C.21.5.3.4
    title: Separación de estribos fuera de la zona confinada de la viga
    requirement: Donde no se exige confinamiento, los estribos van a no más de la mitad de la altura efectiva.
    for_each: middle_zone
    provided: spacing
    at_most: {la mitad de la altura efectiva: d / 2}
    fix: Reducir la separación a {required} o menos.
    example_facts: {d: 440}
    examples:
      - {given: {spacing: 220}, status: pass}
      - {given: {spacing: 221}, status: fail, required: 220}

  - id: beam.joint_depth.des
    clause: C.21.7.2.3
    title: Fondo de la columna frente a las barras de la viga
    requirement: Donde las barras de la viga atraviesan el nudo, la columna mide en esa dirección al menos 20 diámetros de la mayor.
    applies_to: beam
    when: des and not surely(support == "simple" or joint_bar_diameter == 0)
    provided: column_h
    at_least: {20 diámetros de la barra mayor: 20 * joint_bar_diameter}
    if_short: [{when: not known(support) and not known(passing_bar_diameter), status: unverified, because: No se sabe si las barras atraviesan el nudo.}]
    fix: Ampliar la columna a {required} o usar barras de menor diámetro.
    example_facts: {support: both_ends, largest_bar_diameter: 22.2}
    examples:
      - {given: {column_h: 444}, status: pass}
      - {given: {column_h: 443}, status: fail, required: 444}
      - {given: {column_h: 443, support: null}, status: unverified}
      - {given: {column_h: 443, support: simple}, status: not_applicable}

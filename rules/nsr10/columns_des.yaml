common:
  applies_to: column
  basis: code
  when: des
  unit: mm
  weight: 3
  if_short:
    - {when: beam_like, status: warning, because: Con Pu ≤ Ag·f'c/10 se permite detallarla como viga (C.21.6.1).}
  example_facts: {ductility: DES, fc: 28, fy: 420, b: 400, h: 400, cover: 40}

definitions:
  - {name: leg_spacing_limit, label: separación según la distancia entre ramas, symbol: so, unit: mm, formula: "150 if circular else max(100, min(150, 100 + (350 - hx) / 3))"}
  - {name: column_hoop_limit_des, label: separación máxima en la zona confinada, symbol: "s,máx", unit: mm, formula: "min(least_side / 4, 6 * smallest_bar_diameter, leg_spacing_limit)"}
  # Ties that make up for a short end zone must confine as it does. For round ones that is not worked out.
  - name: within_lo_des
    label: los estribos quedan dentro de la longitud de confinamiento
    formula: zone == "end" or surely(spacing <= column_hoop_limit_des) and end_zone_length < max(clear_height / 6, greatest_side, 450)
  - {name: prolonging_limit_des, label: separación que prolonga la zona confinada, symbol: so, unit: mm, formula: "between(min(end_tie_spacing, column_hoop_limit_des), column_hoop_limit_des) if circular else column_hoop_limit_des"}
  - {name: column_end_length_des, label: longitud que cubren los estribos del extremo, symbol: Lc, unit: mm, formula: "confined_length(zones_from_face, prolonging_limit_des)"}
  - {name: column_all_confined_des, label: todo el tramo está confinado, formula: "confined_throughout(zones_from_face, prolonging_limit_des)"}

rules:
  - id: column.least_side.des
    clause: C.21.6.1.1
    title: Dimensión mínima de la columna
    requirement: La menor dimensión es de al menos 300 mm; en secciones T, C o I, de 250 mm.
    provided: least_side if shape == "rectangular" else b
    at_least: 300 if shape == "rectangular" else 250
    fix: Aumentar la dimensión a {required} o más.
    examples:
      - {given: {b: 300}, status: pass}
      - {given: {b: 299}, status: fail, required: 300}
      - {given: {b: 249, shape: I}, status: fail, required: 250}
      - {given: {b: 299, seismic: false}, status: fail}

  - id: column.shaped_area.des
    clause: C.21.6.1.1
    title: Área mínima de columnas en T, C o I
    requirement: Una sección en T, C o I tiene al menos 90 000 mm².
    where: shape != "rectangular"
    provided: area
    at_least: 90000
    unit: mm²
    fix: Aumentar el área a {required} o más.
    example_facts: {shape: T}
    examples:
      - {given: {area: 90000}, status: pass}
      - {given: {area: 89999}, status: fail, required: 90000}

  - id: column.side_ratio.des
    clause: C.21.6.1.2
    title: Relación entre los lados de la columna
    requirement: El lado menor es al menos 0.35 del mayor si mide hasta 300 mm, 0.25 hasta 500 mm y 0.20 en adelante.
    provided: least_side / greatest_side
    at_least: 0.35 if least_side <= 300 else 0.25 if least_side <= 500 else 0.20
    unit: ""
    fix: Aumentar el lado menor o acortar el mayor.
    examples:
      - {given: {b: 300, h: 857}, status: pass}
      - {given: {b: 300, h: 858}, status: fail, required: 0.35}
      - {given: {b: 500, h: 2001}, status: fail, required: 0.25}
      - {given: {b: 501, h: 2506}, status: fail, required: 0.20}

  - id: column.least_steel.des
    clause: C.21.6.3.1
    title: Cuantía longitudinal mínima de la columna
    requirement: El refuerzo longitudinal es al menos el 1 % del área de la sección.
    for_each: section
    provided: steel_area
    at_least: {1 % del área bruta: 0.01 * gross_area}
    unit: mm²
    fix: Colocar al menos {required} de refuerzo longitudinal.
    examples:
      - {given: {steel_area: 1600}, status: pass}
      - {given: {steel_area: 1599}, status: fail, required: 1600}

  - id: column.most_steel.des
    clause: C.21.6.3.1
    title: Cuantía longitudinal máxima de la columna
    requirement: El refuerzo longitudinal no supera el 4 % del área de la sección.
    for_each: section
    provided: steel_area
    at_most: {4 % del área bruta: 0.04 * gross_area}
    unit: mm²
    fix: Ampliar la sección o reducir el refuerzo a {required} o menos.
    examples:
      - {given: {steel_area: 6400}, status: pass}
      - {given: {steel_area: 6401}, status: fail, required: 6400}

  - id: column.round_bar_count.des
    clause: C.21.6.3.2
    title: Número de barras en columnas circulares
    requirement: Una columna con estribos circulares tiene al menos seis barras.
    for_each: section
    where: circular
    provided: bar_count
    at_least: 6
    unit: ""
    fix: Colocar al menos {required} barras.
    example_facts: {diameter: 400}
    examples:
      - {given: {bar_count: 6}, status: pass}
      - {given: {bar_count: 5}, status: fail, required: 6}

  - id: column.lap_start.des
    clause: C.21.6.3.3
    title: Inicio de los traslapos de la columna
    requirement: Los traslapos quedan en la mitad central de la altura libre, así que empiezan por encima de su primer cuarto.
    for_each: lap
    provided: lap_at
    at_least: {un cuarto de la altura libre: clear_height / 4}
    if_none: El despiece no tiene traslapos.
    fix: Subir el traslapo para que empiece a {required} o más de la cara inferior.
    example_facts: {clear_height: 2800}
    examples:
      - {given: {lap_at: 700}, status: pass}
      - {given: {lap_at: 699}, status: fail, required: 700}

  - id: column.lap_end.des
    clause: C.21.6.3.3
    title: Final de los traslapos de la columna
    requirement: Los traslapos quedan en la mitad central de la altura libre, así que terminan por debajo de su último cuarto.
    for_each: lap
    provided: lap_end
    at_most: {tres cuartos de la altura libre: 3 * clear_height / 4}
    fix: Bajar el traslapo para que termine a {required} o menos de la cara inferior.
    example_facts: {clear_height: 2800, lap: 1100}
    examples:
      - {given: {lap_at: 1000}, status: pass}
      - {given: {lap_at: 1001}, status: fail, required: 2100}

  - id: column.lap_hoops.des
    clause: C.21.6.3.3
    title: Estribos sobre los traslapos de la columna
    requirement: Sobre un traslapo, los estribos se separan como en la zona confinada.
    for_each: lap
    provided: lap_tie_spacing
    at_most: column_hoop_limit_des
    fix: Reducir la separación sobre el traslapo a {required} o menos.
    example_facts: {smallest_bar_diameter: 19.1}
    examples:
      - {given: {lap_tie_spacing: 100}, status: pass}
      - {given: {lap_tie_spacing: 101}, status: fail, required: 100}

  - id: column.lap_leg_spacing.des
    clause: C.21.6.3.3
    title: Distancia entre ramas sobre los traslapos
    requirement: Sobre un traslapo, las ramas del estribo quedan a no más de 350 mm.
    for_each: lap
    where: not circular
    provided: hx
    at_most: 350
    fix: &more_legs Agregar ganchos suplementarios para que las ramas queden a {required} o menos.
    examples: &hx
      - {given: {hx: 350}, status: pass}
      - {given: {hx: 351}, status: fail, required: 350}

  - id: column.confined_length.des
    clause: C.21.6.4.1
    title: Longitud de la zona confinada de la columna
    requirement: El confinamiento cubre, desde cada nudo, lo mayor entre un sexto de la altura libre, la mayor dimensión y 450 mm.
    for_each: end
    provided: column_end_length_des
    at_least: {un sexto de la altura libre: clear_height / 6, la mayor dimensión: greatest_side, límite absoluto: 450}
    if_short: [{when: column_all_confined_des, status: pass, because: Un tramo confinado en toda su longitud cumple.}]
    fix: Prolongar los estribos de confinamiento hasta {required} de la cara.
    example_facts: {clear_height: 2400, column_all_confined_des: false}
    examples:
      - {given: {column_end_length_des: 450}, status: pass}
      - {given: {column_end_length_des: 449}, status: fail, required: 450}
      - {given: {column_end_length_des: 499, clear_height: 3000}, status: fail, required: 500}
      - {given: {column_end_length_des: 599, h: 600}, status: fail, required: 600}

  - id: column.leg_spacing.des
    clause: C.21.6.4.2
    title: Distancia entre ramas del estribo (hx)
    requirement: Las ramas y los ganchos suplementarios quedan a no más de 350 mm entre centros.
    for_each: end_zone
    where: not circular
    provided: hx
    at_most: 350
    fix: *more_legs
    examples: *hx

  - id: column.tie_spacing.des
    clause: C.21.6.4.3
    title: Separación de estribos en la zona confinada de la columna
    requirement: En los extremos de la columna, la separación no puede superar el menor de tres límites.
    for_each: end_zone
    provided: spacing
    at_most:
      un cuarto de la menor dimensión: least_side / 4
      6 diámetros de la barra longitudinal menor: 6 * smallest_bar_diameter
      según la distancia entre ramas: leg_spacing_limit
    fix: Reducir la separación a {required} o menos.
    example_facts: {b: 700, h: 700, smallest_bar_diameter: 25.4}
    examples:
      - {given: {spacing: 100}, status: pass}
      - {given: {spacing: 101}, status: unverified}
      - {given: {spacing: 111, hx: 320}, status: fail, required: 110}
      - {given: {spacing: 151, hx: 150}, status: fail, required: 150}
      - {given: {spacing: 76, b: 300}, status: fail, required: 75}
      - {given: {spacing: 96, smallest_bar_diameter: 15.9}, status: fail, required: 95.4}

  - id: column.hoop_area.des
    clause: C.21.6.4.4
    title: Área de los estribos de confinamiento (Ash)
    requirement: En cada dirección, las ramas del estribo dan al menos 0.3·(Ag/Ach − 1) y 0.09 veces s·bc·f'c/fyt.
    for_each: end_zone_direction
    where: not circular and within_lo_des
    provided: hoop_area
    at_least:
      según el área fuera del núcleo: 0.3 * spacing * core_side * stress_ratio * (gross_area / core_area - 1)
      mínimo: 0.09 * spacing * core_side * stress_ratio
    unit: mm²
    fix: Agregar ramas o reducir la separación; con la actual se necesitan {required}.
    example_facts: {zone: end, direction: h, tie_area: 71, legs: 4}
    examples:
      - {given: {spacing: 78}, status: pass}
      - {given: {spacing: 79}, status: fail, required: 284.4}
      - {given: {spacing: 52, b: 1000, h: 1000}, status: fail, required: 287}

  - id: column.round_hoops.des
    clause: C.21.6.4.4
    title: Cuantía volumétrica en columnas circulares
    requirement: La espiral o los estribos circulares dan al menos 0.12·f'c/fyt y 0.45·(Ag/Ach − 1)·f'c/fyt.
    for_each: end_zone
    where: circular
    provided: hoop_volume_ratio
    at_least: {mínimo: 0.12 * stress_ratio, ecuación C.10-5: 0.45 * (gross_area / core_area - 1) * stress_ratio}
    unit: ""
    fix: Reducir la separación o aumentar el diámetro del estribo.
    example_facts: {diameter: 400, tie_diameter: 12.7, tie_area: 129}
    examples:
      - {given: {spacing: 91}, status: pass}
      - {given: {spacing: 92}, status: fail, required: 0.01688}
      - {given: {spacing: 70, diameter: 1000}, status: fail, required: 0.008}

  - id: column.middle_spacing.des
    clause: C.21.6.4.5
    title: Separación de estribos fuera de la zona confinada de la columna
    requirement: Fuera de los extremos, la separación no supera 6 diámetros de la barra menor ni 150 mm.
    for_each: middle_zone
    provided: spacing
    at_most: {6 diámetros de la barra longitudinal menor: 6 * smallest_bar_diameter, límite absoluto: 150}
    fix: Reducir la separación a {required} o menos.
    examples:
      - {given: {spacing: 150, smallest_bar_diameter: 25.4}, status: pass}
      - {given: {spacing: 151, smallest_bar_diameter: 25.4}, status: fail, required: 150}
      - {given: {spacing: 115, smallest_bar_diameter: 19.1}, status: fail, required: 114.6}

  - id: column.under_wall.des
    clause: C.21.6.4.6
    title: Confinamiento bajo un muro discontinuo
    requirement: Una columna que recibe un muro discontinuo, con carga axial sísmica alta, se confina en toda su altura.
    for_each: middle_zone
    where: surely(discontinued_wall)
    provided: spacing
    at_most: column_hoop_limit_des
    fix: Llevar a toda la altura una separación de {required} o menos.
    example_facts: {discontinued_wall: true, smallest_bar_diameter: 19.1}
    examples:
      - {given: {spacing: 100}, status: pass}
      - {given: {spacing: 101}, status: fail, required: 100}

  - id: column.thick_cover.des
    clause: C.21.6.4.7
    title: Recubrimiento grueso sin confinar
    requirement: Un recubrimiento de más de 100 mm lleva estribos adicionales, a no más de 300 mm.
    where: surely(cover > 100)
    holds: cover_ties
    weight: 2
    fix: Agregar estribos en el recubrimiento, a 300 mm o menos.
    example_facts: {cover: 101}
    examples:
      - {given: {cover_ties: true}, status: pass}
      - {given: {cover_ties: false}, status: fail}

  - id: column.joint_spacing.des
    clause: C.21.7.3.1
    title: Estribos dentro del nudo
    requirement: El confinamiento de los extremos continúa dentro del nudo; con vigas anchas en las cuatro caras puede ir a 150 mm (C.21.7.3.2).
    for_each: joint_zone
    provided: spacing
    at_most: 150 if surely(confined_faces == "four") else column_hoop_limit_des
    if_short: [{when: spacing <= 150 and confined_faces == "four", status: pass, because: Con vigas anchas en las cuatro caras se admiten 150 mm.}]
    fix: Reducir la separación dentro del nudo a {required} o menos.
    example_facts: {smallest_bar_diameter: 19.1, confined_faces: other}
    examples:
      - {given: {spacing: 100}, status: pass}
      - {given: {spacing: 101}, status: fail, required: 100}
      - {given: {spacing: 150, confined_faces: null}, status: unverified}
      - {given: {spacing: 151, confined_faces: four}, status: fail, required: 150}

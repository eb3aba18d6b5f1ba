common:
  applies_to: column
  basis: code
  when: dmo
  unit: mm
  weight: 3
  if_short:
    - {when: beam_like, status: warning, because: Con Pu ≤ Ag·f'c/10 se permite detallarla como viga (C.21.3.2).}
  example_facts: {ductility: DMO, fc: 21, fy: 420, b: 300, h: 300, cover: 40}

definitions:
  - {name: column_hoop_limit_dmo, label: separación máxima en la zona confinada, symbol: so, unit: mm, formula: "min(8 * smallest_bar_diameter, 16 * tie_diameter, least_side / 3, 150)"}
  # Ties that make up for a short end zone must confine as it does. For round ones that is not worked out.
  - name: within_lo_dmo
    label: los estribos quedan dentro de la longitud de confinamiento
    formula: zone == "end" or surely(spacing <= column_hoop_limit_dmo) and end_zone_length < max(clear_height / 6, greatest_side, 500)
  - {name: prolonging_limit_dmo, label: separación que prolonga la zona confinada, symbol: so, unit: mm, formula: "between(min(end_tie_spacing, column_hoop_limit_dmo), column_hoop_limit_dmo) if circular else column_hoop_limit_dmo"}
  - {name: column_end_length_dmo, label: longitud que cubren los estribos del extremo, symbol: Lc, unit: mm, formula: "confined_length(zones_from_face, prolonging_limit_dmo)"}
  - {name: column_all_confined_dmo, label: todo el tramo está confinado, formula: "confined_throughout(zones_from_face, prolonging_limit_dmo)"}
  - {name: lap_end, label: distancia del final del traslapo a la cara inferior, symbol: xf, unit: mm, formula: lap_at + lap}
  - name: alternative_confinement
    label: confinamiento alterno de C.21.3.5.9
    formula: nominal(tie_diameter) >= 9.5 and fyt >= 420 and spacing <= 100 and fc <= 35 and hx <= min(least_side / 2, 200)

rules:
  - id: column.least_side.dmo
    clause: C.21.3.5.1
    title: Dimensión mínima de la columna
    requirement: La menor dimensión es de al menos 250 mm; en secciones T, C o I, de 200 mm.
    provided: least_side if shape == "rectangular" else b
    at_least: 250 if shape == "rectangular" else 200
    fix: Aumentar la dimensión a {required} o más.
    examples:
      - {given: {b: 250}, status: pass}
      - {given: {b: 249}, status: fail, required: 250}
      - {given: {b: 199, shape: T}, status: fail, required: 200}
      - {given: {b: 249, Pu: 150, main_bar_diameter: 15.9, smallest_bar_diameter: 15.9, tie_diameter: 9.5, end_tie_diameter: 9.5, end_tie_spacing: 45, largest_tie_spacing: 95, end_zone_length: 500}, status: warning}

  - id: column.shaped_area.dmo
    clause: C.21.3.5.1
    title: Área mínima de columnas en T, C o I
    requirement: Una sección en T, C o I tiene al menos 62 500 mm².
    where: shape != "rectangular"
    provided: area
    at_least: 62500
    unit: mm²
    fix: Aumentar el área a {required} o más.
    example_facts: {shape: C}
    examples:
      - {given: {area: 62500}, status: pass}
      - {given: {area: 62499}, status: fail, required: 62500}

  - id: column.least_steel.dmo
    clause: C.21.3.5.2
    title: Cuantía longitudinal mínima de la columna
    requirement: El refuerzo longitudinal es al menos el 1 % del área de la sección.
    for_each: section
    provided: steel_area
    at_least: {1 % del área bruta: 0.01 * gross_area}
    unit: mm²
    fix: Colocar al menos {required} de refuerzo longitudinal.
    examples:
      - {given: {steel_area: 900}, status: pass}
      - {given: {steel_area: 899}, status: fail, required: 900}

  - id: column.most_steel.dmo
    clause: C.21.3.5.2
    title: Cuantía longitudinal máxima de la columna
    requirement: El refuerzo longitudinal no supera el 4 % del área de la sección.
    for_each: section
    provided: steel_area
    at_most: {4 % del área bruta: 0.04 * gross_area}
    unit: mm²
    fix: Ampliar la sección o reducir el refuerzo a {required} o menos.
    examples:
      - {given: {steel_area: 3600}, status: pass}
      - {given: {steel_area: 3601}, status: fail, required: 3600}

  - id: column.lap_start.dmo
    clause: C.21.3.5.3
    title: Inicio de los traslapos de la columna
    requirement: Los traslapos quedan en la mitad central de la altura libre, así que empiezan por encima de su primer cuarto.
    for_each: lap
    provided: lap_at
    at_least: {un cuarto de la altura libre: clear_height / 4}
    if_none: El despiece no tiene traslapos.
    fix: Subir el traslapo para que empiece a {required} o más de la cara inferior.
    example_facts: {clear_height: 2400}
    examples:
      - {given: {lap_at: 600}, status: pass}
      - {given: {lap_at: 599}, status: fail, required: 600}

  - id: column.lap_end.dmo
    clause: C.21.3.5.3
    title: Final de los traslapos de la columna
    requirement: Los traslapos quedan en la mitad central de la altura libre, así que terminan por debajo de su último cuarto.
    for_each: lap
    provided: lap_end
    at_most: {tres cuartos de la altura libre: 3 * clear_height / 4}
    fix: Bajar el traslapo para que termine a {required} o menos de la cara inferior.
    example_facts: {clear_height: 2400, lap: 900}
    examples:
      - {given: {lap_at: 900}, status: pass}
      - {given: {lap_at: 901}, status: fail, required: 1800}

  - id: column.round_hoops.dmo
    clause: C.21.3.5.5
    title: Cuantía volumétrica en columnas circulares
    requirement: La espiral o los estribos circulares dan al menos 0.08·f'c/fyt y 0.45·(Ag/Ach − 1)·f'c/fyt.
    for_each: end_zone
    where: circular
    provided: hoop_volume_ratio
    at_least: {ecuación C.21-1: 0.08 * stress_ratio, ecuación C.10-5: 0.45 * (gross_area / core_area - 1) * stress_ratio}
    unit: ""
    fix: Reducir la separación o aumentar el diámetro del estribo.
    example_facts: {diameter: 400, tie_diameter: 9.5, tie_area: 71}
    examples:
      - {given: {spacing: 68}, status: pass}
      - {given: {spacing: 69}, status: fail, required: 0.01266}
      - {given: {spacing: 63, diameter: 1200}, status: fail, required: 0.004}

  - id: column.tie_spacing.dmo
    clause: C.21.3.5.6
    title: Separación de estribos en la zona confinada de la columna
    requirement: En los extremos de la columna, la separación no puede superar el menor de cuatro límites.
    for_each: end_zone
    where: not spiral
    provided: spacing
    at_most:
      8 diámetros de la barra longitudinal menor: 8 * smallest_bar_diameter
      16 diámetros del estribo: 16 * tie_diameter
      un tercio de la menor dimensión: least_side / 3
      límite absoluto: 150
    fix: Reducir la separación a {required} o menos.
    example_facts: {b: 500, h: 500, smallest_bar_diameter: 19.1, tie_diameter: 9.5}
    examples:
      - {given: {spacing: 150}, status: pass}
      - {given: {spacing: 151}, status: fail, required: 150}
      - {given: {spacing: 102, smallest_bar_diameter: 12.7}, status: fail, required: 101.6}
      - {given: {spacing: 103, tie_diameter: 6.4}, status: fail, required: 102.4}
      - {given: {spacing: 101, b: 300}, status: fail, required: 100}
      - {given: {spacing: 150, smallest_bar_diameter: null}, status: unverified}
      - {given: {spacing: 151, smallest_bar_diameter: null}, status: fail}

  - id: column.confined_length.dmo
    clause: C.21.3.5.6
    title: Longitud de la zona confinada de la columna
    requirement: El confinamiento cubre, desde cada nudo, lo mayor entre un sexto de la altura libre, la mayor dimensión y 500 mm.
    for_each: end
    where: not spiral
    provided: column_end_length_dmo
    at_least: {un sexto de la altura libre: clear_height / 6, la mayor dimensión: greatest_side, límite absoluto: 500}
    if_short: [{when: column_all_confined_dmo, status: pass, because: Un tramo confinado en toda su longitud cumple.}]
    fix: Prolongar los estribos de confinamiento hasta {required} de la cara.
    example_facts: {clear_height: 2400, column_all_confined_dmo: false}
    examples:
      - {given: {column_end_length_dmo: 500}, status: pass}
      - {given: {column_end_length_dmo: 499}, status: fail, required: 500}
      - {given: {column_end_length_dmo: 599, clear_height: 3600}, status: fail, required: 600}
      - {given: {column_end_length_dmo: 699, h: 700}, status: fail, required: 700}

  - id: column.hoop_area.dmo
    clause: C.21.3.5.7
    title: Área de los estribos de confinamiento (Ash)
    requirement: En cada dirección, las ramas del estribo dan el área de las ecuaciones C.21-2 y C.21-3, o se usa el detalle alterno de C.21.3.5.9.
    for_each: end_zone_direction
    where: not circular and within_lo_dmo
    provided: hoop_area
    at_least:
      ecuación C.21-2: 0.2 * spacing * core_side * stress_ratio * (gross_area / core_area - 1)
      ecuación C.21-3: 0.06 * spacing * core_side * stress_ratio
    unit: mm²
    if_short: [{when: alternative_confinement, status: pass, because: "Vale el detalle alterno de C.21.3.5.9: estribos #3 a 100 mm, con ramas cercanas."}]
    fix: Agregar ramas o reducir la separación; con la actual se necesitan {required}.
    example_facts: {zone: end, direction: b, tie_diameter: 9.5, tie_area: 71, legs: 2}
    examples:
      - {given: {spacing: 75}, status: pass}
      - {given: {spacing: 76}, status: fail, required: 143.7}
      - {given: {spacing: 103, b: 1000, h: 1000, legs: 4}, status: fail, required: 284.3}
      - {given: {spacing: 100, b: 400, h: 400, fc: 35, legs: 3}, status: pass}
      - {given: {spacing: 100, b: 400, h: 400, fc: 36, legs: 3}, status: fail}
      - {given: {spacing: 75, legs: null}, status: unverified}

  - id: column.hoop_size.dmo
    clause: C.21.3.5.8
    title: Diámetro de los estribos de confinamiento de la columna
    requirement: "Los estribos de confinamiento y sus ganchos suplementarios son al menos #3."
    for_each: end_zone
    where: not circular
    provided: nominal(tie_diameter)
    at_least: {"barra #3": 9.5}
    fix: "Usar estribos #3 o mayores."
    examples:
      - {given: {tie_diameter: 9.5}, status: pass}
      - {given: {tie_diameter: 9.4}, status: fail, required: 9.5}

  - id: column.leg_spacing.dmo
    clause: C.21.3.5.8
    title: Distancia entre ramas del estribo (hx)
    requirement: Las ramas y los ganchos suplementarios quedan a no más de 350 mm entre centros.
    for_each: end_zone
    where: not circular
    provided: hx
    at_most: 350
    fix: Agregar ganchos suplementarios para que las ramas queden a {required} o menos.
    example_facts: {tie_diameter: 10, legs: 2}
    examples:
      - {given: {h: 440}, status: pass}
      - {given: {h: 441}, status: fail, required: 350}

  - id: column.first_hoop.dmo
    clause: C.21.3.5.10
    title: Primer estribo de la columna
    requirement: El primer estribo queda a no más de so/2 de la cara del nudo.
    for_each: end_zone
    where: not spiral
    provided: first_tie
    at_most: {la mitad de la separación máxima: column_hoop_limit_dmo / 2}
    weight: 2
    fix: Colocar el primer estribo a {required} o menos de la cara.
    example_facts: {smallest_bar_diameter: 15.9, tie_diameter: 9.5}
    examples:
      - {given: {first_tie: 50}, status: pass}
      - {given: {first_tie: 51}, status: fail, required: 50}

  - id: column.middle_spacing.dmo
    clause: C.21.3.5.11
    title: Separación de estribos fuera de la zona confinada de la columna
    requirement: Fuera de los extremos, la separación no supera el doble de la que se usó en ellos.
    for_each: middle_zone
    where: not spiral
    provided: spacing
    at_most: {el doble de la separación en los extremos: 2 * end_tie_spacing}
    fix: Reducir la separación a {required} o menos.
    example_facts: {end_tie_spacing: 75}
    examples:
      - {given: {spacing: 150}, status: pass}
      - {given: {spacing: 151}, status: fail, required: 150}

  - id: column.middle_size.dmo
    clause: C.21.3.5.11
    title: Diámetro de los estribos fuera de la zona confinada
    requirement: Fuera de los extremos se mantiene el diámetro de los estribos de confinamiento.
    for_each: middle_zone
    where: not spiral
    provided: tie_diameter
    at_least: {el de los extremos: end_tie_diameter}
    fix: Usar en toda la altura el estribo de los extremos.
    example_facts: {end_tie_diameter: 12.7}
    examples:
      - {given: {tie_diameter: 12.7}, status: pass}
      - {given: {tie_diameter: 12}, status: fail, required: 12.7}

  - id: column.middle_legs.dmo
    clause: C.21.3.5.11
    title: Ramas de los estribos fuera de la zona confinada
    requirement: Fuera de los extremos se mantiene la disposición de las ramas.
    for_each: middle_zone
    where: not spiral and not circular
    provided: legs_b + legs_h
    at_least: {las de los extremos: end_tie_legs}
    unit: ""
    fix: Mantener en toda la altura los ganchos suplementarios de los extremos.
    example_facts: {end_tie_legs: 6}
    examples:
      - {given: {legs: 3}, status: pass}
      - {given: {legs_b: 3, legs_h: 2}, status: fail, required: 6}

  - id: column.under_wall.dmo
    clause: C.21.3.5.13
    title: Confinamiento bajo un muro discontinuo
    requirement: Una columna que recibe un muro discontinuo, con carga axial sísmica alta, se confina en toda su altura.
    for_each: middle_zone
    where: surely(discontinued_wall)
    provided: spacing
    at_most: column_hoop_limit_dmo
    fix: Llevar a toda la altura una separación de {required} o menos.
    example_facts: {discontinued_wall: true, smallest_bar_diameter: 15.9, tie_diameter: 9.5}
    examples:
      - {given: {spacing: 100}, status: pass}
      - {given: {spacing: 101}, status: fail, required: 100}

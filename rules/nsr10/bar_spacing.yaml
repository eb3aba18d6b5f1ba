common: {basis: code, unit: mm}

definitions:
  - {name: inner_width, label: ancho dentro del estribo, symbol: bi, unit: mm, formula: b - 2 * cover - 2 * tie_allowance}
  - {name: layer_clear_spacing, label: distancia libre entre barras, symbol: sl, unit: mm, formula: (inner_width - diameter_sum) / (bar_count - 1)}
  - {name: side, label: lado de la sección, symbol: lado, unit: mm, formula: b if direction == "b" else h}
  - {name: side_bars, label: barras en la cara, symbol: Nc, formula: bars_b if direction == "b" else bars_h}
  - {name: side_legs, label: ramas del estribo en esa dirección, symbol: n, formula: legs_b if direction == "b" else legs_h}
  # Which size stands where on a face is not read, and a bundle counts as one bar of its area (C.7.6.6.5).
  - name: face_bar_diameter
    label: diámetro de las barras de la cara, o de su paquete
    symbol: db
    unit: mm
    formula: >-
      between(smallest_bar_diameter, largest_bar_diameter * sqrt(bundle)) if bundle > 1 else
      largest_bar_diameter if smallest_bar_diameter == largest_bar_diameter else between(smallest_bar_diameter, largest_bar_diameter)
  - name: column_clear_spacing
    label: distancia libre entre barras
    symbol: sl
    unit: mm
    formula: >-
      3.14159265 * (diameter - 2 * cover - 2 * tie_diameter - face_bar_diameter) / bar_count - face_bar_diameter if circular else
      (side - 2 * cover - 2 * tie_diameter - face_bar_diameter) / (side_bars - 1) - face_bar_diameter
  - {name: service_stress, label: esfuerzo de servicio en el acero, symbol: fs, unit: MPa, formula: 2 * fy / 3}

rules:
  - id: beam.bar_spacing
    clause: C.7.6.1
    title: Distancia libre entre las barras de una capa
    requirement: Entre barras de una misma capa quedan libres al menos un diámetro y 25 mm.
    applies_to: [beam, tie_beam, joist]
    for_each: layer
    when: not surely(bar_count < 2)
    provided: layer_clear_spacing
    at_least: {un diámetro de la barra mayor: largest_bar_diameter, límite absoluto: 25}
    if_short:
      - when: may_stack and inner_width - stacked_diameter_sum >= (stacked_count - 1) * max(largest_bar_diameter, 25)
        status: unverified
        because: No caben sueltas en una capa; sí en dos capas, pero el despiece no dice cómo van.
    fix: Ensanchar la sección, usar menos barras de mayor diámetro o detallar dos capas.
    example_facts: {cover: 40, tie_diameter: 9.5, bar_count: 4, diameter_sum: 76.4, largest_bar_diameter: 19.1, may_stack: false}
    examples:
      - {given: {b: 250.4}, status: pass}
      - {given: {b: 250}, status: fail, required: 25}
      - {given: {b: 299, diameter_sum: 114.8, largest_bar_diameter: 28.7}, status: fail, required: 28.7}
      - {given: {b: 250, may_stack: true, stacked_count: 2, stacked_diameter_sum: 38.2}, status: unverified}

  - id: column.bar_spacing
    clause: C.7.6.3
    title: Distancia libre entre las barras de la columna
    requirement: Entre barras longitudinales quedan libres al menos diámetro y medio, y 40 mm.
    applies_to: column
    for_each: section_direction
    provided: column_clear_spacing
    at_least: {1.5 diámetros de la barra: 1.5 * face_bar_diameter, límite absoluto: 40}
    fix: Ampliar la sección o usar menos barras de mayor diámetro.
    example_facts: {direction: b, cover: 40, tie_diameter: 9.5, bars_b: 4, smallest_bar_diameter: 19.1, largest_bar_diameter: 19.1}
    examples:
      - {given: {b: 295.4}, status: pass}
      - {given: {b: 295}, status: fail, required: 40}
      - {given: {b: 342, smallest_bar_diameter: 28.7, largest_bar_diameter: 28.7}, status: fail, required: 43.05}

  - id: bars.bundle_size
    clause: C.7.6.6.1
    title: Barras por paquete
    requirement: Un paquete tiene a lo sumo cuatro barras.
    applies_to: [column, beam, tie_beam]
    for_each: section
    where: bundle > 1
    provided: bundle
    at_most: 4
    unit: ""
    fix: Repartir las barras en paquetes de hasta cuatro.
    examples:
      - {given: {bundle: 4}, status: pass}
      - {given: {bundle: 5}, status: fail, required: 4}

  - id: beam.crack_control
    clause: C.10.6.4
    title: Separación máxima de las barras en tracción
    requirement: Para controlar la fisuración, la separación entre centros de las barras en tracción se limita según su esfuerzo y su recubrimiento.
    applies_to: beam
    for_each: face
    where: tension_face
    provided: (inner_width - largest_bar_diameter) / (bar_count - 1) if bar_count > 1 else b
    at_most:
      según el recubrimiento: 380 * 280 / service_stress - 2.5 * (cover + tie_diameter)
      límite superior: 300 * 280 / service_stress
    weight: 1
    fix: Agregar barras para que queden a {required} o menos entre centros.
    example_facts: {tension_face: true, fy: 420, cover: 40, tie_diameter: 9.5, bar_count: 2, largest_bar_diameter: 15.9}
    examples:
      - {given: {b: 371}, status: pass}
      - {given: {b: 372}, status: fail, required: 256.25}
      - {given: {b: 376, cover: 20}, status: fail, required: 300}

  - id: beam.skin_bars
    clause: C.10.6.7
    title: Refuerzo superficial en vigas altas
    requirement: Una viga de más de 900 mm de altura lleva barras en ambas caras laterales, en la mitad traccionada, separadas como pide C.10.6.4.
    applies_to: [beam, joist]
    where: surely(h > 900)
    provided: side_bar_count
    at_least: {barras para cubrir media altura en las dos caras: "2 * max(1, floor((h / 2 - bar_inset) / min(380 * 280 / service_stress - 2.5 * (cover + tie_diameter), 300 * 280 / service_stress) + 0.999))"}
    unit: ""
    weight: 1
    fix: Colocar al menos {required} barras laterales, la mitad en cada cara.
    example_facts: {h: 1000, fy: 420, cover: 40, tie_diameter: 9.5, main_bar_diameter: 19.1}
    examples:
      - {given: {side_bar_count: 4}, status: pass}
      - {given: {side_bar_count: 3}, status: fail, required: 4}

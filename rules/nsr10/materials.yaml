# Each rule is judged where the material is stated: for the project, for a kind of member or for one member.
common: {applies_to: [project, any], basis: code, unit: MPa, weight: 3}

definitions:
  - name: seismic_material
    label: material de una estructura DMO o DES
    formula: ductility in ("DMO", "DES") and not surely(kind in ("joist", "slab", "stair", "pile") or not in_frame and kind in ("beam", "column"))

rules:
  - id: concrete.strength
    clause: C.1.1.1
    title: Resistencia mínima del concreto estructural
    requirement: El concreto estructural tiene un f'c de al menos 17 MPa.
    for_each: concrete
    provided: fc
    at_least: 17
    repeats: concrete.strength.seismic
    fix: Especificar un f'c de {required} o más.
    examples:
      - {given: {fc: 17}, status: pass}
      - {given: {fc: 16.9}, status: fail, required: 17}

  - id: concrete.strength.seismic
    clause: C.21.1.4.2
    title: Resistencia del concreto en DMO y DES
    requirement: En estructuras DMO y DES, f'c es de al menos 21 MPa, salvo en edificaciones de muros de carga de hasta tres pisos.
    for_each: concrete
    when: seismic_material
    provided: fc
    at_least: 21
    if_short:
      - {when: surely(system == "bearing_wall") and storeys <= 3, status: not_applicable, because: Se exceptúan las edificaciones de muros de carga de hasta tres pisos.}
    fix: Especificar un f'c de {required} o más y revisar el diseño.
    example_facts: {ductility: DMO}
    examples:
      - {given: {fc: 21}, status: pass}
      - {given: {fc: 20.9}, status: fail, required: 21}
      - {given: {fc: 18, system: bearing_wall, storeys: 3}, status: not_applicable}
      - {given: {fc: 18, system: bearing_wall, storeys: 4}, status: fail}
      - {given: {fc: 18, ductility: DMI}, status: not_applicable}

  - id: concrete.durability
    clause: C.4.3.1
    title: Resistencia del concreto según su exposición
    requirement: f'c es de al menos 28 MPa en las clases S1 y P1, 31 MPa en F1 a F3, S2 y S3, y 35 MPa en C2.
    for_each: concrete
    where: known(exposure_class)
    provided: fc
    at_least:
      Tabla C.4.3.1: >-
        35 if exposure_class == "C2" else 31 if exposure_class in ("F1", "F2", "F3", "S2", "S3") else
        28 if exposure_class in ("S1", "P1") else 17
    weight: 2
    fix: Especificar un f'c de {required} o más.
    examples:
      - {given: {exposure_class: S1, fc: 28}, status: pass}
      - {given: {exposure_class: P1, fc: 27.9}, status: fail, required: 28}
      - {given: {exposure_class: F2, fc: 30.9}, status: fail, required: 31}
      - {given: {exposure_class: C2, fc: 34.9}, status: fail, required: 35}

  - id: steel.yield
    clause: C.9.4
    title: Fluencia máxima del acero en el diseño
    requirement: El diseño no usa un fy mayor que 550 MPa.
    for_each: steel
    provided: fy
    at_most: 550
    fix: Diseñar con un fy de {required} o menos.
    examples:
      - {given: {fy: 550}, status: pass}
      - {given: {fy: 551}, status: fail, required: 550}

  - id: steel.grade.seismic
    clause: C.21.1.5.2
    title: Grado del acero en DMO y DES
    requirement: Las barras longitudinales del sistema sísmico son NTC 2289, de grado 420.
    for_each: steel
    when: seismic_material
    provided: fy
    equal_to: 420
    tolerance: 7  # 60 000 psi is 413.7 MPa
    fix: Especificar barras corrugadas NTC 2289 con fy = {required}.
    example_facts: {ductility: DES}
    examples:
      - {given: {fy: 420}, status: pass}
      - {given: {fy: 413}, status: pass}
      - {given: {fy: 412}, status: fail, required: 420}
      - {given: {fy: 428}, status: fail}

  - id: steel.no_wire.seismic
    clause: C.21.1.5.2
    title: Alambre como refuerzo longitudinal en DMO y DES
    requirement: El refuerzo longitudinal del sistema sísmico no puede ser de alambre.
    for_each: steel
    where: known(wire_bars)
    when: seismic_material
    holds: not wire_bars
    fix: Usar barras corrugadas NTC 2289.
    example_facts: {ductility: DMO}
    examples:
      - {given: {wire_bars: false}, status: pass}
      - {given: {wire_bars: true}, status: fail}

  - id: steel.deformed
    clause: C.3.5.1
    title: Barras lisas como refuerzo longitudinal
    requirement: El refuerzo es corrugado; las barras lisas solo se admiten en estribos, espirales y refuerzo de retracción.
    for_each: steel
    where: known(plain_bars)
    holds: not plain_bars
    fix: Usar barras corrugadas.
    examples:
      - {given: {plain_bars: false}, status: pass}
      - {given: {plain_bars: true}, status: fail}

  - id: steel.no_wire_ties
    clause: C.3.5.3.5
    basis: practice
    title: Estribos de alambre
    requirement: No conviene usar alambres sueltos como estribos del sistema sísmico.
    for_each: steel
    where: known(wire_ties)
    holds: not wire_ties
    weight: 2
    fix: Usar estribos de barra NTC 2289.
    examples:
      - {given: {wire_ties: false}, status: pass}
      - {given: {wire_ties: true}, status: warning}

  - id: aggregate.form
    clause: C.3.3.2
    title: Tamaño del agregado frente a la sección
    requirement: El agregado grueso no supera un quinto de la menor distancia entre formaletas, ni un tercio del espesor de una losa.
    applies_to: [column, beam, tie_beam, joist, slab]
    for_each: segment
    where: known(aggregate_size)
    provided: aggregate_size
    at_most: h / 3 if kind == "slab" else (least_side if kind == "column" else b) / 5
    unit: mm
    weight: 1
    fix: Especificar un agregado de {required} o menos, o dejar constancia de que el diseñador admite uno mayor.
    examples:
      - {given: {b: 250, h: 300, aggregate_size: 50}, status: pass}
      - {given: {b: 250, h: 300, aggregate_size: 51}, status: fail, required: 50}
      - {given: {kind: slab, h: 90, aggregate_size: 31}, status: fail, required: 30}

  - id: aggregate.between_bars
    clause: C.3.3.2
    title: Tamaño del agregado frente a la separación de las barras
    requirement: El agregado grueso no supera tres cuartos de la distancia libre entre barras.
    applies_to: [beam, tie_beam, joist]
    for_each: layer
    where: known(aggregate_size) and not surely(bar_count < 2)
    provided: aggregate_size
    at_most: 0.75 * layer_clear_spacing
    if_short: [{when: may_stack, status: unverified, because: El plano no dice en cuántas capas van las barras.}]
    unit: mm
    weight: 1
    fix: Especificar un agregado de {required} o menos, o dejar constancia de que el diseñador admite uno mayor.
    example_facts: {layer_clear_spacing: 32, may_stack: false}
    examples:
      - {given: {aggregate_size: 24}, status: pass}
      - {given: {aggregate_size: 25}, status: fail, required: 24}

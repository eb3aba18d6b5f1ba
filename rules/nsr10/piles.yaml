# Piles and caissons cast in place (Table C.15.11-1).
common:
  applies_to: pile
  clause: C.15.11.5.1
  basis: code
  unit: mm
  example_facts: {ductility: DMO, fc: 21, fy: 420, diameter: 800}

definitions:
  - {name: head_spacing_limit, label: separación máxima en la cabeza, symbol: "s,máx", unit: mm, formula: 100 if ductility == "DMI" else 75}
  - {name: head_length, label: longitud con estribos cercanos, symbol: Lc, unit: mm, formula: "confined_length(zones_from_face, head_spacing_limit)"}
  - {name: head_throughout, label: todo el pilote lleva estribos cercanos, formula: "confined_throughout(zones_from_face, head_spacing_limit)"}

rules:
  - id: pile.concrete
    title: Resistencia del concreto del pilote
    requirement: El concreto de un pilote vaciado en sitio tiene al menos 17.5 MPa.
    provided: fc
    at_least: 17.5
    unit: MPa
    fix: Especificar un concreto de {required} o más.
    examples:
      - {given: {fc: 17.5}, status: pass}
      - {given: {fc: 17.4}, status: fail, required: 17.5}

  - id: pile.bar_count
    title: Número de barras del pilote
    requirement: El pilote lleva al menos 4 barras longitudinales.
    for_each: cage
    provided: bar_count
    at_least: 4
    unit: ""
    fix: Colocar {required} barras o más.
    examples:
      - {given: {bar_count: 4}, status: pass}
      - {given: {bar_count: 3}, status: fail, required: 4}

  - id: pile.least_steel
    title: Refuerzo longitudinal del pilote
    requirement: La cuantía longitudinal es de al menos 0.0025 en DMI y 0.005 en DMO y DES.
    for_each: cage
    provided: steel_area
    at_least: (0.0025 if ductility == "DMI" else 0.005) * gross_area
    unit: mm²
    weight: 3
    fix: Aumentar el refuerzo longitudinal a {required} o más.
    examples:
      - {given: {steel_area: 2514}, status: pass}
      - {given: {steel_area: 2513}, status: fail, required: 2513.3}
      - {given: {steel_area: 1256, ductility: DMI}, status: fail, required: 1256.6}

  - id: pile.cage_length
    title: Longitud armada del pilote
    requirement: Se arma el tercio superior y al menos 4 m en DMI, y la mitad superior y al menos 6 m en DMO y DES; un pilote más corto, entero.
    for_each: cage
    provided: cage_length
    at_least: min(l, max(l / 3, 4000) if ductility == "DMI" else max(l / 2, 6000))
    if_short: [{when: surely(cage_length >= l - 2 * (cover if known(cover) else 75)), status: pass, because: "Las barras recorren todo el pilote, salvo el recubrimiento."}]
    fix: Prolongar las barras hasta {required} bajo la cabeza.
    examples:
      - {given: {l: 10000, cage_length: 6000}, status: pass}
      - {given: {l: 10000, cage_length: 5999}, status: fail, required: 6000}
      - {given: {l: 15000, cage_length: 7499}, status: fail, required: 7500}
      - {given: {l: 15000, cage_length: 4999, ductility: DMI}, status: fail, required: 5000}
      - {given: {l: 9000, cage_length: 3999, ductility: DMI}, status: fail, required: 4000}
      - {given: {l: 5000, cage_length: 4850}, status: pass}

  - id: pile.tie_size
    title: Diámetro de los estribos del pilote
    requirement: "En DMO y DES los estribos son #3 hasta 750 mm de diámetro y #4 en pilotes mayores; en DMI, #2 hasta 500 mm y #3 en los mayores."
    for_each: zone
    provided: nominal(tie_diameter)
    at_least: (6.4 if least_side <= 500 else 9.5) if ductility == "DMI" else (9.5 if least_side <= 750 else 12.7)
    fix: Usar estribos de {required} de diámetro o más.
    examples:
      - {given: {diameter: 750, tie_diameter: 9.5}, status: pass}
      - {given: {diameter: 751, tie_diameter: 9.5}, status: fail, required: 12.7}
      - {given: {diameter: 500, tie_diameter: 6, ductility: DMI}, status: pass}
      - {given: {diameter: 501, tie_diameter: 6.4, ductility: DMI}, status: fail, required: 9.5}

  - id: pile.head_spacing
    title: Separación de los estribos en la cabeza del pilote
    requirement: En la cabeza, los estribos van a no más de 100 mm en DMI y de 75 mm en DMO y DES.
    for_each: head
    provided: spacing
    at_most: head_spacing_limit
    if_short: [&either {when: either_end, status: unverified, because: No se sabe cuál de los dos extremos es la cabeza.}]
    weight: 3
    fix: Reducir la separación a {required} o menos.
    example_facts: {either_end: false}
    examples:
      - {given: {spacing: 75}, status: pass}
      - {given: {spacing: 76}, status: fail, required: 75}
      - {given: {spacing: 101, ductility: DMI}, status: fail, required: 100}
      - {given: {spacing: 76, either_end: true}, status: unverified}

  - id: pile.head_length
    title: Longitud confinada en la cabeza del pilote
    requirement: Los estribos cercanos cubren los 600 mm superiores en DMI y los 1200 mm superiores en DMO y DES.
    for_each: head
    provided: head_length
    at_least: 600 if ductility == "DMI" else 1200
    if_short: [{when: head_throughout, status: pass, because: Los estribos de la cabeza siguen por todo el pilote.}, *either]
    fix: Prolongar los estribos cercanos hasta {required} bajo la cabeza.
    example_facts: {either_end: false, head_throughout: false}
    examples:
      - {given: {head_length: 1200}, status: pass}
      - {given: {head_length: 1199}, status: fail, required: 1200}
      - {given: {head_length: 599, ductility: DMI}, status: fail, required: 600}

  - id: pile.tie_spacing
    title: Separación de los estribos en el fuste
    requirement: En la longitud armada, los estribos van a no más de 16 diámetros de la barra longitudinal.
    for_each: middle_zone
    provided: spacing
    at_most: {16 diámetros de la barra: 16 * smallest_bar_diameter}
    fix: Reducir la separación a {required} o menos.
    example_facts: {smallest_bar_diameter: 15.9}
    examples:
      - {given: {spacing: 254}, status: pass}
      - {given: {spacing: 255}, status: fail, required: 254.4}

  - id: pile.anchorage
    clause: C.15.11.2
    title: Anclaje del pilote en el dado
    requirement: Las barras del pilote entran en el dado o la zapata toda su longitud de desarrollo a tracción.
    for_each: cage
    provided: anchorage
    at_least: {con gancho y el mejor confinamiento: 0.56 * 0.24 * fy * largest_bar_diameter / root_fc, 8 diámetros: 8 * largest_bar_diameter, límite absoluto: 150}
    if_met:
      - when: anchorage < max(fy * largest_bar_diameter / ((2.1 if nominal(largest_bar_diameter) <= 19.1 else 1.7) * root_fc), 300)
        status: unverified
        because: No alcanza la longitud recta del método simplificado (C.12.2.2); depende del gancho y del confinamiento.
    weight: 3
    fix: Anclar las barras su longitud de desarrollo, que ni con gancho baja de {required}.
    example_facts: {largest_bar_diameter: 15.9}
    examples:
      - {given: {anchorage: 694}, status: pass}
      - {given: {anchorage: 693}, status: unverified}
      - {given: {anchorage: 195}, status: fail, required: 195.9}

  - id: pile.service_load
    clause: C.15.11.3
    title: Compresión de servicio en el pilote
    requirement: La carga muerta más la viva no supera 0.25·f'c·Ag del fuste.
    provided: 0.25 * fc * gross_area / 1000
    at_least: {carga de servicio: Ps}
    unit: kN
    weight: 3
    fix: Ampliar el fuste o la resistencia del concreto hasta admitir {required}.
    examples:
      - {given: {Ps: 2638}, status: pass}
      - {given: {Ps: 2640}, status: fail}

  - id: pile.factored_load
    clause: C.15.11.3
    title: Compresión mayorada en el pilote
    requirement: La carga axial mayorada no supera 0.35·f'c·Ag del fuste.
    provided: 0.35 * fc * gross_area / 1000
    at_least: {carga axial mayorada: Pu}
    unit: kN
    weight: 3
    fix: Ampliar el fuste o la resistencia del concreto hasta admitir {required}.
    examples:
      - {given: {Pu: 3694}, status: pass}
      - {given: {Pu: 3695}, status: fail}

common:
  applies_to: tie_beam
  basis: code
  unit: mm
  example_facts: {fy: 420, b: 300, h: 300}

definitions:
  - {name: tie_span, label: luz libre, symbol: Ln, unit: mm, formula: "clear_span if known(clear_span) else between(0, span)"}

rules:
  - id: tie_beam.depth
    clause: C.15.13.3.1
    title: Sección de la viga de amarre frente a su luz
    requirement: La mayor dimensión es al menos la luz entre 20 en DES, entre 30 en DMO y entre 40 en DMI.
    provided: greatest_side
    at_least: tie_span / (20 if ductility == "DES" else 30 if ductility == "DMO" else 40)
    fix: Aumentar la mayor dimensión a {required} o más.
    examples:
      - {given: {ductility: DES, clear_span: 6000}, status: pass}
      - {given: {ductility: DES, clear_span: 6020}, status: fail, required: 301}
      - {given: {ductility: DMO, clear_span: 9030}, status: fail, required: 301}
      - {given: {ductility: DMI, clear_span: 12040}, status: fail, required: 301}
      - {given: {ductility: DES, span: 6020}, status: unverified}

  - id: tie_beam.least_side.des
    clause: C.21.12.3.2
    title: Menor dimensión de la viga de amarre
    requirement: En DES, la menor dimensión es al menos la luz libre entre 20, sin necesidad de pasar de 450 mm.
    when: ductility == "DES"
    provided: least_side
    at_least: min(tie_span / 20, 450)
    fix: Aumentar la menor dimensión a {required} o más.
    example_facts: {ductility: DES}
    examples:
      - {given: {clear_span: 6000}, status: pass}
      - {given: {clear_span: 6020}, status: fail, required: 301}
      - {given: {clear_span: 10000, b: 449, h: 500}, status: fail, required: 450}

  - id: tie_beam.continuous_bars
    clause: C.15.13.2
    title: Refuerzo continuo de la viga de amarre
    requirement: La viga de amarre tiene refuerzo longitudinal continuo, arriba y abajo.
    for_each: run
    provided: continuous_count
    at_least: 1
    unit: ""
    weight: 3
    fix: Hacer continuo el refuerzo y anclarlo en la columna exterior.
    examples:
      - {given: {continuous_count: 1}, status: pass}
      - {given: {continuous_count: 0}, status: fail, required: 1}

  - id: tie_beam.tie_spacing
    clause: C.15.13.4
    title: Separación de los estribos de la viga de amarre
    requirement: Lleva estribos cerrados en toda su longitud, a no más de la mitad de su menor dimensión ni de 300 mm.
    for_each: zone
    provided: spacing
    at_most: {la mitad de la menor dimensión: least_side / 2, límite absoluto: 300}
    fix: Reducir la separación a {required} o menos.
    examples:
      - {given: {spacing: 150}, status: pass}
      - {given: {spacing: 151}, status: fail, required: 150}
      - {given: {spacing: 301, b: 700, h: 700}, status: fail, required: 300}

  - id: tie_beam.tension
    clause: A.3.6.4.2
    title: Fuerza de amarre
    requirement: La viga de amarre resiste, a tracción, 0.25·Aa veces la carga de la columna más cargada que une.
    for_each: section
    provided: 0.9 * fy * steel_area / 1000
    at_least: 0.25 * design_Aa * (Ps if known(Ps) and not known(Pu) else Pu)
    unit: kN
    weight: 3
    fix: Aumentar el refuerzo continuo hasta resistir {required}.
    example_facts: {Aa: 0.2, steel_area: 500}
    examples:
      - {given: {Pu: 3780}, status: pass}
      - {given: {Ps: 3800}, status: fail, required: 190}

  - id: tie_beam.tie_size
    clause: C.7.1.4
    basis: practice
    title: Diámetro de los estribos de la viga de amarre
    requirement: "Conviene que los estribos sean al menos #3."
    for_each: zone
    provided: nominal(tie_diameter)
    at_least: {"barra #3": 9.5}
    fix: "Usar estribos #3 o mayores."
    examples:
      - {given: {tie_diameter: 9.5}, status: pass}
      - {given: {tie_diameter: 9.4}, status: warning, required: 9.5}

  - id: tie_beam.tie_hook
    clause: C.7.1.4
    basis: practice
    title: Gancho de los estribos de la viga de amarre
    requirement: Conviene que los estribos terminen en gancho sísmico, de 135° o más.
    for_each: zone
    where: known(tie_hook_angle)
    provided: tie_hook_angle
    at_least: 135
    unit: "°"
    weight: 1
    fix: Detallar ganchos de {required} o más.
    examples:
      - {given: {tie_hook_angle: 135}, status: pass}
      - {given: {tie_hook_angle: 134}, status: warning, required: 135}

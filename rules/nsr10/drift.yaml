# A.6 and A.12.5. Drifts are ratios of the storey's height.
common: {applies_to: project, for_each: storey, basis: code, weight: 3}

definitions:
  - {name: earthquake, formula: '"design"'}
  - {name: drift_discounted, formula: "False"}
  - {name: drift_rounding, formula: 0}
  - {name: has_drift, formula: known(drift)}
  - {name: design_drift, label: "deriva, como fracción de la altura del piso", symbol: Δ/hp, formula: 'drift * max(R, 1) if earthquake == "reduced" else drift'}
  # Masonry has the lower limit unless flexure governs its walls, which no document is read for.
  - {name: material_limit, label: deriva máxima del material, symbol: "Δmáx/hp", formula: 'between(0.005, 0.01) if material == "masonry" else 0.01'}
  - name: drift_limit
    label: deriva máxima
    symbol: "Δmáx/hp"
    formula: >-
      0.4 * material_limit if earthquake == "damage_threshold" else
      (material_limit if cracked_sections else 0.7 * material_limit) if drift_discounted else
      material_limit / 0.7 if cracked_sections else material_limit
  # A table answers by its worst storey, and by any other that surely fails.
  - {name: worst_storey, label: es el piso de mayor deriva, formula: "True"}
  - {name: telling_drift, label: la deriva decide la tabla, formula: has_drift and (worst_storey or surely(design_drift > drift_limit + drift_rounding))}
  - {name: storey_index, when: known(vertical_load) and known(storey_shear), formula: vertical_load * drift / storey_shear}

rules:
  - id: drift.limit
    clause: A.6.4.1
    title: Deriva máxima de cada piso
    requirement: Con las fuerzas sísmicas sin dividir por R, la deriva no pasa del 1 % de la altura del piso, o del 0.5 % en mampostería que falla por cortante. Con secciones fisuradas se compara el 70 % de ella (A.6.4.1.1).
    where: telling_drift and earthquake != "damage_threshold"
    provided: design_drift
    at_most: {Tabla A.6.4-1: drift_limit}
    tolerance: drift_rounding
    if_short:
      - {when: surely(storeys == 1), status: unverified, because: "En un solo piso no hay límite si los muros y cielos rasos se diseñan para esa deriva (A.6.4.1.5)."}
    fix: Rigidizar la estructura hasta que la deriva no pase de {required}.
    example_facts: {material: concrete, cracked_sections: false}
    examples:
      - {given: {drift: 0.01}, status: pass}
      - {given: {drift: 0.0101}, status: fail, required: 0.01}
      - {given: {drift: 0.0142, cracked_sections: true}, status: pass}
      - {given: {drift: 0.0142, cracked_sections: null}, status: unverified}
      - {given: {drift: 0.0143, cracked_sections: null}, status: fail, required: 0.014286}
      - {given: {drift: 0.0101, cracked_sections: true, drift_discounted: true}, status: fail, required: 0.01}
      - {given: {drift: 0.008, drift_discounted: true}, status: fail, required: 0.007}
      - {given: {drift: 0.003, earthquake: reduced, R: 5}, status: fail, required: 0.01}
      - {given: {drift: 0.006, material: masonry}, status: unverified}

  - id: drift.damage_threshold
    clause: A.12.5.3
    title: Deriva con el sismo del umbral de daño
    requirement: Con el sismo del umbral de daño, la deriva no pasa del 0.40 % de la altura del piso, o del 0.20 % en mampostería que falla por cortante.
    where: telling_drift and earthquake == "damage_threshold"
    provided: design_drift
    at_most: {Tabla A.12.5-1: drift_limit}
    tolerance: drift_rounding
    fix: Rigidizar la estructura hasta que la deriva no pase de {required}.
    example_facts: {material: concrete, earthquake: damage_threshold}
    examples:
      - {given: {drift: 0.004}, status: pass}
      - {given: {drift: 0.0041}, status: fail, required: 0.004}

  - id: drift.stability
    clause: A.6.2.3
    title: Índice de estabilidad
    requirement: El índice de estabilidad de un piso no pasa de 0.30.
    where: known(storey_index)
    provided: storey_index
    at_most: 0.3
    if_short:
      - {when: material == "concrete", status: unverified, because: Solo se admite si la memoria verifica la estabilidad según C.10.10.}
    fix: Rigidizar el piso.
    example_facts: {material: steel}
    examples:
      - {given: {storey_index: 0.3}, status: pass}
      - {given: {storey_index: 0.31}, status: fail, required: 0.3}
      - {given: {vertical_load: 40000, drift: 0.008, storey_shear: 1000}, status: fail}

  - id: drift.second_order
    clause: A.6.2.3
    title: Efectos P-Delta
    requirement: Si el índice de estabilidad pasa de 0.10, el análisis incluye los efectos P-Delta.
    where: known(storey_index)
    provided: storey_index
    at_most: {sin efectos P-Delta: 0.1}
    if_short:
      - {when: p_delta, status: pass, because: Se admite cuando el análisis incluye los efectos P-Delta.}
    fix: Amplificar los desplazamientos y las fuerzas internas por 1/(1 − Q).
    examples:
      - {given: {storey_index: 0.1}, status: pass}
      - {given: {storey_index: 0.11}, status: unverified}
      - {given: {storey_index: 0.11, p_delta: true}, status: pass}
      - {given: {storey_index: 0.11, p_delta: false}, status: fail}

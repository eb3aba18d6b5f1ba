# A.3: irregularities, and the method of analysis.
common: {applies_to: project, for_each: direction, basis: code, weight: 3}

definitions:
  # A type that no document lists counts as absent: only what is declared is judged.
  - {name: has_1aP, formula: "False"}
  - {name: has_1bP, formula: "False"}
  - {name: has_2P, formula: "False"}
  - {name: has_3P, formula: "False"}
  - {name: has_4P, formula: "False"}
  - {name: has_5P, formula: "False"}
  - {name: has_1aA, formula: "False"}
  - {name: has_1bA, formula: "False"}
  - {name: has_2A, formula: "False"}
  - {name: has_3A, formula: "False"}
  - {name: has_4A, formula: "False"}
  - {name: has_5aA, formula: "False"}
  - {name: has_5bA, formula: "False"}
  - {name: fewest_types, label: solo cuentan la torsión y el piso débil (A.3.3.6), formula: 'governing_zone == "low" and use_group in ("I", "II")'}
  - {name: fewer_types, label: no cuentan todas las irregularidades (A.3.3.7), formula: fewest_types or (governing_zone == "intermediate" and use_group == "I")}
  - name: plan_factor
    label: φp de las irregularidades declaradas
    symbol: φp
    formula: >-
      0.8 if has_1bP or (has_4P and not fewest_types) else
      0.9 if has_1aP or (has_3P and not fewest_types) or ((has_2P or has_5P) and not fewer_types) else 1
  - name: strength_factor
    label: φa por piso débil o por desplazamiento de los elementos
    symbol: φa
    formula: 0.8 if has_5bA or (has_4A and not fewest_types) else 0.9 if has_5aA else 1
  - name: stiffness_factor
    label: φa por rigidez, masa o geometría
    symbol: φa
    formula: 0.8 if has_1bA and not fewer_types else 0.9 if (has_1aA or has_2A or has_3A) and not fewer_types else 1
  - name: regular
    label: la estructura es regular
    formula: phi_a >= 0.995 and phi_p >= 0.995 and min(plan_factor, strength_factor, stiffness_factor) == 1
  - {name: long_period_on_soft_soil, label: el suelo es blando y el periodo pasa de 2·Tc, formula: 'soil_profile in ("D", "E", "F") and design_period > 2 * code_Tc'}
  - name: static_method_allowed
    label: se permite la fuerza horizontal equivalente
    formula: >-
      governing_zone == "low" or (governing_zone == "intermediate" and use_group == "I") or (storeys <= 6 and height <= 18000)
      or (regular and storeys <= 20 and height <= 60000 and not long_period_on_soft_soil)

rules:
  - id: irregularity.plan
    clause: A.3.3.4
    title: Reducción por irregularidad en planta
    requirement: φp no supera el menor de los valores que la Tabla A.3-6 da a las irregularidades que se declaran.
    where: irregularities_listed
    provided: phi_p
    at_most: {Tabla A.3-6: plan_factor}
    tolerance: 0.005
    recomputes: true
    fix: Usar φp = {required} y recalcular R.
    example_facts: &listed {irregularities_listed: true, hazard_zone: high, use_group: I}
    examples:
      - {given: {phi_p: 0.9, has_1aP: true, has_2P: true}, status: pass}
      - {given: {phi_p: 0.91, has_2P: true}, status: fail, required: 0.9}
      - {given: {phi_p: 0.9, has_4P: true}, status: fail, required: 0.8}
      - {given: {phi_p: 1.0, has_2P: true, hazard_zone: intermediate}, status: pass}

  - id: irregularity.height
    clause: A.3.3.5
    title: Reducción por irregularidad en altura
    requirement: φa no supera el menor de los valores que la Tabla A.3-7 da a las irregularidades que se declaran.
    where: irregularities_listed
    provided: phi_a
    at_most: {Tabla A.3-7: "min(strength_factor, stiffness_factor)"}
    tolerance: 0.005
    if_short:
      - {when: phi_a <= strength_factor + 0.005, status: unverified, because: "Solo vale si ninguna deriva llega a 1.3 veces la del piso de encima (A.3.3.5.1)."}
    recomputes: true
    fix: Usar φa = {required} y recalcular R.
    example_facts: *listed
    examples:
      - {given: {phi_a: 0.9, has_5aA: true}, status: pass}
      - {given: {phi_a: 0.81, has_4A: true}, status: fail, required: 0.8}
      - {given: {phi_a: 1.0, has_2A: true}, status: unverified}

  - id: irregularity.torsion
    clause: A.3.3.4
    title: Irregularidad torsional según las derivas
    requirement: Si la deriva de un extremo pasa de 1.2 veces el promedio de los dos extremos, φp es a lo sumo 0.9; si pasa de 1.4 veces, 0.8.
    for_each: torsion
    provided: phi_p
    at_most: {Tabla A.3-6: 0.8 if torsion_ratio > 1.4 else 0.9 if torsion_ratio > 1.2 else 1}
    tolerance: 0.005
    if_short:
      - {when: torsion_ratio <= 1.2, status: pass, because: Las derivas de los extremos no muestran irregularidad torsional.}
    repeats: irregularity.plan
    fix: Declarar la irregularidad torsional, usar φp = {required} y amplificar la torsión accidental (A.3.6.7.1).
    examples:
      - {given: {torsion_ratio: 1.2}, status: pass}
      - {given: {torsion_ratio: 1.21, phi_p: 1.0}, status: fail, required: 0.9}
      - {given: {torsion_ratio: 1.4, phi_p: 0.9}, status: pass}
      - {given: {torsion_ratio: 1.41, phi_p: 0.9}, status: fail, required: 0.8}

  - id: analysis.method
    clause: A.3.4.2
    title: Uso de la fuerza horizontal equivalente
    requirement: El método sirve en la zona baja, para el grupo I en la intermedia, en estructuras regulares de hasta 20 niveles y 60 m (salvo en suelo blando con T > 2·Tc) y en irregulares de hasta 6 niveles y 18 m.
    where: known(analysis_method)
    when: analysis_method == "equivalent_force"
    holds: static_method_allowed
    if_met:
      - when: surely(has_1aA or has_1bA or has_2A or has_3A or long_period_on_soft_soil)
        status: warning
        because: A.3.4.2.1 lo permite, pero A.3.4.2.2 pide un análisis dinámico con estas irregularidades o este suelo.
    fix: Hacer un análisis dinámico (A.5), salvo que la estructura cumpla la Tabla A.3-5.
    example_facts: {analysis_method: equivalent_force, hazard_zone: high, soil_profile: C, phi_a: 1, phi_p: 1}
    examples:
      - {given: {storeys: 20, height: 60000}, status: pass}
      - {given: {storeys: 21, height: 60000}, status: fail}
      - {given: {storeys: 6, height: 18000, phi_p: 0.9}, status: pass}
      - {given: {storeys: 6, height: 18100, phi_p: 0.9}, status: fail}
      - {given: {storeys: 15, height: 45000, Ct: 0.047, soil_profile: D, Aa: 0.25, Av: 0.25}, status: fail}
      - {given: {storeys: 5, height: 15000, has_2A: true}, status: warning}
      - {given: {analysis_method: modal}, status: not_applicable}

  - id: analysis.accidental_torsion
    clause: A.3.6.7.1
    title: Excentricidad accidental
    requirement: La masa de cada piso se desplaza al menos el 5 % de la dimensión de la planta perpendicular a la fuerza.
    for_each: project
    where: known(accidental_eccentricity)
    provided: accidental_eccentricity
    at_least: 0.05
    unit: ""
    if_short:
      - {when: analysis_method != "equivalent_force", status: warning, because: "En un análisis dinámico, incluirla queda a juicio del diseñador (A.3.6.7)."}
    fix: Usar una excentricidad accidental del 5 %.
    example_facts: {analysis_method: equivalent_force}
    examples:
      - {given: {accidental_eccentricity: 0.05}, status: pass}
      - {given: {accidental_eccentricity: 0.049}, status: fail, required: 0.05}

  - id: analysis.orthogonal_effects
    clause: A.3.6.3
    title: Efectos ortogonales del sismo
    requirement: En las zonas intermedia y alta, el sismo de una dirección se combina con el 30 % del de la otra.
    for_each: project
    where: known(orthogonal_share)
    provided: orthogonal_share
    at_least: 0.3
    unit: ""
    if_short:
      - {when: governing_zone == "low", status: not_applicable, because: La zona de amenaza es baja.}
    fix: Combinar el 100 % de una dirección con el 30 % de la otra.
    example_facts: {hazard_zone: high}
    examples:
      - {given: {orthogonal_share: 0.3}, status: pass}
      - {given: {orthogonal_share: 0.29}, status: fail, required: 0.3}

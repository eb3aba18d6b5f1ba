# The soil study: H.3 and A.2.4.4.
common: {applies_to: project, basis: code, weight: 2}

definitions:
  - {name: basements, formula: 0, assumption: Se supone que la edificación no tiene sótanos.}
  # Categories run from 1, baja, to 4, especial.
  - {name: category_by_levels, label: "categoría por número de niveles (1 baja, 4 especial)", symbol: Cn, formula: 1 if storeys + basements <= 3 else 2 if storeys + basements <= 10 else 3 if storeys + basements <= 20 else 4}
  - {name: category_by_load, label: "categoría por carga en las columnas (1 baja, 4 especial)", symbol: Cp, formula: 1 if column_load <= 800 else 2 if column_load <= 4000 else 3 if column_load <= 8000 else 4}
  - {name: stated_category, label: "categoría del estudio (1 baja, 4 especial)", symbol: Ce, formula: 1 if soil_category == "low" else 2 if soil_category == "medium" else 3 if soil_category == "high" else 4}
  - {name: unit_category, label: "categoría de la unidad de construcción (1 baja, 4 especial)", symbol: C, when: known(column_load) or not known(soil_category), formula: "max(category_by_levels, category_by_load)"}
  - {name: unit_category, formula: "max(category_by_levels, stated_category) if known(storeys) else stated_category", assumption: Se supone que la categoría del estudio tiene en cuenta las cargas de las columnas y los niveles que no se conocen.}
  # Profiles run from 1, A, to 6, F.
  - {name: stated_profile, label: "perfil declarado (1 es A, 6 es F)", formula: 1 if soil_profile == "A" else 2 if soil_profile == "B" else 3 if soil_profile == "C" else 4 if soil_profile == "D" else 5 if soil_profile == "E" else 6}
  - {name: profile_by_vs, label: perfil según vs, formula: 1 if soil_vs >= 1500 else 2 if soil_vs >= 760 else 3 if soil_vs >= 360 else 4 if soil_vs >= 180 else 5}
  - {name: profile_by_N, label: perfil según N, formula: 3 if soil_N >= 50 else 4 if soil_N >= 15 else 5}
  - {name: profile_by_su, label: perfil según su, formula: 3 if soil_su >= 100 else 4 if soil_su >= 50 else 5}

rules:
  - id: soil.profile
    clause: A.2.4.4
    title: Perfil de suelo según sus propiedades
    requirement: El perfil declarado no es más rígido que el que da la Tabla A.2.4-1 con vs o, a falta de ella, con el más blando entre N y su.
    for_each: soil_column
    holds: >-
      stated_profile >= profile_by_vs if known(soil_vs) else
      (not known(soil_N) or stated_profile >= profile_by_N) and (not known(soil_su) or stated_profile >= profile_by_su)
    if_short:
      - {when: surely(one_boring), status: warning, because: "Es el promedio de un solo sondeo, hasta donde llegó; el perfil se define con los 30 m superiores."}
    weight: 3
    fix: Reclasificar el perfil y recalcular Fa, Fv y el espectro.
    examples:
      - {given: {soil_profile: C, soil_vs: 360, soil_N: 20}, status: pass}
      - {given: {soil_profile: C, soil_vs: 359}, status: fail}
      - {given: {soil_profile: D, soil_N: 15}, status: pass}
      - {given: {soil_profile: D, soil_N: 15, soil_su: 49}, status: fail}
      - {given: {soil_profile: D, soil_N: 14, one_boring: true}, status: warning}

  - id: soil.category
    clause: H.3.1.1
    title: Categoría de la unidad de construcción
    requirement: La categoría es la más exigente entre la que dan los niveles (hasta 3, 10 y 20) y la que da la carga de servicio en las columnas (hasta 800, 4000 y 8000 kN).
    where: known(soil_category)
    holds: stated_category >= category_by_levels and stated_category >= category_by_load
    fix: Corregir la categoría y completar la exploración que ella exige.
    example_facts: {soil_category: low, storeys: 3, column_load: 800}
    examples:
      - {given: {}, status: pass}
      - {given: {basements: 1}, status: fail}
      - {given: {column_load: 801}, status: fail}
      - {given: {column_load: null}, status: unverified}

  - id: soil.boring_count
    clause: H.3.2.3
    title: Número de sondeos
    requirement: Se hacen al menos 3 sondeos en la categoría baja, 4 en la media y la alta, y 5 en la especial.
    where: known(boring_count) or surely(has_soil_study)
    provided: boring_count
    at_least: {Tabla H.3.2-1: 3 if unit_category <= 1 else 4 if unit_category <= 3 else 5}
    follows: {rules: soil.category, when: boring_count >= (3 if stated_category <= 1 else 4)}
    fix: Completar {required} sondeos.
    example_facts: {storeys: 5, column_load: 1500}
    examples:
      - {given: {boring_count: 4}, status: pass}
      - {given: {boring_count: 3}, status: fail, required: 4}
      - {given: {boring_count: 4, column_load: null}, status: unverified}
      - {given: {boring_count: 4, column_load: null, soil_category: medium}, status: pass}
      - {given: {boring_count: 4, storeys: 21}, status: fail, required: 5}

  - id: soil.boring_depth
    clause: H.3.2.5
    title: Profundidad de los sondeos
    requirement: Al menos la mitad de los sondeos llega a 6 m en la categoría baja, 15 m en la media, 25 m en la alta y 30 m en la especial.
    where: known(boring_depth) or surely(has_soil_study)
    provided: boring_depth
    at_least: {Tabla H.3.2-1: 6000 if unit_category <= 1 else 15000 if unit_category <= 2 else 25000 if unit_category <= 3 else 30000}
    unit: mm
    if_short:
      - {when: surely(boring_refusal), status: warning, because: "El estudio dice que se llegó a roca o suelo firme, lo que puede justificarlo a juicio del geotecnista."}
    fix: Llevar al menos la mitad de los sondeos hasta {required}, o justificar una profundidad menor.
    example_facts: {storeys: 5, column_load: 1500}
    examples:
      - {given: {boring_depth: 15000}, status: pass}
      - {given: {boring_depth: 14900}, status: fail, required: 15000}
      - {given: {boring_depth: 8000, boring_refusal: true}, status: warning}
      - {given: {boring_depth: 6000, storeys: 3, column_load: 800}, status: pass}

  - id: soil.below_foundation
    clause: H.3.2.5
    title: Sondeos por debajo de la cimentación
    requirement: Al menos la mitad de los sondeos baja más que el nivel de cimentación.
    where: known(boring_depth) and known(foundation_depth)
    holds: boring_depth > foundation_depth
    fix: Profundizar los sondeos por debajo del nivel de cimentación.
    example_facts: {foundation_depth: 12000}
    examples:
      - {given: {boring_depth: 12100}, status: pass}
      - {given: {boring_depth: 12000}, status: fail}

  - id: soil.pressure
    clause: A.1.3.2
    basis: practice
    title: Presión admisible frente al estudio de suelos
    requirement: La presión admisible del diseño no supera la que recomienda el estudio de suelos.
    where: known(qa) and known(study_qa)
    provided: qa
    at_most: {estudio de suelos: study_qa}
    tolerance: 0.025 * study_qa
    unit: kPa
    weight: 3
    fix: Dimensionar la cimentación con {required}.
    example_facts: {study_qa: 200}
    examples:
      - {given: {qa: 205}, status: pass}
      - {given: {qa: 206}, status: warning, required: 200}

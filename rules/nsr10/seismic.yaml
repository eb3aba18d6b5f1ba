# Título A: the site, the use and the structural system. Only the unsafe side fails.
common: {applies_to: project, basis: code, weight: 3}

definitions:
  - {name: site_department, label: departamento, formula: department if known(municipality) else ""}
  - {name: site_Aa, label: Aa del municipio en el Apéndice A-4, symbol: "Aa,tabla", formula: 'site_number(municipalities, "Aa", municipality, site_department)'}
  - {name: site_Av, label: Av del municipio en el Apéndice A-4, symbol: "Av,tabla", formula: 'site_number(municipalities, "Av", municipality, site_department)'}
  - {name: site_microzonation, label: microzonificación del municipio, formula: 'site_text(municipalities, "microzonation", municipality, site_department)'}
  - name: city
    label: microzonificación del municipio
    when: not known(site_microzonation) and not known(microzone)
    formula: '"none"'
    assumption: Sin un municipio identificado, se supone que no tiene microzonificación sísmica.
  - {name: city, formula: site_microzonation}
  - {name: national_tables, label: rigen las tablas nacionales de Fa y Fv, formula: city == "none" and not known(microzone)}
  - {name: design_Aa, label: Aa con que se entra a la tabla, symbol: Aa, formula: Aa if known(Aa) else site_Aa}
  - {name: design_Av, label: Av con que se entra a la tabla, symbol: Av, formula: Av if known(Av) else site_Av}
  - {name: peak, label: mayor entre Aa y Av, symbol: Amáx, formula: "max(site_Aa, site_Av) if known(site_Aa) else max(Aa, Av)"}
  - {name: site_zone, label: zona de amenaza que corresponde, symbol: zona según Aa y Av, formula: '"low" if peak <= 0.10 else "intermediate" if peak <= 0.20 else "high"'}
  - {name: governing_zone, label: zona de amenaza sísmica, formula: site_zone if known(peak) else hazard_zone}
  - {name: system, when: Ct == 0.047, formula: '"moment_frame"', assumption: "Con Ct = 0.047, se supone un pórtico de concreto resistente a momentos."}
  - name: material
    when: known(fc) or surely(concrete_drawn) or Ct == 0.047
    formula: '"concrete"'
    assumption: "Se supone que el sistema sísmico es de concreto, pues los documentos lo especifican y no nombran otro."
  - {name: table_R0, label: R0 del sistema en las Tablas A.3-1 a A.3-4, symbol: "R0,tabla", formula: 'system_number(structural_systems, "R0", system, material, ductility, surely(slab_column))'}
  - {name: table_overstrength, label: Ω0 del sistema en las Tablas A.3-1 a A.3-4, symbol: "Ω0,tabla", formula: 'system_number(structural_systems, "Omega0", system, material, ductility, surely(slab_column))'}
  - {name: permitted, label: el sistema se permite en la zona, formula: 'system_permitted(structural_systems, system, material, ductility, surely(slab_column), governing_zone, use_group)'}
  - {name: height, when: known(tabulated_height), formula: tabulated_height}
  # Three zones of Cali have two spectra. A stated pair is held against the one that its Fv reaches.
  - {name: first_Fa, label: Fa de la microzona, symbol: "Fa,1", formula: 'microzone_number(microzones, "Fa", city, microzone, 1)'}
  - {name: first_Fv, label: Fv de la microzona, symbol: "Fv,1", formula: 'microzone_number(microzones, "Fv", city, microzone, 1)'}
  - {name: second_Fa, label: Fa de la segunda curva de la microzona, symbol: "Fa,2", formula: 'microzone_number(microzones, "Fa", city, microzone, 2)'}
  - {name: second_Fv, label: Fv de la segunda curva de la microzona, symbol: "Fv,2", formula: 'microzone_number(microzones, "Fv", city, microzone, 2)'}
  - {name: two_curves, label: la microzona tiene dos espectros, formula: surely(first_Fv < second_Fv)}
  - {name: uses_second_curve, label: los coeficientes son los de la segunda curva, formula: two_curves and Fv >= second_Fv - 0.005}
  - {name: group_importance, label: I del grupo de uso, symbol: I, formula: 1.0 if use_group == "I" else 1.1 if use_group == "II" else 1.25 if use_group == "III" else 1.5}

rules:
  - id: site.Aa
    clause: A.2.2.3
    title: Coeficiente Aa del municipio
    requirement: Aa no es menor que el valor que el Apéndice A-4 asigna al municipio.
    where: known(Aa) or not surely(annexes_only)
    recomputes: true
    provided: Aa
    at_least: {Apéndice A-4: site_Aa}
    tolerance: 0.005
    fix: Diseñar con Aa = {required}. Un valor menor exige aprobación de la autoridad y concepto de la Comisión Asesora (A.2.1.3).
    examples:
      - {given: {municipality: Villavicencio, Aa: 0.35}, status: pass}
      - {given: {municipality: Villavicencio, Aa: 0.34}, status: fail, required: 0.35}
      - {given: {municipality: "BOGOTA D.C.", department: Cundinamarca, Aa: 0.15}, status: pass}
      - {given: {municipality: La Unión, Aa: 0.15}, status: unverified}
      - {given: {municipality: La Unión, department: Nariño, Aa: 0.15}, status: fail, required: 0.25}
      - {given: {municipality: Macondo, Aa: 0.15}, status: unverified}

  - id: site.Av
    clause: A.2.2.3
    title: Coeficiente Av del municipio
    requirement: Av no es menor que el valor que el Apéndice A-4 asigna al municipio.
    where: known(Av) or not surely(annexes_only)
    recomputes: true
    provided: Av
    at_least: {Apéndice A-4: site_Av}
    tolerance: 0.005
    fix: Diseñar con Av = {required}. Un valor menor exige aprobación de la autoridad y concepto de la Comisión Asesora (A.2.1.3).
    examples:
      - {given: {municipality: San José de Cúcuta, Av: 0.30}, status: pass}
      - {given: {municipality: Cucuta, Av: 0.29}, status: fail, required: 0.30}

  - id: site.hazard_zone
    clause: A.2.3
    title: Zona de amenaza sísmica
    requirement: La zona es baja si Aa y Av no pasan de 0.10, intermedia si no pasan de 0.20 y alta en otro caso; no se puede declarar una más benigna.
    where: known(hazard_zone) or not surely(annexes_only)
    holds: hazard_zone == "high" or site_zone == "low" or hazard_zone == site_zone
    fix: Corregir la zona de amenaza y revisar que el sistema y su capacidad de disipación se permitan en ella.
    examples:
      - {given: {Aa: 0.15, Av: 0.20, hazard_zone: intermediate}, status: pass}
      - {given: {Aa: 0.15, Av: 0.21, hazard_zone: intermediate}, status: fail}
      - {given: {Aa: 0.10, Av: 0.10, hazard_zone: low}, status: pass}
      - {given: {Aa: 0.11, Av: 0.10, hazard_zone: low}, status: fail}

  - id: site.Fa
    clause: A.2.4.5.5
    title: Coeficiente de sitio Fa
    requirement: Fa no es menor que el de la Tabla A.2.4-3 para el perfil de suelo, interpolado con Aa.
    where: known(Fa) or not surely(annexes_only)
    recomputes: true
    when: national_tables
    provided: Fa
    at_least: {Tabla A.2.4-3: "interpolate(soil_fa, soil_profile, design_Aa)"}
    tolerance: 0.005
    if_short:
      - &profile_f {when: soil_profile == "F", status: unverified, because: "El perfil F no tiene valores tabulados: exige un estudio sísmico particular (A.2.10.1)."}
      - &site_study {when: surely(site_study), status: unverified, because: "Los coeficientes vienen de un estudio particular, que debe revisar una persona (A.2.10.2)."}
    if_met: [*site_study]
    fix: Usar Fa = {required} y recalcular el espectro.
    example_facts: {Aa: 0.15, soil_profile: D}
    examples:
      - {given: {Fa: 1.5}, status: pass}
      - {given: {Fa: 1.49}, status: fail, required: 1.5}
      - {given: {Fa: 1.5, soil_profile: F}, status: unverified}
      - {given: {Fa: 0.95, municipality: Bogotá}, status: not_applicable}

  - id: site.Fv
    clause: A.2.4.5.6
    title: Coeficiente de sitio Fv
    requirement: Fv no es menor que el de la Tabla A.2.4-4 para el perfil de suelo, interpolado con Av.
    where: known(Fv) or not surely(annexes_only)
    recomputes: true
    when: national_tables
    provided: Fv
    at_least: {Tabla A.2.4-4: "interpolate(soil_fv, soil_profile, design_Av)"}
    tolerance: 0.005
    if_short: [*profile_f, *site_study]
    if_met: [*site_study]
    fix: Usar Fv = {required} y recalcular el espectro.
    example_facts: {Av: 0.25, soil_profile: E}
    examples:
      - {given: {Fv: 3.0}, status: pass}
      - {given: {Fv: 2.99}, status: fail, required: 3.0}

  - id: site.Fa.microzone
    clause: A.2.1.2.1
    title: Coeficiente Fa de la microzona
    requirement: Donde hay microzonificación sísmica, Fa no es menor que el de la microzona del lote.
    recomputes: true
    where: not national_tables
    provided: Fa
    at_least: {microzonificación: second_Fa if uses_second_curve else first_Fa}
    tolerance: 0.005
    if_short: [&no_local_table {when: 'city not in ("Bogotá", "Cali")', status: unverified, because: "Plomada no tiene la microzonificación de este municipio: compárelo con el acto que la adopta."}, *site_study]
    if_met: [*site_study]
    fix: Usar Fa = {required} y recalcular el espectro.
    example_facts: {municipality: Bogotá, microzone: PIEDEMONTE B}
    examples:
      - {given: {Fa: 1.95}, status: pass}
      - {given: {Fa: 1.94}, status: fail, required: 1.95}
      - {given: {Fa: 1.95, microzone: null}, status: unverified}
      - {given: {Fa: 1.95, municipality: Pereira}, status: unverified}

  - id: site.Fv.microzone
    clause: A.2.1.2.1
    title: Coeficiente Fv de la microzona
    requirement: Donde hay microzonificación sísmica, Fv no es menor que el de la microzona del lote.
    recomputes: true
    where: not national_tables
    provided: Fv
    at_least: {microzonificación: second_Fv if uses_second_curve else first_Fv}
    tolerance: 0.005
    if_short: [*no_local_table, *site_study]
    if_met: [*site_study]
    fix: Usar Fv = {required} y recalcular el espectro.
    example_facts: {municipality: Santiago de Cali, microzone: Zona 3}
    examples:
      - {given: {Fv: 2.98}, status: pass}
      - {given: {Fv: 2.97}, status: fail, required: 2.98}
      - {given: {Fv: 1.52, microzone: 4B}, status: pass}
      - {given: {Fv: 1.51, microzone: 4B}, status: fail, required: 1.52}

  - id: site.both_curves
    clause: A.2.1.2.1
    basis: practice
    title: Microzona con dos espectros
    requirement: En las microzonas de Cali que tienen dos curvas, las fuerzas y las derivas se verifican con ambas.
    where: two_curves and known(Fa) and known(Fv)
    holds: highest(Fa) >= first_Fa - 0.005 and highest(Fv) >= second_Fv - 0.005
    fix: Mostrar que el diseño cumple también con la otra curva de la microzona.
    example_facts: {municipality: Cali, microzone: 4B}
    examples:
      - {given: {Fa: 1.04, Fv: 2.67}, status: pass}
      - {given: {Fa: 1.04, Fv: 1.52}, status: warning}
      - {given: {Fa: 0.8, Fv: 2.67}, status: warning}

  - id: site.use_group
    clause: A.2.5.1
    title: Grupo de uso según la ocupación
    requirement: Los hospitales con cirugía o urgencias son del grupo IV; los centros de enseñanza y de atención de emergencias, del III; los demás centros de salud y los edificios gubernamentales, del II.
    where: known(use_group) and (known(occupancy) or surely(use_group != "IV") and not surely(annexes_only))
    holds: >-
      use_group == "IV" if occupancy == "hospital" else
      use_group in ("III", "IV") if occupancy in ("education", "emergency") else
      use_group != "I" or occupancy not in ("health", "government", "assembly", "stadium", "retail", "wholesale")
    if_short:
      - when: occupancy in ("assembly", "stadium", "retail", "wholesale")
        status: unverified
        because: Es del grupo II si reúne más de 200 personas en un salón o de 2000 en graderías, o si tiene más de 500 m² de comercio por piso.
    fix: Corregir el grupo de uso y recalcular con su coeficiente de importancia.
    examples:
      - {given: {occupancy: education, use_group: III}, status: pass}
      - {given: {occupancy: education, use_group: II}, status: fail}
      - {given: {occupancy: hospital, use_group: III}, status: fail}
      - {given: {occupancy: government, use_group: I}, status: fail}
      - {given: {occupancy: residential, use_group: I}, status: pass}
      - {given: {occupancy: retail, use_group: I}, status: unverified}
      - {given: {use_group: II}, status: unverified}

  - id: site.importance
    clause: A.2.5.2
    title: Coeficiente de importancia
    requirement: I es al menos 1.00, 1.10, 1.25 o 1.50 para los grupos de uso I, II, III y IV.
    where: known(I) or not surely(annexes_only)
    recomputes: true
    provided: I
    at_least: {Tabla A.2.5-1: group_importance}
    tolerance: 0.005
    if_met:
      - when: surely(occupancy == "hospital" and I < 1.495 or occupancy in ("education", "emergency") and I < 1.245 or occupancy in ("health", "government") and I < 1.095)
        status: unverified
        because: Corresponde al grupo declarado, pero el uso de la edificación exige un grupo mayor (A.2.5.1).
    fix: Usar I = {required} y recalcular las fuerzas sísmicas.
    examples:
      - {given: {use_group: I, I: 1.0}, status: pass}
      - {given: {use_group: I, I: 0.99}, status: fail, required: 1.0}
      - {given: {use_group: II, I: 1.09}, status: fail, required: 1.1}
      - {given: {use_group: II, I: 1.1, occupancy: education}, status: unverified}
      - {given: {use_group: III, I: 1.24}, status: fail, required: 1.25}
      - {given: {use_group: IV, I: 1.49}, status: fail, required: 1.5}

  - id: system.permitted
    clause: A.3.1.3
    title: Sistema y capacidad de disipación permitidos en la zona
    requirement: El sistema estructural, con su capacidad de disipación, se permite en la zona de amenaza; en concreto, la zona alta exige DES y la intermedia al menos DMO.
    where: known(ductility) or not surely(annexes_only)
    for_each: direction
    holds: permitted
    fix: Diseñar y detallar con la capacidad de disipación que exige la zona.
    example_facts: {fc: 21}
    examples:
      - {given: {hazard_zone: intermediate, ductility: DMO}, status: pass}
      - {given: {hazard_zone: intermediate, ductility: DMI}, status: fail}
      - {given: {municipality: Bucaramanga, hazard_zone: intermediate, ductility: DMO}, status: fail}
      - {given: {hazard_zone: high}, status: unverified}

  - id: system.R0
    clause: A.3.2.2
    title: Coeficiente básico R0
    requirement: R0 no supera el que las Tablas A.3-1 a A.3-4 dan al sistema estructural.
    where: known(R0) or not surely(annexes_only)
    for_each: direction
    recomputes: true
    provided: R0
    at_most: {Tablas A.3-1 a A.3-4: table_R0}
    tolerance: 0.005
    fix: Usar R0 = {required} y recalcular R.
    example_facts: {fc: 21, ductility: DMO, system: moment_frame}
    examples:
      - {given: {R0: 5.0}, status: pass}
      - {given: {R0: 5.01}, status: fail, required: 5.0}
      - {given: {R0: 5.0, system: null}, status: unverified}

  - id: system.R
    clause: A.3.3.3
    title: Coeficiente de disipación de energía R
    requirement: R no supera el producto de R0 por las reducciones φa, φp y φr, ninguna mayor que 1.
    where: known(R) or not surely(annexes_only)
    for_each: direction
    recomputes: true
    provided: R
    at_most: {φa·φp·φr·R0: "min(phi_a, 1) * min(phi_p, 1) * min(phi_r, 1) * (min(R0, highest(table_R0)) if known(R0) else table_R0)"}
    tolerance: 0.01 * R
    if_met:
      - when: surely(R > 1.01 * min(phi_a, strength_factor) * min(phi_p, plan_factor) * phi_r * R0)
        status: unverified
        because: Sale de los φ declarados, pero las irregularidades exigen una reducción mayor (A.3.3.4 y A.3.3.5).
    follows: {rules: system.R0, when: R <= 1.01 * phi_a * phi_p * phi_r * R0}
    fix: Usar R = {required} y recalcular las fuerzas de diseño.
    example_facts: {fc: 21, ductility: DMO, system: moment_frame, R0: 5, phi_a: 1, phi_p: 1, phi_r: 0.75}
    examples:
      - {given: {R: 3.78}, status: pass}
      - {given: {R: 3.8}, status: fail, required: 3.75}
      - {given: {R: 5.25, R0: 7}, status: fail, required: 3.75}
      - {given: {R: 3.38, phi_p: 0.9, has_1bP: true}, status: unverified}
      - {given: {R: 3.75, phi_a: null}, status: unverified}

  - id: system.redundancy
    clause: A.3.3.8
    title: Reducción por ausencia de redundancia
    requirement: En DMO y DES, φr es 0.75, salvo que se demuestre la redundancia del sistema; en DMI es 1.0.
    for_each: direction
    where: known(phi_r)
    provided: phi_r
    at_most: 1.0 if ductility == "DMI" else 0.75
    tolerance: 0.005
    if_short:
      - {when: phi_r <= 1.005 and surely(redundancy_shown), status: pass, because: La memoria demuestra la redundancia (A.3.3.8.2).}
      - {when: phi_r <= 1.005, status: unverified, because: Un valor mayor solo vale si la memoria demuestra la redundancia según A.3.3.8.2.}
    fix: Usar φr = {required}, o hasta 1.0 si se demuestra la redundancia.
    example_facts: {ductility: DMO}
    examples:
      - {given: {phi_r: 0.75}, status: pass}
      - {given: {phi_r: 0.76}, status: unverified}
      - {given: {phi_r: 1.0, ductility: DMI}, status: pass}
      - {given: {phi_r: 1.0, redundancy_shown: true}, status: pass}
      - {given: {phi_r: 1.01}, status: fail}

  - id: system.overstrength
    clause: A.3.2.2
    title: Coeficiente de sobrerresistencia Ω0
    requirement: Ω0 no es menor que el que las Tablas A.3-1 a A.3-4 dan al sistema estructural.
    for_each: direction
    recomputes: true
    where: known(Omega0)
    provided: Omega0
    at_least: {Tablas A.3-1 a A.3-4: table_overstrength}
    tolerance: 0.005
    if_short:
      - {when: "Omega0 >= max(2, lowest(table_overstrength) - 0.5)", status: unverified, because: Solo un diafragma flexible permite restarle 0.5.}
    weight: 2
    fix: Usar Ω0 = {required}.
    example_facts: {fc: 21, ductility: DMO, system: moment_frame}
    examples:
      - {given: {Omega0: 3.0}, status: pass}
      - {given: {Omega0: 2.5}, status: unverified}
      - {given: {Omega0: 2.4}, status: fail, required: 3.0}

  - id: system.height
    clause: A.3.2.3
    title: Altura máxima del sistema estructural
    requirement: La altura, medida desde la base, no supera la que las Tablas A.3-1 a A.3-4 permiten al sistema en la zona de amenaza.
    for_each: direction
    where: known(height) and not surely(annexes_only or not permitted)
    provided: height
    at_most: {Tablas A.3-1 a A.3-4: '1000 * system_limit(structural_systems, "max_height_m", system, material, ductility, surely(slab_column), governing_zone)'}
    unit: mm
    fix: Usar un sistema que se permita con esta altura; el declarado llega hasta {required}.
    example_facts: {fc: 28, ductility: DES, system: bearing_wall, hazard_zone: high}
    examples:
      - {given: {height: 50000}, status: pass}
      - {given: {height: 50100}, status: fail, required: 50000}
      - {given: {height: 90000, system: moment_frame}, status: pass}
      - {given: {height: 15100, system: moment_frame, slab_column: true, ductility: DMO, hazard_zone: intermediate}, status: fail, required: 15000}

  - id: system.storeys
    clause: A.3.2.3
    title: Número máximo de pisos del sistema estructural
    requirement: El número de pisos no supera el que la Tabla A.3-1 permite al tipo de mampostería en la zona de amenaza.
    for_each: direction
    where: known(storeys) and surely(material == "masonry") and not surely(not permitted)
    provided: storeys
    at_most: {Tabla A.3-1: 'system_limit(structural_systems, "max_storeys", system, material, ductility, False, governing_zone)'}
    fix: Usar un sistema que se permita con este número de pisos.
    example_facts: {material: masonry, ductility: DMI, system: bearing_wall, hazard_zone: high, use_group: I}
    examples:
      - {given: {storeys: 2}, status: pass}
      - {given: {storeys: 3}, status: fail, required: 2}

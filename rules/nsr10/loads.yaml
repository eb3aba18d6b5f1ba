# Título B. Loads allow 2 %, since 100 kgf/m² is read as 1.0 kPa.
common: {applies_to: project, basis: code, weight: 3}

definitions:
  - {name: floor_live_load, label: carga viva mínima de los pisos, symbol: L, unit: kPa, formula: 'load_number(live_loads, occupancy, "floor")'}
  - {name: least_dead_load, label: carga mínima de la Tabla B.3.4.3-1, symbol: "D,mín", unit: kPa, formula: 'load_number(dead_loads, occupancy, "particiones" if load_sort == "partitions" else "acabados")'}
  - {name: half_live_load, label: se permite 0.5L (B.2.4.2.1), formula: 'occupancy not in ("garage", "assembly", "stadium") and floor_live_load <= 4.8'}

rules:
  - id: loads.live
    clause: B.4.2.1
    title: Carga viva mínima
    requirement: Cada carga viva es al menos la que las Tablas B.4.2.1-1 y B.4.2.1-2 dan a su ocupación y a su espacio.
    for_each: load
    where: load_sort == "live" and not surely(space in ("roof", "roof_terrace"))
    provided: load
    at_least: {tablas de B.4.2.1: "load_number(live_loads, occupancy, space)"}
    tolerance: &two_percent 0.02 * load
    unit: kPa
    recomputes: true
    fix: Diseñar con una carga viva de {required}.
    example_facts: {load_sort: live, occupancy: residential}
    examples:
      - {given: {space: floor, load: 1.77}, status: pass}
      - {given: {space: floor, load: 1.76}, status: fail, required: 1.8}
      - {given: {space: balcony, load: 1.8}, status: fail, required: 5.0}
      - {given: {space: stair, load: 3.0, occupancy: education}, status: fail, required: 5.0}
      - {given: {space: floor, load: 2.0, occupancy: null}, status: unverified}
      - {given: {space: light_roof, load: 0.35}, status: unverified}
      - {given: {load: 2.0}, status: unverified}

  - id: loads.terrace
    clause: B.4.2.1
    title: Carga viva de las terrazas
    requirement: Una cubierta a la que tienen acceso los usuarios lleva la mayor carga viva de la edificación.
    for_each: load
    where: load_sort == "live" and surely(space == "roof_terrace")
    provided: load
    at_least: {carga de los pisos: "max(floor_live_load, heaviest_floor_load)"}
    tolerance: *two_percent
    unit: kPa
    if_short:
      - {when: load >= 0.98 * floor_live_load, status: warning, because: Puede bastar si solo se llega a ella desde una unidad privada.}
    recomputes: true
    fix: Diseñar la terraza con una carga viva de {required}.
    example_facts: {load_sort: live, occupancy: office, space: roof_terrace, heaviest_floor_load: 2.0}
    examples:
      - {given: {load: 2.0}, status: pass}
      - {given: {load: 1.8}, status: fail, required: 2.0}
      - {given: {load: 2.0, heaviest_floor_load: 5.0}, status: warning}

  # The amended table is known to us only through others, so this only warns.
  - id: loads.roof
    clause: B.4.2.1
    basis: practice
    title: Carga viva de la cubierta
    requirement: Una cubierta lleva la carga viva de los pisos, o 1.8 kPa si solo se accede a ella para mantenimiento; menos, solo si es liviana, de acero o de madera.
    for_each: load
    where: load_sort == "live" and surely(space == "roof")
    provided: load
    at_least: {Tabla B.4.2.1-2: "between(1.8, max(1.8, floor_live_load))"}
    tolerance: *two_percent
    unit: kPa
    fix: Diseñar la cubierta con {required}, o aclarar que es liviana y no admite más carga.
    example_facts: {load_sort: live, occupancy: residential, space: roof}
    examples:
      - {given: {load: 1.8}, status: pass}
      - {given: {load: 1.0}, status: warning, required: 1.8}

  - id: loads.dead
    clause: B.3.4.3
    title: Carga mínima de particiones y acabados
    requirement: Sin un avalúo detallado, las fachadas y particiones y los acabados de piso pesan al menos lo que da la Tabla B.3.4.3-1.
    for_each: load
    where: load_sort in ("partitions", "finish")
    provided: load
    at_least: {Tabla B.3.4.3-1: least_dead_load}
    tolerance: *two_percent
    unit: kPa
    if_short:
      - {when: itemised, status: warning, because: "Un valor menor se admite si viene de un avalúo detallado, que debe revisar una persona."}
    weight: 2
    recomputes: true
    fix: Usar {required}, o justificar un valor menor con un avalúo detallado.
    example_facts: {occupancy: residential, load_sort: partitions, itemised: false}
    examples:
      - {given: {load: 3.0}, status: pass}
      - {given: {load: 2.5}, status: unverified}
      - {given: {load: 1.9}, status: fail, required: 2.0}
      - {given: {load: 1.9, itemised: true}, status: warning}
      - {given: {load: 1.9, itemised: null}, status: unverified}
      - {given: {load: 1.7, load_sort: finish, occupancy: office}, status: fail, required: 1.8}

  - id: loads.hail
    clause: B.4.8.3
    title: Carga de granizo
    requirement: Donde se exige, la carga de granizo es de 1.0 kPa, o de 0.5 kPa en cubiertas de más del 15 % de pendiente.
    for_each: load
    where: load_sort == "hail"
    provided: load
    at_least: 1.0
    tolerance: *two_percent
    unit: kPa
    if_short:
      - {when: "True", status: unverified, because: "Basta con 0.5 kPa si la pendiente pasa del 15 %, y no se exige a 2000 m de altitud o menos."}
    weight: 2
    fix: Diseñar la cubierta con {required} de granizo.
    example_facts: {load_sort: hail}
    examples:
      - {given: {load: 1.0}, status: pass}
      - {given: {load: 0.5}, status: unverified}

  - id: loads.concrete_density
    clause: B.3.2
    basis: practice
    title: Densidad del concreto reforzado
    requirement: Salvo que se justifique otra, la densidad del concreto reforzado es de 2400 kg/m³.
    where: known(concrete_density)
    provided: concrete_density
    at_least: {Tabla B.3.2-1: 2400}
    tolerance: 50
    unit: kg/m³
    weight: 2
    fix: Calcular el peso propio con 2400 kg/m³, o justificar la densidad.
    examples:
      - {given: {concrete_density: 2350}, status: pass}
      - {given: {concrete_density: 2300}, status: warning}

  # A list may be partial, so a combination fails only when the list has it with smaller factors.
  - id: combination.dead
    <<: &combination
      clause: B.2.4.2
      for_each: direction
      where: known(combinations)
      fix: Incluir la combinación con los factores del reglamento y revisar el diseño de los elementos.
    title: Combinación 1.4D
    requirement: El diseño por resistencia incluye la combinación B.2.4-1, 1.4D.
    holds: covers(combinations, "1.4D", 1, "x")
    examples:
      - {given: {combinations: 1.4D + 1.7L}, status: pass}
      - {given: {combinations: 1.3D}, status: fail}
      - {given: {combinations: 1.2D + 1.6L}, status: unverified}

  - id: combination.live
    <<: *combination
    title: Combinación 1.2D + 1.6L
    requirement: El diseño por resistencia incluye la combinación B.2.4-2, 1.2D + 1.6L + 0.5(Lr, G o Le).
    holds: covers(combinations, "1.2D + 1.6L + 0.5Lr", 1, "x")
    examples:
      - {given: {combinations: 1.2D + 1.6L}, status: pass}
      - {given: {combinations: 1.2D + 1.5L}, status: fail}
      - {given: {combinations: 1.2D + 1.6L + 0.4G}, status: fail}

  - id: combination.roof
    <<: *combination
    title: Combinación con la carga de cubierta
    requirement: Si hay carga viva de cubierta, granizo o empozamiento, el diseño incluye la combinación B.2.4-3, 1.2D + 1.6(Lr, G o Le) + (L o 0.5W).
    holds: covers(combinations, "1.2D + 1.6Lr + 1L", 1, "x") or (half_live_load and covers(combinations, "1.2D + 1.6Lr + 0.5L", 1, "x"))
    where: known(combinations) and has_roof_load
    example_facts: {has_roof_load: true}
    examples:
      - {given: {combinations: 1.2D + 1.6Lr + L}, status: pass}
      - {given: {combinations: 1.2D + 1.6L + 0.5Lr}, status: unverified}

  - id: combination.wind
    <<: *combination
    title: Combinaciones con viento
    requirement: El diseño por resistencia incluye las combinaciones B.2.4-4 y B.2.4-6, 1.2D + 1.0W + 1.0L + 0.5(Lr, G o Le) y 0.9D + 1.0W.
    holds: >-
      (covers(combinations, "1.2D + 1W + 1L + 0.5Lr", 1, "x") or (half_live_load and covers(combinations, "1.2D + 1W + 0.5L + 0.5Lr", 1, "x")))
      and covers(combinations, "0.9D + 1W", 1, "x")
    weight: 2
    examples:
      - {given: {combinations: 1.2D + 1.6W + L; 0.9D + 1.6W}, status: pass}
      - {given: {combinations: 1.2D + W + L; 0.9D + 0.8W}, status: fail}
      - {given: {combinations: 1.4D}, status: unverified}

  - id: combination.seismic
    <<: *combination
    title: Combinación 1.2D + 1.0E + 1.0L
    requirement: El diseño incluye, en cada dirección, la combinación B.2.4-5, con E = Fs/R. L puede ir con 0.5, salvo en garajes, en sitios de reunión y donde pase de 4.8 kPa.
    holds: covers(combinations, "1.2D + 1E + 1L", R, axis) or (half_live_load and covers(combinations, "1.2D + 1E + 0.5L", R, axis))
    examples:
      - {given: {combinations: 1.2D + L + E}, status: pass}
      - {given: {combinations: 1.2D + 0.5L + E, occupancy: residential}, status: pass}
      - {given: {combinations: 1.2D + 0.5L + E, occupancy: garage}, status: fail}
      - {given: {combinations: 1.2D + L + 0.2Ex + 0.06Ey; 1.2D + L + 0.06Ex + 0.2Ey, R: 5}, status: pass}
      - {given: {combinations: 1.2D + L + 0.143E, R: 5}, status: fail}
      - {given: {combinations: 1.2D + L + 0.2E}, status: unverified}
      - {given: {combinations: 1.2D + L + Ex + 0.3Ey}, status: unverified}

  - id: combination.overturning
    <<: *combination
    title: Combinación 0.9D + 1.0E
    requirement: El diseño incluye, en cada dirección, la combinación B.2.4-7, con E = Fs/R.
    holds: covers(combinations, "0.9D + 1E", R, axis)
    examples:
      - {given: {combinations: 0.9D − E}, status: pass}
      - {given: {combinations: 0.9D + 0.7E}, status: fail}
      - {given: {combinations: 1.2D + L + E}, status: unverified}

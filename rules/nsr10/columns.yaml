# Columns of any ductility.
common:
  applies_to: column
  basis: code
  unit: mm
  weight: 3
  example_facts: {fc: 21, fy: 420, b: 300, h: 300, cover: 40}

definitions:
  - {name: core_side, label: lado del núcleo confinado, symbol: bc, unit: mm, formula: (diameter if circular else side) - 2 * cover}
  - {name: core_area, label: área del núcleo confinado, symbol: Ach, unit: mm², formula: 3.14159265 * (diameter - 2 * cover) ** 2 / 4 if circular else (b - 2 * cover) * (h - 2 * cover)}
  - {name: hoop_area, label: área de las ramas del estribo, symbol: Ash, unit: mm², formula: side_legs * tie_area}
  - {name: hoop_volume_ratio, label: cuantía volumétrica, symbol: ρs, formula: 4 * tie_area * (core_side - tie_diameter) / (core_side ** 2 * spacing)}
  - {name: even_hx, label: distancia entre ramas repartidas por igual, symbol: hx, unit: mm, formula: "max((b - 2 * cover - tie_diameter) / (legs_b - 1), (h - 2 * cover - tie_diameter) / (legs_h - 1))"}
  - {name: inner_bar_gap, label: distancia libre de una barra intermedia a su vecina, symbol: sl, unit: mm, formula: "(side - 2 * cover - 2 * tie_diameter - face_bar_diameter) / (max(side_bars, 3) - 1) - face_bar_diameter"}
  - {name: hx, formula: "max(even_hx, drawn_hx) if known(drawn_hx) else even_hx"}
  # C.21.3.2 and C.21.6.1: a lightly loaded column may be detailed as a beam.
  - name: beam_like
    label: carga axial baja y estribos de viga
    formula: >-
      known(Pu) and Pu <= gross_area * fc / 10 / 1000 and surely(
      end_tie_spacing <= min((least_side - bar_inset) / 4, (6 if ductility == "DES" else 8) * smallest_bar_diameter,
      150 if ductility == "DES" else min(24 * end_tie_diameter, 300)) and largest_tie_spacing <= (least_side - bar_inset) / 2
      and end_zone_length >= 2 * least_side and nominal(end_tie_diameter) >= 9.5 and not surely(first_tie > 50))

rules:
  - id: column.least_steel
    clause: C.10.9.1
    title: Cuantía longitudinal mínima de la columna
    requirement: El refuerzo longitudinal es al menos el 1 % del área de la sección.
    for_each: section
    provided: steel_area
    at_least: {1 % del área bruta: 0.01 * gross_area}
    unit: mm²
    if_short:
      - when: steel_area >= 0.005 * gross_area and ductility == "DMI"
        status: unverified
        because: En DMI puede bajar al 0.5 % si el cálculo muestra que la sección es mayor que la necesaria (C.10.8.4).
    repeats: [column.least_steel.dmo, column.least_steel.des]
    fix: Colocar al menos {required} de refuerzo longitudinal.
    example_facts: {ductility: DMO}
    examples:
      - {given: {steel_area: 900}, status: pass}
      - {given: {steel_area: 899}, status: fail, required: 900}
      - {given: {steel_area: 450, ductility: DMI}, status: unverified}
      - {given: {steel_area: 449, ductility: DMI}, status: fail}

  - id: column.most_steel
    clause: C.10.9.1
    title: Cuantía longitudinal máxima de la columna
    requirement: El refuerzo longitudinal no supera el 4 % del área de la sección.
    for_each: section
    provided: steel_area
    at_most: {4 % del área bruta: 0.04 * gross_area}
    unit: mm²
    repeats: [column.most_steel.dmo, column.most_steel.des]
    fix: Ampliar la sección o reducir el refuerzo a {required} o menos.
    examples:
      - {given: {steel_area: 3600}, status: pass}
      - {given: {steel_area: 3601}, status: fail, required: 3600}

  - id: column.bar_count
    clause: C.10.9.2
    title: Número mínimo de barras de la columna
    requirement: La columna tiene al menos cuatro barras, o seis si lleva espiral.
    for_each: section
    provided: bar_count
    at_least: 6 if spiral else 4
    unit: ""
    fix: Colocar al menos {required} barras.
    examples:
      - {given: {bar_count: 4}, status: pass}
      - {given: {bar_count: 3}, status: fail, required: 4}
      - {given: {bar_count: 5, spiral: true}, status: fail, required: 6}

  - id: column.spiral_ratio
    clause: C.10.9.3
    title: Cuantía volumétrica de la espiral
    requirement: La espiral tiene una cuantía de al menos 0.45·(Ag/Ach − 1)·f'c/fyt.
    for_each: zone
    where: spiral
    provided: hoop_volume_ratio
    at_least: 0.45 * (gross_area / core_area - 1) * stress_ratio
    unit: ""
    fix: Reducir el paso o aumentar el diámetro de la espiral.
    example_facts: {spiral: true, diameter: 400, tie_diameter: 9.5, tie_area: 71}
    examples:
      - {given: {spacing: 68}, status: pass}
      - {given: {spacing: 69}, status: fail, required: 0.01266}

  - id: column.spiral_size
    clause: C.7.10.4.2
    title: Diámetro de la espiral
    requirement: "La espiral es al menos de barra #3."
    for_each: zone
    where: spiral
    provided: nominal(tie_diameter)
    at_least: {"barra #3": 9.5}
    fix: "Usar una espiral #3 o mayor."
    example_facts: {spiral: true}
    examples:
      - {given: {tie_diameter: 9.5}, status: pass}
      - {given: {tie_diameter: 9.4}, status: fail, required: 9.5}

  - id: column.spiral_greatest_pitch
    clause: C.7.10.4.3
    title: Paso libre máximo de la espiral
    requirement: Entre vueltas de la espiral quedan libres a lo sumo 75 mm.
    for_each: zone
    where: spiral
    provided: spacing - tie_diameter
    at_most: 75
    fix: Reducir el paso libre a {required} o menos.
    example_facts: {spiral: true, tie_diameter: 10}
    examples:
      - {given: {spacing: 85}, status: pass}
      - {given: {spacing: 86}, status: fail, required: 75}

  - id: column.spiral_least_pitch
    clause: C.7.10.4.3
    title: Paso libre mínimo de la espiral
    requirement: Entre vueltas de la espiral quedan libres al menos 25 mm.
    for_each: zone
    where: spiral
    provided: spacing - tie_diameter
    at_least: 25
    weight: 1
    fix: Aumentar el paso libre a {required} o más.
    example_facts: {spiral: true, tie_diameter: 10}
    examples:
      - {given: {spacing: 35}, status: pass}
      - {given: {spacing: 34}, status: fail, required: 25}

  - id: column.tie_size
    clause: C.7.10.5.1
    title: Diámetro de los estribos de la columna
    requirement: "Los estribos son al menos #3, o #4 alrededor de barras #11 o mayores; en DMI se admite #2 si la columna soporta uno o dos pisos."
    for_each: zone
    where: not spiral
    provided: nominal(tie_diameter)
    at_least: least_tie
    if_short:
      - when: ductility == "DMI" and nominal(tie_diameter) >= 6.4 and (floors_carried <= 2 if known(floors_carried) else storeys <= 2)
        status: pass
        because: "En DMI se admite #2 donde la columna soporta uno o dos pisos."
    repeats: column.hoop_size.dmo
    fix: Usar estribos de {required} de diámetro o mayores.
    example_facts: {ductility: DMO, largest_bar_diameter: 32.3}
    examples:
      - {given: {tie_diameter: 9.5}, status: pass}
      - {given: {tie_diameter: 9}, status: fail, required: 9.5}
      - {given: {tie_diameter: 12, largest_bar_diameter: 35.8}, status: pass}
      - {given: {tie_diameter: 9.5, largest_bar_diameter: 35.8}, status: fail, required: 12.7}
      - {given: {tie_diameter: 6.4, ductility: DMI, storeys: 2}, status: pass}
      - {given: {tie_diameter: 6.4, ductility: DMI, storeys: 3}, status: fail}

  - id: column.tie_size.bundles
    clause: C.7.10.5.1
    title: Estribos alrededor de paquetes de barras
    requirement: "Los estribos que abrazan paquetes de barras son al menos #4."
    for_each: section
    where: bundle > 1 and not spiral
    provided: nominal(tie_diameter)
    at_least: {"barra #4": 12.7}
    weight: 2
    fix: "Usar estribos #4 donde hay paquetes, o separar las barras."
    example_facts: {bundle: 2}
    examples:
      - {given: {tie_diameter: 12.7}, status: pass}
      - {given: {tie_diameter: 11}, status: fail, required: 12.7}

  - id: column.tie_spacing
    clause: C.7.10.5.2
    title: Separación máxima de los estribos de la columna
    requirement: En toda la columna, la separación no supera el menor de tres límites.
    for_each: zone
    where: not spiral
    provided: spacing
    at_most:
      16 diámetros de la barra longitudinal menor: 16 * smallest_bar_diameter
      48 diámetros del estribo: 48 * tie_diameter
      la menor dimensión: least_side
    repeats: [column.tie_spacing.dmo, column.middle_spacing.dmo, column.tie_spacing.des, column.middle_spacing.des]
    fix: Reducir la separación a {required} o menos.
    example_facts: {smallest_bar_diameter: 25.4, tie_diameter: 9.5}
    examples:
      - {given: {spacing: 300}, status: pass}
      - {given: {spacing: 301}, status: fail, required: 300}
      - {given: {spacing: 204, smallest_bar_diameter: 12.7}, status: fail, required: 203.2}
      - {given: {spacing: 289, tie_diameter: 6}, status: fail, required: 288}

  - id: column.held_bars
    clause: C.7.10.5.3
    title: Apoyo lateral de las barras de la columna
    requirement: Las barras de esquina y las alternas quedan en la esquina de un estribo, y ninguna a más de 150 mm libres de una así apoyada.
    for_each: section_direction
    where: not circular
    provided: side_legs
    at_least: side_bars if side_bars > 2 and inner_bar_gap > 150 else floor(side_bars / 2) + 1
    unit: ""
    weight: 2
    fix: Agregar ganchos suplementarios hasta completar {required} ramas.
    example_facts: {direction: b, legs: 2, inner_bar_gap: 150}
    examples:
      - {given: {bars_b: 3}, status: pass}
      - {given: {bars_b: 4}, status: fail, required: 3}
      - {given: {bars_b: 3, inner_bar_gap: 151}, status: fail, required: 3}

  - id: column.first_tie
    clause: C.7.10.5.5
    title: Primer estribo de la columna
    requirement: El primer estribo queda a no más de media separación de la losa o la cimentación.
    for_each: end_zone
    where: not spiral
    when: not dmo
    provided: first_tie
    at_most: {media separación: spacing / 2}
    weight: 2
    fix: Colocar el primer estribo a {required} o menos de la cara.
    example_facts: {ductility: DES, spacing: 100}
    examples:
      - {given: {first_tie: 50}, status: pass}
      - {given: {first_tie: 51}, status: fail, required: 50}

  - id: column.joint_ties
    clause: C.11.10.2
    title: Estribos dentro del nudo
    requirement: Dentro del nudo, los estribos dan al menos el refuerzo mínimo a cortante.
    for_each: joint_zone
    when: ductility in ("DMI", "DMO")
    provided: (2 if circular else min(legs_b, legs_h)) * tie_area
    at_least: max(0.062 * sqrt(fc), 0.35) * greatest_side * spacing / min(fyt, 420)
    unit: mm²
    fix: Reducir la separación o agregar ramas hasta {required} por juego de estribos.
    example_facts: {ductility: DMO, legs: 2, tie_area: 32}
    examples:
      - {given: {spacing: 256}, status: pass}
      - {given: {spacing: 257}, status: fail, required: 64.25}

# Solid slabs and the waists of stairs, by the metre of width, and the mesh of a topping.
common:
  applies_to: [slab, stair]
  basis: code
  unit: mm
  example_facts: {fc: 21, fy: 420, h: 100}

definitions:
  - {name: shrinkage_ratio, label: cuantía mínima de retracción y temperatura, symbol: ρt, formula: "0.002 if fy < 420 else max(0.0018 * 420 / fy, 0.0014)"}
  - {name: mat_thickness, label: espesor del concreto, symbol: t, unit: mm, formula: topping if kind == "joist" else h}
  - {name: mat_ratio, label: cuantía del refuerzo, symbol: ρ, formula: mat_area / (1000 * mat_thickness)}
  - {name: mat_depth, when: known(d), label: altura efectiva, symbol: d, unit: mm, formula: d}
  - {name: mat_depth, formula: 'h - cover - (largest_bar_diameter if kind in ("footing", "pile_cap") else largest_bar_diameter / 2)'}
  - {name: mat_strain, label: deformación neta del acero, symbol: εt, formula: "net_tensile_strain(mat_area, 0, 1000, mat_depth, 0, fc, fy)"}
  - {name: mat_factor, label: factor de reducción (C.9.3.2), symbol: φ, formula: "max(0.65, min(0.9, 0.65 + 0.25 * (mat_strain - 0.002) / 0.003))"}
  - {name: mat_moment, label: resistencia a flexión de una franja de un metro, symbol: φMn, unit: kN·m, formula: "mat_factor * nominal_moment(mat_area, 0, 1000, mat_depth, 0, fc, fy, 1000, 0)"}
  - {name: one_way, label: trabaja en una dirección, formula: kind == "stair" or not two_way}
  - {name: maybe_unstressed, label: cara que puede no estar en tracción, formula: 'not surely(support in ("one_end", "both_ends", "cantilever")) if face == "top" else surely(support == "cantilever")'}

rules:
  - id: slab.depth
    clause: C.9.5.2.1
    title: Espesor frente a la luz
    requirement: Si no se calculan las deflexiones, el espesor es al menos la luz entre 20, 24, 28 o 10, según los apoyos, y la losa no soporta muros frágiles.
    when: kind == "stair" or not surely(two_way)
    provided: h
    at_least: {Tabla C.9.5(a): span / (20 if support == "simple" else 24 if support == "one_end" else 28 if support == "both_ends" else 10) * (0.4 + fy / 700)}
    if_short:
      - &computed {when: deflection_checked, status: not_applicable, because: Un espesor menor vale si la memoria calcula las deflexiones.}
      - {when: not one_way, status: not_applicable, because: En dos direcciones rige C.9.5.3.}
    if_met:
      - {when: partitions and surely(deflection_checked), status: not_applicable, because: Con muros frágiles rige el cálculo de deflexiones de la memoria.}
      - {when: partitions and not surely(deflection_checked), status: unverified, because: "Con muros frágiles la tabla no basta: hay que calcular las deflexiones."}
    fix: Aumentar el espesor a {required} o presentar el cálculo de las deflexiones.
    example_facts: {span: 3360, deflection_checked: false, two_way: false, support: simple}
    examples:
      - {given: {h: 168}, status: pass}
      - {given: {h: 167}, status: fail, required: 168}
      - {given: {h: 139, support: one_end}, status: fail, required: 140}
      - {given: {h: 119, support: both_ends}, status: fail, required: 120}
      - {given: {h: 335, support: cantilever}, status: fail, required: 336}
      - {given: {h: 167, two_way: null}, status: unverified}
      - {given: {h: 167, two_way: null, kind: stair}, status: fail}
      - {given: {h: 167, deflection_checked: null}, status: unverified}
      - {given: {h: 168, partitions: true}, status: unverified}

  - id: slab.depth.partitions
    clause: CR9.5
    basis: commentary
    title: Espesor recomendado bajo muros frágiles
    requirement: Bajo muros divisorios frágiles se recomienda un espesor de la luz entre 14, 16, 19 o 7, según los apoyos.
    where: partitions and one_way
    provided: h
    at_least: {Tabla CR.9.5: span / (14 if support == "simple" else 16 if support == "one_end" else 19 if support == "both_ends" else 7)}
    weight: 1
    fix: Considerar un espesor de {required}, o comprobar las deflexiones.
    example_facts: {span: 2128, partitions: true, two_way: false}
    examples:
      - {given: {support: simple, h: 152}, status: pass}
      - {given: {support: simple, h: 151}, status: warning, required: 152}
      - {given: {support: one_end, h: 132}, status: warning, required: 133}
      - {given: {support: both_ends, h: 111}, status: warning, required: 112}
      - {given: {support: cantilever, h: 303}, status: warning, required: 304}

  # The edge beams' stiffness is not known, so only the kindest and the harshest case of C.9.5.3 decide.
  - id: slab.depth.two_way
    clause: C.9.5.3
    title: Espesor de la losa en dos direcciones
    requirement: Si no se calculan las deflexiones, el espesor guarda con la luz libre mayor la relación que piden sus vigas de apoyo, y es de al menos 90 mm.
    applies_to: slab
    where: surely(two_way)
    provided: h
    at_least: {con las vigas más rígidas: clear_span * (0.8 + fy / 1400) / 54, límite absoluto: 90}
    if_short: [*computed]
    if_met:
      - when: h < 1.1 * max(clear_span * (0.8 + fy / 1400) / 36, 125)
        status: unverified
        because: Que baste depende de la rigidez de las vigas de borde y de la forma del panel (C.9.5.3.2 y C.9.5.3.3).
    fix: Aumentar el espesor, que con vigas rígidas es de al menos {required}, o presentar el cálculo de las deflexiones.
    example_facts: {two_way: true, clear_span: 5400, deflection_checked: false}
    examples:
      - {given: {h: 182}, status: pass}
      - {given: {h: 181}, status: unverified}
      - {given: {h: 109}, status: fail, required: 110}

  - id: slab.least_steel
    clause: C.10.5.4
    title: Refuerzo principal mínimo
    requirement: La cuantía del refuerzo principal no es menor que la de retracción y temperatura, 0.0018 con fy de 420 MPa.
    for_each: mat
    where: bar_direction == "main"
    provided: mat_ratio
    at_least: shrinkage_ratio
    unit: ""
    weight: 3
    if_short:
      - &unstressed {when: maybe_unstressed, status: unverified, because: El límite solo rige si esta cara trabaja a tracción.}
      - {when: both_faces_area >= 1000 * shrinkage_ratio * h, status: unverified, because: La cuantía solo se alcanza sumando el refuerzo de las dos caras.}
      - &wire {when: bar_diameter < 9.5 and mat_ratio >= 0.0014, status: unverified, because: "Puede bastar si es malla electrosoldada de mayor fluencia; indique su fy."}
    fix: Aumentar el refuerzo hasta una cuantía de al menos la de retracción y temperatura.
    example_facts: {bar_direction: main, face: bottom, bar_diameter: 9.5, both_faces_area: 179}
    examples:
      - {given: {mat_area: 180}, status: pass}
      - {given: {mat_area: 179}, status: fail, required: 0.0018}
      - {given: {mat_area: 179, both_faces_area: 358}, status: unverified}
      - {given: {mat_area: 179, face: top}, status: unverified}
      - {given: {mat_area: 179, face: top, support: cantilever}, status: fail}

  - id: slab.bar_spacing
    clause: C.7.6.5
    title: Separación del refuerzo principal
    requirement: Las barras principales distan a lo sumo 3 veces el espesor y 450 mm (también C.10.5.4).
    for_each: mat
    where: bar_direction == "main"
    provided: mat_spacing
    at_most: {3 veces el espesor: 3 * h, límite absoluto: 450}
    if_short: [*unstressed]
    fix: Reducir la separación a {required} o menos.
    example_facts: {bar_direction: main, face: bottom}
    examples:
      - {given: {mat_spacing: 300}, status: pass}
      - {given: {mat_spacing: 301}, status: fail, required: 300}
      - {given: {mat_spacing: 451, h: 200}, status: fail, required: 450}

  - id: slab.bar_spacing.two_way
    clause: C.13.3.2
    title: Separación del refuerzo de la losa en dos direcciones
    requirement: En las secciones críticas, las barras distan a lo sumo 2 veces el espesor.
    applies_to: slab
    for_each: mat
    where: surely(two_way)
    provided: mat_spacing
    at_most: {2 veces el espesor: 2 * h}
    if_short: [{when: bar_direction == "main" and maybe_unstressed, status: unverified, because: El límite solo rige si esta cara trabaja a tracción.}]
    fix: Reducir la separación a {required} o menos.
    example_facts: {two_way: true, bar_direction: cross}
    examples:
      - {given: {mat_spacing: 200}, status: pass}
      - {given: {mat_spacing: 201}, status: fail, required: 200}

  - id: slab.crack_control
    clause: C.10.6.4
    title: Separación de las barras por fisuración
    requirement: En la cara en tracción, la separación de las barras se limita según su esfuerzo de servicio y su recubrimiento.
    for_each: mat
    where: bar_direction == "main" and not maybe_unstressed and (kind == "stair" or not surely(two_way))
    provided: mat_spacing
    at_most: {según el recubrimiento: 380 * 280 / service_stress - 2.5 * cover, según el esfuerzo: 300 * 280 / service_stress}
    if_short: [{when: not one_way, status: not_applicable, because: En dos direcciones rige C.13.3.}]
    repeats: slab.bar_spacing
    weight: 1
    fix: Reducir la separación a {required} o menos.
    example_facts: {bar_direction: main, face: bottom, two_way: false, cover: 20}
    examples:
      - {given: {mat_spacing: 300}, status: pass}
      - {given: {mat_spacing: 301}, status: fail, required: 300}
      - {given: {mat_spacing: 281, cover: 40}, status: fail, required: 280}

  - id: slab.shrinkage_steel
    clause: C.7.12.2.1
    title: Refuerzo de retracción y temperatura
    requirement: La cuantía del refuerzo de repartición es de al menos 0.0018 con fy de 420 MPa, y 0.0020 con un acero menor.
    applies_to: &with_toppings [slab, stair, joist]
    for_each: mat
    where: bar_direction == "cross"
    provided: mat_ratio
    at_least: shrinkage_ratio
    unit: ""
    if_short: [*wire]
    fix: Aumentar el diámetro de la malla o de las barras de repartición, o acercarlas.
    example_facts: {bar_direction: cross, bar_diameter: 9.5}
    examples:
      - {given: {mat_area: 180}, status: pass}
      - {given: {mat_area: 179}, status: fail, required: 0.0018}
      - {given: {mat_area: 199, fy: 280}, status: fail, required: 0.002}
      - {given: {mat_area: 139, fy: 550}, status: fail, required: 0.0014}
      - {given: {mat_area: 90, kind: joist, h: 400, topping: 50}, status: pass}
      - {given: {mat_area: 157, bar_diameter: 6}, status: unverified}

  - id: slab.shrinkage_spacing
    clause: C.7.12.2.2
    title: Separación del refuerzo de retracción y temperatura
    requirement: Las barras de repartición distan a lo sumo 5 veces el espesor y 450 mm.
    applies_to: *with_toppings
    for_each: mat
    where: bar_direction == "cross"
    provided: mat_spacing
    at_most: {5 veces el espesor: 5 * mat_thickness, límite absoluto: 450}
    fix: Reducir la separación a {required} o menos.
    example_facts: {bar_direction: cross}
    examples:
      - {given: {mat_spacing: 450}, status: pass}
      - {given: {mat_spacing: 451}, status: fail, required: 450}
      - {given: {mat_spacing: 251, kind: joist, topping: 50}, status: fail, required: 250}

  # d = 150 − 20 − 6.35 = 123.65; a = 645·420/(0.85·21·1000) = 15.18; φMn = 0.9·645·420·(d − a/2) = 28.30 kN·m.
  - id: slab.flexure
    clause: C.10.2
    title: Resistencia a flexión de la losa
    requirement: La resistencia de diseño de una franja de un metro no es menor que su momento mayorado.
    for_each: mat
    where: bar_direction == "main" and (known(face_demand) or not maybe_unstressed)
    provided: mat_moment
    at_least: {momento mayorado por metro: face_demand}
    unit: kN·m
    weight: 3
    fix: Aumentar el refuerzo o el espesor hasta resistir {required} por metro.
    example_facts: {bar_direction: main, face: bottom, h: 150, cover: 20, largest_bar_diameter: 12.7, mat_area: 645}
    examples:
      - {given: {Mu_pos: 28.2}, status: pass}
      - {given: {Mu_pos: 28.4}, status: fail}
      - {given: {Mu_pos: 1, Mu_neg: 28.4, face: top}, status: fail}
      - {given: {}, status: unverified}

  - id: slab.shear
    clause: C.11.1.1
    title: Resistencia a cortante de la losa
    requirement: El concreto de una franja de un metro resiste su cortante mayorado.
    provided: 0.75 * 0.17 * root_fc * 1000 * mat_depth / 1000
    at_least: {cortante mayorado por metro: Vu}
    unit: kN
    weight: 3
    fix: Aumentar el espesor hasta resistir {required} por metro.
    example_facts: {fc: 25, d: 120}
    examples:
      - {given: {Vu: 76.5}, status: pass}
      - {given: {Vu: 76.6}, status: fail}

# Isolated footings of even thickness, and the detailing of pile caps. Moments bend along `l`.
common:
  applies_to: footing
  basis: code
  unit: kN
  weight: 3
  example_facts: {fc: 25, fy: 420, b: 2000, l: 2000, h: 400, cover: 75, column_b: 400, column_h: 400}

definitions:
  - {name: centred, when: known(eccentricity), formula: eccentricity == 0}
  - {name: centred, formula: "True", assumption: "Se supone una zapata aislada, con la columna centrada."}
  - {name: Ms, when: not surely(Mu > 0), formula: 0, assumption: Se supone que la zapata no recibe momento de servicio.}
  - {name: footing_moment, when: known(Mu) or surely(Ms > 0), label: momento mayorado en la base, symbol: Mu, unit: kN·m, formula: Mu}
  - {name: footing_moment, formula: 0, assumption: Se supone que la zapata no recibe momento mayorado.}
  - {name: load_offset, label: excentricidad de la carga de servicio, symbol: e, unit: mm, formula: 1000 * Ms / Ps}
  - name: soil_pressure
    label: mayor presión de servicio sobre el suelo
    symbol: q
    unit: kPa
    formula: >-
      1e6 * Ps / (b * l) if surely(Ms == 0) else 1e6 * Ps / (b * l) * (1 + 6 * load_offset / l) if load_offset <= l / 6 else
      1e6 * 2 * Ps / (3 * b * max(l / 2 - load_offset, 1))
  - {name: mat_length, label: lado paralelo a las barras, symbol: Lp, unit: mm, formula: b if bar_direction == "b" else l}
  - {name: mat_width, label: lado en que se reparten las barras, symbol: w, unit: mm, formula: l if bar_direction == "b" else b}
  - {name: overhang, label: vuelo desde la cara de la columna, symbol: x, unit: mm, formula: (mat_length - (column_b if bar_direction == "b" else column_h)) / 2}
  - {name: evenly_loaded, label: presión uniforme en esta dirección, formula: bar_direction == "b" or surely(footing_moment == 0)}
  - name: overhang_demand
    label: momento mayorado en la cara de la columna
    symbol: Mu
    unit: kN·m
    formula: Pu / mat_length * overhang ** 2 / 2 / 1000 if evenly_loaded else overhang_moment(Pu, footing_moment, l, overhang)
  - {name: punching_perimeter, label: perímetro crítico, symbol: bo, unit: mm, formula: 2 * (column_b + column_h) + 4 * mat_depth}
  - name: punching_coefficient
    label: coeficiente de punzonamiento
    symbol: v
    formula: min(0.33, 0.17 * (1 + 2 * min(column_b, column_h) / max(column_b, column_h)), 0.083 * (40 * mat_depth / punching_perimeter + 2))
  - {name: punching_capacity, label: resistencia a punzonamiento, symbol: φVc, unit: kN, formula: 0.75 * punching_coefficient * root_fc * punching_perimeter * mat_depth / 1000}
  - {name: punching_side_l, label: lado del perímetro crítico paralelo a L, symbol: b1, unit: mm, formula: column_h + mat_depth}
  - {name: punching_side_b, label: lado del perímetro crítico paralelo a B, symbol: b2, unit: mm, formula: column_b + mat_depth}
  - {name: punching_demand, label: cortante mayorado de punzonamiento, symbol: Vu, unit: kN, formula: "Pu * max(0, 1 - punching_side_b * punching_side_l / (b * l))"}
  # C.11.11.7.2: the stress γv·Mu·c/Jc, times bo·d.
  - name: transfer_shear
    label: cortante equivalente a la transferencia de momento
    symbol: VM
    unit: kN
    formula: >-
      (1 - 1 / (1 + 2 / 3 * sqrt(punching_side_l / punching_side_b))) * 1000 * footing_moment * 3 * punching_perimeter
      / (punching_side_l * (punching_side_l + 3 * punching_side_b) + mat_depth ** 2)
  - {name: bearing_gain, label: aumento por el área de apoyo, symbol: √(A2/A1), formula: "max(1, min(2, b / column_b, l / column_h, 1 + 4 * h / max(column_b, column_h)))"}
  - {name: mat_confinement, label: término de confinamiento, symbol: K, formula: "min(min(cover + bar_diameter / 2, mat_spacing / 2) / bar_diameter, 2.5)"}
  - {name: mat_hook_length, label: longitud de desarrollo con gancho, symbol: ldh, unit: mm, formula: "max(0.24 * fy * bar_diameter / root_fc, 8 * bar_diameter, 150)"}
  - {name: mat_embedment, label: longitud de la barra más allá de la cara de la columna, symbol: La, unit: mm, formula: overhang - cover}

rules:
  - id: footing.depth
    clause: C.15.7
    title: Altura sobre el refuerzo inferior
    requirement: Sobre el refuerzo inferior quedan al menos 150 mm en una zapata apoyada en el suelo, y 300 mm si se apoya en pilotes.
    applies_to: &with_caps [footing, pile_cap]
    provided: h - cover - largest_bar_diameter
    at_least: 150 if kind == "footing" else 300
    unit: mm
    fix: Aumentar el espesor hasta dejar {required} sobre las barras.
    example_facts: {largest_bar_diameter: 12.7}
    examples:
      - {given: {h: 238}, status: pass}
      - {given: {h: 237}, status: fail, required: 150}
      - {given: {h: 388, kind: pile_cap}, status: pass}
      - {given: {h: 387, kind: pile_cap}, status: fail, required: 300}

  - id: footing.least_steel
    clause: C.10.5.4
    title: Refuerzo mínimo de la parrilla
    requirement: En cada dirección, la cuantía sobre la sección bruta no es menor que la de retracción y temperatura, 0.0018 con fy de 420 MPa.
    applies_to: *with_caps
    for_each: mat
    provided: mat_ratio
    at_least: shrinkage_ratio
    unit: ""
    if_short: [{when: both_faces_area >= 1000 * shrinkage_ratio * h, status: unverified, because: La cuantía solo se alcanza sumando el refuerzo de las dos caras.}]
    fix: Aumentar el diámetro de las barras de la parrilla, o acercarlas.
    examples:
      - {given: {mat_area: 720}, status: pass}
      - {given: {mat_area: 719, both_faces_area: 719}, status: fail, required: 0.0018}
      - {given: {mat_area: 719, both_faces_area: 1438}, status: unverified}

  - id: footing.bar_spacing
    clause: C.10.5.4
    title: Separación de las barras de la parrilla
    requirement: Las barras distan a lo sumo 3 veces el espesor y 450 mm.
    applies_to: *with_caps
    for_each: mat
    provided: mat_spacing
    at_most: {3 veces el espesor: 3 * h, límite absoluto: 450}
    unit: mm
    weight: 2
    fix: Reducir la separación a {required} o menos.
    examples:
      - {given: {mat_spacing: 450}, status: pass}
      - {given: {mat_spacing: 451}, status: fail, required: 450}
      - {given: {mat_spacing: 421, h: 140}, status: fail, required: 420}

  - id: footing.even_bars
    clause: C.15.4.3
    title: Reparto del refuerzo de la zapata
    requirement: En una zapata cuadrada, y en la dirección larga de una rectangular, las barras se reparten por igual en todo el ancho.
    for_each: mat
    where: mat_length >= mat_width
    holds: evenly_spread
    unit: ""
    weight: 1
    fix: Repartir las barras a una misma separación.
    example_facts: {bar_direction: l}
    examples:
      - {given: {evenly_spread: true}, status: pass}
      - {given: {}, status: unverified}

  - id: footing.soil_pressure
    clause: C.15.2.2
    title: Presión sobre el suelo
    requirement: Con las cargas de servicio, la mayor presión bajo la zapata no supera la admisible.
    provided: soil_pressure
    at_most: {presión admisible: qa}
    unit: kPa
    if_met: &off_centre [{when: not centred, status: unverified, because: "El cálculo vale para una columna centrada; una zapata excéntrica o combinada se comprueba en la memoria."}]
    fix: Ampliar la zapata hasta que la presión no pase de {required}.
    example_facts: {Ps: 600}
    examples:
      - {given: {qa: 150}, status: pass}
      - {given: {qa: 149}, status: fail}
      - {given: {qa: 195, Ms: 60}, status: pass}  # e = 100: 150·1.3
      - {given: {qa: 194, Ms: 60}, status: fail}
      - {given: {qa: 400, Ms: 300}, status: pass}  # e = 500: 2·600/(3·2·0.5)
      - {given: {qa: 399, Ms: 300}, status: fail}
      - {given: {qa: 900, Ms: 700}, status: fail}
      - {given: {qa: 150, Mu: 80}, status: unverified}
      - {given: {qa: 150, centred: false}, status: unverified}

  # d = 300: bo = 2800, φVc = 0.75·0.33·5·2800·300 = 1039.5 kN and Vu = 0.8775·Pu.
  - id: footing.punching
    clause: C.11.11.2.1
    title: Punzonamiento de la zapata
    requirement: El concreto resiste el cortante en dos direcciones a d/2 de las caras de la columna.
    when: not surely(punching_side_b >= b or punching_side_l >= l)
    provided: punching_capacity
    at_least: {cortante mayorado: punching_demand}
    if_met:
      - &eccentric {when: not centred, status: unverified, because: "El cálculo vale para una columna centrada; una zapata excéntrica o combinada se comprueba en la memoria."}
      - {when: punching_demand + transfer_shear > punching_capacity, status: unverified, because: Con el cortante que añade la transferencia del momento (C.11.11.7) puede no bastar.}
    if_short: *off_centre
    fix: Aumentar el espesor de la zapata o la sección del pedestal hasta resistir {required}.
    example_facts: {d: 300}
    examples:
      - {given: {Pu: 1184}, status: pass}
      - {given: {Pu: 1185}, status: fail, required: 1039.8}
      - {given: {Pu: 1000, Mu: 98}, status: pass}  # VM = 0.4·8400/2050·Mu = 1.639·Mu, and 162 kN are left
      - {given: {Pu: 1000, Mu: 99}, status: unverified}
      - {given: {Pu: 1064, column_b: 200, column_h: 800}, status: pass}  # v = 0.255: 918 kN
      - {given: {Pu: 1065, column_b: 200, column_h: 800}, status: fail, required: 918.6}
      - {given: {Pu: 1185, b: 700}, status: not_applicable}

  # φVc = 0.75·0.17·5·2000·300 = 382.5 kN, and Vu = Pu·500/2000.
  - id: footing.shear
    clause: C.11.11.1.1
    title: Cortante de la zapata en una dirección
    requirement: El concreto resiste el cortante a una distancia d de la cara de la columna, en todo el ancho de la zapata.
    for_each: mat
    provided: 0.75 * 0.17 * root_fc * mat_width * mat_depth / 1000
    at_least:
      cortante mayorado: Pu * max(overhang - mat_depth, 0) / mat_length if evenly_loaded else overhang_shear(Pu, footing_moment, l, overhang - mat_depth)
    if_met: *off_centre
    if_short: *off_centre
    fix: Aumentar el espesor de la zapata hasta resistir {required}.
    example_facts: {d: 300, bar_direction: l}
    examples:
      - {given: {Pu: 1530}, status: pass}
      - {given: {Pu: 1531}, status: fail, required: 382.75}
      - {given: {Pu: 1400, Mu: 140}, status: fail, required: 428.75}  # 910 to 805 kN/m over 0.5 m
      - {given: {Pu: 1400, Mu: 140, bar_direction: b}, status: pass}

  # a = 995·420/(0.85·25·1000) = 19.67; φMn = 2·0.9·995·420·(300 − a/2) = 218.3 kN·m, and Mu = 0.16·Pu.
  - id: footing.flexure
    clause: C.15.4.2
    title: Flexión de la zapata
    requirement: La parrilla resiste el momento de la reacción del suelo en la cara de la columna.
    for_each: mat
    provided: mat_moment * mat_width / 1000
    at_least: {momento mayorado: overhang_demand}
    unit: kN·m
    if_met: *off_centre
    if_short: *off_centre
    fix: Aumentar el refuerzo o el espesor hasta resistir {required}.
    example_facts: {d: 300, bar_direction: l, mat_area: 995}
    examples:
      - {given: {Pu: 1364}, status: pass}
      - {given: {Pu: 1365}, status: fail, required: 218.4}
      - {given: {Pu: 1200, Mu: 120}, status: fail, required: 234.24}  # 780 to 636 kN/m over 0.8 m

  # The band is as wide as the short side and takes 2/(β + 1) of the moment: 109.1·2 against 0.8·0.16·Pu.
  - id: footing.central_band
    clause: C.15.4.4
    title: Franja central de la zapata rectangular
    requirement: Del refuerzo que pide la dirección corta, 2/(β + 1) queda en una franja central tan ancha como el lado corto.
    for_each: mat
    where: mat_length < mat_width
    provided: mat_moment * mat_length / 1000
    at_least: {momento que toma la franja: 2 / (mat_width / mat_length + 1) * overhang_demand}
    unit: kN·m
    if_met: *off_centre
    if_short:
      - *eccentric
      - {when: not surely(evenly_spread), status: unverified, because: Puede bastar si las barras se concentran en la franja central.}
    follows: {rules: footing.flexure}
    fix: Concentrar o aumentar las barras de la franja central hasta resistir {required}.
    example_facts: {l: 3000, d: 300, bar_direction: b, mat_area: 995, evenly_spread: true}
    examples:
      - {given: {Pu: 1705}, status: pass}
      - {given: {Pu: 1706}, status: fail, required: 218.37}
      - {given: {Pu: 1706, evenly_spread: null}, status: unverified}

  - id: footing.bearing
    clause: C.10.14.1
    title: Aplastamiento bajo la columna
    requirement: El concreto de la zapata resiste el aplastamiento de la carga axial mayorada.
    provided: 0.65 * 0.85 * fc * column_b * column_h * bearing_gain / 1000
    at_least: {carga axial mayorada: Pu}
    if_met: [{when: not centred and 0.65 * 0.85 * fc * column_b * column_h / 1000 < Pu, status: unverified, because: Junto al borde de la zapata no se cuenta con el aumento por el área de apoyo.}]
    if_short: [{when: "True", status: unverified, because: Las barras que cruzan la junta pueden tomar el exceso (C.15.8.1.2).}]
    fix: Ampliar el pedestal o la resistencia del concreto hasta resistir {required}.
    examples:
      - {given: {Pu: 4420}, status: pass}
      - {given: {Pu: 4421}, status: unverified}
      - {given: {Pu: 3316, b: 600}, status: unverified}
      - {given: {Pu: 2211, centred: false}, status: unverified}

  # ld = 420·0.8·15.9/(1.1·5·2.5) = 388.5 and ldh = 320.5; a side of 1328 leaves 389.
  - id: footing.development
    clause: C.15.6
    title: Desarrollo de las barras de la zapata
    requirement: Las barras inferiores se desarrollan a cada lado de la cara de la columna, rectas o con gancho.
    for_each: mat
    provided: mat_embedment
    at_least:
      longitud de desarrollo recta (C.12.2.3): fy * (0.8 if small_bar else 1) * bar_diameter / (1.1 * root_fc * mat_confinement)
      límite absoluto: 300
    unit: mm
    if_met: *off_centre
    if_short:
      - *eccentric
      - {when: hooked and mat_embedment >= mat_hook_length, status: pass, because: Con gancho estándar basta una longitud menor (C.12.5).}
      - {when: "hooked and mat_embedment >= max(0.7 * mat_hook_length, 8 * bar_diameter, 150)", status: unverified, because: Con gancho puede bastar si su recubrimiento lateral es de 65 mm (C.12.5.3).}
      - {when: overhang <= h, status: unverified, because: Con un vuelo no mayor que el espesor las barras pueden no necesitar desarrollar fy (C.12.2.5).}
    fix: Dar {required} más allá de la cara de la columna, terminar las barras en gancho o justificar la reducción por refuerzo en exceso (C.12.2.5).
    example_facts: {bar_direction: l, bar_diameter: 15.9, mat_spacing: 200, hooked: false, h: 250}
    examples:
      - {given: {l: 1328}, status: pass}
      - {given: {l: 1326}, status: fail, required: 388.5}
      - {given: {l: 1192, hooked: true}, status: pass}
      - {given: {l: 1190, hooked: true}, status: unverified}
      - {given: {l: 998, hooked: true}, status: fail}
      - {given: {l: 998, h: 300}, status: unverified}

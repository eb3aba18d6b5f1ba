common: {basis: code, unit: mm}

definitions:
  - {name: exposure, when: 'kind in ("footing", "pile", "pile_cap")', formula: '"soil"', assumption: Se supone concreto vaciado contra el suelo.}
  - {name: exposure, when: kind != "tie_beam", formula: '"interior"', assumption: "Se supone exposición interior, sin intemperie ni contacto con el suelo."}
  - name: interior_cover
    label: recubrimiento de concreto no expuesto
    symbol: r,int
    unit: mm
    formula: 20 if kind in ("slab", "joist", "stair", "wall") and not surely(largest_bar_diameter > 36) else 40
  # The cover is to the tie, so the bars inside have the tie's thickness more.
  - name: weather_cover
    label: recubrimiento a la intemperie
    symbol: r,ext
    unit: mm
    formula: >-
      max(40, 50 if nominal(tie_diameter) > 15.9 else (50 if nominal(largest_bar_diameter) > 15.9 else 40) - tie_diameter)
      if surely(has_ties) else 50 if nominal(largest_bar_diameter) > 15.9 else 40

rules:
  - id: cover.minimum
    clause: C.7.7.1
    title: Recubrimiento del refuerzo
    requirement: >-
      El recubrimiento es de al menos 75 mm contra el suelo; 40 o 50 mm a la intemperie, según la barra; y, en interiores,
      40 mm en vigas y columnas y 20 mm en losas, viguetas y muros.
    applies_to: [column, beam, tie_beam, joist, footing, pile, pile_cap, wall, slab, stair]
    provided: cover
    at_least: 75 if exposure == "soil" else weather_cover if exposure == "weather" else interior_cover
    fix: Aumentar el recubrimiento a {required} o más.
    examples:
      - {given: {cover: 40}, status: pass}
      - {given: {cover: 39}, status: fail, required: 40}
      - {given: {kind: joist, cover: 19}, status: fail, required: 20}
      - {given: {kind: footing, cover: 74}, status: fail, required: 75}
      - {given: {kind: tie_beam, cover: 75}, status: pass}
      - {given: {kind: tie_beam, cover: 50}, status: unverified}
      - {given: {kind: tie_beam, cover: 39}, status: fail}
      - {given: {exposure: weather, cover: 40, has_ties: true, tie_diameter: 9.5, largest_bar_diameter: 15.9}, status: pass}
      - {given: {exposure: weather, cover: 40, has_ties: true, tie_diameter: 9.5, largest_bar_diameter: 19.1}, status: fail, required: 40.5}

  - id: fire.column_side
    clause: J.3.5.2.1
    title: Dimensión de la columna por resistencia al fuego
    requirement: La menor dimensión es de 200, 250 o 300 mm para 1, 2 o 3 horas de resistencia al fuego.
    applies_to: column
    where: known(fire_rating)
    provided: least_side
    at_least: 200 if fire_rating <= 1 else 250 if fire_rating <= 2 else 300
    fix: &fire_fix Aumentar a {required}, o justificar la resistencia con una norma de fuego reconocida (J.3.5.2).
    examples:
      - {given: {fire_rating: 1, least_side: 200}, status: pass}
      - {given: {fire_rating: 1, least_side: 199}, status: fail, required: 200}
      - {given: {fire_rating: 2, least_side: 249}, status: fail, required: 250}
      - {given: {fire_rating: 3, least_side: 299}, status: fail, required: 300}

  - id: fire.slab_thickness
    clause: J.3.5.2.3
    title: Espesor de losas y viguetas por resistencia al fuego
    requirement: El espesor de la losa o el ancho de la vigueta es de 80, 125 o 150 mm para 1, 2 o 3 horas.
    applies_to: [joist, slab]
    where: known(fire_rating)
    provided: h if kind == "slab" else b
    at_least: 80 if fire_rating <= 1 else 125 if fire_rating <= 2 else 150
    fix: *fire_fix
    examples:
      - {given: {fire_rating: 1, b: 80}, status: pass}
      - {given: {fire_rating: 1, b: 79}, status: fail, required: 80}
      - {given: {fire_rating: 2, b: 124}, status: fail, required: 125}
      - {given: {fire_rating: 3, kind: slab, h: 149}, status: fail, required: 150}

  - id: fire.slab_cover
    clause: J.3.5.2.3
    title: Recubrimiento de losas y viguetas por resistencia al fuego
    requirement: El recubrimiento es de 20 mm para 1 hora y de 25 mm para 2 o 3 horas.
    applies_to: [joist, slab]
    where: known(fire_rating)
    provided: cover
    at_least: 20 if fire_rating <= 1 else 25
    fix: *fire_fix
    examples:
      - {given: {fire_rating: 1, cover: 20}, status: pass}
      - {given: {fire_rating: 1, cover: 19}, status: fail, required: 20}
      - {given: {fire_rating: 2, cover: 24}, status: fail, required: 25}

  - id: fire.beam_width
    clause: J.3.5.2.4
    title: Ancho de la viga por resistencia al fuego
    requirement: El ancho es de 120, 200 o 250 mm para 1, 2 o 3 horas.
    applies_to: beam
    where: known(fire_rating)
    provided: b
    at_least: 120 if fire_rating <= 1 else 200 if fire_rating <= 2 else 250
    fix: *fire_fix
    examples:
      - {given: {fire_rating: 1, b: 120}, status: pass}
      - {given: {fire_rating: 1, b: 119}, status: fail, required: 120}
      - {given: {fire_rating: 2, b: 199}, status: fail, required: 200}
      - {given: {fire_rating: 3, b: 249}, status: fail, required: 250}

  - id: fire.beam_cover
    clause: J.3.5.2.4
    title: Recubrimiento de la viga por resistencia al fuego
    requirement: El recubrimiento es de 40 mm hasta 2 horas y de 60 mm para 3 horas.
    applies_to: beam
    where: known(fire_rating)
    provided: cover
    at_least: 40 if fire_rating <= 2 else 60
    fix: *fire_fix
    examples:
      - {given: {fire_rating: 2, cover: 40}, status: pass}
      - {given: {fire_rating: 2, cover: 39}, status: fail, required: 40}
      - {given: {fire_rating: 3, cover: 59}, status: fail, required: 60}

# Hooks, development lengths and laps. Normal-weight concrete and uncoated deformed bars: λ = ψe = 1.
common:
  applies_to: [column, beam, tie_beam, joist]
  basis: code
  unit: mm
  example_facts: {fc: 21, fy: 420}

definitions:
  - {name: hook_angle, formula: 90}
  - {name: hook_rounding, formula: 0}
  - {name: hooked, when: not known(anchorage_room), formula: "True", assumption: Se supone que la barra anclada termina en gancho estándar.}
  - {name: lap_class, formula: '"B"'}
  - {name: standard_hook, label: extensión del gancho estándar, symbol: "ext,mín", unit: mm, formula: "max(4 * bar_diameter, 65) if hook_angle >= 180 else 12 * bar_diameter"}
  # Drawings give the outside leg, bend included, and round it down.
  - {name: hook_extension, label: extensión recta del gancho, symbol: ext, unit: mm, formula: hook if known(hook) else hook_leg - 4 * bar_diameter}
  - {name: small_bar, label: "barra #6 o menor", formula: nominal(bar_diameter) <= 19.1}
  - {name: top_bars, when: kind == "column", formula: "False"}
  - {name: top_bars, when: known(kind), formula: face == "top" and h - cover - tie_allowance - bar_diameter > 300}
  - {name: top_factor, label: factor por concreto fresco bajo la barra, symbol: ψt, formula: 1.3 if top_bars else 1}
  - {name: bundle_factor, label: factor por paquete (C.12.4.1), symbol: kp, formula: 1.33 if bundle >= 4 else 1.2 if bundle == 3 else 1}
  - {name: row_bars, label: barras en la cara más llena, symbol: Nc, formula: "min(max(bars_b, bars_h), max(2, bar_count / 2)) if kind == 'column' else bar_count"}
  - name: bar_pitch
    label: separación entre centros de las barras
    symbol: sc
    unit: mm
    formula: >-
      3.14159265 * (diameter - 2 * cover - 2 * tie_diameter - bar_diameter) / bar_count if circular else
      min((b - 2 * cover - 2 * tie_diameter - bar_diameter) / (min(bars_b, row_bars) - 1),
          (h - 2 * cover - 2 * tie_diameter - bar_diameter) / (min(bars_h, row_bars) - 1)) if kind == "column" else
      (inner_width - bar_diameter) / (row_bars - 1) if row_bars > 1 else b
  - name: roomy
    label: recubrimiento y separación suficientes para el método simplificado
    formula: cover + tie_allowance >= bar_diameter and bar_pitch >= (2 if surely(has_ties) else 3) * bar_diameter
  - {name: simple_divisor, label: coeficiente del método simplificado, symbol: k, formula: (2.1 if small_bar else 1.7) if roomy else (1.4 if small_bar else 1.1)}
  - {name: simple_length, label: "longitud de desarrollo, método simplificado (C.12.2.2)", symbol: ld1, unit: mm, formula: fy * top_factor * bar_diameter / (simple_divisor * root_fc)}
  - {name: splitting_cover, label: recubrimiento o media separación, symbol: cb, unit: mm, formula: "max(0, min(cover + tie_allowance + bar_diameter / 2, bar_pitch / 2))"}
  - name: transverse_index
    label: índice de refuerzo transversal
    symbol: Ktr
    unit: mm
    formula: >-
      0 if surely(not has_ties) else
      40 * (min(legs_b, legs_h) if kind == "column" else legs_b) * tie_area / (lap_tie_spacing * row_bars)
  - {name: confinement_term, label: término de confinamiento, symbol: K, formula: "min((splitting_cover + transverse_index) / bar_diameter, 2.5)"}
  - name: general_length
    label: longitud de desarrollo, método general (C.12.2.3)
    symbol: ld2
    unit: mm
    formula: fy * top_factor * (0.8 if small_bar else 1) * bar_diameter / (1.1 * root_fc * confinement_term)
  - {name: development_length, label: longitud de desarrollo a tracción, symbol: ld, unit: mm, formula: "bundle_factor * min(simple_length, general_length) if bundle >= 3 else min(simple_length, general_length)"}
  # A table serves any cover and any ties: it passes by the simple method, and fails only if the best confinement is short.
  - {name: simple_table_length, label: "longitud de desarrollo, método simplificado (C.12.2.2)", symbol: ld1, unit: mm, formula: fy * (1.3 if surely(top_bars) else 1) * bar_diameter / ((2.1 if small_bar else 1.7) * root_fc)}
  - {name: best_table_length, label: longitud de desarrollo con el mejor confinamiento (C.12.2.3), symbol: ld2, unit: mm, formula: fy * (1.3 if surely(top_bars) else 1) * (0.8 if small_bar else 1) * bar_diameter / (1.1 * root_fc * 2.5)}
  - {name: table_length, label: longitud de desarrollo con el recubrimiento y los estribos de cada caso, symbol: ld, unit: mm, formula: "between(best_table_length, simple_table_length)"}
  # A column's bars are anchored in the foundation's concrete, which may be weaker than its own.
  - {name: anchor_root_fc, label: "raíz de f'c del concreto del anclaje", symbol: √f'c, unit: MPa, formula: "min(sqrt(foundation_fc), 8.3) if kind == 'column' and known(foundation_fc) else root_fc"}
  - {name: hook_factor, label: reducción por recubrimiento y estribos (C.12.5.3), symbol: m, formula: (0.7 if hook_covered else 1) * (0.8 if hook_confined else 1)}
  # A despiece is schematic at its ends: the bar may in fact reach the far side of the support.
  - {name: embedment, label: longitud de anclaje, symbol: La, unit: mm, formula: "between(anchorage, max(anchorage, anchorage_room - cover)) if known(anchorage_room) and surely(anchorage_room - cover > anchorage) else anchorage"}
  - {name: drawn_minor_anchorage, label: barra que puede no necesitar desarrollarse, formula: known(anchorage_room) and (kind != "beam" or face == "bottom")}

rules:
  - id: bar.hook
    clause: C.7.1.2
    title: Gancho estándar de las barras
    requirement: El gancho de 90° lleva una extensión de 12 diámetros; el de 180°, de 4 diámetros y al menos 65 mm (C.7.1.1).
    for_each: hook
    provided: hook_extension
    at_least: standard_hook
    tolerance: &rounding hook_rounding if known(hook) else 10
    fix: Alargar la extensión recta del gancho a {required} o más.
    example_facts: {bar_diameter: 12.7}
    examples: &hooks
      - {given: {hook: 152.4}, status: pass}
      - {given: {hook: 152}, status: fail, required: 152.4}
      - {given: {hook_leg: 200}, status: pass}
      - {given: {hook_leg: 190}, status: fail}
      - {given: {hook: 64, hook_angle: 180}, status: fail, required: 65}

  - id: table.bar_hook
    clause: C.7.1.2
    title: Ganchos de barras en la tabla general
    requirement: El gancho de 90° lleva una extensión de 12 diámetros; el de 180°, de 4 diámetros y al menos 65 mm (C.7.1.1).
    applies_to: project
    for_each: standard
    where: not for_ties and (known(hook) or known(hook_leg))
    provided: hook_extension
    at_least: standard_hook
    tolerance: *rounding
    fix: Corregir la tabla para que la extensión recta sea de {required} o más.
    example_facts: {bar_diameter: 12.7, for_ties: false}
    examples: *hooks

  - id: table.bend_diameter
    clause: C.7.2
    title: Diámetros de doblamiento en la tabla general
    requirement: "El diámetro interior de doblamiento es de 6 diámetros hasta la #8, 8 hasta la #11 y 10 en las mayores; en estribos hasta #5, de 4."
    applies_to: project
    for_each: standard
    where: known(bend_diameter)
    provided: bend_diameter
    at_least: >-
      (4 if for_ties and nominal(bar_diameter) <= 15.9 else 6 if nominal(bar_diameter) <= 25.4 else
      8 if nominal(bar_diameter) <= 35.8 else 10) * bar_diameter
    tolerance: 1  # tables print whole millimetres
    weight: 1
    fix: Corregir la tabla para doblar con un diámetro de {required} o más.
    example_facts: {for_ties: false}
    examples:
      - {given: {bar_diameter: 12.7, bend_diameter: 76}, status: pass}
      - {given: {bar_diameter: 12.7, bend_diameter: 75}, status: fail, required: 76.2}
      - {given: {bar_diameter: 9.5, bend_diameter: 36, for_ties: true}, status: fail, required: 38}
      - {given: {bar_diameter: 28.7, bend_diameter: 228}, status: fail, required: 229.6}
      - {given: {bar_diameter: 43, bend_diameter: 428}, status: fail, required: 430}

  - id: tie.hook
    clause: C.7.1.3
    title: Gancho de los estribos corrientes
    requirement: "El estribo termina en un doblez de 135° más 6 diámetros, o de 90° más 6 diámetros (12 desde la #6)."
    for_each: zone
    where: known(tie_hook) and not surely(kind in ("column", "beam") and (dmo or des))
    provided: tie_hook
    at_least: (12 if nominal(tie_diameter) > 15.9 and tie_hook_angle < 135 else 6) * tie_diameter
    tolerance: hook_rounding
    fix: Alargar la extensión del gancho a {required} o más.
    example_facts: {ductility: DMI, tie_hook_angle: 90}
    examples:
      - {given: {tie_diameter: 9.5, tie_hook: 57}, status: pass}
      - {given: {tie_diameter: 9.5, tie_hook: 56}, status: fail, required: 57}
      - {given: {tie_diameter: 19.1, tie_hook: 229}, status: fail, required: 229.2}

  - id: hoop.hook_extension
    clause: C.7.1.4
    title: Extensión del gancho sísmico de los estribos
    requirement: En vigas y columnas DMO y DES, el gancho del estribo lleva una extensión de 6 diámetros y al menos 75 mm.
    applies_to: [column, beam]
    for_each: zone
    when: dmo or des
    provided: tie_hook
    at_least: {6 diámetros del estribo: 6 * tie_diameter, límite absoluto: 75}
    tolerance: hook_rounding
    fix: Alargar la extensión del gancho a {required} o más.
    example_facts: {ductility: DMO, tie_diameter: 9.5}
    examples:
      - {given: {tie_hook: 75}, status: pass}
      - {given: {tie_hook: 74}, status: fail, required: 75}
      - {given: {tie_hook: 76, tie_diameter: 12.7}, status: fail, required: 76.2}

  - id: hoop.hook_angle
    clause: C.7.1.4
    title: Doblez del gancho sísmico de los estribos
    requirement: En vigas y columnas DMO y DES, el gancho del estribo se dobla 135° o más.
    applies_to: [column, beam]
    for_each: zone
    when: dmo or des
    provided: tie_hook_angle
    at_least: 135
    unit: "°"
    weight: 3
    fix: Detallar ganchos de {required} o más.
    example_facts: {ductility: DES}
    examples:
      - {given: {tie_hook_angle: 135}, status: pass}
      - {given: {tie_hook_angle: 134}, status: fail, required: 135}

  - id: lap.length
    clause: C.12.15.1
    title: Longitud de los traslapos
    requirement: Un traslapo a tracción de clase B mide 1.3 veces la longitud de desarrollo y al menos 300 mm.
    for_each: lap
    where: lapped_sizes == "equal" and (lap_class == "B" or lap_class == "compression" and not surely(ductility == "DMI"))
    provided: lap
    at_least: {1.3 veces la longitud de desarrollo: 1.3 * development_length, límite absoluto: 300}
    weight: 3
    fix: Alargar el traslapo a {required} o más.
    example_facts: &lapped {kind: beam, lapped_sizes: equal, face: bottom, b: 300, h: 400, cover: 40, tie_diameter: 9.5, has_ties: true, bar_count: 2, bar_diameter: 15.9}
    examples:
      - {given: {lap: 903, bar_count: 6}, status: pass}
      - {given: {lap: 902, bar_count: 6}, status: unverified}
      - {given: {lap: 552}, status: pass}
      - {given: {lap: 550}, status: fail, required: 551}
      - {given: {lap: 716, face: top}, status: fail, required: 716.4}
      - {given: {lap: 1099, bar_diameter: 25.4}, status: fail, required: 1100}
      - {given: {lap: 299, bar_diameter: 6.4}, status: fail, required: 300}

  - id: lap.length.class_a
    clause: C.12.15.2
    title: Longitud de los traslapos de clase A
    requirement: Con el doble del refuerzo requerido y a lo sumo la mitad empalmada, el traslapo mide la longitud de desarrollo y al menos 300 mm.
    for_each: lap
    where: lapped_sizes == "equal" and lap_class == "A"
    provided: lap
    at_least: {longitud de desarrollo: development_length, límite absoluto: 300}
    weight: 3
    fix: Alargar el traslapo a {required} o más.
    example_facts: {<<: *lapped, lap_class: A}
    examples:
      - {given: {lap: 424}, status: pass}
      - {given: {lap: 423}, status: fail, required: 423.9}

  - id: lap.length.two_sizes
    clause: C.12.15.3
    title: Traslapo entre barras de distinto diámetro
    requirement: El traslapo mide lo mayor entre la longitud de desarrollo de la barra gruesa y el traslapo de la delgada.
    for_each: lap
    where: lapped_sizes != "equal"
    provided: lap
    at_least: {longitud que pide la barra: development_length if lapped_sizes == "larger" else 1.3 * development_length, límite absoluto: 300}
    weight: 3
    fix: Alargar el traslapo a {required} o más.
    example_facts: *lapped
    examples:
      - {given: {lapped_sizes: larger, lap: 424}, status: pass}
      - {given: {lapped_sizes: larger, lap: 423}, status: fail, required: 423.9}
      - {given: {lapped_sizes: smaller, lap: 550}, status: fail, required: 551}

  - id: lap.length.compression
    clause: C.12.16.1
    title: Longitud de los traslapos a compresión
    requirement: En DMI, un traslapo que solo trabaja a compresión mide 0.071·fy·db (más si fy supera 420) y al menos 300 mm; un tercio más si f'c es menor que 21 MPa.
    for_each: lap
    where: lap_class == "compression" and surely(ductility == "DMI")
    provided: lap
    at_least: max((0.071 * fy if fy <= 420 else 0.13 * fy - 24) * bar_diameter, 300) * (4 / 3 if fc < 21 else 1)
    weight: 3
    fix: Alargar el traslapo a {required} o más.
    example_facts: {ductility: DMI, lap_class: compression, bar_diameter: 15.9}
    examples:
      - {given: {lap: 475}, status: pass}
      - {given: {lap: 474}, status: fail, required: 474.1}
      - {given: {lap: 632, fc: 20}, status: fail, required: 632.2}

  - id: lap.bar_size
    clause: C.12.14.2.1
    title: Barras que se pueden traslapar
    requirement: "No se traslapan barras mayores que la #11."
    for_each: lap
    where: known(bar_diameter)
    provided: nominal(bar_diameter)
    at_most: {"barra #11": 35.8}
    fix: Usar empalmes mecánicos o soldados.
    examples:
      - {given: {bar_diameter: 36}, status: pass}
      - {given: {bar_diameter: 43}, status: fail, required: 35.8}

  - id: table.lap
    clause: C.12.15.1
    title: Traslapos de la tabla general
    requirement: Un traslapo a tracción de clase B mide 1.3 veces la longitud de desarrollo y al menos 300 mm.
    applies_to: project
    for_each: standard
    where: known(lap) and not for_ties
    provided: lap
    at_least: {1.3 veces la longitud de desarrollo: 1.3 * table_length, límite absoluto: 300}
    weight: 3
    fix: Corregir la tabla para que el traslapo sea de {required} o más.
    example_facts: {for_ties: false, bar_diameter: 12.7}
    examples:
      - {given: {lap: 721}, status: pass}
      - {given: {lap: 720}, status: unverified}
      - {given: {lap: 440}, status: fail, required: 440.2}

  - id: anchorage.hooked
    clause: C.12.5
    title: Anclaje con gancho estándar
    requirement: Una barra con gancho se ancla 0.24·fy·db/√f'c, con las reducciones que apliquen, y al menos 8 diámetros y 150 mm.
    for_each: anchorage
    where: hooked and not surely(kind == "beam" and des)
    provided: embedment
    at_least: {longitud básica por su reducción: hook_factor * 0.24 * fy * bar_diameter / anchor_root_fc, 8 diámetros: 8 * bar_diameter, límite absoluto: 150}
    if_short: [&minor {when: drawn_minor_anchorage, status: unverified, because: Puede bastar si el cálculo no necesita que esta barra desarrolle fy en la cara del apoyo.}]
    weight: 3
    fix: Dar un anclaje de {required}, con un apoyo más ancho o barras de menor diámetro.
    example_facts: {ductility: DMO, bar_diameter: 15.9}
    examples:
      - {given: {anchorage: 350}, status: pass}
      - {given: {anchorage: 349}, status: unverified}
      - {given: {anchorage: 196, hook_covered: true, hook_confined: true}, status: pass}
      - {given: {anchorage: 195}, status: fail, required: 195.9}
      - {given: {anchorage: 149, bar_diameter: 6.4}, status: fail, required: 150}

  - id: anchorage.hooked.des
    clause: C.21.7.5.1
    title: Anclaje de las barras de la viga en un nudo DES
    requirement: El gancho se ancla fy·db/(5.4·√f'c), y al menos 8 diámetros y 150 mm; una barra recta, 2.5 veces eso, o 3.25 si es superior (C.21.7.5.2).
    applies_to: beam
    for_each: anchorage
    when: des
    provided: embedment
    at_least: >-
      max(fy * bar_diameter / (5.4 * sqrt(fc)), 8 * bar_diameter, 150) * (1 if hooked else 3.25 if top_bars else 2.5)
    if_short: [{when: known(anchorage_room) and face == "bottom" and not hooked, status: unverified, because: Puede ser una barra adicional que no necesita anclarse en el nudo.}]
    weight: 3
    fix: Dar un anclaje de {required}, con una columna mayor o barras de menor diámetro.
    example_facts: {ductility: DES, bar_diameter: 19.1}
    examples:
      - {given: {anchorage: 325}, status: pass}
      - {given: {anchorage: 324}, status: fail, required: 324.2}
      - {given: {anchorage: 810, hooked: false, top_bars: false}, status: fail, required: 810.4}
      - {given: {anchorage: 1053, hooked: false, top_bars: true}, status: fail, required: 1053.6}

  - id: anchorage.straight
    clause: C.12.2
    title: Anclaje de barras rectas a tracción
    requirement: Una barra recta se prolonga su longitud de desarrollo, y al menos 300 mm, más allá de la cara del apoyo.
    applies_to: [beam, tie_beam, joist]
    for_each: anchorage
    where: not hooked and not surely(kind == "beam" and des)
    provided: embedment
    at_least: {longitud de desarrollo: development_length, límite absoluto: 300}
    if_short: [*minor]
    weight: 3
    fix: Prolongar la barra {required} o terminarla en gancho estándar.
    example_facts: {<<: *lapped, ductility: DMO, hooked: false}
    examples:
      - {given: {anchorage: 424}, status: pass}
      - {given: {anchorage: 423}, status: fail, required: 423.9}
      - {given: {anchorage: 299, bar_diameter: 9.5}, status: fail, required: 300}

  - id: anchorage.compression
    clause: C.12.3
    title: Anclaje a compresión de las barras de la columna
    requirement: La parte recta de la barra penetra en la cimentación lo mayor entre 0.24·fy·db/√f'c, 0.043·fy·db y 200 mm; el gancho no cuenta.
    applies_to: column
    for_each: anchorage
    provided: anchorage
    at_least: {según el concreto: 0.24 * fy * bar_diameter / anchor_root_fc, según el acero: 0.043 * fy * bar_diameter, límite absoluto: 200}
    if_short:
      - when: anchorage >= max(0.75 * max(0.24 / anchor_root_fc, 0.043) * fy * bar_diameter, 200) and (spiral or nominal(end_tie_diameter) >= 12.7 and end_tie_spacing <= 100)
        status: unverified
        because: "Bastaría el 75 % si la espiral, o los estribos #4 a 100 mm, continúan en el anclaje (C.12.3.3)."
    weight: 3
    fix: Dar un anclaje recto de {required} o más, o justificar una reducción por refuerzo en exceso (C.12.3.3).
    example_facts: {bar_diameter: 15.9, end_tie_diameter: 9.5}
    examples:
      - {given: {anchorage: 350}, status: pass}
      - {given: {anchorage: 349}, status: fail, required: 349.7}
      - {given: {anchorage: 349, fc: 35, foundation_fc: 21}, status: fail, required: 349.7}
      - {given: {anchorage: 287, fc: 35}, status: fail, required: 287.2}
      - {given: {anchorage: 199, bar_diameter: 6.4}, status: fail, required: 200}

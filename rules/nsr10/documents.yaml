# The documents against each other.
common: {applies_to: [project, any], basis: practice, clause: A.1.5.2.1}

rules:
  - id: documents.contradiction
    title: Un mismo dato con valores distintos
    requirement: Cada dato del diseño tiene un solo valor en todos los documentos.
    for_each: conflict
    where: document == "drawing"
    holds: agrees
    weight: 3
    fix: Aclarar cuál valor rige y corregir el otro.
    example_facts: {document: drawing}
    examples: &agreement
      - {given: {agrees: true}, status: pass}
      - {given: {agrees: false}, status: warning}

  - id: memoria.contradiction
    clause: A.1.5.3.1
    title: Un mismo dato con valores distintos en la memoria
    requirement: Cada dato del diseño tiene un solo valor en toda la memoria y sus anexos.
    for_each: conflict
    where: document == "memoria"
    holds: agrees
    weight: 3
    fix: Aclarar cuál valor rige y rehacer los cálculos que usaron el otro.
    example_facts: {document: memoria}
    examples: *agreement

  - id: soil.contradiction
    clause: A.1.3.2
    title: Dato que no concuerda con el estudio de suelos
    requirement: La memoria y los planos usan el perfil, la microzona y la cimentación del estudio de suelos, y este describe la misma edificación.
    for_each: conflict
    where: document == "soil_study"
    holds: agrees
    weight: 3
    fix: Ajustar el diseño al estudio de suelos, o pedir al geotecnista que lo actualice.
    example_facts: {document: soil_study}
    examples: *agreement

  - id: memoria.program_warning
    clause: A.1.5.3.1
    title: Advertencia del programa de análisis
    requirement: Las advertencias y los errores que reporta el programa se atienden o se explican en la memoria.
    for_each: program_warning
    holds: agrees
    fix: Corregir el diseño de esos elementos, o explicar por qué la advertencia no aplica.
    examples: *agreement

  - id: documents.member_without_detail
    clause: A.1.5.2.1(b)
    basis: code
    title: Elemento en planta sin despiece
    requirement: Los planos dan el tamaño, la posición y el refuerzo de todos los elementos estructurales.
    for_each: placement
    holds: detailed
    weight: 3
    fix: Incluir el despiece o el detalle del elemento.
    examples:
      - {given: {detailed: true}, status: pass}
      - {given: {detailed: false}, status: fail}
      - {given: {}, status: unverified}

  - id: documents.dimension_against_drawing
    title: Cota que no coincide con lo dibujado
    requirement: Las cotas escritas concuerdan con el dibujo, a la escala del detalle.
    for_each: discrepancy
    where: discrepancy == "dimension"
    holds: agrees
    weight: 1
    fix: Corregir la cota o el dibujo. La revisión usó el valor escrito.
    example_facts: {discrepancy: dimension}
    examples: *agreement

  - id: documents.detail_against_callouts
    title: Detalle que no concuerda con sus rótulos
    requirement: La sección, el despiece y los rótulos de un elemento muestran el mismo refuerzo.
    for_each: discrepancy
    where: discrepancy != "dimension"
    holds: agrees
    fix: Aclarar cuál rige y corregir el otro.
    example_facts: {discrepancy: section}
    examples: *agreement

  - id: documents.sheet_repeated
    clause: A.1.5.2
    title: Número de plano repetido
    requirement: Cada plano del juego tiene un número propio y una sola versión.
    for_each: sheet_number
    where: repeated
    holds: agrees
    weight: 1
    fix: Retirar la versión que no rige, o renumerar el plano.
    example_facts: {repeated: true}
    examples: *agreement

  - id: documents.sheet_missing
    clause: A.1.5.2
    title: Juego de planos completo y numerado
    requirement: Los planos están numerados y no falta ninguno de la serie.
    for_each: sheet_number
    where: not repeated
    holds: agrees
    fix: Aportar los planos que faltan, o corregir la numeración.
    example_facts: {repeated: false}
    examples: *agreement

  - id: documents.ties_fill_span
    title: Los estribos rotulados cubren el tramo
    requirement: El número de estribos por su separación alcanza para toda la luz o la altura libre.
    applies_to: [column, beam, tie_beam, joist]
    for_each: segment
    where: known(tied_length) and known(clear_length)
    provided: tied_length
    at_least: {longitud libre menos tres separaciones: clear_length - 3 * largest_tie_spacing}
    unit: mm
    fix: Corregir el número de estribos para que cubran el tramo con la separación indicada.
    example_facts: {clear_height: 2500, largest_tie_spacing: 150}
    examples:
      - {given: {tied_length: 2050}, status: pass}
      - {given: {tied_length: 2049}, status: warning, required: 2050}

  - id: schedule.arithmetic
    title: Longitudes y pesos del cuadro de hierros
    requirement: Las longitudes y los pesos del cuadro resultan de sus cantidades y de la masa nominal de cada barra.
    for_each: schedule_figure
    where: figure in ("length", "weight")
    provided: stated
    equal_to: {recalculado: recomputed}
    tolerance: rounding
    weight: 1
    fix: Corregir el cuadro; el valor recalculado es {required}.
    example_facts: {figure: weight, recomputed: 100, rounding: 2}
    examples:
      - {given: {stated: 102}, status: pass}
      - {given: {stated: 102.1}, status: warning}
      - {given: {stated: 97.9}, status: warning}

  - id: schedule.against_detail
    title: Cuadro de hierros frente al despiece
    requirement: El cuadro de hierros tiene las mismas barras que el despiece, en cantidad y diámetro.
    for_each: schedule_figure
    where: figure in ("count", "size")
    provided: stated
    equal_to: {según el despiece: recomputed}
    fix: Hacer concordar el cuadro con el despiece.
    example_facts: {figure: count, recomputed: 8}
    examples:
      - {given: {stated: 8}, status: pass}
      - {given: {stated: 7}, status: warning}

definitions:
  - {name: clear_length, label: longitud libre, symbol: Ln, unit: mm, formula: clear_height if kind == "column" else clear_span}

# The memoria's design of members: on its own, and against the drawings.
common: {applies_to: [project, any], basis: code, weight: 3, clause: A.1.5.3.1}

definitions:
  # With no confinement term stated, anything from a cramped bar to the cap of C.12.2.3 is possible.
  - {name: sheet_confinement, label: término de confinamiento, symbol: K, formula: "min(stated_confinement, 2.5) if known(stated_confinement) else min(max(stated_confinement, 1), 2.5)"}
  - {name: sheet_reduction, label: reducción que aplica la memoria, symbol: m, formula: stated_reduction if known(stated_reduction) else 1}
  - name: sheet_length
    label: longitud de desarrollo (C.12.2.3)
    symbol: ld
    unit: mm
    formula: sheet_reduction * fy * top_factor * (0.8 if small_bar else 1) * bar_diameter / (1.1 * root_fc * sheet_confinement)
  - {name: sheet_strain, label: deformación neta del acero, symbol: εt, formula: "net_tensile_strain(chosen_area, 0, b, d, 0, fc, fy)"}
  - name: sheet_capacity
    label: resistencia a flexión del refuerzo elegido
    symbol: φMn
    unit: kN·m
    formula: max(0.65, min(0.9, 0.65 + 0.25 * (sheet_strain - 0.002) / 0.003)) * nominal_moment(chosen_area, 0, b, d, 0, fc, fy, b, 0)

rules:
  - id: design.development_length
    clause: C.12.2.3
    title: Longitud de desarrollo calculada en la memoria
    requirement: ld es fy·ψt·ψs·db/(1.1·√f'c·K), con K = (cb + Ktr)/db de 2.5 a lo sumo, y al menos 300 mm.
    for_each: stated_length
    where: not hooked
    provided: stated_length
    at_least: {ecuación C.12-1: sheet_length, límite absoluto: 300}
    tolerance: &rounded 0.01 * stated_length
    unit: mm
    if_short:
      - &floor {when: stated_length >= 0.99 * sheet_length, status: warning, because: "La fórmula está bien aplicada, pero en los planos rige el mínimo."}
      - when: surely(stated_length >= 0.99 * fy * top_factor * bar_diameter / ((2.1 if small_bar else 1.7) * root_fc))
        status: unverified
        because: Basta si la separación y el recubrimiento permiten el método simplificado de C.12.2.2.
    recomputes: true
    fix: Corregir el cálculo, que da {required}, y revisar los anclajes y traslapos que salen de él.
    example_facts: {fc: 28, fy: 420, hooked: false, bar_diameter: 15.9, top_bars: false, stated_confinement: 3.6}
    examples:
      - {given: {stated_length: 364}, status: pass}
      - {given: {stated_length: 363}, status: fail, required: 367.1}
      - {given: {stated_length: 400, top_bars: true}, status: fail, required: 477.3}
      - {given: {stated_length: 400, stated_confinement: null}, status: unverified}
      - {given: {stated_length: 220, bar_diameter: 9.5}, status: warning}

  - id: design.hook_length
    clause: C.12.5.2
    title: Longitud de desarrollo con gancho calculada en la memoria
    requirement: ldh es 0.24·fy·db/√f'c, con las reducciones que apliquen, y al menos 8 diámetros y 150 mm.
    for_each: stated_length
    where: hooked
    provided: stated_length
    at_least: {longitud básica: sheet_reduction * 0.24 * fy * bar_diameter / root_fc, 8 diámetros: 8 * bar_diameter, límite absoluto: 150}
    tolerance: *rounded
    unit: mm
    if_short:
      - {<<: *floor, when: stated_length >= 0.99 * sheet_reduction * 0.24 * fy * bar_diameter / root_fc}
      - when: not known(stated_reduction) and stated_length >= 0.99 * 0.56 * 0.24 * fy * bar_diameter / root_fc
        status: unverified
        because: Basta si aplican las reducciones de C.12.5.3.
    recomputes: true
    fix: Corregir el cálculo, que da {required}, y revisar los anclajes que salen de él.
    example_facts: {fc: 28, fy: 420, hooked: true, bar_diameter: 15.9, stated_reduction: 1}
    examples:
      - {given: {stated_length: 300}, status: pass}
      - {given: {stated_length: 299}, status: fail, required: 302.9}
      - {given: {stated_length: 212, stated_reduction: null}, status: unverified}
      - {given: {stated_length: 122, bar_diameter: 6.4}, status: warning}

  - id: design.clear_spacing
    clause: C.7.6.1
    title: Distancia libre entre barras calculada en la memoria
    requirement: Entre barras de una misma capa quedan libres al menos un diámetro y 25 mm.
    for_each: designed_section
    where: known(clear_spacing)
    provided: clear_spacing
    at_least: {límite absoluto: 25, un diámetro: "min(bar_diameter, 57.3)"}
    unit: mm
    weight: 2
    fix: Ensanchar la sección, usar menos barras o disponerlas en dos capas.
    example_facts: {bar_diameter: 9.5}
    examples:
      - {given: {clear_spacing: 25}, status: pass}
      - {given: {clear_spacing: 24.9}, status: fail, required: 25}
      - {given: {clear_spacing: 28, bar_diameter: 28.7}, status: fail, required: 28.7}

  - id: design.chosen_steel
    title: Refuerzo elegido frente al calculado
    requirement: Las barras que elige la memoria dan al menos el área que ella misma calcula.
    for_each: designed_section
    where: known(chosen_area) and known(required_area)
    provided: chosen_area
    at_least: {área calculada: required_area}
    tolerance: 0.01 * required_area
    unit: mm²
    if_short:
      - {when: surely(sheet_capacity >= designed_moment), status: warning, because: "Aun así, las barras elegidas resisten el momento."}
    fix: Elegir barras que den {required}.
    example_facts: {required_area: 600}
    examples:
      - {given: {chosen_area: 594}, status: pass}
      - {given: {chosen_area: 593}, status: fail, required: 600}

  - id: design.flexure
    clause: C.10.2
    title: Resistencia a flexión del refuerzo que elige la memoria
    requirement: Con las barras elegidas, φMn no es menor que el momento mayorado.
    for_each: designed_section
    where: known(chosen_area) and known(designed_moment) and kind != "column"
    provided: sheet_capacity
    at_least: {momento mayorado: designed_moment}
    tolerance: 0.01 * designed_moment
    unit: kN·m
    if_short:
      - when: designed_moment <= 0.9 * chosen_area * fy * d / 1e6 and (not surely(face == "top") or sheet_strain < 0.005)
        status: unverified
        because: Puede bastar con el ala o el refuerzo a compresión, que aquí no se cuentan.
    follows: {rules: design.chosen_steel, when: chosen_area < required_area}
    fix: Aumentar el refuerzo o la sección hasta resistir {required}.
    example_facts: {kind: beam, face: top, fc: 28, fy: 420, b: 500, d: 344.15, chosen_area: 645}
    examples:
      - {given: {designed_moment: 81.9}, status: pass}
      - {given: {designed_moment: 82.1}, status: fail}
      - {given: {designed_moment: 82.1, face: bottom}, status: unverified}

  - id: drawn.materials
    title: Materiales de los planos frente a la memoria
    requirement: Los planos no especifican un concreto ni un acero de menor resistencia que los del diseño.
    for_each: comparison
    where: compared in ("fc", "fy")
    provided: drawn
    at_least: {memoria: designed}
    tolerance: 0.025 * designed
    fix: Especificar en los planos {required}, o rediseñar con lo que dicen los planos.
    example_facts: {compared: fc, designed: 28}
    examples:
      - {given: {drawn: 27.5}, status: pass}
      - {given: {drawn: 24.5}, status: fail, required: 28}

  - id: drawn.ductility
    title: Capacidad de disipación de los planos frente a la memoria
    requirement: Los planos no se detallan con una capacidad de disipación menor que la del diseño.
    for_each: comparison
    where: compared == "ductility"
    holds: drawn_ductility == "DES" or designed_ductility == "DMI" or drawn_ductility == designed_ductility
    fix: Detallar con la capacidad de disipación del diseño, o rediseñar con el R que corresponde a los planos.
    example_facts: {compared: ductility, designed_ductility: DMO}
    examples:
      - {given: {drawn_ductility: DMO}, status: pass}
      - {given: {drawn_ductility: DES}, status: pass}
      - {given: {drawn_ductility: DMI}, status: fail}

  - id: drawn.section
    title: Sección dibujada frente a la diseñada
    requirement: La sección dibujada no es menor que la que diseña la memoria.
    for_each: comparison
    where: compared == "side"
    provided: drawn
    at_least: {memoria: designed}
    tolerance: 5
    if_met:
      - {when: surely(drawn > designed + 5), status: warning, because: "Es mayor que la diseñada, lo que cambia la rigidez y el peso del modelo."}
    fix: Hacer concordar los planos con la memoria, que usa {required}.
    example_facts: {compared: side, designed: 400}
    examples:
      - {given: {drawn: 400}, status: pass}
      - {given: {drawn: 390}, status: fail, required: 400}
      - {given: {drawn: 450}, status: warning}

  - id: drawn.steel
    title: Refuerzo dibujado frente al que exige la memoria
    requirement: El refuerzo dibujado da al menos el área que calcula la memoria.
    for_each: comparison
    where: compared == "area"
    provided: drawn
    at_least: {memoria: designed}
    tolerance: 0.01 * designed
    fix: Dibujar barras que den {required}.
    example_facts: {compared: area, designed: 600}
    examples:
      - {given: {drawn: 594}, status: pass}
      - {given: {drawn: 593}, status: fail, required: 600}

  - id: drawn.ties
    title: Estribos dibujados frente a los diseñados
    requirement: Los estribos dibujados no van más separados ni son más delgados que los que diseña la memoria.
    for_each: comparison
    where: compared == "spacing"
    provided: drawn
    at_most: {memoria: designed}
    if_short:
      - {when: surely(tie_diameter > designed_tie_diameter + 1), status: unverified, because: "El estribo dibujado es más grueso, así que hay que rehacer el cálculo."}
    if_met:
      - {when: known(designed_tie_diameter) and tie_diameter < designed_tie_diameter - 1, status: unverified, because: "La memoria usa un estribo más grueso que el dibujado, o este no se conoce."}
    fix: Dibujar los estribos cada {required} o menos.
    example_facts: {compared: spacing, designed: 100}
    examples:
      - {given: {drawn: 100}, status: pass}
      - {given: {drawn: 101}, status: fail, required: 100}
      - {given: {drawn: 100, tie_diameter: 6.4, designed_tie_diameter: 9.5}, status: unverified}

  - id: drawn.loads
    clause: A.1.5.2.1
    basis: practice
    title: Cargas de los planos frente a la memoria
    requirement: Las cargas que anotan los planos son las mismas del diseño.
    for_each: comparison
    where: compared == "load"
    provided: drawn
    equal_to: {memoria: designed}
    tolerance: 0.025 * designed
    weight: 2
    fix: Hacer concordar los planos con la memoria, que usa {required}.
    example_facts: {compared: load, designed: 1.8}
    examples:
      - {given: {drawn: 1.77}, status: pass}
      - {given: {drawn: 2.0}, status: warning}

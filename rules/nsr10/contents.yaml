# What the documents must contain, and who must review and supervise the work.
# What is not found may be in a picture, so it fails only in a set that a person declares complete.
common: {applies_to: project, basis: code}

rules:
  - id: contents.materials
    clause: A.1.5.2.1(a)
    title: Los planos especifican los materiales
    requirement: Los planos dan la resistencia del concreto y la del acero de refuerzo.
    where: document == "drawing" and item in ("concrete", "steel")
    <<: &content
      for_each: content
      holds: found
      fix: Incluirlo en los documentos.
      examples:
        - {given: {found: true}, status: pass}
        - {given: {found: false}, status: fail}
        - {given: {}, status: unverified}
    example_facts: {document: drawing, item: concrete}

  - id: contents.ductility
    clause: A.1.5.2.1(f)
    title: Los planos indican la capacidad de disipación
    requirement: Los planos dicen si el diseño es DMI, DMO o DES.
    where: document == "drawing" and item == "ductility"
    <<: *content
    example_facts: {document: drawing, item: ductility}

  - id: contents.loads
    clause: A.1.5.2.1(g)
    title: Los planos indican las cargas
    requirement: Los planos dan las cargas vivas y las de acabados que se supusieron en el diseño.
    where: document == "drawing" and item in ("live_loads", "finish_loads")
    <<: *content
    example_facts: {document: drawing, item: live_loads}

  - id: contents.use_group
    clause: A.1.5.2.1(h)
    title: Los planos indican el grupo de uso
    requirement: Los planos dicen a qué grupo de uso pertenece la edificación.
    where: document == "drawing" and item == "use_group"
    <<: *content
    example_facts: {document: drawing, item: use_group}

  - id: contents.code
    clause: C.1.2.1(a)
    title: Los planos citan el reglamento
    requirement: Los planos nombran el reglamento con que se hizo el diseño.
    where: document == "drawing" and item == "code"
    <<: *content
    weight: 1
    example_facts: {document: drawing, item: code}

  - id: contents.designer
    clause: A.1.5.1
    title: Nombre y matrícula del diseñador
    requirement: Los planos y la memoria identifican al ingeniero que responde por ellos. Su firma la confirma una persona.
    where: item in ("designer", "licence")
    <<: *content
    example_facts: {item: licence}

  - id: contents.memoria
    clause: A.1.5.3.1
    title: Contenido de la memoria
    requirement: La memoria describe el sistema estructural, las cargas verticales, la capacidad de disipación, el cálculo de la fuerza sísmica, el tipo de análisis, la verificación de las derivas y, si usa un programa, su modelo.
    where: document == "memoria" and item not in ("designer", "licence", "nonstructural")
    <<: *content
    example_facts: {document: memoria, item: drift_check}

  - id: contents.nonstructural
    clause: A.1.5.3.2
    title: Memoria de los elementos no estructurales
    requirement: Los elementos no estructurales tienen su propia memoria de diseño.
    where: item == "nonstructural"
    <<: *content
    example_facts: {item: nonstructural}

  - id: contents.soil_study
    clause: A.1.5.4
    title: Estudio de suelos
    requirement: El proyecto tiene un estudio geotécnico que cumple el Título H.
    where: has_memoria
    holds: has_soil_study
    if_short:
      - {when: not surely(documents_complete), status: unverified, because: No está entre los documentos recibidos.}
    fix: Aportar el estudio de suelos.
    example_facts: {has_memoria: true}
    examples:
      - {given: {has_soil_study: true}, status: pass}
      - {given: {has_soil_study: false}, status: unverified}
      - {given: {has_soil_study: false, documents_complete: true}, status: fail}

  - id: duties.independent_review
    clause: A-6.3
    title: Revisión independiente del diseño estructural
    requirement: Un revisor independiente revisa el diseño si el área construida llega a 2000 m², si son cinco o más viviendas de uno o dos pisos, o si un diseñador exige supervisión técnica.
    where: &speaks known(built_area) or surely(has_documents)
    when: built_area >= 2000 or surely(supervision_required) or surely(dwellings >= 5 and storeys <= 2) or surely(use_group in ("III", "IV"))
    holds: surely(review_filed)
    if_short:
      - {when: surely(built_area < 2000) and not surely(supervision_required) and not surely(dwellings >= 5), status: warning, because: "Los grupos III y IV exigen supervisión técnica, y A-6.3.4 no aclara si también revisión independiente."}
      - {when: "True", status: unverified, because: "Es obligatoria, y no consta el memorial del revisor (A-6.2.6)."}
    fix: Confirmar con la curaduría si se requiere, y aportar el memorial del revisor independiente.
    examples:
      - {given: {built_area: 1999}, status: not_applicable}
      - {given: {built_area: 2000}, status: unverified}
      - {given: {built_area: 2000, review_filed: true}, status: pass}
      - {given: {built_area: 500, use_group: III}, status: warning}

  - id: duties.supervision
    clause: A.1.3.9
    title: Supervisión técnica independiente
    requirement: La obra tiene supervisión técnica independiente si el área construida llega a 2000 m², si es de los grupos III o IV, si son cinco o más viviendas o si un diseñador la exige.
    where: *speaks
    when: built_area >= 2000 or use_group != "I" or surely(supervision_required) or surely(dwellings >= 5)
    holds: surely(supervisor_appointed)
    if_short:
      - when: surely(use_group == "II" and built_area < 2000) and not surely(supervision_required) and not surely(dwellings >= 5)
        status: warning
        because: Para el grupo II, A.1.4.1 la exige, aunque la Tabla I.4.3-1 deja el caso al control del constructor.
      - {when: surely(use_group == "II") and not known(built_area), status: unverified, because: "A.1.4.1 la exige para el grupo II, y desde 2000 m² no hay duda; no consta quién la hará."}
      - {when: "True", status: unverified, because: "Es obligatoria, y no consta quién la hará."}
    fix: Designar un supervisor técnico independiente.
    example_facts: {use_group: I}
    examples:
      - {given: {built_area: 1999}, status: not_applicable}
      - {given: {built_area: 2000}, status: unverified}
      - {given: {built_area: 300, use_group: III, supervisor_appointed: true}, status: pass}
      - {given: {built_area: 300, use_group: II}, status: warning}

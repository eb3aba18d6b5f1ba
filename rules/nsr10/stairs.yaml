# K.3.8.3, as Decreto 340 de 2012 amended it. Flights are taken as straight.
common: {applies_to: stair, basis: code, unit: mm, example_facts: {stair_use: public}}

rules:
  - id: stair.width
    clause: K.3.8.3.3
    title: Ancho de la escalera
    requirement: El ancho es de al menos 1200 mm; 900 mm si no es pública y sirve a menos de 50 personas, y 750 mm dentro de una vivienda.
    provided: b
    at_least: 750 if stair_use == "private" else 900 if stair_use == "common" and occupants < 50 else 1200
    fix: Ensanchar la escalera a {required}.
    examples:
      - {given: {b: 1200}, status: pass}
      - {given: {b: 1199}, status: fail, required: 1200}
      - {given: {b: 900, stair_use: common, occupants: 49}, status: pass}
      - {given: {b: 900, stair_use: common, occupants: 50}, status: fail, required: 1200}
      - {given: {b: 749, stair_use: null}, status: fail, required: 750}

  - id: stair.width_by_occupants
    clause: K.3.8.3.2
    title: Ancho de la escalera según la ocupación
    requirement: La escalera tiene 10 mm de ancho por cada persona del piso más ocupado (Tabla K.3.3-2).
    where: known(floor_occupants)
    provided: b
    at_least: {10 mm por persona: 10 * floor_occupants}
    if_met: &inside_a_dwelling
      - {when: surely(stair_use == "private"), status: not_applicable, because: Solo se exime la escalera interior de una vivienda.}
    if_short:
      - &private {when: stair_use == "private", status: not_applicable, because: Solo se exime la escalera interior de una vivienda.}
      - {when: b >= 4 * floor_occupants, status: unverified, because: "Puede bastar con rociadores (K.3.3.3.1), o si hay otras escaleras."}
    fix: Ensanchar la escalera a {required}, o añadir otra.
    example_facts: {floor_occupants: 300}
    examples:
      - {given: {b: 3000}, status: pass}
      - {given: {b: 1500}, status: unverified}
      - {given: {b: 1199}, status: fail, required: 3000}

  - id: stair.tread
    clause: K.3.8.3.4
    title: Huella
    requirement: La huella mide al menos 280 mm.
    provided: tread
    at_least: 280
    <<: &escape_route {if_met: *inside_a_dwelling, if_short: [*private]}
    fix: Dar a la huella {required} o más.
    examples:
      - {given: {tread: 280}, status: pass}
      - {given: {tread: 279}, status: fail, required: 280}
      - {given: {tread: 250, stair_use: null}, status: unverified}
      - {given: {tread: 250, stair_use: private}, status: not_applicable}

  - id: stair.riser.most
    clause: K.3.8.3.4
    title: Contrahuella máxima
    requirement: La contrahuella no pasa de 180 mm.
    provided: riser
    at_most: 180
    <<: *escape_route
    fix: Añadir escalones hasta que la contrahuella no pase de {required}.
    examples:
      - {given: {riser: 180}, status: pass}
      - {given: {riser: 181}, status: fail, required: 180}

  - id: stair.riser.least
    clause: K.3.8.3.4
    title: Contrahuella mínima
    requirement: La contrahuella mide al menos 100 mm.
    where: known(riser)
    provided: riser
    at_least: 100
    <<: *escape_route
    fix: Dar a la contrahuella {required} o más.
    examples:
      - {given: {riser: 100}, status: pass}
      - {given: {riser: 99}, status: fail, required: 100}

  - id: stair.stride.least
    clause: K.3.8.3.4
    title: Dos contrahuellas más una huella, mínimo
    requirement: Dos contrahuellas más una huella suman al menos 600 mm.
    where: known(riser) and known(tread)
    provided: 2 * riser + tread
    at_least: 600
    <<: *escape_route
    fix: Ajustar el escalón para que sumen entre 600 y 640 mm.
    examples:
      - {given: {riser: 160, tread: 280}, status: pass}
      - {given: {riser: 159, tread: 280}, status: fail, required: 600}

  - id: stair.stride.most
    clause: K.3.8.3.4
    title: Dos contrahuellas más una huella, máximo
    requirement: Dos contrahuellas más una huella no pasan de 640 mm.
    where: known(riser) and known(tread)
    provided: 2 * riser + tread
    at_most: 640
    <<: *escape_route
    fix: Ajustar el escalón para que sumen entre 600 y 640 mm.
    examples:
      - {given: {riser: 180, tread: 280}, status: pass}
      - {given: {riser: 180, tread: 281}, status: fail, required: 640}

  - id: stair.landing
    clause: K.3.8.3.8
    title: Longitud del descanso
    requirement: El descanso es al menos tan largo como ancha es la escalera.
    where: known(landing)
    provided: landing
    at_least: {ancho de la escalera: b}
    <<: *escape_route
    fix: Alargar el descanso a {required}.
    examples:
      - {given: {landing: 1500, b: 1500}, status: pass}
      - {given: {landing: 1499, b: 1500}, status: fail, required: 1500}

  - id: stair.flight_rise
    clause: K.3.8.3.8
    title: Desnivel entre descansos
    requirement: Entre dos descansos no se suben más de 3600 mm.
    where: known(flight_rise)
    provided: flight_rise
    at_most: 3600
    <<: *escape_route
    fix: Añadir un descanso.
    examples:
      - {given: {flight_rise: 3600}, status: pass}
      - {given: {flight_rise: 3601}, status: fail, required: 3600}

  - id: stair.headroom
    clause: K.3.8.3.10
    title: Altura libre de la escalera
    requirement: Sobre los escalones quedan libres al menos 2050 mm.
    provided: headroom
    at_least: 2050
    <<: *escape_route
    fix: Dejar {required} libres sobre los escalones.
    examples:
      - {given: {headroom: 2050}, status: pass}
      - {given: {headroom: 2049}, status: fail, required: 2050}

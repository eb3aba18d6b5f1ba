# Ribbed slabs. A joist's `b` is the top of its rib, and its `h` the whole depth of the slab.
common: {applies_to: joist, basis: code, unit: mm}

definitions:
  - {name: b_mean, formula: b, assumption: "Se supone una vigueta de ancho constante."}

rules:
  - id: joist.width
    clause: C.8.13.2
    title: Ancho de la vigueta
    requirement: El nervio mide al menos 100 mm de ancho en su parte superior.
    provided: b
    at_least: 100
    fix: Ensanchar el nervio a {required}, o diseñar el entrepiso como losa y vigas (C.8.13.4).
    examples:
      - {given: {b: 100}, status: pass}
      - {given: {b: 99}, status: fail, required: 100}

  - id: joist.mean_width
    clause: C.8.13.2
    title: Ancho promedio de la vigueta
    requirement: El ancho promedio del nervio es de al menos 80 mm.
    provided: b_mean
    at_least: 80
    repeats: joist.width
    fix: Ensanchar el nervio a un promedio de {required}, o diseñar el entrepiso como losa y vigas (C.8.13.4).
    examples:
      - {given: {b_mean: 80}, status: pass}
      - {given: {b_mean: 79}, status: fail, required: 80}

  - id: joist.rib_depth
    clause: C.8.13.2
    title: Altura libre del nervio
    requirement: Bajo la loseta, el nervio no es más alto que 5 veces su ancho promedio.
    provided: h - topping
    at_most: {5 veces el ancho promedio: 5 * b_mean}
    fix: Ensanchar el nervio o reducir su altura libre a {required}, o diseñar el entrepiso como losa y vigas (C.8.13.4).
    example_facts: {b: 100}
    examples:
      - {given: {h: 550, topping: 50}, status: pass}
      - {given: {h: 551, topping: 50}, status: fail, required: 500}
      - {given: {h: 500}, status: pass}
      - {given: {h: 550}, status: unverified}

  - id: joist.spacing
    clause: C.8.13.3
    title: Separación entre viguetas
    requirement: Entre centros, las viguetas distan a lo sumo 2.5 veces el espesor de la losa y 1.20 m; en dos direcciones, 3.5 veces y 1.50 m.
    provided: rib_spacing
    at_most: {según el espesor de la losa: (3.5 if two_way else 2.5) * h, límite absoluto: 1500 if two_way else 1200}
    fix: Acercar las viguetas a {required} o menos, o diseñar el entrepiso como losa y vigas (C.8.13.4).
    example_facts: {h: 300, two_way: false}
    examples:
      - {given: {rib_spacing: 750}, status: pass}
      - {given: {rib_spacing: 751}, status: fail, required: 750}
      - {given: {rib_spacing: 1201, h: 500}, status: fail, required: 1200}
      - {given: {rib_spacing: 1050, two_way: true}, status: pass}
      - {given: {rib_spacing: 1501, h: 500, two_way: true}, status: fail, required: 1500}
      - {given: {rib_spacing: 751, two_way: null}, status: unverified}

  - id: joist.cross_ribs
    clause: C.8.13.3.1
    title: Distancia entre riostras
    requirement: En una losa nervada en una dirección, las viguetas de repartición dejan libres a lo sumo 10 veces el espesor de la losa y 4 m.
    when: not surely(two_way)
    provided: cross_rib_spacing if known(cross_rib_spacing) or not surely(clear_span <= min(10 * h, 4000)) else clear_span
    at_most: {10 veces el espesor de la losa: 10 * h, límite absoluto: 4000}
    fix: Agregar riostras para no dejar más de {required} libres.
    example_facts: {h: 300}
    examples:
      - {given: {cross_rib_spacing: 3000}, status: pass}
      - {given: {cross_rib_spacing: 3001}, status: fail, required: 3000}
      - {given: {cross_rib_spacing: 4001, h: 500}, status: fail, required: 4000}
      - {given: {clear_span: 3000}, status: pass}
      - {given: {clear_span: 3001}, status: unverified}
      - {given: {cross_rib_spacing: 3001, two_way: true}, status: not_applicable}

  - id: joist.topping
    clause: C.8.13.6
    title: Espesor de la loseta
    requirement: La loseta tiene al menos 45 mm (40 sobre aligeramiento permanente) y un veinteavo de la distancia libre entre nervios.
    provided: topping
    at_least: {límite absoluto: 40 if permanent_filler else 45, un veinteavo de la distancia libre: (rib_spacing - b) / 20}
    fix: Aumentar la loseta a {required} o más.
    example_facts: {b: 120, rib_spacing: 800, permanent_filler: false}
    examples:
      - {given: {topping: 45}, status: pass}
      - {given: {topping: 44}, status: fail, required: 45}
      - {given: {topping: 40, permanent_filler: true}, status: pass}
      - {given: {topping: 53, rib_spacing: 1200}, status: fail, required: 54}

  - id: floor.diaphragm.des
    clause: C.21.11.6
    title: Espesor del diafragma
    requirement: En DES, la losa o loseta que sirve de diafragma tiene al menos 50 mm.
    applies_to: [joist, slab]
    when: ductility == "DES"
    provided: topping if kind == "joist" else h
    at_least: 50
    fix: Aumentar el espesor a {required} o más.
    example_facts: {ductility: DES}
    examples:
      - {given: {topping: 50}, status: pass}
      - {given: {topping: 49}, status: fail, required: 50}
      - {given: {kind: slab, h: 49}, status: fail, required: 50}
      - {given: {topping: 49, ductility: DMO}, status: not_applicable}

  - id: joist.integrity
    clause: C.7.13.2.1
    title: Barra inferior continua de la vigueta
    requirement: Al menos una barra inferior corre de apoyo a apoyo, entera o traslapada.
    for_each: run
    where: face == "bottom" and not surely(support == "cantilever")
    provided: continuous_count
    at_least: 1
    unit: ""
    weight: 3
    fix: Hacer continua una barra inferior y terminarla en gancho en los apoyos extremos.
    example_facts: {face: bottom}
    examples:
      - {given: {continuous_count: 1}, status: pass}
      - {given: {continuous_count: 0}, status: fail, required: 1}

# The memoria's own arithmetic, and whether its figures are plausible.
common: {applies_to: project, clause: A.1.5.3.1, basis: practice}

rules:
  - id: memoria.arithmetic
    title: Operaciones de la memoria
    requirement: Los totales son la suma de sus partes, y los resultados salen de los valores que se sustituyen.
    for_each: calculation
    <<: &recomputed
      provided: stated
      equal_to: {recalculado: recomputed}
      tolerance: max(rounding, 0.01 * recomputed)
      recomputes: true
      fix: Corregir la operación y lo que depende de ella; el valor recalculado es {required}.
      example_facts: {recomputed: 100, rounding: 0.5}
      examples:
        - {given: {stated: 101}, status: pass}
        - {given: {stated: 101.1}, status: warning}
        - {given: {stated: 98.9}, status: warning}
        - {given: {stated: 102, rounding: 2}, status: pass}

  - id: memoria.storey_sum
    title: Sumas de la tabla de pisos
    requirement: La fila de totales es la suma de todos los pisos, y los coeficientes Cvx suman 1.
    for_each: storey_sum
    <<: *recomputed
    equal_to: {lo que suman las filas: recomputed}
    fix: Corregir la tabla y lo que depende de ella; sus filas suman {required}.
    weight: 3

  - id: memoria.drift_from_displacements
    title: Derivas frente a los desplazamientos
    requirement: La deriva de un piso no es menor que la diferencia de los desplazamientos de sus dos niveles, sobre su altura.
    for_each: storey_displacement
    provided: stated
    at_least: {según los desplazamientos: recomputed}
    tolerance: rounding + 0.02 * recomputed
    weight: 3
    recomputes: true
    fix: Corregir la tabla; los desplazamientos dan una deriva de {required}.
    example_facts: {recomputed: 0.01, rounding: 0}
    examples:
      - {given: {stated: 0.0098}, status: pass}
      - {given: {stated: 0.0097}, status: warning}

  - id: memoria.base_shear
    title: Cortante en la base frente al Sa y el peso declarados
    requirement: Vs sale del Sa y del peso que declara la misma memoria.
    for_each: direction
    where: known(Vs) and known(Sa) and known(W)
    provided: Vs
    at_least: {Sa·W: Sa * W}
    tolerance: 0.01 * Vs + 0.005 * W
    unit: kN
    if_met: [{when: surely(W < 0.99 * tabulated_weight), status: unverified, because: Ese peso es menor que la suma de los pisos; el cortante debe recalcularse con el peso corregido.}]
    follows: {rules: forces.base_shear}
    fix: Corregir el cortante, o los valores de que sale; Sa·W es {required}.
    example_facts: {Sa: 0.5, W: 1000}
    examples:
      - {given: {Vs: 491}, status: pass}
      - {given: {Vs: 490}, status: warning}
      - {given: {Vs: 500, tabulated_weight: 1011}, status: unverified}

  - id: memoria.T0
    title: Periodo T0 del espectro
    requirement: T0 es 0.1·Av·Fv/(Aa·Fa).
    where: known(T0) and surely(national_tables) and known(corner_period)
    provided: T0
    equal_to: {recalculado: 0.1 * corner_period}
    <<: &corner {tolerance: 0.011, unit: s, recomputes: true, weight: 1, fix: "Corregir el espectro; el valor recalculado es {required}.", example_facts: {Aa: 0.2, Av: 0.2, Fa: 1.4, Fv: 2.1}}
    examples:
      - {given: {T0: 0.16}, status: pass}
      - {given: {T0: 0.17}, status: warning}

  - id: memoria.Tc
    title: Periodo Tc del espectro
    requirement: Tc es 0.48·Av·Fv/(Aa·Fa).
    where: known(Tc) and known(corner_period) and not surely(site_study)
    provided: Tc
    equal_to: {recalculado: 0.48 * corner_period}
    <<: *corner
    if_short:
      - {when: 'surely(-0.011 <= Tc - microzone_number(microzones, "Tc", city, microzone, 1) <= 0.011)', status: not_applicable, because: "Es el Tc tabulado para la microzona; los que no concuerdan con él son Fa y Fv."}
    examples:
      - {given: {Tc: 1.87, Aa: 0.15, Fa: 1.05, Fv: 3.5, municipality: Bogotá, microzone: Lacustre 200}, status: not_applicable}
      - {given: {Tc: 0.71}, status: pass}
      - {given: {Tc: 0.70}, status: warning}

  - id: memoria.TL
    title: Periodo TL del espectro
    requirement: TL es 2.4·Fv.
    where: known(TL) and surely(national_tables) and known(Fv)
    provided: TL
    equal_to: {recalculado: 2.4 * Fv}
    <<: *corner
    tolerance: 0.05
    examples:
      - {given: {TL: 5.0}, status: pass}
      - {given: {TL: 4.9}, status: warning}

  - id: plausible.storey_height
    title: Altura media de los pisos
    requirement: La altura de la edificación, dividida por sus pisos, queda entre 2.2 y 6 m.
    where: known(height) and known(storeys) and surely(storeys > 1)
    holds: 2200 <= height / storeys <= 6000
    <<: &plausible {weight: 1, fix: Revisar las unidades y el valor de ambos datos.}
    example_facts: {storeys: 5}
    examples:
      - {given: {height: 11000}, status: pass}
      - {given: {height: 10900}, status: warning}
      - {given: {height: 30100}, status: warning}

  - id: plausible.weight
    title: Peso por metro cuadrado
    requirement: Una edificación de concreto pesa entre 5 y 16 kPa de área construida.
    where: known(W) and known(built_area) and surely(material == "concrete")
    holds: 5 <= W / built_area <= 16
    <<: *plausible
    example_facts: {fc: 21, built_area: 1000}
    examples:
      - {given: {W: 5000}, status: pass}
      - {given: {W: 4990}, status: warning}
      - {given: {W: 16010}, status: warning}

  - id: plausible.period
    title: Periodo del modelo frente al aproximado
    requirement: El periodo fundamental del modelo queda entre 0.4 y 2.5 veces Ta.
    for_each: direction
    where: known(modal_period) and known(Ta)
    holds: 0.4 * Ta <= modal_period <= 2.5 * Ta
    <<: *plausible
    example_facts: {Ta: 0.5}
    examples:
      - {given: {modal_period: 1.25}, status: pass}
      - {given: {modal_period: 1.26}, status: warning}
      - {given: {modal_period: 0.19}, status: warning}

  - id: memoria.both_directions
    clause: A.3.6.3
    basis: code
    title: Resultados en las dos direcciones
    requirement: El sismo se estudia en las dos direcciones principales de la planta.
    for_each: lone_direction
    holds: found
    fix: Presentar los resultados de la otra dirección.
    examples:
      - {given: {found: true}, status: pass}
      - {given: {}, status: unverified}

definitions:
  - {name: corner_period, label: relación entre las ramas del espectro, symbol: Av·Fv/(Aa·Fa), formula: design_Av * Fv / (design_Aa * Fa)}

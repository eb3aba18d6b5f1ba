# A.2.6, A.4 and A.5. What is required comes from the regulation's own chain, municipality → Aa, Av → Fa, Fv → I → T → Sa;
# a stated link stands in only where its table cannot be entered.
common: {applies_to: project, for_each: direction, basis: code, weight: 3, recomputes: true}

definitions:
  - {name: code_Aa, label: Aa del reglamento, symbol: Aa, when: known(site_Aa) or not known(Aa), formula: site_Aa}
  - {name: code_Aa, formula: Aa, assumption: "Se usa el Aa declarado, pues no se identificó el municipio."}
  - {name: code_Av, label: Av del reglamento, symbol: Av, when: known(site_Av) or not known(Av), formula: site_Av}
  - {name: code_Av, formula: Av, assumption: "Se usa el Av declarado, pues no se identificó el municipio."}
  - {name: soil_tabulated, label: el suelo tiene Fa y Fv tabulados, formula: surely(national_tables and soil_profile != "F")}
  - {name: code_Fa, label: Fa del reglamento, symbol: Fa, when: known(first_Fa), formula: first_Fa}
  - {name: code_Fa, when: soil_tabulated, formula: "interpolate(soil_fa, soil_profile, code_Aa)"}
  - {name: code_Fa, formula: Fa, assumption: "Se usa el Fa declarado, pues no se pudo entrar a su tabla."}
  - {name: code_Fv, label: Fv del reglamento, symbol: Fv, when: known(first_Fv), formula: first_Fv}
  - {name: code_Fv, when: soil_tabulated, formula: "interpolate(soil_fv, soil_profile, code_Av)"}
  - {name: code_Fv, formula: Fv, assumption: "Se usa el Fv declarado, pues no se pudo entrar a su tabla."}
  - {name: code_I, label: I del reglamento, symbol: I, when: known(use_group) or not known(I), formula: group_importance}
  - {name: code_I, formula: I, assumption: "Se usa el I declarado, pues no se conoce el grupo de uso."}
  - {name: code_TL, label: periodo largo del espectro, symbol: TL, unit: s, when: known(first_Fv), formula: 'microzone_number(microzones, "TL", city, microzone, 1)'}
  - {name: code_TL, formula: 2.4 * code_Fv}
  - {name: second_TL, label: periodo largo de la segunda curva, symbol: "TL,2", unit: s, formula: 'microzone_number(microzones, "TL", city, microzone, 2)'}
  - {name: code_Tc, label: periodo final de la meseta, symbol: Tc, unit: s, formula: 0.48 * code_Av * code_Fv / (code_Aa * code_Fa)}
  - name: tabulated_spectrum
    label: el espectro sale de una tabla que Plomada tiene
    formula: not surely(site_study) and (not (known(soil_profile) and soil_profile == "F") if national_tables else city in ("Bogotá", "Cali"))

  # Table A.4.2-1. A braced steel frame may be the eccentric sort or not, which nothing here tells.
  - name: table_period
    label: periodo aproximado con los coeficientes del sistema
    symbol: Ct·h^α
    unit: s
    formula: >-
      0.047 * (height / 1000) ** 0.9 if system == "moment_frame" and material == "concrete" else
      0.072 * (height / 1000) ** 0.8 if system == "moment_frame" and material == "steel" else
      between(0.049, 0.073) * (height / 1000) ** 0.75 if material in ("steel", "composite") else
      0.049 * (height / 1000) ** 0.75
  - name: longest_Ta
    label: mayor periodo aproximado que se permite
    symbol: "Ta,máx"
    unit: s
    formula: >-
      max(table_period, 0.1 * min(storeys, 12, height / 2000)) if system == "moment_frame" and storeys <= 12 and height <= 3000 * storeys
      else table_period
  - name: code_Ta
    label: periodo aproximado
    symbol: Ta
    unit: s
    formula: (min(Ta, longest_Ta) if known(height) else Ta) if known(Ta) else table_period
  - {name: code_Cu, label: coeficiente del periodo máximo, symbol: Cu, formula: "max(1.2, 1.75 - 1.2 * code_Av * code_Fv)"}
  - {name: longest_period, label: periodo máximo, symbol: "Tmáx", unit: s, formula: code_Cu * (longest_Ta if known(height) else Ta)}
  - name: design_period
    label: periodo con que se entra al espectro
    symbol: T
    unit: s
    formula: >-
      min(T, longest_period) if known(T) else
      min(max(modal_period, code_Ta), longest_period) if known(modal_period) else min(max(T, code_Ta), longest_period)

  # The three branches meet at Tc and TL, so the least of them is the one that holds.
  - name: first_Sa
    label: aceleración espectral (A.2.6.1)
    symbol: Sa
    formula: min(2.5 * code_Aa * code_Fa, 1.2 * code_Av * code_Fv / design_period * min(1, code_TL / design_period)) * code_I
  - name: second_Sa
    label: aceleración espectral en la segunda curva
    symbol: "Sa,2"
    formula: min(2.5 * code_Aa * second_Fa, 1.2 * code_Av * second_Fv / design_period * min(1, second_TL / design_period)) * code_I
  - {name: code_Sa, label: aceleración espectral que corresponde, symbol: Sa, formula: "max(first_Sa, second_Sa) if two_curves else first_Sa"}
  - {name: stated_period, label: periodo según la memoria, symbol: T, unit: s, formula: "T if known(T) else min(modal_period, longest_period) if known(modal_period) else Ta"}
  - name: stated_Sa
    label: aceleración espectral con los coeficientes declarados
    symbol: Sa
    formula: min(2.5 * design_Aa * Fa, 1.2 * design_Av * Fv / stated_period * min(1, (code_TL if known(first_Fv) else 2.4 * Fv) / stated_period)) * I

  - {name: seismic_weight, label: peso sísmico, symbol: W, unit: kN, formula: "(max(W, tabulated_weight) if known(W) else tabulated_weight) if known(tabulated_weight) else W"}
  - {name: shear_Sa, label: aceleración espectral, symbol: Sa, when: not known(Sa) or (surely(tabulated_spectrum) and known(code_Sa)), formula: code_Sa}
  - {name: shear_Sa, formula: Sa, assumption: "Se usa el Sa declarado, pues no se pudo recalcular."}
  - {name: code_shear, label: cortante sísmico en la base, symbol: Vs, unit: kN, formula: shear_Sa * seismic_weight}
  - {name: reference_shear, label: cortante de la fuerza horizontal equivalente, symbol: Vs, unit: kN, when: known(code_shear), formula: code_shear}
  - {name: reference_shear, formula: Vs, assumption: "Se usa el Vs declarado, pues no se pudo recalcular."}
  - {name: Vt, when: known(Vt_unscaled), formula: "Vt_unscaled * (scale_factor if known(scale_factor) else max(1, scale_factor))"}
  # Forces that suffice at the shortest period that the design may have used are distributed with that period.
  - {name: distribution_period, label: periodo con que se distribuyen las fuerzas, symbol: T, unit: s, formula: lowest(design_period) if surely(Sa >= 0.99 * highest(code_Sa)) else design_period}
  - {name: code_k, label: exponente de la distribución en altura, symbol: k, formula: "max(1, min(2, 0.75 + 0.5 * distribution_period))"}
  - {name: stated_k, label: exponente de la distribución en altura, symbol: k, formula: k if known(k) else code_k}
  - {name: level_share, label: fracción del cortante que toma el nivel, symbol: Cvx, formula: "force_share(levels, level, level, stated_k)"}
  - {name: upper_share, label: fracción del cortante desde este nivel hacia arriba, symbol: ΣCvx, formula: "force_share(levels, level, top_level, stated_k)"}

rules:
  - id: period.coefficients
    clause: A.4.2.2
    title: Periodo que dan los coeficientes Ct y α
    requirement: Ct y α son los de la Tabla A.4.2-1 para el sistema estructural, o dan un periodo menor.
    where: known(Ct) and known(alpha) and known(height)
    provided: Ct * (height / 1000) ** alpha
    at_most: {Tabla A.4.2-1: table_period}
    tolerance: 0.005
    unit: s
    recomputes: false
    fix: Usar los coeficientes del sistema, que dan Ta = {required}.
    example_facts: {fc: 28, height: 30000, system: bearing_wall}
    examples:
      - {given: {Ct: 0.049, alpha: 0.75}, status: pass}
      - {given: {Ct: 0.047, alpha: 0.9}, status: fail, required: 0.6281}
      - {given: {Ct: 0.072, alpha: 0.8, system: null}, status: fail, required: 1.0035}

  - id: period.approximate
    clause: A.4.2.2
    title: Periodo aproximado Ta
    requirement: Ta no supera Ct·h^α; en pórticos de hasta 12 pisos, de 3 m o menos cada uno, vale también 0.1·N.
    where: known(Ta)
    provided: Ta
    at_most: longest_Ta
    tolerance: max(0.01 * Ta, 0.005)
    unit: s
    follows: {rules: period.coefficients, when: Ta <= 1.01 * Ct * (height / 1000) ** alpha}
    fix: Usar Ta = {required} y recalcular Sa y el cortante en la base.
    example_facts: {Ct: 0.047, height: 16000, storeys: 5}
    examples:
      - {given: {Ta: 0.575}, status: pass}
      - {given: {Ta: 0.577}, status: fail, required: 0.5699}
      - {given: {Ta: 1.0, height: 30000, storeys: 10}, status: pass}
      - {given: {Ta: 1.3, height: 33800, storeys: 13}, status: fail, required: 1.1172}
      - {given: {Ta: 0.5, height: null}, status: unverified}

  - id: period.Cu
    clause: A.4.2.1
    title: Coeficiente Cu del periodo máximo
    requirement: Cu es 1.75 − 1.2·Av·Fv, y no tiene que ser menor que 1.2.
    where: known(Cu)
    provided: Cu
    at_most: {ecuación A.4.2-2: "max(1.2, 1.75 - 1.2 * design_Av * (interpolate(soil_fv, soil_profile, design_Av) if soil_tabulated else code_Fv))"}
    tolerance: 0.01 * Cu
    follows: {rules: [site.Fv, site.Fv.microzone], when: Cu <= 1.01 * (1.75 - 1.2 * design_Av * Fv)}
    fix: Usar Cu = {required}.
    example_facts: {Av: 0.2, soil_profile: D}
    examples:
      - {given: {Cu: 1.28}, status: pass}
      - {given: {Cu: 1.29}, status: fail, required: 1.27}
      - {given: {Cu: 1.2, Av: 0.35, soil_profile: E}, status: pass}

  - id: period.used
    clause: A.4.2.1
    title: Periodo con que se calculan las fuerzas
    requirement: El periodo con que se calculan las fuerzas no supera Cu·Ta.
    where: known(T)
    provided: T
    at_most: {Cu·Ta: longest_period}
    tolerance: max(0.01 * T, 0.005)
    unit: s
    if_short:
      - {when: surely(Sa >= 0.99 * code_Sa), status: pass, because: "No importa, pues el Sa declarado alcanza el que corresponde a Cu·Ta."}
    follows: {rules: [period.approximate, period.Cu], when: T <= 1.01 * Cu * Ta}
    fix: Calcular las fuerzas con T = {required}.
    example_facts: &site {municipality: Ibagué, soil_profile: C, use_group: I, Ct: 0.047, height: 45000, storeys: 15}
    examples:
      - {given: {T: 1.99}, status: pass}
      - {given: {T: 2.0}, status: fail, required: 1.9744}
      - {given: {T: 2.4, Sa: 0.195}, status: pass}

  - id: period.local_study
    clause: A.2.1.2.1
    basis: practice
    title: Periodo largo en una ciudad microzonificada
    requirement: En Bogotá y Cali, un periodo de más de 2.5 s pide un estudio de respuesta local.
    where: surely(city in ("Bogotá", "Cali") and stated_period > 2) and not surely(site_study)
    provided: stated_period
    at_most: 2.5
    unit: s
    recomputes: false
    fix: Aportar el estudio de respuesta sísmica local, o justificar por qué no se requiere.
    example_facts: {municipality: Bogotá}
    examples:
      - {given: {T: 2.5}, status: pass}
      - {given: {T: 2.51}, status: warning}

  - id: spectrum.Sa
    clause: A.2.6.1
    title: Aceleración espectral Sa
    requirement: Sa no es menor que la ordenada del espectro de diseño en el periodo de la estructura, que no puede pasar de Cu·Ta.
    where: known(Sa)
    provided: Sa
    at_least: {espectro de diseño: code_Sa}
    tolerance: max(0.01 * Sa, 0.005)
    if_short:
      - &own_spectrum {when: not tabulated_spectrum, status: unverified, because: "El sitio exige un espectro local o de un estudio particular, que debe revisar una persona."}
      - {when: "two_curves and surely(Sa >= 0.99 * min(first_Sa, second_Sa))", status: warning, because: Alcanza solo una de las dos curvas de la microzona.}
    if_met: [*own_spectrum]
    follows:
      rules: [site.Aa, site.Av, site.Fa, site.Fv, site.Fa.microzone, site.Fv.microzone, site.importance, period.used, period.approximate, memoria.contradiction]
      when: Sa >= 0.99 * lowest(stated_Sa) - 0.001
    fix: Usar Sa = {required} y recalcular el cortante en la base.
    example_facts: *site
    examples:
      - {given: {Sa: 0.6, T: 0.3}, status: pass}
      - {given: {Sa: 0.59, T: 0.05}, status: fail, required: 0.6}
      - {given: {Sa: 0.384, T: 1.0}, status: pass}
      - {given: {Sa: 0.378, T: 1.0}, status: fail, required: 0.384}
      - {given: {Sa: 0.23}, status: unverified}
      - {given: {Sa: 0.195, modal_period: 2.3}, status: pass}
      - {given: {Sa: 0.05, T: 4.8, height: 200000}, status: fail, required: 0.064}
      - {given: {Sa: 0.6, municipality: Pereira, Fa: 1, Fv: 1.6}, status: unverified}
      - {given: {Sa: 0.38, T: 1.2, municipality: Cali, microzone: 4B}, status: warning, required: 0.5}

  - id: forces.weight
    clause: A.4.3.1
    title: Peso sísmico frente a la suma de los pisos
    requirement: El peso con que se calcula el cortante en la base incluye todos los niveles.
    for_each: storey_totals
    where: known(W) and known(added_weight)
    provided: W
    at_least: {suma de los pisos: added_weight}
    tolerance: 0.01 * added_weight
    unit: kN
    fix: Usar W = {required} y recalcular el cortante en la base y las fuerzas de los pisos.
    example_facts: {added_weight: 10000}
    examples:
      - {given: {W: 9900}, status: pass}
      - {given: {W: 9899}, status: fail, required: 10000}

  - id: forces.base_shear
    clause: A.4.3.1
    title: Cortante sísmico en la base
    requirement: Vs no es menor que Sa por el peso de la edificación, sin dividir por R.
    where: known(Vs)
    provided: Vs
    at_least: {Sa·W: code_shear}
    tolerance: 0.01 * Vs
    unit: kN
    if_short:
      - {when: surely(R > 1.2 and 0.95 * lowest(code_shear) <= Vs * R <= 1.05 * highest(code_shear)), status: fail, because: Parece estar dividido por R.}
      - {when: "two_curves and surely(Vs >= 0.99 * min(first_Sa, second_Sa) * seismic_weight)", status: warning, because: Alcanza solo una de las dos curvas de la microzona.}
    follows: {rules: [forces.weight, spectrum.Sa], when: Vs >= 0.99 * lowest(Sa * W)}
    fix: Diseñar con Vs = {required}.
    example_facts: {<<: *site, T: 0.5, W: 10000}
    examples:
      - {given: {Vs: 5941}, status: pass}
      - {given: {Vs: 5940}, status: fail, required: 6000}
      - {given: {Vs: 1200, R: 5}, status: fail, required: 6000}
      - {given: {Vs: 6000, tabulated_weight: 12000}, status: fail, required: 7200}
      - {given: {Vs: 4000, Sa: 0.5, municipality: null}, status: fail, required: 5000}

  - id: forces.exponent
    clause: A.4.3.2
    title: Exponente k de la distribución en altura
    requirement: k es 1.0 hasta T = 0.5 s, 0.75 + 0.5·T hasta 2.5 s y 2.0 de ahí en adelante.
    where: known(k)
    provided: k
    at_least: code_k
    tolerance: 0.01 * k
    fix: Distribuir las fuerzas con k = {required}.
    example_facts: *site
    examples:
      - {given: {k: 1.0, T: 0.5}, status: pass}
      - {given: {k: 1.24, T: 1.0}, status: pass}
      - {given: {k: 1.23, T: 1.0}, status: fail, required: 1.25}
      - {given: {k: 2.0, T: 3.0, height: 200000}, status: pass}

  - id: forces.sum
    clause: A.4.3.2
    title: Suma de las fuerzas de los pisos
    requirement: Las fuerzas de los pisos suman el cortante en la base.
    for_each: storey_totals
    where: known(Vs) and known(added_Fx) and not surely(earthquake != "design")
    provided: added_Fx
    at_least: {cortante en la base: Vs}
    tolerance: 0.01 * Vs
    unit: kN
    fix: Repartir todo el cortante, {required}, entre los pisos.
    example_facts: {Vs: 1000}
    examples:
      - {given: {added_Fx: 990}, status: pass}
      - {given: {added_Fx: 989}, status: fail, required: 1000}

  - id: forces.storey_shear
    clause: A.4.3.2
    title: Cortante de cada piso
    requirement: El cortante de cada piso no es menor que el que resulta de repartir Vs en proporción a m·h^k.
    for_each: storey_force
    where: known(storey_shear) and not surely(earthquake != "design")
    provided: storey_shear
    at_least: {ecuación A.4.3-3: upper_share * (Vs if known(Vs) else added_Fx)}
    tolerance: 0.01 * storey_shear
    unit: kN
    if_short:
      - {when: surely(analysis_method != "equivalent_force"), status: warning, because: "El diseño usa un análisis dinámico, que reparte las fuerzas de otro modo."}
    follows: {rules: forces.sum, when: storey_shear >= 0.99 * upper_share * added_Fx}
    fix: Rehacer la distribución en altura; el cortante de este piso es {required}.
    example_facts: {Vs: 1000, upper_share: 0.5}
    examples:
      - {given: {storey_shear: 496}, status: pass}
      - {given: {storey_shear: 495}, status: fail, required: 500}

  - id: forces.distribution
    clause: A.4.3.2
    basis: practice
    title: Coeficiente Cvx de cada nivel
    requirement: Cvx es el m·h^k del nivel sobre la suma de los de todos los niveles.
    for_each: storey_force
    where: known(Cvx)
    provided: Cvx
    equal_to: {recalculado: level_share}
    tolerance: max(0.01 * Cvx, 0.005, rounding if known(rounding) else 0)
    weight: 2
    follows: {rules: memoria.storey_sum}
    fix: Corregir la tabla; el valor recalculado es {required}.
    example_facts: {level_share: 0.2}
    examples:
      - {given: {Cvx: 0.205}, status: pass}
      - {given: {Cvx: 0.206}, status: warning}
      - {given: {Cvx: 0.194}, status: warning}

  - id: dynamic.base_shear
    clause: A.5.4.5
    title: Ajuste del cortante dinámico en la base
    requirement: En cada dirección, el cortante dinámico alcanza el 80 % de Vs si la estructura es regular y el 90 % si no lo es; en un análisis cronológico, todo Vs (A.5.5.3).
    where: known(Vt) or known(Vt_unscaled) or surely(analysis_method != "equivalent_force")
    provided: Vt
    at_least: {fracción de Vs: (1 if surely(analysis_method == "time_history") else 0.8 if regular else 0.9) * reference_shear}
    tolerance: 0.01 * Vt if known(Vt) else 0
    unit: kN
    follows: {rules: forces.base_shear, when: Vt >= 0.99 * (0.8 if regular else 0.9) * lowest(Vs)}
    fix: Escalar todos los resultados, incluidas las derivas, hasta un cortante de {required}.
    example_facts: {Vs: 1000, phi_a: 1, phi_p: 1}
    examples:
      - {given: {Vt: 793}, status: pass}
      - {given: {Vt: 792}, status: fail, required: 800}
      - {given: {Vt: 891, phi_p: 0.9}, status: fail, required: 900}
      - {given: {Vt: 850, phi_p: null}, status: unverified}
      - {given: {Vt_unscaled: 700}, status: unverified}
      - {given: {Vt_unscaled: 700, scale_factor: 1.1}, status: fail, required: 800}
      - {given: {Vt: 950, analysis_method: time_history}, status: fail, required: 1000}

  - id: dynamic.modal_mass
    clause: A.5.4.2
    title: Masa que participa en los modos
    requirement: Los modos empleados reúnen al menos el 90 % de la masa en cada dirección horizontal.
    where: known(mass_participation) or surely(analysis_method == "modal")
    provided: mass_participation
    at_least: 0.9
    unit: ""
    if_short:
      - {when: surely(analysis_method == "equivalent_force"), status: not_applicable, because: El diseño usa la fuerza horizontal equivalente.}
    recomputes: false
    fix: Incluir más modos, hasta reunir el 90 % de la masa.
    examples:
      - {given: {mass_participation: 0.9}, status: pass}
      - {given: {mass_participation: 0.899}, status: fail, required: 0.9}
      - {given: {analysis_method: modal}, status: unverified}

# Names that several files use. An `assumption` is shown with every verdict that rests on it.
definitions:
  - {name: seismic, when: kind != "tie_beam", formula: "True", assumption: Se supone que el elemento hace parte del sistema de resistencia sísmica.}
  - {name: takes_column_moments, formula: "False", assumption: Se supone que la viga de amarre no recibe momentos de las columnas.}
  - {name: spiral, formula: "False", assumption: "Se suponen estribos, no espiral."}
  - {name: shape, formula: '"rectangular"'}
  - {name: bundle, formula: 1, assumption: "Se suponen barras sueltas, sin paquetes."}
  - {name: fyt, when: known(fy), formula: fy, assumption: Se supone que los estribos tienen el mismo fy de las barras.}
  - {name: fyt, formula: fy}
  - {name: legs_b, formula: 1 if known(single_leg_width) and b <= single_leg_width else legs}
  - {name: legs_h, formula: legs}

  # C.21.13.1: in a DES building, no column and no beam between columns stays out of the seismic system.
  - name: in_frame
    label: pertenece al pórtico sismorresistente
    formula: >-
      takes_column_moments if kind == "tie_beam" else
      seismic or (ductility == "DES" and (kind == "column" or known(column_b) or known(column_h)))
  - {name: dmi, label: pórtico DMI, formula: ductility == "DMI" and in_frame}
  - {name: dmo, label: pórtico DMO, formula: ductility == "DMO" and in_frame}
  - {name: des, label: pórtico DES, formula: ductility == "DES" and in_frame}
  - {name: frame_beam, label: viga de pórtico, formula: kind == "beam" or surely(takes_column_moments)}

  - {name: circular, label: sección circular, formula: known(diameter)}
  - {name: least_side, label: menor dimensión de la sección, symbol: bmín, unit: mm, formula: "diameter if circular else min(b, h)"}
  - {name: greatest_side, label: mayor dimensión de la sección, symbol: bmáx, unit: mm, formula: "diameter if circular else max(b, h)"}
  - {name: gross_area, label: área bruta, symbol: Ag, unit: mm², formula: 'area if known(area) or shape != "rectangular" else 3.14159265 * diameter ** 2 / 4 if circular else b * h'}
  - {name: tie_allowance, label: espacio que ocupa el estribo, symbol: de, unit: mm, formula: 0 if kind == "joist" and surely(not has_ties) else tie_diameter}
  - {name: second_layer_share, when: kind == "column", formula: 0}
  - {name: second_layer_share, formula: 0, assumption: "Para calcular d se supone una sola capa de barras, sueltas o en paquetes; con dos capas, d sería menor."}
  - name: bar_inset
    label: distancia de la cara al centro de las barras
    symbol: d'
    unit: mm
    formula: cover + tie_allowance + main_bar_diameter / 2
  # C.7.6.2: a second layer lies 25 mm clear of the first, which lifts the centroid.
  - name: d
    formula: >-
      0.8 * diameter if circular else
      h - bar_inset - second_layer_share * (main_bar_diameter + 25) if second_layer_share > 0 else h - bar_inset
  - {name: root_fc, label: "raíz de f'c, con su tope", symbol: √f'c, unit: MPa, formula: "min(sqrt(fc), 8.3)"}
  - {name: stress_ratio, label: relación de resistencias, symbol: (f'c/fyt), formula: "fc / min(fyt, 700)"}
  - {name: least_tie, label: "estribo mínimo según la barra que abraza", symbol: "de,mín", unit: mm, formula: 12.7 if nominal(largest_bar_diameter) > 32.3 else 9.5}

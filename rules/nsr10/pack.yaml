name: nsr10
version: "1.0"
title: NSR-10, con los Decretos 092 de 2011, 340 de 2012, 945 de 2017 y 1711 de 2021
code: NSR-10
not_covered:
  - Análisis estructural, cargas, espectro y derivas, que están en la memoria de cálculo.
  - Flexocompresión de columnas, cortante por capacidad, resistencia de los nudos y columna fuerte–viga débil.
  - Empalmes mecánicos o soldados, doblado de barras en cambios de sección y firmas de los planos.

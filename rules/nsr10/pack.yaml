name: nsr10
version: "1.0"
title: NSR-10, con los Decretos 092 de 2011, 340 de 2012, 945 de 2017 y 1711 de 2021
code: NSR-10
not_covered:
  - El modelo y el análisis estructural en sí; de la memoria se recalculan las cifras que declara.
  - Viento, reducción de la carga viva, deflexiones, separación entre edificaciones y las irregularidades que la memoria no declare.
  - Flexión biaxial y esbeltez de las columnas, torsión, cortante de las vigas fuera de sus extremos y ganchos de las viguetas en los apoyos extremos.
  - Cortante de los nudos y columna fuerte–viga débil, salvo en los nudos que describa el archivo del proyecto.
  - Empalmes mecánicos o soldados, doblado de barras en cambios de sección y firmas de los planos.

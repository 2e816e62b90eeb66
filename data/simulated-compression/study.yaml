format: 1
simulated: true
title: { en: Simulated bearing tests on glulam sills, de: Simulierte Querdruckversuche an Schwellen aus Brettschichtholz }
description:
  en: >-
    Nothing here was measured. data/simulate.js makes the records from Windeck's glulam parameters, with a loop, noise and an assumed
    scatter of 6 % between specimens. SE is loaded at the end (1.5, 0.4 and 40 mm), SM in the middle (1.7, 0.6 and 40 mm). The strength
    evaluated for a sill includes the load that spreads sideways, so it is higher than that of the material.
  de: >-
    Hier wurde nichts gemessen. data/simulate.js erzeugt die Aufzeichnungen aus Windecks Parametern für Brettschichtholz, mit Schleife,
    Rauschen und einer angenommenen Streuung von 6 % zwischen den Prüfkörpern. SE ist am Ende belastet (1,5; 0,4; 40 mm), SM in der
    Mitte (1,7; 0,6; 40 mm). Die an einer Schwelle ausgewertete Festigkeit enthält die seitliche Lastausbreitung und liegt daher über
    der des Werkstoffs.
test: compression
specimens: specimens.csv
curves: curves/{id}.csv
set: { b: 100 mm, h_0: 250 mm }

analyses:
  - bearing: 3.24 N/mm²
    id: bearing
    k_c90: 1.5
  - describe: f_c90
    characteristic: none

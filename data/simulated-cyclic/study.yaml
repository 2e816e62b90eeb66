format: 1
simulated: true
title: { en: Simulated cyclic tests on screwed joints, de: Simulierte zyklische Versuche an Schraubenverbindungen }
description:
  en: >-
    Nothing here was measured. data/simulate.js makes pinched loops, three at each amplitude, from an assumed envelope, with noise and
    an assumed scatter of 8 % between specimens.
  de: >-
    Hier wurde nichts gemessen. data/simulate.js erzeugt eingeschnürte Schleifen, drei je Amplitude, aus einer angenommenen
    Einhüllenden, mit Rauschen und einer angenommenen Streuung von 8 % zwischen den Prüfkörpern.
test: cyclic
curves: curves/{id}.csv

format: 1
simulated: true
title: { en: Simulated embedding tests with 16 mm dowels, de: Simulierte Lochleibungsversuche mit Stabdübeln von 16 mm }
description:
  en: >-
    Nothing here was measured. data/simulate.js draws each specimen's curve from the softwood parameters of Werner (1993), along
    and across the grain, and adds the unloading loop and noise of 0.1 % of the load.
  de: >-
    Hier wurde nichts gemessen. data/simulate.js zieht die Kurve jedes Prüfkörpers aus den Nadelholzparametern von Werner (1993), in
    und rechtwinklig zur Faserrichtung, und ergänzt die Entlastungsschleife und ein Rauschen von 0,1 % der Last.
test: embedding
specimens: specimens.csv
curves: curves/{id}.csv # each file's preamble states d and t
set: { wood: softwood, zero: start } # the initial slip w_s belongs to the specimen
labels:
  along: { en: along the grain, de: in Faserrichtung }
  across: { en: across the grain, de: quer zur Faser }
  wood: { en: Wood, de: Holz }
  softwood: { en: softwood, de: Nadelholz }

analyses:
  - describe: f_h
  - describe: K_s
  - curves: mean
  - curves: parameters
    id: parameters

format: 1
title:
  en: Embedding strength of softwood and hardwood along the grain
  de: Lochleibungsfestigkeit von Nadel- und Laubholz in Faserrichtung
description:
  en: >-
    Smooth dowels in predrilled holes, model-transcribed from Werner (1993), Tables 2.5.1 to 2.5.4. Each row is the mean of a series
    of n tests, not a specimen. The scatter shown is therefore that between series, and no characteristic value is given.
  de: >-
    Glatte Stabdübel in vorgebohrten Löchern, von einem Sprachmodell aus Werner (1993), Tabellen 2.5.1 bis 2.5.4, übertragen. Jede
    Zeile ist der Mittelwert einer Serie von n Versuchen, kein Prüfkörper. Die Streuung ist daher die zwischen den Serien; ein
    charakteristischer Wert wird nicht angegeben.
assumed:
  en: >-
    The edge distance is not printed. It is 3 d for hardwood, as in EN 383. For softwood, 1.5 d is inferred from Table
    2.5.3, which 3 d misses by a third, so that table is no independent check.
  de: >-
    Der Randabstand ist nicht gedruckt. Für Laubholz beträgt er 3 d wie in EN 383. Für Nadelholz ist 1,5 d aus Tabelle
    2.5.3 erschlossen, die mit 3 d um ein Drittel verfehlt wird; diese Tabelle ist daher keine unabhängige Prüfung.
test: embedding
specimens: series.csv
set: { alpha: 0 }
by: wood
labels:
  wood: { en: Wood, de: Holz }
  softwood: { en: softwood, de: Nadelholz }
  hardwood: { en: hardwood, de: Laubholz }
  spruce: { en: spruce, de: Fichte }
  pine: { en: pine, de: Kiefer }
  spf: Spruce-Pine-Fir
  beech: { en: beech, de: Buche }
  oak: { en: oak, de: Eiche }
  teak: { en: teak, de: Teak }
  merbau: { en: merbau, de: Merbau }
  afzelia: { en: afzelia, de: Afzelia }
  bongossi: { en: bongossi, de: Bongossi }
  F_s: { en: Splitting force that Werner calculated, de: Von Werner errechnete Spaltkraft }
  toughness: { en: Splitting toughness, de: Spaltbruchzähigkeit }

analyses:
  - describe: f_h
    by: species
    characteristic: none
  - fit: embedding-linear
    id: softwood
    title: { en: Refit for softwood, de: Neuanpassung für Nadelholz }
    where: { wood: softwood }
    weights: n
    by: species
  - fit: embedding-linear
    id: hardwood
    title: { en: Refit for hardwood, de: Neuanpassung für Laubholz }
    where: { wood: hardwood }
    weights: n
    by: species
  - compare: f_h
    with: [embedding-werner-1993, embedding-whale-smith]
  - compare: toughness
    title: { en: 'Splitting toughness, printed and recomputed', de: 'Spaltbruchzähigkeit, gedruckt und nachgerechnet' }
    with: splitting-toughness

published:
  - source: { en: Eq. 2.1.9, de: Gl. 2.1.9 }
    analysis: softwood
    column: estimate
    values: { a: 0.082, A: 0.010 }
    tolerance: 0.0005
  - source: { en: Eq. 2.1.11, de: Gl. 2.1.11 }
    analysis: hardwood
    column: estimate
    values: { a: 0.102, A: 0.010 }
    tolerance: 0.0005
    explanation:
      en: Werner fitted 119 tests, while the printed means cover 71. Both published values lie within one standard error of the refit.
      de: Werner passte an 119 Versuche an, die gedruckten Mittelwerte umfassen 71. Beide Werte liegen innerhalb eines Standardfehlers der Neuanpassung.

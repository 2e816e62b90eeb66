format: 1
simulated: true
title:
  {
    en: Simulated glulam beams beside the Karlsruhe results,
    de: Simulierte Brettschichtholzträger neben den Karlsruher Ergebnissen,
  }
description:
  en: >-
    Our simulation beside that of Ehlbeck and Colling (1987), Tables 12 and 14 to 16, each value of which is the mean of 30 runs, and
    beside their beam tests. Only the columns headed Test are measurements. All printed values are model-transcribed.
  de: >-
    Unsere Simulation neben der von Ehlbeck und Colling (1987), Tabellen 12 und 14 bis 16, deren Werte Mittel aus je 30 Läufen sind,
    und neben ihren Trägerversuchen. Nur die Spalten Versuch sind Messwerte. Alle gedruckten Werte hat ein Sprachmodell übertragen.
assumed:
  - en: >-
      The distributions of the knots and the size of the simulated beam are lost. Ours follow the means and limits in the text.
      For Tables 14 to 16, one value is calibrated, on the mean of class II, series A alone: the distance between the loads.
      That mean, 31.4 N/mm², is therefore not among the values checked.
    de: >-
      Die Verteilungen der Äste und die Größe des simulierten Trägers sind verloren. Unsere folgen den Mittelwerten und Grenzen im
      Text. Für die Tabellen 14 bis 16 ist ein Wert kalibriert, allein am Mittel der Klasse II, Serie A: der Lastabstand.
      Dieses Mittel, 31,4 N/mm², gehört daher nicht zu den geprüften Werten.
  - en: The knots of the test beams are not printed and are simulated. Where no drawing gives it, the stretch without joints is estimated.
    de: Die Äste der Versuchsträger sind nicht gedruckt und werden simuliert. Wo keine Zeichnung sie nennt, ist die Strecke ohne Keilzinkung geschätzt.

analyses:
  - simulate: glulam
    id: example
    title: { en: 'Class II, series A', de: 'Klasse II, Serie A' }
    runs: 100
  - simulate: glulam
    id: munich
    title: { en: The same beams in the Munich model, de: Dieselben Träger im Münchner Modell }
    set: { mechanics: munich }
    runs: 100
  - simulate: glulam
    id: grading
    title: { en: Grading rules and finger joints, de: Sortierregeln und Keilzinkungen }
    rows: grading.csv
    set: { a_f: 3150 }
    runs: 72
  - simulate: glulam
    id: beams
    title: { en: Test beams with known outer laminations, de: Versuchsträger mit bekannten Außenlamellen }
    rows: beams.csv
    against: f_m
    set: { a_f: 2000, t: 33.3 }
    runs: 30
  - simulate: glulam
    id: depth
    title: { en: The effect of depth, de: Der Einfluss der Trägerhöhe }
    rows: depths.csv
    against: f_m
    set: { a_f: 2000, t: 33.3 }
    runs: 30

published:
  - source: { en: Table 14, de: Tabelle 14 }
    analysis: grading
    column: mean
    tolerance: 10 %
    values: { A-I: 34.3, A-KAR: 33.1, A-RHO: 35.2, A-EMO: 35.3, A-KARHO: 38.1, A-KAREMO: 37.7 }
  - source: { en: Table 15, de: Tabelle 15 }
    analysis: grading
    column: mean
    tolerance: 10 %
    values: { B-I: 32.1, B-II: 31.9, B-KAR: 31.9, B-RHO: 34.5, B-EMO: 35.5, B-KARHO: 34.3, B-KAREMO: 35.4 }
  - source: { en: Table 16, de: Tabelle 16 }
    analysis: grading
    column: mean
    tolerance: 10 %
    values: { C-I: 35.0, C-II: 34.4, C-KAR: 35.7, C-RHO: 37.2, C-EMO: 38.0, C-KARHO: 38.0, C-KAREMO: 39.9 }
  - source: { en: Table 12, de: Tabelle 12 }
    analysis: beams
    table: modes
    column: mean
    tolerance: 10 %
    values:
      {
        'II.2-1, wood': 39.7,
        'II.2-2, wood': 36.9,
        'II.2-3, wood': 37.8,
        'II.4-1, wood': 36.0,
        'II.4-2, wood': 34.9,
        'II.4-3, wood': 32.9,
        'II.7-3, wood': 31.1,
        'II.8-1, joint': 26.9,
        'II.8-3, joint': 27.1,
      }

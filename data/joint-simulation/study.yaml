format: 1
simulated: true
title: { en: Simulated spruce joints beside Werner's simulation, de: Simulierte Verbindungen aus Fichte neben Werners Simulation }
description:
  en: >-
    Nothing here was measured. The cases are those of Werner (1993), Tables 4.3.3, 4.4.1 and 4.4.2, whose values are model-transcribed:
    St 37 dowels in double shear, with the spacings of Eurocode 5 (a), of DIN 1052 (b), or with 6 mm of beech plywood (panel).
    The number is the thickness of the middle member over the diameter.
  de: >-
    Hier wurde nichts gemessen. Die Fälle sind die der Tabellen 4.3.3, 4.4.1 und 4.4.2 von Werner (1993), deren Werte ein Sprachmodell
    übertragen hat: zweischnittige Stabdübel aus St 37 mit den Abständen des Eurocode 5 (a), der DIN 1052 (b) oder mit 6 mm
    Buchensperrholz (panel). Die Zahl ist die Dicke des Mittelholzes je Durchmesser.
specimens: cases.csv
by: []
labels:
  table: { en: Purpose, de: Zweck }
  joint: { en: capacity, de: Tragfähigkeit }
  embedding: { en: embedding strength, de: Lochleibungsfestigkeit }
  case: { en: Spacings, de: Abstände }

analyses:
  - simulate: joint
    id: joints
    rows: yes
    runs: 3000

published:
  - source: { en: Table 4.3.3, de: Tabelle 4.3.3 }
    analysis: joints
    column: f_h_05
    tolerance: 2 %
    values: { d-8: 26.3, d-16: 23.7, d-24: 21.6, d-30: 19.9 }
  - source: { en: 'Table 4.4.1, case a', de: 'Tabelle 4.4.1, Fall a' }
    analysis: joints
    column: mean
    unit: kN
    tolerance: 5 %
    values: { a-2: 8.00, a-4: 14.9, a-6: 17.0, a-8: 19.2, a-10: 19.8 }
    explanation: &slender
      en: >-
        Slender joints split earlier in Werner's program. The figure that shows how it embeds the straight part of the dowel is lost,
        and our model gives that part no splitting force.
      de: >-
        Schlanke Verbindungen spalten in Werners Programm früher. Das Bild zur Eindrückung des geraden Dübelteils ist verloren; unser
        Modell weist diesem Teil keine Spaltkraft zu.
  - source: { en: 'Table 4.4.1, case a', de: 'Tabelle 4.4.1, Fall a' }
    analysis: joints
    column: fractile_05
    unit: kN
    tolerance: 10 %
    values: { a-2: 6.06, a-4: 12.2, a-6: 14.7, a-8: 15.9, a-10: 15.9 }
    explanation: *slender
  - source: { en: 'Table 4.4.1, case b', de: 'Tabelle 4.4.1, Fall b' }
    analysis: joints
    column: mean
    unit: kN
    tolerance: 5 %
    values: { b-2: 7.23, b-4: 13.2, b-6: 15.4, b-8: 17.0, b-10: 17.7 }
    explanation: &early
      en: >-
        These joints split at slips of 1 to 3 mm, where the load depends on how the slip is shared between the timbers. Werner does
        not describe that for small slips. Slender joints are too strong for the reason given under case a.
      de: >-
        Diese Verbindungen spalten bei 1 bis 3 mm, wo die Last davon abhängt, wie sich die Verschiebung auf die Hölzer verteilt. Für
        kleine Verschiebungen beschreibt Werner das nicht. Schlanke Verbindungen sind aus dem bei Fall a genannten Grund zu fest.
  - source: { en: 'Table 4.4.1, case b', de: 'Tabelle 4.4.1, Fall b' }
    analysis: joints
    column: fractile_05
    unit: kN
    tolerance: 10 %
    values: { b-2: 4.09, b-4: 10.1, b-6: 12.7, b-8: 13.1, b-10: 13.2 }
    explanation: *early
  - source: { en: Table 4.4.2, de: Tabelle 4.4.2 }
    analysis: joints
    column: fractile_05
    unit: kN
    tolerance: 10 %
    values: { panel-2: 12.3, panel-4: 17.4, panel-6: 20.0, panel-8: 21.9, panel-10: 22.1 }

format: 1
title: { en: Yield moments of dowels and threaded rods, de: Fließmomente von Stabdübeln und Gewindestangen }
description:
  en: Means of 69 bending tests to 45°, model-transcribed from Werner (1993), Table 2.3.1. Each row is a series of n tests.
  de: Mittelwerte aus 69 Biegeversuchen bis 45°, von einem Sprachmodell aus Werner (1993), Tabelle 2.3.1, übertragen. Jede Zeile ist eine Serie von n Versuchen.
assumed:
  en: The stress diameters of the rods are those of the metric coarse thread; the source does not print them.
  de: Die Spannungsdurchmesser der Stangen sind die des metrischen Regelgewindes; die Quelle druckt sie nicht.
sources: 'Werner, H. (1993): Tragfähigkeit von Holz-Verbindungen mit stiftförmigen Verbindungsmitteln unter Berücksichtigung streuender Einflußgrößen. Berichte der Versuchsanstalt für Stahl, Holz und Steine, 4. Folge, Heft 28, Karlsruhe.'
test: table
specimens: series.csv
derive:
  f_y [N/mm²]: 6 * M_y / d_sp^3
by: fastener
labels:
  fastener: { en: Fastener, de: Verbindungsmittel }
  dowel: { en: dowel, de: Stabdübel }
  rod: { en: threaded rod, de: Gewindestange }
  steel: { en: Steel, de: Stahlgüte }
  d_sp: { en: Stress diameter, de: Spannungsdurchmesser }
  V_M: { en: Coefficient of variation of the yield moment, de: Variationskoeffizient des Fließmoments }
  f_y: { en: Yield stress, de: Fließspannung }

analyses:
  - { describe: f_y, characteristic: none }
  - { compare: M_y, with: yield-moment-plastic, where: { fastener: dowel }, by: [] }

published:
  - {
      source: &table { en: Table 2.3.1, de: Tabelle 2.3.1 },
      analysis: specimens,
      column: f_y,
      tolerance: 0.3 %,
      values: { 1: 589, 2: 647, 3: 592, 4: 658, 5: 825 },
    }
  - source: *table
    analysis: specimens
    column: f_y
    tolerance: 0.3 %
    values: { 6: 838, 7: 906, 8: 885, 9: 943 }
    explanation:
      en: The printed stresses of the rods need diameters 0.2 % to 0.6 % below the assumed nominal ones.
      de: Die gedruckten Spannungen der Stangen verlangen Durchmesser, die 0,2 % bis 0,6 % unter den angenommenen Nennwerten liegen.

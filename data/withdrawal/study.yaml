format: 1
title:
  en: Withdrawal of screws, threaded rods and glued-in rods from glulam
  de: Herausziehen von Schrauben, Gewindestangen und eingeklebten Stahlstäben aus Brettschichtholz
description:
  - en: >-
      The tests of Blaß and Krüger (2010), model-transcribed from their Tables 3-4 and 13-1 to 13-9. A series is named by its
      fastener (S screw, R threaded rod, G glued-in rod), diameter, angle to the grain and anchorage length.
    de: >-
      Die Versuche von Blaß und Krüger (2010), von einem Sprachmodell aus den Tabellen 3-4 und 13-1 bis 13-9 übertragen. Eine Serie
      heißt nach Verbindungsmittel (S Schraube, R Gewindestange, G eingeklebter Stab), Durchmesser, Faserwinkel und Verankerungslänge.
  - en: >-
      For the screws and glued-in rods only the mean density is published. G12-1 and G12-2 broke the steel at 100 mm anchorage and
      were tested again at 80 mm; their stiffness is from the first loading.
    de: >-
      Für die Schrauben und eingeklebten Stäbe ist nur die mittlere Rohdichte veröffentlicht. Bei G12-1 und G12-2 riss bei 100 mm
      Verankerung der Stahl; sie wurden mit 80 mm wiederholt, ihre Steifigkeit stammt aus der ersten Belastung.
sources: 'Blaß, H. J., Krüger, O. (2010): Schubverstärkung von Holz mit Holzschrauben und Gewindestangen. Karlsruher Berichte zum Ingenieurholzbau 15, KIT Scientific Publishing.'
test: withdrawal
specimens: specimens.csv
labels:
  fastener: { en: Fastener, de: Verbindungsmittel }
  screw: { en: screw, de: Schraube }
  rod: { en: threaded rod, de: Gewindestange }
  glued: { en: glued-in rod, de: eingeklebter Stahlstab }

analyses:
  - describe: f_ax
  - anova: f_ax
    id: rods
    title: { en: 'Threaded rods: diameter, angle and length', de: 'Gewindestangen: Durchmesser, Winkel und Länge' }
    where: { fastener: rod }
    by: [d, alpha, l_ef]
  - fit: withdrawal-power
    id: refit
    title: { en: Refit on the threaded rods, de: Neuanpassung an die Gewindestangen }
    where: { fastener: rod }
    fix: { density_exponent: 0 }
  - fit: withdrawal-power
    id: refit-0-8
    title: { en: Refit with the published density exponent, de: Neuanpassung mit dem veröffentlichten Exponenten der Rohdichte }
    where: { fastener: rod }
    fix: { density_exponent: 0.8 }
  - fit: withdrawal-power
    id: refit-with-density
    title: { en: Refit with a free density exponent, de: Neuanpassung mit freiem Exponenten der Rohdichte }
    where: { fastener: rod }
  - compare: F_max
    id: rods-against-models
    title: { en: Threaded rods against the models, de: Gewindestangen im Vergleich mit den Modellen }
    where: { fastener: rod }
    with:
      [
        withdrawal-blass-2006,
        { model: refit, label: { en: the refit, de: Neuanpassung } },
        withdrawal-en1995,
        withdrawal-en1995-2025,
      ]
  - select:
      - {
          fit: withdrawal-power,
          fix: { density_exponent: 0 },
          label: { en: power law without density, de: Potenzansatz ohne Rohdichte },
        }
      - {
          fit: withdrawal-power,
          fix: { density_exponent: 0.8 },
          label: { en: power law with density, de: Potenzansatz mit Rohdichte },
        }
      - { fit: F_max ~ f * d * l_ef, label: { en: constant bond stress, de: konstante Verbundspannung } }
    id: candidates
    title: { en: Which form suits the threaded rods, de: Welcher Ansatz passt zu den Gewindestangen }
    where: { fastener: rod }
  - compare: F_max
    id: design
    title: { en: The refit as a design equation, de: Die Neuanpassung als Bemessungsgleichung }
    where: { fastener: rod }
    with: { model: refit-0-8, label: { en: the refit with density, de: Neuanpassung mit Rohdichte } }
    design: { cov: { rho: 0.1 } }
  - compare: F_max
    id: screws-against-models
    title: { en: Screws against the models, de: Schrauben im Vergleich mit den Modellen }
    where: { fastener: screw }
    with: [withdrawal-blass-2006, withdrawal-en1995, withdrawal-en1995-2025]

published:
  - source: { en: Section 3.1, de: Abschnitt 3.1 }
    analysis: screws-against-models
    table: groups
    column: predicted
    tolerance: 0.005
    values: { 'withdrawal-blass-2006, S8-45-80': 9.57 }
    explanation:
      en: Eq. 6 gives 9.61 kN for the printed density of 400 kg/m³; 9.57 kN corresponds to 398 kg/m³.
      de: Gl. 6 ergibt für die gedruckte Rohdichte von 400 kg/m³ 9,61 kN; 9,57 kN entsprechen 398 kg/m³.
  - source: { en: Annex 13.1, de: Anhang 13.1 }
    analysis: specimens
    table: mean
    column: F_max
    tolerance: 0.5 %
    values:
      S8-45-80: 12.3
      R16-45-200: 45.6
      R16-45-400: 92.4
      R20-45-200: 56.6
      R20-45-400: 117.3
      R16-90-200: 37.4
      R16-90-400: 94.1
      R20-90-200: 47.9
      R20-90-400: 115
  - source: { en: Annex 13.1, de: Anhang 13.1 }
    analysis: specimens
    table: sd
    column: F_max
    explanation:
      en: Table 13-9 prints its loads to whole kN only, which shifts their standard deviation.
      de: Tabelle 13-9 druckt ihre Lasten nur in ganzen kN, was deren Standardabweichung verschiebt.
    tolerance: 2 %
    values:
      S8-45-80: 1.38
      R16-45-200: 4.98
      R16-45-400: 5.93
      R20-45-200: 6.19
      R20-45-400: 8.32
      R16-90-200: 3.18
      R16-90-400: 5.76
      R20-90-200: 3.60
      R20-90-400: 4.34
  - source: { en: Annex 13.1, de: Anhang 13.1 }
    analysis: specimens
    table: mean
    column: K_ax_free
    tolerance: 0.5 %
    values:
      S8-45-80: 25400
      R16-45-200: 43700
      R16-45-400: 102000
      R20-45-200: 44800
      R20-45-400: 120000
      R16-90-200: 22400
      R16-90-400: 79000
      R20-90-200: 25500
      R20-90-400: 76300
  - source: { en: Annex 13.1, de: Anhang 13.1 }
    analysis: specimens
    table: sd
    column: K_ax_free
    tolerance: 2 %
    values:
      S8-45-80: 6390
      R16-45-200: 4800
      R16-45-400: 19700
      R20-45-200: 9700
      R20-45-400: 16000
      R16-90-200: 3350
      R16-90-400: 20900
      R20-90-200: 3210
      R20-90-400: 11100
  - source: { en: Annex 13.1, de: Anhang 13.1 }
    analysis: specimens
    table: mean
    column: delta_max_free
    explanation:
      en: The 13 slips printed in Table 13-1 average 0.85 mm, not the 0.84 mm printed beneath them. The source gives no reason.
      de: Die 13 Verschiebungen der Tabelle 13-1 ergeben im Mittel 0,85 mm, nicht die darunter gedruckten 0,84 mm. Die Quelle nennt keinen Grund.
    tolerance: 0.01
    values:
      S8-45-80: 0.84
      R16-45-200: 2.41
      R16-45-400: 2.29
      R20-45-200: 2.73
      R20-45-400: 2.52
      R16-90-200: 3.09
      R16-90-400: 2.83
      R20-90-200: 3.44
      R20-90-400: 3.14
  - {
      source: { en: Table 3-4, de: Tabelle 3-4 },
      analysis: specimens,
      table: mean,
      column: F_max,
      tolerance: 0.5 %,
      values: { G12-45-80: 55.2 },
    }

format: 1
title:
  en: Glulam beams reinforced in shear with threaded rods and screws
  de: Mit Gewindestangen und Schrauben schubverstärkte Brettschichtholzträger
description:
  - en: >-
      The beam tests of Blaß and Krüger (2010), model-transcribed from their Tables 6-2 to 6-6, beside our finite element model and
      the predictions printed in Tables 7-1 and 7-2. Campaign 1 has I-beams 608 mm deep with 16 mm rods, campaign 2 beams 200 mm deep with 8 mm screws, all at 45°.
    de: >-
      Die Trägerversuche von Blaß und Krüger (2010), von einem Sprachmodell aus den Tabellen 6-2 bis 6-6 übertragen, mit den
      Vorhersagen der Tabellen 7-1 und 7-2. Versuchsreihe 1 hat 608 mm hohe Stegträger mit Stangen von 16 mm, Reihe 2 hat 200 mm hohe
      Träger mit Schrauben von 8 mm, alle unter 45°.
  - en: >-
      U is unreinforced. Z6-16-240 has six fasteners in tension (Z; D is compression) per side, 16 mm from the end and 240 mm apart.
      A beam that broke in bending gives only a lower bound of its shear strength.
    de: >-
      U ist unverstärkt. Z6-16-240 hat je Seite sechs Verstärkungsmittel auf Zug (Z; D ist Druck), 16 mm vom Ende und im Abstand von
      240 mm. Ein Träger mit Biegebruch liefert nur eine untere Schranke seiner Schubfestigkeit.
sources: 'Blaß, H. J., Krüger, O. (2010): Schubverstärkung von Holz mit Holzschrauben und Gewindestangen. Karlsruher Berichte zum Ingenieurholzbau 15, KIT Scientific Publishing.'
assumed:
  - en: >-
      The drawings of the beams and the elastic constants are lost. Flanges, supports, plates, moduli and cores are assumed, and
      each model lists its values. The element strength is calibrated on the mean of the unreinforced beams alone.
    de: >-
      Die Zeichnungen der Träger und die elastischen Konstanten sind verloren. Gurte, Auflager, Platten, Moduln und Kerne sind
      angenommen; jedes Modell nennt seine Werte. Die Elementfestigkeit ist allein am Mittel der unverstärkten Träger kalibriert.
  - en: The fracture plane lies at mid-depth and softens linearly. Table 5-1 is taken to be for the layout Z4-496-176.
    de: Die Bruchfläche liegt in halber Höhe und entfestigt linear. Für Tabelle 5-1 ist die Anordnung Z4-496-176 angenommen.
test: shear
specimens:
  - beams.csv
  - { file: layouts.csv, on: series }
by: [campaign, series]
censored: { failure: bending }
labels:
  n: { en: Fasteners per side, de: Verstärkungsmittel je Seite }
  action: { en: Action, de: Beanspruchung }
  tension: { en: tension, de: Zug }
  compression: { en: compression, de: Druck }
  campaign: { en: Campaign, de: Versuchsreihe }
  shear: { en: shear, de: Schub }
  bending: { en: bending, de: Biegezug }
  gain_stress: { en: printed gain by element stresses, de: gedruckte Steigerung nach Elementspannungen }
  gain_fracture: { en: printed gain by shear fracture, de: gedruckte Steigerung nach Schubbruch }

analyses:
  - describe: f_v
    id: gains-1
    title: { en: 'Campaign 1: shear strength and gain', de: 'Versuchsreihe 1: Schubfestigkeit und Steigerung' }
    where: { campaign: 1 }
    by: series
    control: U
  - anova: f_v
    id: anova-1
    title: { en: 'Campaign 1: significance', de: 'Versuchsreihe 1: Signifikanz' }
    where: { campaign: 1 }
    by: series
    control: U
  - compare: f_v
    id: models-1
    title: { en: 'Campaign 1: tests against models', de: 'Versuchsreihe 1: Versuch und Berechnung' }
    where: { campaign: 1 }
    by: series
    control: U
    with:
      - {
          model: reinforced-beam,
          name: stress,
          set: { rho: 494 },
          label: &stress { en: our model by element stresses, de: unser Modell nach Elementspannungen },
        }
      - {
          model: reinforced-beam,
          name: fracture,
          set: { rho: 494, criterion: fracture },
          label: { en: our model by shear fracture, de: unser Modell nach Schubbruch },
        }
      - { column: gain_stress }
      - { column: gain_fracture }
  - model: reinforced-beam
    id: beam
    title: { en: The beam Z4-496-176 at failure, de: Der Träger Z4-496-176 beim Versagen }
    rows: no
    set: { n: 4, a_r: 496, a_1: 176 }
  - model: reinforced-beam
    id: widths
    title: { en: The width of the web, de: Die Stegbreite }
    rows: widths.csv
    set: { n: 4, a_r: 496, a_1: 176 }
  - describe: f_v
    id: gains-2
    title: { en: 'Campaign 2: shear strength and gain', de: 'Versuchsreihe 2: Schubfestigkeit und Steigerung' }
    where: { campaign: 2 }
    by: series
    control: U
  - anova: f_v
    id: anova-2
    title: { en: 'Campaign 2: significance', de: 'Versuchsreihe 2: Signifikanz' }
    where: { campaign: 2 }
    by: series
    control: U
    comparisons: [dunnett, pairwise]
    difference: 0.5
    robust: true
  - compare: f_v
    id: models-2
    title: { en: 'Campaign 2: tests against models', de: 'Versuchsreihe 2: Versuch und Berechnung' }
    where: { campaign: 2 }
    by: series
    control: U
    with:
      - model: reinforced-beam
        name: stress
        label: *stress
        set:
          {
            fastener: screw,
            b: 60,
            h: 200,
            b_f: 140,
            h_f: 40,
            l: 1500,
            l_0: 100,
            a: 450,
            l_p: 100,
            E_0: 13700,
            E_90: 460,
            G: 850,
            rho: 471,
            f_v_0: 5.57,
            mesh: 5,
          }
      - model: shear-reinforcement-eta
        name: eta
        label: ETA-11/0190
        set: { b: 60, h: 200, V_d: 49 kN, f_vd: 5.57, k_cr: 1, d: 8, d_1: 5, n_90: 1 }
      - { column: gain_stress }

published:
  - source: { en: Tables 6-2 to 6-4, de: Tabellen 6-2 bis 6-4 }
    analysis: gains-1
    column: mean
    tolerance: 0.01
    values: { U: 4.35, Z6-16-240: 5.77, Z9-16-160: 5.57, D9-624-160: 4.28, Z3-528-208: 5.39, Z4-496-176: 5.71 }
  - source: { en: Tables 6-2 to 6-4, de: Tabellen 6-2 bis 6-4 }
    analysis: gains-1
    column: cov
    unit: '%'
    tolerance: 0.15
    values: { U: 12.7, Z6-16-240: 3.1, Z9-16-160: 3.3, D9-624-160: 4.7, Z3-528-208: 8.7, Z4-496-176: 7.5 }
  - source: { en: Table 7-1, de: Tabelle 7-1 }
    analysis: gains-1
    column: gain
    unit: '%'
    tolerance: 0.7
    values: { Z6-16-240: 33, Z9-16-160: 28, D9-624-160: -2, Z3-528-208: 24, Z4-496-176: 31 }
  - source: { en: 'Tables 6-5, 6-6', de: 'Tabellen 6-5, 6-6' }
    analysis: gains-2
    column: mean
    tolerance: 0.01
    values: { U: 5.57, Z3-150-60: 5.89, Z4-130-60: 6.56, Z5-100-60: 7.13 }
  - source: { en: 'Tables 6-5, 6-6', de: 'Tabellen 6-5, 6-6' }
    analysis: gains-2
    column: cov
    unit: '%'
    tolerance: 0.15
    values: { U: 16.9, Z3-150-60: 16.5, Z4-130-60: 10.3, Z5-100-60: 4.7 }
  - source: { en: Table 7-2, de: Tabelle 7-2 }
    analysis: gains-2
    column: gain
    unit: '%'
    tolerance: 0.7
    values: { Z3-150-60: 6, Z4-130-60: 18, Z5-100-60: 28 }
  - source: { en: 'Table 7-1, element stresses', de: 'Tabelle 7-1, Elementspannungen' }
    analysis: models-1
    table: groups
    column: gain_predicted
    unit: '%'
    tolerance: 6
    values:
      {
        'stress, Z6-16-240': 31,
        'stress, Z9-16-160': 42,
        'stress, D9-624-160': -7,
        'stress, Z3-528-208': 28,
        'stress, Z4-496-176': 34,
      }
  - source: { en: 'Table 7-1, shear fracture', de: 'Tabelle 7-1, Schubbruch' }
    analysis: models-1
    table: groups
    column: gain_predicted
    unit: '%'
    tolerance: 6
    values: { 'fracture, Z6-16-240': 14, 'fracture, Z9-16-160': 19, 'fracture, D9-624-160': 29 }
  - source: { en: 'Table 5-1', de: 'Tabelle 5-1' }
    analysis: widths
    column: gain
    unit: '%'
    tolerance: 6
    values: { 'b-100': 34, 'b-120': 31, 'b-140': 28, 'b-160': 25, 'b-180': 23, 'b-200': 21 }
  - source: { en: 'Table 7-2, element stresses', de: 'Tabelle 7-2, Elementspannungen' }
    analysis: models-2
    table: groups
    column: gain_predicted
    unit: '%'
    tolerance: 6
    values: { 'stress, Z3-150-60': 14, 'stress, Z4-130-60': 17, 'stress, Z5-100-60': 17 }

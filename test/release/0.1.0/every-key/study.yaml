format: 1
simulated: true
title: { en: Simulated withdrawal tests, de: Simulierte Ausziehversuche }
description: Nothing here was measured.
language: en
institute: Test laboratory
appendix: B
assumed: The screws are fully threaded.
sources: EN 1382
test: withdrawal
specimens: { file: proben.csv, decimal: comma }
curves: { files: 'curves/{id}.csv', separator: comma }
read: { missing: [x] }
columns: { d: Gewinde, force: Kraft, displacement: Weg }
units: { F_vor: kN }
set: { l_tip: 4 mm, zero: start }
derive: { slenderness: l_ef / d }
adjust: { en384: true, density: { columns: f_ax, reference: 420, exponent: 0.8 } }
where: { alpha: '>= 45' }
exclude: { P9: knot }
override: { P2: { window: [0.1, 0.5], end: 2.2 mm, reason: transducer slipped } }
labels: { A: short }
by: series
censored: { failure: Stahl }
analyses:
  - { describe: f_ax_ref, by: [], characteristic: lognormal, k_s: approximate, distributions: [weibull], show: all }
  - { anova: F_max, control: A, comparisons: [tukey, dunnett], significance: 0.1, type: 2, title: Series, text: A paragraph. }
  - { paired: F_max, against: F_vor, by: [] }
  - { regression: f_ax, on: rho, predict: { rho: 450 } }
  - { correlation: [f_ax, rho, K_ax] }
  - { fit: F_max ~ c * l_ef^e, id: power, start: { c: 100 }, bounds: { e: [0, 3] } }
  - { compare: F_max, with: [withdrawal-blass-2006, power], where: { series: [A, B] }, captions: { figure_1: Against models } }
  - { model: withdrawal-en1995, set: { d: 8, l_ef: 80, rho_k: 350, alpha: 90 }, rows: no }
  - { curves: mean }
published:
  - { source: The plan, analysis: model-withdrawal-en1995, table: values, column: value, values: { F_ax: 8000 }, tolerance: 10 % }

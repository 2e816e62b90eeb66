import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { embeddingStress, record } from '../../data/simulate.js';
import { highestEmbeddingStress } from '../../pipeline/models/embedding/foschi.ts';
import { seededRandom } from '../../pipeline/numerics/random.ts';
import { calculate, codes, expectWithin, folderWith, resultsOf, rowWith, SHARED, sharedTest } from '../helpers.ts';
import { csv, evaluate } from './records.ts';

// None of these shapes is the embedding curve. They give N/mm² over mm.
const SHAPES = {
  softening: (w) => 30 * Math.tanh(w / 0.5) * (1 - 0.04 * Math.max(0, w - 1.5)),
  rounded: (w) => (30 * (w / 0.5)) / Math.cbrt(1 + (w / 0.5) ** 3),
  bilinear: (w) => Math.min(50 * w, 30),
  hardening: (w) => (18 + 2.4 * w) * Math.tanh(w / 0.7),
};
const splitAt =
  (at, shape, over = 0.03) =>
  (w) =>
    w <= at ? shape(w) : shape(at) * (0.3 + 0.7 * Math.exp((at - w) / over));

const dowel = { d: 10, t: 100, F_est: 30_000 };
const samplesOf = (force, options = {}) => record({ force, reach: 6, rows: 601, ...options });
const fit = (force, options = {}) => evaluate('embedding', samplesOf(force, options), dowel, { sketch: true });

// From scipy.optimize.curve_fit (SciPy 1.10.1) on the same samples, best of 40 starts for w_s: K_1, K_2, K_3, w_s, and the misfit in %.
test.each([
  ['softening', SHAPES.softening, 5, [86.7551, 32.2573, -1.3263, 0.0258, 0.6914]],
  ['rounded', SHAPES.rounded, 5, [97.9649, 30.0293, -0.0175, 0.0335, 0.8346]],
  ['bilinear', SHAPES.bilinear, 5, [119.9965, 30.8104, -0.2248, 0.085, 2.8089]],
  ['hardening', SHAPES.hardening, 5, [38.1521, 18.7027, 2.2491, 0.0385, 0.574]],
  ['splitting', splitAt(2.5, SHAPES.softening), 2.5, [83.0534, 33.78, -2.0738, 0.0214, 0.7441]],
])('a %s record gets the curve that SciPy finds, drawn over its range', (_, shape, w_end, [K_1, K_2, K_3, w_s, misfit]) => {
  const { values, status, sketch } = fit(shape);
  expect(status).toBe('converged');
  expect(values.w_end).toBeCloseTo(w_end, 9);
  expectWithin(values.K_1, K_1, 0.002);
  expectWithin(values.K_2, K_2, 0.002);
  expect(values.K_3).toBeCloseTo(K_3, 2);
  expect(values.w_s).toBeCloseTo(w_s, 3);
  expectWithin(values.misfit, misfit, 0.002);
  expect(sketch.layers[1].points.at(-1).x).toBeCloseTo(w_end, 9);
});

test('with a loop, slack and noise, every shape is met within 3 % without a warning, and splitting is found where it is', () => {
  for (let seed = 0; seed < 200; seed++) {
    const random = seededRandom(seed);
    const name = Object.keys(SHAPES)[seed % 4];
    const stretch = 0.7 + 0.3 * random.uniform();
    const slack = 0.15 * random.uniform();
    const whole = (w) => SHAPES[name](Math.max(0, w - slack) / stretch);
    const end = seed % 3 === 0 && name !== 'bilinear' ? 2.2 + 2 * random.uniform() : Infinity;
    const shape = splitAt(end, whole, 0.01 + 0.3 * random.uniform());
    const { values, status } = fit(shape, { rows: 500 + 10 * seed, F_est: 30, noise: 0.003, random });
    expect(status, `${name} ${seed}`).toBe('converged');
    expect(values.misfit).toBeLessThan(3);
    expect(Math.abs(values.w_end - Math.min(5, end)), `${name} ${seed}`).toBeLessThan(0.06);
  }
});

test('w_max stays the embedment at the peak', () => {
  expect(fit(SHAPES.softening).values.w_max).toBeCloseTo(1.5, 1);
});

test('steep softening, a dropout and a crack that heals are not splitting, but a jump in a coarse record is', () => {
  const steep = (w) => 30 * Math.tanh(w / 0.5) * (1 - 0.12 * Math.max(0, w - 1.5));
  const dropout = (w) => (Math.abs(w - 3) < 0.005 ? 15 : SHAPES.softening(w));
  const healed = (w) => SHAPES.hardening(w) - (w > 2 ? 2 * Math.exp((2 - w) / 0.2) : 0);
  for (const shape of [steep, dropout, healed]) expect(fit(shape).values.w_end).toBe(5);
  const jump = [...samplesOf(SHAPES.softening, { reach: 3, rows: 31 }), [4.5, 8], [5.5, 7]];
  expect(evaluate('embedding', jump, dowel).values.w_end).toBe(3);
});

test('a slow start, with ten times the samples, hardly moves the parameters', () => {
  const slow = [...samplesOf(SHAPES.bilinear, { reach: 0.6 }), ...samplesOf(SHAPES.bilinear).slice(61)];
  const { values } = evaluate('embedding', slow, dowel);
  for (const name of ['K_1', 'K_2']) expectWithin(values[name], fit(SHAPES.bilinear).values[name], 0.05, name);
});

test.each([
  ['poor-fit', true, (w) => SHAPES.rounded(w) * (1 + 0.08 * Math.sin(5 * w))],
  ['overshoots', true, splitAt(1.2, SHAPES.softening)],
  ['not-determined', false, splitAt(1, SHAPES.bilinear)],
  ['not-determined', false, splitAt(0.55, SHAPES.bilinear)],
  ['other-shape', false, (w) => 15 * Math.tanh(w / 0.2) * (w < 2 || w > 4.5 ? 1 : 0.6) + (w > 4.5 ? 1 : 0)],
  ['below-zero', false, (w) => 30 * Math.tanh(w / 0.3) * Math.max(0.01, 1 - w / 4.4)],
])('%s is named; parameters are given: %s', (code, given, shape) => {
  const result = fit(shape);
  expect(codes(result)).toContain(code);
  expect(Number.isFinite(result.values.K_2)).toBe(given);
  expect(result.sketch.layers[1].points.length > 0).toBe(given);
});

test('the highest stress of a softening curve is that of a search along it', () => {
  const curve = { K_1: 90, K_2: 35, K_3: -3, w_s: 0.1 };
  for (const w of [0.5, 2, 15]) {
    const searched = Math.max(...Array.from({ length: 5001 }, (_, i) => embeddingStress((w * i) / 5000, curve)));
    expectWithin(highestEmbeddingStress(w, 90, 35, -3, 0.1), searched, 1e-5);
  }
});

function softeningStudy(analyses: string, species: (index: number) => string) {
  const files = {
    'study.yaml': `test: embedding\nspecimens: s.csv\ncurves: 'c/{id}.csv'\nset: { d: 10, t: 100, alpha: 0 }\nanalyses:\n${analyses}`,
    's.csv': 'id,species,rho [kg/m³]\n',
  };
  for (let index = 0; index < 12; index++) {
    const random = seededRandom(index);
    const strength = 1.1 + 0.08 * random.normal();
    const stretch = 1 + 0.1 * random.normal();
    const shape = splitAt(index === 0 ? 3 : Infinity, (w) => strength * SHAPES.softening(w / stretch));
    files[`c/S${index}.csv`] = csv(samplesOf(shape));
    files['s.csv'] += `S${index},${species(index)},${Math.round(410 * strength + 15 * random.normal())}\n`;
  }
  return folderWith(files);
}

const JOINT = 'simulate: joint, runs: 1000, set: { d: 10, s_1: 40, s_2: 60';

test('a study of softening records ends its curves with the shortest range, and its joints are on average as strong as with level curves', async () => {
  const level = 'K_2_0: 0.0815, K_3_0: 0, s_K_3_0: 0, K_3_0_min: 0, K_3_0_max: 0';
  const { sections } = await calculate(
    softeningStudy(
      `  - { curves: parameters, id: curves }\n  - { id: own, from: ., ${JOINT} } }\n  - { id: level, from: ., ${JOINT}, ${level} } }\n`,
      () => 'spruce',
    ),
  );
  const { tables, figures } = sections.get('curves').outcome;
  expect(tables.curve_fits.rows).toMatchObject([{ n: 12, w_end_min: 3 }]);
  for (const { points } of figures.flatMap(({ layers }) => layers)) expect(points.at(-1).x).toBe(3);
  const capacity = (id) => rowWith(sections.get(id).outcome.tables.summary, { name: 'R' });
  expect(rowWith(tables.curve_statistics, { scaling: 'raw', parameter: 'K_3' }).mean).toBeLessThan(-1);
  // The fractiles may differ: Eq. 3.6.1 beds a level curve far deeper wherever its f_h is drawn above K_2.
  expectWithin(capacity('own').mean, capacity('level').mean, 0.03);
});

test('two species are not pooled in silence, and beech is set against hardwood', async () => {
  const analyses = `  - { curves: parameters, id: curves, by: species }\n  - { id: both, from: ., ${JOINT} } }\n  - { id: one, from: { study: ., where: { species: spruce } }, ${JOINT} } }\n`;
  const { curves, both, one } = await resultsOf(softeningStudy(analyses, (index) => (index % 2 ? 'beech' : 'spruce')));
  expect(codes(both)).toContain('pooled');
  expect(codes(one)).not.toContain('pooled');
  // Werner's Table 2.1.6.
  expect(rowWith(curves.tables.curve_sets, { species: 'beech', set: 'werner' }).f_h).toBe(0.102);
});

sharedTest('all 40 records of the campaign B_Lochleibung get a curve within 3 %', async () => {
  const campaign = path.join(SHARED, 'campaigns', 'B_Lochleibung');
  const names = ['Lochleibung.xlsx', ...readdirSync(path.join(campaign, 'catman')).map((name) => `catman/${name}`)];
  const folder = folderWith({
    ...Object.fromEntries(names.map((name) => [name, readFileSync(path.join(campaign, name))])),
    'study.yaml':
      "test: embedding\nspecimens: { file: Lochleibung.xlsx, table: Prüfkörper }\ncurves: 'catman/*-*-*_{id}.ASC'\n" +
      'columns: { displacement: [WA links, WA rechts] }\nset: { t: 30 }\nanalyses: [{ describe: f_h }]\n',
  });
  const { specimens } = (await resultsOf(folder)).specimens.tables;
  expect(specimens.rows).toHaveLength(40);
  for (const { id, misfit, K_2, f_h } of specimens.rows) {
    expect(misfit, id).toBeLessThan(3);
    expectWithin(K_2, f_h, 0.25, id);
  }
  // The workbook notes splitting for six specimens.
  expect(specimens.rows.filter(({ w_end }) => w_end < 5)).toHaveLength(6);
});

import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { embeddingSpecimen, embeddingStress, record, simulatedFiles } from '../../data/simulate.js';
import { screwCurve } from '../../pipeline/models/embedding/curve-parameters.ts';
import { seededRandom } from '../../pipeline/numerics/random.ts';
import { bundled, codes, expectPrinted, expectWithin, rowWith } from '../helpers.ts';
import { evaluate, polyline } from './records.ts';

// The expected parameters are those that each record was generated from.

const dowel = { d: 16, t: 32 };
const truth = { K_1: 60, K_2: 25, K_3: 2, w_s: 0.15 };
const inKilonewtons = (stress) => (w) => (16 * 32 * stress(w)) / 1000;

function recovery(sets: string[], count: number) {
  const tally = { recovered: 0, saidSo: 0, silentlyWrong: [] };
  for (let seed = 0; seed < count; seed++) {
    const random = seededRandom(seed);
    const specimen = embeddingSpecimen(random, sets[seed % sets.length], 16);
    const force = inKilonewtons((w) => embeddingStress(w, specimen));
    const F_est = force(5) * (0.9 + 0.2 * random.uniform());
    const { values, status } = evaluate(
      'embedding',
      record({ force, reach: 5.5, rows: 2000, F_est, noise: 0.001, random }),
      dowel,
    );
    if (status !== 'converged') tally.saidSo++;
    else if (['K_1', 'K_2'].every((name) => Math.abs(values[name] / specimen[name] - 1) <= 0.02)) tally.recovered++;
    else tally.silentlyWrong.push(seed);
  }
  return tally;
}

test('of 1,000 random records with loop and noise, 995 give K_1 and K_2 within 2 % and the others say that they failed', () => {
  const tally = recovery(['softwood-0', 'softwood-90', 'hardwood-0'], 1000);
  expect(tally.silentlyWrong).toEqual([]);
  expect(tally.recovered).toBeGreaterThanOrEqual(995);
});

test('hardwood across the grain may hardly bend within 5 mm; where that hides K_2, the fit says so', () => {
  expect(recovery(['hardwood-90'], 250).silentlyWrong).toEqual([]);
});

test('a record without noise gives its parameters back, with the slip free or fixed', () => {
  const samples = (specimen) =>
    record({ force: inKilonewtons((w) => embeddingStress(w, specimen)), reach: 6, rows: 500, F_est: 17 });
  expectPrinted(evaluate('embedding', samples(truth), dowel).values, {
    K_1: '60.0000',
    K_2: '25.0000',
    K_3: '2.0000',
    w_s: '0.15000',
  });
  expectPrinted(evaluate('embedding', samples({ ...truth, w_s: 0 }), dowel).values, {
    K_1: '60.0000',
    K_2: '25.0000',
    w_s: '0.00000',
  });
  expect(evaluate('embedding', samples(truth), { ...dowel, w_s: 0 }).values.w_s).toBe(0);
});

test('the drop after splitting does not enter the fit', () => {
  for (let seed = 0; seed < 10; seed++) {
    const force = inKilonewtons((w) => (w > 3 ? 5 : embeddingStress(w, truth)));
    const samples = record({ force, reach: 5.5, rows: 2000, F_est: 15, noise: 0.001, random: seededRandom(seed) });
    const { values } = evaluate('embedding', samples, dowel);
    for (const name of ['K_1', 'K_2']) expectWithin(values[name], truth[name], 0.02, name);
    expectWithin(values.w_end, 3, 0.01);
  }
});

test('a long rise that ends on a plateau keeps its parameters', () => {
  const slow = { K_1: 25, K_2: 22, K_3: 5, w_s: 0.2 };
  const force = inKilonewtons((w) => Math.min(32, embeddingStress(w, slow)));
  const { values } = evaluate('embedding', record({ force, reach: 5.5, rows: 1000, F_est: 16 }), dowel);
  for (const name of ['K_1', 'K_2', 'K_3']) expectWithin(values[name], slow[name], 0.01, name);
  expect(values.w_end).toBe(5);
});

test('a brittle record keeps its strength and says that it has no curve', () => {
  const result = evaluate(
    'embedding',
    polyline(
      [
        [0, 0],
        [1, 10],
        [1.1, 2],
      ],
      100,
    ),
    { ...dowel, F_est: 10000 },
  );
  expect(result).toMatchObject({ status: 'not-determined', values: { F_max: 10000, K_1: NaN, K_2: NaN } });
  expect(codes(result)).toContain('not-determined');
});

test("Blaß and Krüger's Table 3-5 is met at its rows and interpolated between them", () => {
  expect(screwCurve(0, 90).K_1).toBeCloseTo(1.287, 12);
  expect(screwCurve(90, 90).K_2).toBeCloseTo(0.695, 12);
  expect(screwCurve(30, 0).K_1).toBeCloseTo(1.678, 12);
  expect(screwCurve(67.5, 45).K_1).toBeCloseTo(((1.301 + 0.917) / 2 + 1.678) / 2, 12);
});

test('the statistics of a series follow from its specimens', async () => {
  const { parameters, specimens } = await bundled('simulated-embedding');
  const rows = specimens.tables.specimens.rows.filter(({ series }) => series === 'across');
  const mean = (values) => values.reduce((a, b) => a + b) / values.length;
  const statistic = (scaling, parameter) => rowWith(parameters.tables.curve_statistics, { series: 'across', scaling, parameter });
  expect(statistic('strength', 'K_1').mean).toBeCloseTo(mean(rows.map((row) => row.K_1 / row.f_h)), 12);
  expect(statistic('density', 'K_2').mean).toBeCloseTo(mean(rows.map((row) => row.K_2 / (row.rho * (1 - 0.015 * 16)))), 12);
  const [x, y] = ['K_2', 'K_3'].map((name) =>
    rows.map((row) => (row[name] - statistic('raw', name).mean) / statistic('raw', name).sd),
  );
  expect(statistic('raw', 'K_2').K_3).toBeCloseTo((mean(x.map((value, i) => value * y[i])) * 12) / 11, 12);
});

test('the bundled simulated data are what their generator makes, and under 2 MB', () => {
  const files = [...simulatedFiles()];
  for (const [name, content] of files) expect(readFileSync(`data/${name}`, 'utf8') === content, name).toBe(true);
  expect(files.reduce((total, [, content]) => total + content.length, 0)).toBeLessThan(2e6);
});

import { expect, test } from 'vitest';
import { record } from '../../data/simulate.js';
import { estimateBearing } from '../../pipeline/analyse/curves/bearing-fit.ts';
import { sampleOnGrid } from '../../pipeline/analyse/curves/bearing-samples.ts';
import { seededRandom } from '../../pipeline/numerics/random.ts';
import { csv } from '../evaluate/records.ts';
import { codes, expectWithin, folderWith, resultsOf, rowWith } from '../helpers.ts';

// In N per mm of width, with 5 (1 − exp(−0.6 u)) N/mm² under the contact area.
const load = (u: number, l: number, k_b = 0.6) => 5 * (1 - Math.exp(-k_b * u)) * l + 240 * Math.min(1, u / 5);
// EN 408's rule on that stress for h_0 = 100 mm, solved with scipy.optimize.brentq.
const STRENGTH = 3.97163;

test('without specimens loaded over their face, f_c90 comes from the stress under the contact area', async () => {
  const files = {
    'study.yaml': "test: compression\nspecimens: s.csv\ncurves: 'c/{id}.csv'\nset: { b: 100, h_0: 100, sides: 2 }\n",
    's.csv': 'id,l [mm]\nS50,50\nS100,100\nS150,150\n',
  };
  for (const l of [50, 100, 150]) {
    const force = (u) => load(u, l) / 10;
    files[`c/S${l}.csv`] = csv(record({ force, reach: 15, rows: 600, F_est: force(5) }));
  }
  const result = (await resultsOf(folderWith(files)))['bearing-measured'];
  expectWithin(rowWith(result.tables.strength, { name: 'f_c90' }).estimate, STRENGTH, 0.003);
  expectWithin(rowWith(result.tables.strength, { name: 'k_a_f_c90' }).estimate, 5, 0.003);
  expectWithin(rowWith(result.tables.parameters, { method: 'stepwise', name: 'k_a' }).estimate, 5 / STRENGTH, 0.003);
  expect(codes(result)).toContain('own-reference');
});

test('the intervals of that f_c90 and of k_a cover the truth about 95 % of the time', () => {
  const u = Float64Array.from({ length: 161 }, (_, i) => i / 20);
  const trials = 100;
  const covered = { f_c90: 0, k_a: 0 };
  for (let trial = 0; trial < trials; trial++) {
    const random = seededRandom(trial, 99);
    const specimens = Array.from({ length: 18 }, (_, i) => {
      const l = 50 * (1 + (i % 3));
      const factor = 1 + 0.08 * random.normal();
      const k_b = 0.6 * (1 + 0.05 * random.normal());
      return { id: `S${i}`, l, b: 1, h_0: 100, curve: { u, F: u.map((at) => factor * load(at, l, k_b)) } };
    });
    const { setup, strength } = sampleOnGrid(specimens, 2, undefined);
    const fit = estimateBearing(setup, trial, 20);
    covered.f_c90 += Number(fit.strength.lower * strength < STRENGTH && STRENGTH < fit.strength.upper * strength);
    covered.k_a += Number(fit.stepwise[0].lower < 5 / STRENGTH && 5 / STRENGTH < fit.stepwise[0].upper);
  }
  // Three standard errors below 95 of 100.
  for (const count of Object.values(covered)) expect(count).toBeGreaterThan(88);
});

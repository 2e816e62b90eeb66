import { expect, test } from 'vitest';
import { seededRandom } from '../../pipeline/numerics/random.ts';
import { codes, expectWithin } from '../helpers.ts';
import { evaluate, polyline } from './records.ts';

// Straight lines in mm and kN, so each expected value can be read from the corners.

const line = (steps: number, ...flat: number[]) =>
  polyline(
    flat.flatMap((u, i) => (i % 2 ? [] : [[u, flat[i + 1]]])),
    steps,
  );
const warnings = ({ notices }) => codes({ notices: notices.filter(({ level }) => level !== 'info') });
const SCREW = { d: 8, l_ef: 80 };
const BEAM = { b: 60, h: 120, l: 2160, a: 720 };

function noisy(samples: number[][], seed: number, offset = 0) {
  const random = seededRandom(seed);
  return samples.map(([u, F]) => [u, F + offset + 0.005 * random.normal()]);
}

test.each([1, 3])('free travel of %i mm, with noise and an offset, enters neither stiffness nor load', (free) => {
  for (let seed = 0; seed < 20; seed++) {
    const { values } = evaluate('withdrawal', noisy(line(300, 0, 0, free, 0, free + 1, 10, free + 3, 2), seed, 0.3), SCREW);
    expectWithin(values.K_ax, 10_000, 0.005);
    expectWithin(values.F_max, 10_000, 0.005);
  }
});

test('a crack is no unloading, even if the beam jerks back; an unloading at high load is pointed out', () => {
  const rise = line(400, 0, 0, 15, 100);
  const cracked = evaluate('shear', [...rise, ...line(400, 14.5, 80, 25, 120, 30, 20)], { b: 100, h: 200 });
  expect([cracked.values.F_first, warnings(cracked)]).toEqual([100_000, []]);
  const unloaded = evaluate('shear', [...rise, ...line(100, 15, 100, 12, 80, 15, 100, 25, 120, 30, 20)], { b: 100, h: 200 });
  expect([unloaded.values.F_first, warnings(unloaded)]).toEqual([120_000, ['unloading']]);
  expect(warnings(evaluate('shear', rise, { b: 100, h: 200, drop: 5 }))).toEqual(['impossible-input']);
});

test('the unloading that ends a test is no failure', () => {
  const result = evaluate('connection', line(100, 0, 0, 1.6, 16, 14, 21, 12, 0), { d: 12, F_est: 20_000 });
  expect([result.values.v_u, warnings(result)]).toEqual([14, ['still-rising', 'no-drop']]);
});

test('two tests in a row are not taken for one', () => {
  const two = [...line(100, 0, 0, 1, 10, 4, 1), ...line(100, 0, 0, 1.5, 12, 4, 1)];
  expect(evaluate('withdrawal', two, SCREW)).toMatchObject({ status: 'failed', notices: [{ code: 'second-test' }] });
});

test('a transducer that sticks is flagged where its values are used', () => {
  expect(warnings(evaluate('withdrawal', line(100, 0, 0, 0.5, 5, 0.5, 10, 0.5, 2), SCREW))).toEqual(['transducer-stops']);
  expect(warnings(evaluate('bending', line(100, 0, 0, 10, 4, 10, 16, 10, 2), BEAM))).toContain('transducer-stops');
  expect(warnings(evaluate('bending', line(100, 0, 0, 25, 10, 25, 16, 25, 2), BEAM))).toEqual([]);
});

test('the load counts to the end after the local gauge is taken off', () => {
  const samples = line(100, 0, 0, 40, 16, 41, 2).map(([u, F], i) => [u, F, i < 55 ? u / 10 : NaN]);
  const result = evaluate('bending', samples, BEAM, { headers: ['w global [mm]', 'F [kN]', 'w lokal [mm]'] });
  expect([result.values.F_max, warnings(result)]).toEqual([16_000, []]);
  // 720 · 600² · 4000 / (16 · 60 · 120³ / 12).
  expectWithin(result.values.E_m_l, 7500, 1e-9);
});

test('a spike of several samples and a load cell at the end of its range are flagged', () => {
  const sound = noisy(line(200, 0, 0, 1, 10, 3, 2), 1);
  const flagsWith = (change) =>
    warnings(
      evaluate(
        'withdrawal',
        sound.map(([u, F], i) => [u, change(F, i)]),
        SCREW,
      ),
    );
  expect(flagsWith((F) => F)).toEqual([]);
  expect(flagsWith((F, i) => (i >= 190 && i < 193 ? 15 : F))).toEqual(['spike']);
  expect(flagsWith((F) => Math.min(F, 8))).toEqual(['saturated']);
});

test('a preload above the window of a compression test names the remedy, which works', () => {
  const [samples, block] = [line(100, 0, 1.5, 0.75, 9, 5, 9), { b: 45, l: 70, h_0: 90 }];
  expect(evaluate('compression', samples, block).notices.filter(({ code }) => code === 'preload')).toHaveLength(2);
  expectWithin(evaluate('compression', samples, { ...block, window_from: 0.2 }).values.F_c90, 9000, 1e-9);
});

test.each([{ F_est: 10_000 }, {}])('a seating cycle is not the loop of the standard, with %j', (inputs) => {
  const samples = line(50, 0, 0, 0.3, 1.5, 0.25, 0.1, 0.3, 1.5, 0.8, 4, 0.5, 1, 0.8, 4, 3, 10, 8, 5);
  const { values } = evaluate('connection', samples, inputs);
  // Unloading by 3 kN gives back 0.3 mm; first loading takes 0.2 mm per kN.
  for (const [name, value] of Object.entries({ F_est: 10_000, k_e: 10_000, k_s: 5000 }))
    expectWithin(values[name], value, 1e-6, name);
});

import { readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { hysteresis } from '../../data/simulate.js';
import { seededRandom } from '../../pipeline/numerics/random.ts';
import { codes, expectPrinted, expectWithin, folderWith, init, messageOf, resultsOf, SHARED, sharedTest } from '../helpers.ts';
import { csv, evaluate, polyline } from './records.ts';

const warnings = ({ notices }) => codes({ notices: notices.filter(({ level }) => level !== 'info') });
const cyclic = (samples, inputs = {}) => evaluate('cyclic', samples, { limit: 500, ...inputs });

// The worked example for ASTM E2126, in mm and kN: v_u = 80 and F_y = 42.229.
const CORNERS = [
  [0, 0],
  [4, 20],
  [12, 35],
  [60, 50],
  [90, 35],
];
function envelope(u: number) {
  const next = Math.max(
    1,
    CORNERS.findIndex(([slip]) => slip >= u - 1e-9),
  );
  const [from, to] = CORNERS.slice(next - 1);
  return from[1] + ((to[1] - from[1]) * (u - from[0])) / (to[0] - from[0]);
}
const STEPS = [4, 7, 12, 20, 36, 60, 75, 90];
const history = (shares: number[], steps = STEPS) => steps.flatMap((amplitude) => shares.map((share) => share * amplitude));
const loops = (turns: number[], steps = 60) => hysteresis({ envelope, turns, steps });
const TRIPLES = history([1, -1, 1, -1, 1, -1]);
const withZeros = (axes: number[]) =>
  loops(TRIPLES, 30).map((sample, i) =>
    sample.map((value, axis) => (i % 90 === 28 && i > 400 && axes.includes(axis) ? 0 : value)),
  );

test.each([
  ['a single push', polyline(CORNERS, 20)],
  ['three cycles a step', loops(TRIPLES)],
  ['trailing cycles', loops(history([1, -1, 0.75, -0.75, 0.75, -0.75]))],
  ['the negative side first', loops(history([-1, 1]))],
  ['one side', loops(history([1, 0, 1, 0]))],
  ['coarse steps', loops(TRIPLES, 4)],
  [
    'unloading in one step',
    STEPS.flatMap((u) => [
      ...polyline(
        [
          [0, 0],
          [u, envelope(u)],
        ],
        12,
      ),
    ]),
  ],
  ['an offset of the displacement', loops(TRIPLES).map(([u, F]) => [u + 130, F])],
  ['dropouts of the load', withZeros([1])],
  ['dropouts of the displacement', withZeros([0])],
])('the example of ASTM E2126 comes out of a record with %s', (_, samples) => {
  const result = cyclic(samples);
  expectPrinted(result.values, { F_max: '50000', v_u: '80.00', F_y_eeep: '42229', F_y_eeep_pos: '42229', k_eeep: '5000' });
  expect(warnings(result)).toEqual([]);
});

test.each([[[0]], [[1]], [[0, 1]]])('dropouts in channels %j add no cycle', (axes) => {
  expect(cyclic(withZeros(axes)).tables.cycles).toHaveLength(24);
});

test.each([2, 4, 8])('elastic-plastic loops at %d times the yield slip have the damping 2 (μ − 1) / (π μ)', (mu) => {
  const loop = [
    [mu - 2, -10],
    [-mu, -10],
    [2 - mu, 10],
    [mu, 10],
  ];
  const { cycles } = cyclic(polyline([[0, 0], [1, 10], [mu, 10], ...loop, ...loop, ...loop], 15)).tables;
  expect(cycles[1].damping).toBeCloseTo((2 * (mu - 1)) / (Math.PI * mu), 9);
  expect(cycles[1].energy).toBeCloseTo(40 * (mu - 1), 9);
  expect(cycles[1].stiffness).toBeCloseTo(10_000 / mu, 6);
  expect(cycles.at(-1).damping).toBeNaN();
});

test.each([15, 60, 600])('noise and holds at the reversals change little, with %d samples a stroke', (steps) => {
  const random = seededRandom(steps);
  const held = loops(TRIPLES, steps).flatMap(([u, F], i) =>
    i % steps === 0 ? Array.from({ length: steps }, (_, k) => [u, F * (1 - (0.12 * k) / steps)]) : [[u, F]],
  );
  const result = cyclic(held.map(([u, F]) => [u + 0.02 * random.normal(), F + 0.05 * random.normal()]));
  for (const [name, value] of Object.entries({ F_max: 50_000, v_u: 80, F_y_eeep: 42_229 }))
    expectWithin(result.values[name], value, 0.01, name);
  expect(result.tables.cycles).toHaveLength(24);
  expect(warnings(result)).toEqual([]);
});

test.each([2, -2])('a load offset of %d kN leaves the mean envelope, and is taken out or warned of', (offset) => {
  const result = cyclic([...Array(20).fill([0, 0]), ...loops(TRIPLES)].map(([u, F]) => [u, F + offset]));
  expectWithin(result.values.F_max, 50_000, 0.001);
  expect(codes(result).filter((code) => ['preload', 'force-offset'].includes(code))).toHaveLength(1);
});

test('small reversed cycles before a last push are cyclic too', () => {
  const samples = loops([2, -2, 4, -4, 4, -4, 90]);
  expect(codes(evaluate('connection', samples))).toContain('repeated-cycles');
});

test('the impairment and the third envelope follow the 6 % that each repeat loses', () => {
  const { cycles, envelopes } = cyclic(loops(TRIPLES)).tables;
  expect(cycles[17].impairment_neg).toBeCloseTo(50_000 * (1 - 0.94 ** 2), 3);
  expect(Math.max(...envelopes.filter((row) => row.envelope === '3 ±').map(({ F }) => F))).toBeCloseTo(50_000 * 0.94 ** 2, 3);
});

test.each([
  [1, 1],
  [1, -1],
  [-1, 1],
  [-1, -1],
])('the sides follow the displacement, with the signs %d and %d', (ofSlip, ofLoad) => {
  const { values } = cyclic(loops(TRIPLES).map(([u, F]) => [ofSlip * u, ofLoad * (F < 0 ? 0.8 * F : F)]));
  expect([values.F_max_pos, values.F_max_neg].map(Math.round)).toEqual(ofSlip > 0 ? [50_000, 40_000] : [40_000, 50_000]);
  expect(values.F_max).toBeCloseTo(45_000, 3);
});

test('a last push counts for its side, and the mean says where it ends', () => {
  const result = cyclic(loops([...history([1, -1], [4, 7, 12]), 90, 70], 204));
  expectPrinted(result.values, { v_u_pos: '80.00', F_y_eeep_pos: '42229', F_max_neg: '35000', F_max: '35000' });
  expect(warnings(result)).toEqual(expect.arrayContaining(['unequal-sides', 'still-rising', 'no-drop']));
});

test('EN 12512 ends at 30 mm for a joint, but not for a wall', () => {
  const joint = evaluate('cyclic', loops(TRIPLES));
  expectPrinted(joint.values, { v_u_en: '30.00', v_u: '80.00' });
  expect(warnings(joint)).toEqual(['slip-limit']);
  // The line of 5 kN/mm meets that of 5/6 kN/mm through (12, 35) at 6 mm.
  expectPrinted(evaluate('cyclic', loops(TRIPLES), { l_wall: 2400 }).values, { F_y: '30000', v_y: '6.000', ductility: '13.33' });
});

test('init knows walls by their curves, and takes their size from the table', async () => {
  const record = csv(loops(TRIPLES, 20));
  const table = 'Probe,Wandlänge [m],Wandhöhe [m]\nW1,2,3\nW2,2.5,3\n';
  const folder = folderWith({ 'proben.csv': table, 'W1.csv': record, 'W2.csv': record });
  await init(folder);
  const [row] = (await resultsOf(folder)).specimens.tables.specimens.rows;
  expectPrinted(row, { f_wall: '25.00', G_wall: '7500', G_wall_max: '1250' });
});

test('a connection with cycles points to this kind', async () => {
  const folder = folderWith({ 'study.yaml': 'test: connection\ncurves: A.csv\nanalyses: []', 'A.csv': csv(loops(TRIPLES, 20)) });
  expect(messageOf((await resultsOf(folder)).study, 'repeated-cycles')).toContain('test: cyclic');
});

// The values are those of an independent script, listed with the records.
const WALL =
  'read: { encoding: shift_jis }\ncolumns: { force: 荷重0, displacement: 変位計1 }\nunits: { 荷重0: kgf, 変位計1: mm }';
for (const [file, settings, expected] of [
  [
    'clt-connection',
    '',
    {
      F_max_pos: 51_410,
      v_u_pos: 77.8,
      F_y_eeep_pos: 40_300,
      F_max_neg: 52_460,
      v_u_neg: 78.3,
      F_y_eeep_neg: 42_200,
      E_diss: 28_040,
    },
  ],
  ['wall-monotonic', WALL, { F_max: 9199, v_u_pos: 74.0, F_y_eeep: 7442 }],
  ['wall-reversed', WALL, { F_max_pos: 3344, v_u_pos: 103.2, F_y_eeep_pos: 2858, F_max_neg: 2118 }],
  ['wall-one-sided', WALL, { F_max: 3393, v_u_pos: 50.1, F_y_eeep: 2884 }],
] as const) {
  sharedTest(`the real record ${file}`, async () => {
    const record = readFileSync(path.join(SHARED, 'records', `${file}.csv`));
    const study = `test: cyclic\ncurves: A.csv\nanalyses: []\n${settings}`;
    const results = await resultsOf(folderWith({ 'study.yaml': study, 'A.csv': record }));
    const [row] = results.specimens.tables.specimens.rows;
    for (const [name, value] of Object.entries(expected)) expectWithin(row[name], value, 0.01, name);
    expect(codes(results.study).filter((code) => code.startsWith('transducer'))).toEqual([]);
    expect(codes(results.study).includes('no-drop')).toBe(file === 'wall-reversed');
  });
}

import { describe, expect, test } from 'vitest';
import { seededRandom } from '../../pipeline/numerics/random.ts';
import { codes, expectPrinted, expectWithin, folderWith, resultsOf } from '../helpers.ts';
import { csv, evaluate, polyline } from './records.ts';

// Every record here is made of straight lines, so each expected value is derived on paper, as its comment shows.

function expectValues(actual, expected) {
  for (const [name, value] of Object.entries(expected)) expectWithin(actual[name], value, 1e-6, name);
}

async function inStudy(kind: string, set: string, record: string) {
  const results = await resultsOf(
    folderWith({ 'study.yaml': `test: ${kind}\ncurves: '{id}.csv'\nset: { ${set} }\nanalyses: []`, 'A.csv': record }),
  );
  return results.specimens.tables.specimens.rows[0];
}

// F_est = 10 kN. v01 = 0.2, v04 = 0.8, v14 = 1.0, v11 = 0.7, v21 = 0.65, v24 = 1.05.
const LOOP = [
  [0, 0],
  [0.2, 1],
  [0.8, 4],
  [1, 4],
  [0.7, 1],
  [0.65, 1],
  [1.05, 4],
];

describe.each([1, 200])('with %i samples between corners', (steps) => {
  test('withdrawal', async () => {
    const row = await inStudy(
      'withdrawal',
      'd: 8, l_ef: 100',
      csv(
        polyline(
          [
            [0, 0],
            [0.9, 18],
            [1.5, 20],
            [3, 12],
          ],
          steps,
        ),
      ),
    );
    expectValues(row, { F_max: 20000, delta_max: 1.5, K_ax: 18000 / 0.9, f_ax: 20000 / 800 });
  });

  test('embedding', async () => {
    // At 5 mm the load is 8 + 2 · 3/4 kN. 0.4 f_h,est = 4000 / 200 = 20 N/mm².
    const row = await inStudy('embedding', 'd: 10, t: 20, F_est: 10 kN', csv(polyline([...LOOP, [2, 8], [6, 10]], steps)));
    expectValues(row, {
      F_max: 9500,
      w_max: 5,
      f_h: 47.5,
      K_i: 20 / 0.8,
      K_s: 20 / ((4 / 3) * 0.6),
      K_e: 20 / ((2 / 3) * (1 + 1.05 - 0.7 - 0.65)),
    });
  });

  test('connection: moduli, and the limit of 15 mm', () => {
    const { values, notices } = evaluate('connection', polyline([...LOOP, [2, 8], [22, 12], [24, 5]], steps), { d: 12 });
    expectValues(values, {
      F_est: 10000,
      F_max: 8000 + (4000 * 13) / 20,
      v_max: 15,
      k_i: 5000,
      k_s: 5000,
      v_e: (2 / 3) * 0.7,
      k_e: 6000 / 0.7,
    });
    expect(codes({ notices })).toEqual(['beyond-limit', 'F_est']);
  });

  test('connection: the three yield points', () => {
    const { values } = evaluate(
      'connection',
      polyline(
        [
          [0, 0],
          [1, 6],
          [2, 8],
          [10, 10],
          [14, 6],
        ],
        steps,
      ),
      { d: 20, F_est: 10000 },
    );
    // The elastic slope is 6; the tangent of slope 1 touches at (2, 8), so F = 6 + u meets F = 6 u at u = 1.2.
    expectValues(values, { F_y: 7200, v_y: 1.2, v_u: 12, ductility: 10 });
    // 6 (u − 1) = 7.5 + u/4.
    expectValues(values, { v_y_offset: 13.5 / 5.75, F_y_offset: 6000 * (13.5 / 5.75 - 1) });
    // The area is 3 + 7 + 72 + 18 = 100 kN mm.
    expectValues(values, { F_y_eeep: 6000 * (12 - Math.sqrt(144 - 200 / 6)), v_y_eeep: 12 - Math.sqrt(144 - 200 / 6) });
  });

  test('compression', async () => {
    // The shifted line 15 (u − 0.9) meets 12 + 0.5 (u − 0.8) at u = 25.1 / 14.5. The first estimate, 41.6 kN, is far too high.
    const row = await inStudy(
      'compression',
      'b: 45, l: 70, h_0: 90',
      csv(
        polyline(
          [
            [0, 0],
            [-0.8, -12],
            [-60, -41.6],
          ],
          steps,
        ),
      ),
    );
    expectValues(row, { f_c90: (15000 * (25.1 / 14.5 - 0.9)) / 3150, E_c90: (15000 * 90) / 3150 });
  });

  test('bending', async () => {
    const record = csv(
      polyline(
        [
          [0, 0, 0],
          [50, 2.5, 40],
          [51, 2.4, 5],
        ],
        steps,
      ),
      'w global [mm],w local [mm],Force [kN]',
    );
    const beam = 'b: 100, h: 200, l: 3600, a: 1200';
    // 3 a l² − 4 a³ = 3.9744e10, 2 b h³ = 1.6e9, I = 2e8 / 3, and ΔF/Δw is 800 and 16000 N/mm.
    expectValues(await inStudy('bending', beam, record), {
      f_m: 36,
      E_m_g: 3.9744e10 / (1.6e9 * (2 / 800)),
      E_m_l: (1200 * 1e6 * 16000 * 3) / (16 * 2e8),
    });
    expectValues(await inStudy('bending', `${beam}, G: 720`, record), { E_m_g: 3.9744e10 / (1.6e9 * (2 / 800 - 1e-4)) });
  });

  test('shear: first failure and maximum', async () => {
    const record = csv(
      polyline(
        [
          [0, 0],
          [10, 388],
          [11, 300],
          [20, 420],
          [21, 100],
        ],
        steps,
      ),
    );
    expectValues(await inStudy('shear', 'b: 100, h: 600', record), {
      f_v: (1.5 * 194000) / 60000,
      f_v_max: (1.5 * 210000) / 60000,
    });
    // Blaß and Krüger's first campaign: V = 194 kN is 4.35 N/mm², both as rounded in print.
    expectWithin((await inStudy('shear', 'b: 100, h: 608, b_f: 240, h_f: 128', record)).f_v, 4.35, 0.5 / 194 + 0.005 / 4.35);
  });
});

describe('records on which other tools go wrong', () => {
  const byStep = (forces) => forces.map((F, u) => [u, F]);
  const screw = { d: 8, l_ef: 100 };

  test('jitter is not a cycle', () => {
    const result = evaluate(
      'connection',
      [
        [0, 0],
        [1, 2],
        [2, 4],
        [1.98, 3.9],
        [3, 5],
        [4, 6],
      ],
      { F_est: 10000 },
    );
    expect(result.values).toMatchObject({ k_s: 2000, v_e: NaN });
    expect(codes(result)).toContain('no-loop');
  });

  test('the first of equal loads is the peak', () => {
    expect(evaluate('withdrawal', byStep([0, 5, 9, 9, 9, 4]), screw)).toMatchObject({
      values: { F_max: 9000, delta_max: 2 },
      notices: [],
    });
  });

  test('a load that is still rising is flagged', () => {
    const result = evaluate('withdrawal', byStep([0, 3, 5, 6, 6.5]), screw);
    expect([result.values.F_max, codes(result)]).toEqual([6500, ['still-rising']]);
  });

  test('first loading and reloading have their own slopes, and the plot keeps the loop', () => {
    const corners = [
      [0, 0],
      [0.2, 1],
      [0.8, 4],
      [1, 4],
      [0.7, 1],
      [1.05, 4],
      [2, 8],
      [4, 10],
      [6, 7],
    ];
    const { values, sketch } = evaluate('connection', polyline(corners, 2000), { F_est: 10000 }, { sketch: true });
    expectValues(values, { k_s: 5000, k_e: 6000 / 0.65 });
    expect(sketch.layers[0].points.length).toBeLessThan(20);
    for (const [u, F] of [
      [0.7, 1],
      [4, 10],
      [6, 7],
    ])
      expect(
        sketch.layers[0].points.some(({ x, y }) => Math.abs(x - u) < 0.01 && Math.abs(y - 1000 * F) < 60),
        `${u}`,
      ).toBe(true);
    expectPrinted(values.k_reload / 1000, '8.57');
  });

  test('slack does not halve the stiffness', () => {
    const corners = [
      [0, 0],
      [0.5, 0.1],
      [1, 1],
      [1.6, 4],
      [3, 10],
    ];
    expectValues(evaluate('connection', corners, { F_est: 10000 }).values, { k_s: 5000, k_i: 2500 });
    expectValues(evaluate('withdrawal', corners, screw).values, { K_ax: 5000 });
  });

  test('a stated maximum that the record never reaches', async () => {
    const folder = folderWith({
      'study.yaml': "test: table\ncurves: '*.csv'\nanalyses: []",
      'A.csv': `Fmax,12.5,kN\n${csv(byStep([0, 5, 9, 4]))}`,
    });
    const results = await resultsOf(folder);
    expect(results.specimens.tables.specimens.rows[0].F_max).toBe(9000);
    expect(codes(results.study)).toEqual(['stated-maximum']);
  });
});

describe('conditioning', () => {
  const clean = polyline([...LOOP, [2, 8], [4, 10], [6, 7]], 400);
  const expected = { F_max: 10000, v_max: 4, k_i: 5000, k_s: 5000, v_e: (2 / 3) * 0.7 };
  const connection = (samples, inputs = {}, options = {}) =>
    evaluate('connection', samples, { F_est: 10000, ...inputs }, options);

  test('negative signs and a displacement that starts anywhere', () => {
    expectValues(connection(clean.map(([u, F]) => [755.3 - u, -F])).values, expected);
    expectValues(connection(clean.map(([u, F]) => [u - 12, -F])).values, expected);
  });

  test('a force offset is subtracted where the record shows it to be one, and else pointed out', () => {
    const resting = [...Array.from({ length: 30 }, () => [0, 0]), ...clean];
    expectValues(connection(resting.map(([u, F]) => [u, F - 0.3])).values, expected);
    const approaching = [
      ...polyline(
        [
          [-3, 0],
          [0, 0],
        ],
        100,
      ),
      ...clean,
    ].map(([u, F]) => [u, F + 0.3]);
    expectValues(connection(approaching).values, expected);
    const preloaded = clean.map(([u, F]) => [u, F + 0.3]);
    expect(codes(connection(preloaded))).toContain('preload');
    expectValues(connection(preloaded, { force_offset: 300 }).values, expected);
  });

  test('two transducers stop the evaluation until they are named, and are then averaged', () => {
    const samples = clean.map(([u, F]) => [0.9 * u, 5 - 1.1 * u, F]);
    const headers = ['Weg 1 [mm]', 'Weg 2 [mm]', 'Kraft [kN]'];
    expect(connection(samples, {}, { headers })).toMatchObject({ status: 'failed', notices: [{ code: 'ambiguous-channel' }] });
    expectValues(connection(samples, {}, { headers, channels: { displacement: ['Weg 1', 'Weg 2'] } }).values, expected);
  });

  test('crosshead travel is pointed out, and the rig can be subtracted', () => {
    const samples = clean.map(([u, F]) => [u + F / 50, F]);
    const headers = ['Traverse [mm]', 'Kraft [kN]'];
    expect(codes(connection(samples, {}, { headers }))).toContain('crosshead');
    expectValues(connection(samples, { k_rig: 50000 }, { headers }).values, expected);
    expect(evaluate('bending', samples, { b: 100, h: 200, l: 3600, a: 1200 }, { headers }).values.E_m_g).toBeNaN();
  });

  test('a hold a little under 0.4 F_est is still the end of first loading', () => {
    const short = polyline(
      [
        [0, 0],
        [0.79, 3.95],
        [1, 3.95],
        [0.7, 1],
        [1.05, 3.95],
        [2, 8],
        [4, 10],
        [6, 7],
      ],
      50,
    );
    expectValues(connection(short).values, { k_i: 5000, k_s: 5000 });
  });

  test('noise of 0.1 % of the load moves the moduli by less than 2 %', () => {
    for (let seed = 0; seed < 20; seed++) {
      const random = seededRandom(seed);
      const { values } = evaluate(
        'connection',
        clean.map(([u, F]) => [u + 0.0005 * random.normal(), F + 0.01 * random.normal()]),
      );
      for (const [name, value] of Object.entries({ ...expected, F_est: 10000 }))
        expectWithin(values[name], value, 0.02, `${name}, seed ${seed}`);
    }
  });

  test('a dead channel fails with its cause', () => {
    expect(codes(connection(clean.map(([u]) => [u, 0.02])))).toEqual(['no-loading']);
    expect(codes(connection(clean.map(([, F]) => [1, F])))).toEqual(['no-displacement']);
  });
});

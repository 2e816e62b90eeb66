import { readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { CONNECTION_WORDINGS } from '../../pipeline/evaluate/connection-words.ts';
import { jointEn1995 } from '../../pipeline/models/joint/en-1995.ts';
import { jointYield } from '../../pipeline/models/joint/yield.ts';
import { calculate, column, expectWithin, folderWith, init, resultsOf, valuesOfModel } from '../helpers.ts';

// Werner's equations are written apart from these, and joint.test.ts holds them to a numerical solution.
test("every mode agrees with Werner's yield theory", () => {
  const seen = new Set();
  const sizes = [8, 30, 60, 200];
  const layouts = [
    [0, 1],
    [0, 2],
    [1, 2],
    [2, 1],
    [2, 2],
    [3, 1],
    [3, 2],
    [4, 2],
  ];
  for (const [plate, planes] of layouts)
    for (const [s_1, s_2] of sizes.flatMap((first) => sizes.map((second) => [first, second]))) {
      const joint = { plate, planes, s_1, s_2, d: 10, M_y: 1e5, ...(plate === 4 && { t_s: 7 }) };
      const values = { ...joint, rho_1: 400, rho_2: 600, alpha: 0 };
      const results = jointEn1995.evaluate(values);
      const mode = jointEn1995.governing(values, results).name;
      // The standard rounds √2 − 1 to 0.4.
      if (mode === '8.9 a') expectWithin(results.F_v, 0.4 * 29.52 * s_1 * 10, 1e-9);
      else
        expectWithin(
          results.F_v,
          jointYield.evaluate({ ...joint, t: 0, f_ht: 0, k_sys: 1, f_h1: 29.52, f_h2: 44.28 }).R,
          1e-6,
          mode,
        );
      for (const name of mode.split(' / ')) seen.add(name);
    }
  expect(seen.size).toBe(22);
});

const THICK = { planes: 2, s_1: 200, s_2: 300, rho: 400 };
const DOWEL = { ...THICK, d: 10, M_y: 1e5 };
const NAIL = { ...THICK, d: 4, f_u: 600, fastener: 'nail' };

// On paper. Two hinges give √(2 M_y f_h d): 7683.7 N with f_h = 29.52, and 1070.3 N for the nail with f_h = 21.64 and M_y = 6616.5.
test.each([
  ['a dowel has no rope effect', { ...DOWEL, F_ax: 4000 }, 7683.7],
  ['a bolt adds F_ax / 4', { ...DOWEL, fastener: 'bolt', F_ax: 4000 }, 8683.7],
  ['a bolt adds at most 25 %', { ...DOWEL, fastener: 'bolt', F_ax: 40000 }, 9604.7],
  ['a screw adds at most 100 %', { ...DOWEL, d: 14, d_ef: 10, fastener: 'screw', F_ax: 40000 }, 15367.5],
  ['a nail adds at most 15 %', { ...NAIL, F_ax: 4000 }, 1230.8],
  ['hardwood across the grain has k_90 = 1.05', { ...DOWEL, wood: 'hardwood', alpha: 90 }, 7498.6],
  ['four dowels at 7 d count as 2.983', { ...DOWEL, n_0: 4, a_1: 70 }, 5730.0],
  ['a row counts in full across the grain', { ...DOWEL, wood: 'hardwood', alpha: 90, n_0: 4, a_1: 70 }, 7498.6],
  ['four nails at 10 d count as 4^0.85', { ...NAIL, n_0: 4, a_1: 40 }, 869.3],
])('%s', async (_, set, expected) => {
  expectWithin((await valuesOfModel('joint-en1995', set)).F_v, expected, 1e-4);
});

// On paper: 400^1.5 = 8000, and √(320 · 500) = 400.
test.each([
  [{ d: 23, rho_1: 320, rho_2: 500 }, 8000],
  [{ d: 23, rho: 400, plate: 'inner' }, 16000],
  [{ d: 4, rho: 400, fastener: 'nail' }, 808.38],
])('K_ser of %o', async (set, expected) => {
  expectWithin((await valuesOfModel('slip-en1995', set)).K_ser, expected, 1e-4);
});

test.each([
  ['n_f', 'Push-out tests with four screws', ['4']],
  ['n_f', 'Stabdübel Ø 12, 6 Stabdübel', ['6']],
  ['n_f', 'with 4 screws per side; Ø 12 Stabdübel; 2 x 4 Schrauben; in A3, one screw broke', []],
  ['f_u', 'Stabdübel S235, Stahlblech S355', ['360']],
  ['f_u', 'bolts M12 8.8, tested on 4.6.2026', ['800']],
  ['fastener', 'Nägel, nicht vorgebohrt', ['nail']],
  ['plate', 'Holz-Holz; Lasteinleitung über Stahlplatte', ['none']],
  ['plate', 'Stahlblech-Holz-Verbindung\nSchlitzblech 10 mm', ['inner']],
])('%s in "%s"', (name, words, expected) => {
  expect(CONNECTION_WORDINGS[name].read(words)).toEqual(expected);
});

test('a table of joints with steel plates is compared as such', async () => {
  const folder = folderWith({
    'tests.csv':
      'Connection tests in double shear with four dowels S235\n\nSpecimen,d [mm],Side member thickness [mm],Plate thickness [mm],Density [kg/m³],Fmax [kN]\n' +
      'A1,10,200,8,400,60\nA2,10,200,8,400,64\nA3,10,200,8,400,68',
  });
  await init(folder);
  const { set } = parse(readFileSync(path.join(folder, 'study.yaml'), 'utf8'));
  expect(set).toMatchObject({ plate: 'steel', fastener: 'dowel' });
  const { ratios, modes } = (await resultsOf(folder))['compare-F_v'].tables;
  expect(column(ratios, 'test')).toEqual([7500, 8000, 8500]);
  // On paper: M_y = 0.3 · 360 · 10^2.6 = 42996, and 2 √(42996 · 29.52 · 10) = 7125.3.
  expectWithin(ratios.rows[0].predicted, 7125.3, 1e-4);
  expect(column(modes, 'mode')).toEqual(['8.11 h']);
});

// Corners in mm and kN of a test for F_est = 10 kN, with creep in both holds.
const CORNERS = [
  [0, 0],
  [1, 4],
  [1.1, 4],
  [0.7, 1],
  [0.65, 1],
  [1.15, 4],
  [3.15, 8],
  [7.15, 10],
  [12, 7],
];

test('the single slips are the corners of the record, and only one yield method is printed', async () => {
  const rows = CORNERS.slice(1).flatMap(([u, F], leg) => {
    const [fromU, fromF] = CORNERS[leg];
    return Array.from({ length: 100 }, (_, i) => `${fromF + ((F - fromF) * i) / 100},${fromU + ((u - fromU) * i) / 100}`);
  });
  const folder = folderWith({
    'A.csv': ['Force [kN],Slip [mm]', ...rows].join('\n'),
    'study.yaml': "test: connection\ncurves: '{id}.csv'\nset: { F_est: 10 kN, d: 10, yield_method: astm-d5764 }\nanalyses: []",
  });
  const [row] = (await resultsOf(folder)).specimens.tables.specimens.rows;
  const expected = { v_01: 0.25, v_04: 1, v_14: 1.1, v_11: 0.7, v_21: 0.65, v_24: 1.15, v_06: 2.15, v_08: 3.15 };
  for (const [name, slip] of Object.entries(expected)) expectWithin(row[name], slip, 0.01, name);
  expect(row.F_y_eeep).toBeGreaterThan(0);
  const { sections } = await calculate(folder);
  const printed = sections.get('specimens').outcome.parts[0].tables.series.columns.map(({ name }) => name);
  expect(printed.filter((name) => name.startsWith('F_y'))).toEqual(['F_y_offset']);
});

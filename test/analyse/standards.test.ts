import { expect, test } from 'vitest';
import { describe } from '../../pipeline/index.ts';
import { codes, column, expectPrinted, expectWithin, folderWith, messageOf, resultsOf } from '../helpers.ts';

async function designOf(values: number[]) {
  const table = ['f [MPa],model [MPa]', ...values.map((value) => `${value},10`)].join('\n');
  const study = 'specimens: d.csv\nanalyses: [{ id: it, compare: f, with: [{ column: model }], design: {} }]';
  const { it } = await resultsOf(folderWith({ 'd.csv': table, 'study.yaml': study }));
  return { ...it.tables.design.rows[0], codes: codes(it) };
}

const alternating = (n: number, step: number) => Array.from({ length: n }, (_, i) => 10 + (i % 2 ? step : -step));

test('k_d,n is that of EN 1990, Table D2', async () => {
  for (const [n, k] of Object.entries({ 4: 11.4, 5: 7.85, 6: 6.36, 8: 5.07, 10: 4.51, 20: 3.64, 30: 3.44 }))
    expectWithin((await designOf(alternating(Number(n), 1))).k_dn, k, 0.01, `n = ${n}`);
});

test('too few or too scattered tests give no partial factor', async () => {
  const none = { design: null, gamma_R: null };
  expect(await designOf([9, 12])).toMatchObject({ ...none, characteristic: null, codes: expect.arrayContaining(['too-few']) });
  expect(await designOf([9, 10, 12])).toMatchObject({ ...none, characteristic: expect.any(Number), k_dn: null });
  expect(await designOf(alternating(4, 5))).toMatchObject({ ...none, codes: expect.arrayContaining(['partial-factor']) });
});

test('an unknown V counts as at least 0.10', async () => {
  // On paper: k_n = 2.13185 √1.2 = 2.33532 and Q = √ln 1.01 = 0.0997513.
  const design = await designOf([10, 10, 10, 10, 10]);
  expectPrinted(design, { V_delta: '0.1000', characteristic: '0.788' });
  const rows = [9.9, 10, 10, 10, 10.1].map((y) => ({ y }));
  const of = async (options: object, data = rows) =>
    (await describe(data, { column: 'y', ...options })).tables.groups.rows[0].characteristic;
  expectPrinted(await of({ characteristic: 'en1990-normal' }), '7.665');
  expectPrinted(await of({ characteristic: 'en1990-lognormal' }), '7.92');
  expectPrinted(await of({ characteristic: 'en1990-normal', known_cov: 0.05 }), '9.099'); // 10 − 1.64485 √1.2 · 0.5
  expect(await of({ characteristic: 'en1990-normal' }, rows.slice(0, 2))).toBeNull();
  expect(await of({ characteristic: 'en1990-normal' }, [{ y: 2 }, { y: 10 }, { y: 18 }])).toBeNull();
});

test('EN 384: k_h ends at 700 kg/m³, and moisture at 8 % and 18 %', async () => {
  const table = 'id,f_m [MPa],E [MPa],rho [g/cm³],u [%]\nA,40,10000,0.7,12\nB,40,10000,0.8,22\nC,40,10000,,6';
  const study = 'specimens: d.csv\nset: { h: 100, l: 1800, a: 600 }\nadjust: { en384: yes }\nanalyses: []';
  const results = await resultsOf(folderWith({ 'd.csv': table, 'study.yaml': study }));
  const { specimens } = results.specimens.tables;
  // On paper: k_l = 1 and k_h = 1.5^0.2 = 1.08447.
  expectPrinted(column(specimens, 'f_m_384'), ['36.884', '40.000', '36.884']);
  expect(column(specimens, 'E_384')).toEqual([10000, 10600, null]);
  expect(codes(results.study)).toEqual(expect.arrayContaining(['outside-range', 'moisture-capped', 'depth-factor']));
});

test('EN 384 allows for shear once, whether or not G is given', async () => {
  const record = ['Force [N],Deflection [mm]', ...Array.from({ length: 101 }, (_, i) => `${200 * i},${0.4 * i}`), '100,41'].join(
    '\n',
  );
  const evaluated = async (more: string) => {
    const study = `test: bending\ncurves: '{id}.csv'\nset: { b: 50, h: 150, l: 2700, a: 900, moisture: 12${more} }\nadjust: { en384: yes }\nanalyses: []`;
    return (await resultsOf(folderWith({ 'A.csv': record, 'study.yaml': study }))).specimens.tables.specimens.rows[0];
  };
  // On paper: E_m,g = (3 · 900 · 2700² − 4 · 900³) · 500 / (4 · 50 · 150³) = 12420, and 1.3 · 12420 − 2690 = 13456.
  expectPrinted(await evaluated(''), { E_m_g: '12420', E_0_384: '13456' });
  const withShear = await evaluated(', G: 650');
  expect(withShear.E_m_g).toBeGreaterThan(13000);
  expectPrinted(withShear.E_0_384, '13456');
});

test('a typed global modulus beside G is taken as it is, with both values', async () => {
  const study = 'specimens: d.csv\nset: { h: 100, l: 1800, a: 600, G: 650 }\nadjust: { en384: yes }\nanalyses: []';
  const results = await resultsOf(folderWith({ 'd.csv': 'id,E_m_g [MPa],u [%]\nA,11000,12', 'study.yaml': study }));
  expectPrinted(results.specimens.tables.specimens.rows[0].E_0_384, '11610');
  // On paper: 1 / (1 / 11000 + 12 / (5 · 650 · 828)) = 10486, printed to four digits.
  expect(messageOf(results.study, 'shear-allowance')).toMatch(/10.?490.*11.?000/);
});

import { expect, test } from 'vitest';
import { codes, column, folderWith, messageOf, resultsOf, rowWith } from '../helpers.ts';

const SPECIMENS = 'Probe;Serie;Bruch [kN];d [mm]\n007;A;10,0;8\n1.10;A;12,0;8\n1.1;B;20,0;10\nX;B;24,0;10\nY;B;(3,1);10\n';
const HEAD =
  'format: 1\ntest: withdrawal\nspecimens: s.csv\ncolumns: { F_max: Bruch }\nset: { l_ef: 10 cm }\nexclude: { Y: knot }\n';
const run = (study: string, files = {}) => resultsOf(folderWith({ 'study.yaml': study, 's.csv': SPECIMENS, ...files }));

test('a study without analyses gets those of its kind of test', async () => {
  const results = await run(HEAD);
  // 11 kN / (8 mm · 100 mm) and 22 kN / (10 mm · 100 mm).
  expect(column(results['describe-f_ax'].tables.groups, 'mean')).toEqual([13.75, 22]);
  expect(Object.keys(results)).toContain('anova-f_ax');
  expect(rowWith(results.specimens.tables.specimens, { id: 'Y' })).toMatchObject({ excluded: true, Bruch: '(3,1)' });
  expect(messageOf(results.study, 'excluded')).toBe('Y is excluded: knot');
});

test('ids in a study stay as typed', async () => {
  const results = await run(HEAD.replace('{ Y: knot }', '{ Y: a, 007: b, 1.10: c }'));
  expect(column(results.specimens.tables.specimens, 'excluded')).toEqual([true, true, false, false, true]);
});

test('the area of a withdrawal test is a setting', async () => {
  const results = await run(HEAD.replace('l_ef: 10 cm', 'l_ef: 100, l_tip: 20, area: circumference'));
  expect(results.specimens.tables.specimens.rows[0].f_ax).toBeCloseTo(10000 / (Math.PI * 8 * 80), 12);
});

test.each([
  ['titel: x', /study.yaml, line 7, column 1: "titel" is not a key here. Did you mean "title"\?/],
  ['analyses:\n  - descibe: f_ax', /line 8.*Did you mean "describe"\?/],
  ['analyses:\n  - describe: f_ax\n    bye: d', /line 9, column 5: "bye" is not a key here. Did you mean "by"\?/],
  ['analyses:\n  - describe: f_ax\n    characteristic: lognorml', /line 9.*Did you mean "lognormal"\?/],
  ['analyses:\n  - describe: f_ax\n  - describe: f_axx', /line 9: s.csv: There is no column "f_axx". Did you mean "f_ax"\?/],
  ['analyses:\n  - compare: F_max\n    with: withdrawal-blas-2006', /line 8.*Did you mean "withdrawal-blass-2006"\?/],
  ['analyses:\n  - compare: F_max', /line 8.*with: This key is required/],
  ['analyses:\n  - fit: withdrawal-power\n    fix: { b: 0,5 }', /line 9.*write decimals with a point/],
  ['analyses:\n  - describe: f_ax\n    id: ../x', /line 9.*An id has letters/],
  ['where: { Serie: C }', /line 7.*No row has the value "C"/],
  ['by:\n\t- d', /line 8.*Indent with spaces/],
  ['title: a: b', /line 7.*in quotes/],
  ['test: bending', /line 7.*Keep one of the two/],
])('a mistake names its line: %s', async (addition, message) => {
  await expect(run(HEAD + addition)).rejects.toThrow(message);
});

test('other refusals', async () => {
  await expect(run(HEAD.replace('format: 1', 'format: 2'))).rejects.toThrow(/needs a newer timberlab/);
  await expect(run(HEAD.replace('Y: knot', 'Z: knot'))).rejects.toThrow(/line 6: There is no specimen "Z"/);
  await expect(run(HEAD.replace('s.csv', 'S.cvs'))).rejects.toThrow(/no such file. Did you mean "s.csv"/);
  await expect(run(HEAD.replace('exclude: { Y: knot }', ''))).rejects.toThrow(
    /s.csv, line 6, column "Bruch": "\(3,1\)" is in brackets/,
  );
  await expect(run(HEAD, { 's.csv': SPECIMENS.replace(' [kN]', '') })).rejects.toThrow(/column "Bruch": The column has no unit/);
});

test('published values are compared and never used', async () => {
  const entry = (value) => `  - { source: T1, analysis: describe-f_ax, column: mean, values: { A: ${value} }, tolerance: 1 % }\n`;
  const results = await run(`${HEAD}published:\n${entry(13.8)}${entry(14)}`);
  expect(column(results.published.tables.published, 'verdict')).toEqual(['agrees', 'differs']);
  expect(column(results.published.tables.published, 'recomputed')).toEqual([13.75, 13.75]);
  expect(codes(results.published)).toEqual(['published-differs']);
});

import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { expectPrinted, folderWith, ROOT, rowWith, timberlab } from '../helpers.ts';

const TABLE = 'id,series,rho [kg/m³],f [N/mm²]\n1,A,350,3.7\n2,A,400,4.5\n3,B,450,5.6\n4,B,500,6.5\n5,B,550,7.7\n';

test('wrong usage ends with 2, refused input with 1, and neither prints a result', () => {
  const folder = folderWith({ 't.csv': TABLE });
  for (const args of [[], ['nonsense'], ['describe', 't.csv'], ['fit', 't.csv'], ['run', '--format', 'exe']]) {
    expect(timberlab(args, folder), args.join(' ')).toMatchObject({ status: 2, stdout: '' });
  }
  const refused = timberlab(['describe', 't.csv', '--column', 'rh'], folder);
  expect(refused).toMatchObject({ status: 1, stdout: '' });
  expect(refused.stderr).toMatch(/^Error: t.csv: There is no column "rh". Did you mean "rho"\?/);
  expect(timberlab(['--help']).status).toBe(0);
});

test('describe prints a table, or one result object', () => {
  const folder = folderWith({ 't.csv': TABLE });
  expect(timberlab(['describe', 't.csv', '--column', 'f', '--by', 'series'], folder).stdout).toMatch(/^A +2 +4\.100 /m);
  const result = JSON.parse(timberlab(['describe', 't.csv', '--column', 'f', '--by', 'series', '--json'], folder).stdout);
  expect(Object.keys(result)).toEqual(['format', 'tables', 'notices']);
  expect(result.tables.groups.columns[2]).toEqual({ name: 'mean', unit: 'N/mm²' });
  expect(result.tables.groups.rows[1]).toMatchObject({ series: 'B', n: 3, min: 5.6, max: 7.7 });
});

test('model lists, explains and evaluates', () => {
  expect(timberlab(['model']).stdout).toMatch(/withdrawal-blass-2006/);
  expect(timberlab(['model', 'withdrawal-blass-2006']).stdout).toMatch(/l_ef +20 – 120/);
  const { stdout } = timberlab(['model', 'withdrawal-blass-2006', '--set', 'd=0,8 cm,l_ef=80,rho=400,alpha=45', '--json']);
  // Blaß and Krüger's Eq. 6, recomputed with R.
  expectPrinted(rowWith(JSON.parse(stdout).tables.values, { name: 'F_ax', unit: 'N' }).value, '9610');
});

test('a refit is saved, and serves `model` and another study', () => {
  const other = 'specimens: ../a/t.csv\nanalyses:\n  - compare: f\n    with: ../reports/a/power.parameters.json\n';
  const folder = folderWith({
    'a/t.csv': TABLE,
    'a/study.yaml': 'specimens: t.csv\nanalyses:\n  - fit: f ~ a*rho^b\n    id: power\n',
    'b/study.yaml': other,
  });
  expect(timberlab(['run', 'a', 'b', '--format', 'html'], folder).status).toBe(0);
  const { analyses } = JSON.parse(readFileSync(path.join(folder, 'reports/b/results.json'), 'utf8'));
  expect(analyses['compare-f'].tables.summary.rows[0].mean).toBeCloseTo(1, 2);
  const { stdout, stderr } = timberlab(['model', 'reports/a/power.parameters.json', '--set', 'rho=600', '--json'], folder);
  // R's nls gives a = 2.5752e-4 and b = 1.63267.
  expect(JSON.parse(stdout).tables.values.rows[0].value).toBeCloseTo(2.5752e-4 * 600 ** 1.63267, 2);
  expect(stderr).toMatch(/holds for rho = 350 – 550 kg\/m³/);
});

test('one broken study neither stops the others nor touches its last good report', () => {
  const study = 'specimens: t.csv\n';
  const folder = folderWith({
    'data/a/study.yaml': study,
    'data/a/t.csv': TABLE,
    'data/b/study.yaml': study,
    'data/b/t.csv': TABLE,
  });
  expect(timberlab(['run', 'data/a', '--format', 'html'], folder).stdout).toBe(
    `Open ${path.join('reports', 'a', 'report.html')}\n`,
  );
  const before = readFileSync(path.join(folder, 'reports/a/report.html'));
  writeFileSync(path.join(folder, 'data/a/t.csv'), TABLE.replace('4.5', '4.S'));
  const { status, stderr } = timberlab(['run', '--format', 'html'], folder);
  expect(status).toBe(1);
  expect(stderr).toMatch(/t.csv, line 3, column "f": "4.S" is not a number/);
  expect(readFileSync(path.join(folder, 'reports/a/report.html'))).toEqual(before);
  expect(existsSync(path.join(folder, 'reports/b/report.html'))).toBe(true);
  expect(readFileSync(path.join(folder, 'reports/index.html'), 'utf8')).toMatch(/a\/report.html.*b\/report.html/s);
});

test('the same input gives the same bytes, wherever it is run from', () => {
  const [first, second] = [folderWith(), folderWith()];
  timberlab(['run', 'data/finger-joints', '--out', first]);
  timberlab(['run', path.join(ROOT, 'data/finger-joints'), '--out', '.'], second);
  const manifests = [first, second].map((folder) => readFileSync(path.join(folder, 'finger-joints/.timberlab.json'), 'utf8'));
  expect(manifests[0]).toMatch(/report.html.*results.json/s);
  expect(manifests[1]).toBe(manifests[0]);
});

import { expect, test } from 'vitest';
import { codes, expectWithin, folderWith, messageOf, resultsOf, rowWith } from '../helpers.ts';

const run = (table: string, analysis: string) =>
  resultsOf(folderWith({ 's.csv': table, 'study.yaml': `specimens: s.csv\nanalyses:\n  - { id: it, ${analysis} }\n` }));

// Simulated and unbalanced; series D is in one group only.
const TABLE = `lot,series,rho [kg/m³],y
old,A,511,10.25
old,A,463,10.06
old,A,436,9.61
old,A,389,8.56
old,B,424,13.99
old,B,457,13.02
old,C,442,15.3
old,C,418,14.63
old,C,464,16.34
old,C,479,16.9
old,C,451,17.06
old,D,466,19.28
old,D,445,19.2
new,A,533,11.72
new,A,468,10.83
new,B,448,14.33
new,B,501,16.59
new,B,478,15.89
new,B,390,13.14
new,B,446,13.5
new,C,483,21.9
new,C,462,19.51
new,C,476,20.94
`;
// From numpy.linalg.lstsq on the logarithms with scipy.stats' t and F. `series` is the row of C.
const EXPECTED = {
  measured: {
    difference: { difference: 19.220924, lower: 9.9108788, upper: 29.31958, p: 0.00027663063 },
    series: { difference: 29.603077, lower: 14.824897, upper: 46.283237, p: 0.00037180755 },
    interaction: { p: 0.14793622 },
  },
  adjusted: {
    difference: { difference: 13.84586, lower: 6.9920715, upper: 21.138694, p: 0.00042253687 },
    series: { difference: 24.515743, lower: 15.751991, upper: 33.943011, p: 1.5388393e-5 },
    interaction: { p: 0.011394615 },
  },
};

test('differences, intervals and the test of dependence agree with NumPy and SciPy', async () => {
  const { it } = await run(TABLE, 'difference: y, between: lot, covariates: rho');
  for (const [basis, tables] of Object.entries(EXPECTED)) {
    for (const [name, cells] of Object.entries(tables)) {
      const row = rowWith(it.tables[name], { lot: 'new', basis, ...(name === 'series' && { series: 'C' }) });
      for (const [column, value] of Object.entries(cells)) expectWithin(row[column], value, 1e-6, `${basis} ${name} ${column}`);
    }
  }
  expect(messageOf(it, 'unshared-series')).toMatch(/: D\.$/);
});

test('a difference refuses values without a logarithm, and groups without a common series', async () => {
  await expect(run('g,y\na,1\nb,0\n', 'difference: y, between: g')).rejects.toThrow(/above 0/);
  await expect(run('g,series,y\na,A,1\nb,B,2\n', 'difference: y, between: g')).rejects.toThrow(/in common/);
});

test('`difference` before `anova` stays an option of the ANOVA', async () => {
  expect((await run(TABLE, 'difference: 2, anova: y, by: lot')).it.tables).toHaveProperty('anova');
});

test('a description stops with advice where no value has a series', async () => {
  await expect(run('id,g,y\nP1,a,\nP2,,2\nP3,,3\n', 'describe: y, by: g')).rejects.toThrow(/has one for g/);
});

test('a regression merges letter case as grouping does, and says so', async () => {
  const table = 'g,x,y\nOak,1,2\noak,2,3.1\nAsh,3,5\nAsh,4,6.2\nOak,5,5.9\n';
  const { it } = await run(table, 'regression: y, on: [x, g], by: []');
  expect(JSON.stringify(it.tables)).not.toContain('g=oak');
  expect(codes(it)).toContain('similar-groups');
  expect(codes((await run(table, 'regression: y, on: x, by: g')).it)).toContain('similar-groups');
});

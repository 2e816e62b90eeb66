import { expect, test } from 'vitest';
import { isNearMiss } from '../../pipeline/core/spelling.ts';
import { codes, column, expectPrinted, folderWith, messageOf, resultsOf, rowWith } from '../helpers.ts';

const studied = (table: string, study: string, files = {}) =>
  resultsOf(folderWith({ 'd.csv': table, 'study.yaml': `specimens: d.csv\n${study}`, ...files }));

const RECORD = ['Force [N],Deflection [mm]', ...Array.from({ length: 101 }, (_, i) => `${200 * i},${0.4 * i}`), '100,41'].join(
  '\n',
);

async function beam(header: string, more: string, preamble = '') {
  const study = `test: bending\ncurves: 'r/{id}.csv'\nanalyses: []\nset: { b: 50, h: 150, a: 900${more}`;
  const results = await studied(`id,${header} [mm]\nA,3000`, study, { 'r/A.csv': preamble + RECORD });
  return { E: results.specimens.tables.specimens.rows[0].E_m_g, study: results.study };
}

// On paper: (3 · 900 l² − 4 · 900³) · 500 / (4 · 50 · 150³) is 12420 for l = 2700, and 15840 for l = 3000.
test('`set` beats a recognised column and a preamble', async () => {
  const { E, study } = await beam('Länge', ', l: 2700 }');
  expectPrinted(E, '12420');
  expect(messageOf(study, 'set-over-column')).toMatch(/2.?700.*Länge.*3.?000/);
  expect(messageOf(study, 'recognised') ?? '').not.toContain('Länge');
  expectPrinted((await beam('other', ', l: 2700 }', 'Länge,3000,mm\n\n')).E, '12420');
});

test.each([
  ['l', ', l: 2700 }'],
  ['Länge', ', l: 2700 }\ncolumns: { l: Länge }'],
])('the column %s beats `set` where the user said that it is l', async (header, more) => {
  const { E, study } = await beam(header, more);
  expectPrinted(E, '15840');
  expect(codes(study)).toContain('set-and-column');
  expect(messageOf(study, 'settings')).not.toMatch(/2.?700/);
});

test('a length that serves as the span, and a misnamed setting, get a warning', async () => {
  expect(codes((await beam('Length', ', L: 2700 }')).study)).toEqual(expect.arrayContaining(['length-as-span', 'unused']));
  expect(codes((await beam('Stützweite', ' }')).study)).not.toContain('length-as-span');
});

test("an analysis' own `set` beats a recognised column", async () => {
  const { formula, named } = await studied(
    'id,Rohdichte [kg/m³],y\nA,400,10\nB,450,11\nC,600,9',
    `analyses:
  - { id: formula, fit: y ~ c * rho, set: { rho: 0.5 g/cm³ } }
  - { id: named, model: withdrawal-blass-2006, set: { d: 8, l_ef: 80, rho: 400, alpha: 45 } }`,
  );
  expectPrinted(rowWith(formula.tables.parameters, { name: 'c' }).estimate, '0.020000');
  expect(new Set(column(named.tables.values, 'F_ax')).size).toBe(1);
  expect([codes(formula), codes(named)]).toEqual(Array(2).fill(expect.arrayContaining(['set-over-column'])));
});

test("the study's `set` does not pass for an input of a single case", async () => {
  const simulated =
    'set: { rho: 500, d: 12 }\nanalyses: [{ id: it, simulate: joint, runs: 2, set: { d: 16, s_1: 72, s_2: 96 } }]';
  expect(messageOf((await resultsOf(folderWith({ 'study.yaml': simulated }))).it, 'unused')).toContain('take rho from');
});

const BEAMS = 'id,kind,Bruch,y\n1,Plain,Zug,1\n2,plain,ZUG,2\n3,plain,Zug am Ast,3\n4,glued,Schub,4\n5,glued,,5\n6,Glued,schub,6';

test('filters, series and the control ignore letter case', async () => {
  const { all, pulled, others } = await studied(
    BEAMS,
    `analyses:
  - { id: all, describe: y, by: [kind], control: PLAIN }
  - { id: pulled, describe: y, by: [], where: { Bruch: ' zug ' } }
  - { id: others, describe: y, by: [], where: { Bruch: Not SCHUB } }`,
  );
  expect(all.tables.groups.rows).toMatchObject([
    { n: 3, gain: 1.5 },
    { n: 3, gain: 0 },
  ]);
  expect(codes(all)).toContain('similar-groups');
  expect(column(pulled.tables.groups, 'mean')).toEqual([1.5]);
  expect(messageOf(pulled, 'near-miss')).toContain('Zug am Ast');
  expect(column(others.tables.groups, 'mean')).toEqual([2]);
  expect(messageOf(others, 'undecided')).toMatch(/: 5\.$/);
});

test('a near miss that the filter names is no longer doubted', async () => {
  const { it } = await studied(BEAMS, 'analyses: [{ id: it, describe: y, by: [], censored: { Bruch: [Zug, zug am ast] } }]');
  expect(codes(it)).not.toContain('near-miss');
});

test('near misses are annotated, abbreviated or misspelt, and no other series', () => {
  const near = [
    'bending (knot)|bending',
    'bendign|bending',
    'bend.|bending',
    'B?|B',
    'Biegebruch|Biegung',
    'S-1|S1',
    'knot, bending|bending',
    'Keilzinkenbruch|Keilzinke',
  ];
  const apart = [
    'B|A',
    'Series B|Series A',
    'R160|R16',
    'unreinforced|reinforced',
    'hardwood|softwood',
    'shear|bending',
    'Z6-16|Z61-6',
  ];
  const isNear = (pair: string) => isNearMiss(...(pair.split('|') as [string, string]));
  expect([...near, ...apart].filter(isNear)).toEqual(near);
});

test('series that the study does not name get a warning', async () => {
  const table = 'id,glue,y\n1,PU,1\n2,PU,2\n3,MUF,3\n4,MUF,5';
  expect(messageOf((await studied(table, 'analyses: []')).study, 'series-guessed')).toContain('by: [glue]');
  expect(codes((await studied(table, 'analyses: []\nby: [glue]')).study)).not.toContain('series-guessed');
});

import { expect, test } from 'vitest';
import { angleIn, speciesIn } from '../../pipeline/core/timber-words.ts';
import { calculate, codes, column, folderWith, messageOf, resultsOf } from '../helpers.ts';
import { inputsIn } from '../../pipeline/node/host.ts';
import { prepare } from '../../pipeline/study/prepare.ts';
import { parseStudy } from '../../pipeline/study/spec/parse.ts';

// Expected values are derived as the comments show.

async function prepared(study: string, files: Record<string, string>) {
  const { table, notices } = await prepare(parseStudy(Buffer.from(study), 'study.yaml'), inputsIn(folderWith(files)));
  const of = (name: string) => table.columns.find((own) => own.name === name);
  const numbers = (name: string) => [...of(name).numbers].map((value) => Number(value.toPrecision(6)));
  return { of, numbers, notices, warnings: notices.filter(({ level }) => level === 'warning').map(({ code }) => code) };
}

const RECORD = `w [mm],F [N]\n${Array.from({ length: 200 }, (_, i) => `${i / 25},${12000 * (1 - Math.exp(-i / 10))}`).join('\n')}`;

test('derived columns feed the records, and formulas of results wait for them', async () => {
  const { numbers, of } = await prepared(
    `test: embedding\nspecimens: s.csv\ncurves: '{id}.txt'\nset: { d: 12 }\ncolumns: { l_tot: Länge }
derive: { half: F_max / 2, t: 'mean(t1, t2, t3)', rho: Masse / (l_tot * b * t), E_dyn: 4e-12 * rho * l_tot^2 * Ton^2 }`,
    {
      's.csv': 'id,t1 [mm],t2 [mm],t3 [mm],Länge [mm],b [mm],Masse [g],Ton [kHz],F_max [kN]\nA,24,26,,200,80,180,12.5,5\n',
      'A.txt': RECORD,
    },
  );
  // 180 g in 400 cm³; 4 · 450 · 0.2² · 12500² Pa; 12 kN on 12 mm × 25 mm.
  expect(['t', 'rho', 'E_dyn'].flatMap(numbers)).toEqual([25, 450, 11250]);
  expect(numbers('f_h')[0]).toBeCloseTo(40, 1);
  expect(numbers('half')[0]).toBeCloseTo(6000, -1);
  expect(of('Länge').quantity).toBe('l_tot');
});

test('without a table, formulas of settings feed the records', async () => {
  const study = `test: embedding\ncurves: '{id}.txt'\nset: { d: 12 }\nderive: { t: 2 * d + 1 }\nlookup: { series: { from: id, values: { 'a*': X } } }`;
  const { numbers, of } = await prepared(study, { 'A.txt': RECORD });
  expect(numbers('f_h')[0]).toBeCloseTo(40, 1);
  expect(of('series').texts).toEqual(['X']);
});

test("a derived quantity beats a recognised column, and feeds the kind's derivations", async () => {
  const { numbers, of, warnings } = await prepared(`test: embedding\nspecimens: s.csv\nderive: { t: round(Dicke / 2) }`, {
    's.csv': 'id,Dicke [mm],d [mm],F_max [kN]\nA,49,12,12\n',
  });
  expect(numbers('f_h')).toEqual([40]);
  expect(of('Dicke').quantity).toBeUndefined();
  expect(warnings).toEqual(['derive-over-column']);
});

test.each([
  ['Weight (lb)', 1, 'rho', ''],
  ['Weight (lbs)', 1, 'own', ''],
  ['Weight (oz)', 16, 'rho', ''],
  ['Weight (lb)', 1, 'own', 'units: { Weight: lbm }'],
])('%s over a volume is a density', async (header, weight, name, more) => {
  const files = { 's.csv': `id,${header},Vol (in³)\nA,${weight},64\n` };
  const { numbers, of } = await prepared(`specimens: s.csv\nderive: { ${name}: Weight / Vol }\n${more}`, files);
  // 453.59237 g in 1048.772 cm³.
  expect(numbers(name)[0]).toBeCloseTo(432.5, 1);
  expect(of(name).unit).toBe('kg/m³');
});

test.each([
  ['F_max / (pi * d * t)', 'N/mm²', 'strength'],
  ['F_max / 4 * (420 / rho)^0.8', 'N', 'strength'],
  ['K_ax / n', 'N/mm', 'stiffness'],
  ['K_ax * d', 'N', undefined],
  ['mean(rho, rho_0)', 'kg/m³', 'density'],
  ['F_max / (pi * 12 * t)', null, 'strength'],
  ['0.082 * (1 - 0.01 * d) * t', null, undefined],
  ['t / d', null, undefined],
])('%s is in %s and a %s', async (formula, unit, role) => {
  const files = { 's.csv': 'id,F_max [kN],K_ax [kN/mm],n,d [mm],t [cm],rho [kg/m³],rho_0 [kg/m³]\nA,10,5,8,12,4,450,420\n' };
  const { of } = await prepared(`specimens: s.csv\nderive: { x: '${formula}' }`, files);
  expect([of('x').unit, of('x').role]).toEqual([unit, role]);
});

test('lookup takes the most specific key, and warns of a cell without one', async () => {
  const { numbers, of, warnings } = await prepared(
    `specimens: s.csv\nlookup:\n  l_ef: { from: d, values: { 6: 6 cm, 8.0: 80 } }\n  series: { from: id, values: { '*': rest, 'a6-*': A6, A6-2: odd } }`,
    { 's.csv': 'id,d [mm]\nA6-1,6\nA6-2,8\nB-1,10\n' },
  );
  expect(numbers('l_ef')).toEqual([60, 80, NaN]);
  expect(of('series').texts).toEqual(['A6', 'odd', 'rest']);
  expect(warnings).toEqual(['lookup-gap']);
});

test('stacked tables have their own settings and headers', async () => {
  const { numbers, of } = await prepared(
    `specimens:\n- { file: a.csv, set: { l: 2.16 m, series: A } }\n- { file: b.csv, set: { l: 3600, series: B } }
columns: { t: [Stärke, Maß], l_tot: Länge, L1: L1 }`,
    { 'a.csv': 'id,Maß [mm],Länge [mm],L1 [mm]\n1,40,2400,5\n', 'b.csv': 'id,Stärke [cm],Länge [mm],L1 [mm]\n2,5,4000,6\n' },
  );
  expect([numbers('l'), numbers('Maß'), of('series').texts]).toEqual([
    [2160, 3600],
    [40, 50],
    ['A', 'B'],
  ]);
  expect(['Maß', 'Länge', 'L1'].map((name) => of(name).quantity)).toEqual(['t', 'l_tot', undefined]);
});

test('a join matches ids loosely, and keeps apart what both tables have', async () => {
  const { numbers, of, warnings } = await prepared('specimens: [s.csv, dry.csv]', {
    's.csv': 'id,Datum,Länge [mm]\nA-1,Mo,200\nA-2,Mo,201\n',
    'dry.csv': 'id,Datum,Länge [mm],u [%]\na_02,Di,20,12\nA01,Di,21,11\n',
  });
  expect([numbers('u'), numbers('Länge'), numbers('Länge (dry)')]).toEqual([
    [11, 12],
    [200, 201],
    [21, 20],
  ]);
  expect(of('Länge (dry)').quantity).toBeUndefined();
  expect(warnings).toEqual(['column-twice']);
});

test('species and directions reach the models, and a default wood is warned of', async () => {
  const run = (species: string) =>
    resultsOf(
      folderWith({
        's.csv': `id,${species},Richtung\nA,Buche,quer\nB,Fi,quer\nC,Fi,längs\n`,
        'study.yaml': `specimens: s.csv\ncolumns: { alpha: Richtung }\nset: { d: 12, rho_k: 600 }\nanalyses: [{ model: embedding-en1995, id: m }]`,
      }),
    );
  const { m, study } = await run('Holzart');
  // EN 1995-1-1, Eq. 8.31 to 8.33: 43.296 over k_90 = 1.08 for hardwood and 1.53 for softwood.
  const values = column(Object.values(m.tables)[0], 'f_h');
  expect(values.map((value) => value.toFixed(2))).toEqual(['40.09', '28.30', '43.30']);
  expect(messageOf(m, 'wood-from-species')).toMatch(/Buche → hardwood/);
  expect(codes(study)).toContain('direction');
  expect((await run('Los')).m.notices).toContainEqual(expect.objectContaining({ code: 'assumed', level: 'warning' }));
});

test('`censored` may name a value that `where` leaves out, but not a misspelt one', async () => {
  const run = (mode: string) =>
    calculate(
      folderWith({
        's.csv': 'id,series,F_max [kN],failure\n1,A,10,shear\n2,A,11,shear\n3,A,13,shear\n4,B,9,knot\n',
        'study.yaml': `specimens: s.csv\ncensored: { failure: ${mode} }\nanalyses: [{ describe: F_max, where: { series: A } }]`,
      }),
    );
  expect((await run('knot')).sections.has('describe-F_max')).toBe(true);
  await expect(run('knit')).rejects.toThrow(/No row has the value "knit"/);
});

test.each([
  ['Fichten-BSH GL24h und Buchenholz', 'Spruce softwood, Beech hardwood'],
  ['Douglas-fir (Pseudotsuga menziesii)', 'Douglas fir softwood'],
  ['Picea abies', 'Spruce softwood'],
  ['No. 2 SYP and SPF', 'Southern pine softwood, Spruce-pine-fir softwood'],
  ['fi/ta', 'Spruce softwood, Fir softwood'],
  ['Lä', 'Larch softwood'],
  ['BauBuche', 'Beech LVL hardwood'],
  ['Kerto-S', 'Softwood LVL lvl'],
  ['Hainbuche', 'Hornbeam hardwood'],
  ['Laubholz: Esche', 'Ash hardwood'],
  ['First washer soaked; Buchse, gleiche Bereiche, Eichung, es ist EI, df = 3, Perle', ''],
])('the species in "%s"', (cell, expected) => {
  expect(
    speciesIn(cell)
      .map(({ name, wood }) => `${name.en} ${wood}`)
      .join(', '),
  ).toBe(expected);
});

test.each([
  [0, ['parallel', 'Längs', '∥', 'II', 'end grain', 'Hirnholz', 'parallel zur Faser (0°)']],
  [90, ['quer', 'rechtwinklig', 'senkrecht zur Faser', 'perp.', '⊥', 'side grain']],
  [22.5, ['22,5°', '22.5 deg']],
  [undefined, ['Querschnitt', 'III', '20 °C', 'längs/quer', 'not parallel', '']],
])('words for the angle %s', (angle, cells) => {
  expect(cells.map(angleIn)).toEqual(cells.map(() => angle));
});

import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { findColumn, idMeant, idsOf } from '../../pipeline/core/table.ts';
import { plain } from '../../pipeline/core/text.ts';
import { conversion, parseUnit } from '../../pipeline/core/units.ts';
import { describe } from '../../pipeline/index.ts';
import { splitName } from '../../pipeline/ingest/names.ts';
import { readDataFile } from '../../pipeline/ingest/read.ts';
import { fileWith } from '../helpers.ts';
import { firstTable, headings, meanOf, numbers, texts } from './reading.ts';

// Unless a test says otherwise, the expected values are the ones that its file spells out.

const noticeOf = (table, code: string) => table.notices.find((notice) => notice.code === code);

// The factors of NIST SP 811, times the power of ten in the unit.
test.each([
  ...['0.001 in', '1/1000 in', 'mil', 'in x 10^-3', 'in/1000', '.001 in.'].map((unit) => [unit, 'mm', 0.0254]),
  ...['10^6 psi', '10⁶ psi', 'psi × 10^6', '1e6 psi', 'Msi'].map((unit) => [unit, 'MPa', 6894.757]),
  ...['x10³ N', '× 1000 N', '1000 N', '10^3*N'].map((unit) => [unit, 'N', 1000]),
  ...['10-3 mm', '10⁻³ mm', '0,001 mm'].map((unit) => [unit, 'mm', 0.001]),
  ...['lb/ft3', 'lbs/ft³', 'pcf'].map((unit) => [unit, 'kg/m³', 16.01846]),
  ...['lbf-in', 'in-lb'].map((unit) => [unit, 'Nm', 0.1129848]),
  ...['µm/m', 'µε', 'microstrain', '10^-6'].map((unit) => [unit, 'mm/mm', 1e-6]),
  ['in/in', '%', 100],
] as [string, string, number][])('%s in %s', (unit, to, factor) => {
  expect(conversion(splitName(`x [${unit}]`).unit, to) / factor).toBeCloseTo(1, 5);
});

test("a factor beside the unit belongs to it, but a sensor's range is none", async () => {
  const headers = ['Load x10³ [N]', 'MOE (10^6 psi)', 'MOE 10^6 psi', 'Force (1000 N)', 'LVDT (10 mm)', 'Box 1000 [N]'];
  expect(headers.map((header) => splitName(header).unit)).toEqual(['10^3 N', '10^6 psi', '10^6 psi', null, null, 'N']);
  expect([parseUnit('100 kN'), parseUnit('lb/in3')]).toEqual([undefined, undefined]);
  expect(headings(await firstTable('Slip,Load\n0.001 in,lbf\n0,0\n5,10\n'))).toEqual(['Slip [0.001 in]', 'Load [lbf]']);
});

test.each([
  ['id,F_max [kN],F_max [kN]', 'F_max', 'F_max #2'],
  ['id,F_max [kN],Peak load [kN]', 'F_max', 'Peak load'],
  ['id,Q [kN],Q [kN]', 'Q', 'Q #2'],
])('the twins in %s stop, and the advice works', async (header, column, second) => {
  const content = `${header}\nA,1,10\nB,3,30\n`;
  await expect(describe(fileWith(content), { column })).rejects.toThrow(`--columns "${column}=${second}"`);
  for (const [chosen, mean] of [
    [column, 2],
    [second, 20],
  ] as const)
    expect(await meanOf(content, column, `{ ${column}: "${chosen}" }`)).toBe(mean);
});

test('the same values in two units are no twins', async () => {
  expect(findColumn(await firstTable('id,F_max [kN],F_max [N]\nA,1.1,1100\nB,3,3000\n'), 'F_max').unit).toBe('kN');
});

test('row names are refused, and a cell beside the table is a note', async () => {
  await expect(firstTable('id;rho;mode\n1;A1;400;a\n2;A2;410;b\n')).rejects.toThrow(/one column has no name/);
  await expect(firstTable('"a" "b" "c"\n"1" 400 2.5 "x"\n"2" 410 3.5 "y"\n')).rejects.toThrow(/one column has no name/);
  expect(numbers(await firstTable('id;F [kN]\nA1;4;ok\nA2;5;ok\n'), 'F')).toEqual([4, 5]);
  for (const note of [',,7', ',peak']) {
    const table = await firstTable(`w [mm],F [N]\n0,0\n1,5${note}\n2,4\n`);
    expect([numbers(table, 'F'), noticeOf(table, 'side-notes').level]).toEqual([[0, 5, 4], 'info']);
  }
});

test('only names and nominal values are filled down', async () => {
  const table = await firstTable(
    'Serie;d [mm];u [%];Versagen;b [mm];id\nA;8;12;Riss;40,2;1\n;;;;;2\nB;10;11;Ast;;3\n;;;;39,8;4\n',
  );
  expect(['d', 'u', 'Versagen', 'b'].map((name) => texts(table, name))).toEqual([
    ['8', '8', '10', '10'],
    ['12', null, '11', null],
    ['Riss', null, 'Ast', null],
    ['40,2', null, null, '39,8'],
  ]);
  expect(texts(await firstTable('Bruch;id;f\nAst;1;5\n;2;6\n'), 'Bruch')).toEqual(['Ast', null]);
  expect(noticeOf(await firstTable('Wood;id;f\nash;1;5\n;2;6\noak;3;7\n;4;8\n'), 'filled-down').level).toBe('warning');
});

test.each([
  'gering gering mittel mittel hoch hoch',
  'gering mittel hoch',
  'min min max max',
  'Std X Y Std X Y',
  '- - glued glued',
])('the groups %s all stay', async (levels) => {
  const labels = levels.split(' ');
  const table = await firstTable(`Level;f\n${labels.map((label, row) => `${label};${10 + row * row}\n`).join('')}`);
  expect(texts(table, 'Level')).toEqual(labels);
});

test('means between groups are summaries, and one that does not hold the means gets a warning', async () => {
  const withMean = (mean: number) => firstTable(`Level;f\nA;1\nA;3\nMittel;${mean}\nB;5\nB;7\nMittel;6\n`);
  const tables = [await withMean(2), await withMean(9)];
  expect(tables.map((table) => [table.length, noticeOf(table, 'summary-rows').level])).toEqual([
    [4, 'info'],
    [4, 'warning'],
  ]);
});

test('means with their deviations beneath each group are no groups', async () => {
  for (const [first, second] of [
    ['A', 'B'],
    ['niedrig', 'hoch'],
  ]) {
    const table = await firstTable(
      `Level;f\n${first};1\n${first};3\nMittel;2\ns;1,4\n${second};5\n${second};7\nMittel;6\ns;1,4\n`,
    );
    expect(numbers(table, 'f')).toEqual([1, 3, 5, 7]);
  }
});

test('spaces inside cells do not separate, and rows of ranges are no notes', async () => {
  const table = await firstTable(
    'wood,density,note\nRed oak,600-700,see 1\nWhite ash,550-650,see 2\nLarch B,500 - 520,see 3\nYew C,640,see 4\n',
  );
  expect(texts(table, 'wood')).toEqual(['Red oak', 'White ash', 'Larch B', 'Yew C']);
});

test('without ids, a specimen is called by its number or by its line', async () => {
  const unnamed = await firstTable('rho,f\n400,1\n410,2\n');
  expect([idsOf(await firstTable('Beam,f\n7,1\n9,2\n')), idsOf(unnamed)]).toEqual([
    ['7', '9'],
    ['line 2', 'line 3'],
  ]);
  expect(idMeant(unnamed, '#3')).toBe('line 3');
});

const record = (cell: (row: number) => string) =>
  `w [mm];F [N]\r\n${Array.from({ length: 40 }, (_, row) => `${row},5;${cell(row)}\r\n`).join('')}`;
const FIXED = record((row) => `${2000 + row},25`);
const WHOLE = record((row) => `${2000 + row}`);

test.each([
  ['40,5;2', FIXED, true],
  ['40,5;2040,2', FIXED, true],
  ['40,5;', FIXED, true],
  ['4', FIXED, true],
  ['40,5;20\0\0\0\0', FIXED, true],
  ['40,5;20', WHOLE, true],
  ['40,5;2,04E+0', record(() => '2,03E+03'), true],
  ['40,5;12,00', FIXED, false],
  ['40,5;2040,25\0\0\0', FIXED, false],
  ['40,5;310', WHOLE, false],
])('the last line %j, in both readers and in UTF-16', async (last, head, isCut) => {
  const inputs = [
    [Buffer.from(head + last), 0],
    [Buffer.from(head + last), Infinity],
    [iconv.encode(head + last, 'utf-16'), 0],
  ] as const;
  for (const [bytes, fastFrom] of inputs) {
    const [table] = (await readDataFile(bytes, 'data', {}, fastFrom)).tables;
    expect(table.length).toBe(isCut ? 40 : 41);
    expect(table.notices.map((notice) => plain(notice.text))).toEqual(
      isCut ? [expect.stringMatching(/line 42: The file ends/)] : [],
    );
  }
});

test('a round value typed in the last line stays, and so does a short file padded with NUL', async () => {
  expect((await firstTable(`id,f\n${Array.from({ length: 12 }, (_, row) => `A${row},1${row}.5\n`).join('')}B1,13`)).length).toBe(
    13,
  );
  expect(numbers(await firstTable(`id,f\nA,1\nB,2\n${'\0'.repeat(500)}`), 'f')).toEqual([1, 2]);
});

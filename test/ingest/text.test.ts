import { readFileSync } from 'node:fs';
import path from 'node:path';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { toResult } from '../../pipeline/core/result.ts';
import { conversion } from '../../pipeline/core/units.ts';
import { describe } from '../../pipeline/index.ts';
import { splitName } from '../../pipeline/ingest/names.ts';
import { inputsIn } from '../../pipeline/node/host.ts';
import { inspect } from '../../pipeline/study/inspect.ts';
import { codes, fileWith, messageOf, SHARED, sharedTest } from '../helpers.ts';
import { firstTable, headings, numbers, read, texts } from './reading.ts';

// Unless a test says otherwise, the expected values are the ones that its file spells out.

sharedTest('every real export is read with no options, as a separate script read it', async () => {
  const lines = readFileSync(path.join(SHARED, 'exports/expected.tsv'), 'utf8').trim().split('\n').slice(1);
  expect(lines).toHaveLength(10);
  for (const [file, name, unit, values, min, max] of lines.map((line) => line.split('\t'))) {
    const result = toResult(await inspect(path.join(SHARED, 'exports', file), {}, inputsIn()));
    expect(result.tables.columns.rows, file).toContainEqual(
      expect.objectContaining({ name, unit, values: Number(values), min: Number(min), max: Number(max) }),
    );
    expect(
      result.notices.filter(({ level }) => level !== 'info'),
      file,
    ).toEqual([]);
  }
});

test.each([
  ['id;F\nA;12.345,6\nB;987,5', [12345.6, 987.5]],
  ['id;F;w\nA;24.400;4,822\nB;102.000;0,95', [24400, 102000]],
  ['id;F\nA;1.250\nB;0.480', [1.25, 0.48]],
  ['id,F\nA,1.250\nB,2.480', [1.25, 2.48]],
  ['u\tF\n0,1\t2,5\n0,2\t4,9', [2.5, 4.9]],
  ['F\n1,5\n2,5', [1.5, 2.5]],
  ['sep=;\rid;F;\rA;1 234,5;\rB;−2,5E+1;\r', [1234.5, -25]],
  ["id|F\nA|1'234.5\nB|.5", [1234.5, 0.5]],
  ['Test report\n\nid    l in mm   F [kN]\nA 1       200     12,5\nA 2       400    101,5', [12.5, 101.5]],
  ['# t F\n0.1 2.5\n0.2 4.9', [2.5, 4.9]],
  ['id;F\n1.1;24.400\n1.2;3,5', [24400, 3.5]],
  ['id;F\nA;12,5 kN\nB;13 kN', [12.5, 13]],
  ['id;0;F\nA;1;2\nB;3;4', [2, 4]],
  ['id;F\nA;1,5\n\nid;F\nB;2,5\n', [1.5]],
  ['Weg;Kraft\nmm;kN\nSensor: A;Sensor: B\n0;1,5\nPause\n1;2,5\nEnde der Messung', [1.5, 2.5]],
])('%j', async (content, expected) => {
  expect(numbers(await firstTable(content), content.includes('Kraft') ? 'Kraft' : 'F')).toEqual(expected);
});

test('where nothing settles the decimal mark, both readings and the setting are named', async () => {
  const content = 'id;F\nA;1.250\nB;2.480';
  const table = await firstTable(content);
  expect(() => numbers(table, 'F')).toThrow(
    /line 2, column "F": "1.250" is 1.25 with a decimal point but 1250 .*--decimal comma.*read: \{ decimal: comma \}/,
  );
  expect(numbers(await firstTable(content, { decimal: 'comma' }), 'F')).toEqual([1250, 2480]);
  expect((await inspect(fileWith(content), {}, inputsIn())).notices).toMatchObject([
    { level: 'error', code: 'ambiguous-number' },
  ]);
});

test('a grouped number is read even if the first is on line 10,000', async () => {
  const table = await firstTable(`t,F\n${'"1.0","998.20"\n'.repeat(9998)}"2.0","8,413.95"\n`);
  expect(numbers(table, 'F').slice(-2)).toEqual([998.2, 8413.95]);
});

test('a preamble is kept as metadata, and a row of units is no data', async () => {
  const table = await firstTable('Probe;7\nWeg;Kraft\nmm;kN\n0,1;1,2');
  expect([headings(table), table.length, table.metadata]).toMatchObject([
    ['Weg [mm]', 'Kraft [kN]'],
    1,
    [{ name: 'Probe', text: '7' }],
  ]);
  const { metadata } = await firstTable('Prüfer;Kh\nd [mm]:;16,5\nDicke;32;mm\nF_est = 12,5 kN\n\nWeg [mm];Kraft [kN]\n0,1;1,2');
  expect(metadata.slice(1)).toMatchObject([
    { name: 'd', value: 16.5, unit: 'mm' },
    { name: 'Dicke', value: 32, unit: 'mm' },
    { name: 'F_est', value: 12.5, unit: 'kN' },
  ]);
});

test('ids stay as typed', async () => {
  expect(texts(await firstTable('id,F\n12E3,1\n007,2\n1.10,3\n1.1,4'), 'id')).toEqual(['12E3', '007', '1.10', '1.1']);
});

test.each([
  ['utf-8', true],
  ['utf-8', false],
  ['utf-16le', true],
  ['utf-16be', true],
  ['utf-16le', false],
  ['windows-1252', false],
])('the same column in %s', async (encoding, addBOM) => {
  expect(headings(await firstTable(iconv.encode('id;Fläche [mm²];Preis €\r\nA;3;1\r\n', encoding, { addBOM })))).toEqual([
    'id',
    'Fläche [mm²]',
    'Preis €',
  ]);
});

test('another code page is a setting', async () => {
  expect(headings(await firstTable(iconv.encode('id;Síla ř\nA;3\n', 'windows-1250'), { encoding: 'windows-1250' }))).toEqual([
    'id',
    'Síla ř',
  ]);
});

test('summary rows are no specimens, and a notice says so', async () => {
  const content = 'id;series;f\nA;x;10\nB;x;12\nMittelwert;;11\nCOV;;12,9%\nC;y;14\n;MW;14\n\nMean;;12\n';
  const result = await describe(fileWith(content), { column: 'f' });
  expect(result.tables.groups.rows[0]).toMatchObject({ n: 3, mean: 12 });
  expect(messageOf(result, 'summary-rows')).toMatch(/line 4 \(Mittelwert\), 5 \(COV\), 7 \(MW\) and 9 \(Mean\)/);
  expect((await firstTable('id;f\ns;1\nv;2\nMax;3', { keep_summary_rows: true })).length).toBe(3);
});

test.each(['-', 'n/a', '-----', '', '-1000000', '-9999', '#NV'])('%j is missing', async (cell) => {
  const result = await describe(fileWith(`id;f\nA;10\nB;${cell}\nC;12\n`), { column: 'f' });
  expect(result.tables.groups.rows[0]).toMatchObject({ n: 2, mean: 11 });
  expect(messageOf(result, 'missing-values')).toMatch(/: B\.$/);
});

test.each([
  ['id;f\nA;20,1\nB;(22,3)', /line 3, column "f": "\(22,3\)" is in brackets/],
  ['id;f\nA;(22,3)\nB;20,1', /line 2, column "f": "\(22,3\)" is in brackets/],
  ['id;f\nA;20,1\nB;Bruch\nC;21,0', /line 3, column "f": "Bruch" is not a number/],
  ['id;f\nA;Bruch\nB;20,1\nC;21,0', /line 2, column "f": "Bruch" is not a number/],
  ['id;f\nA;20,1\nB;22.3\nC;21,0', /line 3, column "f": "22.3" does not fit the decimal mark/],
  ['id;f\nA;20 kN\nB;22 N', /line 3, column "f": "22 N" is not in the unit of its column/],
  ['id,f\nA,20.1\nB,22,3\nC,1.5', /line 3: The line has 3 cells, the header 2/],
  ['id;f;note\nA;1;"open\nB;2;x\nC;3;y', /line 2: A quotation mark is not closed/],
  ['id;f;note\nA;1;"open\nB;2;x\nC;3;5"\nD;4;z', /line 2: A quotation mark is not closed/],
  ['', /No table was found/],
  ['\x89PNG\0\0\0\rIHDR\0', /neither text nor a workbook/],
])('%j is refused', async (content, message) => {
  await expect(describe(fileWith(content), { column: 'f' })).rejects.toThrow(message);
});

test('a series is named once for its block, in a column or in a row of its own', async () => {
  expect(texts(await firstTable('Reihe;Probe;f\nA;1;10\n;2;11\nB;3;12\n;4;13'), 'series')).toEqual(['A', 'A', 'B', 'B']);
  expect(texts(await firstTable('Probe;f\nSerie A\n1;10\n2;11\nSerie B\n3;12'), 'series')).toEqual(['A', 'A', 'B']);
  expect(texts(await firstTable('Reihe;Probe;f\nA;1;10\nA;2;11\n;3;12\nB;4;13'), 'series')).toEqual(['A', 'A', null, 'B']);
});

test('blocks with the same header are one table, and different ones about the same specimens are not', async () => {
  const same = await describe(fileWith('Fichte\nid;f [MPa]\nA;1,5\n\nBuche\nid;f [MPa]\nB;2,5\nC;3,5\n'), {
    column: 'f',
    by: ['series'],
  });
  expect(same.tables.groups.rows).toMatchObject([
    { series: 'Buche', mean: 3 },
    { series: 'Fichte', mean: 1.5 },
  ]);
  const content = 'id;f [MPa]\nA;1,5\n\nid;f [MPa];d [mm]\nA;2,5;8\n';
  expect((await read(content)).tables).toHaveLength(2);
  await expect(describe(fileWith(content), { column: 'f' })).rejects.toThrow(/several tables.*--table/);
});

test('a header is split into name and unit, and a symbol is not mistaken for one', () => {
  const split = (header) => Object.values(splitName(header)).join('|');
  expect(['F in kN', 'F / KN', 'Load (lbf)', 'rho, kg/m3', 'F_max_kN', 'K [N/mm^3]', 'Zeit s'].map(split)).toEqual([
    'F|kN',
    'F|kN',
    'Load|lbf',
    'rho|kg/m³',
    'F_max|kN',
    'K|N/mm³',
    'Zeit|s',
  ]);
  for (const header of ['k_s', 'f_m', 'x_min', 'Diameter (d)', 'Kraft (oben)', 'E_m_g']) expect(split(header)).toBe(`${header}|`);
});

test('units convert by the factors of NIST SP 811', () => {
  const factors = [
    ['lbf', 'N', 4.448222],
    ['kip', 'kN', 4.448222],
    ['kgf', 'N', 9.80665],
    ['psi', 'kPa', 6.894757],
    ['in', 'µm', 25400],
    ['g/cm³', 'kg/m3', 1000],
    ['GPa', 'kN/cm²', 100],
    ['lbf/in', 'N/m', 175.1268],
    ['MN', 'kN', 1000],
  ];
  for (const [from, to, factor] of factors) expect(conversion(from, to) / factor).toBeCloseTo(1, 6);
  expect(conversion('kN', 'mm')).toBeUndefined();
});

test('implausible values are pointed out with their likely cause', async () => {
  const file = fileWith('id,ROHDICHTE [kg/m³],F_max [kN],d [mm],l_ef [mm]\nA,0.45,12000,8,80\nB,0.47,13000,8,80');
  const messages = (await describe(file, { column: 'f_ax' })).notices
    .filter(({ code }) => code === 'implausible')
    .map(({ message }) => message);
  expect(messages).toEqual([
    expect.stringMatching(/rho = 0.450 kg\/m³.*probably in g\/cm³/),
    expect.stringMatching(/f_ax.*1000 times too high/),
  ]);
  expect(codes(await describe(fileWith('id,rho [g/cm³]\nA,0.45\nB,0.47'), { column: 'rho' }))).not.toContain('implausible');
});

test.each([
  ['Ø;10,4\ns;0,98\nVariationskoeff. [%];9,4', 5],
  ['Schnitt;10,4\nFk;8,2', 5],
  ['Mittel A;10,4\nchar. Wert;8,2\nB1;12', 6],
  ['Reserve;11,5', 6],
  ['Mittel 1;10,4', 6],
])('after five specimens, %j leaves %i', async (tail, count) => {
  expect((await firstTable(`Probe;Fmax [kN]\nA1;10,1\nA2;11,9\nA3;9,2\nA4;10,6\nA5;10,2\n${tail}\n`)).length).toBe(count);
});

test('a preamble that opens with "Probe;A1" is no table', async () => {
  const table = await firstTable('Probe;A1\nPrüfer;N. N.\nTempo;2;mm/min\nKraft;Weg\nkN;mm\n0,1;0,1\n0,2;0,2\n');
  expect(table.metadata.map(({ name }) => name)).toEqual(['Probe', 'Prüfer', 'Tempo']);
});

import * as XLSX from '@e965/xlsx';
import { expect, test } from 'vitest';
import { factorTo, findColumn } from '../../pipeline/core/table.ts';
import { plain } from '../../pipeline/core/text.ts';
import { splitRecords } from '../../pipeline/evaluate/split.ts';
import { folderWith, resultsOf } from '../helpers.ts';
import { firstTable, headings, numbers, read, texts, workbook } from './reading.ts';

// The expected values are the ones that each file is written with.

const noticeOf = (table, code: string) => table.notices.find((notice) => notice.code === code);
const SERIES = 'id;F_max [kN]\nA1;10\nA2;11\nA3;15\n';

test.each([
  ['5th percentile', 'info'],
  ['Fraktile 5%', 'info'],
  ['x0,05', 'warning'],
  ['F05', 'warning'],
  ['Rk n. EN 14358', 'warning'],
  ['', 'warning'],
])('"%s" beneath the mean is no specimen', async (label, level) => {
  const table = await firstTable(`${SERIES}Mean;12\n${label};6\nB1;20\nB2;21`);
  expect([texts(table, 'id'), noticeOf(table, 'summary-rows').level]).toEqual([['A1', 'A2', 'A3', 'B1', 'B2'], level]);
});

test('a series that starts right beneath a summary is kept, however it is named', async () => {
  for (const ids of [
    ['Ref 1', 'Ref 2'],
    ['F05', 'F06'],
    ['2.1', '2.2'],
  ]) {
    const table = await firstTable(`${SERIES}Mean;12\n${ids.map((id) => `${id};20`).join('\n')}`);
    expect(texts(table, 'id').slice(3)).toEqual(ids);
  }
});

test('rows of means and deviations without a label are no specimens', async () => {
  expect(numbers(await firstTable(`${SERIES};12\n;2.6`), 'F_max')).toEqual([10, 11, 15]);
});

test('a series name may be repeated, written once or dittoed; a gap in a repeated one stays', async () => {
  const series = async (cells: string[]) =>
    texts(await firstTable(workbook({ S: [['Serie', 'Probe', 'f'], ...cells.map((cell, i) => [cell, `P${i}`, i])] })), 'series');
  expect(await series(['A', 'A', 'A', 'B', '', ''])).toEqual(['A', 'A', 'A', 'B', 'B', 'B']);
  expect(await series(['A', '"', 'dto.', 'B', '"'])).toEqual(['A', 'A', 'A', 'B', 'B']);
  expect(await series(['A', 'A', '', '', 'B'])).toEqual(['A', 'A', null, null, 'B']);
});

test('a hidden row counts, with a warning that names it', async () => {
  const sheet = XLSX.utils.aoa_to_sheet([
    ['id', 'f'],
    ['A', 1],
    ['B', 2],
    ['C', 3],
  ]);
  sheet['!rows'] = [{}, {}, { hidden: true }];
  const table = await firstTable(XLSX.write(XLSX.utils.book_new(sheet), { type: 'buffer', bookType: 'xlsx' }));
  expect([table.length, plain(noticeOf(table, 'hidden-rows').text)]).toEqual([3, expect.stringMatching(/line 3\./)]);
});

test('a unit in the format of the cells counts, also where the format shows thousands', async () => {
  const formatted = (z) =>
    firstTable(
      workbook({
        S: [
          ['id', 'Fmax'],
          ['A', { t: 'n', v: 12.5, z }],
          ['B', { t: 'n', v: 13, z }],
        ],
      }),
    );
  expect([headings(await formatted('0.0\\ "kN"'))[1], headings(await formatted('0.0, "kN"'))[1]]).toEqual([
    'Fmax [kN]',
    'Fmax [kN]',
  ]);
  expect(numbers(await formatted('0.0, "kN"'), 'F_max')).toEqual([0.0125, 0.013]);
});

test('a footnote mark and a transposed table are named as such', async () => {
  const run = (table) => resultsOf(folderWith({ 'study.yaml': 'specimens: t.csv', 't.csv': table }));
  await expect(run(`${SERIES}A4;12*`)).rejects.toThrow(/line 5.*footnote mark/);
  await expect(run('Probe;A1;A2\nFmax [kN];10;11\nRohdichte [kg/m³];440;450')).rejects.toThrow(/stand in columns/);
});

test('a load in kg is a weight, and a dial gauge counts hundredths; a mass stays a mass', async () => {
  const table = await firstTable('Last [kg];Weg [1/100 mm];Masse [kg]\n0;0;2\n100;50;2');
  expect([factorTo(table, findColumn(table, 'Last'), 'N'), factorTo(table, findColumn(table, 'Weg'), 'mm')]).toEqual([
    9.80665, 0.01,
  ]);
  expect(headings(table)[2]).toBe('Masse [kg]');
});

test("loggers' headers: units among codes, units after a channel's number, and a header per segment", async () => {
  const campbell =
    'TOA5,CR1000\nTIMESTAMP,RECORD,Load,LVDT_1\nTS,RN,kN,mm\n,,Smp,Smp\n2026-03-14 10:00:00,0,0.5,0.1\n2026-03-14 10:00:01,1,1.5,0.2';
  expect(headings(await firstTable(campbell)).slice(2)).toEqual(['Load [kN]', 'LVDT_1 [mm]']);
  const almemo =
    'ALMEMO;KOMMENTAR:;Kraft;Weg\n;GW-MAX:\nDATUM:;ZEIT:;M00: kN;M01: mm\n14.03.26;10:00:00;+0,00;+0,00\n;10:00:01;+0,08;+0,01';
  expect(headings(await firstTable(almemo)).slice(2)).toEqual(['M00 [kN]', 'M01 [mm]']);
  const segment = (from) =>
    `Y_Unit_Label\tkN\tmm\nX_Value\tLoad\tDisplacement\n${[0, 1, 2, 3].map((i) => `${from + i}\t${from + i}\t${from + i}\n`).join('')}\n`;
  expect(splitRecords(await read(segment(0) + segment(4))).map(({ table }) => table.length)).toEqual([8]);
});

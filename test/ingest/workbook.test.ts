import { expect, test } from 'vitest';
import { splitRecords } from '../../pipeline/evaluate/split.ts';
import { firstTable, headings, numbers, read, texts, workbook } from './reading.ts';

// The expected values are the ones that each workbook is written with.

test.each(['xlsx', 'biff8', 'ods'])(
  '%s: title, header over three rows, merged series, numbers as text, summary',
  async (bookType) => {
    const rows = [
      ['Ausziehversuche März'],
      [],
      ['Serie', 'Probe', 'Höchstlast', 'Weg', null],
      [null, null, null, 'oben', 'unten'],
      [null, null, 'kN', 'mm', 'mm'],
      ['A', 'A1', 12.5, 1, 0.5],
      [null, 'A2', '13,5', 2, 0.6],
      ['B', 'B1', 1.25, 3, 0.7],
      [null, 'Mittelwert', 9.08],
    ];
    const table = await firstTable(
      workbook({ Daten: rows }, { bookType, merges: ['A1:E1', 'A3:A5', 'B3:B5', 'C3:C4', 'D3:E3', 'A6:A7'] }),
    );
    expect(headings(table)).toEqual(['Serie', 'Probe', 'Höchstlast [kN]', 'oben [mm]', 'unten [mm]']);
    expect([texts(table, 'series'), numbers(table, 'F_max')]).toEqual([
      ['A', 'A', 'B'],
      [12.5, 13.5, 1.25],
    ]);
  },
);

test('a formula gives its stored result, even 0; one without is named by sheet and cell', async () => {
  const sheet = (cell) =>
    workbook({
      Werte: [
        ['id', 'f'],
        ['A', 2],
        ['B', cell],
      ],
    });
  expect(numbers(await firstTable(sheet({ t: 'n', v: 0, f: 'B2-2' })), 'f')).toEqual([2, 0]);
  const [unstored, broken] = [
    await firstTable(sheet({ t: 'n', f: 'B2*2' })),
    await firstTable(sheet({ t: 'e', v: 7, f: '1/0' })),
  ];
  expect(() => numbers(unstored, 'f')).toThrow(/sheet "Werte", cell B3, column "f": The formula =B2\*2 has no stored result/);
  expect(() => numbers(broken, 'f')).toThrow(/cell B3.*#DIV\/0!/);
});

test('formats make ids, dates and percentages, but never round a value', async () => {
  const formatted = (v, z) => ({ t: 'n', v, z });
  const table = await firstTable(
    workbook({
      S: [
        ['id', 'Datum', 'u', 'f'],
        [formatted(7, '000'), formatted(45000, 'dd.mm.yyyy'), formatted(0.125, '0%'), formatted(1.23456, '0.0')],
      ],
    }),
  );
  expect([texts(table, 'id'), texts(table, 'Datum'), numbers(table, 'moisture'), numbers(table, 'f')]).toEqual([
    ['007'],
    ['2023-03-15'],
    [12.5],
    [1.23456],
  ]);
});

test('several specimens: side by side, one per sheet, in blocks, or in long form', async () => {
  const samples = (top) => [0, 1, 2, 3].map((u) => [u, u * top]);
  const header = ['Déplacement [mm]', 'Fuerza [N]'];
  const lines = (rows) => rows.map((row) => row.join(';')).join('\n');
  const files = [
    workbook({
      S: [['A', null, 'B', null], [...header, ...header], ...samples(1).map((row, i) => [...row, ...samples(2)[i]]), [4, 4]],
    }),
    workbook({ A: [header, ...samples(1)], B: [header, ...samples(2)] }),
    lines([['Probe', 'A'], header, ...samples(1), [], ['Probe', 'B'], header, ...samples(2)]),
    lines([['id', ...header], ...samples(1).map((row) => ['A', ...row]), ...samples(2).map((row) => ['B', ...row])]),
    lines([
      ['Weg A [mm]', 'Kraft A [N]', 'Weg B [mm]', 'Kraft B [N]'],
      ...samples(1).map((row, i) => [...row, ...samples(2)[i]]),
    ]),
  ];
  for (const file of files) {
    const records = splitRecords(await read(file));
    expect(records.map(({ name, table }) => [name, table.columns.find(({ unit }) => unit === 'N').numbers[3]])).toEqual([
      ['A', 3],
      ['B', 6],
    ]);
  }
});

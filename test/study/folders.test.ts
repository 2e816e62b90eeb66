import { readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { plain } from '../../pipeline/core/text.ts';
import { init, codes, column, folderWith, messageOf, resultsOf } from '../helpers.ts';
import { workbook } from '../ingest/reading.ts';

// The expected values are the ones that each folder is written with.

/** A record that peaks at `kN`. */
function record(kN: number, channels = ['Weg']) {
  const rows = [0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 6].map((step, i) => [(kN * step) / 10, ...channels.map(() => i / 4)].join(';'));
  return [['Kraft [kN]', ...channels.map((name) => `${name} [mm]`)].join(';'), ...rows].join('\n');
}

async function started(files) {
  const folder = folderWith(files);
  const said = (await init(folder)).map(({ text }) => plain(text)).join('\n');
  const results = await resultsOf(folder);
  const { rows } = results.specimens.tables.specimens;
  const load = (row) => row.F_max ?? row.Fmax * 1000;
  const study = readFileSync(path.join(folder, 'study.yaml'), 'utf8');
  return { said, study, results, loads: Object.fromEntries(rows.map((row) => [row.id ?? row.Probe, load(row) / 1000])) };
}

test.each([
  ['dates and other spelling', ['A-1', 'A-2', 'B-1', 'B-2'], (s, n) => `2026-03-1${n}_${s.toLowerCase()}_0${n}.TRA`],
  ['a date behind the id', ['A1', 'A2', 'B1', 'B2'], (s, n) => `daten/${s}${n}_2026-03-0${3 - n}.txt`],
  ['a folder per series', ['A1', 'A2', 'B1', 'B2'], (s, n) => `${s}.is_tens_RawData/Specimen_RawData_${n}.csv`],
  ['numbering that restarts', ['1', '2', '1', '2'], (s, n) => `Serie ${s}/Probe ${n}.txt`],
])('init ties records to rows: %s', async (_, ids, nameOf) => {
  const specimens = ['A', 'B'].flatMap((series) => [1, 2].map((number) => [series, number]));
  const { study, loads } = await started({
    'plan.csv': ['Serie;Probe', ...specimens.map(([series], i) => `${series};${ids[i]}`)].join('\n'),
    ...Object.fromEntries(specimens.map(([series, number], i) => [nameOf(series, number), record(10 + i)])),
  });
  const expected = ids[0] === '1' ? ['A-1', 'A-2', 'B-1', 'B-2'] : ids;
  expect(loads).toEqual(Object.fromEntries(expected.map((id, i) => [id, 10 + i])));
  expect(study).toMatch(/# 4 Aufzeichnungen sind Prüfkörpern zugeordnet\. \S/);
});

test('a name that fits two specimens is tied to neither', async () => {
  const { study } = await resultsOf(
    folderWith({
      'study.yaml': "specimens: s.csv\ncurves: 'c/{id}.csv'",
      's.csv': 'id,series\nA-1,A\nA01,A\nA2,A',
      'c/a_1.csv': record(10),
      'c/A2.csv': record(11),
    }),
  );
  expect(messageOf(study, 'record-without-row')).toMatch(/a_1/);
});

test('without a table, the folder gives the series', async () => {
  const files = { 'study.yaml': "curves: '{series}/{id}.csv'", 'A/1.csv': record(10), 'B/1.csv': record(20) };
  const { specimens } = (await resultsOf(folderWith(files))).specimens.tables;
  expect(['id', 'series', 'F_max'].map((name) => column(specimens, name))).toEqual([
    ['A-1', 'B-1'],
    ['A', 'B'],
    [10_000, 20_000],
  ]);
});

const HEADER = ['Probe', 'd [mm]', 'Fmax [kN]'];
const A = [HEADER, ['A1', 8, 10], ['A2', 8, 11]];
const B = [
  ['Fmax [kN]', 'Probe', 'd [mm]', 'Feuchte [%]'],
  [20, 'B1', 8, 12],
  [21, 'B2', 8, 13],
];

test.each([
  ['sheets', { 'a.xlsx': workbook({ A, B }) }],
  ['workbooks', { 'A.xlsx': workbook({ A }), 'B.xlsx': workbook({ B }) }],
  ['blocks', { 'a.xlsx': workbook({ both: [['A'], ...A, [], ['B'], ...B] }) }],
  [
    'columns',
    {
      'a.xlsx': workbook({
        both: [
          ['A', null, null, null, 'B'],
          [...HEADER, null, ...HEADER],
          [...A[1], null, 'B1', 8, 20],
          [...A[2], null, 'B2', 8, 21],
          ['MW', 8, 10.5],
        ],
      }),
    },
  ],
])('series in several %s are one table, though their columns differ', async (_, files) => {
  const { loads, results } = await started(files);
  expect(loads).toEqual({ A1: 10, A2: 11, B1: 20, B2: 21 });
  expect(column(results.specimens.tables.specimens, 'series')).toEqual(['A', 'A', 'B', 'B']);
});

test('a copy of a sheet or workbook does not double the sample, and what is left out is named', async () => {
  const worked = A.map((row, i) => [...row, i ? 1 : 'Feuchte [%]']);
  const copied = await started({ 'a.xlsx': workbook({ A, 'A (2)': A }), 'old.xlsx': workbook({ A }) });
  expect(copied.loads).toEqual({ A1: 10, A2: 11 });
  expect(copied.results.specimens.tables.specimens.rows).toHaveLength(2);
  const byHand = await resultsOf(folderWith({ 'study.yaml': 'specimens: a.xlsx', 'a.xlsx': workbook({ A, 'A (2)': A }) }));
  expect(codes(byHand.study)).toContain('copied-table');
  expect(copied.said).toContain('Not used: a.xlsx (A (2)) and old.xlsx');
  expect((await started({ 'a.xlsx': workbook({ raw: A, worked }) })).said).toContain('Not used: a.xlsx (raw)');
});

test('a specimen without a record keeps the load of the table', async () => {
  const { loads, results } = await started({
    's.csv': 'id;Fmax [kN]\nA1;10\nA2;11\nA3;12.5',
    'c/A1.csv': record(10),
    'c/A2.csv': record(11),
  });
  expect(loads).toEqual({ A1: 10, A2: 11, A3: 12.5 });
  expect(messageOf(results.study, 'value-from-table')).toMatch(/A3/);
});

test.each([
  [['Standardweg', 'Weg links', 'Weg rechts'], 'Kraft, Weg links and Weg rechts. Not used: Standardweg'],
  [['Weg', 'Weg 1', 'Weg 2'], 'Kraft, Weg 1 and Weg 2. Not used: Weg'],
  [['Displacement', 'Extensometer'], 'Kraft and Extensometer. Not used: Displacement'],
])('among %s, init prefers the transducers, and the report names them', async (channels, expected) => {
  const { results } = await started({ 'A.csv': record(10, channels) });
  expect(messageOf(results.study, 'channels')).toContain(expected);
});

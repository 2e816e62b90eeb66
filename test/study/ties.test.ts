import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { strToU8, zipSync } from 'fflate';
import * as XLSX from '@e965/xlsx';
import { expect, test } from 'vitest';
import { stringify } from 'yaml';
import { idsOf } from '../../pipeline/core/table.ts';
import { kindNamed } from '../../pipeline/evaluate/kinds.ts';
import { nodeHost } from '../../pipeline/node/host.ts';
import { Inputs } from '../../pipeline/study/inputs.ts';
import { prepare } from '../../pipeline/study/prepare.ts';
import { parseStudy } from '../../pipeline/study/spec/parse.ts';
import { withSeriesInIds } from '../../pipeline/study/specimens/ids.ts';
import { together } from '../../pipeline/study/survey/findings.ts';
import { proposeChannels } from '../../pipeline/study/survey/records/channels.ts';
import { proposeTies } from '../../pipeline/study/survey/records/ties.ts';
import { scanFolder } from '../../pipeline/study/survey/scan.ts';
import { folderWith } from '../helpers.ts';

// Each record is a sine arc with its peak at 2 mm, so the expected load is the one that it is written with.
const points = (peak: number, count = 61) =>
  Array.from({ length: count }, (_, i) => [i / 20, peak * Math.sin((Math.PI * i) / 80)]);
const lines = (rows: number[][]) => rows.map((row) => row.map((value) => value.toFixed(4)).join(';')).join('\n') + '\n';
const record = (peak: number, count = 61, head = '') => `${head}Weg [mm];Kraft [kN]\n${lines(points(peak, count))}`;
const TABLE = 'Probe;d [mm]\nA-1;8\nA-2;8\nA-3;8\n';

async function run(folder: string, study: object) {
  const inputs = new Inputs(nodeHost, folder);
  const whole = { test: 'withdrawal', set: { d: '8 mm', l_ef: '80 mm' }, ...study };
  writeFileSync(path.join(folder, 'study.yaml'), stringify(whole));
  const { table, records, notices } = await prepare(parseStudy(await inputs.read('study.yaml'), 'study.yaml'), inputs);
  const loads = Object.fromEntries(idsOf(table).map((id) => [id, Math.round((records.get(id)?.values.F_max ?? NaN) / 100) / 10]));
  return { table, loads, records, codes: notices.map(({ code }) => code) };
}

async function survey(files: Record<string, string | Uint8Array>) {
  const location = folderWith(files);
  const folder = await scanFolder(new Inputs(nodeHost, location));
  const table = folder.tables.at(0)?.table;
  const found = together(
    proposeTies(folder, table && withSeriesInIds(table, [])),
    proposeChannels(folder, kindNamed('withdrawal')),
  );
  const study: Record<string, object> = table ? { specimens: { file: table.file, table: table.name } } : {};
  for (const {
    path: [key, entry],
    value,
  } of found.guesses)
    study[key] = { ...study[key], [entry]: value };
  return { ...found, folder, study, run: () => run(location, study) };
}

const three = (nameOf: (n: number) => string, content = (n: number) => record(n + 4)) =>
  Object.fromEntries([1, 2, 3].map((n) => [nameOf(n), content(n)]));

test.each<[string, Record<string, string>]>([
  ['dates and counters', { 't.csv': TABLE, ...three((n) => `raw/2026-03-0${n}_00${7 - n}_a_0${n}.txt`) }],
  ['a folder per specimen', { 't.csv': TABLE, ...three((n) => `tests/A-${n}/export/data.csv`) }],
  [
    'preambles',
    {
      't.csv': TABLE,
      ...three(
        (n) => `run${9 - n}.txt`,
        (n) => record(n + 4, 61, `Probe;a${n}\n\n`),
      ),
    },
  ],
  [
    'a file column',
    {
      't.csv': 'Probe;d [mm];Datei\nA-1;8;x9\nA-2;8;raw\\x8.txt\nA-3;8;C:\\lab\\X7.TXT\n',
      ...three((n) => `raw/x${10 - n}.txt`),
    },
  ],
  ['loads', { 't.csv': 'Probe;Fmax [kN]\nA-1;5\nA-2;6\nA-3;7\n', ...three((n) => `raw/x${10 - n}.txt`) }],
  ['series folders', { 't.csv': TABLE, ...three((n) => `Serie A/Probe ${n}.txt`), 'Serie A/Vorversuch.txt': record(2) }],
  [
    'copies and a broken-off attempt',
    {
      't.csv': TABLE,
      ...three((n) => `A-${n}.txt`),
      'A-1 - Kopie.txt': record(5),
      'A-2.txt': record(6, 12),
      'A-2b.txt': record(6),
    },
  ],
  [
    'a remark',
    {
      't.csv': 'Probe;d [mm];Remark\nA-1;8;\nA-2;8;slipped, retested\nA-3;8;\n',
      ...three((n) => `A-${n}.txt`),
      'A-2.txt': record(5.5),
      'A-2_2.txt': record(6),
    },
  ],
  ['subfolders without a table', three((n) => (n < 3 ? `x/A-${n}.txt` : 'y/A-3.txt'))],
  [
    'a read-me for headerless records',
    {
      't.csv': TABLE,
      'README.txt': 'Columns: displacement (mm), load (kN)',
      ...three(
        (n) => `A-${n}.txt`,
        (n) => lines(points(n + 4)),
      ),
    },
  ],
])('records are tied by %s', async (_, files) => {
  const found = await survey(files);
  expect(found.questions).toEqual([]);
  const { loads, codes } = await found.run();
  expect(loads).toEqual({ 'A-1': 5, 'A-2': 6, 'A-3': 7 });
  expect(codes).not.toContain('record-without-row');
});

test('a workbook holds the table, notes and a sheet per record', async () => {
  const book = XLSX.utils.book_new();
  const add = (name: string, rows: unknown[][]) => XLSX.utils.book_append_sheet(book, XLSX.utils.aoa_to_sheet(rows), name);
  add('List', [
    ['Specimen', 'd [mm]'],
    ['A-1', 8],
    ['A-2', 8],
    ['A-3', 8],
  ]);
  add('Info', [['Spruce, conditioned']]);
  ['A-1', 'A-2', 'Test a3'].forEach((name, index) => add(name, [['Slip [mm]', 'Load [kN]'], ...points(index + 5)]));
  const word = zipSync({ 'word/document.xml': strToU8('<w:p><w:t>Span 2 m &amp; more</w:t></w:p>') });
  const found = await survey({ 'all.xlsx': XLSX.write(book, { type: 'buffer', bookType: 'xlsx' }), 'plan.docx': word });
  expect(found.folder.notes.map(({ text }) => text)).toEqual(['Spruce, conditioned', 'Span 2 m & more']);
  const { loads, codes } = await found.run();
  expect(loads).toEqual({ 'A-1': 5, 'A-2': 6, 'A-3': 7 });
  expect(codes).not.toContain('record-without-row');
});

test('two complete attempts, mere order and a missing unit are asked about', async () => {
  const asked = async (files: Record<string, string>) => (await survey(files)).questions.map(({ path: keys }) => keys.join('.'));
  expect(await asked({ 't.csv': TABLE, ...three((n) => `A-${n}.txt`), 'A-2b.txt': record(6.3) })).toEqual(['records.A-2']);
  expect(await asked({ 't.csv': TABLE, ...three((n) => `x${n}.txt`) })).toEqual(['records.A-1', 'records.A-2', 'records.A-3']);
  const bare = three(
    (n) => `A-${n}.txt`,
    (n) => lines(points(n + 4)),
  );
  expect(await asked({ 't.csv': 'Probe;Fmax [N]\nA-1;5000\nA-2;6000\nA-3;7000\n', ...bare })).toEqual(['units.column 1']);
});

test('transducers are averaged, a free end stays apart, and other headers are read', async () => {
  const head = 'Kraft [kN];Traverse [mm];WA1 [mm];WA2 [mm];Weg frei [mm]\n';
  const gauged = (n: number) => head + lines(points(n + 4).map(([u, F]) => [F, 2 * u, 0.9 * u, 1.1 * u, u / 2]));
  const found = await survey({ 't.csv': TABLE, ...three((n) => `A-${n}.txt`, gauged), 'A-3.txt': record(7) });
  expect(found.study.columns).toEqual({ force: 'Kraft', displacement: ['WA1', 'WA2'], second: 'Weg frei' });
  const { loads, records } = await found.run();
  expect(loads['A-3']).toBe(7);
  expect(records.get('A-1')?.values.delta_max).toBeCloseTo(2, 1);
});

test('a table of one column is data', async () => {
  expect((await survey({ 'f.csv': 'f_m [MPa]\n31.2\n44.1\n38.5\n29.9\n' })).folder.tables).toHaveLength(1);
});

test('`records` beats patterns, and a file under two patterns is not called ignored', async () => {
  const folder = folderWith({
    't.csv': TABLE,
    'A-1 (1).txt': record(5),
    'A-2.txt': record(1),
    'A-3.txt': record(7),
    'late.dat': record(6),
  });
  const study = { specimens: 't.csv', curves: ['{id}.txt', '{id} (1).txt'] };
  const { loads, codes } = await run(folder, { ...study, records: { 'A-2': 'late.dat', 'A-3': 'none' } });
  expect(loads).toEqual({ 'A-1': 5, 'A-2': 6, 'A-3': NaN });
  expect(codes).not.toContain('record-without-row');
  await expect(run(folder, { ...study, records: { 'A-9': 'late.dat' } })).rejects.toThrow('no specimen "A-9"');
});

test('file names may spell out the umlauts of the ids', async () => {
  const found = await survey({
    'proben.csv': 'Probe;d [mm]\nLÄ-1;8\nLÄ-2;8\nLA-1;8\n',
    'm/V_LAE_01.csv': record(5),
    'm/V_LAE_02.csv': record(6),
    'm/V_LA_01.csv': record(7),
  });
  expect(found.study.records).toBeUndefined();
  expect((await found.run()).loads).toEqual({ 'LÄ-1': 5, 'LÄ-2': 6, 'LA-1': 7 });
});

test.each(['Probenkennung', 'Feld 3'])('the ids are found in the preambles under "%s"', async (label) => {
  const files = ['A-3', 'A-1', 'A-2'].map((id, i) => [`m/x_041${i}.csv`, record(5 + i, 61, `${label};${id}\n`)] as const);
  const found = await survey({ 'proben.csv': TABLE, ...Object.fromEntries(files) });
  expect((await found.run()).loads).toEqual({ 'A-1': 6, 'A-2': 7, 'A-3': 5 });
});

test('without a table, the preambles give ids, series and remarks where the study says so', async () => {
  const head = (id: string) => `Probe;${id}\nSerie;${id[0]}\nBemerkung;${id === 'K-2' ? 'ungültig' : ''}\n`;
  const files = Object.fromEntries(['K-1', 'P-1', 'K-2', 'P-2'].map((id, i) => [`z_${i}.csv`, record(5 + i, 61, head(id))]));
  const { table, loads } = await (await survey(files)).run();
  expect(loads).toEqual({ 'K-1': 5, 'K-2': 7, 'P-1': 6, 'P-2': 8 });
  expect(table.columns.slice(1, 3).map(({ texts }) => texts)).toEqual([
    ['K', 'K', 'P', 'P'],
    [null, 'ungültig', null, null],
  ]);
  expect(idsOf((await run(folderWith(files), { curves: '*.csv' })).table)).toEqual(['z_0', 'z_1', 'z_2', 'z_3']);
});

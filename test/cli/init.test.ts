import { spawn } from 'node:child_process';
import { existsSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import iconv from 'iconv-lite';
import { expect, onTestFinished, test, vi } from 'vitest';
import { embeddingStress, record } from '../../data/simulate.js';
import { plain } from '../../pipeline/core/text.ts';
import { init, CLI, column, expectPrinted, folderWith, resultsOf, timberlab } from '../helpers.ts';
import { firstTable, headings, workbook } from '../ingest/reading.ts';

const IDS = ['F', 'B'].flatMap((wood) => [1, 2, 3, 4, 5].map((number) => `${wood}${number}`));

/** K_2 is 20 N/mm² for the first specimen and 1 more for each further one. */
function machineFile(index: number) {
  const force = (w) => (16 * 32 * embeddingStress(w, { K_1: 60, K_2: 20 + index, K_3: 1, w_s: 0.1 })) / 1000;
  const lines = record({ force, reach: 6, rows: 300, F_est: 15 }).map(([u, F], i) =>
    [i / 2, -F, -u - F / 80, u * 0.98, u * 1.02].map((value) => value.toFixed(5).replace('.', ',')).join('\t'),
  );
  return iconv.encode(
    [
      'Prüfer:\tN. N.',
      'Probendicke\t32,0\tmm',
      '',
      'Zeit\tKraft\tTraverse\tWeg links\tWeg rechts',
      's\tkN\tmm\tmm\tmm',
      ...lines,
    ].join('\r\n'),
    'windows-1252',
  );
}

const LAB = {
  'lab/Versuchsplan.xlsx': workbook({
    Hinweise: [
      ['Klima', '20/65'],
      ['Lagerung in Tagen', 28],
    ],
    Proben: [
      ['Lochleibungsversuche'],
      [],
      ['Holzart', 'Probe', 'Durchmesser', 'Rohdichte'],
      [null, null, 'mm', 'g/cm³'],
      ...IDS.map((id, i) => [{ 0: 'Fichte', 5: 'Buche' }[i], id, 16, 0.42 + i / 50]),
      [null, 'MW', 16, 0.51],
    ],
  }),
  'lab/~$Versuchsplan.xlsx': 'lock',
  ...Object.fromEntries(IDS.map((id, i) => [`lab/Messdaten/Probe_${id}.TRA`, machineFile(i)])),
};

test('a German workbook and ten machine files become a report by init and run alone', () => {
  const folder = folderWith(LAB);
  const started = timberlab(['init', 'lab'], folder);
  expect(started.stderr).toMatch(/10 Prüfkörper, 10 Aufzeichnungen und Serien nach Holzart/);
  expect(readFileSync(path.join(folder, 'lab/study.yaml'), 'utf8')).toMatch(
    /displacement: \[ Weg links, Weg rechts \] # Wegaufnehmer gehen dem Maschinenweg vor/,
  );
  expect(timberlab(['run', 'lab', '--format', 'html'], folder).status).toBe(0);
  const { test: kind, analyses } = JSON.parse(readFileSync(path.join(folder, 'reports/lab/results.json'), 'utf8'));
  expect(kind).toBe('embedding');
  expectPrinted(
    column(analyses.specimens.tables.specimens, 'K_2'),
    IDS.map((_, i) => (20 + i).toFixed(2)),
  );
  expect(timberlab(['init', 'lab'], folder)).toMatchObject({ status: 1, stderr: expect.stringMatching(/already is a study/) });
});

test('records alone give a study that asks for what it still needs, and then runs', async () => {
  const folder = folderWith({ 'Lochleibung 1.txt': machineFile(0), 'Lochleibung 2.txt': machineFile(1) });
  expect((await init(folder)).map(({ text }) => plain(text))).toContainEqual(expect.stringMatching(/What is d \(Diameter\)/));
  const study = path.join(folder, 'study.yaml');
  writeFileSync(study, readFileSync(study, 'utf8').replace('d: ???', 'd: 16'));
  expect(column((await resultsOf(folder)).specimens.tables.specimens, 'id')).toEqual(['Lochleibung 1', 'Lochleibung 2']);
});

test('an empty folder gets a sheet to fill in', async () => {
  const folder = path.join(folderWith(), 'new');
  await init(folder, 'withdrawal');
  await expect(resultsOf(folder)).rejects.toThrow(/specimens.xlsx: No table was found/);
  const XLSX = await import('@e965/xlsx');
  const [header] = XLSX.utils.sheet_to_json(XLSX.read(readFileSync(path.join(folder, 'specimens.xlsx'))).Sheets.Specimens, {
    header: 1,
  });
  const filled = workbook({ Specimens: [header, ['A', 'S', 8, 100, 90, 420, 12], ['B', 'S', 8, 100, 90, 430, 14]] });
  writeFileSync(path.join(folder, 'specimens.xlsx'), filled);
  expect(headings(await firstTable(filled))).toContain('F_max [kN]');
  expect((await resultsOf(folder))['describe-f_ax'].tables.groups.rows[0].mean).toBe(13000 / 800);
});

test('--watch rebuilds on a save as Excel makes it, and outlives a broken one', async () => {
  const folder = folderWith({ 's/study.yaml': 'specimens: t.csv', 's/t.csv': 'id,f\nA,1\nB,3\n' });
  const child = spawn(process.execPath, [CLI, 'run', 's', '--watch', '--format', 'html'], { cwd: folder });
  onTestFinished(() => new Promise((resolve) => child.once('exit', resolve).kill()));
  let log = '';
  child.stderr.on('data', (chunk) => (log += chunk));
  const runs = (count) => vi.waitFor(() => expect(log.split('Watching').length - 1).toBe(count), { timeout: 30_000 });
  const save = (content) => {
    writeFileSync(path.join(folder, 's/~$t.csv'), 'lock');
    writeFileSync(path.join(folder, 's/1A2B3C4D.tmp'), content);
    renameSync(path.join(folder, 's/1A2B3C4D.tmp'), path.join(folder, 's/t.csv'));
  };
  await runs(1);
  save('id,f\nA,1\nB,x\n');
  await runs(2);
  expect([log.includes('"x" is not a number'), existsSync(path.join(folder, 'reports/s/report.html'))]).toEqual([true, true]);
  save('id,f\nA,1\nB,50\n');
  await runs(3);
  expect(
    JSON.parse(readFileSync(path.join(folder, 'reports/s/results.json'), 'utf8')).analyses['describe-f'].tables.groups.rows[0]
      .mean,
  ).toBe(25.5);
});

import { existsSync, readdirSync, symlinkSync } from 'node:fs';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { mendQuotes } from '../../pipeline/cli/arguments.ts';
import { entriesOf } from '../../pipeline/node/files.ts';
import { nodeHost } from '../../pipeline/node/host.ts';
import { withCaseOf, writableName } from '../../pipeline/node/names.ts';
import { reportFolder, studyFolders } from '../../pipeline/node/studies.ts';
import { Inputs } from '../../pipeline/study/inputs.ts';
import { MemoryHost } from '../../pipeline/study/memory-host.ts';
import { runStudy } from '../../pipeline/study/run.ts';
import { column, folderWith, resultsOf } from '../helpers.ts';

const TABLE = 'id,rho,f_t\r\nA,400,30\r\nB,420,31\r\nC,470,35\r\nD,450,34\r\n';
const studyOf = (file: string) => `\ufeffspecimens: "${file.replaceAll('\\', '\\\\')}"\r\nanalyses:\r\n  - describe: f_t\r\n`;
const inMemory = (files: Record<string, string>) => new Inputs(new MemoryHost(files, nodeHost.version, nodeHost.engines), '.');

test.each([
  ['backslashes', '.\\Daten\\t.csv', 'Daten/t.csv'],
  ['another letter case', 'DATEN\\PRÜFUNG.CSV', 'Daten/Prüfung.csv'],
  ['umlauts decomposed on disk', 'Hölzer\\Prüfung.csv', 'Ho\u0308lzer/Pru\u0308fung.csv'],
  ['umlauts decomposed in the study', 'pru\u0308fung.csv', 'Prüfung.csv'],
  ['spaces, brackets and signs', "a b [1]\\(#%20&').csv", "A b [1]/(#%20&').csv"],
  ['more than 260 characters', `${'A long name\\'.repeat(25)}t.csv`, `${'a long name/'.repeat(25)}t.csv`],
  ['a step up', '..\\LAB\\T.csv', 't.csv'],
])('a study with CRLF and a byte-order mark finds a path with %s', async (_, typed, onDisk) => {
  const folder = folderWith({ 'lab/Study.yaml': studyOf(typed), [`lab/${onDisk}`]: TABLE });
  const { specimens } = await resultsOf(path.join(folder, 'lab'));
  expect(column(specimens.tables.specimens, 'f_t')).toEqual([30, 31, 35, 34]);
});

test('a file has one location however it is spelled, and none is guessed between two', async () => {
  const inputs = inMemory({ 'Daten/Ab.csv': '1', 'Daten/aB.csv': '2', 'Daten/c.csv': '3' });
  expect(inputs.locate('DATEN\\C.CSV')).toBe(inputs.locate('Daten/c.csv'));
  expect(inputs.list('daten\\', 'file')).toHaveLength(3);
  expect(inputs.locate('daten/aB.csv')).toBe('/Daten/aB.csv');
  expect(inputs.locate('daten/New/File.json')).toBe('/Daten/New/File.json');
  await expect(inputs.read('Daten/ab.csv')).rejects.toThrow('no such file');
});

test('a study is found by its file in any case', () => {
  const folder = folderWith({ 'lab/Study.YAML': '' });
  for (const given of [folder, path.join(folder, 'lab', 'Study.YAML')])
    expect(studyFolders(given)).toEqual([path.join(folder, 'lab')]);
});

test.each([
  ['c:\\LAB\\t.CSV', 'C:\\Lab\\T.csv', 'C:\\Lab\\T.csv'],
  ['H:\\LAB\\t.CSV', '\\\\server\\home\\Lab\\T.csv', 'H:\\Lab\\T.csv'],
  ['\\\\server\\share\\LAB', '\\\\server\\share\\Lab', '\\\\server\\share\\Lab'],
  ['C:\\link', 'D:\\target', 'C:\\link'],
])('%s takes its case from %s', (typed, real, expected) => expect(withCaseOf(typed, real, '\\')).toBe(expected));

// Windows needs a privilege to make such a link.
test.skipIf(process.platform === 'win32')('an entry that cannot be examined does not hide the others', () => {
  const folder = folderWith({ 't.csv': TABLE });
  symlinkSync('loop', path.join(folder, 'loop'));
  expect(entriesOf(folder, 'file')).toEqual(['t.csv']);
});

// The names are those of Microsoft's page "Naming Files, Paths, and Namespaces".
test('only the names that Windows reserves are changed, and only there', () => {
  const reserved = ['CON', 'nul.txt', 'Com1.a.b', 'LPT²', 'Nr.', 'lab '];
  const ordinary = ['control', 'COM10', 'a.con', 'report.html'];
  expect(reserved.map((name) => writableName(name, 'win32'))).toEqual([
    '_CON',
    '_nul.txt',
    '_Com1.a.b',
    '_LPT²',
    'Nr._',
    'lab _',
  ]);
  expect(ordinary.map((name) => writableName(name, 'win32'))).toEqual(ordinary);
  expect(reserved.map((name) => writableName(name, 'linux'))).toEqual(reserved);
});

test('on Windows, neither a folder nor an id gives a report a reserved name', async () => {
  const folder = folderWith({
    'aux/study.yaml': 'specimens: t.csv\nanalyses: [{ fit: f_t ~ a*rho, id: con }]',
    'aux/t.csv': TABLE,
  });
  const { platform } = process;
  Object.defineProperty(process, 'platform', { value: 'win32' });
  onTestFinished(() => void Object.defineProperty(process, 'platform', { value: platform }));
  const study = path.join(folder, 'aux');
  const { notices } = await runStudy(nodeHost, study, {
    target: reportFolder(study, path.join(folder, 'out')),
    formats: ['csv'],
  });
  expect(readdirSync(path.join(folder, 'out'))).toEqual(['_aux']);
  expect(existsSync(path.join(folder, 'out/_aux/_con.parameters.json'))).toBe(true);
  expect(notices.map(({ code }) => code)).toEqual(['reserved-name']);
});

// What arrives is derived from Microsoft's rules in "Parsing C command-line arguments".
test.each([
  ['run "a b\\"', ['run', 'a b"'], ['run', 'a b']],
  ['run "a b\\" --lang de', ['run', 'a b" --lang de'], ['run', 'a b', '--lang', 'de']],
  ['run "a b\\" --out "c d\\" --watch', ['run', 'a b" --out c', 'd"', '--watch'], ['run', 'a b', '--out', 'c d', '--watch']],
  ['run "a b\\" "c d" e', ['run', 'a b" c', 'd e'], ['run', 'a b', 'c d', 'e']],
  ['run --out "D:\\" e', ['run', '--out', 'D:" e'], ['run', '--out', 'D:\\', 'e']],
  ['inches and an empty value', ['--where', 'size=2" x 4"', '--missing', ''], ['--where', 'size=2" x 4"', '--missing', '']],
])('the arguments of %s are understood', (_, arriving, meant) => {
  expect(mendQuotes(arriving, (name) => name === 'a b')).toEqual(meant);
});

import { truncateSync } from 'node:fs';
import path from 'node:path';
import { strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { LIMITS } from '../../pipeline/core/limits.ts';
import { folderWith, timberlab } from '../helpers.ts';

function expectRefused(args, folder, message = /beyond the limit of \d+/) {
  expect(timberlab(args, folder, ['--max-old-space-size=128'])).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringMatching(message),
  });
}

const TABLE = { 'a.csv': 'x,y\n1,2\n2,3\n3,5\n' };
const fit = (formula) => ['fit', 'a.csv', '--formula', formula];

test('a file beyond the limit is refused unread', () => {
  const folder = folderWith(TABLE);
  truncateSync(path.join(folder, 'a.csv'), LIMITS.fileBytes + 1);
  expectRefused(['inspect', 'a.csv'], folder);
});

test('a small workbook that unpacks beyond the limit is refused', () => {
  const sheet = new Uint8Array(LIMITS.unpackedWorkbookBytes + 1).fill(32);
  const workbook = zipSync({ '[Content_Types].xml': strToU8('<Types/>'), 'xl/worksheets/sheet1.xml': sheet }, { level: 1 });
  expectRefused(['inspect', 'a.xlsx'], folderWith({ 'a.xlsx': workbook }));
});

test.each([
  ['columns', { 'a.csv': `${'a,'.repeat(LIMITS.columns)}a\n`.repeat(3) }, ['inspect', 'a.csv']],
  ['cells', { 'a.csv': 'a,b,c,d,e\n'.repeat(LIMITS.cells / 4) }, ['inspect', 'a.csv']],
  ['characters in a formula', TABLE, fit(`y ~ a${' + x'.repeat(LIMITS.formulaLength)}`)],
  ['brackets in a formula', TABLE, fit(`y ~ ${'('.repeat(500)}a * x${')'.repeat(500)}`)],
  ['parameters', TABLE, fit(`y ~ x${Array.from({ length: 60 }, (_, i) => ` + a${i}`).join('')}`)],
  ['simulation runs', {}, ['simulate', 'glulam', '--runs', String(LIMITS.simulationRuns + 1)]],
  ['bytes in a study file', { 'study.yaml': `# ${'a'.repeat(LIMITS.studyBytes)}` }, ['run', '.']],
])('too many %s are refused', (_, files, args) => expectRefused(args, folderWith(files)));

test('aliases that multiply are refused', () => {
  const levels = Array.from({ length: 12 }, (_, i) => `a${i + 1}: &a${i + 1} [${Array(9).fill(`*a${i}`).join(', ')}]`);
  expectRefused(['run', '.'], folderWith({ 'study.yaml': ['a0: &a0 [x]', ...levels].join('\n') }), /the limit is 100 aliases/);
});

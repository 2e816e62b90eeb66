import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test, vi } from 'vitest';
import { plain } from '../../pipeline/core/text.ts';
import { nodeHost } from '../../pipeline/node/host.ts';
import { EngineError } from '../../pipeline/report/engines.ts';
import { runStudy } from '../../pipeline/study/run.ts';
import { folderWith, timberlab } from '../helpers.ts';

const FILES = { 'study.yaml': 'specimens: t.csv\nanalyses: [{ describe: f_t }]\n', 't.csv': 'id,f_t\nA,30\nB,31\nC,35\nD,33\n' };
const listed = (folder: string) => readdirSync(folder).filter((name) => !name.startsWith('.'));
const refusing = (engine: 'PDF' | 'PNG') => () => Promise.reject(new EngineError(engine, new Error('no such module')));
const broken = { ...nodeHost, engines: async () => ({ typeset: refusing('PDF'), rasterise: refusing('PNG') }) };
const working = {
  ...nodeHost,
  engines: async () => ({ typeset: async () => ({ pdf: Buffer.from('old') }), rasterise: vi.fn() }),
};

test('without engines the other formats are written, and each missing one is named in both languages', async () => {
  const target = folderWith();
  const { notices } = await runStudy(broken, folderWith(FILES), { target, formats: ['pdf', 'docx', 'png', 'html'] });
  expect(listed(target).sort()).toEqual(['check.html', 'report.html', 'results.json']);
  expect(notices.map(({ text }) => /format (\w+) is not written, because the (\w+) engine/.exec(plain(text)).slice(1))).toEqual([
    ['pdf', 'PDF'],
    ['docx', 'PNG'],
    ['png', 'PNG'],
  ]);
  expect(plain(notices[0].text, 'de')).toContain('weil sich das PDF-Modul auf diesem Rechner nicht laden lässt');
});

test('an older PDF is renamed, and one that the user changed is only pointed out', async () => {
  const folder = folderWith(FILES);
  const options = { target: folderWith(), formats: ['pdf' as const] };
  await runStudy(working, folder, options);
  await runStudy(broken, folder, options);
  expect(listed(options.target).sort()).toEqual(['check.html', 'outdated-report.pdf', 'results.json']);
  expect(readFileSync(path.join(options.target, '.timberlab.json'), 'utf8')).not.toContain('report.pdf');
  writeFileSync(path.join(options.target, 'report.pdf'), 'with my notes');
  const { notices } = await runStudy(broken, folder, options);
  expect(plain(notices[1].text)).toContain('report.pdf in the report folder is not from this run');
  expect(listed(options.target)).toContain('report.pdf');
});

test('where native code is barred, the command fails only for a format that was asked for by name', () => {
  const folder = folderWith(FILES);
  const run = (...flags: string[]) => timberlab(['run', ...flags], folder, ['--no-addons']);
  expect(run()).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('report.html'),
    stderr: expect.stringContaining('PDF engine'),
  });
  expect(run('--format', 'png')).toMatchObject({ status: 1, stderr: expect.stringContaining('PNG engine') });
});

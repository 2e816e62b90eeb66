import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import path from 'node:path';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { publish } from '../../pipeline/node/publish.ts';
import { folderWith } from '../helpers.ts';

const scanner: { refusal?: (operation: string, file: string) => string | undefined } = {};

beforeEach(() => {
  vi.spyOn(Atomics, 'wait').mockReturnValue('timed-out');
  for (const operation of ['renameSync', 'copyFileSync', 'rmSync', 'openSync'] as const) {
    const real = fs[operation];
    vi.spyOn(fs, operation).mockImplementation((file, ...rest) => {
      const code = scanner.refusal?.(operation, String(file));
      if (code) throw Object.assign(new Error(code), { code });
      return real(file, ...rest);
    });
  }
  syncBuiltinESMExports();
});

afterEach(() => {
  scanner.refusal = undefined;
  vi.restoreAllMocks();
  syncBuiltinESMExports();
});

function write(folder: string, content: string, names = ['report.csv', `${content}.svg`]) {
  const files = new Map(names.map((name) => [name, content]));
  return publish({ folder, files, title: 'lab', simulated: false, inputs: new Map([['input', content]]) });
}

async function withOldReport() {
  const folder = folderWith();
  await write(folder, 'old');
  return folder;
}

test.each(['EPERM', 'EBUSY', 'EACCES'])('a report is written although each step is first refused with %s', async (code) => {
  const folder = await withOldReport();
  const blocked = new Set();
  let calls = 0;
  scanner.refusal = (operation, file) => {
    if (operation === 'openSync' && !file.endsWith('lock')) return undefined;
    blocked.add(operation);
    return ++calls % 4 === 0 ? undefined : code;
  };
  expect(await write(folder, 'new')).toEqual([]);
  expect(blocked.size).toBe(4);
  expect(fs.readdirSync(folder).sort()).toEqual(['.timberlab.json', 'new.svg', 'report.csv']);
  expect(fs.readFileSync(path.join(folder, 'report.csv'), 'utf8')).toBe('new');
});

test('the wait for a file that stays blocked is bounded, and what was replaced is put back', async () => {
  const folder = await withOldReport();
  scanner.refusal = (operation, file) => (operation === 'renameSync' && file.endsWith('new-1') ? 'EBUSY' : undefined);
  await expect(write(folder, 'new')).rejects.toThrow(/new\.svg.*another program.*unchanged/);
  expect(vi.mocked(Atomics.wait).mock.calls.reduce((sum, call) => sum + call[3], 0)).toBe(2500);
  expect(fs.readFileSync(path.join(folder, 'report.csv'), 'utf8')).toBe('old');
});

test('a report that cannot be put back is not called unchanged', async () => {
  const folder = await withOldReport();
  scanner.refusal = (operation, file) => (operation === 'renameSync' && /(new-1|old-0)$/.test(file) ? 'EPERM' : undefined);
  await expect(write(folder, 'new')).rejects.toThrow('it is old except for report.csv');
});

test('an outdated figure that cannot be removed is pointed out', async () => {
  const folder = await withOldReport();
  scanner.refusal = (operation, file) => (operation === 'rmSync' && file.endsWith('old.svg') ? 'EBUSY' : undefined);
  expect(await write(folder, 'new')).toMatchObject([{ code: 'outdated', text: { values: { stale: 'old.svg' } } }]);
});

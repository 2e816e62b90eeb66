import { execFile, spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { CLI, folderWith, ROOT, timberlab } from '../helpers.ts';

const RUN = ['run', 'lab', '--format', 'csv'];
const table = (first) => `id,f_t [N/mm²]\nA,${first}\nB,31\nC,35\nD,33\n`;
const STUDY = 'specimens: specimens.csv\nanalyses: [{ describe: f_t }]\n';

function filesIn(folder) {
  const names = readdirSync(folder, { recursive: true }).filter((name) => statSync(path.join(folder, name)).isFile());
  return Object.fromEntries(names.sort().map((name) => [name, readFileSync(path.join(folder, name), 'latin1')]));
}

/** A study with a good report, whose table has changed since. */
function changedStudy() {
  const folder = folderWith({ 'lab/study.yaml': STUDY, 'lab/specimens.csv': table(30) });
  expect(timberlab(RUN, folder).status).toBe(0);
  writeFileSync(path.join(folder, 'lab/specimens.csv'), table(20));
  return { folder, before: filesIn(folder) };
}

const runWith = (folder, FAULT) =>
  spawnSync(process.execPath, ['--import', new URL('fault.js', import.meta.url).href, CLI, ...RUN], {
    cwd: folder,
    encoding: 'utf8',
    env: { ...process.env, FAULT },
  });

test.each([
  ['a full disk', 'writeFileSync:2:ENOSPC', 'disk is full'],
  ['a file that is open elsewhere', 'renameSync:2:EBUSY', 'open in another program'],
])('%s leaves the last good report and the inputs as they were', (_, fault, message) => {
  const { folder, before } = changedStudy();
  expect(runWith(folder, fault)).toMatchObject({ status: 1, stderr: expect.stringContaining(message) });
  expect(filesIn(folder)).toEqual(before);
});

test('a run killed while writing leaves the last good report, and the next run clears up after it', () => {
  const { folder, before } = changedStudy();
  expect(runWith(folder, 'writeFileSync:2:SIGKILL').status).not.toBe(0);
  expect(filesIn(folder)).toMatchObject(before);
  expect(timberlab(RUN, folder).status).toBe(0);
  expect(Object.keys(filesIn(folder))).toEqual(Object.keys(before));
});

// Windows cannot send a process a Ctrl-C.
test.skipIf(process.platform === 'win32')('Ctrl-C waits until the report is whole', () => {
  const { folder } = changedStudy();
  expect(runWith(folder, 'renameSync:2:SIGINT').signal).toBe('SIGINT');
  const interrupted = filesIn(path.join(folder, 'reports/lab'));
  timberlab([...RUN, '--out', 'whole'], folder);
  expect(interrupted).toEqual(filesIn(path.join(folder, 'whole/lab')));
});

test('three runs at once leave what one run leaves', async () => {
  const { folder } = changedStudy();
  await Promise.all([1, 2, 3].map(() => promisify(execFile)(process.execPath, [CLI, ...RUN], { cwd: folder })));
  timberlab([...RUN, '--out', 'alone'], folder);
  expect(filesIn(path.join(folder, 'reports'))).toEqual(filesIn(path.join(folder, 'alone')));
});

test('neither an id nor a link leads out of the output folder', () => {
  const folder = folderWith({
    'lab/study.yaml': STUDY.replace('f_t', 'f_t, id: ../../../outside'),
    'lab/specimens.csv': table(30),
  });
  timberlab(RUN, folder);
  expect(Object.keys(filesIn(folder)).filter((name) => !/^(lab|reports)/.test(name))).toEqual([]);
  writeFileSync(path.join(folder, 'lab/study.yaml'), STUDY);
  for (const name of ['elsewhere', 'linked/lab']) mkdirSync(path.join(folder, name), { recursive: true });
  symlinkSync(path.join(folder, 'elsewhere'), path.join(folder, 'linked/lab/tables'), 'junction');
  expect(timberlab([...RUN, '--out', 'linked'], folder).stderr).toContain('out of the output folder');
  expect(readdirSync(path.join(folder, 'elsewhere'))).toEqual([]);
});

test('files that run did not write stay, and so does one of its own that was edited', () => {
  const { folder } = changedStudy();
  const tables = path.join(folder, 'reports/lab/tables');
  const own = readdirSync(tables).sort().at(-1);
  for (const name of [own, 'mine.csv']) writeFileSync(path.join(tables, name), 'my notes');
  writeFileSync(path.join(folder, 'lab/study.yaml'), STUDY.replace('{ describe: f_t }', ''));
  expect(timberlab(RUN, folder).status).toBe(0);
  expect(filesIn(tables)).toMatchObject({ [own]: 'my notes', 'mine.csv': 'my notes' });
});

test('an input is never overwritten', () => {
  const folder = folderWith({ 'lab/study.yaml': 'specimens: results.json\n', 'lab/results.json': table(30) });
  const before = filesIn(folder);
  expect(timberlab([...RUN, '--out', '.'], folder).status).toBe(1);
  expect(filesIn(folder)).toEqual(before);
});

test('results do not depend on the number of threads', () => {
  const curve = [CLI, 'curve', 'data/simulated-embedding/curves/*.csv', '--test', 'embedding', '--set', 'd=16,t=32', '--json'];
  const simulate = [CLI, 'simulate', 'joint', '--set', 'd=12,s_1=45,s_2=60', '--runs', '13000', '--json'];
  for (const command of [curve, simulate]) {
    const [one, three] = ['1', '3'].map((TIMBERLAB_THREADS) =>
      spawnSync(process.execPath, command, { cwd: ROOT, encoding: 'utf8', env: { ...process.env, TIMBERLAB_THREADS } }),
    );
    expect(one.status).toBe(0);
    expect(three.stdout).toBe(one.stdout);
  }
});

// Runs the built command and library with Windows' node.exe under Wine: node test/windows/wine.js PATH/TO/node.exe [WORD]
// WORD picks the trials that have it in their name.
import assert from 'node:assert/strict';
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';

const [nodeExe, word = ''] = process.argv.slice(2);
if (!nodeExe) throw new Error('Name the node.exe to run.');
const ROOT = path.resolve(import.meta.dirname, '../..');
const CLI = path.join(ROOT, 'dist/bin/timberlab.cjs');
const work = fs.mkdtempSync(path.join(tmpdir(), 'timberlab-wine-'));
const WINEPREFIX = process.env.WINEPREFIX ?? path.join(work, 'prefix');
const env = { ...process.env, WINEPREFIX, WINEDEBUG: '-all', LC_ALL: 'C.UTF-8', TIMBERLAB_THREADS: '2' };
const TABLE = 'id,rho,f_t\r\nA,400,30\r\nB,420,31\r\nC,470,35\r\nD,450,34\r\n';
const STUDY = '\ufeffspecimens: t.csv\r\nanalyses:\r\n  - describe: f_t\r\n';
const EMBEDDING = path.join(ROOT, 'data/simulated-embedding');

const onDrive = (file) => `Z:${path.resolve(work, file).replaceAll('/', '\\')}`;
const read = (file) => fs.readFileSync(path.join(work, file), 'utf8');
const exists = (file) => fs.existsSync(path.join(work, file));
const onLinux = (...args) => spawnSync(process.execPath, [CLI, ...args], { cwd: work, encoding: 'utf8' }).stdout;

function write(files) {
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(work, name)), { recursive: true });
    fs.writeFileSync(path.join(work, name), content);
  }
}

/** Node's pipes fail under Wine, so its output goes to files. */
function start(...args) {
  const stdio = ['ignore', ...['stdout', 'stderr'].map((name) => fs.openSync(path.join(work, name), 'w'))];
  return spawn('wine', args, { cwd: work, env, stdio });
}

async function wine(...args) {
  const [status] = await once(start(...args), 'exit');
  assert.equal(status, 0, read('stderr'));
  return read('stdout');
}

const timberlab = (...args) => wine(nodeExe, onDrive(CLI), ...args);

async function until(condition) {
  for (let waited = 0; !condition(); waited++) {
    assert.ok(waited < 300, read('stderr'));
    await pause(200);
  }
}

const TRIALS = {
  async 'bundled studies give the results of Linux, with or without a PDF engine'() {
    const names = ['finger-joints', 'bond', 'simulated-compression'];
    const folders = names.map((name) => path.join(ROOT, 'data', name));
    await timberlab('run', ...folders.map(onDrive), '--out', `${onDrive('windows out')}\\`);
    assert.ok(exists('windows out/bond/report.pdf') || read('stderr').includes('PDF engine cannot be loaded'));
    onLinux('run', ...folders, '--out', 'linux', '--format', 'csv');
    for (const name of names) assert.equal(read(`windows out/${name}/results.json`), read(`linux/${name}/results.json`));
  },

  async 'names: signs, umlauts, case, length, devices and a network path'() {
    const long = `${'a long name/'.repeat(25)}deep`;
    const folders = ["Prüfung [1] (#%&')", 'Ho\u0308lzer', 'Case', long, 'CON', 'dot.', 'share/remote'];
    for (const folder of folders) write({ [`${folder}/study.yaml`]: STUDY, [`${folder}/t.csv`]: TABLE });
    write({
      'spelled/study.yaml': 'specimens: DATEN\\Prüfung.CSV\nanalyses: [{ fit: f_t ~ a*rho, id: NUL }]\n',
      'spelled/Daten/pru\u0308fung.csv': TABLE,
    });
    const server = path.join(WINEPREFIX, 'dosdevices/unc/server');
    fs.rmSync(server, { recursive: true, force: true });
    fs.mkdirSync(server, { recursive: true });
    fs.symlinkSync(path.join(work, 'share'), path.join(server, 'share'));
    const typed = [
      `.\\${folders[0]}\\`,
      'Hölzer',
      'CASE\\STUDY.YAML',
      long,
      'CON',
      'dot.',
      '\\\\server\\share\\remote',
      'spelled',
    ];
    await timberlab('run', ...typed, '--format', 'csv');
    for (const name of [folders[0], 'Hölzer', 'Case', 'deep', '_CON', 'dot._', 'remote'])
      assert.ok(exists(`reports/${name}/results.json`), name);
    assert.ok(exists('reports/spelled/_NUL.parameters.json'));
  },

  async 'a backslash before a closing quote'() {
    write({
      'my tests/study.yaml': STUDY,
      'my tests/t.csv': TABLE,
      'quote.cmd': `@"${onDrive(path.resolve(nodeExe))}" "${onDrive(CLI)}" run ".\\my tests\\" --format csv --out "my out\\" --lang de\r\n`,
    });
    assert.match(await wine('cmd', '/c', 'quote.cmd'), /Zum Öffnen/);
    assert.ok(exists('my out/my tests/report.csv'));
  },

  async 'init, and a table in other case among its records'() {
    const records = fs.readdirSync(path.join(EMBEDDING, 'curves')).slice(0, 3);
    for (const name of records) fs.cpSync(path.join(EMBEDDING, 'curves', name), path.join(work, 'Süd & Co', name));
    write({
      'Süd & Co/proben.csv': ['id,d [mm],t [mm]', ...records.map((name) => `${path.parse(name).name},16,32`)].join('\r\n'),
    });
    fs.cpSync(path.join(work, 'Süd & Co'), path.join(work, 'twin/Süd & Co'), { recursive: true });
    await timberlab('init', '.\\SÜD & CO\\', '--test', 'embedding');
    onLinux('init', 'twin/Süd & Co', '--test', 'embedding');
    assert.equal(read('Süd & Co/study.yaml'), read('twin/Süd & Co/study.yaml'));
    write({ 'Süd & Co/study.yaml': "test: embedding\nspecimens: PROBEN.CSV\ncurves: '{id}.csv'\n" });
    await timberlab('run', 'Süd & Co', '--format', 'csv');
    onLinux('run', 'Süd & Co', '--format', 'csv', '--out', 'linux');
    assert.equal(read('reports/Süd & Co/results.json'), read('linux/Süd & Co/results.json'));
  },

  async 'curve with * in two threads'() {
    const options = ['--test', 'embedding', '--set', 'd=16 t=32', '--json'];
    const values = (output) => JSON.parse(output).tables.specimens.rows.map(({ id, f_h }) => [id, f_h]);
    const windows = await timberlab('curve', `${onDrive(EMBEDDING)}\\CURVES\\*.CSV`, ...options);
    assert.deepEqual(values(windows), values(onLinux('curve', `${EMBEDDING}/curves/*.csv`, ...options)));
  },

  async 'the library'() {
    const library = `file:///Z:${pathToFileURL(path.join(ROOT, 'dist/index.js')).pathname}`;
    write({
      'lib/study.yaml': STUDY,
      'lib/t.csv': TABLE,
      'script.mjs': `import { run } from '${library}';\nconsole.log(JSON.stringify(await run('.\\\\LIB', { formats: ['csv'] })));`,
    });
    assert.deepEqual(JSON.parse(await wine(nodeExe, 'script.mjs')), JSON.parse(read('reports/lib/results.json')));
  },

  // Last, because it ends only with Wine's server.
  async 'watch runs again after a save, and not after its own report'() {
    write({ 'watched/study.yaml': STUDY, 'watched/t.csv': TABLE, 'watched/Out/keep.txt': '' });
    start(nodeExe, onDrive(CLI), 'run', 'WATCHED', '--watch', '--format', 'csv', '--out', 'watched\\out');
    const runs = () => read('stderr').split('Watching').length - 1;
    await until(() => runs() >= 1);
    write({ 'watched/t.csv': `${TABLE}E,500,77.5\r\n` });
    await until(() => runs() >= 2);
    await pause(2000);
    assert.equal(runs(), 2);
    assert.match(read('watched/Out/watched/report.csv'), /77\.5/);
  },
};

try {
  // Node 20 refuses the Windows 7 that Wine 8 claims to be.
  await wine('winecfg', '-v', 'win10');
  for (const [name, trial] of Object.entries(TRIALS).filter(([title]) => title.includes(word))) {
    const failure = await trial().catch((error) => error);
    console.log(failure ? `FAILED ${name}\n${failure.message}` : `ok     ${name}`);
    if (failure) process.exitCode = 1;
  }
} finally {
  spawnSync('wineserver', ['-k'], { env });
  fs.rmSync(work, { recursive: true, force: true });
}

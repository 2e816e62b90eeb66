import * as fs from 'node:fs';
import path from 'node:path';
import { info, InputError, warning, type Notice } from '../core/notice.ts';
import { text, type Language } from '../core/text.ts';
import { CHECK_SHEET } from '../report/check-sheet.ts';
import { indexHtml, type IndexEntry } from '../report/formats/html.ts';
import type { Publication } from '../study/host.ts';
import { entriesOf, sha256 } from './files.ts';
import { withLock } from './lock.ts';
import { writableName } from './names.ts';
import { replaceFiles, targetIn } from './output.ts';
import { attempted, retried } from './retry.ts';
import { setAside } from './superseded.ts';

/** Kept in each report folder: what timberlab wrote there, so that it never removes anything else. */
interface Manifest {
  title: string;
  simulated: boolean;
  /** As SVG. */
  keyFigure?: string;
  /** For each file, its hash and that of the inputs it was made from. */
  files: Record<string, { sha256: string; inputs: string }>;
}

const MANIFEST = '.timberlab.json';

function manifestIn(folder: string): Manifest | undefined {
  try {
    const manifest = JSON.parse(retried(() => fs.readFileSync(path.join(folder, MANIFEST), 'utf8'))) as Manifest;
    return typeof manifest.title === 'string' && Object.values(manifest.files).every((entry) => typeof entry.sha256 === 'string')
      ? manifest
      : undefined;
  } catch {
    return undefined;
  }
}

function identityOf(file: string): string | undefined {
  const status = fs.statSync(file, { bigint: true, throwIfNoEntry: false });
  return status && (status.ino === 0n ? fs.realpathSync(file).toLowerCase() : `${status.dev}:${status.ino}`);
}

function isUnchanged(folder: string, name: string, hash: string): boolean {
  if (name.split('/').includes('..') || /^\/|[\\:]/.test(name)) return false;
  const file = targetIn(folder, name);
  return (
    fs.lstatSync(file, { throwIfNoEntry: false })?.isFile() === true && sha256(retried(() => fs.readFileSync(file))) === hash
  );
}

function staleNotices(names: string[]): Notice[] {
  if (names.length === 0) return [];
  const message = text(
    'Left from an earlier run, and out of date: {stale}. Renew them with --format, or delete them.',
    'Aus einem früheren Lauf übrig und veraltet: {stale}. Mit --format erneuern oder löschen.',
    { stale: [...new Set(names.map((name) => name.split('/')[0]))].join(', ') },
  );
  return [warning('outdated', message)];
}

function renamedNotice(name: string): Notice {
  const message = text(
    'Windows reserves the name {name}, so the file is called {written}.',
    'Windows reserviert den Namen {name}, daher heißt die Datei {written}.',
    { name, written: writableName(name) },
  );
  return info('reserved-name', message);
}

function replaceReport({ folder, files, title, simulated, inputs, keyFigure, unmade = [] }: Publication): Notice[] {
  const protectedFiles = new Set([...inputs.keys()].flatMap((input) => identityOf(input) ?? []));
  const isInput = (name: string): boolean => protectedFiles.has(identityOf(targetIn(folder, name)) ?? '');
  const clash = [...files.keys()].find(isInput);
  if (clash) {
    const message = text(
      'This is an input of the study and would be overwritten. Choose another folder with --out.',
      'Das ist eine Eingabedatei der Studie und würde überschrieben. Mit --out einen anderen Ordner wählen.',
    );
    throw new InputError('write', message, { file: path.join(folder, clash) });
  }

  const fingerprint = sha256([...inputs.values()].join());
  const ours = new Map(
    Object.entries(manifestIn(folder)?.files ?? {}).filter(
      ([name, entry]) => !files.has(name) && isUnchanged(folder, name, entry.sha256) && !isInput(name),
    ),
  );
  const earlier = [...ours].filter(([name]) => !unmade.includes(name));
  const outdated = earlier.filter(([, entry]) => entry.inputs !== fingerprint).map(([name]) => name);
  const sortOf = (name: string): string => path.posix.dirname(name) + path.posix.extname(name);
  const renewed = new Set([...files.keys()].map(sortOf));
  const leftovers = outdated.filter((name) => !name.startsWith('report.') && renewed.has(sortOf(name)));
  const written = [...files].map(([name, content]) => [name, { sha256: sha256(content), inputs: fingerprint }] as const);
  const kept = [...earlier.filter(([name]) => !leftovers.includes(name)), ...written].sort(([a], [b]) => (a < b ? -1 : 1));
  const manifest: Manifest = { title, simulated, keyFigure, files: Object.fromEntries(kept) };
  replaceFiles(folder, new Map([...files, [MANIFEST, `${JSON.stringify(manifest, null, 1)}\n`]]));
  const removed = leftovers.filter((name) => attempted(() => fs.rmSync(targetIn(folder, name), { force: true })));
  return [
    ...unmade.flatMap((name) => setAside(folder, name, ours.has(name))),
    ...staleNotices(outdated.filter((name) => !removed.includes(name))),
  ];
}

/** Writes a study's files. Of those that an earlier run wrote from other inputs, reports are pointed out and their parts removed. */
export async function publish(publication: Publication): Promise<Notice[]> {
  const { folder } = publication;
  if (fs.lstatSync(path.dirname(folder), { throwIfNoEntry: false })?.isDirectory())
    targetIn(path.dirname(folder), `${path.basename(folder).replaceAll(':', '_')}/${MANIFEST}`);
  const files = new Map([...publication.files].map(([name, content]) => [writableName(name), content]));
  const renamed = [...publication.files.keys()].filter((name) => !files.has(name));
  return [...renamed.map(renamedNotice), ...(await withLock(folder, () => replaceReport({ ...publication, files })))];
}

/** Lists every report in the output folder. Returns the page's path, unless a page that is not ours is in the way. */
export async function writeIndex(out: string, language: Language): Promise<string | undefined> {
  const page = path.join(out, 'index.html');
  return withLock(out, () => {
    if (
      fs.existsSync(page) &&
      !retried(() => fs.readFileSync(page, 'utf8')).includes('<meta name="generator" content="timberlab">')
    )
      return undefined;
    const entries = entriesOf(out, 'folder').flatMap((folder): IndexEntry[] => {
      const manifest = manifestIn(path.join(out, folder));
      const current = manifest?.files['results.json']?.inputs;
      const reports = Object.keys(manifest?.files ?? {}).filter(
        (name) => name.startsWith('report.') && manifest?.files[name].inputs === current,
      );
      const files = [
        ...reports.filter((name) => name === 'report.html'),
        ...reports.filter((name) => name !== 'report.html'),
        ...(manifest?.files[CHECK_SHEET] ? [CHECK_SHEET] : []),
        'results.json',
      ];
      const figure = typeof manifest?.keyFigure === 'string' ? manifest.keyFigure : undefined;
      return manifest ? [{ folder, title: manifest.title, simulated: manifest.simulated, files, figure }] : [];
    });
    replaceFiles(out, new Map([['index.html', indexHtml(entries, language)]]));
    return page;
  });
}

import * as fs from 'node:fs';
import path from 'node:path';
import { InputError, warning, type Notice } from '../core/notice.ts';
import type { Language } from '../core/text.ts';
import { indexHtml, type IndexEntry } from '../report/formats/html.ts';
import type { Publication } from '../study/host.ts';
import { entriesOf, sha256 } from './files.ts';
import { replaceFiles, targetIn, withLock } from './output.ts';

/** Kept in each report folder: what timberlab wrote there, so that it never removes anything else. */
interface Manifest {
  title: string;
  simulated: boolean;
  /** For each file, its hash and that of the inputs it was made from. */
  files: Record<string, { sha256: string; inputs: string }>;
}

const MANIFEST = '.timberlab.json';

function manifestIn(folder: string): Manifest | undefined {
  try {
    const manifest = JSON.parse(fs.readFileSync(path.join(folder, MANIFEST), 'utf8')) as Manifest;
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

/** Writes a study's files. Of those that an earlier run wrote from other inputs, reports are pointed out and their parts removed. */
export async function publish({ folder, files, title, simulated, inputs }: Publication): Promise<Notice[]> {
  if (fs.lstatSync(path.dirname(folder), { throwIfNoEntry: false })?.isDirectory())
    targetIn(path.dirname(folder), `${path.basename(folder).replaceAll(':', '_')}/${MANIFEST}`);
  return withLock(folder, () => {
    const protectedFiles = new Set([...inputs.keys()].flatMap((input) => identityOf(input) ?? []));
    const isInput = (name: string): boolean => protectedFiles.has(identityOf(targetIn(folder, name)) ?? '');
    const clash = [...files.keys()].find(isInput);
    if (clash)
      throw new InputError('write', 'This is an input of the study and would be overwritten. Choose another folder with --out.', {
        file: path.join(folder, clash),
      });

    const fingerprint = sha256([...inputs.values()].join());
    const isOurs = (name: string, hash: string): boolean => {
      const file = name.split('/').includes('..') || /^\/|[\\:]/.test(name) ? undefined : targetIn(folder, name);
      return (
        file !== undefined &&
        fs.lstatSync(file, { throwIfNoEntry: false })?.isFile() === true &&
        sha256(fs.readFileSync(file)) === hash
      );
    };
    const earlier = Object.entries(manifestIn(folder)?.files ?? {}).filter(
      ([name, entry]) => !files.has(name) && isOurs(name, entry.sha256) && !isInput(name),
    );
    const outdated = earlier.filter(([, entry]) => entry.inputs !== fingerprint).map(([name]) => name);
    const renewed = new Set([...files.keys()].map((name) => path.posix.dirname(name) + path.posix.extname(name)));
    const leftovers = outdated.filter(
      (name) => !name.startsWith('report.') && renewed.has(path.posix.dirname(name) + path.posix.extname(name)),
    );
    const written = [...files].map(([name, content]) => [name, { sha256: sha256(content), inputs: fingerprint }] as const);
    const kept = [...earlier.filter(([name]) => !leftovers.includes(name)), ...written].sort(([a], [b]) => (a < b ? -1 : 1));
    replaceFiles(
      folder,
      new Map([
        ...files,
        [MANIFEST, `${JSON.stringify({ title, simulated, files: Object.fromEntries(kept) } satisfies Manifest, null, 1)}\n`],
      ]),
    );
    for (const name of leftovers) fs.rmSync(targetIn(folder, name), { force: true });
    const stale = [...new Set(outdated.filter((name) => !leftovers.includes(name)).map((name) => name.split('/')[0]))];
    return stale.length > 0
      ? [
          warning(
            'outdated',
            `Left from an earlier run, and out of date: ${stale.join(', ')}. Renew them with --format, or delete them.`,
          ),
        ]
      : [];
  });
}

/** Lists every report in the output folder. Returns the page's path, unless a page that is not ours is in the way. */
export async function writeIndex(out: string, language: Language): Promise<string | undefined> {
  const page = path.join(out, 'index.html');
  return withLock(out, () => {
    if (fs.existsSync(page) && !fs.readFileSync(page, 'utf8').includes('<meta name="generator" content="timberlab">'))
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
        'results.json',
      ];
      return manifest ? [{ folder, title: manifest.title, simulated: manifest.simulated, files }] : [];
    });
    replaceFiles(out, new Map([['index.html', indexHtml(entries, language)]]));
    return page;
  });
}

import * as fs from 'node:fs';
import path from 'node:path';
import { InputError } from '../core/notice.ts';
import { text } from '../core/text.ts';
import type { Files } from '../report/render.ts';
import { isRunning } from './lock.ts';
import { attempted, retried } from './retry.ts';
import { writeError } from './write-error.ts';

const PENDING = /^\.timberlab-(\d+)-\w+$/;

interface Replaced {
  name: string;
  target: string;
  /** The copy of what was there before. */
  old?: string;
}

/** Refuses a name that would lead out of the folder, by its spelling or through a link. */
export function targetIn(folder: string, name: string): string {
  const parts = name.split('/');
  const linked = parts
    .slice(0, -1)
    .some((_, depth) =>
      fs.lstatSync(path.join(folder, ...parts.slice(0, depth + 1)), { throwIfNoEntry: false })?.isSymbolicLink(),
    );
  if (linked || parts.some((part) => part === '' || part === '..' || /[\\:]/.test(part))) {
    throw new InputError(
      'write',
      text(
        'This would lead out of the output folder. Remove the link, or choose another folder with --out.',
        'Das würde aus dem Ausgabeordner hinausführen. Die Verknüpfung entfernen oder mit --out einen anderen Ordner wählen.',
      ),
      { file: path.join(folder, name) },
    );
  }
  return path.join(folder, ...parts);
}

/** What a killed run left behind. */
function sweep(folder: string): void {
  for (const name of fs.readdirSync(folder)) {
    const owner = PENDING.exec(name)?.[1];
    if (owner && !isRunning(Number(owner))) attempted(() => fs.rmSync(path.join(folder, name), { recursive: true, force: true }));
  }
}

/** Returns the names of the files that could not be put back. */
function undo(replaced: Replaced[]): string[] {
  return replaced
    .filter(({ target, old }) => !attempted(() => (old ? fs.renameSync(old, target) : fs.rmSync(target))))
    .map(({ name }) => name);
}

/**
 * Replaces all files or none. They are written aside first and then renamed into place, so that no file is ever half written.
 * If a rename fails, as it does on Windows for a file that is open, the earlier ones are undone. Call it under the lock.
 */
export function replaceFiles(folder: string, files: Files): void {
  sweep(folder);
  const pending = fs.mkdtempSync(path.join(folder, `.timberlab-${process.pid}-`));
  const steps = [...files].map(([name, content], index) => ({
    content,
    name,
    fresh: path.join(pending, `new-${index}`),
    old: path.join(pending, `old-${index}`),
  }));
  const replaced: Replaced[] = [];
  let current = folder;
  try {
    for (const { name, content, fresh } of steps) {
      current = targetIn(folder, name);
      fs.writeFileSync(fresh, content, { flush: true });
    }
    for (const { name, fresh, old } of steps) {
      current = targetIn(folder, name);
      fs.mkdirSync(path.dirname(current), { recursive: true });
      const existed = fs.existsSync(current);
      if (existed) retried(() => fs.copyFileSync(current, old, fs.constants.COPYFILE_FICLONE));
      retried(() => fs.renameSync(fresh, current));
      replaced.push({ name, target: current, old: existed ? old : undefined });
    }
  } catch (error) {
    throw writeError(error, current, undo(replaced));
  } finally {
    attempted(() => fs.rmSync(pending, { recursive: true, force: true }));
  }
}

import * as fs from 'node:fs';
import path from 'node:path';
import { InputError } from '../core/notice.ts';
import type { Files } from '../report/render.ts';
import { errorCode } from './files.ts';

const PENDING = /^\.timberlab-(\d+)-\w+$/;
const LOCK = '.timberlab-lock';

function isRunning(pid: number): boolean {
  try {
    return pid > 0 && process.kill(pid, 0);
  } catch (error) {
    return errorCode(error) === 'EPERM';
  }
}

/** Lets one run at a time change a folder. A lock whose process is gone, or which is a minute old, is taken over. */
export async function withLock<T>(folder: string, work: () => T): Promise<T> {
  const lock = path.join(folder, LOCK);
  for (;;) {
    try {
      fs.mkdirSync(folder, { recursive: true });
      fs.closeSync(fs.openSync(lock, 'wx'));
      break;
    } catch (error) {
      if (errorCode(error) !== 'EEXIST' || !fs.statSync(folder).isDirectory()) throw explained(error, folder);
      try {
        const [owner, age] = [Number(fs.readFileSync(lock, 'utf8')), Date.now() - fs.statSync(lock).mtimeMs];
        if (age > 60_000 || (owner > 0 ? !isRunning(owner) : age > 2000)) fs.rmSync(lock, { force: true });
      } catch (vanished) {
        if (errorCode(vanished) !== 'ENOENT') throw explained(vanished, lock);
      }
      await new Promise((resume) => setTimeout(resume, 25));
    }
  }
  // With a listener, Ctrl-C waits for this synchronous work instead of ending the process in the middle of it.
  const interrupted = (signal: NodeJS.Signals): void => {
    release();
    if (process.listenerCount(signal) === 0) process.kill(process.pid, signal);
  };
  const release = (): unknown => process.off('SIGINT', interrupted).off('SIGTERM', interrupted);
  process.on('SIGINT', interrupted).on('SIGTERM', interrupted);
  try {
    fs.writeFileSync(lock, String(process.pid));
    return work();
  } catch (error) {
    throw explained(error, folder);
  } finally {
    fs.rmSync(lock, { force: true });
    // Two turns of the event loop have a poll between them, in which a waiting signal is delivered.
    for (let turn = 0; turn < 2; turn++) await new Promise(setImmediate);
    release();
  }
}

function explained(error: unknown, file: string): unknown {
  const code = errorCode(error);
  if (error instanceof InputError || code === undefined) return error;
  const cause = ['ENOSPC', 'EDQUOT', 'EFBIG'].includes(code)
    ? 'The disk is full. Free some space and run again.'
    : ['EBUSY', 'EPERM', 'EACCES'].includes(code)
      ? 'It is open in another program, such as Word, Excel or a PDF viewer, or write-protected. Close it and run again.'
      : `Writing failed (${code}). Choose another folder with --out.`;
  return new InputError('write', `Cannot write this. ${cause} The previous report is unchanged.`, { file });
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
      'This would lead out of the output folder. Remove the link, or choose another folder with --out.',
      { file: path.join(folder, name) },
    );
  }
  return path.join(folder, ...parts);
}

/** What a killed run left behind. */
function sweep(folder: string): void {
  for (const name of fs.readdirSync(folder)) {
    const owner = PENDING.exec(name)?.[1];
    if (owner && !isRunning(Number(owner))) fs.rmSync(path.join(folder, name), { recursive: true, force: true });
  }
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
  const replaced: { target: string; old?: string }[] = [];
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
      if (existed) fs.copyFileSync(current, old, fs.constants.COPYFILE_FICLONE);
      fs.renameSync(fresh, current);
      replaced.push({ target: current, old: existed ? old : undefined });
    }
  } catch (error) {
    for (const { target, old } of replaced.reverse()) {
      if (old) fs.renameSync(old, target);
      else fs.rmSync(target);
    }
    throw explained(error, current);
  } finally {
    fs.rmSync(pending, { recursive: true, force: true });
  }
}

import * as fs from 'node:fs';
import path from 'node:path';
import { errorCode } from './files.ts';
import { attempted, retried } from './retry.ts';
import { writeError } from './write-error.ts';

const LOCK = '.timberlab-lock';
/** In ms. No run takes this long to write its files. */
const OLDEST_LOCK = 60_000;
/** In ms. A run writes its process id into the lock at once. */
const OLDEST_EMPTY_LOCK = 2000;

export function isRunning(pid: number): boolean {
  try {
    return pid > 0 && process.kill(pid, 0);
  } catch (error) {
    return errorCode(error) === 'EPERM';
  }
}

function removeIfAbandoned(lock: string): void {
  const owner = Number(fs.readFileSync(lock, 'utf8'));
  const age = Date.now() - fs.statSync(lock).mtimeMs;
  if (age > OLDEST_LOCK || (owner > 0 ? !isRunning(owner) : age > OLDEST_EMPTY_LOCK)) fs.rmSync(lock, { force: true });
}

async function acquire(folder: string, lock: string): Promise<void> {
  for (;;) {
    try {
      fs.mkdirSync(folder, { recursive: true });
      fs.closeSync(retried(() => fs.openSync(lock, 'wx')));
      return;
    } catch (error) {
      if (errorCode(error) !== 'EEXIST' || !fs.statSync(folder).isDirectory()) throw writeError(error, folder);
    }
    try {
      retried(() => removeIfAbandoned(lock));
    } catch (error) {
      if (errorCode(error) !== 'ENOENT') throw writeError(error, lock);
    }
    await new Promise((resume) => setTimeout(resume, 25));
  }
}

/** Lets one run at a time change a folder. A lock whose process is gone, or which is a minute old, is taken over. */
export async function withLock<T>(folder: string, work: () => T): Promise<T> {
  const lock = path.join(folder, LOCK);
  await acquire(folder, lock);
  // With a listener, Ctrl-C waits for this synchronous work instead of ending the process in the middle of it.
  const interrupted = (signal: NodeJS.Signals): void => {
    release();
    if (process.listenerCount(signal) === 0) process.kill(process.pid, signal);
  };
  const release = (): unknown => process.off('SIGINT', interrupted).off('SIGTERM', interrupted);
  process.on('SIGINT', interrupted).on('SIGTERM', interrupted);
  try {
    retried(() => fs.writeFileSync(lock, String(process.pid)));
    return work();
  } catch (error) {
    throw writeError(error, folder);
  } finally {
    attempted(() => fs.rmSync(lock, { force: true }));
    // Two turns of the event loop have a poll between them, in which a waiting signal is delivered.
    for (let turn = 0; turn < 2; turn++) await new Promise(setImmediate);
    release();
  }
}

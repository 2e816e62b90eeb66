import { errorCode } from './files.ts';

/** In ms, 2.5 s in all. A virus scanner or indexer lets go of a file within that; a program that has it open does not. */
const PAUSES = [10, 20, 40, 80, 150, 300, 400, 500, 500, 500];

export function isBlocked(error: unknown): boolean {
  return ['EPERM', 'EBUSY', 'EACCES'].includes(errorCode(error) ?? '');
}

/** Repeats an operation on a file while that is blocked. It waits synchronously, so that Ctrl-C cannot come between two renames. */
export function retried<T>(operation: () => T): T {
  for (const pause of PAUSES) {
    try {
      return operation();
    } catch (error) {
      if (!isBlocked(error)) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, pause);
    }
  }
  return operation();
}

/** For tidying up, whose failure must not fail the run. Returns whether it worked. */
export function attempted(operation: () => void): boolean {
  try {
    retried(operation);
    return true;
  } catch (error) {
    if (errorCode(error) === undefined) throw error;
    return false;
  }
}

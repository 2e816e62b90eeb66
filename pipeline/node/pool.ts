import { availableParallelism } from 'node:os';
import { Worker } from 'node:worker_threads';
import { workerFor, type Job, type JobName } from '../study/jobs.ts';
import type { Progress } from '../study/reader.ts';
import { diskReader } from './files.ts';

/** What a worker is given. */
export interface SharedWork {
  job: JobName;
  tasks: Job<JobName>['task'][];
  counter: Int32Array;
}

export interface FinishedTask {
  index: number;
  result: unknown;
}

const MOST_THREADS = 8;

/** The variable TIMBERLAB_THREADS overrides the number of threads. Results never depend on it. */
function threadsFor(tasks: number, worthwhile: number): number {
  const asked = Number(process.env.TIMBERLAB_THREADS);
  return Math.max(
    1,
    Math.min(tasks, asked >= 1 ? Math.floor(asked) : Math.min(availableParallelism(), MOST_THREADS, Math.floor(worthwhile))),
  );
}

/**
 * Does the tasks and returns their results in order. This thread works too, and all threads take the next task from one
 * shared counter, so none waits for another. `worthwhile` is how many threads the work would repay the start of.
 */
export async function runTasks<Name extends JobName>(
  job: Name,
  tasks: Job<Name>['task'][],
  worthwhile: number,
  progress?: Progress,
): Promise<Job<Name>['result'][]> {
  const results = new Array<Job<Name>['result']>(tasks.length);
  const counter = new Int32Array(new SharedArrayBuffer(4));
  const workerData: SharedWork = { job, tasks, counter };
  const workers = Array.from(
    { length: threadsFor(tasks.length, worthwhile) - 1 },
    () => new Worker(new URL('./worker.js', import.meta.url), { workerData, execArgv: [] }),
  );
  try {
    await new Promise<void>((resolve, reject) => {
      let done = 0;
      const note = ({ index, result }: FinishedTask): void => {
        results[index] = result as Job<Name>['result'];
        done++;
        progress?.(done, tasks.length);
        if (done === tasks.length) resolve();
      };
      for (const worker of workers) worker.on('message', note).on('error', reject);
      if (tasks.length === 0) resolve();
      (async (): Promise<void> => {
        const work = await workerFor(job, diskReader);
        for (let index = Atomics.add(counter, 0, 1); index < tasks.length; index = Atomics.add(counter, 0, 1)) {
          note({ index, result: await work(tasks[index]) });
          // Lets the workers' results in.
          if (workers.length > 0 && index % 8 === 0) await new Promise(setImmediate);
        }
      })().catch(reject);
    });
  } finally {
    for (const worker of workers) void worker.terminate();
  }
  return results;
}

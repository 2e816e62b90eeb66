import { parentPort, workerData } from 'node:worker_threads';
import { workerFor } from '../study/jobs.ts';
import { diskReader } from './files.ts';
import type { FinishedTask, SharedWork } from './pool.ts';

const { job, tasks, counter } = workerData as SharedWork;
const work = await workerFor(job, diskReader);
for (let index = Atomics.add(counter, 0, 1); index < tasks.length; index = Atomics.add(counter, 0, 1)) {
  parentPort?.postMessage({ index, result: await work(tasks[index]) } satisfies FinishedTask);
}

import { parentPort, workerData } from 'node:worker_threads';
import { JOBS, type Report, type Shift } from '../study/jobs.ts';

const { job, tasks, counter } = workerData as Shift;
const work = (await JOBS[job]()) as (task: unknown) => unknown;
for (let index = Atomics.add(counter, 0, 1); index < tasks.length; index = Atomics.add(counter, 0, 1)) {
  parentPort?.postMessage({ index, result: await work(tasks[index]) } satisfies Report);
}

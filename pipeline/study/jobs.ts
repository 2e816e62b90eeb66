import type { Reader } from './reader.ts';

/** The work that can be shared among threads. Tasks and results are plain data. */
const JOBS = {
  simulate: async () => (await import('../analyse/simulate/runs.ts')).runBatch,
  record: async () => (await import('./records/task.ts')).runRecordTask,
};

export type JobName = keyof typeof JOBS;
type Work<Name extends JobName> = Awaited<ReturnType<(typeof JOBS)[Name]>>;

export interface Job<Name extends JobName> {
  task: Parameters<Work<Name>>[0];
  result: Awaited<ReturnType<Work<Name>>>;
}

/** Loads a job's code, and gives the function that does one of its tasks in this thread. */
export async function workerFor<Name extends JobName>(
  job: Name,
  reader: Reader,
): Promise<(task: Job<Name>['task']) => Promise<Job<Name>['result']>> {
  const work = (await JOBS[job]()) as (task: Job<Name>['task'], reader: Reader) => Promise<Job<Name>['result']>;
  return (task) => work(task, reader);
}

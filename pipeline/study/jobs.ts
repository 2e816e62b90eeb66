/** The work that can be shared among threads. Tasks and results are plain data. */
export const JOBS = {
  simulate: async () => (await import('../analyse/simulate/runs.ts')).runBatch,
  record: async () => (await import('./records/task.ts')).runRecordTask,
};

export type JobName = keyof typeof JOBS;
type Work<Name extends JobName> = Awaited<ReturnType<(typeof JOBS)[Name]>>;

export interface Job<Name extends JobName> {
  task: Parameters<Work<Name>>[0];
  result: Awaited<ReturnType<Work<Name>>>;
}

/** What a worker is given. */
export interface Shift {
  job: JobName;
  tasks: unknown[];
  counter: Int32Array;
}

export interface Report {
  index: number;
  result: unknown;
}

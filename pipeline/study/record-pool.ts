import { runRecordTask, type RecordResult, type RecordTask } from './record-task.ts';

export type Progress = (done: number, total: number) => void;

export async function runRecordTasks(tasks: RecordTask[], progress?: Progress): Promise<RecordResult[]> {
  const results: RecordResult[] = [];
  for (const task of tasks) {
    results.push(await runRecordTask(task));
    progress?.(results.length, tasks.length);
  }
  return results;
}

import type { Outcome } from '../../core/result.ts';
import type { Table } from '../../core/table.ts';
import type { SavedFit } from '../../models/saved.ts';
import { reportFit } from './fit-report.ts';
import { calculateFit } from './fit-result.ts';
import { fitProblem, type FitOptions } from './problem.ts';

export { parameterTable, withError } from './parameter-table.ts';

export function fit(table: Table, options: FitOptions): Outcome & { saved?: SavedFit } {
  const problem = fitProblem(table, options);
  const result = calculateFit(problem, options);
  return { ...reportFit(table, problem, result, options), saved: result.saved };
}

import type { Outcome } from '../../core/result.ts';
import { getColumn, numbersOf, shortName, type Table } from '../../core/table.ts';
import { completeRows, valuesOf } from '../groups.ts';
import { correlationMatrix } from './correlation-matrix.ts';
import { reportCorrelations } from './correlation-report.ts';

/** Over the rows that have every value, so that the matrix is a consistent one. */
export function correlations(table: Table, names: string[]): Outcome {
  const columns = names
    .map((name) => getColumn(table, name))
    .map((column) => ({ column, name: shortName(column), values: numbersOf(table, column) }));
  const complete = completeRows(table, columns);
  const variables = columns.map(({ column, name, values }) => ({
    name: column.name,
    title: name,
    values: valuesOf(complete, values),
  }));
  const matrix = correlationMatrix(variables.map(({ values }) => values));
  return reportCorrelations(matrix, variables, complete.notices);
}

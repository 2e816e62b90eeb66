import { warning } from '../../core/notice.ts';
import { emptyOutcome, type Outcome, type OutcomeTable } from '../../core/result.ts';
import { getColumn, numbersOf, shortName, type Table } from '../../core/table.ts';
import { text, type Value } from '../../core/text.ts';
import { correlation, sumOfSquares } from '../../numerics/summary.ts';
import { completeRows, valuesOf } from '../groups.ts';

export interface Variable {
  name: string;
  title: Value;
  values: number[];
}

export function correlationTable(variables: Variable[]): OutcomeTable {
  const key = variables.some(({ name }) => name === 'variable') ? 'variable_name' : 'variable';
  return {
    caption: text("Pearson's correlation coefficients", 'Korrelationskoeffizienten nach Pearson'),
    keys: 1,
    columns: [
      { name: key, title: '', labels: new Map(variables.map(({ name, title }) => [name, title])) },
      ...variables.map(({ name, title }) => ({ name, title, precision: { decimals: 2 } })),
    ],
    rows: variables.map((a) => ({
      ...Object.fromEntries(variables.map((b) => [b.name, correlation(a.values, b.values)])),
      [key]: a.name,
    })),
    note: text('$n$ = {n}.', '$n$ = {n}.', { n: variables[0].values.length }),
  };
}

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
  const constant = variables.filter(({ values }) => sumOfSquares(values) === 0).map(({ title }) => title);
  const none = text(
    'What does not vary has no correlation: {constant}.',
    'Was nicht streut, hat keine Korrelation: {constant}.',
    { constant },
  );
  return {
    ...emptyOutcome(text('Correlations', 'Korrelationen')),
    tables: { correlation: correlationTable(variables) },
    notices: [...complete.notices, ...(constant.length > 0 ? [warning('no-scatter', none)] : [])],
  };
}

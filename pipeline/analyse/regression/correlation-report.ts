import { qualifying, warning, type Notice } from '../../core/notice.ts';
import type { Outcome, OutcomeTable } from '../../core/result.ts';
import { text, type Value } from '../../core/text.ts';
import { outcomeFrom } from '../sections.ts';
import type { CorrelationMatrix } from './correlation-matrix.ts';

export interface Variable {
  name: string;
  title: Value;
  values: number[];
}

export function correlationTable({ n, coefficients }: CorrelationMatrix, variables: Omit<Variable, 'values'>[]): OutcomeTable {
  const key = variables.some(({ name }) => name === 'variable') ? 'variable_name' : 'variable';
  return {
    caption: text("Pearson's correlation coefficients", 'Korrelationskoeffizienten nach Pearson'),
    keys: 1,
    columns: [
      { name: key, title: '', labels: new Map(variables.map(({ name, title }) => [name, title])) },
      ...variables.map(({ name, title }) => ({ name, title, precision: { decimals: 2 } })),
    ],
    rows: variables.map((a, i) => ({
      ...Object.fromEntries(variables.map((b, j) => [b.name, coefficients[i][j]])),
      [key]: a.name,
    })),
    note: text('$n$ = {n}.', '$n$ = {n}.', { n }),
  };
}

export function reportCorrelations(matrix: CorrelationMatrix, variables: Variable[], inputNotices: Notice[]): Outcome {
  const constant = matrix.constant.map((index) => variables[index].title);
  const message = text(
    'What does not vary has no correlation: {constant}.',
    'Was nicht streut, hat keine Korrelation: {constant}.',
    { constant },
  );
  return outcomeFrom(text('Correlations', 'Korrelationen'), [
    { tables: { correlation: correlationTable(matrix, variables) }, notices: inputNotices },
    { notices: constant.length > 0 ? [qualifying(warning('no-scatter', message))] : [] },
  ]);
}

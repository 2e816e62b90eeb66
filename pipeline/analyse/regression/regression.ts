import type { Outcome } from '../../core/result.ts';
import type { Settings } from '../../core/settings.ts';
import { allRows, getColumn, idsOf, labelAt, numbersOf, shortName, type Column, type Table } from '../../core/table.ts';
import { text } from '../../core/text.ts';
import { completeRows, groupRows, mergedSpellingNotices, valuesOf, type Group } from '../groups.ts';
import { correlationMatrix } from './correlation-matrix.ts';
import { fitAndDiagnose } from './diagnostics.ts';
import { predictAt } from './predictions.ts';
import { reportRegression } from './regression-report.ts';
import { regressorsOf, valueAt, wordsOf } from './regressors.ts';

export interface RegressionOptions {
  regression: string;
  /** A column of words enters with a term for each value but the first. */
  on: string[];
  intercept?: boolean;
  /** Values of the regressors at which to give intervals. */
  predict?: Settings[];
  by?: string[];
}

/** NaN where a row has neither a number nor a word. */
function presenceOf(table: Table, column: Column): ArrayLike<number> {
  return column.numbers ? numbersOf(table, column) : allRows(table).map((row) => (labelAt(column, row) === null ? NaN : 0));
}

function withUnlabelled(groups: Group[], rows: number[]): Group[] {
  const grouped = new Set(groups.flatMap((group) => group.rows));
  const rest = rows.filter((row) => !grouped.has(row));
  return rest.length > 0 ? [...groups, { cells: [], key: '', label: text('no series', 'ohne Serie'), rows: rest }] : groups;
}

export function regression(table: Table, options: RegressionOptions): Outcome {
  const response = getColumn(table, options.regression);
  const columns = options.on.map((name) => getColumn(table, name));
  const measured = numbersOf(table, response);
  const { rows, notices } = completeRows(table, [
    { name: shortName(response), values: measured },
    ...columns.map((column) => ({ name: shortName(column), values: presenceOf(table, column) })),
  ]);
  const regressors = columns.flatMap((column) => regressorsOf(table, column, rows));
  const y = valuesOf({ rows }, measured);
  const xs = regressors.map(({ values }) => values);
  const fit = fitAndDiagnose(y, xs, options.intercept ?? true);
  const predictions = options.predict?.map((point) => {
    const x = regressors.map((regressor) => valueAt(point, regressor));
    return { point, ...predictAt(fit, xs, x) };
  });
  const grouping = groupRows(table, options.by ?? [], rows);
  const spellings = columns
    .filter((column) => !column.numbers && !grouping.columns.includes(column))
    .flatMap((column) => mergedSpellingNotices(column, wordsOf(table, column)));
  // The series only colour the plot, so a row without one is not left out.
  const inputNotices = [...notices, ...grouping.notices.filter(({ code }) => code !== 'missing-values'), ...spellings];
  return reportRegression(
    { fit, predictions, correlations: correlationMatrix([y, ...xs]) },
    { response, regressors, rows, groups: withUnlabelled(grouping.groups, rows), ids: idsOf(table), inputNotices },
  );
}

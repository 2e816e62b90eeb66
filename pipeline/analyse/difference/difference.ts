import type { Filter } from '../../core/filter.ts';
import { InputError } from '../../core/notice.ts';
import type { Outcome } from '../../core/result.ts';
import { findColumn, getColumn, idsOf, numbersOf, placeOf, shortName, type Column, type Table } from '../../core/table.ts';
import { text } from '../../core/text.ts';
import {
  completeRows,
  controlNotices,
  groupNamed,
  groupRows,
  leftOut,
  requireGroups,
  type Group,
  type Grouping,
} from '../groups.ts';
import { lowerBoundNotices } from '../lower-bounds.ts';
import { reportDifference } from './difference-report.ts';
import type { Comparison } from './difference-setup.ts';
import { estimateDifferences, type Observation } from './log-model.ts';

export interface DifferenceOptions {
  difference: string;
  /** The column whose groups are compared; `campaign` if absent. */
  between?: string;
  /** The series to allow for. */
  by?: string[];
  /** The group to measure against; that of the first row if absent. */
  control?: string | number;
  /** The difference is also given at equal values of these. */
  covariates?: string[];
  censored?: Filter;
}

function factorOf(table: Table, between: string | undefined): Column {
  const column = between === undefined ? findColumn(table, 'campaign') : getColumn(table, between);
  if (column) return column;
  throw new InputError(
    'no-groups',
    text(
      'A difference needs groups to compare. Name their column with `between`.',
      'Ein Unterschied braucht Gruppen zum Vergleich. Ihre Spalte mit `between` angeben.',
    ),
  );
}

function positiveValues(table: Table, column: Column): Float64Array {
  const values = numbersOf(table, column);
  const row = values.findIndex((value) => value <= 0);
  if (row < 0) return values;
  const message = text(
    'A difference in per cent needs values above 0, but {id} has {value}. Correct or exclude it, or use `anova`.',
    'Ein Unterschied in Prozent braucht Werte über 0, {id} hat aber {value}. Den Wert berichtigen, den Prüfkörper ausschließen oder `anova` verwenden.',
    { id: idsOf(table)[row], value: values[row] },
  );
  throw new InputError('impossible-input', message, placeOf(table, row, column));
}

/** Strength goes with a power of density or size, so a covariate enters as its logarithm where it has one. */
function covariateValues(table: Table, column: Column): Float64Array {
  const values = numbersOf(table, column);
  return values.some((value) => value <= 0) ? values : values.map(Math.log);
}

function controlOf({ groups, columns }: Grouping, named: string | number | undefined): Group {
  if (groups.length < 2) {
    const message = text(
      'A difference needs values in two or more groups of {name}.',
      'Ein Unterschied braucht Werte in mindestens zwei Gruppen von {name}.',
      { name: shortName(columns[0]) },
    );
    throw new InputError('no-groups', message);
  }
  return named === undefined ? groups.reduce((a, b) => (b.rows[0] < a.rows[0] ? b : a)) : groupNamed(groups, named);
}

function compareGroup(
  group: Group,
  control: Group,
  series: Grouping,
  values: Float64Array,
  covariates: Float64Array[],
): Comparison {
  const seriesAt = new Map(series.groups.flatMap(({ rows }, index) => rows.map((row) => [row, index] as const)));
  const observe = (row: number, isControl: boolean): Observation[] => {
    const index = seriesAt.get(row);
    const own = covariates.map((column) => column[row]);
    return index === undefined ? [] : [{ value: values[row], series: index, isControl, covariates: own }];
  };
  const all = [...control.rows.flatMap((row) => observe(row, true)), ...group.rows.flatMap((row) => observe(row, false))];
  const measured = estimateDifferences(all.map((one) => ({ ...one, covariates: [] })));
  const complete = all.filter((one) => !one.covariates.some(Number.isNaN));
  const present = new Set(all.map((one) => one.series));
  return {
    group,
    measured,
    adjusted: covariates.length > 0 ? estimateDifferences(complete) : undefined,
    unshared: series.groups.filter((_, index) => present.has(index) && !measured?.bySeries.has(index)),
  };
}

function refuseWithoutSharedSeries(comparisons: Comparison[], control: Group): void {
  if (comparisons.some(({ measured }) => measured)) return;
  const message = text(
    'No other group has a series in common with {control}. Name the series alike, or name what they share with `by`.',
    'Keine andere Gruppe hat eine Serie mit {control} gemeinsam. Die Serien gleich benennen oder mit `by` angeben, was sie gemeinsam haben.',
    { control: control.label },
  );
  throw new InputError('no-groups', message);
}

/** How much each group differs from a control, in per cent, allowing for the series. */
export function difference(table: Table, options: DifferenceOptions): Outcome {
  const column = getColumn(table, options.difference);
  const factor = factorOf(table, options.between);
  const values = positiveValues(table, column);
  const complete = completeRows(table, [{ name: shortName(column), values }]);
  const by = (options.by ?? []).filter((name) => getColumn(table, name) !== factor);
  const series = groupRows(table, by, complete.rows);
  requireGroups(table, series, shortName(column));
  const between = groupRows(table, [factor.name], complete.rows);
  const control = controlOf(between, options.control);
  const covariates = (options.covariates ?? []).map((name) => getColumn(table, name));
  const covariateColumns = covariates.map((covariate) => covariateValues(table, covariate));
  const comparisons = between.groups
    .filter((group) => group !== control)
    .map((group) => compareGroup(group, control, series, values, covariateColumns));
  refuseWithoutSharedSeries(comparisons, control);
  const incomplete = complete.rows.filter((row) => covariateColumns.some((own) => Number.isNaN(own[row])));
  const inputNotices = [
    ...complete.notices,
    ...series.notices,
    ...between.notices,
    ...controlNotices(between.groups, control),
    ...leftOut(table, incomplete, covariates.map(shortName)),
    ...lowerBoundNotices('difference', table, complete.rows, options.censored),
  ];
  return reportDifference(comparisons, { column, factor, series, control, covariates, inputNotices });
}

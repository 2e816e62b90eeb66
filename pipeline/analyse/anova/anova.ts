import { matches, type Filter } from '../../core/filter.ts';
import type { Outcome } from '../../core/result.ts';
import { settingIn, type Setting } from '../../core/settings.ts';
import { getColumn, idsOf, numbersOf, shortName, type Table } from '../../core/table.ts';
import { completeRows, controlNotices, groupNamed, groupRows } from '../groups.ts';
import { lowerBoundNotices } from '../lower-bounds.ts';
import { SIGNIFICANCE } from '../significance.ts';
import { reportAnova } from './anova-report.ts';
import type { ComparisonMethod } from './comparisons.ts';
import { refuseEmptyCells, refuseLargeModel, refuseSingleLevels, refuseUnfitMethods } from './refusals.ts';
import { decompose } from './sums-of-squares.ts';
import { designOf, examineGroups } from './variance.ts';

export interface AnovaOptions {
  anova: string;
  by: string[];
  covariates?: string[];
  interactions?: boolean;
  type?: 1 | 2 | 3;
  control?: string | number;
  comparisons?: ComparisonMethod[];
  /** The significance level. */
  significance?: number;
  /** Prints Welch's and the Kruskal-Wallis test even where no check fails. */
  robust?: boolean;
  /** A difference for which to give the number of specimens needed. */
  difference?: Setting;
  censored?: Filter;
}

export function anova(table: Table, options: AnovaOptions): Outcome {
  const { type = 2, significance: alpha = SIGNIFICANCE, interactions = true } = options;
  const [response, ...covariates] = [options.anova, ...(options.covariates ?? [])].map((name) => {
    const column = getColumn(table, name);
    return { column, name: shortName(column), values: numbersOf(table, column) };
  });
  const complete = completeRows(table, [response, ...covariates]);
  const grouping = groupRows(table, options.by, complete.rows);
  const { groups } = grouping;
  const sample = { groups, values: response.values, covariates: covariates.map(({ values }) => values) };
  refuseSingleLevels(table, grouping);
  const design = designOf(sample, grouping.columns.length, interactions);
  const boundNotices = lowerBoundNotices('anova', table, design.rows, options.censored);
  refuseLargeModel(design);
  const decomposition = decompose(design, type);
  refuseEmptyCells(decomposition, type);

  const control = options.control === undefined ? undefined : groupNamed(groups, options.control);
  const methods = options.comparisons ?? [control ? 'dunnett' : 'tukey'];
  refuseUnfitMethods(methods, sample, control);
  const difference =
    options.difference === undefined ? undefined : settingIn('difference', options.difference, response.column.unit);
  const examination = examineGroups(sample, decomposition, { methods, alpha, control, difference });
  return reportAnova(
    { design, decomposition, ...examination },
    {
      column: response.column,
      values: response.values,
      ids: idsOf(table),
      grouping,
      censored: options.censored && matches(table, options.censored),
      covariates: covariates.map(({ column }) => column),
      type,
      alpha,
      control,
      comparisonsAsked: options.comparisons !== undefined || control !== undefined,
      robustAsked: options.robust === true,
      inputNotices: [...complete.notices, ...grouping.notices, ...boundNotices],
      controlNotices: controlNotices(groups, control),
    },
  );
}

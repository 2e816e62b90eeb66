import { matches, type Filter } from '../../core/filter.ts';
import { info, InputError, warning, type Notice } from '../../core/notice.ts';
import { emptyOutcome, extend, type Outcome } from '../../core/result.ts';
import { settingIn, type Setting } from '../../core/settings.ts';
import { getColumn, idsOf, numbersOf, placeOf, shortName, type Table } from '../../core/table.ts';
import { some, text } from '../../core/text.ts';
import { checkNormality, checkOutlier, checkSize, checkVariances, reportChecks } from '../checks.ts';
import { completeRows, controlNotices, groupNamed, groupRows, type Grouping } from '../groups.ts';
import { quantilePlot, specimensPlot } from '../plots.ts';
import { compareGroups, groupMeans, type ComparisonMethod } from './comparisons.ts';
import { reportComparisons } from './comparisons-report.ts';
import { furtherTests, powerOf } from './further-tests.ts';
import { decompose } from './sums-of-squares.ts';
import { reportTerms } from './terms-report.ts';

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

const MOST_COMPARED = 40;
const UNADJUSTABLE = text(
  'Welch, Games-Howell and Kruskal-Wallis cannot adjust for covariates. To get them, add an ANOVA without `covariates`.',
  'Welch, Games-Howell und Kruskal-Wallis können Kovariaten nicht berücksichtigen. Für sie eine Varianzanalyse ohne `covariates` ergänzen.',
);

function levelIndices(table: Table, { columns, groups }: Grouping): number[][] {
  return columns.map((column, factor) => {
    const levels = new Map([...new Set(groups.map(({ cells }) => cells[factor]))].map((level, index) => [level, index]));
    if (levels.size < 2) {
      const single = text(
        'There is only one group, so nothing can be compared. Leave the column out of `by`.',
        'Es gibt nur eine Gruppe, also nichts zu vergleichen. Die Spalte aus `by` weglassen.',
      );
      throw new InputError('one-group', single, placeOf(table, undefined, column));
    }
    return groups.flatMap(({ cells, rows }) => rows.map(() => levels.get(cells[factor]) ?? 0));
  });
}

function censoredNotice(table: Table, filter: Filter | undefined, rows: number[]): Notice[] {
  const [censored, ids] = [filter ? matches(table, filter) : [], idsOf(table)];
  const bounds = rows.filter((row) => censored[row]).map((row) => ids[row]);
  const message = text(
    'The ANOVA takes lower bounds as if they were strengths, which understates their groups: {ids}.',
    'Die Varianzanalyse behandelt untere Schranken wie Festigkeiten und unterschätzt damit deren Gruppen: {ids}.',
    { ids: some(bounds) },
  );
  return bounds.length > 0 ? [warning('censored', message)] : [];
}

export function anova(table: Table, options: AnovaOptions): Outcome {
  const { type = 2, significance: alpha = 0.05 } = options;
  const [response, ...covariates] = [options.anova, ...(options.covariates ?? [])].map((name) => {
    const column = getColumn(table, name);
    return { column, name: shortName(column), values: numbersOf(table, column) };
  });
  const complete = completeRows(table, [response, ...covariates]);
  const grouping = groupRows(table, options.by, complete.rows);
  const { groups } = grouping;
  const rows = groups.flatMap((group) => group.rows);
  const factors = levelIndices(table, grouping);
  const design = {
    y: rows.map((row) => response.values[row]),
    factors,
    covariates: covariates.map(({ values }) => rows.map((row) => values[row])),
  };
  const outcome = emptyOutcome(text('Analysis of variance of {name}', 'Varianzanalyse von {name}', { name: response.name }));
  outcome.notices.push(...complete.notices, ...grouping.notices, ...censoredNotice(table, options.censored, rows));

  const replicated = rows.length > groups.length + covariates.length;
  const order = options.interactions === false ? 1 : Math.max(1, factors.length - (replicated ? 0 : 1));
  if (order < factors.length && options.interactions !== false) {
    outcome.notices.push(
      info(
        'no-replicates',
        text(
          'With one specimen per combination, the highest interaction serves as the residual.',
          'Bei einem Prüfkörper je Kombination dient die höchste Wechselwirkung als Residuum.',
        ),
      ),
    );
  }
  const decomposition = decompose({ ...design, order }, type);
  extend(
    outcome,
    reportTerms(decomposition, {
      response: response.column,
      factors: grouping.columns,
      covariates: covariates.map(({ column }) => column),
      type,
      alpha,
    }),
  );

  const control = options.control === undefined ? undefined : groupNamed(groups, options.control);
  outcome.notices.push(...controlNotices(groups, control));
  const means = groupMeans(
    groups,
    response.values,
    covariates.map(({ values }) => values),
  );
  const methods = options.comparisons ?? [control ? 'dunnett' : 'tukey'];
  const tooMany = groups.length > MOST_COMPARED;
  const comparisons = tooMany ? [] : methods.flatMap((method) => compareGroups(groups, means, method, alpha, control));
  if (tooMany)
    outcome.notices.push(
      info(
        'many-groups',
        text('More than {most} groups are not compared in pairs.', 'Mehr als {most} Gruppen werden nicht paarweise verglichen.', {
          most: MOST_COMPARED,
        }),
      ),
    );
  const asked = options.comparisons !== undefined || control !== undefined;
  extend(
    outcome,
    reportComparisons(comparisons, {
      response: response.column,
      alpha,
      control,
      adjusted: means.adjusted,
      detail: !asked && (factors.length > 1 || comparisons.length > 21),
    }),
  );

  const ids = idsOf(table);
  const residuals = new Float64Array(table.length);
  rows.forEach((row, index) => (residuals[row] = decomposition.residuals[index]));
  const [normality, variances] = [checkNormality(decomposition.residuals), checkVariances(groups, residuals)];
  const doubtful = normality.outcome === 'failed' || variances.outcome === 'failed';
  extend(
    outcome,
    reportChecks(
      [normality, variances, ...groups.flatMap((group) => [checkOutlier(group, residuals, ids), checkSize(group)])],
      response.name,
    ),
  );
  if (!means.adjusted) extend(outcome, furtherTests(groups, response.values, options.robust === true || doubtful));
  else if (options.robust === true || doubtful) outcome.notices.push(warning('covariates', UNADJUSTABLE));
  const difference =
    options.difference === undefined ? undefined : settingIn('difference', options.difference, response.column.unit);
  extend(outcome, powerOf(groups, means, { unit: response.column.unit, alpha, control, difference }));
  outcome.figures.push({ ...specimensPlot(table, response.column, response.values, grouping), detail: true });
  if (decomposition.rss > 0)
    outcome.figures.push(
      quantilePlot(
        rows.map((row) => ({ x: 0, y: residuals[row], id: ids[row] })),
        response.column.unit,
        normality.outcome !== 'failed',
      ),
    );
  return outcome;
}

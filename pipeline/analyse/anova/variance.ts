import { checkNormality, checkOutlier, checkSize, checkVariances, type Check } from '../checks.ts';
import { valuesOf, type Group } from '../groups.ts';
import { compareGroups, groupMeans, type ComparisonMethod, type GroupDifference } from './comparisons.ts';
import { powerOf, robustTests, type Power, type RobustTests } from './further-tests.ts';
import type { Decomposition, Design } from './sums-of-squares.ts';

/** Forty groups make 780 pairs, which is more than anyone reads. */
export const MOST_COMPARED = 40;

/** The values and each covariate have an entry for every row of the table. */
export interface Sample {
  groups: readonly Group[];
  values: ArrayLike<number>;
  covariates: ArrayLike<number>[];
}

export interface GroupedDesign extends Design {
  /** The table's row for each observation. */
  rows: number[];
  /** Without replicates, the highest interaction has to serve as the residual. */
  interactionAsResidual: boolean;
}

export interface Examination {
  /** Absent where there are too many groups. */
  differences?: GroupDifference[];
  /** For every row of the table. */
  residuals: Float64Array;
  normality: Check;
  variances: Check;
  groupChecks: Check[];
  /** Absent with covariates, which these tests cannot adjust for. */
  robust?: RobustTests;
  /** Absent without scatter. */
  power?: Power;
}

interface Questions {
  methods: ComparisonMethod[];
  alpha: number;
  control?: Group;
  /** A difference for which to find the number of specimens needed. */
  difference?: number;
}

function levelIndices(groups: readonly Group[], factor: number): number[] {
  const levels = new Map([...new Set(groups.map(({ cells }) => cells[factor]))].map((level, index) => [level, index]));
  return groups.flatMap(({ cells, rows }) => rows.map(() => levels.get(cells[factor]) ?? 0));
}

export function designOf({ groups, values, covariates }: Sample, factorCount: number, interactions: boolean): GroupedDesign {
  const rows = groups.flatMap((group) => group.rows);
  const replicated = rows.length > groups.length + covariates.length;
  const order = interactions ? Math.max(1, factorCount - (replicated ? 0 : 1)) : 1;
  return {
    rows,
    y: valuesOf({ rows }, values),
    factors: Array.from({ length: factorCount }, (_, factor) => levelIndices(groups, factor)),
    covariates: covariates.map((covariate) => valuesOf({ rows }, covariate)),
    order,
    interactionAsResidual: interactions && order < factorCount,
  };
}

function residualsByRow({ groups, values }: Sample, { residuals }: Decomposition): Float64Array {
  const byRow = new Float64Array(values.length);
  groups.flatMap((group) => group.rows).forEach((row, index) => (byRow[row] = residuals[index]));
  return byRow;
}

/** What follows the F tests: which groups differ, whether the assumptions hold, and what the tests could have found. */
export function examineGroups(sample: Sample, decomposition: Decomposition, questions: Questions): Examination {
  const { groups, values, covariates } = sample;
  const { methods, alpha, control } = questions;
  const means = groupMeans(groups, values, covariates);
  const residuals = residualsByRow(sample, decomposition);
  return {
    differences:
      groups.length > MOST_COMPARED
        ? undefined
        : methods.flatMap((method) => compareGroups(groups, means, method, alpha, control)),
    residuals,
    normality: checkNormality(decomposition.residuals),
    variances: checkVariances(groups, residuals),
    groupChecks: groups.flatMap((group) => [checkOutlier(group, residuals), checkSize(group)]),
    robust: covariates.length > 0 ? undefined : robustTests(groups, values),
    power: means.sd > 0 ? powerOf(groups, means, questions) : undefined,
  };
}

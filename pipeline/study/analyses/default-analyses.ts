import { groupRows } from '../../analyse/groups.ts';
import { findColumn, type Table } from '../../core/table.ts';
import type { DefaultAnalysis, TestKind } from '../../evaluate/kind.ts';
import { CAMPAIGN } from '../campaigns/factor.ts';
import { analysis as analysisSchema } from '../spec/schema-analyses.ts';
import type { Analysis } from '../spec/study.ts';
import { hasValues, mainResults } from './defaults.ts';

const MEAN_CURVES: DefaultAnalysis = { entry: { curves: 'mean' }, needsRecords: true };

function analysesOfKind(table: Table, { analyses = [], keepsSigns }: TestKind, withRecords: boolean): Analysis[] {
  const ofTable = analyses.filter(({ needsRecords }) => !needsRecords);
  // A mean of first loadings says nothing of a hysteresis.
  const means = keepsSigns ? [] : [MEAN_CURVES];
  const ofRecords = withRecords ? [...means, ...analyses.filter(({ needsRecords }) => needsRecords)] : [];
  return [...ofTable, ...ofRecords]
    .filter(({ given = [] }) => given.every((name) => hasValues(findColumn(table, name))))
    .filter(({ varied = [] }) => varied.every((name) => new Set(findColumn(table, name)?.numbers).size > 1))
    .map(({ entry }) => ({ ...analysisSchema.parse(entry), optional: true }));
}

function differenceOf(table: Table, name: string): Analysis {
  const density = findColumn(table, 'rho');
  const covariates = hasValues(density) && density.name !== name && !density.flaws?.some(Boolean) ? [density.name] : undefined;
  return { kind: 'difference', options: { difference: name, covariates }, optional: true };
}

/** An analysis that knows no series would pool the campaigns. */
function keptApart(analysis: Analysis, campaigns: string[]): Analysis[] {
  return analysis.kind === 'bearing' ? campaigns.map((label) => ({ ...analysis, where: { [CAMPAIGN]: label } })) : [analysis];
}

/** What a study without `analyses` runs. `campaigns` are the labels of those that it compares. */
export function defaultAnalyses(
  table: Table,
  kind: TestKind,
  by: string[],
  withRecords: boolean,
  campaigns: string[] = [],
): Analysis[] {
  const results = mainResults(table, kind, by);
  const analyses: Analysis[] = results.map((name) => ({ kind: 'describe', options: { describe: name, by } }));
  const ofKind = analysesOfKind(table, kind, withRecords);
  if (campaigns.length > 1)
    return [
      ...analyses,
      ...results.map((name) => differenceOf(table, name)),
      ...ofKind.flatMap((analysis) => keptApart(analysis, campaigns)),
    ];
  const { groups } = groupRows(table, by);
  if (results.length > 0 && groups.length > 1 && groups.length < table.length)
    analyses.push({ kind: 'anova', options: { anova: results[0], by }, optional: true });
  return [...analyses, ...ofKind];
}

import { groupRows } from '../../analyse/groups.ts';
import { findColumn, type Table } from '../../core/table.ts';
import type { DefaultAnalysis, TestKind } from '../../evaluate/kind.ts';
import { analysis as analysisSchema } from '../spec/schema-analyses.ts';
import type { Analysis } from '../spec/study.ts';
import { hasValues, mainResults } from './defaults.ts';

const MEAN_CURVES: DefaultAnalysis = { entry: { curves: 'mean' }, needsRecords: true };

function analysesOfKind(table: Table, { analyses = [] }: TestKind, withRecords: boolean): Analysis[] {
  const ofTable = analyses.filter(({ needsRecords }) => !needsRecords);
  const ofRecords = withRecords ? [MEAN_CURVES, ...analyses.filter(({ needsRecords }) => needsRecords)] : [];
  return [...ofTable, ...ofRecords]
    .filter(({ given = [] }) => given.every((name) => hasValues(findColumn(table, name))))
    .map(({ entry }) => ({ ...analysisSchema.parse(entry), optional: true }));
}

/** What a study without `analyses` runs. */
export function defaultAnalyses(table: Table, kind: TestKind, by: string[], withRecords: boolean): Analysis[] {
  const results = mainResults(table, kind, by);
  const analyses: Analysis[] = results.map((name) => ({ kind: 'describe', options: { describe: name, by } }));
  const { groups } = groupRows(table, by);
  if (results.length > 0 && groups.length > 1 && groups.length < table.length)
    analyses.push({ kind: 'anova', options: { anova: results[0], by }, optional: true });
  return [...analyses, ...analysesOfKind(table, kind, withRecords)];
}

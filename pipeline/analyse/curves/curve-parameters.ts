import type { Outcome } from '../../core/result.ts';
import { getColumn, type Table } from '../../core/table.ts';
import { reportCurveParameters } from './curve-parameters-report.ts';
import { calculateCurveStatistics } from './curve-statistics.ts';
import { seriesParameters } from './series-parameters.ts';

/** Mean, deviation and correlations of the embedding curve's parameters, in the form of Werner's Table 2.1.6. */
export function curveParameters(table: Table, by: string[], slope?: number): Outcome {
  const { series, notices } = seriesParameters(table, by, slope);
  const results = series.map((own) => ({ ...own, ...calculateCurveStatistics(own) }));
  const columns = by.map((name) => getColumn(table, name));
  const assumed = notices.flatMap(({ code, remark }) => (code === 'assumed' && remark !== undefined ? [remark] : []));
  const outcome = reportCurveParameters(results, columns, assumed);
  const own = notices.map((notice) => (notice.code === 'assumed' ? { ...notice, remark: undefined } : notice));
  return { ...outcome, notices: [...own, ...outcome.notices] };
}

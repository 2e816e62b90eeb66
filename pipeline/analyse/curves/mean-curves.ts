import type { ChannelPair } from '../../core/channels.ts';
import { extend, type Outcome } from '../../core/result.ts';
import { findColumn, getColumn, idsOf, numbersIn, type Table } from '../../core/table.ts';
import { groupRows, type Grouping } from '../groups.ts';
import { averageCurves, breakOf, calculateSpringLaw, type Withdrawal } from './averaging.ts';
import { reachOf, recordedRows, type Envelopes } from './envelopes.ts';
import { reportMeanCurves, reportSpringLaws, type SeriesLaw } from './mean-curves-report.ts';

const POINTS = 101;

/** The spring law of each series, over the slip of the free end if every record has it. */
export function springLaws(table: Table, grouping: Grouping, envelopes: Envelopes): { laws: SeriesLaw[]; free: boolean } {
  const ids = idsOf(table);
  const free =
    findColumn(table, 'delta_max_free') !== undefined &&
    grouping.groups.every(({ rows }) => rows.every((row) => envelopes.get(ids[row])?.second));
  const peaks = numbersIn(table, getColumn(table, 'F_max'), 'N');
  const slips = numbersIn(table, getColumn(table, free ? 'delta_max_free' : 'delta_max'), 'mm');
  const lengths = numbersIn(table, getColumn(table, 'l_ef'), 'mm');
  const testAt = (row: number): Withdrawal[] => {
    const curve = envelopes.get(ids[row])?.[free ? 'second' : 'envelope'];
    return curve ? [{ curve, peak: peaks[row], slip: slips[row], length: lengths[row] }] : [];
  };
  return { laws: grouping.groups.map((group) => ({ group, ...calculateSpringLaw(group.rows.flatMap(testAt)) })), free };
}

export function meanCurves(
  table: Table,
  by: string[],
  envelopes: Envelopes,
  { channels, hasSpringLaw }: { channels: ChannelPair; hasSpringLaw?: boolean },
): Outcome {
  const ids = idsOf(table);
  const grouping = groupRows(table, by, recordedRows(table, envelopes));
  const series = grouping.groups.map((group) => {
    const curves = group.rows.flatMap((row) => envelopes.get(ids[row])?.envelope ?? []);
    const firstBreak = curves.reduce((first, curve) => Math.min(first, breakOf(curve)), Infinity);
    const unbroken = firstBreak < reachOf(curves) ? averageCurves(curves, POINTS, firstBreak) : undefined;
    return { group, curves, points: averageCurves(curves, POINTS), unbroken };
  });
  const outcome = reportMeanCurves(series, grouping.columns, channels);
  outcome.notices.push(...grouping.notices);
  if (!hasSpringLaw) return outcome;
  const { laws, free } = springLaws(table, grouping, envelopes);
  extend(outcome, reportSpringLaws(laws, grouping.columns, free));
  return outcome;
}

import { info, InputError, suggest, type Notice } from '../../core/notice.ts';
import { quantity } from '../../core/quantities.ts';
import { findColumn, getColumn, labelAt, numbersIn, type Table } from '../../core/table.ts';
import { concat, symbol, text } from '../../core/text.ts';
import { CURVE_PARAMETERS, WERNER_CURVES } from '../../models/embedding/curve-parameters.ts';
import { mean } from '../../numerics/summary.ts';
import { completeRows, groupRows, valuesOf, type Group } from '../groups.ts';

export const NAMES = [...CURVE_PARAMETERS, 'w_max'];
export const isLength = (name: string): boolean => name.startsWith('w_');

/** The curve parameters of one series, as fitted and in both normalisations. */
export interface SeriesParameters {
  group: Group;
  wood: 'softwood' | 'hardwood';
  alpha: number;
  epsilon: number;
  A: number;
  /** The mean of ρ (1 − A d); NaN without densities. */
  scale: number;
  /** By scaling, then by parameter in the order of Werner's Table 2.1.6. */
  samples: Map<string, number[][]>;
}

function woodOf(table: Table, row: number): SeriesParameters['wood'] {
  const column = findColumn(table, 'wood');
  const typed = (column && labelAt(column, row)?.toLowerCase()) ?? 'softwood';
  if (typed === 'softwood' || typed === 'hardwood') return typed;
  throw new InputError(
    'no-choice',
    concat(
      text('`wood` cannot be "{typed}". ', '`wood` kann nicht „{typed}“ sein. ', { typed }),
      suggest(typed, ['softwood', 'hardwood']),
    ),
  );
}

export function seriesParameters(table: Table, by: string[], notices: Notice[], slope?: number): SeriesParameters[] {
  const read = (name: string): Float64Array => numbersIn(table, getColumn(table, name), quantity(name)?.unit ?? null);
  const optional = (name: string, otherwise: number): Float64Array =>
    findColumn(table, name) ? read(name) : new Float64Array(table.length).fill(otherwise);
  const columns = NAMES.map((name) => ({ name: symbol(name), values: read(name) }));
  const [d, rho, alpha, epsilon] = [read('d'), optional('rho', NaN), optional('alpha', 0), optional('epsilon', 90)];
  const complete = completeRows(table, columns);
  const grouping = groupRows(table, by, complete.rows);
  const assumed = [
    ['wood', 'softwood'],
    ['alpha', '0°'],
    ['epsilon', '90°'],
  ]
    .filter(([name]) => !findColumn(table, name))
    .map((pair) => pair.join(' = '));
  notices.push(...complete.notices, ...grouping.notices);
  if (assumed.length > 0)
    notices.push(
      info(
        'assumed',
        text(
          'Assumed for $A$ and the published curves: {assumed}.',
          'Für $A$ und die veröffentlichten Kurven angenommen: {assumed}.',
          { assumed },
        ),
      ),
    );
  return grouping.groups.map((group) => {
    const [wood, angle] = [woodOf(table, group.rows[0]), mean(valuesOf(group, alpha))];
    const [along, across] = [WERNER_CURVES[`${wood}-0`].A, WERNER_CURVES[`${wood}-90`].A];
    const A = slope ?? along + ((across - along) * angle) / 90;
    const divisors: [string, (row: number) => number][] = [
      ['raw', () => 1],
      ['strength', (row) => columns[0].values[row]],
      ['density', (row) => rho[row] * (1 - A * d[row])],
    ];
    const scale = mean(group.rows.map(divisors[2][1]));
    const samples = divisors
      .filter(([scaling]) => scaling !== 'density' || scale > 0)
      .map(
        ([scaling, divisor]) =>
          [
            scaling,
            columns.map(({ values }, i) => group.rows.map((row) => values[row] / (isLength(NAMES[i]) ? 1 : divisor(row)))),
          ] as const,
      );
    return { group, wood, alpha: angle, epsilon: mean(valuesOf(group, epsilon)), A, scale, samples: new Map(samples) };
  });
}

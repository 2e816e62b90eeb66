import { info, InputError, qualifying, suggest, type Notice } from '../../core/notice.ts';
import { quantity } from '../../core/quantities.ts';
import { findColumn, getColumn, labelAt, numbersIn, type Table } from '../../core/table.ts';
import { concat, joined, symbol, text, type Value } from '../../core/text.ts';
import { woodIn } from '../../core/timber-words.ts';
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
  /** Up to where each specimen's curve holds, in mm. */
  ranges: number[];
  /** Each specimen's misfit in %; NaN for parameters that came from a table. */
  misfits: number[];
}

function woodOfSpecies(table: Table, row: number): SeriesParameters['wood'] {
  const species = findColumn(table, 'species');
  return species && woodIn(labelAt(species, row) ?? '') === 'hardwood' ? 'hardwood' : 'softwood';
}

function woodOf(table: Table, row: number): SeriesParameters['wood'] {
  const column = findColumn(table, 'wood');
  const typed = (column && labelAt(column, row)?.toLowerCase()) ?? woodOfSpecies(table, row);
  if (typed === 'softwood' || typed === 'hardwood') return typed;
  throw new InputError(
    'no-choice',
    concat(
      text('`wood` cannot be "{typed}". ', '`wood` kann nicht „{typed}“ sein. ', { typed }),
      suggest(typed, ['softwood', 'hardwood']),
    ),
  );
}

type Columns = Record<'d' | 'rho' | 'alpha' | 'epsilon' | 'ranges' | 'misfits', Float64Array> & { parameters: Float64Array[] };

function readColumns(table: Table): Columns {
  const read = (name: string): Float64Array => numbersIn(table, getColumn(table, name), quantity(name)?.unit ?? null);
  const optional = (name: string, otherwise: number): Float64Array =>
    findColumn(table, name) ? read(name) : new Float64Array(table.length).fill(otherwise);
  return {
    parameters: NAMES.map(read),
    d: read('d'),
    rho: optional('rho', NaN),
    alpha: optional('alpha', 0),
    epsilon: optional('epsilon', 90),
    // A table in Werner's form has no w_end: its w_max is the end of the range.
    ranges: read(findColumn(table, 'w_end') ? 'w_end' : 'w_max'),
    misfits: optional('misfit', NaN),
  };
}

function assumptions(table: Table, woods: Set<string>): Notice[] {
  const woodWords = [...woods].map((wood) =>
    wood === 'hardwood' ? text('hardwood', 'Laubholz') : text('softwood', 'Nadelholz'),
  );
  const defaults: [name: string, value: string, words: Value][] = [
    ['wood', [...woods].join(' / '), woodWords],
    ['alpha', '0°', concat(symbol('alpha'), ' = 0°')],
    ['epsilon', '90°', concat(symbol('epsilon'), ' = 90°')],
  ];
  const taken = defaults.filter(([name]) => !findColumn(table, name));
  if (taken.length === 0) return [];
  const sentence = (assumed: Value[]): Value =>
    text(
      'Assumed for $A$ and the published curves: {assumed}.',
      'Für $A$ und die veröffentlichten Kurven angenommen: {assumed}.',
      { assumed: joined(assumed, '; ') },
    );
  const notice = info('assumed', sentence(taken.map(([name, value]) => `${name} = ${value}`)));
  return [qualifying(notice, sentence(taken.map(([, , words]) => words)))];
}

function normalise(group: Group, wood: SeriesParameters['wood'], columns: Columns, slope?: number): SeriesParameters {
  const { parameters, d, rho } = columns;
  const alpha = mean(valuesOf(group, columns.alpha));
  const along = WERNER_CURVES[`${wood}-0`].A;
  const across = WERNER_CURVES[`${wood}-90`].A;
  const A = slope ?? along + ((across - along) * alpha) / 90;
  const reducedDensity = (row: number): number => rho[row] * (1 - A * d[row]);
  const dividedBy = (divisor: (row: number) => number): number[][] =>
    parameters.map((values, i) => group.rows.map((row) => values[row] / (isLength(NAMES[i]) ? 1 : divisor(row))));
  const scale = mean(group.rows.map(reducedDensity));
  const samples = new Map([
    ['raw', dividedBy(() => 1)],
    ['strength', dividedBy((row) => parameters[0][row])],
  ]);
  if (scale > 0) samples.set('density', dividedBy(reducedDensity));
  return {
    group,
    wood,
    alpha,
    epsilon: mean(valuesOf(group, columns.epsilon)),
    A,
    scale,
    samples,
    ranges: [...valuesOf(group, columns.ranges)],
    misfits: group.rows.map((row) => columns.misfits[row]),
  };
}

export function seriesParameters(table: Table, by: string[], slope?: number): { series: SeriesParameters[]; notices: Notice[] } {
  const columns = readColumns(table);
  const required = NAMES.map((name, i) => ({ name: symbol(name), values: columns.parameters[i] }));
  const complete = completeRows(table, required);
  const grouping = groupRows(table, by, complete.rows);
  const series = grouping.groups.map((group) => normalise(group, woodOf(table, group.rows[0]), columns, slope));
  const woods = new Set(series.map(({ wood }) => wood));
  return { series, notices: [...complete.notices, ...grouping.notices, ...assumptions(table, woods)] };
}

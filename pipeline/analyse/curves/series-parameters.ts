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
  /** Up to where each specimen's curve holds, in mm. */
  ranges: number[];
  /** Each specimen's misfit in %; NaN for parameters that came from a table. */
  misfits: number[];
}

/** The common hardwoods of timber construction, by the start of a word. */
const HARDWOODS =
  /(?<!\p{L})((rot|hain|bau|stiel|trauben)?(buche|eiche)|esche|birke|pappel|robinie|(edel)?kastanie|ahorn|laubholz|beech|oak|ash|birch|poplar|chestnut|maple|eu[ck]alypt|azob|hardwood|fagus|quercus|fraxinus|betula)/iu;

function woodOfSpecies(table: Table, row: number): SeriesParameters['wood'] {
  const species = findColumn(table, 'species');
  return species && HARDWOODS.test(labelAt(species, row) ?? '') ? 'hardwood' : 'softwood';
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

export function seriesParameters(table: Table, by: string[], notices: Notice[], slope?: number): SeriesParameters[] {
  const read = (name: string): Float64Array => numbersIn(table, getColumn(table, name), quantity(name)?.unit ?? null);
  const optional = (name: string, otherwise: number): Float64Array =>
    findColumn(table, name) ? read(name) : new Float64Array(table.length).fill(otherwise);
  const columns = NAMES.map((name) => ({ name: symbol(name), values: read(name) }));
  const [d, rho, alpha, epsilon] = [read('d'), optional('rho', NaN), optional('alpha', 0), optional('epsilon', 90)];
  const complete = completeRows(table, columns);
  const grouping = groupRows(table, by, complete.rows);
  // A table in Werner's form has no w_end: its w_max is the end of the range.
  const ranges = read(findColumn(table, 'w_end') ? 'w_end' : 'w_max');
  const misfits = optional('misfit', NaN);
  const woods = new Set(grouping.groups.map(({ rows }) => woodOf(table, rows[0])));
  const assumed = [
    ['wood', [...woods].join(' / ')],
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
    return {
      group,
      wood,
      alpha: angle,
      epsilon: mean(valuesOf(group, epsilon)),
      A,
      scale,
      samples: new Map(samples),
      ranges: [...valuesOf(group, ranges)],
      misfits: group.rows.map((row) => misfits[row]),
    };
  });
}

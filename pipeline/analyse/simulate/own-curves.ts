import { InputError, warning, type Notice } from '../../core/notice.ts';
import { findColumn, getColumn, numbersIn, type Table } from '../../core/table.ts';
import { text } from '../../core/text.ts';
import { curveInputs } from '../../models/joint/simulation.ts';
import type { Values } from '../../models/model.ts';
import { correlation, mean, standardDeviation } from '../../numerics/summary.ts';
import { seriesParameters } from '../curves/series-parameters.ts';
import { valuesOf } from '../groups.ts';

/** Five correlated parameters need more specimens than that. */
const FEWEST = 6;
const ENOUGH = 20;
/** Werner's limits are those of spruce. A lab's own lie this many standard deviations from its means. */
const REACH = 4;

/** The joint simulation's inputs from an embedding study: its curves along and across the grain, and its densities. */
export function ownCurves(table: Table, notices: Notice[]): Values {
  const rho = numbersIn(table, getColumn(table, 'rho'), 'kg/m³');
  const series = seriesParameters(table, findColumn(table, 'alpha') ? ['alpha'] : [], notices).filter(
    ({ alpha }) => alpha === 0 || alpha === 90,
  );
  const values: Values = {};
  const limit = (name: string): void => {
    const reach = REACH * values[`s_${name}`];
    values[`${name}_min`] = Math.max(name === 'K_3_0' ? 0 : 0.1 * values[name], values[name] - reach);
    values[`${name}_max`] = Math.max(0, values[name] + reach);
  };
  for (const { alpha, A, samples, group, wood } of series) {
    const columns = samples.get('density');
    const n = group.rows.length;
    if (!columns || n < FEWEST) continue;
    const matrix = columns.map((a, i) => columns.map((b, j) => (i === j ? 1 : correlation(a, b) || 0)));
    Object.assign(
      values,
      curveInputs(alpha === 0 ? 0 : 90, { A, mean: columns.map(mean), sd: columns.map(standardDeviation), correlation: matrix }),
    );
    if (n < ENOUGH)
      notices.push(
        warning(
          'too-few',
          text(
            'The scatter at {alpha}° rests on only {n} specimens; the interval of the fractile does not include that.',
            'Die Streuung bei {alpha}° beruht auf nur {n} Prüfkörpern; das Intervall des Quantils enthält das nicht.',
            { alpha, n },
          ),
        ),
      );
    if (alpha !== 0) continue;
    Object.assign(
      values,
      { rho: mean(valuesOf(group, rho)), s_rho: standardDeviation(valuesOf(group, rho)) },
      wood === 'hardwood' && { n_W: 0.35, s_c_W: 0.0053 },
    );
    ['rho', 'K_1_0', 'K_2_0', 'K_3_0'].forEach(limit);
  }
  if ('rho' in values) return values;
  throw new InputError(
    'too-few',
    text(
      '`from` needs {n} fitted embedding curves along the grain, each with its density.',
      '`from` braucht {n} angepasste Lochleibungskurven in Faserrichtung, jede mit ihrer Rohdichte.',
      { n: FEWEST },
    ),
  );
}

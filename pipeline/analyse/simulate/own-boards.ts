import { InputError, type Notice } from '../../core/notice.ts';
import { allRows, findColumn, numbersIn, type Table } from '../../core/table.ts';
import { symbol, text } from '../../core/text.ts';
import { GLULAM_INPUTS } from '../../models/glulam/inputs.ts';
import type { Values } from '../../models/model.ts';
import { reduceDesign } from '../../numerics/linear-model.ts';
import { mean, standardDeviation } from '../../numerics/summary.ts';
import { backSubstitute, dot } from '../../numerics/triangular.ts';
import { leftOut } from '../groups.ts';

/** Against the first. A term with a smaller pivot does not vary apart from the others. */
const LEAST_PIVOT = 1e-9;

const STRESS = 'N/mm²';
// prettier-ignore
const UNITS: Record<string, string | null> = {
  rho_0: 'kg/m³', KAR: null, KAR_c: null, a_knots: 'mm', l_board: 'mm', E_t: STRESS, E_c: STRESS, f_t: STRESS, f_c: STRESS, E_j: STRESS, f_j: STRESS,
};
/** Three coefficients and a deviation from fewer rows would be mostly chance. */
const FEWEST_ROWS = 10;

/** The response, its columns, its terms, and the inputs that take the coefficients and then the residual deviation. */
const REGRESSIONS: [string, string[], (row: Values) => number[], string[]][] = [
  ['E_t', ['rho_0', 'KAR'], ({ rho_0, KAR }) => [1, rho_0 / 1000, KAR], ['c_Et_0', 'c_Et_rho', 'c_Et_k']],
  ['E_c', ['rho_0', 'KAR'], ({ rho_0, KAR }) => [1, rho_0 / 1000, KAR], ['c_Ec_0', 'c_Ec_rho', 'c_Ec_k']],
  ['f_t', ['E_t', 'KAR'], ({ E_t, KAR }) => [1, Math.log(E_t), KAR * Math.log(E_t)], ['c_ft_0', 'c_ft_E', 'c_ft_k', 's_ft']],
  ['f_c', ['rho_0', 'KAR'], ({ rho_0, KAR }) => [1, rho_0 / 1000, KAR], ['c_fc_0', 'c_fc_rho', 'c_fc_k', 's_fc']],
  ['E_j', ['rho_0'], ({ rho_0 }) => [1, rho_0 / 1000], ['c_Ej_0', 'c_Ej_rho', 's_Ej']],
  ['f_j', ['rho_0'], ({ rho_0 }) => [1, rho_0 / 1000], ['c_fj_0', 'c_fj_rho', 'v_fj']],
];

/** A table of sections does not tell the scatter between boards from that within them, so both keep their default proportion. */
function modulusScatter(residuals: number[]): Values {
  const [between, within, v] = ['s_E_board', 's_E_cell', 'v_E_cell'].map((name) => GLULAM_INPUTS[name].default ?? NaN);
  const factor = Math.sqrt(dot(residuals, residuals) / (residuals.length - 3)) / Math.hypot(between, within * Math.hypot(1, v));
  return { s_E_board: factor * between, s_E_cell: factor * within };
}

/** A board's spacings follow the mean of all in proportion. */
const SPACING_SHARES = { a_min: 0.78, a_diff: 0.95 };

interface Sample {
  rows: Values[];
  notices: Notice[];
}

/** The rows that give `name` and all `others`; none if the table lacks that column. */
function sampleOf(table: Table, columns: Map<string, Float64Array>, name: string, others: string[] = []): Sample {
  const own = columns.get(name);
  if (!own) return { rows: [], notices: [] };
  const given = allRows(table).filter((row) => !Number.isNaN(own[row]));
  const isComplete = (row: number): boolean => others.every((other) => Number.isFinite(columns.get(other)?.[row]));
  const rows = given.filter(isComplete);
  if (rows.length < FEWEST_ROWS)
    throw new InputError(
      'too-few',
      text(
        'Refitting {name} needs {n} complete rows. Add rows, or remove the column.',
        'Die Neuanpassung von {name} braucht {n} vollständige Zeilen. Zeilen ergänzen oder die Spalte entfernen.',
        { name, n: FEWEST_ROWS },
      ),
      { file: table.file },
    );
  const incomplete = given.filter((row) => !isComplete(row));
  return {
    rows: rows.map((row) => Object.fromEntries([...columns].map(([key, all]) => [key, all[row]]))),
    notices: leftOut(table, incomplete, others.map(symbol)),
  };
}

function refit([response, needs, termsOf, names]: (typeof REGRESSIONS)[number], rows: Values[], table: Table): Values {
  // Eq. 10 is the one regression that is not of a logarithm.
  const y = rows.map((row) => (response === 'f_j' ? row.f_j : Math.log(row[response])));
  const size = termsOf(rows[0]).length;
  const { R, z, remainder } = reduceDesign(size, y, (row, target) => target.set(termsOf(rows[row])));
  const coefficients = backSubstitute(R, z);
  if (R.some((row, i) => !(Math.abs(row[i]) > LEAST_PIVOT * Math.abs(R[0][0]))) || !Number.isFinite(remainder))
    throw new InputError(
      'not-determined',
      text(
        '{response} cannot be refitted: it must be above 0, and {needs} must vary.',
        '{response} lässt sich nicht neu anpassen: Es muss größer als 0 sein, und {needs} müssen streuen.',
        { response, needs },
      ),
      { file: table.file },
    );
  const deviation = Math.sqrt(remainder / (rows.length - size)) / (response === 'f_j' ? mean(y) : 1);
  const values = Object.fromEntries(names.map((name, i) => [name, coefficients[i] ?? deviation]));
  if (response !== 'E_t') return values;
  return { ...values, ...modulusScatter(rows.map((row) => row.E_t - Math.exp(dot(coefficients, termsOf(row))))) };
}

function moments(name: string, rows: Values[]): Values {
  const sample = rows.map((row) => row[name]);
  const scatters = name === 'rho_0' || name === 'l_board';
  return { [name]: mean(sample), ...(scatters && { [`s_${name}`]: standardDeviation(sample) }) };
}

/** The glulam simulation's inputs, refitted wherever a table of board sections and finger joints has the columns for it. */
export function ownBoards(table: Table, notices: Notice[]): Values {
  const columns = new Map(
    Object.entries(UNITS).flatMap(([name, unit]) =>
      [findColumn(table, name) ?? []].flat().map((column) => [name, numbersIn(table, column, unit)] as const),
    ),
  );
  const values: Values = {};
  for (const regression of REGRESSIONS) {
    const [response, needs] = regression;
    const sample = sampleOf(table, columns, response, needs);
    notices.push(...sample.notices);
    if (sample.rows.length > 0) Object.assign(values, refit(regression, sample.rows, table));
  }
  for (const name of ['rho_0', 'l_board', 'KAR_c', 'a_knots']) {
    const { rows } = sampleOf(table, columns, name);
    if (rows.length > 0) Object.assign(values, moments(name, rows));
  }
  if ('a_knots' in values) for (const [name, share] of Object.entries(SPACING_SHARES)) values[name] = share * values.a_knots;
  if (Object.keys(values).length > 0) return values;
  throw new InputError(
    'no-column',
    text('`from` found none of these columns: {names}.', '`from` fand keine dieser Spalten: {names}.', {
      names: Object.keys(UNITS).join(', '),
    }),
    { file: table.file },
  );
}

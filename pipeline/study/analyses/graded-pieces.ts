import { GRADING_MODULI } from '../../analyse/grade/classes.ts';
import type { GradeOptions, Pieces } from '../../analyse/grade/grade.ts';
import { InputError, qualifying, warning, type Notice } from '../../core/notice.ts';
import {
  allRows,
  findColumn,
  getColumn,
  idsOf,
  numbersIn,
  placeOf,
  withColumn,
  computedColumn,
  type Table,
} from '../../core/table.ts';
import { joined, some, symbol, text, type Value } from '../../core/text.ts';
import { equationOf } from '../specimens/derive.ts';
import * as en384 from '../specimens/en384.ts';
import { hasValues } from './defaults.ts';

const STRESS = 'N/mm²';
/** A header such as rho_12 or "MOE (12 %)" says that the lab has adjusted for moisture. */
const AT_TWELVE_PER_CENT = /(?<![\d.,])12(?!\d)/;

/** What has been done to the values so far. */
interface Account {
  table: Table;
  made: Value[];
  notMade: Value[];
  equations: string[];
  notices: Notice[];
}

/** NaN where the table does not tell. A cell that is no number stops the analysis. */
function read(table: Table, name: string, unit: string): Float64Array {
  const column = findColumn(table, name);
  return hasValues(column) ? numbersIn(table, column, unit) : new Float64Array(table.length).fill(NaN);
}

const isKnown = (value: number): boolean => !Number.isNaN(value);
const orElse = (first: Float64Array, second: Float64Array): Float64Array =>
  first.map((value, row) => (isKnown(value) ? value : second[row]));

interface Factor {
  name: Value;
  /** The sentence that says it was applied. */
  made: Value;
  needs: string[];
  factors: Float64Array;
  equation: string;
}

/** Multiplies where the factor is known, and notes where it is not. */
function adjusted(values: Float64Array, { name, made, needs, factors, equation }: Factor, account: Account): Float64Array {
  const rows = allRows(account.table).filter((row) => isKnown(values[row]));
  const lacking = rows.filter((row) => !isKnown(factors[row]));
  if (lacking.length < rows.length) {
    account.made.push(made);
    account.equations.push(equation);
  }
  if (lacking.length > 0) {
    const ids = idsOf(account.table);
    const which = lacking.length < rows.length ? some(lacking.map((row) => ids[row])) : text('all specimens', 'alle Prüfkörper');
    account.notMade.push(text('{name} (needs {needs}; {which})', '{name} (braucht {needs}; {which})', { name, needs, which }));
  }
  return values.map((value, row) => (isKnown(factors[row]) ? value * factors[row] : value));
}

/** A value that is adjusted already, by `adjust` or by the lab, is taken as it is. */
function once(
  done: string,
  unit: string,
  measured: Float64Array,
  account: Account,
  adjust: (open: Float64Array) => Float64Array,
): Float64Array {
  const ready = read(account.table, done, unit);
  if (ready.some(isKnown))
    account.made.push(
      text('{done} is taken as already adjusted.', '{done} ist als bereits umgerechnet übernommen.', { done: symbol(done) }),
    );
  return orElse(ready, adjust(measured.map((value, row) => (isKnown(ready[row]) ? NaN : value))));
}

function atTwelvePerCent(values: Float64Array, column: string, formula: string, account: Account): Float64Array {
  const { table } = account;
  const header = findColumn(table, column)?.name ?? '';
  if (!values.some(isKnown)) return values;
  if (AT_TWELVE_PER_CENT.test(header)) {
    account.made.push(
      text('"{header}" was adjusted for moisture by the lab.', '„{header}“ hat das Labor auf die Bezugsfeuchte umgerechnet.', {
        header,
      }),
    );
    return values;
  }
  const moisture = read(table, 'moisture', '%');
  const name = text('moisture for {column}', 'Feuchtekorrektur von {column}', { column: symbol(column) });
  const made = text('{column} is adjusted to 12 % moisture.', '{column} ist auf 12 % Holzfeuchte umgerechnet.', {
    column: symbol(column),
  });
  const factors = en384.valuesOf(table, formula, 'moisture');
  const equation = equationOf(`${column}_12`, `${column} * ${formula}`);
  const result = adjusted(values, { name, made, needs: ['moisture'], factors, equation }, account);
  return result.map((value, row) => (moisture[row] < en384.DRIEST ? NaN : value));
}

function atReferenceSize(measured: Float64Array, density: Float64Array, account: Account): Float64Array {
  if (!measured.some(isKnown)) return measured;
  const table = withColumn(account.table, computedColumn('rho_384', 'kg/m³', density));
  const k_h = read(table, 'h', 'mm').some(isKnown)
    ? getColumn(en384.withDepthFactor(table, account.notices), 'k_h').numbers
    : undefined;
  const depth = {
    name: text('depth ($k_h$)', 'Höhe ($k_h$)'),
    made: text('$f_m$ is adjusted to the reference depth with $k_h$.', '$f_m$ ist mit $k_h$ auf die Bezugshöhe umgerechnet.'),
    needs: ['h'],
    factors: measured.map((_, row) => 1 / (k_h?.[row] ?? NaN)),
    equation: en384.DEPTH_EQUATION,
  };
  const needs = ['h', 'l', findColumn(table, 'a_f') ? 'a_f' : 'a'];
  const length = {
    name: text('span ($k_l$)', 'Stützweite ($k_l$)'),
    made: text('$k_l$ allows for the span.', '$k_l$ berücksichtigt die Stützweite.'),
    needs,
    factors: en384.valuesOf(table, `1 / ${en384.lengthFactor(table)}`, ...needs),
    equation: equationOf('k_l', en384.lengthFactor(table)),
  };
  return adjusted(adjusted(measured, depth, account), length, account);
}

function strengthOf(name: string, density: Float64Array, account: Account): Float64Array {
  const { table } = account;
  const column = getColumn(table, name);
  if (column.quantity === 'f_m')
    return once('f_m_384', STRESS, numbersIn(table, column, STRESS), account, (open) => atReferenceSize(open, density, account));
  if (column.quantity === 'f_m_384')
    account.made.push(text('$f_m_384$ is taken as already adjusted.', '$f_m_384$ ist als bereits umgerechnet übernommen.'));
  else if (column.quantity === undefined)
    account.notMade.push(
      text(
        'depth and span ("{name}" is not $f_m$ and is taken as it is)',
        'Höhe und Stützweite („{name}“ ist nicht $f_m$ und bleibt unverändert)',
        { name },
      ),
    );
  else
    throw new InputError(
      'no-column',
      text(
        'The C and D classes rest on the bending strength, and "{name}" is none. Write `grade: f_m`.',
        'Die C- und D-Klassen beruhen auf der Biegefestigkeit; „{name}“ ist keine. `grade: f_m` schreiben.',
        { name },
      ),
    );
  return numbersIn(table, column, STRESS);
}

function fromGlobalModulus(open: Float64Array, fromRecord: boolean[], account: Account): Float64Array {
  if (!open.some(isKnown)) return open;
  const unsheared = getColumn(en384.withShearUndone(account.table, fromRecord, account.notices), 'E_m_g_inf').numbers ?? open;
  const values = open.map((value, row) => (isKnown(value) ? unsheared[row] : NaN));
  account.made.push(
    text(
      'The global modulus, for an infinite $G$, gives $E_0$ = 1.3 $E_m_g$ − 2690.',
      'Aus dem globalen Modul für unendliches $G$ folgt $E_0$ = 1,3 $E_m_g$ − 2690.',
    ),
  );
  return atTwelvePerCent(values, 'E_m_g', en384.MODULUS_FACTOR, account).map((value) => 1.3 * value - 2690);
}

const UNSPECIFIED_MODULUS = text(
  '$E$ is taken as the modulus free of shear, $E_0$. If it is the global modulus of EN 408, name its column as `E_m_g` under `columns`; $E_0$ is then 1.3 $E_m_g$ − 2690.',
  '$E$ gilt als schubfreier Modul $E_0$. Ist es der globale Modul nach EN 408, die Spalte unter `columns` als `E_m_g` angeben; $E_0$ ist dann 1,3 $E_m_g$ − 2690.',
);

function modulusFrom(name: string, fromRecord: boolean[], account: Account): Float64Array {
  const measured = read(account.table, name, STRESS);
  if (name === 'E_m_g') return once('E_0_384', STRESS, measured, account, (open) => fromGlobalModulus(open, fromRecord, account));
  if (name === 'E' && measured.some(isKnown))
    account.notices.push(
      qualifying(
        warning('assumed', UNSPECIFIED_MODULUS),
        text('$E$ is assumed to be the modulus free of shear, $E_0$.', '$E$ ist als schubfreier Modul $E_0$ angenommen.'),
      ),
    );
  if (name === 'E_m_l')
    account.made.push(text('The local modulus $E_m_l$ serves as $E_0$.', 'Als $E_0$ dient der lokale Modul $E_m_l$.'));
  const adjust = (open: Float64Array): Float64Array => atTwelvePerCent(open, name, en384.MODULUS_FACTOR, account);
  // E_384 stands for the local modulus wherever the table has that column.
  return name === 'E' && findColumn(account.table, 'E_m_l') ? adjust(measured) : once('E_384', STRESS, measured, account, adjust);
}

/** A less direct modulus is preferred only if the more direct one is known for less than this share of its specimens. */
const MOST_SPECIMENS = 0.8;

function bestModulus(table: Table): string {
  const count = (name: string): number => read(table, name, STRESS).filter(isKnown).length;
  const best = GRADING_MODULI.reduce((first, second) => (count(second) * MOST_SPECIMENS > count(first) ? second : first));
  return count(best) > 0 ? best : count('E_0_384') > 0 ? 'E_m_g' : 'E';
}

function requireValues(values: Float64Array, names: string, table: Table): Float64Array {
  if (values.some(isKnown)) return values;
  const message = text(
    'A strength class needs values of {names}, at 8 % moisture or more. If the table has them under another header, name it under `columns`.',
    'Eine Festigkeitsklasse braucht Werte für {names}, bei mindestens 8 % Holzfeuchte. Stehen sie unter einer anderen Überschrift, diese unter `columns` angeben.',
    { names },
  );
  throw new InputError('no-values', message, placeOf(table));
}

/** Makes each of EN 384's adjustments for the specimens that have its inputs. `fromRecord` tells the rows that timberlab evaluated. */
export function gradedPieces(table: Table, options: GradeOptions, fromRecord: boolean[]): Pieces {
  const notices = en384.moistureNotices(table, read(table, 'moisture', '%'));
  const account: Account = { table, made: [], notMade: [], equations: [], notices };
  const density = once('rho_384', 'kg/m³', read(table, 'rho', 'kg/m³'), account, (open) =>
    atTwelvePerCent(open, 'rho', en384.DENSITY_FACTOR, account),
  );
  const modulus = modulusFrom(options.modulus ?? bestModulus(table), fromRecord, account);
  const values = {
    rho_k: requireValues(density, 'rho', table),
    E_0_mean: requireValues(modulus, options.modulus ?? GRADING_MODULI.join(' / '), table),
    f_k: requireValues(strengthOf(options.grade, density, account), options.grade, table),
  };
  const made = text('The adjustments follow EN 384. {list}', 'Umgerechnet wird in Anlehnung an EN 384. {list}', {
    list: joined(account.made, ' '),
  });
  const notMade = text(
    'These adjustments of EN 384 could not be made: {list}.',
    'Diese Umrechnungen der EN 384 waren nicht möglich: {list}.',
    { list: joined(account.notMade, '; ') },
  );
  const method = text(
    'Before grading, each specimen is adjusted to the reference conditions of EN 384; $f_m$ is divided by $k_h$ and $k_l$. $k_h$ applies up to a density of 700 kg/m³.',
    'Vor der Einstufung wird jeder Prüfkörper auf die Bezugsbedingungen der EN 384 umgerechnet; $f_m$ wird durch $k_h$ und $k_l$ geteilt. $k_h$ gilt bis zu einer Rohdichte von 700 kg/m³.',
  );
  return {
    values,
    account: {
      notices: [...notices, ...(account.notMade.length > 0 ? [qualifying(warning('not-adjusted', notMade))] : [])],
      remarks: account.made.length > 0 ? [made] : [],
      methods: account.equations.length > 0 ? [{ text: method, equations: account.equations }] : [],
    },
  };
}

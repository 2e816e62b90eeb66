import { amount } from '../../core/format.ts';
import { info, InputError, qualifying, warning, type Notice } from '../../core/notice.ts';
import { allRows, findColumn, idsOf, withColumn, type Table } from '../../core/table.ts';
import { some, symbol, text, type Value } from '../../core/text.ts';
import { computed, equationOf, refuseTaken, type Derived } from './derive.ts';
import { quantity } from '../../core/quantities.ts';

/** EN 384 counts wetter timber as 18 %, and has no rule below 8 %. */
export const DRIEST = 8;
const WETTEST = 18;
/** In kg/m³. Denser timber has no size effect in EN 384. */
const DENSEST_FOR_DEPTH = 700;
const REFERENCE_DEPTH = 150;

const EXCESS_MOISTURE = `(min(moisture, ${WETTEST}) - 12)`;
const DEPTH_FACTOR = `min(max(${REFERENCE_DEPTH} / h, 1)^0.2, 1.3)`;
export const DEPTH_EQUATION = String.raw`${equationOf('k_h', DEPTH_FACTOR)} \quad (\rho \le ${DENSEST_FOR_DEPTH}\ \text{kg/m}^3)`;
export const DENSITY_FACTOR = `(1 - 0.005 * ${EXCESS_MOISTURE})`;
export const MODULUS_FACTOR = `(1 + 0.01 * ${EXCESS_MOISTURE})`;
/** EN 408's equation for the global modulus, solved for an infinite G. */
const WITHOUT_SHEAR = '1 / (1 / E_m_g + 12 * h^2 / (5 * G * (3 * l^2 - 4 * a^2)))';
const STRESS = 'N/mm²';

const has = (table: Table, ...names: string[]): boolean => names.every((name) => findColumn(table, name));

/** In N, mm and kg/m³; NaN where the table does not tell. */
export function valuesOf(table: Table, formula: string, ...needs: string[]): Float64Array {
  return (has(table, ...needs) && computed(table, '', null, formula).numbers) || new Float64Array(table.length).fill(NaN);
}

function about(table: Table, applies: (row: number) => boolean, say: (ids: Value, first: number) => Notice): Notice[] {
  const ids = idsOf(table);
  const rows = allRows(table).filter(applies);
  return rows.length > 0 ? [say(some(rows.map((row) => ids[row])), rows[0])] : [];
}

export function moistureNotices(table: Table, moisture: Float64Array): Notice[] {
  const dry = (ids: Value): Value =>
    text(
      'EN 384 does not adjust below 8 % moisture, so there is no adjusted density or modulus for {ids}.',
      'EN 384 rechnet unter 8 % Holzfeuchte nicht um; für {ids} fehlen daher umgerechnete Rohdichte und Moduln.',
      { ids },
    );
  const wet = (ids: Value): Value =>
    text(
      'Following EN 384, moisture above 18 % counts as 18 %: {ids}.',
      'Nach EN 384 zählt eine Holzfeuchte über 18 % als 18 %: {ids}.',
      { ids },
    );
  return [
    ...about(
      table,
      (row) => moisture[row] < DRIEST,
      (ids) => qualifying(warning('outside-range', dry(ids))),
    ),
    ...about(
      table,
      (row) => moisture[row] > WETTEST,
      (ids) => qualifying(info('moisture-capped', wet(ids))),
    ),
  ];
}

/** The term 1.3 E − 2690 allows for shear itself, so the allowance that a record's evaluation made with G is taken out. */
export function withShearUndone(table: Table, fromRecord: boolean[], notices: Notice[]): Table {
  const modulus = computed(table, 'E_m_g_inf', STRESS, 'E_m_g');
  const undone = valuesOf(table, WITHOUT_SHEAR, 'G', 'h', 'l', 'a');
  const measured = valuesOf(table, 'E_m_g');
  const typed = (ids: Value, row: number): Notice =>
    qualifying(
      warning(
        'shear-allowance',
        text(
          "For EN 384, the table's $E_m_g$ is taken to be for an infinite $G$: {ids}. If it was worked out with the given $G$, enter the value without it, such as {undone} for {measured}.",
          'Für EN 384 gilt $E_m_g$ aus der Tabelle als mit unendlichem $G$ ermittelt: {ids}. Wurde es mit dem angegebenen $G$ berechnet, den Wert ohne $G$ eintragen, etwa {undone} statt {measured}.',
          { ids, undone: amount(undone[row], STRESS, 4), measured: amount(measured[row], STRESS, 4) },
        ),
      ),
      text(
        'For EN 384, the tabulated $E_m_g$ is assumed to hold for an infinite shear modulus: {ids}.',
        'Für EN 384 ist angenommen, dass das tabellierte $E_m_g$ für einen unendlichen Schubmodul gilt: {ids}.',
        { ids },
      ),
    );
  notices.push(...about(table, (row) => !fromRecord[row] && undone[row] > 0, typed));
  const numbers = measured.map((value, row) => (fromRecord[row] && undone[row] > 0 ? undone[row] : value));
  return withColumn(table, { ...modulus, numbers });
}

/** k_h for each specimen, by its density at 12 % moisture or else as measured. */
export function withDepthFactor(table: Table, notices: Notice[]): Table {
  const measured = valuesOf(table, 'rho', 'rho');
  const density = valuesOf(table, 'rho_384', 'rho_384').map((value, row) => value || measured[row]);
  const factor = computed(table, 'k_h', null, DEPTH_FACTOR);
  const factors = valuesOf(table, DEPTH_FACTOR);
  const isDense = (row: number): boolean => density[row] > DENSEST_FOR_DEPTH;
  // Where a sample lies on both sides of the limit, a colleague might treat all its specimens alike.
  const level = density.some((value) => value <= DENSEST_FOR_DEPTH) ? warning : info;
  const dense = (ids: Value, row: number): Notice =>
    level(
      'depth-factor',
      text(
        'Above 700 kg/m³, $k_h$ is 1 in place of {k_h}: {ids}. The density of each specimen decides.',
        'Über 700 kg/m³ ist $k_h$ gleich 1 statt {k_h}: {ids}. Maßgebend ist die Rohdichte des einzelnen Prüfkörpers.',
        { ids, k_h: amount(factors[row], null) },
      ),
    );
  const unknown = (ids: Value, row: number): Notice =>
    qualifying(
      warning(
        'depth-factor',
        text(
          '$k_h$ = {k_h} is applied without a known density: {ids}. Above 700 kg/m³ it would be 1; give `rho` with its unit to settle this.',
          '$k_h$ = {k_h} wird ohne bekannte Rohdichte angesetzt: {ids}. Über 700 kg/m³ wäre der Wert 1; zur Klärung `rho` mit Einheit angeben.',
          { ids, k_h: amount(factors[row], null) },
        ),
      ),
      text(
        'The depth factor $k_h$ is applied assuming a density of at most 700 kg/m³: {ids}.',
        'Der Höhenbeiwert $k_h$ ist unter Annahme einer Rohdichte von höchstens 700 kg/m³ angesetzt: {ids}.',
        { ids },
      ),
    );
  notices.push(
    ...about(table, (row) => factors[row] > 1 && isDense(row), dense),
    ...about(table, (row) => factors[row] > 1 && Number.isNaN(density[row]), unknown),
  );
  return withColumn(table, { ...factor, numbers: factors.map((value, row) => (isDense(row) ? 1 : value)) });
}

/** The formula of k_l. */
export function lengthFactor(table: Table): string {
  return `(48 * h / (l + 5 * ${has(table, 'a_f') ? 'a_f' : '(l - 2 * a)'}))^0.2`;
}

interface Adjustment {
  name: string;
  unit: string;
  /** The measured column, and what else the formula needs. */
  needs: string[];
  formula: string;
  /** Adds a column that only the formula sees. */
  helper?: { add: (table: Table) => Table; equation: string };
}

function adjustmentsFor(table: Table, fromRecord: boolean[], notices: Notice[]): Adjustment[] {
  const modulus = has(table, 'E_m_l') ? 'E_m_l' : 'E';
  const sheared = has(table, 'G');
  const spaced = has(table, 'a_f');
  const shear = {
    add: (own: Table) => withShearUndone(own, fromRecord, notices),
    equation: equationOf('E_m_g_inf', WITHOUT_SHEAR),
  };
  const undoes = sheared && fromRecord.includes(true);
  return [
    { name: 'rho_384', unit: 'kg/m³', needs: ['rho', 'moisture'], formula: `rho * ${DENSITY_FACTOR}` },
    { name: 'E_384', unit: STRESS, needs: [modulus, 'moisture'], formula: `${modulus} * ${MODULUS_FACTOR}` },
    {
      name: 'E_0_384',
      unit: STRESS,
      needs: ['E_m_g', 'moisture'],
      formula: `1.3 * ${undoes ? 'E_m_g_inf' : 'E_m_g'} * ${MODULUS_FACTOR} - 2690`,
      helper: { ...shear, equation: undoes ? shear.equation : '' },
    },
    {
      name: 'f_m_384',
      unit: STRESS,
      needs: ['f_m', 'h', 'l', spaced ? 'a_f' : 'a'],
      formula: `f_m / (k_h * ${lengthFactor(table)})`,
      helper: { add: (own) => withDepthFactor(own, notices), equation: DEPTH_EQUATION },
    },
  ];
}

function notAdjusted(table: Table, { needs: [measured, ...others] }: Adjustment): Notice[] {
  const lacking = others.filter((name) => !has(table, name));
  const message = text(
    '{name} is not adjusted following EN 384, for lack of {lacking}.',
    '{name} wird nicht nach EN 384 umgerechnet; dazu fehlt: {lacking}.',
    { name: symbol(measured), lacking },
  );
  const remark = {
    ...message,
    values: { name: symbol(measured), lacking: lacking.map((name) => quantity(name)?.title ?? name) },
  };
  return has(table, measured) && lacking.length > 0 ? [qualifying(warning('not-adjusted', message), remark)] : [];
}

/** Adds the values at EN 384's reference conditions. `fromRecord` tells the rows whose moduli timberlab evaluated. */
export function withEn384(start: Table, fromRecord: boolean[], notices: Notice[]): Derived {
  const all = adjustmentsFor(start, fromRecord, notices);
  const possible = all.filter(({ needs }) => has(start, ...needs));
  if (possible.length === 0) {
    throw new InputError(
      'no-column',
      text(
        'EN 384 adjusts rho and E with moisture, and f_m with h, l and a. None of these sets is in the table.',
        'EN 384 rechnet rho und E mit moisture um, f_m mit h, l und a. Keine dieser Gruppen steht in der Tabelle.',
      ),
    );
  }
  const moisture = valuesOf(start, 'moisture', 'moisture');
  if (possible.some(({ needs }) => needs.includes('moisture'))) notices.push(...moistureNotices(start, moisture));
  notices.push(...all.flatMap((adjustment) => notAdjusted(start, adjustment)));
  const derived: Derived = { table: start, equations: [] };
  for (const { name, unit, needs, formula, helper } of possible) {
    refuseTaken(derived.table, name);
    const column = computed(helper?.add(derived.table) ?? derived.table, name, unit, formula);
    const tooDry = (row: number): boolean => needs.includes('moisture') && moisture[row] < DRIEST;
    const numbers = column.numbers?.map((value, row) => (tooDry(row) ? NaN : value));
    derived.table = withColumn(derived.table, { ...column, numbers });
    derived.equations.push(...(helper?.equation ? [helper.equation] : []), equationOf(name, formula));
  }
  return derived;
}

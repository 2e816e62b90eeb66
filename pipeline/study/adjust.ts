import { InputError, warning, type Notice } from '../core/notice.ts';
import { allRows, findColumn, getColumn, idsOf, numbersIn, type Table } from '../core/table.ts';
import { some, text } from '../core/text.ts';
import { withFormulas, type Derived } from './derive.ts';

export interface Adjustments {
  en384?: boolean;
  /** Scales columns to a reference density in kg/m³: x (reference / ρ)^exponent. */
  density?: { columns: string[]; reference: number; exponent: number };
}

const [DRIEST, WETTEST] = [8, 18];

function en384Formulas(table: Table): Record<string, string> {
  const has = (...names: string[]): boolean => names.every((name) => findColumn(table, name));
  const modulus = ['E_m_l', 'E'].find((name) => has(name));
  const between = has('a_f') ? 'a_f' : '(l - 2 * a)';
  return {
    ...(has('rho', 'moisture') && { rho_384: 'rho * (1 - 0.005 * (moisture - 12))' }),
    ...(modulus && has('moisture') && { E_384: `${modulus} * (1 + 0.01 * (moisture - 12))` }),
    ...(has('E_m_g', 'moisture') && { E_0_384: '1.3 * E_m_g * (1 + 0.01 * (moisture - 12)) - 2690' }),
    ...(has('f_m', 'h', 'l') &&
      (has('a_f') || has('a')) && { f_m_384: `f_m / (min(max(150 / h, 1)^0.2, 1.3) * (48 * h / (l + 5 * ${between}))^0.2)` }),
  };
}

/** Adds the adjusted values as columns of their own; the measured ones stay. */
export function withAdjustments(table: Table, { en384, density }: Adjustments, notices: Notice[]): Derived {
  const standard = en384 ? en384Formulas(table) : {};
  if (en384 && Object.keys(standard).length === 0) {
    throw new InputError(
      'no-column',
      text(
        'EN 384 adjusts rho and E with moisture, and f_m with h, l and a. None of these sets is in the table.',
        'EN 384 rechnet rho und E mit moisture um, f_m mit h, l und a. Keine dieser Gruppen steht in der Tabelle.',
      ),
    );
  }
  const scaled = (density?.columns ?? []).map((name) => {
    const { unit } = getColumn(table, name);
    return [`${name}_ref${unit ? ` [${unit}]` : ''}`, `"${name}" * (${density?.reference} / rho)^${density?.exponent}`];
  });
  const derived = withFormulas(table, { ...standard, ...(Object.fromEntries(scaled) as Record<string, string>) }, []);

  const byMoisture = Object.keys(standard).filter((name) => standard[name].includes('moisture'));
  const moisture = byMoisture.length > 0 ? numbersIn(table, { ...getColumn(table, 'moisture'), flaws: undefined }, '%') : [];
  const outside = allRows(table).filter((row) => moisture[row] < DRIEST || moisture[row] > WETTEST);
  for (const name of byMoisture) for (const row of outside) getColumn(derived.table, name).numbers?.fill(NaN, row, row + 1);
  if (outside.length > 0) {
    const ids = idsOf(table);
    notices.push(
      warning(
        'outside-range',
        text(
          'EN 384 adjusts only between 8 % and 18 % moisture, so there is no adjusted value for {ids}.',
          'EN 384 rechnet nur zwischen 8 % und 18 % Holzfeuchte um; für {ids} fehlt daher der umgerechnete Wert.',
          { ids: some(outside.map((row) => ids[row])) },
        ),
      ),
    );
  }
  return derived;
}

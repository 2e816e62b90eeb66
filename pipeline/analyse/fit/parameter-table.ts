import { amount, decimalsFor } from '../../core/format.ts';
import type { OutcomeColumn, OutcomeTable } from '../../core/result.ts';
import { concat, symbol, text, type Value } from '../../core/text.ts';
import { WORDS } from '../words.ts';
import type { Estimate } from './solve.ts';

/** A standard error below this share of its estimate is rounding: the data are exact. */
const LEAST_RELATIVE_ERROR = 1e-9;

export const STATES = new Map<string, Value>([
  ['free', ''],
  ['fixed', text('fixed', 'festgehalten')],
  ['unused', text('as published', 'wie veröffentlicht')],
  ['at-bound', text('at a bound', 'an einer Grenze')],
  ['not-determined', text('not determined', 'nicht bestimmbar')],
  ['failed', text('failed', 'fehlgeschlagen')],
  ['converged', text('converged', 'konvergiert')],
  ['not-converged', text('not converged', 'nicht konvergiert')],
  ['cannot-evaluate', text('cannot be evaluated', 'nicht auswertbar')],
]);

export function scatterColumn(isWeighted: boolean, unit: string | null): OutcomeColumn {
  const perWeight = text('Residual std. dev. per unit weight', 'Reststreuung der Gewichtseinheit');
  return isWeighted ? { name: 's', unit: null, title: perWeight } : { name: 's', unit, title: WORDS.residualSd };
}

export function parameterTable(caption: Value, estimates: (Estimate & { unit?: string | null; label?: Value })[]): OutcomeTable {
  const precision = { error: 'se' };
  return {
    caption,
    keys: 1,
    columns: [
      { name: 'name', title: 'Parameter', labels: new Map(estimates.map(({ name, label }) => [name, label ?? symbol(name)])) },
      { name: 'estimate', title: text('Estimate', 'Schätzwert'), precision },
      { name: 'se', title: text('Std. error', 'Standardfehler'), precision },
      { name: 'lower', title: WORDS.lower, precision },
      { name: 'upper', title: WORDS.upper, precision },
      { name: 'unit', title: WORDS.unit, hidden: estimates.every(({ unit }) => !unit) },
      {
        name: 'state',
        title: text('Remark', 'Bemerkung'),
        labels: STATES,
        hidden: estimates.every(({ state }) => state === 'free'),
      },
    ],
    rows: estimates.map(({ name, estimate, se, lower, upper, unit = null, state }) => ({
      name,
      estimate,
      se,
      lower,
      upper,
      unit,
      state,
    })),
    note: WORDS.confidence,
  };
}

/** "b = 1.63 ± 0.04", to the second digit of the standard error. */
export function withError(name: Value, { estimate, se }: Pick<Estimate, 'estimate' | 'se'>, joint = '\u00a0=\u00a0'): Value {
  if (!(se > LEAST_RELATIVE_ERROR * Math.abs(estimate))) return concat(name, joint, amount(estimate, null, 4));
  const decimals = decimalsFor(se, 2);
  return concat(name, joint, { amount: estimate, decimals }, ' ± ', { amount: se, decimals });
}
